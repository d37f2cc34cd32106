using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;
using static Py2Cs.Runtime.FastPath;

namespace Py2Cs.Runtime;

// The ints from 0 to 2**64 - 1, which hashes and random generators work on.
public abstract partial class Typed
{
    [MethodImpl(AggressiveInlining)]
    public static bool Word(in Value value, out ulong word)
    {
        word = (ulong)value.Bits;
        return value.Reference is PyBigInt big
            ? big.TryReadTwoWords(out word, out var high) && high == 0
            : value.Reference == Tags.Int && value.Bits >= 0;
    }

    [MethodImpl(AggressiveInlining)]
    public static bool Word(long number, out ulong word) => (long)(word = (ulong)number) >= 0;

    [MethodImpl(AggressiveInlining)]
    public static bool Int(ulong word, out long number) => (number = (long)word) >= 0;

    /// <summary>The low 64 bits of a small int or a word.</summary>
    [MethodImpl(AggressiveInlining)]
    public static bool LowBits(in Value value, out long bits)
    {
        while (Int(value, out bits))
        {
            if (Usual)
            {
                return true;
            }
        }

        var isWord = Word(value, out var word);
        bits = (long)word;
        return isWord;
    }

    /// <summary>The mask that takes a remainder by a power of two, up to 2**64.</summary>
    [MethodImpl(AggressiveInlining)]
    public static bool MaskBelow(in Value modulus, out long mask)
    {
        var (low, high) = ((ulong)modulus.Bits, 0UL);
        var isNatural = modulus.Reference is PyBigInt big
            ? big.TryReadTwoWords(out low, out high)
            : modulus.Reference == Tags.Int && modulus.Bits > 0;
        mask = (long)(low - 1);
        return isNatural && (low == 0 ? high == 1 : high == 0 && ulong.IsPow2(low));
    }

    [MethodImpl(AggressiveInlining)]
    public static Value OfWord(ulong word) => (long)word >= 0 ? (long)word : new PyBigInt(word, 0);

    [MethodImpl(AggressiveInlining)]
    public static bool Shift(long count, out int same)
    {
        same = (int)count;
        return (ulong)count < 64;
    }

    [MethodImpl(AggressiveInlining)]
    public static bool WordRightShift(ulong word, long count, out ulong shifted)
    {
        shifted = word >> (int)count;
        return (ulong)count < 64;
    }

    [MethodImpl(AggressiveInlining)]
    public static bool WordModulo(ulong word, long modulus, out long remainder)
    {
        remainder = modulus > 0 ? (long)(word % (ulong)modulus) : 0;
        return modulus > 0;
    }

    /// <summary>As <see cref="Allows(in Value, long)"/>, where the old number may be a word too.</summary>
    [MethodImpl(AggressiveInlining)]
    public static bool AllowsWord(in Value place) => place.Reference is PyBigInt || Allows(place, 0L);
}
