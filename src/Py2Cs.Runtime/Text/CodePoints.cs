namespace Py2Cs.Runtime;

/// <summary>What the bits of a str's <see cref="Value"/> record about its text.</summary>
internal enum TextLayout
{
    /// <summary>Too short to be worth recording: scan it.</summary>
    Short,

    /// <summary>Each UTF-16 unit is one code point.</summary>
    Narrow,

    /// <summary>Some code points take two units.</summary>
    Wide,
}

/// <summary>How a str's code points are kept in a .NET string.</summary>
/// <remarks>
/// The text is UTF-16, except that a lone high surrogate is followed by U+FFFF. A high surrogate therefore always starts
/// a code point of two units, and joining two strs never fuses their surrogates into one character.
/// </remarks>
internal static class CodePoints
{
    public const int ShortLength = 24;

    public const char LoneMarker = '\uFFFF';

    public static TextLayout LayoutOf(string text) =>
        text.AsSpan().ContainsAnyInRange('\uD800', '\uDBFF') ? TextLayout.Wide : TextLayout.Narrow;

    /// <summary>Whether offsets in a plain str are also indexes. It takes constant time.</summary>
    public static bool IsNarrow(Value text) => (TextLayout)text.Bits == TextLayout.Narrow
        || ((TextLayout)text.Bits == TextLayout.Short && LayoutOf((string)text.Reference!) == TextLayout.Narrow);

    /// <summary>Joins two plain strs without scanning a long one again.</summary>
    public static Value Concatenate(Value a, string left, Value b, string right)
    {
        var text = left + right;
        var layout = text.Length <= ShortLength ? TextLayout.Short : IsNarrow(a) && IsNarrow(b) ? TextLayout.Narrow : TextLayout.Wide;
        return new Value(text, (long)layout);
    }

    /// <summary>Reads the code point at an offset, and moves past it.</summary>
    public static int Read(ReadOnlySpan<char> text, ref int offset)
    {
        var first = text[offset++];
        if (!char.IsHighSurrogate(first) || offset == text.Length)
        {
            return first;
        }

        var second = text[offset++];
        return char.IsLowSurrogate(second) ? char.ConvertToUtf32(first, second) : first;
    }

    /// <summary>Orders by code point, which is not the order of UTF-16 units.</summary>
    public static int Compare(string a, string b)
    {
        var offset = a.AsSpan().CommonPrefixLength(b);
        if (offset == a.Length || offset == b.Length)
        {
            return a.Length.CompareTo(b.Length);
        }

        if (offset > 0 && char.IsHighSurrogate(a[offset - 1]))
        {
            offset--;
        }

        var other = offset;
        return Read(a, ref offset).CompareTo(Read(b, ref other));
    }

    /// <summary>The shortest of Python's <c>\x</c>, <c>\u</c> and <c>\U</c> escapes.</summary>
    public static string Escape(int point) => point <= 0xFF ? $"\\x{point:x2}" : point <= 0xFFFF ? $"\\u{point:x4}" : $"\\U{point:x8}";
}
