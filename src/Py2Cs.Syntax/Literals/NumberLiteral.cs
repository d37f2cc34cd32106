using System.Globalization;
using System.Numerics;

namespace Py2Cs.Syntax.Literals;

/// <summary>The value of a number that the tokenizer has checked.</summary>
internal static class NumberLiteral
{
    private const int MaximumDecimalDigits = 4300;

    public static object ValueOf(SourceText source, Span span)
    {
        var text = source[span].Replace("_", "", StringComparison.Ordinal);
        var culture = CultureInfo.InvariantCulture;
        return text switch
        {
            // The added zero keeps BigInteger from reading a leading one bit as a sign.
            ['0', 'x' or 'X', .. var digits] => BigInteger.Parse("0" + digits, NumberStyles.AllowHexSpecifier, culture),
            ['0', 'b' or 'B', .. var digits] => BigInteger.Parse("0" + digits, NumberStyles.AllowBinarySpecifier, culture),
            ['0', 'o' or 'O', .. var digits] => BigInteger.Parse(OctalAsBits(digits), NumberStyles.AllowBinarySpecifier, culture),
            [.. var digits, 'j' or 'J'] => new ImaginaryLiteral(double.Parse(digits, culture)),
            _ when text.AsSpan().ContainsAny('.', 'e', 'E') => double.Parse(text, culture),
            { Length: < 19 } => new BigInteger(long.Parse(text, NumberStyles.None, culture)),
            { Length: > MaximumDecimalDigits } when text[0] != '0' =>
                throw Errors.IntegerTooLong.At(source, source.LineOf(span.Start), 0, MaximumDecimalDigits, text.Length),
            _ => BigInteger.Parse(text, NumberStyles.None, culture),
        };
    }

    private static string OctalAsBits(string digits) => "0" + string.Concat(digits.Select(digit => $"{digit - '0':B3}"));
}
