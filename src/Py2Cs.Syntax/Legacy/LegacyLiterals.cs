using System.Globalization;
using System.Numerics;
using System.Text.RegularExpressions;
using Py2Cs.Syntax.Literals;
using Py2Cs.Syntax.Tokens;

namespace Py2Cs.Syntax.Legacy;

/// <summary>The values of Python 1.5's numbers, and of its strings, in which each character is a byte.</summary>
internal static partial class LegacyLiterals
{
    public static Expression Number(SourceText source, Token token)
    {
        var digits = token.Text.TrimEnd('l', 'L');
        var radix = digits is ['0', 'x' or 'X', ..] ? 16 : digits is ['0', ..] ? 8 : 10;
        if (radix != 16 && !digits.All(char.IsAsciiDigit))
        {
            return new Constant(NumberLiteral.ValueOf(source, token.Span));
        }

        var value = radix switch
        {
            16 => BigInteger.Parse("0" + digits[2..], NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture),
            8 => digits.Aggregate(BigInteger.Zero, (sum, digit) =>
                digit < '8' ? (sum * 8) + (digit - '0') : throw Errors.InvalidDigit.At(source, token.Span, digit, "octal")),
            _ => BigInteger.Parse(digits, CultureInfo.InvariantCulture),
        };

        // An octal or hexadecimal literal may set the sign bit.
        return digits.Length < token.Text.Length ? new LongLiteral(value)
            : value <= (radix == 10 ? long.MaxValue : ulong.MaxValue) ? new Constant(value)
            : throw Errors.PlainIntegerTooLarge.At(source, token.Span);
    }

    public static string Text(SourceText source, Token token)
    {
        var quoted = source[token.Span][token.Text.Length..];
        var quotes = quoted.Length >= 6 && quoted[1] == quoted[0] ? 3 : 1;
        var text = quoted[quotes..^quotes];
        return token.Text.Length > 0 ? text : Escape().Replace(text, escape => Unescape(escape.Value));
    }

    /// <summary>A hexadecimal escape takes every digit that follows, and keeps the last two.</summary>
    private static string Unescape(string escape) => escape[1] switch
    {
        '\n' => "",
        'x' => $"{(char)Convert.ToInt32(escape[Math.Max(2, escape.Length - 2)..], 16)}",
        >= '0' and <= '7' => $"{(char)(Convert.ToInt32(escape[1..], 8) & 0xFF)}",
        var letter => $"{("abfnrtv".IndexOf(letter) is >= 0 and var index ? "\a\b\f\n\r\t\v"[index] : letter)}",
    };

    [GeneratedRegex("""\\([\n\\'"abfnrtv]|[0-7]{1,3}|x[0-9a-fA-F]+)""")]
    private static partial Regex Escape();
}
