using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics.X86;

namespace Py2Cs.Runtime;

/// <summary>Arithmetic on ints from 0 to 2**128, as hashes and random generators use them. It has no loops.</summary>
internal static class DoubleWords
{
    /// <summary>Gives a missing value unless the operands and the result are all such ints.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Value Try(Value left, Value right, BinaryOperation operation)
    {
        if (!TryRead(left, out var a, out var aHigh) || !TryRead(right, out var b, out var bHigh))
        {
            return default;
        }

        ulong low, high;
        switch (operation)
        {
            case BinaryOperation.Add when aHigh < ~bHigh:
                (low, high) = (a + b, aHigh + bHigh + (a + b < a ? 1UL : 0UL));
                break;
            case BinaryOperation.Subtract when aHigh > bHigh || (aHigh == bHigh && a >= b):
                (low, high) = (a - b, aHigh - bHigh - (a < b ? 1UL : 0UL));
                break;
            case BinaryOperation.Multiply when (aHigh | bHigh) == 0:
                (low, high) = (a * b, Magnitudes.HighProduct(a, b));
                break;
            case BinaryOperation.Modulo when bHigh == 0 && b != 0:
                (low, high) = (Remainder(aHigh, a, b), 0);
                break;
            case BinaryOperation.Modulo when bHigh == 1 && b == 0:
                (low, high) = (a, 0);
                break;
            case BinaryOperation.FloorDivide when (aHigh | bHigh) == 0 && b != 0:
                (low, high) = (a / b, 0);
                break;
            case BinaryOperation.LeftShift when (aHigh | bHigh) == 0 && b < 64:
                (low, high) = (a << (int)b, a >> 1 >> (63 - (int)b));
                break;
            case BinaryOperation.RightShift when bHigh == 0 && b < 64:
                (low, high) = ((a >> (int)b) | (aHigh << 1 << (63 - (int)b)), aHigh >> (int)b);
                break;
            case BinaryOperation.BitAnd:
                (low, high) = (a & b, aHigh & bHigh);
                break;
            case BinaryOperation.BitOr:
                (low, high) = (a | b, aHigh | bHigh);
                break;
            case BinaryOperation.BitXor:
                (low, high) = (a ^ b, aHigh ^ bHigh);
                break;
            default:
                return default;
        }

        return (high | (low >> 63)) == 0 ? (Value)(long)low : new PyBigInt(low, high);
    }

    /// <summary>The remainder of a number of two words.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Remainder(ulong high, ulong low, ulong divisor) =>
#pragma warning disable SYSLIB5004 // The instruction is still marked experimental, though it is many times faster than UInt128.
        X86Base.X64.IsSupported
            ? X86Base.X64.DivRem(low, high < divisor ? high : high % divisor, divisor).Remainder
#pragma warning restore SYSLIB5004
            : (ulong)(new UInt128(high, low) % divisor);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool TryRead(Value number, out ulong low, out ulong high)
    {
        if (number.Reference is PyBigInt big)
        {
            return big.TryReadTwoWords(out low, out high);
        }

        (low, high) = ((ulong)number.Bits, 0);
        return number.HoldsInt && number.Bits >= 0;
    }
}
