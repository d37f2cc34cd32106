using System.Runtime.CompilerServices;

namespace Py2Cs.Runtime;

/// <summary><c>str.format</c>, or <c>str.format_map</c> where there is a <paramref name="mapping"/>.</summary>
internal ref struct BraceFormatter(Arguments arguments, Value mapping)
{
    private readonly Arguments arguments = arguments;
    private int automaticCount;
    private bool isManual;

    public string Format(ReadOnlySpan<char> template, int depth = 0)
    {
        if (depth == 2)
        {
            throw Error.ValueError("Max string recursion exceeded");
        }

        var output = new DefaultInterpolatedStringHandler(template.Length, 1);
        for (var fields = new FormatFields(template); fields.MoveNext();)
        {
            output.AppendFormatted(fields.Literal);
            if (fields.HasField)
            {
                var value = Convert(Resolve(fields.Name), fields.Conversion);
                var spec = fields.Spec.Contains('{') ? Format(fields.Spec, depth + 1) : CodePoints.ToText(fields.Spec);
                output.AppendLiteral(Representation.Format(value, spec).AsString!);
            }
        }

        return output.ToStringAndClear();
    }

    private static Value Convert(Value value, int conversion) => conversion switch
    {
        0 => value,
        'r' => Representation.ReprValue(value),
        's' => Representation.StrValue(value),
        'a' => Representation.Ascii(value),
        _ => throw Error.ValueError($"Unknown conversion specifier {FormatSpec.Shown(conversion)}"),
    };

    private Value Resolve(scoped ReadOnlySpan<char> name)
    {
        var head = FormatFields.TakeHead(ref name);
        var index = FormatFields.AsIndex(head);
        var value = head.IsEmpty || index >= 0 ? Positional(index) : Named(head.ToString());
        while (!name.IsEmpty)
        {
            var (isAttribute, key) = FormatFields.TakeStep(ref name);
            value = isAttribute ? Attributes.Get(value, key.AsString!) : value[key];
        }

        return value;
    }

    private readonly Value Named(string name) => !mapping.IsMissing ? mapping[name]
        : arguments.Keyword(name) is { IsMissing: false } value ? value
        : throw Error.KeyError(name);

    private Value Positional(long index)
    {
        if (index < 0 ? isManual : automaticCount > 0)
        {
            throw Error.ValueError(isManual
                ? "cannot switch from manual field specification to automatic field numbering"
                : "cannot switch from automatic field numbering to manual field specification");
        }

        isManual = index >= 0;
        index = isManual ? index : automaticCount++;
        return !mapping.IsMissing ? throw Error.ValueError("Format string contains positional fields")
            : index < arguments.Positional.Length ? arguments.Positional[(int)index]
            : throw Error.IndexError($"Replacement index {index} out of range for positional args tuple");
    }
}
