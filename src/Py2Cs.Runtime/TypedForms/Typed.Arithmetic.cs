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
    public static long Add(long a, long b, ref bool fits)
    {
        Require((a + b < a) == (b < 0), ref fits);
        return a + b;
    }

    [MethodImpl(AggressiveInlining)]
    public static long Subtract(long a, long b, ref bool fits)
    {
        Require((a - b > a) == (b < 0), ref fits);
        return a - b;
    }

    [MethodImpl(AggressiveInlining)]
    public static long Multiply(long a, long b, ref bool fits)
    {
        while (a == (int)a && b == (int)b)
        {
            if (Usual)
            {
                return a * b;
            }
        }

        fits &= Math.Abs((double)a * b) < SafeMagnitude;
        return a * b;
    }

    [MethodImpl(AggressiveInlining)]
    public static long FloorDivide(long a, long b, ref bool fits)
    {
        while (a >= 0 && b > 0)
        {
            if (Usual)
            {
                return (long)((ulong)a / (ulong)b);
            }
        }

        fits &= b > 0;
        return b > 0 ? ~(long)((ulong)~a / (ulong)b) : 0;
    }

    [MethodImpl(AggressiveInlining)]
    public static long Modulo(long a, long b, ref bool fits)
    {
        while (a >= 0 && b > 0)
        {
            if (Usual)
            {
                return (long)((ulong)a % (ulong)b);
            }
        }

        fits &= b > 0;
        return b > 0 ? b + ~(long)((ulong)~a % (ulong)b) : 0;
    }

    [MethodImpl(AggressiveInlining)]
    public static long LeftShift(long a, long b, ref bool fits)
    {
        Require((ulong)b < 64 && a << (int)b >> (int)b == a, ref fits);
        return a << (int)b;
    }

    [MethodImpl(AggressiveInlining)]
    public static long RightShift(long a, long b, ref bool fits)
    {
        Require((ulong)b < 64, ref fits);
        return a >> (int)b;
    }

    [MethodImpl(AggressiveInlining)]
    public static long Square(long a, ref bool fits) => Multiply(a, a, ref fits);

    [MethodImpl(AggressiveInlining)]
    public static long Absolute(long a, ref bool fits)
    {
        Require(a != long.MinValue, ref fits);
        return (a ^ (a >> 63)) - (a >> 63);
    }

    [MethodImpl(AggressiveInlining)]
    public static double Divide(double a, double b, ref bool fits)
    {
        Require(b != 0, ref fits);
        return a / b;
    }

    [MethodImpl(AggressiveInlining)]
    public static double Modulo(double a, double b, ref bool fits)
    {
        Require(a > 0 && b > 0, ref fits);
        return a % b;
    }

    [MethodImpl(AggressiveInlining)]
    public static double Power(double a, double b, ref bool fits) =>
        Finite(Math.Pow(Finite(a, ref fits), Finite(b, ref fits)), ref fits);

    /// <summary>Where a function of <c>math</c> would raise, .NET's gives an infinity or a NaN.</summary>
    [MethodImpl(AggressiveInlining)]
    public static double Finite(double number, ref bool fits)
    {
        Require(Math.Abs(number) <= double.MaxValue, ref fits);
        return number;
    }

    [MethodImpl(AggressiveInlining)]
    public static long Truncate(double number, ref bool fits)
    {
        Require(Math.Abs(number) < SafeMagnitude, ref fits);
        return double.ConvertToIntegerNative<long>(number);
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

    [MethodImpl(AggressiveInlining)]
    private static bool IsExactAsFloat(long number) => (ulong)(number + (1L << 53)) <= 1L << 54;
}
