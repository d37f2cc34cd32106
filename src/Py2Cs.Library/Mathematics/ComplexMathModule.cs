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
    private static PyComplex Sin(Value z) => new(Apply("csin", z));

    [Function("cos")]
    private static PyComplex Cos(Value z) => new(Apply("ccos", z));

    [Function("tan")]
    private static PyComplex Tan(Value z) => new(Apply("ctan", z));

    [Function("sinh")]
    private static PyComplex Sinh(Value z) => new(Apply("csinh", z));

    [Function("cosh")]
    private static PyComplex Cosh(Value z) => new(Apply("ccosh", z));

    [Function("tanh")]
    private static PyComplex Tanh(Value z) => new(Apply("ctanh", z));

    [Function("asin")]
    private static PyComplex Asin(Value z) => new(Apply("casin", z));

    [Function("acos")]
    private static PyComplex Acos(Value z) => new(Apply("cacos", z));

    [Function("atan")]
    private static PyComplex Atan(Value z) => new(Apply("catan", z, hasPoles: true));

    [Function("asinh")]
    private static PyComplex Asinh(Value z) => new(Apply("casinh", z));

    [Function("acosh")]
    private static PyComplex Acosh(Value z) => new(Apply("cacosh", z));

    [Function("atanh")]
    private static PyComplex Atanh(Value z) => new(Apply("catanh", z, hasPoles: true));

    [Function("log")]
    private static PyComplex Log(Value z, Value radix = default)
    {
        var logarithm = Apply("clog", z, hasPoles: true);
        return new(radix.IsMissing ? logarithm
            : PlatformMath.Call("clog", PyComplex.From(radix)) is var unit && unit != Complex.Zero
                ? ComplexMath.Divide(logarithm, unit)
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
        var radius = FloatNorm.Of([number.Real, number.Imaginary]);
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
        var gap = relative < 0 || absolute < 0 ? throw Error.ValueError("tolerances must be non-negative") : Complex.Abs(a - b);
        return a == b || (Complex.IsFinite(a) && Complex.IsFinite(b)
            && (gap <= relative * Math.Max(Complex.Abs(a), Complex.Abs(b)) || gap <= absolute));
    }

    private static bool HasNaN(Complex number) => double.IsNaN(number.Real) || double.IsNaN(number.Imaginary);

    /// <summary>An infinity out of a finite number is a pole where the function has any, and an overflow elsewhere.</summary>
    private static Complex Apply(string function, Value z, bool hasPoles = false)
    {
        var number = PyComplex.From(z);
        var result = PlatformMath.Call(function, number);
        return HasNaN(result) && !HasNaN(number) ? throw MathModule.DomainError()
            : Complex.IsInfinity(result) && Complex.IsFinite(number)
                ? throw (hasPoles ? MathModule.DomainError() : MathModule.RangeError())
            : result;
    }
}
