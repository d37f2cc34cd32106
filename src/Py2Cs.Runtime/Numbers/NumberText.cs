using System.Text;

namespace Py2Cs.Runtime;

/// <summary>Prepares the text that <c>int()</c>, <c>float()</c> and <c>complex()</c> read.</summary>
internal static class NumberText
{
    public const string Whitespace = " \t\n\r\v\f";

    /// <summary>The text of a str, with ASCII for its digits and spaces, or of a bytes-like object; else null.</summary>
    public static string? Of(Value source)
    {
        if (source.AsString is not { } text)
        {
            return Buffers.TryRead(source, out var bytes) ? Encoding.Latin1.GetString(bytes) : null;
        }

        if (Ascii.IsValid(text))
        {
            return text;
        }

        var plain = new StringBuilder(text.Length);
        for (var offset = 0; offset < text.Length;)
        {
            var point = CodePoints.Read(text, ref offset);
            plain.Append(point < 0x80 ? (char)point
                : Characters.Has(point, CharacterTraits.Space) ? ' '
                : Characters.DecimalValue(point) is >= 0 and var digit ? (char)('0' + digit)
                : '?');
        }

        return plain.ToString();
    }

    /// <summary>Removes the underscores that stand between digits. Any other stays, and fails to parse.</summary>
    public static string WithoutSeparators(string text) => !text.Contains('_') ? text : string.Concat(text.Where((unit, index) =>
        unit != '_' || index == 0 || index + 1 == text.Length
        || !char.IsAsciiDigit(text[index - 1]) || !char.IsAsciiDigit(text[index + 1])));
}
