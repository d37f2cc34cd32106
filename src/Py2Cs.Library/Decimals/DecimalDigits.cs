using System.Numerics;
using static Py2Cs.Library.DecimalNumber;

namespace Py2Cs.Library;

/// <summary>The operations on a number's exponent, or on its digits one by one.</summary>
internal static class DecimalDigits
{
    public static DecimalNumber Exponent(this Calculation work, DecimalNumber a) =>
        a.IsNaN ? work.Propagate(a)
        : a.IsInfinite ? a.Magnitude
        : a.IsZero ? work.Signal(Conditions.DivisionByZero, Infinity(true))
        : work.Fit(Of(a.Adjusted));

    public static DecimalNumber Scale(this Calculation work, DecimalNumber a, DecimalNumber b) =>
        a.IsNaN || b.IsNaN ? work.Propagate(a, b)
        : !IsCount(b, 2 * (work.MaximumExponent + work.Precision)) ? work.Invalid()
        : a.IsInfinite ? a
        : work.Fit(a with { Exponent = a.Exponent + (long)b.ToInteger() });

    public static DecimalNumber Shift(this Calculation work, DecimalNumber a, DecimalNumber b) => work.Move(a, b, wraps: false);

    public static DecimalNumber Rotate(this Calculation work, DecimalNumber a, DecimalNumber b) => work.Move(a, b, wraps: true);

    public static DecimalNumber And(this Calculation work, DecimalNumber a, DecimalNumber b) => work.Logic(a, b, (x, y) => x & y);

    public static DecimalNumber Or(this Calculation work, DecimalNumber a, DecimalNumber b) => work.Logic(a, b, (x, y) => x | y);

    public static DecimalNumber Xor(this Calculation work, DecimalNumber a, DecimalNumber b) => work.Logic(a, b, (x, y) => x ^ y);

    public static DecimalNumber Invert(this Calculation work, DecimalNumber a) =>
        work.Xor(a, Of(PowerOfTen(work.Precision) / 9));

    private static bool IsCount(DecimalNumber b, long most) => b.IsFinite && b.Exponent == 0 && b.Coefficient <= most;

    private static bool IsLogical(DecimalNumber a) =>
        a is { IsFinite: true, IsNegative: false, Exponent: 0 } && !a.DigitText.AsSpan().ContainsAnyExcept('0', '1');

    private static DecimalNumber Move(this Calculation work, DecimalNumber a, DecimalNumber b, bool wraps)
    {
        if (!a.IsFinite || !IsCount(b, work.Precision))
        {
            return a.IsNaN || b.IsNaN ? work.Propagate(a, b) : IsCount(b, work.Precision) ? a : work.Invalid();
        }

        var left = b.Sign < 0 ? work.Precision - (long)b.Coefficient : (long)b.Coefficient;
        var whole = PowerOfTen(work.Precision);
        var (spilled, kept) = BigInteger.DivRem(a.Coefficient % whole * PowerOfTen(left), whole);
        return a with { Coefficient = wraps ? spilled + kept : b.Sign < 0 ? spilled : kept };
    }

    private static DecimalNumber Logic(this Calculation work, DecimalNumber a, DecimalNumber b, Func<int, int, int> combine)
    {
        if (!IsLogical(a) || !IsLogical(b))
        {
            return work.Invalid();
        }

        var length = (int)Math.Min(work.Precision, Math.Max(a.Digits, b.Digits));
        var (left, right) = (a.DigitText.PadLeft(length, '0')[^length..], b.DigitText.PadLeft(length, '0')[^length..]);
        return Of(IntText.FromDigits(left.Zip(right, (x, y) => (char)('0' + combine(x & 1, y & 1))).ToArray(), 10));
    }
}
