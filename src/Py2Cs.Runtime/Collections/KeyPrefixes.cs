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

/// <summary>Packs the leading ints, floats and text of sort keys into numbers, so most comparisons touch no object.</summary>
/// <remarks>It stops at the first part whose type differs between keys, since comparing those may raise or run code.</remarks>
internal sealed class KeyPrefixes(KeyPrefix[] prefixes)
{
    private const int MostDepth = 4;
    private const int MostCharacters = 32;
    private const int Surrogates = 0xD800;

    private int freeBits = 128;

    /// <summary>Also says whether the prefixes are the whole keys, so that equal ones leave nothing to compare.</summary>
    public static KeyPrefix[] Of(Value[] keys, out bool areWhole)
    {
        var prefixes = new KeyPrefix[keys.Length];
        for (var index = 0; index < keys.Length; index++)
        {
            prefixes[index].Position = index;
        }

        areWhole = new KeyPrefixes(prefixes).Add(keys, 0);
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

    /// <summary>Each character takes only as many bits as it needs to tell apart those that occur.</summary>
    private bool AddTexts(Value[] parts)
    {
        var (longest, least, most) = (0, (int)char.MaxValue, 0);
        foreach (var part in parts)
        {
            if (part.Reference is not string text)
            {
                return false;
            }

            longest = Math.Max(longest, text.Length);
            foreach (var unit in text.AsSpan(0, Math.Min(text.Length, MostCharacters)))
            {
                (least, most) = (Math.Min(least, unit), Math.Max(most, unit));
            }
        }

        // Zero pads a short text. UTF-16 is out of order from the surrogates on, so nothing after one of those may count.
        var floor = Math.Min(least, Surrogates) - 1;
        var unordered = (ulong)(Surrogates - floor);
        var size = 32 - BitOperations.LeadingZeroCount((uint)Math.Max(most - floor, 1));
        var width = Math.Min(Math.Min(longest, MostCharacters), freeBits / size);
        for (var index = 0; index < parts.Length; index++)
        {
            var (text, prefix, rank) = (Unsafe.As<string>(parts[index].Reference!), prefixes[index], 0UL);
            for (var offset = 0; offset < width; offset++)
            {
                rank = rank == unordered ? rank : offset < text.Length ? Math.Min((ulong)(text[offset] - floor), unordered) : 0;
                prefix.Append(rank, size);
            }

            prefixes[index] = prefix;
        }

        freeBits -= size * width;
        return width == longest && most < Surrogates;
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
                column[index] = Unsafe.As<PyTuple>(parts[index].Reference!).Span[position];
            }

            if (!Add(column, depth + 1))
            {
                return false;
            }
        }

        return shortest == longest;
    }
}
