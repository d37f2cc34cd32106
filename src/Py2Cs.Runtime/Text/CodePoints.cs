using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Text;

namespace Py2Cs.Runtime;

/// <summary>What the bits of a str's <see cref="Value"/> say of its text, unless they are <see cref="PackedText"/>.</summary>
internal enum TextLayout
{
    /// <summary>Each UTF-16 unit is one code point.</summary>
    Narrow,

    /// <summary>Too short to be worth recording: scan it.</summary>
    Short,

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

    public const int Last = 0x10FFFF;

    private const int LineLength = 120;

    /// <summary>Interned, so that a character taken from a str is identical to its literal, as in CPython.</summary>
    private static readonly string?[] Singles = new string?[256];

    /// <summary>The str of one code point.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static string ToText(int point) => ((uint)point < (uint)Singles.Length ? Singles[point] : null) ?? NewText(point);

    /// <summary>The str of part of another, cut between code points.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static string ToText(ReadOnlySpan<char> part) => part.Length == 1 ? ToText(part[0]) : new string(part);

    /// <summary>Makes a str of text that is known to have no code point of two units, without scanning it.</summary>
    public static Value Narrow(string text) => text.Length <= ShortLength ? text : new Value(text, (long)TextLayout.Narrow);

    /// <summary>The str of one code point.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Value ToValue(int point) => new(ToText(point), PackedText.Of(point));

    public static StringBuilder AppendPoint(this StringBuilder builder, int point) =>
        point is < 0xD800 or (> 0xDBFF and <= char.MaxValue) ? builder.Append((char)point) : builder.Append(ToText(point));

    public static int Count(ReadOnlySpan<char> text)
    {
        var count = text.Length;
        if (text.IndexOfAnyInRange('\uD800', '\uDBFF') is >= 0 and var first)
        {
            foreach (var unit in text[first..])
            {
                count -= char.IsHighSurrogate(unit) ? 1 : 0;
            }
        }

        return count;
    }

    /// <summary>The code point of a str that has exactly one; else -1.</summary>
    public static int Only(string text)
    {
        var offset = 0;
        return text.Length > 0 && Read(text, ref offset) is var point && offset == text.Length ? point : -1;
    }

    /// <summary>Whether an offset is not in the middle of a code point.</summary>
    public static bool IsBoundary(ReadOnlySpan<char> text, int offset) => offset == 0 || !char.IsHighSurrogate(text[offset - 1]);

    /// <summary>Reads the code point that ends at an offset, and moves to its start.</summary>
    public static int ReadBackwards(ReadOnlySpan<char> text, ref int offset)
    {
        offset -= IsBoundary(text, offset - 1) ? 1 : 2;
        var start = offset;
        return Read(text, ref start);
    }

    public static TextLayout LayoutOf(string text) =>
        !IsSurelyLow(text) && text.AsSpan().ContainsAnyInRange('\uD800', '\uDBFF') ? TextLayout.Wide : TextLayout.Narrow;

    /// <summary>Whether offsets in a plain str are also indexes. It takes constant time.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsNarrow(Value text) => text.Bits <= (long)TextLayout.Narrow
        || ((TextLayout)text.Bits == TextLayout.Short && IsShortNarrow(Unsafe.As<string>(text.Reference!)));

    /// <summary>A word is over before a vectorised search has started.</summary>
    private static bool IsShortNarrow(string text)
    {
        var all = 0;
        foreach (var unit in text)
        {
            all |= unit;
        }

        return all < '\uD800' || LayoutOf(text) == TextLayout.Narrow;
    }

    /// <summary>Joins two plain strs without scanning a long one again.</summary>
    public static Value Concatenate(Value a, string left, Value b, string right)
    {
        Sizes.OfText((long)left.Length + right.Length);
        var text = left + right;
        return text.Length <= ShortLength
            ? text
            : new Value(text, (long)(IsNarrow(a) && IsNarrow(b) ? TextLayout.Narrow : TextLayout.Wide));
    }

    /// <summary>Reads the code point at an offset, and moves past it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Read(ReadOnlySpan<char> text, ref int offset)
    {
        var first = text[offset++];
        if (!char.IsHighSurrogate(first) || offset == text.Length)
        {
            return first;
        }

        var second = text[offset++];
        return char.IsLowSurrogate(second) ? 0x10000 + ((first - 0xD800) << 10) + (second - 0xDC00) : first;
    }

    /// <summary>Orders by code point, which is not the order of UTF-16 units.</summary>
    public static int Compare(string a, string b)
    {
        if (a.Length > 0 && b.Length > 0 && a[0] != b[0] && (a[0] | b[0]) < '\uD800')
        {
            return a[0] < b[0] ? -1 : 1;
        }

        // Most strs that are compared differ early, before a vectorised search would pay for itself.
        var (offset, quick) = (0, Math.Min(Math.Min(a.Length, b.Length), ShortLength));
        while (offset < quick && a[offset] == b[offset])
        {
            offset++;
        }

        offset = offset == ShortLength ? a.AsSpan().CommonPrefixLength(b) : offset;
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
    public static string Escape(int point) =>
        point <= 0xFF ? $"\\x{point:x2}" : point <= 0xFFFF ? $"\\u{point:x4}" : $"\\U{point:x8}";

    /// <summary>Most strs are a line or less of low code points, which this finds before a search has started.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsSurelyLow(string text)
    {
        var last = text.Length - Vector128<ushort>.Count;
        if ((uint)last > LineLength)
        {
            return false;
        }

        ref var start = ref MemoryMarshal.GetReference(MemoryMarshal.Cast<char, ushort>(text.AsSpan()));
        var all = Vector128.LoadUnsafe(ref start, (nuint)last);
        for (var offset = 0; offset < last; offset += Vector128<ushort>.Count)
        {
            all |= Vector128.LoadUnsafe(ref start, (nuint)offset);
        }

        return Vector128.LessThanAll(all, Vector128.Create((ushort)0xD800));
    }

    private static string NewText(int point) =>
        point < Singles.Length ? Singles[point] = string.Intern(((char)point).ToString())
        : point > char.MaxValue ? char.ConvertFromUtf32(point)
        : char.IsHighSurrogate((char)point) ? new string([(char)point, LoneMarker])
        : ((char)point).ToString();
}
