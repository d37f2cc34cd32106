using System.Text;

namespace Py2Cs.Runtime;

/// <summary>The <c>hex</c> and <c>fromhex</c> methods of bytes-like types.</summary>
internal static class Hexadecimal
{
    public static string Write(ReadOnlySpan<byte> bytes, Value separator, int groupSize)
    {
        Sizes.OfText(bytes.Length * 3L);
        var digits = Convert.ToHexStringLower(bytes);
        if (separator.IsMissing)
        {
            return digits;
        }

        var mark = Subscripts.Length(separator) != 1 ? throw Error.ValueError("sep must be length 1.")
            : separator.AsString ?? (separator.Reference as PyBytes)?.Latin1
                ?? throw Error.TypeError("sep must be str or bytes.");
        if (!Ascii.IsValid(mark))
        {
            throw Error.ValueError("sep must be ASCII.");
        }

        var builder = new StringBuilder();
        for (var index = 0; index < bytes.Length; index++)
        {
            var startsGroup = index > 0 && groupSize != 0 && (groupSize > 0 ? bytes.Length - index : index) % groupSize == 0;
            builder.Append(startsGroup ? mark : "").Append(digits, index * 2, 2);
        }

        return builder.ToString();
    }

    public static byte[] Read(Value source)
    {
        var text = source.AsString ?? (Buffers.TryRead(source, out var bytes)
            ? Encoding.Latin1.GetString(bytes)
            : throw Error.TypeError($"fromhex() argument must be str or bytes-like, not {source.TypeName}"));
        if (source.AsString is not null && text.AsSpan().IndexOfAnyExceptInRange('\0', '\x7F') is >= 0 and var foreign)
        {
            throw NotADigit(foreign);
        }

        var data = new List<byte>(text.Length / 2);
        for (var offset = 0; offset < text.Length; offset++)
        {
            if (!NumberText.Whitespace.Contains(text[offset]))
            {
                data.Add((byte)((Digit(text, offset) << 4) | Digit(text, ++offset)));
            }
        }

        return [.. data];
    }

    private static int Digit(string text, int offset) =>
        offset == text.Length ? throw Error.ValueError("fromhex() arg must contain an even number of hexadecimal digits")
        : char.IsAsciiHexDigit(text[offset]) ? IntText.DigitValue(text[offset])
        : throw NotADigit(offset);

    private static PythonException NotADigit(int position) =>
        Error.ValueError($"non-hexadecimal number found in fromhex() arg at position {position}");
}
