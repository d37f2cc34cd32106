using System.Numerics;
using System.Runtime.CompilerServices;

namespace Py2Cs.Runtime;

/// <summary>
/// Complex arithmetic by the rules of C's Annex G: a real operand has no imaginary part at all, and a result that should be
/// infinite or zero does not decay to NaN. <see cref="Complex"/> serves only to hold the parts.
/// </summary>
internal static class ComplexMath
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryOperand(Value value, out Complex number)
    {
        if (value.Reference is PyComplex complex)
        {
            number = complex.Number;
            return true;
        }

        var isReal = FloatMath.TryOperand(value, out var real);
        number = real;
        return isReal;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static Value Apply(Value left, Value right, BinaryOperation operation)
    {
        if (!TryOperand(left, out var x) || !TryOperand(right, out var y))
        {
            return Value.NotImplemented;
        }

        var (a, b, c, d) = (x.Real, x.Imaginary, y.Real, y.Imaginary);
        var (isLeftReal, isRightReal) = (left.Reference is not PyComplex, right.Reference is not PyComplex);
        return new PyComplex(operation switch
        {
            BinaryOperation.Add => new(a + c, isLeftReal ? d : isRightReal ? b : b + d),
            BinaryOperation.Subtract => new(a - c, isLeftReal ? -d : isRightReal ? b : b - d),
            BinaryOperation.Multiply => isLeftReal ? new(a * c, a * d) : isRightReal ? new(a * c, b * c) : Multiply(x, y),
            BinaryOperation.Power => Power(x, y),
            _ when c == 0 && d == 0 => throw IntMath.DivisionByZero(),
            _ => isLeftReal ? DivideReal(a, y) : isRightReal ? new(a / c, b / c) : Divide(x, y),
        });
    }

    public static double Magnitude(Complex number)
    {
        var magnitude = PlatformMath.Length(number);
        return double.IsInfinity(magnitude) && Complex.IsFinite(number)
            ? throw Error.OverflowError("absolute value too large")
            : magnitude;
    }

    public static Complex Power(Complex number, Complex exponent)
    {
        if (number == Complex.Zero && (exponent.Imaginary != 0 || exponent.Real < 0))
        {
            throw ZeroPower();
        }

        var result = exponent.Imaginary == 0 && double.IsInteger(exponent.Real) && Math.Abs(exponent.Real) <= 100
            ? WholePower(number, (int)exponent.Real)
            : PolarPower(number, exponent);
        return Complex.IsInfinity(result) ? throw Error.OverflowError("complex exponentiation") : result;
    }

    /// <summary>Smith's method, for a divisor that is not zero.</summary>
    public static Complex Divide(Complex x, Complex y)
    {
        var (a, b, c, d) = (x.Real, x.Imaginary, y.Real, y.Imaginary);
        var (isFlat, ratio, scale) = Reduce(y);
        Complex result = isFlat
            ? new((a + (b * ratio)) / scale, (b - (a * ratio)) / scale)
            : new(((a * ratio) + b) / scale, ((b * ratio) - a) / scale);
        return !IsLost(result) ? result
            : Complex.IsInfinity(x) && Complex.IsFinite(y) ? Scaled(double.PositiveInfinity, Direction(a), Direction(b), c, -d)
            : Complex.IsInfinity(y) && Complex.IsFinite(x) ? Scaled(0, a, b, Direction(c), -Direction(d))
            : result;
    }

    private static Complex DivideReal(double a, Complex y)
    {
        var (isFlat, ratio, scale) = Reduce(y);
        Complex result = isFlat ? new(a / scale, -a * ratio / scale) : new(a * ratio / scale, -a / scale);
        return IsLost(result) && double.IsFinite(a) && Complex.IsInfinity(y)
            ? new(0 * (a * Direction(y.Real)), 0 * (-a * Direction(y.Imaginary)))
            : result;
    }

    private static (bool IsFlat, double Ratio, double Scale) Reduce(Complex divisor)
    {
        var (c, d) = (divisor.Real, divisor.Imaginary);
        return Math.Abs(c) >= Math.Abs(d) ? (true, d / c, c + (d * (d / c))) : (false, c / d, (c * (c / d)) + d);
    }

    private static Complex Multiply(Complex x, Complex y)
    {
        var (a, b, c, d) = (x.Real, x.Imaginary, y.Real, y.Imaginary);
        var result = new Complex((a * c) - (b * d), (a * d) + (b * c));
        if (!IsLost(result) || !(Complex.IsInfinity(x) || Complex.IsInfinity(y)
            || double.IsInfinity(a * c) || double.IsInfinity(b * d) || double.IsInfinity(a * d) || double.IsInfinity(b * c)))
        {
            return result;
        }

        return Scaled(double.PositiveInfinity, Tamed(a, x), Tamed(b, x), Tamed(c, y), Tamed(d, y));

        static double Tamed(double part, Complex whole) =>
            Complex.IsInfinity(whole) || double.IsNaN(part) ? Direction(part) : part;
    }

    private static Complex Scaled(double factor, double a, double b, double c, double d) =>
        new(factor * ((a * c) - (b * d)), factor * ((a * d) + (b * c)));

    private static double Direction(double part) => Math.CopySign(double.IsInfinity(part) ? 1 : 0, part);

    private static bool IsLost(Complex number) => double.IsNaN(number.Real) && double.IsNaN(number.Imaginary);

    private static Complex WholePower(Complex number, int exponent)
    {
        var result = Complex.One;
        for (var remaining = Math.Abs(exponent); remaining > 0; remaining >>= 1, number = Multiply(number, number))
        {
            result = (remaining & 1) == 0 ? result : Multiply(result, number);
        }

        return exponent >= 0 ? result : result == Complex.Zero ? throw ZeroPower() : Divide(Complex.One, result);
    }

    private static Complex PolarPower(Complex number, Complex exponent)
    {
        if (number == Complex.Zero)
        {
            return Complex.Zero;
        }

        var (radius, angle) = (PlatformMath.Length(number), Math.Atan2(number.Imaginary, number.Real));
        var (length, phase) = (Math.Pow(radius, exponent.Real), angle * exponent.Real);
        if (exponent.Imaginary != 0)
        {
            length *= Math.Exp(-angle * exponent.Imaginary);
            phase += exponent.Imaginary * Math.Log(radius);
        }

        // CPython takes the domain error of the cosine for this one.
        return double.IsInfinity(phase) ? throw ZeroPower() : new(length * Math.Cos(phase), length * Math.Sin(phase));
    }

    private static PythonException ZeroPower() => Error.ZeroDivisionError("zero to a negative or complex power");
}
