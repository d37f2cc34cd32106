namespace Py2Cs.Library;

internal enum Rounding { Up, Down, Ceiling, Floor, HalfUp, HalfDown, HalfEven, ZeroFiveUp }

/// <summary>One operation's limits, and the conditions that it has met so far.</summary>
internal sealed class Calculation(long precision, long minimum, long maximum, Rounding rounding, bool clamps)
{
    public const long Limit = 999_999_999_999_999_999;

    public long Precision => precision;

    public long MinimumExponent => minimum;

    public long MaximumExponent => maximum;

    public long TinyExponent => minimum - precision + 1;

    /// <summary>The greatest exponent that a result may be stored with.</summary>
    public long TopExponent => clamps ? maximum - precision + 1 : maximum;

    public long PayloadDigits => clamps ? precision - 1 : precision;

    public Rounding Rounding { get; set; } = rounding;

    public Conditions Met { get; set; }

    public static Calculation Unlimited() => new(Limit, -Limit, Limit, Rounding.HalfEven, clamps: false);

    public DecimalNumber Signal(Conditions conditions, DecimalNumber result)
    {
        Met |= conditions;
        return result;
    }

    public DecimalNumber Invalid(Conditions condition = Conditions.InvalidOperation) => Signal(condition, DecimalNumber.NaN);

    /// <summary>The result where at least one operand is a NaN.</summary>
    public DecimalNumber Propagate(DecimalNumber a, DecimalNumber b = default)
    {
        var chosen = a.IsSignaling || (a.IsNaN && !b.IsSignaling) ? a : b;
        return Signal(chosen.IsSignaling ? Conditions.InvalidOperation : 0, Fit(chosen with { Kind = DecimalKind.QuietNaN }));
    }

    public DecimalNumber Largest(bool isNegative) =>
        new(isNegative, DecimalNumber.PowerOfTen(precision) - 1, maximum - precision + 1);

    /// <summary>Rounds an exact result to the precision and the range of exponents.</summary>
    public DecimalNumber Fit(DecimalNumber number)
    {
        if (!number.IsFinite)
        {
            return number.IsNaN && number.Digits > PayloadDigits
                ? number with { Coefficient = number.Coefficient % DecimalNumber.PowerOfTen(PayloadDigits) }
                : number;
        }

        if (number.IsZero)
        {
            var allowed = Math.Min(Math.Max(number.Exponent, TinyExponent), TopExponent);
            return Signal(allowed == number.Exponent ? 0 : Conditions.Clamped, number with { Exponent = allowed });
        }

        var adjusted = number.Adjusted;
        var isSubnormal = adjusted < minimum;
        var least = isSubnormal ? TinyExponent : adjusted - precision + 1;
        Met |= isSubnormal ? Conditions.Subnormal : 0;
        if (number.Exponent < least)
        {
            number = number.Rescaled(least, Rounding, out var isInexact);
            if (isInexact && number.Digits > precision)
            {
                (number, adjusted) = (new(number.IsNegative, number.Coefficient / 10, least + 1), adjusted + 1);
            }

            Met |= Conditions.Rounded | (isInexact ? Conditions.Inexact : 0) | (number.IsZero ? Conditions.Clamped : 0)
                | (isInexact && isSubnormal ? Conditions.Underflow : 0);
        }

        return adjusted > maximum ? Overflow(number.IsNegative)
            : number.Exponent <= TopExponent ? number
            : Signal(Conditions.Clamped, new(number.IsNegative, number.ScaledTo(TopExponent), TopExponent));
    }

    private DecimalNumber Overflow(bool isNegative) => Signal(
        Conditions.Overflow | Conditions.Inexact | Conditions.Rounded,
        Rounding is Rounding.Down or Rounding.ZeroFiveUp || Rounding == (isNegative ? Rounding.Ceiling : Rounding.Floor)
            ? Largest(isNegative)
            : DecimalNumber.Infinity(isNegative));
}
