using System.Numerics;
using static Py2Cs.Library.DecimalNumber;

namespace Py2Cs.Library;

/// <summary>The operations that find an exact result, or enough of one, and round it once.</summary>
internal static class DecimalArithmetic
{
    public static DecimalNumber Plus(this Calculation work, DecimalNumber a) =>
        a.IsNaN ? work.Propagate(a) : work.Fit(a.IsZero && work.Rounding != Rounding.Floor ? a.Magnitude : a);

    public static DecimalNumber Minus(this Calculation work, DecimalNumber a) => work.Plus(a.IsNaN ? a : a.Negated);

    public static DecimalNumber Absolute(this Calculation work, DecimalNumber a) => work.Plus(a.IsNaN ? a : a.Magnitude);

    public static DecimalNumber Add(this Calculation work, DecimalNumber a, DecimalNumber b)
    {
        if (!a.IsFinite || !b.IsFinite)
        {
            return a.IsNaN || b.IsNaN ? work.Propagate(a, b)
                : a.Kind == b.Kind && a.IsNegative != b.IsNegative ? work.Invalid()
                : a.IsInfinite ? a : b;
        }

        (a, b) = a.Exponent < b.Exponent ? (b, a) : (a, b);
        if (a.Exponent - b.Exponent > work.Precision && !a.IsZero)
        {
            // Anything far below the last digit that is kept rounds the same way, so a nearer number stands in for it.
            var negligible = Math.Min(a.Exponent, a.Adjusted - work.Precision) - 3;
            b = b.Adjusted < negligible ? new(b.IsNegative, b.Coefficient.Sign, negligible) : b;
        }

        var sum = a.IsNegative == b.IsNegative ? a.ScaledTo(b.Exponent) + b.Coefficient : a.ScaledTo(b.Exponent) - b.Coefficient;
        var isNegative = sum.IsZero && a.IsNegative != b.IsNegative
            ? work.Rounding == Rounding.Floor
            : a.IsNegative != sum.Sign < 0;
        return work.Fit(new(isNegative, BigInteger.Abs(sum), b.Exponent));
    }

    public static DecimalNumber Subtract(this Calculation work, DecimalNumber a, DecimalNumber b) =>
        work.Add(a, b.IsNaN ? b : b.Negated);

    public static DecimalNumber Multiply(this Calculation work, DecimalNumber a, DecimalNumber b) =>
        work.Fit(work.Product(a, b));

    public static DecimalNumber MultiplyAdd(this Calculation work, DecimalNumber a, DecimalNumber b, DecimalNumber c) =>
        a.IsSignaling || b.IsSignaling || (a.IsInfinite && b.IsZero) || (a.IsZero && b.IsInfinite)
            ? work.Product(a, b)
            : work.Add(work.Product(a, b), c);

    public static DecimalNumber Divide(this Calculation work, DecimalNumber a, DecimalNumber b)
    {
        var isNegative = a.IsNegative != b.IsNegative;
        if (!a.IsFinite || !b.IsFinite || b.IsZero)
        {
            return a.IsNaN || b.IsNaN ? work.Propagate(a, b)
                : a.IsInfinite ? (b.IsInfinite ? work.Invalid() : Infinity(isNegative))
                : b.IsInfinite ? work.Signal(Conditions.Clamped, new(isNegative, 0, work.TinyExponent))
                : a.IsZero ? work.Invalid(Conditions.DivisionUndefined)
                : work.Signal(Conditions.DivisionByZero, Infinity(isNegative));
        }

        var ideal = a.Exponent - b.Exponent;
        if (BigInteger.DivRem(a.Coefficient, b.Coefficient) is (var whole, { IsZero: true }))
        {
            return work.Fit(new(isNegative, whole, ideal));
        }

        // A quotient that ends soon, as of an amount by 100, is found without long numbers.
        var (small, divisor) = (long.CreateSaturating(a.Coefficient), long.CreateSaturating(b.Coefficient));
        for (var places = 1; small < long.MaxValue / 10 && divisor < long.MaxValue && places <= 4; places++)
        {
            if ((small *= 10) % divisor == 0)
            {
                return work.Fit(new(isNegative, small / divisor, ideal - places));
            }
        }

        // One that ends at all does so within four places for each digit of the divisor.
        var needed = Math.Max(0, work.Precision + b.Digits - a.Digits + 1);
        for (var shift = work.Precision > 100 ? Math.Min(needed, 4L * b.Digits) : needed; ; shift = needed)
        {
            var (quotient, remainder) = BigInteger.DivRem(a.Coefficient * PowerOfTen(shift), b.Coefficient);
            if (remainder.IsZero)
            {
                return work.Fit(new DecimalNumber(isNegative, quotient, ideal - shift).Stripped(ideal));
            }

            if (shift == needed)
            {
                return work.Fit(JustAbove(isNegative, quotient, ideal - shift));
            }
        }
    }

    /// <summary>Stands for any number between a coefficient, longer than the precision, and the next one.</summary>
    public static DecimalNumber JustAbove(bool isNegative, BigInteger coefficient, long exponent) =>
        new(isNegative, (coefficient * 10) + 1, exponent - 1);

    public static DecimalNumber DivideToInteger(this Calculation work, DecimalNumber a, DecimalNumber b) =>
        b.IsInfinite && a.IsFinite ? new(a.IsNegative != b.IsNegative, 0, 0)
        : !a.IsFinite || !b.IsFinite || b.IsZero ? work.Divide(a, b)
        : work.Fit(work.Split(a, b).Quotient);

    public static DecimalNumber Remainder(this Calculation work, DecimalNumber a, DecimalNumber b) =>
        a.IsNaN || b.IsNaN ? work.Propagate(a, b)
        : a.IsInfinite ? work.Invalid()
        : b.IsZero ? work.Invalid(a.IsZero ? Conditions.DivisionUndefined : Conditions.InvalidOperation)
        : work.Fit(b.IsInfinite ? a : work.Split(a, b).Remainder);

    public static DecimalNumber NearestRemainder(this Calculation work, DecimalNumber a, DecimalNumber b)
    {
        if (!a.IsFinite || !b.IsFinite || b.IsZero)
        {
            return work.Remainder(a, b);
        }

        var (quotient, rest) = work.Split(a, b);
        var order = rest.IsNaN ? -1 : Compare(new(false, rest.Coefficient * 2, rest.Exponent), b.Magnitude);
        return order < 0 || (order == 0 && quotient.Coefficient.IsEven) ? work.Fit(rest)
            : CountDigits(quotient.Coefficient + 1) > work.Precision ? work.Invalid(Conditions.DivisionImpossible)
            : work.Add(rest, b with { IsNegative = !a.IsNegative });
    }

    public static DecimalNumber Quantize(this Calculation work, DecimalNumber a, DecimalNumber b)
    {
        if (!a.IsFinite || !b.IsFinite)
        {
            return a.IsNaN || b.IsNaN ? work.Propagate(a, b) : a.Kind == b.Kind ? a : work.Invalid();
        }

        if (b.Exponent > work.MaximumExponent || b.Exponent < work.TinyExponent
            || (!a.IsZero && a.Adjusted - b.Exponent >= work.Precision))
        {
            return work.Invalid();
        }

        var result = a.Rescaled(b.Exponent, work.Rounding, out var isInexact);
        return result.Digits > work.Precision || result.Adjusted > work.MaximumExponent
            ? work.Invalid()
            : work.Signal(Loss(a, b.Exponent, isInexact), work.Fit(result));
    }

    public static DecimalNumber ToIntegral(this Calculation work, DecimalNumber a) =>
        a.IsNaN ? work.Propagate(a) : a.Exponent >= 0 ? a : a.Rescaled(0, work.Rounding, out _);

    public static DecimalNumber ToIntegralExactly(this Calculation work, DecimalNumber a) =>
        work.Signal(a.IsFinite ? Loss(a, 0, !a.IsInteger) : 0, work.ToIntegral(a));

    public static DecimalNumber Normalize(this Calculation work, DecimalNumber a) =>
        a.IsNaN ? work.Propagate(a)
        : work.Fit(a) is var fitted && fitted.IsInfinite ? fitted
        : fitted.IsZero ? fitted with { Exponent = 0 }
        : fitted.Stripped(work.TopExponent);

    public static DecimalNumber Order(this Calculation work, DecimalNumber a, DecimalNumber b) =>
        a.IsNaN || b.IsNaN ? work.Propagate(a, b) : Of(Compare(a, b));

    public static DecimalNumber OrderOrSignal(this Calculation work, DecimalNumber a, DecimalNumber b) =>
        work.Signal(a.IsNaN || b.IsNaN ? Conditions.InvalidOperation : 0, work.Order(a, b));

    public static DecimalNumber TotalOrder(this Calculation work, DecimalNumber a, DecimalNumber b) => Of(CompareTotal(a, b));

    public static DecimalNumber TotalMagnitudeOrder(this Calculation work, DecimalNumber a, DecimalNumber b) =>
        Of(CompareTotal(a.Magnitude, b.Magnitude));

    public static DecimalNumber CopySign(this Calculation work, DecimalNumber a, DecimalNumber b) =>
        a with { IsNegative = b.IsNegative };

    public static DecimalNumber Maximum(this Calculation work, DecimalNumber a, DecimalNumber b) => work.Choose(a, b, 1, false);

    public static DecimalNumber Minimum(this Calculation work, DecimalNumber a, DecimalNumber b) => work.Choose(a, b, -1, false);

    public static DecimalNumber Farthest(this Calculation work, DecimalNumber a, DecimalNumber b) => work.Choose(a, b, 1, true);

    public static DecimalNumber Nearest(this Calculation work, DecimalNumber a, DecimalNumber b) => work.Choose(a, b, -1, true);

    public static DecimalNumber NextAbove(this Calculation work, DecimalNumber a) => work.Step(a, isDown: false);

    public static DecimalNumber NextBelow(this Calculation work, DecimalNumber a) => work.Step(a, isDown: true);

    public static DecimalNumber NextToward(this Calculation work, DecimalNumber a, DecimalNumber b)
    {
        if (a.IsNaN || b.IsNaN || Compare(a, b) == 0)
        {
            return a.IsNaN || b.IsNaN ? work.Propagate(a, b) : work.CopySign(a, b);
        }

        const Conditions Lost = Conditions.Inexact | Conditions.Rounded;
        var next = work.Step(a, Compare(a, b) > 0);
        return work.Signal(
            next.IsInfinite ? Lost | Conditions.Overflow
            : next.Adjusted >= work.MinimumExponent ? 0
            : Lost | Conditions.Underflow | Conditions.Subnormal | (next.IsZero ? Conditions.Clamped : 0),
            next);
    }

    public static string Classify(this Calculation work, DecimalNumber a) => a.IsNaN
        ? (a.IsSignaling ? "sNaN" : "NaN")
        : (a.IsNegative ? "-" : "+")
            + (a.IsInfinite ? "Infinity" : a.IsZero ? "Zero" : a.Adjusted < work.MinimumExponent ? "Subnormal" : "Normal");

    private static Conditions Loss(DecimalNumber a, long exponent, bool isInexact) =>
        a.IsZero || exponent <= a.Exponent ? 0 : Conditions.Rounded | (isInexact ? Conditions.Inexact : 0);

    private static DecimalNumber Product(this Calculation work, DecimalNumber a, DecimalNumber b) =>
        a.IsFinite && b.IsFinite ? new(a.IsNegative != b.IsNegative, a.Coefficient * b.Coefficient, a.Exponent + b.Exponent)
        : a.IsNaN || b.IsNaN ? work.Propagate(a, b)
        : a.IsZero || b.IsZero ? work.Invalid()
        : Infinity(a.IsNegative != b.IsNegative);

    private static (DecimalNumber Quotient, DecimalNumber Remainder) Split(
        this Calculation work, DecimalNumber a, DecimalNumber b)
    {
        var (isNegative, common) = (a.IsNegative != b.IsNegative, Math.Min(a.Exponent, b.Exponent));
        if (a.IsZero || a.Adjusted < b.Adjusted)
        {
            return (new(isNegative, 0, 0), new(a.IsNegative, a.ScaledTo(common), common));
        }

        return a.Adjusted - b.Adjusted <= work.Precision
            && BigInteger.DivRem(a.ScaledTo(common), b.ScaledTo(common)) is var (quotient, remainder)
            && CountDigits(quotient) <= work.Precision
            ? (new(isNegative, quotient, 0), new(a.IsNegative, remainder, common))
            : (work.Invalid(Conditions.DivisionImpossible), NaN);
    }

    private static DecimalNumber Choose(this Calculation work, DecimalNumber a, DecimalNumber b, int side, bool byMagnitude)
    {
        if (a.IsNaN || b.IsNaN)
        {
            return a.IsSignaling || b.IsSignaling || a.IsNaN == b.IsNaN ? work.Propagate(a, b) : work.Fit(a.IsNaN ? b : a);
        }

        var order = byMagnitude && Compare(a.Magnitude, b.Magnitude) is not 0 and var sizes ? sizes : CompareTotal(a, b);
        return work.Fit(order == side ? a : b);
    }

    private static DecimalNumber Step(this Calculation work, DecimalNumber a, bool isDown)
    {
        if (!a.IsFinite)
        {
            return a.IsNaN ? work.Propagate(a) : a.IsNegative == isDown ? a : work.Largest(a.IsNegative);
        }

        work.Rounding = isDown ? Rounding.Floor : Rounding.Ceiling;
        var next = work.Fit(a);
        next = (work.Met & Conditions.Inexact) != 0 ? next : work.Add(a, new(isDown, 1, work.TinyExponent - 1));
        work.Met = Conditions.None;
        return next;
    }
}
