namespace Py2Cs.Runtime;

/// <summary>Divides ints where both the divisor and the quotient are long, by multiplications of half their length.</summary>
internal static class LongDivision
{
    /// <summary>With fewer words in either, the schoolbook method wins.</summary>
    public const int Fewest = 160;

    /// <summary>Takes a dividend that is not negative, and a positive divisor.</summary>
    public static (Value Quotient, Value Remainder) Divide(Value dividend, Value divisor)
    {
        var width = WordArithmetic.LengthOf(divisor);
        var excess = WordArithmetic.LengthOf(dividend) - width;
        if (Math.Min(width, excess) < Fewest)
        {
            var (quotient, remainder) = WordArithmetic.Try(dividend, divisor, BinaryOperation.DivMod);
            return (quotient, remainder);
        }

        return width > excess + 2
            ? ByLeadingWords(dividend, divisor, width - excess - 2)
            : ByHalves(dividend, divisor, excess / 2);
    }

    /// <summary>The divisor's low words take at most one from the quotient of the others.</summary>
    private static (Value, Value) ByLeadingWords(Value dividend, Value divisor, int dropped)
    {
        var (quotient, remainder) = Divide(dividend >> (64L * dropped), divisor >> (64L * dropped));
        remainder = Join(remainder, dividend, dropped) - (quotient * WordArithmetic.LowWords(divisor, dropped));
        return IntMath.Sign(remainder) < 0 ? (quotient - 1, remainder + divisor) : (quotient, remainder);
    }

    private static (Value, Value) ByHalves(Value dividend, Value divisor, int half)
    {
        var (high, rest) = Divide(dividend >> (64L * half), divisor);
        var (low, remainder) = Divide(Join(rest, dividend, half), divisor);
        return ((high << (64L * half)) + low, remainder);
    }

    private static Value Join(Value high, Value source, int count) =>
        (high << (64L * count)) + WordArithmetic.LowWords(source, count);
}
