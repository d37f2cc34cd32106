namespace Py2Cs.Library;

[BuiltinModule("string.templatelib")]
internal static partial class TemplateModule
{
    private static void Initialize(MemberTable table) => table.Export(PyTemplate.Class, PyInterpolation.Class);

    [Function("convert", "obj, /, conversion")]
    private static Value Convert(Value value, Value conversion) => conversion.AsString switch
    {
        "s" => Representation.StrValue(value),
        "r" => Representation.ReprValue(value),
        "a" => Representation.Ascii(value),
        _ => conversion.IsNone ? value : throw Error.ValueError($"invalid conversion specifier: {conversion}"),
    };
}
