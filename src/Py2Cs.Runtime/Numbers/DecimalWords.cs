using System.Globalization;

namespace Py2Cs.Runtime;

/// <summary>Converts a long int to and from decimal digits, by halves.</summary>
internal sealed class DecimalWords
{
    /// <summary>As many digits as a small int always holds.</summary>
    private const int Step = 18;

    /// <summary>Each is the square of the one before, and has twice its digits.</summary>
    private readonly List<Value> powers = [1_000_000_000_000_000_000];

    /// <summary>The digits of a positive int.</summary>
    public static string Write(Value number)
    {
        // A bit is worth a little less than 0.30103 digits.
        var digits = new char[Sizes.OfText((long)(WordArithmetic.BitLength(number) * 0.30103) + 1)];
        new DecimalWords().Fill(digits, number);
        return new(digits.AsSpan().TrimStart('0'));
    }

    /// <summary>Takes ASCII digits.</summary>
    public static Value Read(ReadOnlySpan<char> digits) => new DecimalWords().ValueOf(digits);

    private void Fill(Span<char> digits, Value number)
    {
        if (number.IsSmallInt)
        {
            for (var (index, rest) = (digits.Length - 1, (ulong)number.Bits); index >= 0; index--, rest /= 10)
            {
                digits[index] = (char)('0' + (rest % 10));
            }

            return;
        }

        var (count, power) = Cut(digits.Length);
        var (high, low) = LongDivision.Divide(number, power);
        Fill(digits[..^count], high);
        Fill(digits[^count..], low);
    }

    private Value ValueOf(ReadOnlySpan<char> digits)
    {
        if (digits.Length <= Step)
        {
            return long.Parse(digits, NumberStyles.None, CultureInfo.InvariantCulture);
        }

        var (count, power) = Cut(digits.Length);
        return (ValueOf(digits[..^count]) * power) + ValueOf(digits[^count..]);
    }

    /// <summary>How many of some digits go into the lower part, and ten to the power of that.</summary>
    private (int Count, Value Power) Cut(int length)
    {
        var level = int.Log2((length - 1) / Step);
        while (powers.Count <= level)
        {
            powers.Add(powers[^1] * powers[^1]);
        }

        return (Step << level, powers[level]);
    }
}
