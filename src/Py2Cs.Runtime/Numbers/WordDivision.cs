using System.Buffers;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics.X86;

namespace Py2Cs.Runtime;

/// <summary>Schoolbook division of <see cref="Magnitudes"/>, which multiplies by the divisor's reciprocal at each step.</summary>
internal static class WordDivision
{
    private const int MostOnStack = 64;

    /// <summary>A shorter dividend does not pay for the constants that dividing by half a word needs.</summary>
    private const int FewestForHalfWord = 12;

    /// <summary>Divides by a number that is no longer than the dividend.</summary>
    /// <param name="dividend">The dividend.</param>
    /// <param name="divisor">It has no leading zero.</param>
    /// <param name="quotient">One word longer than the difference of the lengths; empty if it is not wanted.</param>
    /// <param name="remainder">As long as the divisor; empty if it is not wanted.</param>
    /// <returns>Whether the remainder is other than zero.</returns>
    [SkipLocalsInit]
    public static bool Divide(
        ReadOnlySpan<ulong> dividend, ReadOnlySpan<ulong> divisor, Span<ulong> quotient, Span<ulong> remainder)
    {
        if (divisor is [var word])
        {
            var rest = word is > 1 and <= int.MaxValue && dividend.Length >= FewestForHalfWord
                ? DivideByHalfWord(dividend, word, quotient)
                : DivideByWord(dividend, word, quotient);
            remainder.Fill(rest);
            return rest != 0;
        }

        // Both operands are scaled until the divisor's top bit is set, which bounds the error of each estimate.
        var (length, width, shift) = (dividend.Length + 1, divisor.Length, BitOperations.LeadingZeroCount(divisor[^1]));
        var rented = length + width <= MostOnStack ? null : ArrayPool<ulong>.Shared.Rent(length + width);
        Span<ulong> scratch = rented is null ? stackalloc ulong[MostOnStack] : rented;
        var words = scratch[..length];
        var scaled = scratch.Slice(length, width);
        words[^1] = Magnitudes.ShiftLeft(dividend, shift, words);
        Magnitudes.ShiftLeft(divisor, shift, scaled);
        DivideInPlace(words, scaled);
        words.Slice(width, quotient.Length).CopyTo(quotient);
        Magnitudes.ShiftRight(words[..remainder.Length], shift, remainder);
        var isInexact = words[0] != 0 || words[..width].ContainsAnyExcept(0UL);
        if (rented is not null)
        {
            ArrayPool<ulong>.Shared.Return(rented);
        }

        return isInexact;
    }

    /// <summary>Gives the remainder.</summary>
    private static ulong DivideByWord(ReadOnlySpan<ulong> words, ulong divisor, Span<ulong> quotient)
    {
        var shift = BitOperations.LeadingZeroCount(divisor);
        divisor <<= shift;
        var (reciprocal, remainder) = (Reciprocal(divisor), words[^1] >> 1 >> (63 - shift));
        for (var index = words.Length - 1; index >= 0; index--)
        {
            var scaled = (words[index] << shift) | (index == 0 ? 0 : words[index - 1] >> 1 >> (63 - shift));
            var digit = DivideTwoWords(ref remainder, scaled, divisor, reciprocal);
            if ((uint)index < (uint)quotient.Length)
            {
                quotient[index] = digit;
            }
        }

        return remainder >> shift;
    }

    /// <summary>As <see cref="DivideByWord"/>, in half the time, for a divisor from 2 to 2**31.</summary>
    /// <remarks>
    /// Each remainder comes from the last by way of the fraction that is left over, which 64 bits hold closely enough for so
    /// small a divisor. Once that is taken off the division is exact, and so a multiplication by the divisor's inverse.
    /// </remarks>
    private static ulong DivideByHalfWord(ReadOnlySpan<ulong> words, ulong divisor, Span<ulong> quotient)
    {
        // Each step of this long division of 2**128 takes half a word, and so fits in one.
        var (whole, rest) = Math.DivRem(ulong.MaxValue, divisor);
        (whole, rest) = rest + 1 == divisor ? (whole + 1, 0) : (whole, rest + 1);
        (var upper, rest) = Math.DivRem(rest << 32, divisor);
        var inverse = Inverse(divisor >> BitOperations.TrailingZeroCount(divisor));
        return DivideByHalfWord(words, divisor, quotient, whole, (upper << 32) | ((rest << 32) / divisor), inverse);
    }

    /// <summary>The loop stands apart from every call, so that the remainder stays in a register.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static ulong DivideByHalfWord(
        ReadOnlySpan<ulong> words, ulong divisor, Span<ulong> quotient, ulong whole, ulong part, ulong inverse)
    {
        var (twos, bias, remainder) = (BitOperations.TrailingZeroCount(divisor), divisor + 2, 0UL);
        for (var index = words.Length - 1; index >= 0; index--)
        {
            // Each term is rounded down, and the bias puts back more than they all lose.
            var word = words[index];
            var fraction = (word * whole) + Magnitudes.HighProduct(word, part) + bias + (remainder * part);
            var next = Magnitudes.HighProduct(fraction, divisor);
            if ((uint)index < (uint)quotient.Length)
            {
                var high = remainder - (word < next ? 1UL : 0UL);
                quotient[index] = (((word - next) >> twos) | (high << 1 << (63 - twos))) * inverse;
            }

            remainder = next;
        }

        return remainder;
    }

    /// <summary>
    /// The inverse of an odd number modulo 2**64. The number is its own to three bits, and each step doubles those.
    /// </summary>
    private static ulong Inverse(ulong odd)
    {
        var inverse = odd;
        for (var bits = 3; bits < 64; bits *= 2)
        {
            inverse *= 2 - (odd * inverse);
        }

        return inverse;
    }

    /// <summary>Leaves the remainder in as many words as the divisor has, and the quotient in the rest.</summary>
    private static void DivideInPlace(Span<ulong> words, ReadOnlySpan<ulong> divisor)
    {
        var (top, width) = (divisor[^1], divisor.Length);
        var reciprocal = Reciprocal(top);
        for (var index = words.Length - 1; index >= width; index--)
        {
            var (high, rest) = (words[index], words[index]);
            if (high == 0 && words[index - 1] < top)
            {
                continue;
            }

            var digit = high >= top ? ulong.MaxValue : DivideTwoWords(ref rest, words[index - 1], top, reciprocal);

            // The estimate is at most two too large, and the divisor's second word nearly always shows when.
            digit -= (high < top ? 1UL : 0UL) & (Magnitudes.HighProduct(digit, divisor[^2]) > rest ? 1UL : 0UL);

            var part = words[(index - width)..index];
            for (high -= Magnitudes.SubtractMultiple(part, divisor, digit); high != 0; digit--)
            {
                high += Magnitudes.Add(part, divisor, part);
            }

            words[index] = digit;
        }
    }

#pragma warning disable SYSLIB5004 // The instruction is still marked experimental, though it is many times faster than UInt128.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Reciprocal(ulong divisor) => X86Base.X64.IsSupported
        ? X86Base.X64.DivRem(ulong.MaxValue, ~divisor, divisor).Quotient
        : (ulong)(UInt128.MaxValue / divisor);
#pragma warning restore SYSLIB5004

    /// <summary>Gives the quotient, and leaves the remainder in <paramref name="high"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong DivideTwoWords(ref ulong high, ulong low, ulong divisor, ulong reciprocal)
    {
        var fraction = (high * reciprocal) + low;
        var estimate = Magnitudes.HighProduct(high, reciprocal) + (high + 1 + (fraction < low ? 1UL : 0UL));
        var remainder = low - (estimate * divisor);

        // This correction is needed about half the time, so it is made with a mask and not a branch.
        var excess = 0 - (remainder > fraction ? 1UL : 0UL);
        estimate += excess;
        high = remainder + (excess & divisor);
        if (high >= divisor)
        {
            high -= divisor;
            estimate++;
        }

        return estimate;
    }
}
