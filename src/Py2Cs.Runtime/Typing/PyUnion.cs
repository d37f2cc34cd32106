namespace Py2Cs.Runtime;

/// <summary>A union of types, such as <c>int | str</c>.</summary>
[BuiltinType("typing.Union", TypeFlags.Final | TypeFlags.WeakReferences)]
internal sealed partial class PyUnion(Value[] members) : PyObject(Class)
{
    public Value[] Members => members;

    /// <summary>The <c>|</c> of two types; NotImplemented where either is no type.</summary>
    public static Value Combine(Value a, Value b) => IsOperand(a) && IsOperand(b) ? Of([a, b]) : Value.NotImplemented;

    /// <summary>Flattens unions and drops repeats; a single type stands for itself.</summary>
    public static Value Of(Value[] types)
    {
        List<Value> members = [];
        foreach (var type in types)
        {
            var parts = (type.Reference as PyUnion)?.Members
                ?? [TypeExpressions.Check(type, "Union[arg, ...]: each arg must be a type.")];
            foreach (var part in parts)
            {
                if (!members.Contains(part))
                {
                    members.Add(part);
                }
            }
        }

        return members.Count switch
        {
            0 => throw Error.TypeError("Cannot take a Union of no types."),
            1 => members[0],
            _ => new PyUnion([.. members]),
        };
    }

    private static bool IsOperand(Value type) =>
        type.IsNone || type.Reference is PyType or PyGenericAlias or PyUnion or PyTypeAlias;

    [ClassMethod("__class_getitem__")]
    private static Value Subscript(PyType type, Value key) => Of(TypeExpressions.Spread(key));

    [Getter("__args__")]
    private PyTuple Arguments() => PyTuple.Of(members);

    [Getter("__parameters__")]
    private PyTuple Parameters() => TypeExpressions.ParametersIn(members);

    [Getter("__origin__")]
    private PyType Origin() => Class;

    [Getter("__name__")]
    [Getter("__qualname__")]
    private string Name() => "Union";

    [Getter("__module__")]
    private string Module() => "typing";

    [Method("__getitem__")]
    private Value GetItem(Value key) => Of(Substitution.Apply(this, Parameters(), members, key));

    [Method("__or__")]
    private Value Or(Value other) => Of([this, other]);

    [Method("__ror__")]
    private Value ReflectedOr(Value other) => Of([other, this]);

    [Method("__eq__")]
    private Value Equal(Value other) => other.Reference is PyUnion union
        ? members.Length == union.Members.Length && Array.TrueForAll(members, member => Array.IndexOf(union.Members, member) >= 0)
        : Value.NotImplemented;

    [Method("__hash__")]
    private long Hash() => PyFrozenSet.From(Arguments()).ContentHash();

    [Method("__mro_entries__")]
    private Value Entries(Value bases) => throw Error.TypeError($"Cannot subclass {Repr()}");

    [Method("__reduce__")]
    private PyTuple Reduce() =>
        PyTuple.Of(Attributes.Get(Interpreter.Current.Import("operator"), "getitem"), PyTuple.Of(Class, Arguments()));

    [Method("__repr__")]
    private string Repr() => string.Join(" | ", Array.ConvertAll(members, TypeExpressions.Show));
}
