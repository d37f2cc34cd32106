using System.Numerics;

namespace Py2Cs.Library;

/// <summary>cmath, on the C library's complex functions, which have the same branch cuts and special values.</summary>
[BuiltinModule("cmath")]
internal static partial class ComplexMathModule
{
    private static void Initialize(MemberTable table)
    {
        (table["pi"], table["e"], table["tau"]) = (Math.PI, Math.E, Math.Tau);
        (table["inf"], table["nan"]) = (double.PositiveInfinity, FloatMath.NaN);
        (table["infj"], table["nanj"]) = (new PyComplex(new(0, double.PositiveInfinity)), new PyComplex(new(0, FloatMath.NaN)));
    }

    [Function("sqrt")]
    private static PyComplex Sqrt(Value z) => new(Apply("csqrt", z));

    [Function("exp")]
    private static PyComplex Exp(Value z) => new(Apply("cexp", z));

    [Function("sin")]
    private static PyComplex Sin(Value z) => new(Rotated("csinh", z));

    [Function("cos")]
    private static PyComplex Cos(Value z) => new(Apply("ccosh", TimesI(z)));

    [Function("tan")]
    private static PyComplex Tan(Value z) => new(Rotated("ctanh", z));

    [Function("sinh")]
    private static PyComplex Sinh(Value z) => new(Apply("csinh", z));

    [Function("cosh")]
    private static PyComplex Cosh(Value z) => new(Apply("ccosh", z));

    [Function("tanh")]
    private static PyComplex Tanh(Value z) => new(Apply("ctanh", z));

    [Function("asin")]
    private static PyComplex Asin(Value z) => new(Rotated("casinh", z));

    [Function("acos")]
    private static PyComplex Acos(Value z) => new(Apply("cacos", z));

    [Function("atan")]
    private static PyComplex Atan(Value z) => new(Rotated("catanh", z, hasPoles: true));

    [Function("asinh")]
    private static PyComplex Asinh(Value z) => new(Apply("casinh", z));

    [Function("acosh")]
    private static PyComplex Acosh(Value z) => new(Apply("cacosh", z));

    [Function("atanh")]
    private static PyComplex Atanh(Value z) => new(Apply("catanh", z, hasPoles: true));

    [Function("log")]
    private static PyComplex Log(Value z, Value radix = default)
    {
        // Given a base, CPython reports only that one's pole.
        var logarithm = radix.IsMissing ? Apply("clog", z, hasPoles: true) : PlatformMath.Call("clog", PyComplex.From(z));
        return new(radix.IsMissing ? logarithm
            : Apply("clog", radix, hasPoles: true) is var unit && unit != Complex.Zero ? ComplexMath.Divide(logarithm, unit)
            : throw MathModule.DomainError());
    }

    [Function("log10")]
    private static PyComplex Log10(Value z)
    {
        var logarithm = Apply("clog", z, hasPoles: true);
        return new(new(logarithm.Real / Math.Log(10), logarithm.Imaginary / Math.Log(10)));
    }

    [Function("phase")]
    private static double Phase(Value z) => PyComplex.From(z).Phase;

    [Function("polar")]
    private static PyTuple Polar(Value z)
    {
        var number = PyComplex.From(z);
        var radius = PlatformMath.Length(number);
        return double.IsInfinity(radius) && Complex.IsFinite(number)
            ? throw MathModule.RangeError()
            : PyTuple.Of(radius, number.Phase);
    }

    [Function("rect")]
    private static PyComplex Rectangular(double radius, double angle) => new((radius, angle) switch
    {
        (not (0 or double.NaN), double.PositiveInfinity or double.NegativeInfinity) => throw MathModule.DomainError(),
        (double.NaN, 0) => new(radius, 0),
        (_, 0) => new(radius, Math.CopySign(1, radius) * angle),
        (0, _) when !double.IsFinite(angle) => Complex.Zero,
        (_, double.NaN) when double.IsInfinity(radius) => new(double.PositiveInfinity, angle),
        _ => new(radius * Math.Cos(angle), radius * Math.Sin(angle)),
    });

    [Function("isfinite")]
    private static bool IsFinite(Value z) => Complex.IsFinite(PyComplex.From(z));

    [Function("isinf")]
    private static bool IsInfinite(Value z) => Complex.IsInfinity(PyComplex.From(z));

    [Function("isnan")]
    private static bool IsNaN(Value z) => HasNaN(PyComplex.From(z));

    [Function("isclose", "a, b, *, rel_tol, abs_tol")]
    private static bool IsClose(Value first, Value second, double relative = 1e-9, double absolute = 0)
    {
        var (a, b) = (PyComplex.From(first), PyComplex.From(second));
        var gap = relative < 0 || absolute < 0 ? throw Error.ValueError("tolerances must be non-negative") : PlatformMath.Length(a - b);
        return a == b || (Complex.IsFinite(a) && Complex.IsFinite(b)
            && (gap <= relative * Math.Max(PlatformMath.Length(a), PlatformMath.Length(b)) || gap <= absolute));
    }

    private static bool HasNaN(Complex number) => double.IsNaN(number.Real) || double.IsNaN(number.Imaginary);

    private static PyComplex TimesI(Value z)
    {
        var number = PyComplex.From(z);
        return new(new(-number.Imaginary, number.Real));
    }

    /// <summary>A circular function, by way of its hyperbolic one.</summary>
    private static Complex Rotated(string function, Value z, bool hasPoles = false)
    {
        var result = Apply(function, TimesI(z), hasPoles);
        return new(result.Imaginary, double.IsNaN(result.Real) ? result.Real : -result.Real);
    }

    /// <summary>Where C leaves the sign of a zero or an infinity to each library, Python makes it positive.</summary>
    private static Complex WithSettledSigns(string function, Complex z, Complex result)
    {
        var (lacksReal, lacksAngle) = (double.IsNaN(z.Real), !double.IsFinite(z.Imaginary));
        var (isRealOpen, isImaginaryOpen) = function switch
        {
            "cexp" => (lacksAngle, lacksAngle),
            "csinh" => (lacksAngle, false),
            "ccosh" => (lacksAngle, lacksAngle || lacksReal),
            "ctanh" => (false, lacksAngle),
            "casinh" or "catanh" => (lacksReal, false),
            "cacos" => (false, double.IsNaN(z.Imaginary)),
            _ => (false, false),
        };
        return new(
            isRealOpen ? Math.Abs(result.Real) : result.Real, isImaginaryOpen ? Math.Abs(result.Imaginary) : result.Imaginary);
    }

    /// <summary>An infinity out of a finite number is a pole where the function has any, and an overflow elsewhere.</summary>
    private static Complex Apply(string function, Value z, bool hasPoles = false)
    {
        var number = PyComplex.From(z);
        var result = WithSettledSigns(function, number, PlatformMath.Call(function, number));
        return HasNaN(result) && !HasNaN(number) ? throw MathModule.DomainError()
            : Complex.IsInfinity(result) && Complex.IsFinite(number)
                ? throw (hasPoles ? MathModule.DomainError() : MathModule.RangeError())
            : result;
    }
}
