using System.Globalization;
using System.Numerics;

namespace Py2Cs.Runtime;

/// <summary><c>float.hex</c> and <c>float.fromhex</c>.</summary>
internal static class HexFloat
{
    public static string Write(double number)
    {
        if (!double.IsFinite(number))
        {
            return FloatText.Repr(number);
        }

        var (mantissa, exponent) = FloatMath.Decompose(number);
        var sign = double.IsNegative(number) ? "-" : "";
        return number == 0 ? sign + "0x0.0p+0" : string.Create(
            CultureInfo.InvariantCulture, $"{sign}0x{mantissa >> 52}.{mantissa & ((1L << 52) - 1):x13}p{exponent + 52:+0;-0}");
    }

    public static double Parse(ReadOnlySpan<char> text)
    {
        text = text.Trim(NumberText.Whitespace);
        if (text.ContainsAny('n', 'N'))
        {
            return FloatText.Scan(text, out var special) == text.Length ? special : throw Invalid();
        }

        var isNegative = text is ['-', ..];
        text = text is ['+' or '-', ..] ? text[1..] : text;
        text = text is ['0', 'x' or 'X', ..] ? text[2..] : text;
        var exponent = BigInteger.Zero;
        if (text.IndexOfAny('p', 'P') is >= 0 and var mark)
        {
            if (text[^1] == '\0'
                || !BigInteger.TryParse(
                    text[(mark + 1)..], NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out exponent))
            {
                throw Invalid();
            }

            text = text[..mark];
        }

        var point = text.IndexOf('.');
        var digits = point < 0 ? text.ToString() : string.Concat(text[..point], text[(point + 1)..]);
        if (digits.Length == 0 || !digits.All(char.IsAsciiHexDigit))
        {
            throw Invalid();
        }

        exponent -= point < 0 ? 0 : 4L * (digits.Length - point);
        var magnitude =
            FloatMath.Compose(IntText.FromDigits(digits, 16), (long)BigInteger.Clamp(exponent, -(1L << 40), 1L << 40));
        return double.IsInfinity(magnitude) ? throw Error.OverflowError("hexadecimal value too large to represent as a float")
            : isNegative ? -magnitude
            : magnitude;
    }

    private static PythonException Invalid() => Error.ValueError("invalid hexadecimal floating-point string");
}
