namespace Py2Cs.Library;

/// <summary>The math module's powers, logarithms and trigonometry.</summary>
[BuiltinModule("math")]
internal static partial class MathModule
{
    private const string Finite = "a finite input";
    private const string UnitRange = "a number in range from -1 up to 1";
    private const string NotAPole = "a noninteger or positive integer";

    public static PythonException DomainError() => Error.ValueError("math domain error");

    public static PythonException RangeError() => Error.OverflowError("math range error");

    private static void Initialize(MemberTable table)
    {
        table["pi"] = Math.PI;
        table["e"] = Math.E;
        table["tau"] = Math.Tau;
        table["inf"] = double.PositiveInfinity;
        table["nan"] = FloatMath.NaN;
    }

    [Function("sqrt")]
    private static Outcome SquareRoot(double x) => x < 0 ? Outside("a nonnegative input", x) : Math.Sqrt(x);

    [Function("cbrt")]
    private static double CubeRoot(double x) => Math.Cbrt(x);

    [Function("exp")]
    private static double Exp(double x) => Bounded(x, Math.Exp(x));

    [Function("exp2")]
    private static double Exp2(double x) => Bounded(x, PlatformMath.Exp2(x));

    [Function("expm1")]
    private static double ExpMinusOne(double x) => Bounded(x, PlatformMath.ExpMinusOne(x));

    [Function("pow")]
    private static double Power(double x, double y) =>
        Math.Pow(x, y) is var result && (double.IsFinite(result) || !double.IsFinite(x) || !double.IsFinite(y))
            ? result
            : throw (double.IsNaN(result) || x == 0 ? DomainError() : RangeError());

    [Function("log")]
    private static double Log(Value x, Value radix = default)
    {
        var logarithm = Logarithm(x, Math.Log);
        return radix.IsMissing ? logarithm
            : Logarithm(radix, Math.Log) is not 0 and var unit ? logarithm / unit
            : throw IntMath.DivisionByZero();
    }

    [Function("log2")]
    private static double Log2(Value x) => Logarithm(x, Math.Log2);

    [Function("log10")]
    private static double Log10(Value x) => Logarithm(x, Math.Log10);

    [Function("log1p")]
    private static double LogOnePlus(double x) => x <= -1 ? throw Outside("argument value > -1", x) : PlatformMath.LogOnePlus(x);

    [Function("sin")]
    private static double Sin(double x) => double.IsInfinity(x) ? throw Outside(Finite, x) : Math.Sin(x);

    [Function("cos")]
    private static double Cos(double x) => double.IsInfinity(x) ? throw Outside(Finite, x) : Math.Cos(x);

    [Function("tan")]
    private static double Tan(double x) => double.IsInfinity(x) ? throw Outside(Finite, x) : Math.Tan(x);

    [Function("asin")]
    private static double Asin(double x) => Math.Abs(x) > 1 ? throw Outside(UnitRange, x) : Math.Asin(x);

    [Function("acos")]
    private static double Acos(double x) => Math.Abs(x) > 1 ? throw Outside(UnitRange, x) : Math.Acos(x);

    [Function("atan")]
    private static double Atan(double x) => Math.Atan(x);

    [Function("atan2")]
    private static double Atan2(double y, double x) => Math.Atan2(y, x);

    [Function("sinh")]
    private static double Sinh(double x) => Bounded(x, Math.Sinh(x));

    [Function("cosh")]
    private static double Cosh(double x) => Bounded(x, Math.Cosh(x));

    [Function("tanh")]
    private static double Tanh(double x) => Math.Tanh(x);

    [Function("asinh")]
    private static double Asinh(double x) => Math.Asinh(x);

    [Function("acosh")]
    private static double Acosh(double x) => x < 1 ? throw Outside("argument value not less than 1", x) : Math.Acosh(x);

    [Function("atanh")]
    private static double Atanh(double x) => Math.Abs(x) >= 1 ? throw Outside("a number between -1 and 1", x) : Math.Atanh(x);

    [Function("degrees")]
    private static double Degrees(double x) => x * (180 / Math.PI);

    [Function("radians")]
    private static double Radians(double x) => x * (Math.PI / 180);

    [Function("erf")]
    private static double Erf(double x) => PlatformMath.Erf(x);

    [Function("erfc")]
    private static double Erfc(double x) => PlatformMath.Erfc(x);

    [Function("gamma")]
    private static double Gamma(double x) =>
        x <= 0 && x == Math.Floor(x) ? throw Outside(NotAPole, x) : Bounded(x, PlatformMath.Gamma(x));

    [Function("lgamma")]
    private static double LogGamma(double x) =>
        x <= 0 && double.IsInteger(x) ? throw Outside(NotAPole, x) : Bounded(x, PlatformMath.LogGamma(x));

    private static PythonException Outside(string domain, double x) =>
        Error.ValueError($"expected {domain}, got {FloatText.Repr(x)}");

    private static double Bounded(double x, double result) =>
        double.IsInfinity(result) && double.IsFinite(x) ? throw RangeError() : result;

    private static double Logarithm(Value x, Func<double, double> logarithm)
    {
        if (Conversions.AsInt(x) is not { IsMissing: false } integer)
        {
            return Conversions.ToDouble(x) is var number && number <= 0
                ? throw Outside("a positive input", number)
                : logarithm(number);
        }

        var big = IntMath.Sign(integer) > 0 ? IntMath.Big(integer) : throw Error.ValueError("expected a positive input");
        var nearest = integer.IsSmallInt ? integer.Bits : FloatMath.Compose(big, 0);
        if (double.IsFinite(nearest))
        {
            return logarithm(nearest);
        }

        var exponent = big.GetBitLength();
        var fraction = FloatMath.Compose(big, -exponent);
        return fraction == 1 ? logarithm(0.5) + (logarithm(2) * (exponent + 1)) : logarithm(fraction) + (logarithm(2) * exponent);
    }
}
