using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics.Arm;
using System.Runtime.Intrinsics.X86;

namespace Py2Cs.Runtime;

/// <summary>Schoolbook arithmetic on unsigned numbers of 64-bit words, lowest first.</summary>
/// <remarks>
/// C# cannot add with a carry, and working each carry out from the last is slow. So a loop finds a word's own carry first, and
/// branches for the rare word that overflows only when the carry before it is added. <see cref="WordVectors"/> does most of a
/// long number.
/// </remarks>
internal static class Magnitudes
{
    /// <summary>Neither may have a leading zero.</summary>
    public static int Compare(ReadOnlySpan<ulong> a, ReadOnlySpan<ulong> b)
    {
        if (a.Length != b.Length)
        {
            return a.Length - b.Length;
        }

        var index = a.Length - 1;
        while (index >= 0 && a[index] == b[index])
        {
            index--;
        }

        return index < 0 ? 0 : a[index].CompareTo(b[index]);
    }

    /// <summary>Fills as many words as <paramref name="a"/> has, which is the longer, and gives the carry.</summary>
    public static ulong Add(ReadOnlySpan<ulong> a, ReadOnlySpan<ulong> b, Span<ulong> result)
    {
        ref var left = ref First(a, b.Length);
        ref var right = ref First(b, b.Length);
        ref var total = ref First(result, b.Length);
        var done = WordVectors.Share(b.Length);
        var carry = done == 0 ? 0 : WordVectors.Add(ref left, ref right, ref total, done, complement: 0);
        for (nint at = done; at < b.Length; at++)
        {
            Unsafe.Add(ref total, at) = AddCarrying(Unsafe.Add(ref left, at), Unsafe.Add(ref right, at), ref carry);
        }

        var index = b.Length;
        for (; carry != 0 && index < a.Length; index++)
        {
            carry = (result[index] = a[index] + 1) == 0 ? 1UL : 0UL;
        }

        a[index..].CopyTo(result[index..]);
        return carry;
    }

    /// <summary>Fills as many words as <paramref name="a"/> has, which is the greater.</summary>
    public static void Subtract(ReadOnlySpan<ulong> a, ReadOnlySpan<ulong> b, Span<ulong> result)
    {
        ref var left = ref First(a, b.Length);
        ref var right = ref First(b, b.Length);
        ref var difference = ref First(result, b.Length);
        var done = WordVectors.Share(b.Length);
        var borrow = done == 0 ? 0 : WordVectors.Add(ref left, ref right, ref difference, done, complement: ulong.MaxValue);
        for (nint at = done; at < b.Length; at++)
        {
            Unsafe.Add(ref difference, at) = ~AddCarrying(~Unsafe.Add(ref left, at), Unsafe.Add(ref right, at), ref borrow);
        }

        var index = b.Length;
        for (; borrow != 0; index++)
        {
            borrow = (result[index] = a[index] - 1) == ulong.MaxValue ? 1UL : 0UL;
        }

        a[index..].CopyTo(result[index..]);
    }

    /// <summary>Fills as many words as both have together. It is quickest where <paramref name="a"/> is the longer.</summary>
    public static void Multiply(ReadOnlySpan<ulong> a, ReadOnlySpan<ulong> b, Span<ulong> result)
    {
        var (factor, carry, done) = (b[0], 0UL, WordVectors.Share(a.Length));
        ref var source = ref First(a, a.Length);
        ref var product = ref First(result, a.Length);
        var high = done == 0 ? 0 : WordVectors.Multiply(ref source, factor, ref product, done);
        for (nint at = done; at < a.Length; at++)
        {
            var word = Unsafe.Add(ref source, at);
            Unsafe.Add(ref product, at) = AddCarrying(word * factor, high, ref carry);
            high = HighProduct(factor, word);
        }

        result[a.Length] = high + carry;
        for (var row = 1; row < b.Length; row++)
        {
            result[row + a.Length] = AddMultiple(result.Slice(row, a.Length), a, b[row]);
        }
    }

    /// <summary>Shifts by less than a word, and gives the bits that are pushed out.</summary>
    public static ulong ShiftLeft(ReadOnlySpan<ulong> words, int shift, Span<ulong> result)
    {
        var done = WordVectors.Share(words.Length);
        var carry = done == 0 ? 0 : WordVectors.ShiftLeft(ref First(words, done), shift, ref First(result, done), done);
        for (var index = done; index < words.Length; index++)
        {
            var word = words[index];
            result[index] = (word << shift) | carry;
            carry = word >> 1 >> (63 - shift);
        }

        return carry;
    }

    /// <summary>Shifts by less than a word.</summary>
    public static void ShiftRight(ReadOnlySpan<ulong> words, int shift, Span<ulong> result)
    {
        var carry = 0UL;
        for (var index = words.Length - 1; index >= 0; index--)
        {
            var word = words[index];
            result[index] = (word >> shift) | carry;
            carry = word << 1 << (63 - shift);
        }
    }

    /// <summary>Faster than <see cref="Math.BigMul(ulong, ulong, out ulong)"/>, whose low half goes through memory.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong HighProduct(ulong a, ulong b) => Bmi2.X64.IsSupported ? Bmi2.X64.MultiplyNoFlags(a, b)
        : ArmBase.Arm64.IsSupported ? ArmBase.Arm64.MultiplyHigh(a, b)
        : Math.BigMul(a, b, out _);

    /// <summary>Gives what must be borrowed from the next word.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong SubtractMultiple(Span<ulong> words, ReadOnlySpan<ulong> other, ulong factor) =>
        AddMultiple(words, other, factor, complement: ulong.MaxValue);

    /// <summary>Gives what carries into the next word. To add to the complement of the words is to subtract from them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong AddMultiple(Span<ulong> words, ReadOnlySpan<ulong> other, ulong factor, ulong complement = 0)
    {
        ref var source = ref First(other, other.Length);
        ref var target = ref First(words, other.Length);
        var done = WordVectors.Share(other.Length);
        var carry = done == 0 ? 0 : WordVectors.AddMultiple(ref source, factor, ref target, done, complement);
        for (nint at = done; at < other.Length; at++)
        {
            var word = Unsafe.Add(ref source, at);
            var low = word * factor;
            var sum = (Unsafe.Add(ref target, at) ^ complement) + low;
            var high = HighProduct(factor, word) + (sum < low ? 1UL : 0UL);
            sum += carry;
            Unsafe.Add(ref target, at) = sum ^ complement;
            carry = high + (sum < carry ? 1UL : 0UL);
        }

        return carry;
    }

    /// <summary>Takes a carry of 0 or 1, and leaves the next.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong AddCarrying(ulong a, ulong b, ref ulong carry)
    {
        var sum = a + b;
        while (sum != ulong.MaxValue)
        {
            if (FastPath.Usual)
            {
                (sum, carry) = (sum + carry, sum < b ? 1UL : 0UL);
                return sum;
            }
        }

        return sum + carry;
    }

    /// <summary>The first word, after one check of the length that stands for those of a whole loop.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ref ulong First(ReadOnlySpan<ulong> words, int length) => ref MemoryMarshal.GetReference(words[..length]);
}
