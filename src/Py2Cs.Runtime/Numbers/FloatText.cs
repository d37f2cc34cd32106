using System.Globalization;
using System.Text;

namespace Py2Cs.Runtime;

/// <summary>Converts floats to and from decimal text.</summary>
internal static class FloatText
{
    public static string Repr(double number)
    {
        if (FloatDigits.WithFewPlaces(number) is { } plain)
        {
            return plain;
        }

        // In this range .NET writes the same digits in the same notation.
        if (Math.Abs(number) is > 1e-4 and < 1e15)
        {
            return double.IsInteger(number)
                ? string.Create(CultureInfo.InvariantCulture, $"{(long)number}.0")
                : number.ToString(CultureInfo.InvariantCulture);
        }

        return (IsNegative(number) ? "-" : "") + Magnitude(number, 'r', 0, keepsFraction: true);
    }

    /// <summary>Whether the text of a float starts with a minus sign.</summary>
    public static bool IsNegative(double number) => double.IsNegative(number) && !double.IsNaN(number);

    /// <summary>Writes a float without its sign.</summary>
    /// <param name="number">The float.</param>
    /// <param name="style">One of printf's <c>eEfFgG</c>, or <c>r</c> for the shortest digits.</param>
    /// <param name="precision">As in printf.</param>
    /// <param name="isAlternate">printf's <c>#</c>.</param>
    /// <param name="keepsFraction">Whether a whole number ends in <c>.0</c>.</param>
    public static string Magnitude(double number, char style, int precision, bool isAlternate = false, bool keepsFraction = false)
    {
        if (char.IsAsciiLetterUpper(style))
        {
            return Magnitude(number, char.ToLowerInvariant(style), precision, isAlternate, keepsFraction).ToUpperInvariant();
        }

        if (!double.IsFinite(number))
        {
            return double.IsNaN(number) ? "nan" : "inf";
        }

        Sizes.OfText(precision + 1000L);
        if (style == 'f')
        {
            var scaled = FloatDigits.Scaled(number, precision).PadLeft(precision + 1, '0');
            return WithPoint(scaled, scaled.Length - precision, isAlternate);
        }

        var count = style == 'e' ? precision + 1 : Math.Max(precision, 1);
        var (digits, exponent) = style == 'r' ? FloatDigits.Shortest(number) : FloatDigits.Significant(number, count);
        if (style == 'g' && !isAlternate)
        {
            digits = digits.TrimEnd('0').PadRight(1, '0');
        }

        if (style == 'e' || exponent < -4 || exponent >= (style == 'r' ? 16 : keepsFraction ? count - 1 : count))
        {
            return $"{WithPoint(digits, 1, isAlternate)}e{(exponent < 0 ? '-' : '+')}{Math.Abs(exponent):00}";
        }

        return exponent < 0
            ? string.Concat("0.000".AsSpan(0, 1 - exponent), digits)
            : WithPoint(digits.PadRight(exponent + (keepsFraction ? 2 : 1), '0'), exponent + 1, isAlternate);
    }

    /// <summary>Reads the longest float at the start of the text, and gives its length: 0 where there is none.</summary>
    public static int Scan(ReadOnlySpan<char> text, out double number)
    {
        var start = text is ['+' or '-', ..] ? 1 : 0;
        var end = SkipDigits(text, start);
        var hasDigits = end > start;
        if (end < text.Length && text[end] == '.')
        {
            hasDigits |= SkipDigits(text, end + 1) > end + 1;
            end = SkipDigits(text, end + 1);
        }

        if (!hasDigits)
        {
            var word = text[start..];
            var length = StartsWith(word, "infinity") ? 8 : StartsWith(word, "inf") || StartsWith(word, "nan") ? 3 : 0;
            number = StartsWith(word, "nan") ? FloatMath.NaN : double.PositiveInfinity;
            number = text is ['-', ..] ? -number : number;
            return length == 0 ? 0 : start + length;
        }

        if (text[end..] is ['e' or 'E', var next, ..] && end + (next is '+' or '-' ? 2 : 1) is var first
            && SkipDigits(text, first) > first)
        {
            end = SkipDigits(text, first);
        }

        number = Read(text[..end]);
        return end;
    }

    /// <summary>Takes a well-formed decimal number.</summary>
    /// <remarks>A float holds fifteen digits and their power of ten exactly, so their quotient is correctly rounded.</remarks>
    public static double Read(ReadOnlySpan<char> text)
    {
        const int mostExact = 15;
        var (digits, scale, isPlain) = (0L, 0L, text.Length <= mostExact);
        for (var index = text[0] == '-' ? 1 : 0; isPlain && index < text.Length; index++)
        {
            isPlain = char.IsAsciiDigit(text[index]) || text[index] == '.';
            (digits, scale) = text[index] == '.' ? (digits, 1) : ((digits * 10) + text[index] - '0', scale * 10);
        }

        var size = (double)digits / Math.Max(scale, 1);
        return !isPlain ? double.Parse(text, NumberStyles.Float, CultureInfo.InvariantCulture) : text[0] == '-' ? -size : size;
    }

    private static bool StartsWith(ReadOnlySpan<char> text, string word) =>
        text.Length >= word.Length && Ascii.EqualsIgnoreCase(text[..word.Length], word);

    private static int SkipDigits(ReadOnlySpan<char> text, int offset)
    {
        while (offset < text.Length && char.IsAsciiDigit(text[offset]))
        {
            offset++;
        }

        return offset;
    }

    private static string WithPoint(string digits, int position, bool isAlternate) =>
        position < digits.Length || isAlternate ? digits.Insert(position, ".") : digits;
}
