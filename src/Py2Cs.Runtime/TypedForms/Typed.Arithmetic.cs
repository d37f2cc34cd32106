using System.Numerics;
using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;
using static Py2Cs.Runtime.FastPath;

namespace Py2Cs.Runtime;

// The operations on numbers for which C#'s own operator is not always Python's.
public abstract partial class Typed
{
    /// <summary>A little under 2**63, so that the error of a float cannot hide an overflow.</summary>
    private const double SafeMagnitude = 9.2e18;

    [MethodImpl(AggressiveInlining)]
    public static bool Add(long a, long b, out long sum) => ((a ^ (sum = a + b)) & (b ^ sum)) >= 0;

    [MethodImpl(AggressiveInlining)]
    public static bool Subtract(long a, long b, out long difference) => ((a ^ b) & (a ^ (difference = a - b))) >= 0;

    // These take an amount that is not negative.
    [MethodImpl(AggressiveInlining)]
    public static bool Increase(long a, long amount, out long sum) => (sum = a + amount) >= a;

    [MethodImpl(AggressiveInlining)]
    public static bool Decrease(long a, long amount, out long difference) => (difference = a - amount) <= a;

    [MethodImpl(AggressiveInlining)]
    public static bool Negate(long a, out long negative)
    {
        negative = -a;
        return a != long.MinValue;
    }

    [MethodImpl(AggressiveInlining)]
    public static bool Multiply(long a, long b, out long product)
    {
        product = a * b;
        while (a == (int)a && b == (int)b)
        {
            if (Usual)
            {
                return true;
            }
        }

        return Math.Abs((double)a * b) < SafeMagnitude;
    }

    [MethodImpl(AggressiveInlining)]
    public static bool FloorDivide(long a, long b, out long quotient)
    {
        while (a >= 0 && b > 0)
        {
            if (Usual)
            {
                quotient = (long)((ulong)a / (ulong)b);
                return true;
            }
        }

        quotient = b > 0 ? ~(long)((ulong)~a / (ulong)b) : 0;
        return b > 0;
    }

    [MethodImpl(AggressiveInlining)]
    public static bool Modulo(long a, long b, out long remainder)
    {
        while (a >= 0 && b > 0)
        {
            if (Usual)
            {
                remainder = (long)((ulong)a % (ulong)b);
                return true;
            }
        }

        remainder = b > 0 ? b + ~(long)((ulong)~a % (ulong)b) : 0;
        return b > 0;
    }

    /// <summary><c>(a * b + c) % modulus</c>, where the product may take 128 bits.</summary>
    [MethodImpl(AggressiveInlining)]
    public static bool ProductModulo(long a, long b, long c, long modulus, out long remainder)
    {
        while (Multiply(a, b, out var product) && Add(product, c, out var sum))
        {
            if (Usual)
            {
                return Modulo(sum, modulus, out remainder);
            }
        }

        return (remainder = WideProductModulo(a, b, c, modulus)) >= 0;
    }

    [MethodImpl(AggressiveInlining)]
    public static bool LeftShift(long a, long b, out long shifted) => (shifted = a << (int)b) >> (int)b == a && (ulong)b < 64;

    [MethodImpl(AggressiveInlining)]
    public static bool RightShift(long a, long b, out long shifted)
    {
        shifted = a >> (int)b;
        return (ulong)b < 64;
    }

    [MethodImpl(AggressiveInlining)]
    public static bool Square(long a, out long square) => Multiply(a, a, out square);

    [MethodImpl(AggressiveInlining)]
    public static bool Absolute(long a, out long size) => (size = (a ^ (a >> 63)) - (a >> 63)) >= 0;

    // These take only numbers that are not negative.
    [MethodImpl(AggressiveInlining)]
    public static bool BitLength(long a, out long length)
    {
        length = 64 - BitOperations.LeadingZeroCount((ulong)a);
        return a >= 0;
    }

    [MethodImpl(AggressiveInlining)]
    public static bool BitCount(long a, out long count)
    {
        count = BitOperations.PopCount((ulong)a);
        return a >= 0;
    }

    [MethodImpl(AggressiveInlining)]
    public static bool CommonDivisor(long a, long b, out long divisor) =>
        (divisor = (a | b) < 0 ? -1 : IntMath.CommonDivisor(a, b)) >= 0;

    /// <summary>Below 2**52, no rounding can take a root up to the next integer.</summary>
    [MethodImpl(AggressiveInlining)]
    public static bool SquareRoot(long a, out long root)
    {
        root = double.ConvertToIntegerNative<long>(Math.Sqrt(a));
        return (ulong)a < 1L << 52;
    }

    public static double Norm(params ReadOnlySpan<double> parts) => FloatNorm.Of(parts);

    [MethodImpl(AggressiveInlining)]
    public static bool Divide(double a, double b, out double quotient)
    {
        quotient = a / b;
        return b != 0;
    }

    [MethodImpl(AggressiveInlining)]
    public static bool Modulo(double a, double b, out double remainder)
    {
        remainder = a % b;
        return a > 0 && b > 0;
    }

    [MethodImpl(AggressiveInlining)]
    public static bool Power(double a, double b, out double power) =>
        Finite(FloatPower.Of(a, b), out power) && Finite(a, out _) && Finite(b, out _);

    /// <summary>Where a function of <c>math</c> would raise, .NET's gives an infinity or a NaN.</summary>
    [MethodImpl(AggressiveInlining)]
    public static bool Finite(double number, out double same) => Math.Abs(same = number) <= double.MaxValue;

    [MethodImpl(AggressiveInlining)]
    public static bool Truncate(double number, out long integer)
    {
        integer = double.ConvertToIntegerNative<long>(number);
        return Math.Abs(number) < SafeMagnitude;
    }

    // These keep the first of two equal numbers, and treat a NaN as Python does.
    [MethodImpl(AggressiveInlining)]
    public static double Least(double a, double b) => b < a ? b : a;

    [MethodImpl(AggressiveInlining)]
    public static double Greatest(double a, double b) => b > a ? b : a;

    // The JIT would branch, and which of two numbers is less is often hard to predict.
    [MethodImpl(AggressiveInlining)]
    public static long Least(long a, long b) => a ^ ((a ^ b) & -(long)(b < a ? 1 : 0));

    [MethodImpl(AggressiveInlining)]
    public static long Greatest(long a, long b) => a ^ ((a ^ b) & -(long)(b > a ? 1 : 0));

    /// <summary>Negative unless the modulus is positive.</summary>
    [MethodImpl(NoInlining)]
    private static long WideProductModulo(long a, long b, long c, long modulus)
    {
        var sum = Math.BigMul(a, b) + c;
        var size = (UInt128)(sum < 0 ? ~sum : sum);
        var rest = modulus > 0 ? (long)DoubleWords.Remainder((ulong)(size >> 64), (ulong)size, (ulong)modulus) : -1;
        return sum < 0 && modulus > 0 ? modulus + ~rest : rest;
    }
}
