using System.Globalization;
using System.Numerics;

namespace Py2Cs.Library;

internal enum DecimalKind : byte { Finite, Infinite, SignalingNaN, QuietNaN }

/// <summary>A number of the General Decimal Arithmetic specification. The coefficient of a NaN is its payload.</summary>
internal readonly record struct DecimalNumber(
    bool IsNegative, BigInteger Coefficient, long Exponent, DecimalKind Kind = DecimalKind.Finite)
{
    public static readonly DecimalNumber NaN = new(false, 0, 0, DecimalKind.QuietNaN);
    public static readonly DecimalNumber One = new(false, 1, 0);

    private const int MostDigits = 300_000_000;
    private static readonly BigInteger[] Powers = [.. Enumerable.Range(0, 160).Select(count => BigInteger.Pow(10, count))];
    private static readonly long[] SmallPowers = [.. Powers.Take(19).Select(power => (long)power)];

    public bool IsFinite => Kind == DecimalKind.Finite;

    public bool IsInfinite => Kind == DecimalKind.Infinite;

    public bool IsNaN => Kind >= DecimalKind.SignalingNaN;

    public bool IsSignaling => Kind == DecimalKind.SignalingNaN;

    public bool IsZero => IsFinite && Coefficient.IsZero;

    public bool IsInteger => IsFinite && (Exponent >= 0 || IsZero || Stripped().Exponent >= 0);

    public int Sign => IsZero ? 0 : IsNegative ? -1 : 1;

    public int Digits => CountDigits(Coefficient);

    /// <summary>The exponent of the leading digit.</summary>
    public long Adjusted => Exponent + Digits - 1;

    public string DigitText => Coefficient.ToString(CultureInfo.InvariantCulture);

    public DecimalNumber Magnitude => this with { IsNegative = false };

    public DecimalNumber Negated => this with { IsNegative = !IsNegative };

    public static DecimalNumber Infinity(bool isNegative) => new(isNegative, 0, 0, DecimalKind.Infinite);

    public static DecimalNumber Of(BigInteger integer) => new(integer.Sign < 0, BigInteger.Abs(integer), 0);

    public static DecimalNumber OfFloat(double number)
    {
        if (!double.IsFinite(number) || number == 0)
        {
            return double.IsNaN(number) ? NaN : number == 0 ? new(double.IsNegative(number), 0, 0) : Infinity(number < 0);
        }

        var (mantissa, exponent) = FloatMath.Decompose(Math.Abs(number));
        var zeros = BitOperations.TrailingZeroCount(mantissa);
        (mantissa, exponent) = (mantissa >> zeros, exponent + zeros);
        return exponent >= 0
            ? new(number < 0, (BigInteger)mantissa << exponent, 0)
            : new(number < 0, mantissa * BigInteger.Pow(5, -exponent), exponent);
    }

    public static BigInteger PowerOfTen(long count) =>
        count < Powers.Length ? Powers[count] : count <= MostDigits ? BigInteger.Pow(10, (int)count) : throw Error.MemoryError();

    public static int CountDigits(BigInteger magnitude)
    {
        // The bit length gives the count, or one less.
        var bits = magnitude.GetBitLength();
        if (bits < 64)
        {
            var small = (long)magnitude;
            var guess = (BitOperations.Log2((ulong)small) * 1233 >> 12) + 1;
            return guess < SmallPowers.Length && small >= SmallPowers[guess] ? guess + 1 : guess;
        }

        var least = (int)((bits - 1) * 0.3010299956639811) + 1;
        return magnitude >= PowerOfTen(least) ? least + 1 : least;
    }

    /// <summary>Orders two numbers that are not NaNs by value.</summary>
    public static int Compare(DecimalNumber a, DecimalNumber b)
    {
        if (a.Sign != b.Sign || a.IsZero)
        {
            return a.Sign.CompareTo(b.Sign);
        }

        var common = Math.Min(a.Exponent, b.Exponent);
        return a.Sign * Math.Sign(
            a.IsInfinite || b.IsInfinite ? a.IsInfinite.CompareTo(b.IsInfinite)
            : a.Exponent != b.Exponent && a.Adjusted != b.Adjusted ? a.Adjusted.CompareTo(b.Adjusted)
            : a.ScaledTo(common).CompareTo(b.ScaledTo(common)));
    }

    /// <summary>Orders any two numbers by representation.</summary>
    public static int CompareTotal(DecimalNumber a, DecimalNumber b) => a.IsNegative != b.IsNegative
        ? (a.IsNegative ? -1 : 1)
        : (a.IsNegative ? -1 : 1) * Math.Sign(
            a.Kind != b.Kind ? (int)a.Kind - (int)b.Kind
            : !a.IsFinite ? a.Coefficient.CompareTo(b.Coefficient)
            : Compare(a.Magnitude, b.Magnitude) is not 0 and var order ? order
            : a.Exponent.CompareTo(b.Exponent));

    /// <summary>The coefficient at an exponent that is no greater than this one.</summary>
    public BigInteger ScaledTo(long exponent) =>
        exponent == Exponent || Coefficient.IsZero ? Coefficient : Coefficient * PowerOfTen(Exponent - exponent);

    /// <summary>Drops trailing zeros, until the exponent reaches a limit.</summary>
    public DecimalNumber Stripped(long limit = long.MaxValue / 2)
    {
        var (coefficient, exponent) = (Coefficient, Exponent);
        for (var step = coefficient.IsZero ? 0 : (long)BigInteger.TrailingZeroCount(coefficient); step > 0;)
        {
            if (exponent + step <= limit && BigInteger.DivRem(coefficient, PowerOfTen(step)) is (var rest, { IsZero: true }))
            {
                (coefficient, exponent) = (rest, exponent + step);
            }
            else
            {
                step /= 2;
            }
        }

        return new(IsNegative, coefficient, exponent);
    }

    /// <summary>Rounds or pads to an exponent, whatever the precision.</summary>
    public DecimalNumber Rescaled(long exponent, Rounding rounding, out bool isInexact)
    {
        isInexact = false;
        if (exponent <= Exponent || Coefficient.IsZero)
        {
            return new(IsNegative, ScaledTo(exponent), exponent);
        }

        var unit = PowerOfTen(Math.Min(exponent - Exponent, Digits + 1));
        var (kept, dropped) = BigInteger.DivRem(Coefficient, unit);
        isInexact = !dropped.IsZero;
        var goesUp = isInexact && rounding switch
        {
            Rounding.Up => true,
            Rounding.Down => false,
            Rounding.Ceiling => !IsNegative,
            Rounding.Floor => IsNegative,
            Rounding.HalfUp => dropped << 1 >= unit,
            Rounding.HalfDown => dropped << 1 > unit,
            Rounding.HalfEven => (dropped << 1).CompareTo(unit) is var order && (order > 0 || (order == 0 && !kept.IsEven)),
            _ => (kept % 5).IsZero,
        };
        return new(IsNegative, goesUp ? kept + 1 : kept, exponent);
    }

    public BigInteger ToInteger(Rounding rounding = Rounding.Down) =>
        IsNaN ? throw Error.ValueError("cannot convert NaN to integer")
        : IsInfinite ? throw Error.OverflowError("cannot convert Infinity to integer")
        : Rescaled(0, rounding, out _).Coefficient * Sign;
}
