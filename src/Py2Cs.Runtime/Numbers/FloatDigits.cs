using System.Globalization;
using System.Numerics;

namespace Py2Cs.Runtime;

/// <summary>The decimal digits of a finite float's magnitude. A tie goes to even, which .NET's formats do not promise.</summary>
internal static class FloatDigits
{
    /// <summary>Every digit beyond this place is zero.</summary>
    private const int LastPlace = 1074;

    /// <summary>The powers of ten that a word holds. A float holds each exactly too.</summary>
    private static readonly ulong[] PowersOfTen = MakePowersOfTen();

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
        ? scaled / (double)PowersOfTen[places]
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

    /// <summary>The shortest text of a float of up to fifteen digits and one to four decimal places; else null.</summary>
    /// <remarks>No two such numbers read as the same float, and a quotient of two exact floats is correctly rounded.</remarks>
    public static string? WithFewPlaces(double number)
    {
        const int Places = 4;
        const double Unit = 1e4;
        var scaled = Math.Round(Math.Abs(number) * Unit);
        if (scaled is not (>= 1 and < 1e15) || scaled / Unit != Math.Abs(number))
        {
            return null;
        }

        Span<char> text = stackalloc char[20];
        var start = text.Length;
        for (var rest = (ulong)scaled; rest > 0 || start >= text.Length - Places - 1; rest /= 10)
        {
            if (start == text.Length - Places)
            {
                text[--start] = '.';
            }

            text[--start] = (char)('0' + (rest % 10));
        }

        text[start - 1] = '-';
        var end = text.Length;
        while (text[end - 1] == '0' && text[end - 2] != '.')
        {
            end--;
        }

        return new(text[(number < 0 ? start - 1 : start)..end]);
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

    /// <summary>As <see cref="Scaled"/>, where the result fits a word.</summary>
    private static bool TryScale(double number, int places, out ulong scaled)
    {
        var (mantissa, exponent) = FloatMath.Decompose(number);
        scaled = 0;
        if ((uint)places >= PowersOfTen.Length || exponent is >= 0 or <= -128)
        {
            return exponent <= -128 && (uint)places < PowersOfTen.Length;
        }

        var shift = -exponent;
        var (high, low) = (Magnitudes.HighProduct((ulong)mantissa, PowersOfTen[places]), (ulong)mantissa * PowersOfTen[places]);
        if (shift >= 64)
        {
            // The lowest bit is far below the rounding position, and only has to break a false tie.
            (high, low, shift) = (high >> 62, (high << 2) | (low >> 62) | (low << 2 == 0 ? 0UL : 1UL), shift - 62);
        }

        if (shift >= 64 || high >> (shift - 1) != 0)
        {
            return false;
        }

        const ulong Half = 1UL << 63;
        var (whole, fraction) = ((high << (64 - shift)) | (low >> shift), low << (64 - shift));
        scaled = whole + (fraction > Half || (fraction == Half && (whole & 1) != 0) ? 1UL : 0UL);
        return true;
    }

    private static ulong[] MakePowersOfTen()
    {
        var powers = new ulong[20];
        for (var index = 0; index < powers.Length; index++)
        {
            powers[index] = index == 0 ? 1 : powers[index - 1] * 10;
        }

        return powers;
    }
}
