namespace Py2Cs.Library;

/// <summary>A construct such as <c>Optional</c> or <c>Literal</c>, which is no class.</summary>
[BuiltinType("typing._SpecialForm")]
internal sealed partial class SpecialForm(PyType type, string name, Func<Value, Value, Value>? subscript) : PyObject(type)
{
    public static readonly SpecialForm Annotated = new(
        Class, "Annotated", (_, key) => AnnotatedAlias.Create(TypeExpressions.Spread(key)));
    public static readonly SpecialForm Literal = new(Class, "Literal", LiteralAlias.Of);
    public static readonly SpecialForm[] All =
    [
        Annotated,
        Literal,
        new(Class, "Optional", (form, key) => PyUnion.Of([Check(key, $"{form} requires a single type."), Value.None])),
        new(Class, "Concatenate", Concatenate),
        .. "NoReturn Never Self LiteralString TypeAlias".Split(' ').Select(name => new SpecialForm(Class, name, null)),
        .. "ClassVar Final TypeGuard TypeIs".Split(' ')
            .Select(name => Qualifier(name, "typing." + name + " accepts only single type.")),
        .. "Required NotRequired ReadOnly".Split(' ').Select(name => Qualifier(name, name + " accepts only a single type.")),
    ];

    [Getter("_name")]
    [Getter("__name__")]
    [Getter("__qualname__")]
    public string Name => name;

    /// <summary>Converts a type argument, refusing the forms that cannot be one.</summary>
    public static Value Check(Value type, string complaint) => type.Reference switch
    {
        SpecialForm { Name: not ("NoReturn" or "Never" or "Self" or "LiteralString" or "TypeAlias") } =>
            throw Error.TypeError($"Plain {type} is not valid as type argument"),
        PyGenericAlias { Origin.Reference: SpecialForm { Name: "ClassVar" or "Final" } } =>
            throw Error.TypeError($"{type} is not valid as type argument"),
        _ => TypeExpressions.Check(type, complaint),
    };

    private static SpecialForm Qualifier(string name, string complaint) =>
        new(Class, name, (form, key) => TypingAlias.Create(form, TypeExpressions.Check(key, complaint)));

    private static Value Concatenate(Value form, Value key) => TypeExpressions.Spread(key) switch
    {
        [] => throw Error.TypeError("Cannot take a Concatenate of no types."),
        [.., var last] all when last.Reference is PyParamSpec || last.Reference == Tags.Ellipsis =>
            TypingAlias.Create(form, Array.ConvertAll(all, TypeExpressions.Normalize)),
        _ => throw Error.TypeError("The last parameter to Concatenate should be a ParamSpec variable or ellipsis."),
    };

    [Constructor]
    private static SpecialForm New(PyType type, Value getItem) =>
        new(type, getItem.Attr("__name__").ToString(), (form, key) => getItem.Call(form, key));

    [Getter("__module__")]
    private string Module() => "typing";

    [Method("__getitem__")]
    private Value GetItem(Value key) => subscript?.Invoke(this, key) ?? throw Error.TypeError($"{Show()} is not subscriptable");

    [Method("__repr__")]
    private string Show() => "typing." + name;

    [Method("__reduce__")]
    private string Reduce() => name;

    [Method("__call__")]
    private Value Instantiate(Arguments arguments) => throw Error.TypeError($"Cannot instantiate {Show()}");

    [Method("__mro_entries__")]
    private Value Entries(Value bases) => throw Error.TypeError($"Cannot subclass {Show()}");

    [Method("__or__")]
    private Value Or(Value other) => PyUnion.Of([this, other]);

    [Method("__ror__")]
    private Value ReflectedOr(Value other) => PyUnion.Of([other, this]);

    [Method("__instancecheck__")]
    private Value InstanceCheck(Value other) => throw Error.TypeError($"{Show()} cannot be used with isinstance()");

    [Method("__subclasscheck__")]
    private Value SubclassCheck(Value other) => throw Error.TypeError($"{Show()} cannot be used with issubclass()");
}

[BuiltinType("typing._LiteralGenericAlias", Base = typeof(TypingAlias))]
internal sealed partial class LiteralAlias(Value form, PyTuple values) : PyGenericAlias(Class, form, values)
{
    public static Value Of(Value form, Value key)
    {
        var values = TypeExpressions.Spread(key)
            .SelectMany(value => (value.Reference as LiteralAlias)?.Arguments.Items ?? [value]).ToList();
        return new LiteralAlias(
            form, PyTuple.Of(
                [.. values.Where(
                    (value, index) => values.FindIndex(other => other.Type == value.Type && other.Equals(value)) == index)]));
    }

    private Value Typed() => PyFrozenSet.From(Arguments.Items.Select(value => (Value)PyTuple.Of(value, value.Type)).ToPyList());

    [Method("__eq__")]
    private Value SameValues(Value other) =>
        other.Reference is LiteralAlias peer ? (Value)(Typed() == peer.Typed()) : Value.NotImplemented;

    [Method("__hash__")]
    private long HashValues() => Hashing.Hash(Typed());
}

[BuiltinType("typing._AnnotatedAlias", Base = typeof(TypingAlias))]
internal sealed partial class AnnotatedAlias(Value annotated, PyTuple metadata)
    : PyGenericAlias(Class, annotated, PyTuple.Of(annotated))
{
    [Getter("__metadata__")]
    public PyTuple Metadata => metadata;

    public static Value Create(Value[] items) => items switch
    {
        [] or [_] =>
            throw Error.TypeError("Annotated[...] should be used with at least two arguments (a type and an annotation)."),
        [{ Reference: AnnotatedAlias inner }, ..] =>
            new AnnotatedAlias(inner.Origin, PyTuple.Of([.. inner.Metadata.Items, .. items[1..]])),
        _ => new AnnotatedAlias(TypeExpressions.Check(items[0], "Annotated[t, ...]: t must be a type."), PyTuple.Of(items[1..])),
    };

    [Method("copy_with")]
    private Value With(Value types) => Create([types[0], .. metadata.Items]);

    [Method("__getitem__")]
    private Value Substitute(Value key) => With(PyTuple.Of(Substitution.Apply(this, Parameters, Arguments.Items, key)));

    [Method("__eq__")]
    private Value Same(Value other) =>
        other.Reference is AnnotatedAlias peer
            ? Origin.Equals(peer.Origin) && ((Value)metadata).Equals((Value)peer.Metadata)
            : Value.NotImplemented;

    [Method("__hash__")]
    private long HashAll() => PyTuple.Of(Origin, metadata).Hash();

    [Method("__repr__")]
    private string Show() => $"typing.Annotated[{AnnotationLibModule.TypeRepr(Origin)}, {Sequences.Join(metadata.Items)}]";

    [Method("__reduce__")]
    private Value Rebuild() =>
        PyTuple.Of(
            ValueAccess.Imported("operator", "getitem"),
            PyTuple.Of(SpecialForm.Annotated, PyTuple.Of([Origin, .. metadata.Items])));
}
