using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Py2Cs.Runtime;

/// <summary>The common operations on plain ints of any size, done on their words.</summary>
internal static class WordArithmetic
{
    private const int MostWords = (int)(IntMath.MostBits / 64);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Takes(Value a, Value b) =>
        (a.Reference is PyBigInt || a.IsSmallInt) && (b.Reference is PyBigInt || b.IsSmallInt);

    /// <summary>Gives a missing value for what is left to <see cref="IntMath"/>, as is every error but MemoryError.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static Value Try(Value left, Value right, BinaryOperation operation)
    {
        Unsafe.SkipInit(out ulong first);
        Unsafe.SkipInit(out ulong second);
        var a = WordsOf(left, ref first);
        var b = WordsOf(right, ref second);
        var (x, y) = (IsNegative(left), IsNegative(right));
        return operation switch
        {
            _ when a.Length + b.Length >= MostWords => default,
            BinaryOperation.Add => Add(a, x, b, y),
            BinaryOperation.Subtract => Add(a, x, b, !y),
            BinaryOperation.Multiply when (a is [1] ? right : b is [1] ? left : default).Reference is PyBigInt other =>
                other.WithSign(x != y),
            BinaryOperation.Multiply => a.Length >= b.Length ? Multiply(a, b, x != y) : Multiply(b, a, x != y),
            BinaryOperation.Power when a is [2] && !x && right.IsSmallInt && (ulong)right.Bits / 64 < MostWords - 1 =>
                ShiftLeft([1], false, (int)right.Bits),
            BinaryOperation.Power when !y => IntPowers.Power(left, right),
            BinaryOperation.Modulo when !x && !y && b is [0, 1] && !a.IsEmpty => Unsigned(a[0]),
            BinaryOperation.FloorDivide or BinaryOperation.Modulo or BinaryOperation.DivMod =>
                Divide(left, right, a, b, operation),
            BinaryOperation.LeftShift when right.IsSmallInt && (ulong)right.Bits / 64 < (ulong)(MostWords - a.Length) =>
                ShiftLeft(a, x, (int)right.Bits),
            BinaryOperation.RightShift when right.IsSmallInt && !y =>
                x ? ShiftNegativeRight(a, right.Bits) : ShiftRight(a, right.Bits),
            BinaryOperation.BitAnd when x && !y && b is [var mask] => Unsigned((0 - a[0]) & mask),
            BinaryOperation.BitAnd or BinaryOperation.BitOr or BinaryOperation.BitXor when !x && !y =>
                a.Length >= b.Length ? Combine(a, b, operation) : Combine(b, a, operation),
            _ => default,
        };
    }

    public static int Compare(Value left, Value right)
    {
        var (first, second, sign) = (0UL, 0UL, IsNegative(left) ? -1 : 1);
        return IsNegative(left) != IsNegative(right)
            ? sign
            : sign * Magnitudes.Compare(WordsOf(left, ref first), WordsOf(right, ref second));
    }

    /// <summary>How many words the magnitude takes.</summary>
    public static int LengthOf(Value number) => number.Reference is PyBigInt big ? big.Words.Length : number.Bits == 0 ? 0 : 1;

    public static long BitLength(Value number)
    {
        var storage = 0UL;
        var words = WordsOf(number, ref storage);
        return words.IsEmpty ? 0 : (64L * words.Length) - BitOperations.LeadingZeroCount(words[^1]);
    }

    /// <summary>The int that the lowest words of another make.</summary>
    public static Value LowWords(Value number, int count)
    {
        if (number.Reference is not PyBigInt big || big.Words.Length <= count)
        {
            return number;
        }

        var result = new PyBigInt(count, big.IsNegative);
        big.Words[..count].CopyTo(result.Words);
        return result.Finish();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsNegative(Value number) => number.Reference is PyBigInt big ? big.IsNegative : number.Bits < 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ReadOnlySpan<ulong> WordsOf(Value number, ref ulong storage)
    {
        storage = (ulong)(number.Bits < 0 ? -number.Bits : number.Bits);
        return number.Reference is PyBigInt big ? big.Words : storage == 0 ? default : new ReadOnlySpan<ulong>(ref storage);
    }

    private static Value Unsigned(ulong word)
    {
        if (word <= long.MaxValue)
        {
            return (long)word;
        }

        var result = new PyBigInt(1, false);
        result.Words[0] = word;
        return result;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static Value Add(ReadOnlySpan<ulong> a, bool isNegative, ReadOnlySpan<ulong> b, bool isOtherNegative)
    {
        if (Magnitudes.Compare(a, b) < 0)
        {
            return Add(b, isOtherNegative, a, isNegative);
        }

        var result = new PyBigInt(isNegative == isOtherNegative ? a.Length + 1 : a.Length, isNegative);
        if (isNegative == isOtherNegative)
        {
            result.Words[^1] = Magnitudes.Add(a, b, result.Words);
        }
        else
        {
            Magnitudes.Subtract(a, b, result.Words);
        }

        return result.Finish();
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static Value Multiply(ReadOnlySpan<ulong> longer, ReadOnlySpan<ulong> shorter, bool isNegative)
    {
        if (shorter.IsEmpty)
        {
            return 0;
        }

        var result = new PyBigInt(longer.Length + shorter.Length, isNegative);
        if (shorter.Length < LongMultiplication.Fewest)
        {
            Magnitudes.Multiply(longer, shorter, result.Words);
        }
        else
        {
            LongMultiplication.Multiply(longer, shorter, result.Words);
        }

        return result.Finish();
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static Value Divide(Value left, Value right, ReadOnlySpan<ulong> a, ReadOnlySpan<ulong> b, BinaryOperation operation)
    {
        if (b.IsEmpty)
        {
            return default;
        }

        var signsDiffer = IsNegative(left) != IsNegative(right);
        var (quotient, remainder, isInexact) = ((Value)0, left, !a.IsEmpty);
        if (Math.Min(b.Length, a.Length - b.Length) >= LongDivision.Fewest)
        {
            (quotient, remainder) = LongDivision.Divide(left * IntMath.Sign(left), right * IntMath.Sign(right));
            isInexact = remainder.IsTrue;
            (quotient, remainder) = (signsDiffer ? -quotient : quotient, remainder * IntMath.Sign(left));
        }
        else if (a.Length >= b.Length)
        {
            var whole = operation == BinaryOperation.Modulo ? null : new PyBigInt(a.Length - b.Length + 1, signsDiffer);
            var rest = operation == BinaryOperation.FloorDivide ? null : new PyBigInt(b.Length, IsNegative(left));
            isInexact = WordDivision.Divide(a, b, whole is null ? default : whole.Words, rest is null ? default : rest.Words);
            (quotient, remainder) = (whole?.Finish() ?? 0, rest?.Finish() ?? 0);
        }

        if (signsDiffer && isInexact)
        {
            (quotient, remainder) = (quotient - 1, remainder + right);
        }

        return operation == BinaryOperation.DivMod ? PyTuple.Of(quotient, remainder)
            : operation == BinaryOperation.Modulo ? remainder
            : quotient;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static Value ShiftLeft(ReadOnlySpan<ulong> words, bool isNegative, int count)
    {
        var result = new PyBigInt(words.Length + (count / 64) + 1, isNegative);
        result.Words[..(count / 64)].Clear();
        result.Words[^1] = Magnitudes.ShiftLeft(words, count % 64, result.Words[(count / 64)..]);
        return result.Finish();
    }

    /// <summary>Takes the magnitude of a negative number, which is rounded down too.</summary>
    private static Value ShiftNegativeRight(ReadOnlySpan<ulong> words, long count)
    {
        var lowest = words.IndexOfAnyExcept(0UL);
        var isExact = (64L * lowest) + BitOperations.TrailingZeroCount(words[lowest]) >= count;
        return (isExact ? 0 : -1) - ShiftRight(words, count);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static Value ShiftRight(ReadOnlySpan<ulong> words, long count)
    {
        var kept = words[(int)Math.Min(count / 64, words.Length)..];
        if (kept.Length <= 1)
        {
            return kept.IsEmpty ? 0 : Unsigned(kept[0] >> (int)(count % 64));
        }

        var result = new PyBigInt(kept.Length, false);
        Magnitudes.ShiftRight(kept, (int)(count % 64), result.Words);
        return result.Finish();
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static Value Combine(ReadOnlySpan<ulong> longer, ReadOnlySpan<ulong> shorter, BinaryOperation operation)
    {
        if (operation == BinaryOperation.BitAnd && shorter is [var mask])
        {
            return Unsigned(longer[0] & mask);
        }

        var result = new PyBigInt(operation == BinaryOperation.BitAnd ? shorter.Length : longer.Length, false);
        var words = result.Words;
        var index = 0;
        for (; Vector256.IsHardwareAccelerated && index <= shorter.Length - 4; index += 4)
        {
            var (a, b) = (Vector256.Create(longer[index..]), Vector256.Create(shorter[index..]));
            (operation == BinaryOperation.BitAnd ? a & b : operation == BinaryOperation.BitOr ? a | b : a ^ b)
                .CopyTo(words[index..]);
        }

        for (; index < shorter.Length; index++)
        {
            var (a, b) = (longer[index], shorter[index]);
            words[index] = operation == BinaryOperation.BitAnd ? a & b : operation == BinaryOperation.BitOr ? a | b : a ^ b;
        }

        longer[shorter.Length..words.Length].CopyTo(words[shorter.Length..]);
        return result.Finish();
    }
}
