using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace Py2Cs.Runtime;

/// <summary>The inner loops of <see cref="Magnitudes"/>, four words at a time, for <see cref="Share"/> words.</summary>
/// <remarks>To add to the complement of some words is to subtract from them, so a complement is zero or all ones.</remarks>
internal static class WordVectors
{
    private const int Width = 4;

    /// <summary>Fewer words do not pay for the call.</summary>
    private const int Fewest = 12;

    /// <summary>How many of a number's words to do here, which may be none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Share(int length) => Avx2.IsSupported && length >= Fewest ? length & -Width : 0;

    /// <summary>Gives the carry.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static ulong Add(ref ulong a, ref ulong b, ref ulong result, int count, ulong complement)
    {
        var (flip, carry) = (Vector256.Create(complement), 0U);
        for (nuint at = 0; at < (nuint)count; at += Width)
        {
            var sum = AddCarrying(Vector256.LoadUnsafe(ref a, at) ^ flip, Vector256.LoadUnsafe(ref b, at), ref carry);
            (sum ^ flip).StoreUnsafe(ref result, at);
        }

        return carry;
    }

    /// <summary>Gives the word that carries on.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static ulong Multiply(ref ulong words, ulong factor, ref ulong result, int count)
    {
        var (earlier, carry) = (Vector256<ulong>.Zero, 0U);
        for (nuint at = 0; at < (nuint)count; at += Width)
        {
            var (low, high) = Products(Vector256.LoadUnsafe(ref words, at), factor);
            AddCarrying(low, MoveUp(high, ref earlier), ref carry).StoreUnsafe(ref result, at);
        }

        return earlier[0] + carry;
    }

    /// <summary>As <see cref="Multiply"/>, but adds to what the result has.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static ulong AddMultiple(ref ulong words, ulong factor, ref ulong result, int count, ulong complement)
    {
        var (flip, earlier, carry) = (Vector256.Create(complement), Vector256<ulong>.Zero, 0U);
        for (nuint at = 0; at < (nuint)count; at += Width)
        {
            var (low, high) = Products(Vector256.LoadUnsafe(ref words, at), factor);
            var sum = low + (Vector256.LoadUnsafe(ref result, at) ^ flip);
            high -= Vector256.LessThan(sum, low);
            (AddCarrying(sum, MoveUp(high, ref earlier), ref carry) ^ flip).StoreUnsafe(ref result, at);
        }

        return earlier[0] + carry;
    }

    /// <summary>Shifts by less than a word, and gives the bits that are pushed out.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static ulong ShiftLeft(ref ulong words, int shift, ref ulong result, int count)
    {
        var earlier = Vector256<ulong>.Zero;
        for (nuint at = 0; at < (nuint)count; at += Width)
        {
            var four = Vector256.LoadUnsafe(ref words, at);
            ((four << shift) | MoveUp(four >> 1 >> (63 - shift), ref earlier)).StoreUnsafe(ref result, at);
        }

        return earlier[0];
    }

    /// <summary>Takes a carry of 0 or 1, and leaves the next.</summary>
    /// <remarks>A word of all ones passes a carry on, as a one does in a binary sum: so one sum of bits finds them all.</remarks>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<ulong> AddCarrying(Vector256<ulong> a, Vector256<ulong> b, ref uint carry)
    {
        var sum = a + b;
        var overflows = Vector256.LessThan(sum, b).ExtractMostSignificantBits();
        var passes = Vector256.Equals(sum, Vector256<ulong>.AllBitsSet).ExtractMostSignificantBits();
        var rippled = (overflows << 1) + passes + carry;
        carry = rippled >> Width;
        var carries = Avx2.ShiftRightLogicalVariable(Vector256.Create((ulong)(rippled ^ passes)), Vector256<ulong>.Indices);
        return sum + (carries & Vector256<ulong>.One);
    }

    /// <summary>Moves each word to the next place. The last is kept as the first of <paramref name="earlier"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<ulong> MoveUp(Vector256<ulong> words, ref Vector256<ulong> earlier)
    {
        var turned = Avx2.Permute4x64(words, 0b10_01_00_11);
        var moved = Avx2.Blend(turned.AsUInt32(), earlier.AsUInt32(), 0b11).AsUInt64();
        earlier = turned;
        return moved;
    }

    /// <summary>The processor multiplies only the lower halves of words.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (Vector256<ulong> Low, Vector256<ulong> High) Products(Vector256<ulong> words, ulong factor)
    {
        var (lower, upper, half) = (words.AsUInt32(), (words >> 32).AsUInt32(), Vector256.Create((ulong)uint.MaxValue));
        var small = Vector256.Create(factor).AsUInt32();
        var low = Avx2.Multiply(lower, small);
        var middle = Avx2.Multiply(upper, small) + (low >> 32);
        var high = middle >> 32;
        if (factor > uint.MaxValue)
        {
            var large = Vector256.Create(factor >> 32).AsUInt32();
            middle = Avx2.Multiply(lower, large) + (middle & half);
            high += Avx2.Multiply(upper, large) + (middle >> 32);
        }

        return ((middle << 32) | (low & half), high);
    }
}
