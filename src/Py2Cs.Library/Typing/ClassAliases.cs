namespace Py2Cs.Library;

/// <summary>A name such as <c>List</c> for a standard class. An arity of -1 allows any number of arguments.</summary>
[BuiltinType("typing._SpecialGenericAlias", TypeFlags.Final)]
internal sealed partial class ClassAlias(string name, string module, string className, int arity) : PyObject(Class)
{
    [Getter("_name")]
    [Getter("__name__")]
    [Getter("__qualname__")]
    public string Name => name;

    [Getter("__origin__")]
    public Value Origin => field.IsMissing ? field = ValueAccess.Imported(module, className) : field;

    public static IEnumerable<ClassAlias> All()
    {
        (string Module, string Entries)[] groups =
        [
            ("builtins", "List=list:1 Dict=dict:2 Set=set:1 FrozenSet=frozenset:1 Tuple=tuple:-1 Type=type:1"),
            ("collections", "Deque=deque:1 DefaultDict=defaultdict:2 OrderedDict:2 Counter:1 ChainMap:2"),
            ("collections.abc",
                "Hashable:0 Sized:0 Awaitable:1 Coroutine:3 AsyncIterable:1 AsyncIterator:1 Iterable:1 Iterator:1"),
            ("collections.abc", "Reversible:1 Container:1 Collection:1 Callable:2 AbstractSet=Set:1 MutableSet:1 Mapping:2"),
            ("collections.abc",
                "MutableMapping:2 Sequence:1 MutableSequence:1 MappingView:1 KeysView:1 ItemsView:2 ValuesView:1"),
            ("collections.abc", "Generator:3 AsyncGenerator:2 ByteString:0"),
            ("contextlib", "ContextManager=AbstractContextManager:2 AsyncContextManager=AbstractAsyncContextManager:2"),
            ("re", "Pattern:1 Match:1"),
        ];
        foreach (var (module, entries) in groups)
        {
            foreach (var parts in Array.ConvertAll(entries.Split(' '), entry => entry.Split('=', ':')))
            {
                yield return new ClassAlias(parts[0], module, parts[^2], int.Parse(parts[^1], null));
            }
        }
    }

    [Method("__call__")]
    public Value Instantiate(Arguments arguments) =>
        module == "builtins"
            ? throw Error.TypeError($"Type {name} cannot be instantiated; use {className}() instead")
            : Origin.Call(arguments);

    [Method("__mro_entries__")]
    public PyTuple Entries(PyTuple bases)
    {
        var later = bases.Items.SkipWhile(parent => parent.Reference != this
            && (parent.Reference as SubscriptedClassAlias)?.Alias != this).Skip(1);
        var isGeneric = later.Any(parent => parent.Reference is ClassAlias || parent.IsInstanceOf(TypingAlias.Class)
            || (((parent.Reference as PyGenericAlias)?.Origin ?? parent).Reference is PyType type
                && type.IsSubtypeOf(GenericType.Class)));
        Value[] own = bases.Items.Any(Origin.Is) ? [] : [Origin];
        return PyTuple.Of(isGeneric ? own : [.. own, GenericType.Class]);
    }

    private static void Initialize(MemberTable table) => table["__iter__"] = Value.None;

    [Method("__getitem__")]
    private Value Subscript(Value key) => SubscriptionCache.Get(
        this,
        name == "Callable" && key.Reference is PyTuple { Items: [{ Reference: PyList } list, var result] }
            ? PyTuple.Of(PyTuple.From(list), result)
            : key,
        (_, hashable) => Parameterize(hashable));

    private SubscriptedClassAlias Parameterize(Value key)
    {
        var given = TypeExpressions.Spread(key);
        if (name == "Callable")
        {
            given = given.Length != 2 ? throw Error.TypeError("Callable must be used as Callable[[arg, ...], result].")
                : given[0].Reference is PyTuple ? [.. given[0].Elements(), given[1]]
                : given;
        }
        else if (arity >= 0 && given.Length != arity)
        {
            var isManager = name.EndsWith("Manager", StringComparison.Ordinal);
            var least = isManager || name.EndsWith("Generator", StringComparison.Ordinal) ? 1 : arity;
            if (arity == 0)
            {
                throw Error.TypeError($"{Show()} is not a generic class");
            }

            if (given.Length < least || given.Length > arity)
            {
                throw Error.TypeError($"Too {(given.Length > arity ? "many" : "few")} arguments for {Show()}; "
                    + $"actual {given.Length}, expected {(least < arity && given.Length < least ? $"at least {least}" : arity)}");
            }

            given = [.. given,
                .. Enumerable.Repeat(isManager
                ? PyUnion.Of([((Value)true).Type, Value.None])
                : Value.None, arity - given.Length)];
        }

        var complaint = name switch
        {
            "Tuple" => "Tuple[t0, t1, ...]: each t must be a type.",
            "Callable" => "Callable[args, result]: result must be a type.",
            _ => "Parameters to generic types must be types.",
        };
        var types = given.Select((type, index) => name == "Callable" && index < given.Length - 1
            ? TypeExpressions.Normalize(type)
            : TypeExpressions.Check(type, complaint));
        return new(this, PyTuple.Of([.. types]));
    }

    [Getter("__module__")]
    private string Module() => "typing";

    [Method("__getattr__")]
    private Value GetAttribute(string attribute) =>
        EnumModule.IsDunder(attribute) ? throw Error.AttributeError(attribute) : Origin.Attr(attribute);

    [Method("__repr__")]
    private string Show() => "typing." + name;

    [Method("__reduce__")]
    private string Reduce() => name;

    [Method("__or__")]
    private Value Or(Value other) => PyUnion.Of([this, other]);

    [Method("__ror__")]
    private Value ReflectedOr(Value other) => PyUnion.Of([other, this]);

    [Method("__instancecheck__")]
    private bool InstanceCheck(Value value) => SubclassCheck(value.Type);

    [Method("__subclasscheck__")]
    private bool SubclassCheck(Value type) => TypeChecks.IsSubclass((type.Reference as ClassAlias)?.Origin ?? type, Origin);
}

/// <summary><c>List[int]</c> and the like.</summary>
[BuiltinType("typing._GenericAlias", Base = typeof(TypingAlias))]
internal sealed partial class SubscriptedClassAlias(ClassAlias alias, PyTuple types) : PyGenericAlias(Class, alias.Origin, types)
{
    public ClassAlias Alias => alias;

    /// <summary>The arguments as they are written, which for Callable has the parameters in a list.</summary>
    public Value[] Written =>
        alias.Name != "Callable" || (Arguments.Items is [var only, _] && TypeExpressions.IsParameterList(only))
            ? Arguments.Items
            : [new PyList(Arguments.Items[..^1]), Arguments.Items[^1]];

    public static string Show(Value type) =>
        type.Reference is PyList ? $"[{string.Join(", ", type.Elements().Select(Show))}]" : AnnotationLibModule.TypeRepr(type);

    private static Value[] Flatten(Value type) => (type.Reference as PyTuple)?.Items ?? [type];

    [Method("__iter__")]
    private Value Iterate() => alias.Name == "Callable"
        ? throw Error.TypeError("'_CallableGenericAlias' object is not iterable")
        : Iteration.GetIterator(PyTuple.Of(SpecialForm.Unpack.Subscript(this)));

    [Getter("_name")]
    [Getter("__name__")]
    private string Name() => alias.Name;

    [Getter("__module__")]
    private string Module() => "typing";

    [Method("copy_with")]
    private SubscriptedClassAlias With(Value arguments) => new(alias, PyTuple.Of([.. arguments.Elements().SelectMany(Flatten)]));

    [Method("__getitem__")]
    private Value Substitute(Value key) =>
        SubscriptionCache.Get(this, key, (_, _) => With(PyTuple.Of(Substitution.Apply(this, Parameters, Arguments.Items, key))));

    [Method("__call__")]
    private Value Create(Arguments given) => alias.Instantiate(given);

    [Method("__mro_entries__")]
    private PyTuple Entries(PyTuple bases) => alias.Entries(bases);

    [Method("__reduce__")]
    private Value Rebuild() => PyTuple.Of(ValueAccess.Imported("operator", "getitem"), PyTuple.Of(alias, PyTuple.Of(Written)));

    [Method("__repr__")]
    private string Describe() => $"typing.{alias.Name}[{(Written is [] ? "()" : string.Join(", ", Written.Select(Show)))}]";
}
