using System.Numerics;
using System.Text;

namespace Py2Cs.Runtime;

/// <summary>The <c>%</c> of Python 1.5's strings. It converts each value, and leaves the layout to the runtime's.</summary>
internal static class LegacyFormatter
{
    public static string Format(string template, Value values)
    {
        var output = new StringBuilder();
        var items = new Queue<Value>((values.Reference as PyTuple)?.Items ?? [values]);
        var isMapping = values.Reference is PyDict or ClassicInstance;
        var offset = 0;
        while (template.IndexOf('%', offset) is >= 0 and var percent)
        {
            output.Append(template.AsSpan(offset..percent));
            offset = percent + 1;
            if (Current() == '(')
            {
                items = new([isMapping ? values[ReadKey()] : throw Error.TypeError("format requires a mapping")]);
            }

            var layout = "%";
            for (; Current() is '-' or '+' or ' ' or '#' or '.' or '*' or (>= '0' and <= '9'); offset++)
            {
                layout += Current() == '*' ? $"{LegacyArithmetic.ToInt(Next())}" : Current();
            }

            offset += Current() is 'h' or 'l' or 'L' ? 1 : 0;
            output.Append(Current() == '%' ? Lay(layout + "s", "%") : Convert(layout, Current(), Next()));
            offset++;
        }

        return items.Count > 0 && !isMapping
            ? throw Error.TypeError("not all arguments converted")
            : output.Append(template.AsSpan(offset)).ToString();

        char Current() => offset < template.Length ? template[offset] : throw Error.ValueError("incomplete format");

        Value Next() => items.TryDequeue(out var item) ? item : throw Error.TypeError("not enough arguments for format string");

        string ReadKey()
        {
            var start = ++offset;
            for (var depth = 1; depth > 0; offset++)
            {
                depth += Current() switch { '(' => 1, ')' => -1, _ => 0 };
            }

            return template[start..(offset - 1)];
        }
    }

    /// <summary>A plain integer in octal, hexadecimal or as unsigned shows its bits, and no sign.</summary>
    public static Value Unsigned(long number) => new BigInteger((ulong)number);

    private static string Convert(string layout, char type, Value value) => type switch
    {
        's' => Lay(layout + type, LegacyText.Str(value)),
        'c' => Lay(layout + type, value.AsString is null ? LegacyArithmetic.ToInt(value) & 0xFF : value),
        'd' or 'i' => Lay(layout + type, LegacyArithmetic.ToInt(value)),
        'o' when layout.Contains('#') => MarkedOctal(layout, LegacyArithmetic.ToInt(value)),
        'x' or 'X' when LegacyArithmetic.ToInt(value) == 0 => Lay(layout.Replace("#", "", StringComparison.Ordinal) + type, 0),
        'u' or 'o' or 'x' or 'X' => Lay(layout + type, Unsigned(LegacyArithmetic.ToInt(value))),
        'f' when Math.Abs(Conversions.ToDouble(value)) >= 1e50 => Convert(layout, 'g', value),
        'e' or 'E' or 'f' or 'g' or 'G' => Lay(layout + type, Conversions.ToDouble(value)),
        _ => throw Error.ValueError($"unsupported format character '{type}' (0x{(int)type:x})"),
    };

    /// <summary>The mark is a leading zero, which is one more digit of precision.</summary>
    private static string MarkedOctal(string layout, long number)
    {
        var digits = number == 0 ? 1 : Lay("%o", Unsigned(number)).Length + 1;
        return Lay($"{layout.Replace("#", "", StringComparison.Ordinal).Split('.')[0]}.{digits}o", Unsigned(number));
    }

    private static string Lay(string layout, Value value) => PercentFormatter.Format(layout, value, isBytes: false);
}
