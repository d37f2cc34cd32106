using System.Numerics;

namespace Py2Cs.Runtime;

/// <summary>Arithmetic on plain ints of any size.</summary>
internal static class IntMath
{
    /// <summary>A little less than the most that a <see cref="BigInteger"/> holds.</summary>
    public const long MostBits = int.MaxValue - 1024;

    // From this size on, one operation may take longer than a host will wait for a script to stop.
    private const long BitsOfSlowOperation = 1 << 18;

    public static BigInteger Big(Value number) => number.Reference is PyBigInt big ? big.Value : number.Bits;

    public static int Sign(Value number) =>
        number.Reference is not PyBigInt big ? Math.Sign(number.Bits) : big.IsNegative ? -1 : 1;

    /// <summary>The bits of the magnitude.</summary>
    public static long BitLength(BigInteger number) => BigInteger.Abs(number).GetBitLength();

    /// <summary>Takes numbers that are not negative.</summary>
    public static long CommonDivisor(long a, long b)
    {
        while (b != 0)
        {
            (a, b) = (b, a % b);
        }

        return a;
    }

    public static PythonException DivisionByZero() => Error.ZeroDivisionError("division by zero");

    /// <summary>Applies an operator, or gives NotImplemented unless both operands are ints.</summary>
    public static Value Apply(Value left, Value right, BinaryOperation operation)
    {
        var (a, b) = (Conversions.AsInt(left), Conversions.AsInt(right));
        if (a.IsMissing || b.IsMissing)
        {
            return Value.NotImplemented;
        }

        if (a.IsSmallInt && b.IsSmallInt && OnSmall(a.Bits, b.Bits, operation) is { IsMissing: false } quick)
        {
            return quick;
        }

        if (WordArithmetic.Try(a, b, operation) is { IsMissing: false } common)
        {
            return common;
        }

        var (x, y) = (Big(a), Big(b));
        return operation switch
        {
            BinaryOperation.Add => x + y,
            BinaryOperation.Subtract => x - y,
            BinaryOperation.Multiply => Compute(x.GetBitLength() + y.GetBitLength(), x, y, BigInteger.Multiply),
            BinaryOperation.Divide => Divide(x, y),
            BinaryOperation.FloorDivide => DivMod(x, y).Quotient,
            BinaryOperation.Modulo => Modulo(x, y),
            BinaryOperation.DivMod when DivMod(x, y) is var (quotient, remainder) => PyTuple.Of(quotient, remainder),
            BinaryOperation.Power => y.Sign < 0 ? FloatMath.Power(ToDouble(x), ToDouble(y)) : IntPowers.Power(a, b),
            BinaryOperation.LeftShift => ShiftLeft(x, y),
            BinaryOperation.RightShift => y.Sign < 0 ? throw NegativeShift() : x >> (int)BigInteger.Min(y, int.MaxValue),
            BinaryOperation.BitAnd => x & y,
            BinaryOperation.BitOr => x | y,
            BinaryOperation.BitXor => x ^ y,
            _ => Value.NotImplemented,
        };
    }

    public static (BigInteger Quotient, BigInteger Remainder) DivMod(BigInteger a, BigInteger b)
    {
        var (quotient, remainder) = b.IsZero ? throw DivisionByZero() : Compute(a.GetBitLength(), a, b, Divided);
        return remainder.Sign * b.Sign < 0 ? (quotient - 1, remainder + b) : (quotient, remainder);
    }

    public static BigInteger Modulo(BigInteger a, BigInteger b)
    {
        var remainder = b.IsZero ? throw DivisionByZero() : Compute(a.GetBitLength(), a, b, BigInteger.Remainder);
        return remainder.Sign * b.Sign < 0 ? remainder + b : remainder;
    }

    /// <summary>Divides by a positive number, and rounds a tie to even.</summary>
    public static BigInteger DivideToNearest(BigInteger a, BigInteger b)
    {
        var (quotient, remainder) = DivMod(a, b);
        var order = (remainder << 1).CompareTo(b);
        return order > 0 || (order == 0 && !quotient.IsEven) ? quotient + 1 : quotient;
    }

    /// <summary>The nearest float. .NET's own conversion truncates.</summary>
    public static double ToDouble(BigInteger number) =>
        FloatMath.Compose(BigInteger.Abs(number), 0) is var magnitude && double.IsFinite(magnitude)
            ? (number.Sign < 0 ? -magnitude : magnitude)
            : throw Error.OverflowError("int too large to convert to float");

    /// <summary>The float nearest to the exact quotient.</summary>
    public static double Divide(BigInteger a, BigInteger b)
    {
        var (dividend, divisor) = b.IsZero ? throw DivisionByZero() : (BigInteger.Abs(a), BigInteger.Abs(b));
        var shift = (int)Math.Clamp(64 + divisor.GetBitLength() - dividend.GetBitLength(), -2000, 2000);
        var (quotient, remainder) =
            shift >= 0 ? BigInteger.DivRem(dividend << shift, divisor) : BigInteger.DivRem(dividend, divisor << -shift);

        // The lowest bit is far below the rounding position, and only has to break a false tie.
        var magnitude = FloatMath.Compose(remainder.IsZero ? quotient : quotient | 1, -shift);
        return double.IsInfinity(magnitude) ? throw Error.OverflowError("integer division result too large for a float")
            : a.Sign < 0 != b.Sign < 0 ? -magnitude
            : magnitude;
    }

    private static Value OnSmall(long a, long b, BinaryOperation operation)
    {
        switch (operation)
        {
            case BinaryOperation.BitAnd:
                return a & b;
            case BinaryOperation.BitOr:
                return a | b;
            case BinaryOperation.BitXor:
                return a ^ b;
            case BinaryOperation.RightShift when b >= 0:
                return a >> (int)Math.Min(b, 63);
            case BinaryOperation.Power when b is >= 0 and < 64 && a != long.MinValue
                && (64 - long.LeadingZeroCount(Math.Abs(a))) * b < 64:
                var power = 1L;
                for (; b > 0; b >>= 1, a *= a)
                {
                    power *= (b & 1) == 0 ? 1 : a;
                }

                return power;
            case BinaryOperation.FloorDivide or BinaryOperation.Modulo or BinaryOperation.DivMod when b is not (0 or -1):
                var (quotient, remainder) = Math.DivRem(a, b);
                if (remainder != 0 && (remainder ^ b) < 0)
                {
                    (quotient, remainder) = (quotient - 1, remainder + b);
                }

                return operation == BinaryOperation.DivMod ? PyTuple.Of(quotient, remainder)
                    : (Value)(operation == BinaryOperation.Modulo ? remainder : quotient);
            default:
                return InlineArithmetic.OnSmallNumbers(a, b, operation);
        }
    }

    private static BigInteger ShiftLeft(BigInteger number, BigInteger count) =>
        count.Sign < 0 ? throw NegativeShift()
        : number.IsZero ? number
        : count > long.MaxValue ? throw Error.OverflowError("too many digits in integer")
        : Compute(Saturated(count + number.GetBitLength()), number, count, static (a, b) => a << (int)b);

    private static long Saturated(BigInteger bits) => (long)BigInteger.Min(bits, long.MaxValue);

    private static (BigInteger, BigInteger) Divided(BigInteger a, BigInteger b) => BigInteger.DivRem(a, b);

    /// <summary>Does an operation whose result may have some number of bits, if it is allowed so many.</summary>
    private static T Compute<T>(long bits, BigInteger a, BigInteger b, Func<BigInteger, BigInteger, T> operation)
    {
        Sizes.Checked(bits / 8, sizeof(byte), MostBits / 8);
        return bits < BitsOfSlowOperation ? operation(a, b) : Slowly(a, b, operation);
    }

    private static T Slowly<T>(BigInteger a, BigInteger b, Func<BigInteger, BigInteger, T> operation) =>
        Supervision.Abandonable(() => operation(a, b));

    private static PythonException NegativeShift() => Error.ValueError("negative shift count");
}
