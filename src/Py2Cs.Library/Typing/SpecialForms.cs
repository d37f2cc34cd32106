namespace Py2Cs.Library;

/// <summary>The constructs of <c>typing</c>, such as <c>Optional</c> or <c>Literal</c>, that are no classes.</summary>
internal static class SpecialForms
{
    public static readonly SpecialForm Annotated =
        new("Annotated", (_, key) => AnnotatedAlias.Create(TypeExpressions.Spread(key)));

    public static readonly SpecialForm[] All =
    [
        Annotated,
        new("Literal", LiteralAlias.Of),
        new("Optional", (form, key) => PyUnion.Of([TypeExpressions.Check(key, $"{form} requires a single type."), Value.None])),
        new("Concatenate", Concatenation.Of),
        .. "NoReturn Never Self LiteralString TypeAlias".Split(' ').Select(name => new SpecialForm(name, null)),
        .. "ClassVar Final TypeGuard TypeIs".Split(' ')
            .Select(name => Qualifier(name, $"typing.{name} accepts only single type.")),
        .. "Required NotRequired ReadOnly".Split(' ').Select(name => Qualifier(name, name + " accepts only a single type.")),
    ];

    private static SpecialForm Qualifier(string name, string complaint) => new(
        name, (form, key) => TypingAlias.Create(form, TypeExpressions.Check(key, complaint, name is "ClassVar" or "Final")));
}

/// <summary><c>Concatenate[int, P]</c>, which becomes a plain parameter list when its last part does.</summary>
[BuiltinType("typing._ConcatenateGenericAlias", Base = typeof(TypingAlias))]
internal static partial class Concatenation
{
    private const string Complaint = "Concatenate[arg, ...]: each arg must be a type.";

    public static Value Of(Value form, Value key) => TypeExpressions.Spread(key) switch
    {
        [] => throw Error.TypeError("Cannot take a Concatenate of no types."),
        [.. var first, var last] when last.Reference is PyParamSpec || last.Reference == Tags.Ellipsis =>
            Join(form, [.. first.Select(type => TypeExpressions.Check(type, Complaint)), last]),
        _ => throw Error.TypeError("The last parameter to Concatenate should be a ParamSpec variable or ellipsis."),
    };

    private static Value Join(Value form, Value[] types) => types[^1].Reference switch
    {
        PyTuple or PyList => PyTuple.Of([.. types[..^1], .. types[^1].Elements()]),
        PyGenericAlias rest when rest.Type == Class => Join(form, [.. types[..^1], .. rest.Arguments.Items]),
        _ => new PyGenericAlias(Class, form, PyTuple.Of(types)),
    };

    [Method("__getitem__")]
    private static Value Substitute(PyGenericAlias self, Value key) => Join(self.Origin, self.GetItem(key).Arguments.Items);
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

    private Value Typed() => PyFrozenSet.From(Arguments.Items.ToPyList(value => (Value)PyTuple.Of(value, value.Type)));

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
        _ when TypeExpressions.UnpackedVariadic(items[0]) is not null =>
            throw Error.TypeError("Annotated[...] should not be used with an unpacked TypeVarTuple"),
        _ => new AnnotatedAlias(
            TypeExpressions.Check(items[0], "Annotated[t, ...]: t must be a type.", mayQualify: true), PyTuple.Of(items[1..])),
    };

    private static void Initialize(MemberTable table) => table["__iter__"] = Value.None;

    [Getter("__name__")]
    [Getter("__qualname__")]
    private string Name() => "Annotated";

    [Getter("__module__")]
    private string Module() => "typing";

    [Method("__mro_entries__")]
    private PyTuple Entries(Value bases) => PyTuple.Of(Origin);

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
            PyTuple.Of(SpecialForms.Annotated, PyTuple.Of([Origin, .. metadata.Items])));
}
