using System.Text;

namespace Py2Cs.Library;

/// <summary><c>str.format</c> in steps that a subclass can override.</summary>
[BuiltinType("string.Formatter", TypeFlags.HasDictionary | TypeFlags.WeakReferences)]
internal sealed partial class Formatter(PyType type) : PyObject(type)
{
    [Constructor]
    private static Formatter New(PyType type, Arguments arguments) => new(type);

    [Method("format")]
    private Value Format(Value template, Arguments arguments) =>
        Step("vformat").Call(template, PyTuple.Of([.. arguments.Positional]), arguments.KeywordDictionary());

    [Method("vformat", "format_string, args, kwargs")]
    private string FormatWith(Value template, Value positional, Value keywords)
    {
        var used = Interpreter.Current.Builtins.Globals["set"].Call();
        var (automaticCount, isManual) = (0, false);
        var result = Expand(template, 0);
        Step("check_unused_args").Call(used, positional, keywords);
        return result;

        string Expand(Value text, int depth)
        {
            var output = depth > 2 ? throw Error.ValueError("Max string recursion exceeded") : new StringBuilder();
            foreach (var part in Step("parse").Call(text))
            {
                var (literal, name, spec, conversion) = part;
                output.Append(literal.IsTrue ? Conversions.ToText(literal, "literal text") : "");
                if (!name.IsNone)
                {
                    var (value, key) =
                        Step("get_field").Call(Numbered(Conversions.ToText(name, "field name")), positional, keywords);
                    Attributes.Get(used, "add").Call(key);
                    var converted = Step("convert_field").Call(value, conversion);
                    output.Append(
                        Conversions.ToText(Step("format_field").Call(converted, Expand(spec, depth + 1)), "formatted field"));
                }
            }

            return output.ToString();
        }

        string Numbered(string name)
        {
            var path = name.AsSpan();
            var head = FormatFields.TakeHead(ref path);
            isManual |= FormatFields.AsIndex(head) >= 0;
            name = head.IsEmpty ? $"{automaticCount++}{name}" : name;
            return !isManual || automaticCount == 0 ? name : throw Error.ValueError(head.IsEmpty
                ? "cannot switch from manual field specification to automatic field numbering"
                : "cannot switch from automatic field numbering to manual field specification");
        }
    }

    [Method("parse", "format_string")]
    private Value Parse(string template) => FormatParsingModule.Parse(template);

    [Method("get_field", "field_name, args, kwargs")]
    private PyTuple GetField(string name, Value positional, Value keywords)
    {
        var (head, steps) = FormatParsingModule.SplitName(name);
        var value = Step("get_value").Call(head, positional, keywords);
        foreach (var (isAttribute, key) in steps)
        {
            value = isAttribute.IsTrue ? Attributes.Get(value, key.AsString!) : value[key];
        }

        return PyTuple.Of(value, head);
    }

    [Method("get_value", "key, args, kwargs")]
    private Value GetValue(Value key, Value positional, Value keywords) =>
        Conversions.AsInt(key).IsMissing ? keywords[key] : positional[key];

    /// <summary>Arguments may go unused, unless a subclass says otherwise.</summary>
    [Method("check_unused_args", "used_args, args, kwargs")]
    private Value CheckUnused(Value used, Value positional, Value keywords) => Value.None;

    [Method("format_field", "value, format_spec")]
    private Value FormatField(Value value, string spec) => Representation.Format(value, spec);

    [Method("convert_field", "value, conversion")]
    private Value ConvertField(Value value, Value conversion) => conversion.IsNone ? value : conversion.AsString switch
    {
        "s" => Representation.StrValue(value),
        "r" => Representation.ReprValue(value),
        "a" => Representation.Ascii(value),
        _ => throw Error.ValueError($"Unknown conversion specifier {conversion}"),
    };

    private Value Step(string name) => Attributes.Get(this, name);
}
