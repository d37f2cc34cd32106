using System.Globalization;
using System.Numerics;

namespace Py2Cs.Runtime;

/// <summary>What <c>sys.set_int_max_str_digits</c> sets.</summary>
internal sealed class IntDigitLimit
{
    public const int Default = 4300;

    /// <summary>The lowest limit that a program may set, other than 0 for none.</summary>
    public const int Threshold = 640;

    public int MostDigits { get; set; } = Default;
}

/// <summary>Converts ints to and from text.</summary>
internal static class IntText
{
    private const string Advice = "use sys.set_int_max_str_digits() to increase the limit";

    public static string Repr(Value number)
    {
        if (number.Reference is not PyBigInt big)
        {
            return number.Bits.ToString(CultureInfo.InvariantCulture);
        }

        // A bit is worth a little more than 0.30102 digits. That spares the slow conversion of a number that is surely too long.
        var limit = Interpreter.Current.State<IntDigitLimit>().MostDigits;
        var isTooLong = limit > 0 && (WordArithmetic.BitLength(big) - 1) * 0.30102 > limit;
        var digits = isTooLong ? null : DecimalWords.Write(big.IsNegative ? -number : number);
        return digits is null || (limit > 0 && digits.Length > limit)
            ? throw Error.ValueError($"Exceeds the limit ({limit} digits) for integer string conversion; {Advice}")
            : big.IsNegative ? "-" + digits
            : digits;
    }

    /// <summary>The digits of the magnitude, in base 2, 8, 10 or 16.</summary>
    public static string Digits(Value number, int radix)
    {
        if (radix == 10)
        {
            return Repr(number).TrimStart('-');
        }

        if (number.IsSmallInt)
        {
            return Convert.ToString(number.Bits < 0 ? -number.Bits : number.Bits, radix);
        }

        var (big, width) = ((PyBigInt)number.Object, BitOperations.Log2((uint)radix));
        return string.Create(Sizes.OfText((WordArithmetic.BitLength(big) + width - 1) / width), big, (digits, source) =>
        {
            var words = source.Words;
            for (var index = 0; index < digits.Length; index++)
            {
                var (position, shift) = ((int)(((long)index * width) >> 6), (index * width) & 63);
                var window = words[position] >> shift;
                window |= shift + width > 64 && position + 1 < words.Length ? words[position + 1] << -shift : 0;
                digits[^(index + 1)] = "0123456789abcdef"[(int)window & (radix - 1)];
            }
        });
    }

    /// <summary>Reads ASCII text as <c>int(text, radix)</c> does, or gives a missing value.</summary>
    public static Value Parse(ReadOnlySpan<char> text, int radix)
    {
        if (radix == 10 && text.Length is > 0 and <= 18 && PlainDigits(text) is >= 0 and var plain)
        {
            return plain;
        }

        text = text.Trim(NumberText.Whitespace);
        var isNegative = text is ['-', ..];
        text = text is ['-' or '+', ..] ? text[1..] : text;
        var prefixed = text is ['0', var letter, ..] ? (letter | 0x20) switch { 'x' => 16, 'o' => 8, 'b' => 2, _ => 0 } : 0;
        if (prefixed != 0 && (radix == 0 || radix == prefixed))
        {
            radix = prefixed;
            text = text is [_, _, '_', ..] ? text[3..] : text[2..];
        }
        else if (radix == 0 && text is ['0', ..] && text.ContainsAnyExcept('0', '_'))
        {
            return default;
        }

        radix = radix == 0 ? 10 : radix;
        if (text.Contains('_'))
        {
            text = text[0] == '_' || text[^1] == '_' || text.IndexOf("__") >= 0 ? "" : text.ToString().Replace("_", "");
        }

        // A long run of decimal digits needs no look at each, so one that is too long is refused at little cost.
        var small = 0L;
        foreach (var digit in radix == 10 && text.Length > 18 && !text.ContainsAnyExceptInRange('0', '9') ? [] : text)
        {
            if (DigitValue(digit) >= radix)
            {
                return default;
            }

            small = (small * radix) + DigitValue(digit);
        }

        if (text.Length <= (radix <= 10 ? 18 : 12))
        {
            return text.IsEmpty ? default(Value) : isNegative ? -small : small;
        }

        if (text.Length > IntDigitLimit.Threshold && !int.IsPow2(radix)
            && Interpreter.Current.State<IntDigitLimit>().MostDigits is > 0 and var limit && text.Length > limit)
        {
            throw Error.ValueError(
                $"Exceeds the limit ({limit} digits) for integer string conversion: value has {text.Length} digits; {Advice}");
        }

        var magnitude = radix == 10 ? DecimalWords.Read(text) : FromDigits(text, radix);
        return isNegative ? -magnitude : magnitude;
    }

    /// <summary>Reads digits that are known to be valid.</summary>
    public static BigInteger FromDigits(ReadOnlySpan<char> digits, int radix)
    {
        if (radix == 10)
        {
            return BigInteger.Parse(digits, NumberStyles.None, CultureInfo.InvariantCulture);
        }

        if (digits.Length <= 12)
        {
            var number = 0L;
            foreach (var digit in digits)
            {
                number = (number * radix) + DigitValue(digit);
            }

            return number;
        }

        var half = digits.Length / 2;
        var high = FromDigits(digits[..^half], radix);
        return (int.IsPow2(radix) ? high << (half * int.Log2(radix)) : high * BigInteger.Pow(radix, half))
            + FromDigits(digits[^half..], radix);
    }

    /// <summary>The value of an ASCII digit or letter; 36 for any other character.</summary>
    public static int DigitValue(char digit) =>
        char.IsAsciiDigit(digit) ? digit - '0' : char.IsAsciiLetter(digit) ? (digit | 0x20) - 'a' + 10 : 36;

    /// <summary>Negative unless the text is all decimal digits.</summary>
    private static long PlainDigits(ReadOnlySpan<char> text)
    {
        var number = 0L;
        for (var index = 0; index < text.Length && number >= 0; index++)
        {
            number = char.IsAsciiDigit(text[index]) ? (number * 10) + text[index] - '0' : -1;
        }

        return number;
    }
}
