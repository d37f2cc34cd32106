namespace Py2Cs.Runtime;

/// <summary>The value of a t-string: one more str than it has interpolations.</summary>
[BuiltinType("string.templatelib.Template", TypeFlags.Final | TypeFlags.Generic)]
internal sealed partial class PyTemplate(PyTuple strings, PyTuple interpolations) : PyObject(Class)
{
    [Getter("strings")]
    public PyTuple Strings => strings;

    [Getter("interpolations")]
    public PyTuple Interpolations => interpolations;

    [Constructor]
    public static PyTemplate New(PyType type, ReadOnlySpan<Value> parts)
    {
        List<Value> strings = [""], interpolations = [];
        foreach (var part in parts)
        {
            if (part.Reference is PyInterpolation)
            {
                interpolations.Add(part);
                strings.Add("");
            }
            else
            {
                strings[^1] = strings[^1].AsString + (part.AsString ?? throw Error.TypeError(
                    $"Template.__new__ *args need to be of type 'str' or 'Interpolation', got {part.Type.FullName}"));
            }
        }

        return new(PyTuple.Of([.. strings]), PyTuple.Of([.. interpolations]));
    }

    private Value[] Parts() => [.. strings.Items
        .SelectMany((text, index) => index < interpolations.Items.Length ? [text, interpolations.Items[index]] : new[] { text })
        .Where(part => part.AsString != "")];

    [Getter("values")]
    private PyTuple Values() =>
        PyTuple.Of(Array.ConvertAll(interpolations.Items, part => ((PyInterpolation)part.Object).Content));

    [Method("__iter__")]
    private TemplateIterator Iterate() => new(Parts());

    [Method("__add__")]
    private PyTemplate Add(Value other) => other.Reference is PyTemplate template
        ? New(Class, [.. Parts(), .. template.Parts()])
        : throw Error.TypeError($"can only concatenate {Class.FullName} (not \"{other.Type.FullName}\") to {Class.FullName}");

    [Method("__reduce__")]
    private PyTuple Reduce() => PyTuple.Of(Class, PyTuple.Of(Parts()));

    [Method("__repr__")]
    private string Repr() =>
        $"Template(strings={Representation.Repr(strings)}, interpolations={Representation.Repr(interpolations)})";
}

[BuiltinType("string.templatelib.TemplateIter", TypeFlags.Final)]
internal sealed partial class TemplateIterator(Value[] parts) : PyIterator(Class)
{
    private int index;

    public override Value Next() => index < parts.Length ? parts[index++] : default;
}

[BuiltinType("string.templatelib.Interpolation", TypeFlags.Final | TypeFlags.Generic)]
internal sealed partial class PyInterpolation(Value content, string expression, string? conversion, Value formatSpec)
    : PyObject(Class)
{
    [Getter("value")]
    public Value Content => content;

    [Getter("expression")]
    public string Expression => expression;

    [Getter("conversion")]
    public string? Conversion => conversion;

    [Getter("format_spec")]
    public Value FormatSpec => formatSpec;

    private static void Initialize(MemberTable table) =>
        table["__match_args__"] = PyTuple.Of("value", "expression", "conversion", "format_spec");

    [Constructor("value, expression, conversion, format_spec")]
    private static PyInterpolation New(
        PyType type, Value content, string expression = "", Value conversion = default, string formatSpec = "")
    {
        var letter = conversion.IsMissingOrNone ? null : Conversions.ToText(conversion, "Interpolation() argument 'conversion'");
        return letter is null or "s" or "a" or "r"
            ? new(content, expression, letter, formatSpec)
            : throw Error.ValueError("Interpolation() argument 'conversion' must be one of 's', 'a' or 'r'");
    }

    private PyTuple Fields() => PyTuple.Of(content, expression, conversion ?? Value.None, formatSpec);

    [Method("__reduce__")]
    private PyTuple Reduce() => PyTuple.Of(Class, Fields());

    [Method("__repr__")]
    private string Repr() => $"Interpolation{Representation.Repr(Fields())}";
}
