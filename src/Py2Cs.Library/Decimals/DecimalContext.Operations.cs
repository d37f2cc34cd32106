using static Py2Cs.Library.PyDecimal;

namespace Py2Cs.Library;

// The operations of the specification, as methods.
internal sealed partial class DecimalContext
{
    [Method("power", "a, b, modulo")]
    public PyDecimal Power(Value a, Value b, Value modulus = default)
    {
        var work = Begin();
        var (x, y) = (Operand(a), Operand(b));
        return Finish(work, modulus.IsMissingOrNone ? work.Power(x, y) : work.PowerModulo(x, y, Operand(modulus)));
    }

    [Method("fma")]
    public PyDecimal MultiplyAdd(Value a, Value b, Value c)
    {
        var work = Begin();
        return Finish(work, work.MultiplyAdd(Operand(a), Operand(b), Operand(c)));
    }

    [Method("divmod")]
    public PyTuple DivMod(Value a, Value b)
    {
        var (work, x, y) = (Begin(), Operand(a), Operand(b));
        return PyTuple.Of(new PyDecimal(work.DivideToInteger(x, y)), Finish(work, work.Remainder(x, y)));
    }

    [Method("same_quantum")]
    public bool HaveSameQuantum(Value a, Value b)
    {
        var (x, y) = (Operand(a), Operand(b));
        return (x.IsNaN && y.IsNaN) || (x.Kind == y.Kind && x.Exponent == y.Exponent);
    }

    [Method("number_class")]
    public string Classify(Value a) => Begin().Classify(Operand(a));

    [Method("is_normal")]
    public bool IsNormal(Value a) => Classify(a) is "+Normal" or "-Normal";

    [Method("is_subnormal")]
    public bool IsSubnormal(Value a) => Classify(a) is "+Subnormal" or "-Subnormal";

    [Method("is_qnan")]
    private bool IsQuietNaN(Value a) => Operand(a).Kind == DecimalKind.QuietNaN;

    [Method("is_canonical")]
    private bool IsCanonical(Value a) => Canonical(a).Reference is PyDecimal;

    [Method("canonical")]
    private Value Canonical(Value a) => a.Reference is PyDecimal ? a : throw Error.TypeError("argument must be a Decimal");

    [Method("radix")]
    private PyDecimal Radix() => new(DecimalNumber.Of(10));

    [Method("copy_decimal")]
    private PyDecimal CopyDecimal(Value a) => a.Reference as PyDecimal ?? new(Operand(a));

    [Method("copy_abs")]
    private PyDecimal Magnitude(Value a) => new(Operand(a).Magnitude);

    [Method("copy_negate")]
    private PyDecimal Negated(Value a) => new(Operand(a).Negated);

    [Method("to_sci_string")]
    private string ToScientific(Value a) => DecimalText.Write(Operand(a), UsesCapitals);

    [Method("to_eng_string")]
    private string ToEngineering(Value a) => DecimalText.Write(Operand(a), UsesCapitals, isEngineering: true);

    [Method("to_integral")]
    [Method("to_integral_value")]
    private PyDecimal ToIntegral(Value a) => Apply(a, DecimalArithmetic.ToIntegral);

    [Method("create_decimal")]
    private PyDecimal Create(Value source = default)
    {
        var work = Begin();
        var number = Read(source.Or(0), this, work, isLenient: false);
        return Finish(work, number.IsNaN && !number.Coefficient.IsZero && number.Digits > work.PayloadDigits
            ? work.Invalid(Conditions.ConversionSyntax)
            : work.Fit(number));
    }

    [Method("create_decimal_from_float")]
    private PyDecimal CreateFromFloat(Value source) => Create(new PyDecimal(ReadFloat(source)));

    [Method("exp")]
    private PyDecimal Exponential(Value a) => Apply(a, DecimalFunctions.Exponential);

    [Method("ln")]
    private PyDecimal NaturalLogarithm(Value a) => Apply(a, DecimalFunctions.NaturalLogarithm);

    [Method("log10")]
    private PyDecimal CommonLogarithm(Value a) => Apply(a, DecimalFunctions.CommonLogarithm);

    [Method("sqrt")]
    private PyDecimal SquareRoot(Value a) => Apply(a, DecimalFunctions.SquareRoot);

    [Method("next_minus")]
    private PyDecimal NextBelow(Value a) => Apply(a, DecimalArithmetic.NextBelow);

    [Method("next_plus")]
    private PyDecimal NextAbove(Value a) => Apply(a, DecimalArithmetic.NextAbove);

    [Method("normalize")]
    private PyDecimal Normalize(Value a) => Apply(a, DecimalArithmetic.Normalize);

    [Method("logb")]
    private PyDecimal Exponent(Value a) => Apply(a, DecimalDigits.Exponent);

    [Method("logical_invert")]
    private PyDecimal Invert(Value a) => Apply(a, DecimalDigits.Invert);

    [Method("abs")]
    private PyDecimal Absolute(Value a) => Apply(a, DecimalArithmetic.Absolute);

    [Method("minus")]
    private PyDecimal Minus(Value a) => Apply(a, DecimalArithmetic.Minus);

    [Method("plus")]
    private PyDecimal Plus(Value a) => Apply(a, DecimalArithmetic.Plus);

    [Method("to_integral_exact")]
    private PyDecimal ToIntegralExactly(Value a) => Apply(a, DecimalArithmetic.ToIntegralExactly);

    [Method("compare")]
    private PyDecimal Order(Value a, Value b) => Apply(a, b, DecimalArithmetic.Order);

    [Method("compare_signal")]
    private PyDecimal OrderOrSignal(Value a, Value b) => Apply(a, b, DecimalArithmetic.OrderOrSignal);

    [Method("compare_total")]
    private PyDecimal TotalOrder(Value a, Value b) => Apply(a, b, DecimalArithmetic.TotalOrder);

    [Method("compare_total_mag")]
    private PyDecimal TotalMagnitudeOrder(Value a, Value b) => Apply(a, b, DecimalArithmetic.TotalMagnitudeOrder);

    [Method("copy_sign")]
    private PyDecimal CopySign(Value a, Value b) => Apply(a, b, DecimalArithmetic.CopySign);

    [Method("max")]
    private PyDecimal Maximum(Value a, Value b) => Apply(a, b, DecimalArithmetic.Maximum);

    [Method("max_mag")]
    private PyDecimal Farthest(Value a, Value b) => Apply(a, b, DecimalArithmetic.Farthest);

    [Method("min")]
    private PyDecimal Minimum(Value a, Value b) => Apply(a, b, DecimalArithmetic.Minimum);

    [Method("min_mag")]
    private PyDecimal Nearest(Value a, Value b) => Apply(a, b, DecimalArithmetic.Nearest);

    [Method("next_toward")]
    private PyDecimal NextToward(Value a, Value b) => Apply(a, b, DecimalArithmetic.NextToward);

    [Method("remainder_near")]
    private PyDecimal NearestRemainder(Value a, Value b) => Apply(a, b, DecimalArithmetic.NearestRemainder);

    [Method("logical_and")]
    private PyDecimal And(Value a, Value b) => Apply(a, b, DecimalDigits.And);

    [Method("logical_or")]
    private PyDecimal Or(Value a, Value b) => Apply(a, b, DecimalDigits.Or);

    [Method("logical_xor")]
    private PyDecimal Xor(Value a, Value b) => Apply(a, b, DecimalDigits.Xor);

    [Method("rotate")]
    private PyDecimal Rotate(Value a, Value b) => Apply(a, b, DecimalDigits.Rotate);

    [Method("scaleb")]
    private PyDecimal Scale(Value a, Value b) => Apply(a, b, DecimalDigits.Scale);

    [Method("shift")]
    private PyDecimal Shift(Value a, Value b) => Apply(a, b, DecimalDigits.Shift);

    [Method("add")]
    private PyDecimal Add(Value a, Value b) => Apply(a, b, DecimalArithmetic.Add);

    [Method("subtract")]
    private PyDecimal Subtract(Value a, Value b) => Apply(a, b, DecimalArithmetic.Subtract);

    [Method("multiply")]
    private PyDecimal Multiply(Value a, Value b) => Apply(a, b, DecimalArithmetic.Multiply);

    [Method("divide")]
    private PyDecimal Divide(Value a, Value b) => Apply(a, b, DecimalArithmetic.Divide);

    [Method("divide_int")]
    private PyDecimal DivideToInteger(Value a, Value b) => Apply(a, b, DecimalArithmetic.DivideToInteger);

    [Method("remainder")]
    private PyDecimal Remainder(Value a, Value b) => Apply(a, b, DecimalArithmetic.Remainder);

    [Method("quantize")]
    private PyDecimal Quantize(Value a, Value b) => Apply(a, b, DecimalArithmetic.Quantize);

    [Method("is_finite")]
    private bool IsFinite(Value a) => Operand(a).IsFinite;

    [Method("is_infinite")]
    private bool IsInfinite(Value a) => Operand(a).IsInfinite;

    [Method("is_nan")]
    private bool IsNaN(Value a) => Operand(a).IsNaN;

    [Method("is_snan")]
    private bool IsSignaling(Value a) => Operand(a).IsSignaling;

    [Method("is_signed")]
    private bool IsNegative(Value a) => Operand(a).IsNegative;

    [Method("is_zero")]
    private bool IsZero(Value a) => Operand(a).IsZero;
}
