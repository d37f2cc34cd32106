using System.Buffers;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Py2Cs.Runtime;

/// <summary>Divides a long int by one that fits in a word, several times faster than <see cref="BigInteger"/> does.</summary>
/// <remarks>It takes 64 bits at a step, and multiplies by the divisor's reciprocal where BigInteger divides.</remarks>
internal static class ShortDivision
{
    /// <summary>Below this length, copying the digits out and back costs more than is saved.</summary>
    private const int LeastBytes = 64;

    public static bool Suits(BigInteger dividend, BigInteger divisor) =>
        BitConverter.IsLittleEndian && divisor.Sign > 0 && divisor <= long.MaxValue && dividend.GetByteCount() >= LeastBytes;

    /// <summary>Truncates towards zero, as <see cref="BigInteger.DivRem(BigInteger, BigInteger)"/> does.</summary>
    public static (BigInteger Quotient, BigInteger Remainder) DivRem(BigInteger dividend, ulong divisor)
    {
        var magnitude = BigInteger.Abs(dividend);
        var length = (magnitude.GetByteCount(isUnsigned: true) + sizeof(ulong) - 1) / sizeof(ulong);
        var rented = ArrayPool<ulong>.Shared.Rent(length);
        var words = rented.AsSpan(0, length);
        words[^1] = 0;
        magnitude.TryWriteBytes(MemoryMarshal.AsBytes(words), out _, isUnsigned: true);
        BigInteger remainder = DivideInPlace(words, divisor);
        var quotient = new BigInteger(MemoryMarshal.AsBytes(words), isUnsigned: true);
        ArrayPool<ulong>.Shared.Return(rented);
        return dividend.Sign < 0 ? (-quotient, -remainder) : (quotient, remainder);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static ulong DivideInPlace(Span<ulong> words, ulong divisor)
    {
        // Both operands are scaled until the divisor's top bit is set, which bounds the error of each estimate.
        var shift = BitOperations.LeadingZeroCount(divisor);
        divisor <<= shift;
        var reciprocal = (ulong)(UInt128.MaxValue / divisor);
        var remainder = words[^1] >> (64 - shift);
        for (var index = words.Length - 1; index >= 0; index--)
        {
            var next = (words[index] << shift) | (index == 0 ? 0 : words[index - 1] >> (64 - shift));
            var estimate = Math.BigMul(remainder, reciprocal, out var fraction);
            fraction += next;
            estimate += remainder + 1 + (fraction < next ? 1UL : 0UL);
            remainder = next - (estimate * divisor);

            // This correction is needed about half the time, so it is made with a mask and not a branch.
            var excess = 0 - (remainder > fraction ? 1UL : 0UL);
            estimate += excess;
            remainder += excess & divisor;
            if (remainder >= divisor)
            {
                estimate++;
                remainder -= divisor;
            }

            words[index] = estimate;
        }

        return remainder >> shift;
    }
}
