using System.Buffers;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics.X86;

namespace Py2Cs.Runtime;

/// <summary>Schoolbook division, several times faster than that of <see cref="BigInteger"/>.</summary>
/// <remarks>It takes 64 bits at a step, and multiplies by the divisor's reciprocal where BigInteger divides.</remarks>
internal static class WordDivision
{
    /// <summary>For a shorter dividend, copying the digits out and back costs more than is saved.</summary>
    private const int LeastBits = 192;

    /// <summary>For a longer divisor, BigInteger's recursive method wins.</summary>
    private const int MostBits = 1 << 17;

    public static bool Suits(BigInteger dividend, BigInteger divisor) =>
        BitConverter.IsLittleEndian && !divisor.IsZero && divisor.GetBitLength() <= MostBits
            && dividend.GetBitLength() >= LeastBits;

    /// <summary>Truncates towards zero, as <see cref="BigInteger.DivRem(BigInteger, BigInteger)"/> does.</summary>
    public static (BigInteger Quotient, BigInteger Remainder) DivRem(BigInteger dividend, BigInteger divisor, bool needsQuotient)
    {
        var (length, width) = (WordCount(dividend) + 1, WordCount(divisor));
        if (length <= width)
        {
            return (BigInteger.Zero, dividend);
        }

        // Both operands are scaled until the divisor's top bit is set, which bounds the error of each estimate.
        var rented = ArrayPool<ulong>.Shared.Rent(length + width);
        var words = Load(dividend, rented.AsSpan(0, length));
        var by = Load(divisor, rented.AsSpan(length, width));
        var shift = BitOperations.LeadingZeroCount(by[^1]);
        ShiftLeft(by, shift);
        ShiftLeft(words, shift);
        if (width == 1)
        {
            DivideByWord(words, by[0]);
        }
        else
        {
            Divide(words, by);
        }

        ShiftRight(words[..width], shift);
        var remainder = Store(words[..width], dividend.Sign);
        var quotient = needsQuotient ? Store(words[width..], dividend.Sign * divisor.Sign) : default;
        ArrayPool<ulong>.Shared.Return(rented);
        return (quotient, remainder);
    }

    private static int WordCount(BigInteger number) => (int)((BigInteger.Abs(number).GetBitLength() + 63) / 64);

    private static Span<ulong> Load(BigInteger number, Span<ulong> words)
    {
        BigInteger.Abs(number).TryWriteBytes(MemoryMarshal.AsBytes(words), out var written, isUnsigned: true);
        MemoryMarshal.AsBytes(words)[written..].Clear();
        return words;
    }

    private static BigInteger Store(Span<ulong> words, int sign)
    {
        var magnitude = new BigInteger(MemoryMarshal.AsBytes(words[..(words.LastIndexOfAnyExcept(0UL) + 1)]), isUnsigned: true);
        return sign < 0 ? -magnitude : magnitude;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void ShiftLeft(Span<ulong> words, int shift)
    {
        var carry = 0UL;
        foreach (ref var word in shift == 0 ? [] : words)
        {
            (word, carry) = ((word << shift) | carry, word >> (64 - shift));
        }
    }

    private static void ShiftRight(Span<ulong> words, int shift)
    {
        for (var index = 0; shift != 0 && index < words.Length; index++)
        {
            words[index] = (words[index] >> shift) | (index + 1 < words.Length ? words[index + 1] << (64 - shift) : 0);
        }
    }

    /// <summary>Leaves the remainder in the first word, and the quotient in the rest.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void DivideByWord(Span<ulong> words, ulong divisor)
    {
        var (reciprocal, remainder) = (Reciprocal(divisor), words[^1]);
        for (var index = words.Length - 1; index > 0; index--)
        {
            (words[index], remainder) = DivideTwoWords(remainder, words[index - 1], divisor, reciprocal);
        }

        words[0] = remainder;
    }

    /// <summary>Leaves the remainder in as many words as the divisor has, and the quotient in the rest.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Divide(Span<ulong> words, ReadOnlySpan<ulong> divisor)
    {
        var (top, width) = (divisor[^1], divisor.Length);
        var reciprocal = Reciprocal(top);
        for (var index = words.Length - 1; index >= width; index--)
        {
            // The estimate is never too small, and at most two too large.
            var (high, part) = (words[index], index - width);
            var digit = high >= top ? ulong.MaxValue : DivideTwoWords(high, words[index - 1], top, reciprocal).Quotient;
            for (high -= SubtractMultiple(words[part..index], divisor, digit); high != 0; digit--)
            {
                high += Add(words[part..index], divisor);
            }

            words[index] = digit;
        }
    }

    private static ulong Reciprocal(ulong divisor) => (ulong)(UInt128.MaxValue / divisor);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (ulong Quotient, ulong Remainder) DivideTwoWords(ulong high, ulong low, ulong divisor, ulong reciprocal)
    {
        var fraction = (high * reciprocal) + low;
        var estimate = HighProduct(high, reciprocal) + high + 1 + (fraction < low ? 1UL : 0UL);
        var remainder = low - (estimate * divisor);

        // This correction is needed about half the time, so it is made with a mask and not a branch.
        var excess = 0 - (remainder > fraction ? 1UL : 0UL);
        estimate += excess;
        remainder += excess & divisor;
        return remainder >= divisor ? (estimate + 1, remainder - divisor) : (estimate, remainder);
    }

    /// <summary>
    /// Faster than <see cref="Math.BigMul(ulong, ulong, out ulong)"/>, which passes the low half through memory.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong HighProduct(ulong a, ulong b) => Bmi2.X64.IsSupported
        ? Bmi2.X64.MultiplyNoFlags(a, b)
        : Math.BigMul(a, b, out _);

    /// <summary>Gives what must be borrowed from the next word.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong SubtractMultiple(Span<ulong> words, ReadOnlySpan<ulong> divisor, ulong factor)
    {
        var borrow = 0UL;
        for (var index = 0; index < divisor.Length; index++)
        {
            var (word, low) = (words[index], divisor[index] * factor);
            var (rest, high) = (word - low, HighProduct(divisor[index], factor) + (word < low ? 1UL : 0UL));
            words[index] = rest - borrow;
            borrow = high + (rest < borrow ? 1UL : 0UL);
        }

        return borrow;
    }

    /// <summary>Gives the carry.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Add(Span<ulong> words, ReadOnlySpan<ulong> divisor)
    {
        var carry = 0UL;
        for (var index = 0; index < divisor.Length; index++)
        {
            var sum = words[index] + divisor[index];
            words[index] = sum + carry;
            carry = (sum < divisor[index] ? 1UL : 0UL) + (sum + carry < sum ? 1UL : 0UL);
        }

        return carry;
    }
}
