using System.Globalization;
using System.Numerics;

namespace Py2Cs.Runtime;

/// <summary>The decimal digits of a finite float's magnitude. A tie goes to even, which .NET's formats do not promise.</summary>
internal static class FloatDigits
{
    /// <summary>Every digit beyond this place is zero.</summary>
    private const int LastPlace = 1074;

    /// <summary>The powers of ten that a float holds exactly.</summary>
    private static readonly UInt128[] PowersOfTen = MakePowersOfTen();

    /// <summary>The magnitude times <c>10 ** places</c>, rounded to a whole number.</summary>
    public static string Scaled(double number, int places)
    {
        if (TryScale(number, places, out var small))
        {
            return small.ToString(CultureInfo.InvariantCulture);
        }

        if (places > LastPlace)
        {
            return Scaled(number, LastPlace) + new string('0', Sizes.OfText(places + 400L) - 400 - LastPlace);
        }

        var (mantissa, exponent) = FloatMath.Decompose(number);
        var dividend = (mantissa * BigInteger.Pow(10, Math.Max(places, 0))) << Math.Max(exponent, 0);
        var divisor = BigInteger.Pow(10, Math.Max(-places, 0)) << Math.Max(-exponent, 0);
        return IntMath.DivideToNearest(dividend, divisor).ToString(CultureInfo.InvariantCulture);
    }

    /// <summary>The float nearest to the magnitude rounded to decimal places.</summary>
    public static double Round(double number, int places) => TryScale(number, places, out var scaled) && scaled < 1UL << 53
        ? (ulong)scaled / (double)PowersOfTen[places]
        : double.Parse(
            string.Create(CultureInfo.InvariantCulture, $"{Scaled(number, places)}e{-places}"), CultureInfo.InvariantCulture);

    /// <summary>Exactly <paramref name="count"/> digits, and the power of ten of the first.</summary>
    public static (string Digits, int Exponent) Significant(double number, int count)
    {
        if (number == 0)
        {
            return (new string('0', count), 0);
        }

        // An estimate that is too low shows as a digit too many. One too high would not show at all.
        for (var exponent = (int)Math.Floor(Math.Log10(Math.Abs(number)) - 1e-9); ; exponent++)
        {
            if (Scaled(number, count - 1 - exponent) is var digits && digits.Length == count)
            {
                return (digits, exponent);
            }
        }
    }

    /// <summary>The fewest digits that read back as the same float, and the power of ten of the first.</summary>
    public static (string Digits, int Exponent) Shortest(double number)
    {
        number = Math.Abs(number);
        if (number == 0)
        {
            return ("0", 0);
        }

        // The gap below a power of two is half the gap above, and .NET can overlook that.
        var text = number.ToString(CultureInfo.InvariantCulture).AsSpan();
        if (double.IsPow2(number) && double.Parse(text, CultureInfo.InvariantCulture) != number)
        {
            return Significant(number, 17);
        }

        var mark = text.IndexOf('E');
        var exponent = mark < 0 ? 0 : int.Parse(text[(mark + 1)..], CultureInfo.InvariantCulture);
        text = mark < 0 ? text : text[..mark];
        var point = text.IndexOf('.');
        var digits = point < 0 ? text : string.Concat(text[..point], text[(point + 1)..]);
        return (digits.Trim('0').ToString(), exponent + (point < 0 ? text.Length : point) - 1 - digits.IndexOfAnyExcept('0'));
    }

    private static bool TryScale(double number, int places, out UInt128 scaled)
    {
        var (mantissa, exponent) = FloatMath.Decompose(number);
        scaled = 0;
        if ((uint)places >= PowersOfTen.Length || exponent >= 0)
        {
            return false;
        }

        if (exponent > -128)
        {
            var product = (ulong)mantissa * PowersOfTen[places];
            var half = UInt128.One << (-exponent - 1);
            var rest = product & ((half << 1) - 1);
            scaled = product >> -exponent;
            scaled += rest > half || (rest == half && UInt128.IsOddInteger(scaled)) ? 1U : 0U;
        }

        return true;
    }

    private static UInt128[] MakePowersOfTen()
    {
        var powers = new UInt128[23];
        for (var index = 0; index < powers.Length; index++)
        {
            powers[index] = index == 0 ? 1 : powers[index - 1] * 10;
        }

        return powers;
    }
}
