using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Py2Cs.Runtime;

/// <summary>The start of a sort key as a number, and where the whole key stands. A lesser number means a lesser key.</summary>
[StructLayout(LayoutKind.Sequential, Pack = sizeof(int))]
internal struct KeyPrefix
{
    public ulong High;
    public ulong Low;
    public int Position;

    /// <summary>Shifts in from 1 to 64 bits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Append(ulong bits, int width) =>
        (High, Low) = ((High << 1 << (width - 1)) | (Low >> (64 - width)), (Low << 1 << (width - 1)) | bits);
}

/// <summary>Packs the leading ints, floats and text of sort keys into numbers, so that most comparisons touch no object.</summary>
/// <remarks>It stops at the first part whose type is not the same in every key, since comparing those may raise or run code.</remarks>
internal sealed class KeyPrefixes(KeyPrefix[] prefixes)
{
    private const int MostDepth = 4;

    private int freeBits = 128;

    public static KeyPrefix[] Of(Value[] keys)
    {
        var prefixes = new KeyPrefix[keys.Length];
        for (var index = 0; index < keys.Length; index++)
        {
            prefixes[index].Position = index;
        }

        new KeyPrefixes(prefixes).Add(keys, 0);
        return prefixes;
    }

    /// <summary>Adds one part of every key, and says whether all of it went in, so that the next part may follow.</summary>
    private bool Add(Value[] parts, int depth) => freeBits > 0 && parts[0].Reference switch
    {
        IntTag or FloatTag => AddNumbers(parts),
        string => AddTexts(parts),
        _ => depth < MostDepth && AddTuples(parts, depth),
    };

    private bool AddNumbers(Value[] parts)
    {
        var (least, most) = (long.MaxValue, long.MinValue);
        foreach (var part in parts)
        {
            if (part.Reference != parts[0].Reference || (part.IsFloat && double.IsNaN(part.Double)))
            {
                return false;
            }

            (least, most) = (Math.Min(least, Rank(part)), Math.Max(most, Rank(part)));
        }

        var needed = 64 - BitOperations.LeadingZeroCount((ulong)(most - least));
        var width = Math.Min(needed, freeBits);
        for (var index = 0; width > 0 && index < parts.Length; index++)
        {
            prefixes[index].Append((ulong)(Rank(parts[index]) - least) >> (needed - width), width);
        }

        freeBits -= width;
        return width == needed;

        // A float is a sign and a magnitude, each of which is in order.
        static long Rank(Value number) => number.IsFloat && number.Bits < 0 ? -(number.Bits & long.MaxValue) : number.Bits;
    }

    private bool AddTexts(Value[] parts)
    {
        var longest = 0;
        foreach (var part in parts)
        {
            if (part.Reference is not string text)
            {
                return false;
            }

            longest = Math.Max(longest, text.Length);
        }

        var (width, isWhole) = (Math.Min(longest, freeBits / 8), longest <= freeBits / 8);
        for (var index = 0; index < parts.Length; index++)
        {
            // All characters from U+00FF on look alike, so nothing after one of them may count. NUL looks like the padding.
            var (text, prefix, unit) = ((string)parts[index].Reference!, prefixes[index], 0UL);
            for (var offset = 0; offset < width; offset++)
            {
                unit = unit == byte.MaxValue ? unit : offset < text.Length ? Math.Min(text[offset], (ulong)byte.MaxValue) : 0;
                isWhole &= offset >= text.Length || unit is not (0 or byte.MaxValue);
                prefix.Append(unit, 8);
            }

            prefixes[index] = prefix;
        }

        freeBits -= 8 * width;
        return isWhole;
    }

    private bool AddTuples(Value[] parts, int depth)
    {
        var (shortest, longest) = (int.MaxValue, 0);
        foreach (var part in parts)
        {
            if (PlainOrder.AsTuple(part) is not { Span.Length: var length })
            {
                return false;
            }

            (shortest, longest) = (Math.Min(shortest, length), Math.Max(longest, length));
        }

        var column = new Value[parts.Length];
        for (var position = 0; position < shortest; position++)
        {
            for (var index = 0; index < parts.Length; index++)
            {
                column[index] = ((PyTuple)parts[index].Reference!).Span[position];
            }

            if (!Add(column, depth + 1))
            {
                return false;
            }
        }

        return shortest == longest;
    }
}
