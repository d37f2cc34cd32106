using System.Globalization;
using System.Numerics;
using System.Text;

namespace Py2Cs.Library;

/// <summary>Reads and writes decimals.</summary>
internal static class DecimalText
{
    /// <summary>Gives null for bad syntax. The constructor is lenient about underscores and surrounding space.</summary>
    public static DecimalNumber? Parse(string source, bool isLenient)
    {
        if (ParseShort(source) is { } amount)
        {
            return amount;
        }

        var plain = Ascii.IsValid(source) ? source : ToAscii(source);
        var text = isLenient ? plain.Trim(" \t\n\r\v\f\x1c\x1d\x1e\x1f".ToCharArray()).Replace("_", "").AsSpan() : plain;
        var isNegative = TakeSign(ref text);
        if (Ascii.EqualsIgnoreCase(text, "inf") || Ascii.EqualsIgnoreCase(text, "infinity"))
        {
            return DecimalNumber.Infinity(isNegative);
        }

        var isSignaling = text.StartsWith("snan", StringComparison.OrdinalIgnoreCase);
        if (isSignaling || text.StartsWith("nan", StringComparison.OrdinalIgnoreCase))
        {
            return Number(string.Concat("0", text[(isSignaling ? 4 : 3)..])) is { } payload
                ? new(isNegative, payload, 0, isSignaling ? DecimalKind.SignalingNaN : DecimalKind.QuietNaN)
                : null;
        }

        var exponent = 0L;
        if (text.IndexOfAny('e', 'E') is >= 0 and var mark)
        {
            var tail = text[(mark + 1)..];
            var sign = TakeSign(ref tail) ? -1 : 1;
            if (Number(tail) is not { } size)
            {
                return null;
            }

            exponent = sign * (long)BigInteger.Min(size, 4 * Calculation.Limit);
            text = text[..mark];
        }

        if (text.IndexOf('.') is >= 0 and var point)
        {
            exponent -= text.Length - point - 1;
            text = string.Concat(text[..point], text[(point + 1)..]);
        }

        return Number(text) is { } coefficient ? new(isNegative, coefficient, exponent) : null;
    }

    public static string Write(DecimalNumber number, bool usesCapitals, bool isEngineering = false)
    {
        var sign = number.IsNegative ? "-" : "";
        if (!number.IsFinite || IsPlain(number))
        {
            return sign + (number.IsFinite ? Positional(number.DigitText, number.Exponent) : Special(number));
        }

        var shown = number.Adjusted;
        if (isEngineering)
        {
            shown += number.IsZero ? 2 : 0;
            shown -= ((shown % 3) + 3) % 3;
        }

        return sign + Positional(number.DigitText, number.Exponent - shown) + (shown == 0 ? "" : Suffix(shown, usesCapitals));
    }

    public static string Format(PyDecimal subject, string text, DecimalContext context)
    {
        var spec = ReadSpec(subject, text, context.UsesCapitals);
        var number = subject.Number;
        string body;
        if (number.IsFinite)
        {
            number = spec.Type == '%' ? number with { Exponent = number.Exponent + 2 } : number;
            body = Finite(ref number, spec, context.Rounding);
        }
        else
        {
            body = Special(number);
            var padsWithZeros = spec.Fill == '0' && !text.Contains('=') && spec.Align == '=';
            spec = padsWithZeros ? spec with { Fill = ' ', Align = '>' } : spec;
        }

        var isNegative = number.IsNegative && !(spec.DropsNegativeZero && number.IsZero);
        if (spec is { Fill: '0', Align: '=', Grouping: not '\0' } && text.Contains('='))
        {
            // Unlike float, Decimal does not group zeros that were asked for as a fill character.
            var bare = NumberFormatting.Finish(spec with { Width = 0 }, isNegative, body);
            var padding = new string('0', Sizes.OfText(Math.Max(0, spec.Width - bare.Length)));
            return bare.Insert(bare is ['-' or '+' or ' ', ..] ? 1 : 0, padding);
        }

        return NumberFormatting.Finish(spec, isNegative, body);
    }

    /// <summary>Reads what most texts are: a few digits, with perhaps a minus and a point. Null for any other.</summary>
    private static DecimalNumber? ParseShort(string text)
    {
        var (coefficient, digits, point) = (0L, 0, -1);
        foreach (var unit in text.AsSpan(text.StartsWith('-') ? 1 : 0))
        {
            if (char.IsAsciiDigit(unit) && digits < 18)
            {
                (coefficient, digits) = ((coefficient * 10) + (unit - '0'), digits + 1);
            }
            else if (unit == '.' && point < 0)
            {
                point = digits;
            }
            else
            {
                return null;
            }
        }

        return digits == 0 ? null : new(text[0] == '-', coefficient, point < 0 ? 0 : point - digits);
    }

    private static FormatSpec ReadSpec(PyDecimal subject, string text, bool usesCapitals)
    {
        try
        {
            var spec = FormatSpec.Parse(text, subject, usesCapitals ? 'G' : 'g', '>');
            var alignment = text.AsSpan().LastIndexOfAny("<>=^");
            var padsTwice = alignment >= 0 && text.AsSpan(alignment + 1).TrimStart("+- z#") is ['0', ..];
            if (!padsTwice && spec.Type is 'e' or 'E' or 'f' or 'F' or 'g' or 'G' or 'n' or 'N' or '%')
            {
                return spec;
            }
        }
        catch (PythonException error) when (error.Is(ExceptionTypes.ValueError))
        {
            // Decimal has one message for every fault.
        }

        throw Error.ValueError("invalid format string");
    }

    private static string Finite(ref DecimalNumber number, FormatSpec spec, Rounding rounding)
    {
        var isScientific = spec.Type is 'e' or 'E';
        var shown = 0L;
        if (spec.Type is 'f' or 'F' or '%')
        {
            number = number.Rescaled(spec.Precision >= 0 ? -spec.Precision : Math.Min(number.Exponent, 0), rounding, out _);
        }
        else
        {
            var digits = isScientific ? spec.Precision + 1 : Math.Max(spec.Precision, 1);
            if (spec.Precision >= 0 && !number.IsZero && (isScientific || number.Digits > digits))
            {
                number = number.Rescaled(number.Adjusted - digits + 1, rounding, out _);
                number = number.Rescaled(number.Adjusted - digits + 1, rounding, out _);
            }

            isScientific |= !IsPlain(number);
            shown = !isScientific ? 0
                : number.Adjusted + (number.IsZero && spec.Type is 'e' or 'E' ? Math.Max(spec.Precision, 0) : 0);
        }

        var body = Positional(number.DigitText, number.Exponent - shown);
        return body + (spec.IsAlternate && !body.Contains('.') ? "." : "")
            + (isScientific ? Suffix(shown, spec.Type is 'E' or 'G' or 'N') : "");
    }

    private static bool IsPlain(DecimalNumber number) => number.Exponent <= 0 && number.Adjusted >= -6;

    private static string Special(DecimalNumber number) => number.IsInfinite
        ? "Infinity"
        : (number.IsSignaling ? "sNaN" : "NaN") + (number.Coefficient.IsZero ? "" : number.DigitText);

    private static string Suffix(long exponent, bool usesCapitals) =>
        (usesCapitals ? "E" : "e") + exponent.ToString("+0;-0", CultureInfo.InvariantCulture);

    private static string Positional(string digits, long exponent)
    {
        if (exponent >= 0)
        {
            return digits.PadRight(Sizes.OfText(digits.Length + exponent), '0');
        }

        digits = digits.PadLeft(Sizes.OfText(1 - exponent), '0');
        return digits.Insert(digits.Length + (int)exponent, ".");
    }

    private static bool TakeSign(ref ReadOnlySpan<char> text)
    {
        var isNegative = text is ['-', ..];
        text = text is ['-' or '+', ..] ? text[1..] : text;
        return isNegative;
    }

    private static BigInteger? Number(ReadOnlySpan<char> digits) =>
        digits.IsEmpty || digits.ContainsAnyExceptInRange('0', '9') ? null : IntText.FromDigits(digits, 10);

    private static string ToAscii(string text)
    {
        var plain = new StringBuilder();
        for (var offset = 0; offset < text.Length;)
        {
            var point = CodePoints.Read(text, ref offset);
            plain.Append(point < 128 ? (char)point
                : Characters.DecimalValue(point) is >= 0 and var digit ? (char)('0' + digit)
                : point < char.MaxValue && char.IsWhiteSpace((char)point) ? ' ' : '?');
        }

        return plain.ToString();
    }
}
