using System.Numerics;
using System.Runtime.CompilerServices;

namespace Py2Cs.Runtime;

/// <summary>Arithmetic on floats, and their exact relation to ints.</summary>
internal static class FloatMath
{
    private const long QuietNaN = 0x7FF8000000000000;

    /// <summary>Marks a payload as a serial number. Both lie in the bits that narrowing to 32 bits drops.</summary>
    private const long SerialMark = 1 << 28;

    private static long serial;

    /// <summary>A NaN with its sign bit clear, which <see cref="double.NaN"/> is not.</summary>
    public static double NaN => BitConverter.Int64BitsToDouble(QuietNaN);

    /// <summary>The bits of a NaN that is not identical to those before it, as a new float object would be in CPython.</summary>
    /// <remarks>A payload of the program's own, which only unpacking bytes can give, is kept instead.</remarks>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static long WithSerial(double notANumber) =>
        BitConverter.DoubleToInt64Bits(WithoutSerial(notANumber)) is var bits && (bits & long.MaxValue) == QuietNaN
            ? bits | SerialMark | (Interlocked.Increment(ref serial) & (SerialMark - 1))
            : bits;

    /// <summary>Takes off the payload that <see cref="WithSerial"/> added, for code that shows a float's bits.</summary>
    public static double WithoutSerial(double number) =>
        (BitConverter.DoubleToInt64Bits(number) & long.MaxValue & -SerialMark) == (QuietNaN | SerialMark)
            ? Math.CopySign(NaN, number)
            : number;

    /// <summary>Takes a float or an int, and nothing that merely converts to one.</summary>
    public static bool TryOperand(Value value, out double number)
    {
        value = value.Unboxed;
        number = value.IsFloat ? value.Double : value.Reference is PyBigInt big ? IntMath.ToDouble(big.Value) : value.Bits;
        return value.IsFloat || value.IsSmallInt || value.IsBool || value.Reference is PyBigInt;
    }

    public static Value Apply(Value left, Value right, BinaryOperation operation)
    {
        if (!TryOperand(left, out var a) || !TryOperand(right, out var b))
        {
            return Value.NotImplemented;
        }

        return operation switch
        {
            BinaryOperation.Add => a + b,
            BinaryOperation.Subtract => a - b,
            BinaryOperation.Multiply => a * b,
            BinaryOperation.Power => Power(a, b),
            _ when b == 0 => throw IntMath.DivisionByZero(),
            BinaryOperation.Divide => a / b,
            BinaryOperation.FloorDivide => FloorDivide(a, b),
            BinaryOperation.Modulo => Modulo(a, b),
            _ => PyTuple.Of(FloorDivide(a, b), Modulo(a, b)),
        };
    }

    public static Value Power(double number, double exponent)
    {
        var areFinite = double.IsFinite(number) && double.IsFinite(exponent);
        if (areFinite && number == 0 && exponent < 0)
        {
            throw Error.ZeroDivisionError("zero to a negative power");
        }

        if (areFinite && number < 0 && !double.IsInteger(exponent))
        {
            return new PyComplex(ComplexMath.Power(number, exponent));
        }

        var result = FloatPower.Of(number, exponent);
        return areFinite && double.IsInfinity(result)
            ? throw Error.New(ExceptionTypes.OverflowError, 34, "Numerical result out of range")
            : result;
    }

    /// <summary><c>int(number)</c>.</summary>
    public static Value Truncate(double number) =>
        Math.Abs(number) < 9e18 ? (Value)(long)number
        : double.IsNaN(number) ? throw Error.ValueError("cannot convert float NaN to integer")
        : double.IsInfinity(number) ? throw Error.OverflowError("cannot convert float infinity to integer")
        : new BigInteger(number);

    /// <summary>Compares a float with a plain int exactly.</summary>
    public static bool Compare(double number, Value integer, CompareOperation operation)
    {
        if (!double.IsFinite(number) || integer is { IsSmallInt: true, Bits: > -(1L << 53) and < 1L << 53 })
        {
            return Comparisons.Holds(number, integer.Bits, operation);
        }

        // An int this large is never within 1 of a float that has a fraction.
        return Comparisons.Holds(new BigInteger(number).CompareTo(IntMath.Big(integer)), operation);
    }

    /// <summary>The magnitude of a finite float, as <c>Mantissa * 2 ** Exponent</c>.</summary>
    public static (long Mantissa, int Exponent) Decompose(double number)
    {
        var bits = BitConverter.DoubleToInt64Bits(number);
        var (fraction, biased) = (bits & ((1L << 52) - 1), (int)(bits >> 52) & 0x7FF);
        return biased == 0 ? (fraction, -1074) : (fraction | (1L << 52), biased - 1075);
    }

    /// <summary>The float nearest to <c>magnitude * 2 ** exponent</c>, or infinity.</summary>
    public static double Compose(BigInteger magnitude, long exponent)
    {
        var length = magnitude.GetBitLength();
        var dropped = Math.Max(0, Math.Max(length - 53, -1074 - exponent));
        if (dropped > length)
        {
            return 0;
        }

        var kept = (long)(magnitude >> (int)dropped);
        if (dropped > 0 && !(magnitude >> (int)(dropped - 1)).IsEven
            && (long.IsOddInteger(kept) || BigInteger.TrailingZeroCount(magnitude) < dropped - 1))
        {
            kept++;
        }

        return Math.ScaleB(kept, (int)Math.Min(exponent + dropped, 2000));
    }

    /// <summary>Rounds the exact value to decimal places, where .NET would round a scaled approximation.</summary>
    public static double Round(double number, long places)
    {
        if (!double.IsFinite(number) || places > 330)
        {
            return number;
        }

        var magnitude = places < -310 ? 0 : FloatDigits.Round(number, (int)places);
        return double.IsInfinity(magnitude)
            ? throw Error.OverflowError("rounded value too large to represent")
            : Math.CopySign(magnitude, number);
    }

    public static long Hash(double number)
    {
        if (!double.IsFinite(number))
        {
            return double.IsNaN(number) ? ObjectType.Hash(number) : Math.Sign(number) * 314159;
        }

        // Modulo 2 ** 61 - 1, multiplying by a power of two rotates the 61 bits.
        var (mantissa, exponent) = Decompose(number);
        var turn = ((exponent % 61) + 61) % 61;
        var hash = ((mantissa << turn) & Hashing.Modulus) | (mantissa >> (61 - turn));
        return Hashing.NotMinusOne(number < 0 ? -hash : hash);
    }

    private static double Modulo(double a, double b)
    {
        var remainder = a % b;
        return remainder == 0 ? Math.CopySign(0, b) : remainder < 0 != b < 0 ? remainder + b : remainder;
    }

    private static double FloorDivide(double a, double b)
    {
        var remainder = a % b;
        var quotient = ((a - remainder) / b) - (remainder != 0 && remainder < 0 != b < 0 ? 1 : 0);
        var floor = Math.Floor(quotient);

        // The quotient is a whole number but for the error of one division.
        return quotient == 0 ? Math.CopySign(0, a / b) : quotient - floor > 0.5 ? floor + 1 : floor;
    }
}
