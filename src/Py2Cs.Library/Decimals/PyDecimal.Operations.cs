using static Py2Cs.Library.DecimalContext;

namespace Py2Cs.Library;

// The operators, and the methods that a context also has.
internal sealed partial class PyDecimal
{
    private static Value Operate(Value a, Value b, BinaryCalculation operation) =>
        IsOperand(a) && IsOperand(b) ? Current.Apply(a, b, operation) : Value.NotImplemented;

    private static Value Raise(Value a, Value b, Value modulus) =>
        IsOperand(a) && IsOperand(b) && (modulus.IsMissingOrNone || IsOperand(modulus))
            ? Current.Power(a, b, modulus)
            : Value.NotImplemented;

    [Method("__pow__")]
    private Value Power(Value other, Value modulus = default) => Raise(this, other, modulus);

    [Method("__rpow__")]
    private Value ReflectedPower(Value other, Value modulus = default) => Raise(other, this, modulus);

    [Method("__divmod__")]
    private Value DivMod(Value other) => IsOperand(other) ? Current.DivMod(this, other) : Value.NotImplemented;

    [Method("__rdivmod__")]
    private Value ReflectedDivMod(Value other) => IsOperand(other) ? Current.DivMod(other, this) : Value.NotImplemented;

    [Method("quantize", "exp, rounding, context")]
    private PyDecimal Quantize(Value exponent, Value rounding = default, Value context = default)
    {
        var owner = From(context);
        var work = owner.Begin(rounding);
        return owner.Finish(work, work.Quantize(Number, Operand(exponent)));
    }

    [Method("to_integral", "rounding, context")]
    [Method("to_integral_value", "rounding, context")]
    private PyDecimal ToIntegral(Value rounding = default, Value context = default) =>
        From(context).Apply(this, DecimalArithmetic.ToIntegral, rounding);

    [Method("to_integral_exact", "rounding, context")]
    private PyDecimal ToIntegralExactly(Value rounding = default, Value context = default) =>
        From(context).Apply(this, DecimalArithmetic.ToIntegralExactly, rounding);

    [Method("fma", "other, third, context")]
    private PyDecimal MultiplyAdd(Value other, Value third, Value context = default) =>
        From(context).MultiplyAdd(this, other, third);

    [Method("same_quantum", "other, context")]
    private bool HasSameQuantum(Value other, Value context = default) => From(context).HaveSameQuantum(this, other);

    [Method("number_class", "context")]
    private string Classify(Value context = default) => From(context).Classify(this);

    [Method("is_normal", "context")]
    private bool IsNormal(Value context = default) => From(context).IsNormal(this);

    [Method("is_subnormal", "context")]
    private bool IsSubnormal(Value context = default) => From(context).IsSubnormal(this);

    [Method("is_qnan")]
    private bool IsQuietNaN() => Number.Kind == DecimalKind.QuietNaN;

    [Method("is_canonical")]
    private bool IsCanonical() => true;

    [Method("radix")]
    private PyDecimal Radix() => new(DecimalNumber.Of(10));

    [Method("copy_abs")]
    private PyDecimal Magnitude() => new(Number.Magnitude);

    [Method("copy_negate")]
    private PyDecimal Negated() => new(Number.Negated);

    [Method("exp", "context")]
    private PyDecimal Exponential(Value context = default) => From(context).Apply(this, DecimalFunctions.Exponential);

    [Method("ln", "context")]
    private PyDecimal NaturalLogarithm(Value context = default) => From(context).Apply(this, DecimalFunctions.NaturalLogarithm);

    [Method("log10", "context")]
    private PyDecimal CommonLogarithm(Value context = default) => From(context).Apply(this, DecimalFunctions.CommonLogarithm);

    [Method("sqrt", "context")]
    private PyDecimal SquareRoot(Value context = default) => From(context).Apply(this, DecimalFunctions.SquareRoot);

    [Method("next_minus", "context")]
    private PyDecimal NextBelow(Value context = default) => From(context).Apply(this, DecimalArithmetic.NextBelow);

    [Method("next_plus", "context")]
    private PyDecimal NextAbove(Value context = default) => From(context).Apply(this, DecimalArithmetic.NextAbove);

    [Method("normalize", "context")]
    private PyDecimal Normalize(Value context = default) => From(context).Apply(this, DecimalArithmetic.Normalize);

    [Method("logb", "context")]
    private PyDecimal Exponent(Value context = default) => From(context).Apply(this, DecimalDigits.Exponent);

    [Method("logical_invert", "context")]
    private PyDecimal Invert(Value context = default) => From(context).Apply(this, DecimalDigits.Invert);

    [Method("compare", "other, context")]
    private PyDecimal Order(Value other, Value context = default) => From(context).Apply(this, other, DecimalArithmetic.Order);

    [Method("compare_signal", "other, context")]
    private PyDecimal OrderOrSignal(Value other, Value context = default) =>
        From(context).Apply(this, other, DecimalArithmetic.OrderOrSignal);

    [Method("compare_total", "other, context")]
    private PyDecimal TotalOrder(Value other, Value context = default) =>
        From(context).Apply(this, other, DecimalArithmetic.TotalOrder);

    [Method("compare_total_mag", "other, context")]
    private PyDecimal TotalMagnitudeOrder(Value other, Value context = default) =>
        From(context).Apply(this, other, DecimalArithmetic.TotalMagnitudeOrder);

    [Method("copy_sign", "other, context")]
    private PyDecimal CopySign(Value other, Value context = default) =>
        From(context).Apply(this, other, DecimalArithmetic.CopySign);

    [Method("max", "other, context")]
    private PyDecimal Maximum(Value other, Value context = default) =>
        From(context).Apply(this, other, DecimalArithmetic.Maximum);

    [Method("max_mag", "other, context")]
    private PyDecimal Farthest(Value other, Value context = default) =>
        From(context).Apply(this, other, DecimalArithmetic.Farthest);

    [Method("min", "other, context")]
    private PyDecimal Minimum(Value other, Value context = default) =>
        From(context).Apply(this, other, DecimalArithmetic.Minimum);

    [Method("min_mag", "other, context")]
    private PyDecimal Nearest(Value other, Value context = default) =>
        From(context).Apply(this, other, DecimalArithmetic.Nearest);

    [Method("next_toward", "other, context")]
    private PyDecimal NextToward(Value other, Value context = default) =>
        From(context).Apply(this, other, DecimalArithmetic.NextToward);

    [Method("remainder_near", "other, context")]
    private PyDecimal NearestRemainder(Value other, Value context = default) =>
        From(context).Apply(this, other, DecimalArithmetic.NearestRemainder);

    [Method("logical_and", "other, context")]
    private PyDecimal And(Value other, Value context = default) => From(context).Apply(this, other, DecimalDigits.And);

    [Method("logical_or", "other, context")]
    private PyDecimal Or(Value other, Value context = default) => From(context).Apply(this, other, DecimalDigits.Or);

    [Method("logical_xor", "other, context")]
    private PyDecimal Xor(Value other, Value context = default) => From(context).Apply(this, other, DecimalDigits.Xor);

    [Method("rotate", "other, context")]
    private PyDecimal Rotate(Value other, Value context = default) => From(context).Apply(this, other, DecimalDigits.Rotate);

    [Method("scaleb", "other, context")]
    private PyDecimal Scale(Value other, Value context = default) => From(context).Apply(this, other, DecimalDigits.Scale);

    [Method("shift", "other, context")]
    private PyDecimal Shift(Value other, Value context = default) => From(context).Apply(this, other, DecimalDigits.Shift);

    [Method("__neg__")]
    private PyDecimal Minus() => Current.Apply(this, DecimalArithmetic.Minus);

    [Method("__pos__")]
    private PyDecimal Plus() => Current.Apply(this, DecimalArithmetic.Plus);

    [Method("__abs__")]
    private PyDecimal Absolute() => Current.Apply(this, DecimalArithmetic.Absolute);

    [Method("__add__")]
    private Value Add(Value other) => Operate(this, other, DecimalArithmetic.Add);

    [Method("__radd__")]
    private Value ReflectedAdd(Value other) => Operate(other, this, DecimalArithmetic.Add);

    [Method("__sub__")]
    private Value Subtract(Value other) => Operate(this, other, DecimalArithmetic.Subtract);

    [Method("__rsub__")]
    private Value ReflectedSubtract(Value other) => Operate(other, this, DecimalArithmetic.Subtract);

    [Method("__mul__")]
    private Value Multiply(Value other) => Operate(this, other, DecimalArithmetic.Multiply);

    [Method("__rmul__")]
    private Value ReflectedMultiply(Value other) => Operate(other, this, DecimalArithmetic.Multiply);

    [Method("__truediv__")]
    private Value Divide(Value other) => Operate(this, other, DecimalArithmetic.Divide);

    [Method("__rtruediv__")]
    private Value ReflectedDivide(Value other) => Operate(other, this, DecimalArithmetic.Divide);

    [Method("__floordiv__")]
    private Value DivideToInteger(Value other) => Operate(this, other, DecimalArithmetic.DivideToInteger);

    [Method("__rfloordiv__")]
    private Value ReflectedDivideToInteger(Value other) => Operate(other, this, DecimalArithmetic.DivideToInteger);

    [Method("__mod__")]
    private Value Remainder(Value other) => Operate(this, other, DecimalArithmetic.Remainder);

    [Method("__rmod__")]
    private Value ReflectedRemainder(Value other) => Operate(other, this, DecimalArithmetic.Remainder);

    [Method("is_finite")]
    private bool IsFinite() => Number.IsFinite;

    [Method("is_infinite")]
    private bool IsInfinite() => Number.IsInfinite;

    [Method("is_nan")]
    private bool IsNaN() => Number.IsNaN;

    [Method("is_snan")]
    private bool IsSignaling() => Number.IsSignaling;

    [Method("is_signed")]
    private bool IsNegative() => Number.IsNegative;

    [Method("is_zero")]
    private bool IsZero() => Number.IsZero;
}
