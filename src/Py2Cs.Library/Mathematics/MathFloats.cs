namespace Py2Cs.Library;

/// <summary>The math module's functions that round, classify and take apart floats.</summary>
[BuiltinModule("math")]
internal static partial class MathFloats
{
    [Function("floor")]
    private static Value Floor(Value x) => x.IsFloat ? FloatMath.Truncate(Math.Floor(x.Double))
        : x.Type.Find("__floor__")?.Call(x) ?? FloatMath.Truncate(Math.Floor(Conversions.ToDouble(x)));

    [Function("ceil")]
    private static Value Ceiling(Value x) => x.IsFloat ? FloatMath.Truncate(Math.Ceiling(x.Double))
        : x.Type.Find("__ceil__")?.Call(x) ?? FloatMath.Truncate(Math.Ceiling(Conversions.ToDouble(x)));

    [Function("trunc")]
    private static Value Truncate(Value x) =>
        x.Type.Find("__trunc__")?.Call(x) ?? throw Error.TypeError($"type {x.TypeName} doesn't define __trunc__ method");

    [Function("fabs")]
    private static double Absolute(double x) => Math.Abs(x);

    [Function("copysign")]
    private static double CopySign(double x, double y) => Math.CopySign(x, y);

    [Function("isfinite")]
    private static bool IsFinite(double x) => double.IsFinite(x);

    [Function("isinf")]
    private static bool IsInfinite(double x) => double.IsInfinity(x);

    [Function("isnan")]
    private static bool IsNaN(double x) => double.IsNaN(x);

    [Function("isclose", "a, b, *, rel_tol, abs_tol")]
    private static bool IsClose(double a, double b, double relative = 1e-9, double absolute = 0)
    {
        var gap = relative < 0 || absolute < 0 ? throw Error.ValueError("tolerances must be non-negative") : Math.Abs(a - b);
        return a == b || (double.IsFinite(a) && double.IsFinite(b)
            && (gap <= relative * Math.Max(Math.Abs(a), Math.Abs(b)) || gap <= absolute));
    }

    [Function("fmod")]
    private static double Modulo(double x, double y) => Defined(x % y, x, y);

    [Function("remainder")]
    private static double Remainder(double x, double y)
    {
        if (!double.IsFinite(x) || !double.IsFinite(y) || y == 0)
        {
            return Defined(x % y, x, y);
        }

        // .NET's IEEERemainder settles a tie by an inexact division. Reducing by twice the divisor shows the parity exactly.
        var (size, unit) = (Math.Abs(x), Math.Abs(y));
        var below = size % unit;
        var above = unit - below;
        var nearest = below < above || (below == above && size % (2 * unit) < unit) ? below : -above;
        return double.IsNegative(x) ? -nearest : nearest;
    }

    [Function("fma")]
    private static double MultiplyAdd(double x, double y, double z) => Math.FusedMultiplyAdd(x, y, z) switch
    {
        double.NaN when !double.IsNaN(x) && !double.IsNaN(y) && !double.IsNaN(z) =>
            throw Error.ValueError("invalid operation in fma"),
        double.PositiveInfinity or double.NegativeInfinity when double.IsFinite(x) && double.IsFinite(y) && double.IsFinite(z) =>
            throw Error.OverflowError("overflow in fma"),
        var result => result,
    };

    [Function("modf")]
    private static PyTuple SplitFraction(double x) =>
        PyTuple.Of(Math.CopySign(double.IsInfinity(x) ? 0 : x - Math.Truncate(x), x), Math.Truncate(x));

    [Function("frexp")]
    private static PyTuple SplitExponent(double x)
    {
        var exponent = x == 0 || !double.IsFinite(x) ? 0 : Math.ILogB(x) + 1;
        return PyTuple.Of(Math.ScaleB(x, -exponent), exponent);
    }

    [Function("ldexp")]
    private static double Scale(double x, Value power)
    {
        if (Conversions.AsInt(power).IsMissing)
        {
            throw Error.TypeError("Expected an int as second argument to ldexp.");
        }

        var result = Math.ScaleB(x, (int)Math.Clamp(PySlice.Saturate(power), -5000, 5000));
        return double.IsInfinity(result) && double.IsFinite(x) ? throw MathModule.RangeError() : result;
    }

    [Function("ulp")]
    private static double UnitInLastPlace(double x)
    {
        x = Math.Abs(x);
        return !double.IsFinite(x) ? x : x == double.MaxValue ? x - Math.BitDecrement(x) : Math.BitIncrement(x) - x;
    }

    [Function("nextafter", "x, y, /, *, steps")]
    private static double NextAfter(double x, double y, Value steps = default)
    {
        var count = steps.IsMissingOrNone ? 1 : Conversions.ToBigInteger(steps);
        if (count.Sign < 0)
        {
            throw Error.ValueError("steps must be a non-negative integer");
        }

        if (count.IsZero || double.IsNaN(x) || double.IsNaN(y))
        {
            return count.IsZero || double.IsNaN(x) ? x : y;
        }

        var distance = Rank(y) - Rank(x);
        if (count >= Int128.Abs(distance))
        {
            return steps.IsMissingOrNone && y == 0 && x != 0 ? Math.CopySign(0, x) : y;
        }

        var rank = Rank(x) + (Int128.Sign(distance) * (Int128)count);
        return Math.CopySign(BitConverter.Int64BitsToDouble((long)Int128.Abs(rank)), rank == 0 ? x : (double)rank);

        static Int128 Rank(double number) => Math.Sign(number) * BitConverter.DoubleToInt64Bits(Math.Abs(number));
    }

    private static double Defined(double result, double x, double y) =>
        double.IsNaN(result) && !double.IsNaN(x) && !double.IsNaN(y) ? throw MathModule.DomainError() : result;
}
