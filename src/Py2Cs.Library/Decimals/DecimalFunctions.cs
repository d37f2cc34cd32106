using System.Numerics;
using static Py2Cs.Library.DecimalArithmetic;
using static Py2Cs.Library.DecimalNumber;

namespace Py2Cs.Library;

/// <summary>Roots, logarithms and powers. Series run in binary fixed point, ever longer until the rounding is certain.</summary>
internal static class DecimalFunctions
{
    /// <summary>Covers the series' errors, and their multiplication by a 64-bit exponent.</summary>
    private const int GuardBits = 160;

    /// <summary>Beyond the exponents of every context.</summary>
    private const long FarExponent = 4_000_000_000_000_000_000;

    public static DecimalNumber SquareRoot(this Calculation work, DecimalNumber a)
    {
        var ideal = a.Exponent >> 1;
        if (!a.IsFinite || a.Sign <= 0)
        {
            return a.IsNaN ? work.Propagate(a) : a.Sign < 0 ? work.Invalid() : work.Fit(a with { Exponent = ideal });
        }

        work.Rounding = Rounding.HalfEven;
        var square = a.ScaledTo(ideal * 2);
        if (Root(square) is var exact && exact * exact == square)
        {
            return work.Fit(new(false, exact, ideal));
        }

        var shift = Math.Max(0, work.Precision + 2 - (a.Digits / 2));
        return work.Fit(JustAbove(false, Root(square * PowerOfTen(2 * shift)), ideal - shift));
    }

    public static DecimalNumber Exponential(this Calculation work, DecimalNumber a)
    {
        work.Rounding = Rounding.HalfEven;
        return a.IsNaN ? work.Propagate(a)
            : a.IsInfinite ? (a.IsNegative ? default : a)
            : a.IsZero ? One
            : work.Exponential(false, a.Sign, a.Adjusted, a.Digits, bits => Times(BigInteger.One << bits, a));
    }

    public static DecimalNumber NaturalLogarithm(this Calculation work, DecimalNumber a) => work.Logarithm(a, isCommon: false);

    public static DecimalNumber CommonLogarithm(this Calculation work, DecimalNumber a) => work.Logarithm(a, isCommon: true);

    public static DecimalNumber Power(this Calculation work, DecimalNumber a, DecimalNumber b)
    {
        if (a.IsNaN || b.IsNaN || b.IsZero)
        {
            return a.IsNaN || b.IsNaN ? work.Propagate(a, b) : a.IsZero ? work.Invalid() : One;
        }

        if (a.Sign < 0 && !b.IsInteger)
        {
            return work.Invalid();
        }

        var isNegative = a.IsNegative && b.IsInteger && b.Stripped() is { Exponent: 0, Coefficient.IsEven: false };
        var growth = Compare(a.Magnitude, One) * b.Sign;
        if (growth == 0 && !b.IsInteger)
        {
            var padded = One.Rescaled(1 - work.Precision, Rounding.Down, out _);
            return work.Signal(Conditions.Inexact | Conditions.Rounded, work.Fit(padded));
        }

        if (a.IsZero || a.IsInfinite || b.IsInfinite)
        {
            return growth > 0 ? Infinity(isNegative) : new(isNegative, 0, 0);
        }

        if (b.IsInteger && work.ExactPower(a with { IsNegative = isNegative }, b) is { } exact)
        {
            return exact;
        }

        return work.Exponential(isNegative, growth, b.Adjusted + LogarithmOrder(a), a.Digits + b.Digits, bits =>
        {
            var more = Bits(Math.Max(0, b.Adjusted));
            return Times(Logarithm(a, bits + more), b) >> more;
        });
    }

    public static DecimalNumber PowerModulo(this Calculation work, DecimalNumber a, DecimalNumber b, DecimalNumber modulus)
    {
        if (a.IsNaN || b.IsNaN || modulus.IsNaN)
        {
            return work.Propagate(a.IsSignaling || (a.IsNaN && !b.IsSignaling) ? a : b, modulus);
        }

        if (!a.IsInteger || !b.IsInteger || !modulus.IsInteger || b.Sign < 0 || modulus.IsZero
            || modulus.Adjusted >= work.Precision || (a.IsZero && b.IsZero))
        {
            return work.Invalid();
        }

        var (count, divisor, whole) = (b.ToInteger(), modulus.Magnitude.ToInteger(), a.Stripped());
        var residue = a.IsZero ? 0 : whole.Coefficient * BigInteger.ModPow(10, whole.Exponent, divisor);
        return new(a.IsNegative && !count.IsEven, BigInteger.ModPow(residue, count, divisor), 0);
    }

    /// <summary>An integer power by multiplication, or null where it has too many digits to be exact.</summary>
    private static DecimalNumber? ExactPower(this Calculation work, DecimalNumber a, DecimalNumber b)
    {
        var root = a.Stripped();
        var count = b.Adjusted < 20 ? b.Magnitude.ToInteger() : PowerOfTen(20);
        var length = BigInteger.Log10(root.Coefficient) * (double)count;
        if (length > (4.0 * work.Precision) + 100)
        {
            return null;
        }

        var coefficient = root.Coefficient.IsOne ? 1
            : length < 3e8 ? BigInteger.Pow(root.Coefficient, (int)count)
            : throw Error.MemoryError();
        var exponent = (long)BigInteger.Clamp(root.Exponent * count, -FarExponent, FarExponent);
        var zeros = (long)BigInteger.Min((root.Exponent - a.Exponent) * count, work.Precision);
        return b.IsNegative
            ? work.Divide(One, new(a.IsNegative, coefficient, exponent))
            : work.Fit(new(a.IsNegative, coefficient * PowerOfTen(zeros), exponent - zeros));
    }

    private static DecimalNumber Logarithm(this Calculation work, DecimalNumber a, bool isCommon)
    {
        if (!a.IsFinite || a.Sign <= 0)
        {
            return a.IsNaN ? work.Propagate(a) : a.IsZero ? Infinity(true) : a.IsNegative ? work.Invalid() : a;
        }

        work.Rounding = Rounding.HalfEven;
        if (a.Stripped() is { Coefficient.IsOne: true } power && (isCommon || power.Exponent == 0))
        {
            return work.Fit(Of(power.Exponent));
        }

        return work.Converge(a.Digits, digits =>
        {
            var places = Math.Max(0, digits + 3 - LogarithmOrder(a));
            var bits = Bits(places);
            var scaled = Logarithm(a, bits) * PowerOfTen(places);
            return Of(isCommon ? scaled / LogarithmOfTen(bits) : scaled >> bits) with { Exponent = -places };
        });
    }

    /// <summary>Raises e to a power whose sign and rough decimal order are known, and which is computed on demand.</summary>
    private static DecimalNumber Exponential(
        this Calculation work, bool isNegative, int sign, long order, long inputDigits, Func<int, BigInteger> power)
    {
        if (order < -work.Precision - 8)
        {
            var places = work.Precision + 2;
            return work.Fit(JustAbove(isNegative, PowerOfTen(places) - (sign < 0 ? 1 : 0), -places));
        }

        if (order > 24 || (order > 14 && BigInteger.Abs(power(64) >> 64) > 2 * FarExponent))
        {
            return work.Fit(new(isNegative, 1, sign * FarExponent));
        }

        return work.Converge(inputDigits, digits =>
        {
            // e^x = 10^n (e^(r / 2^h))^(2^h), where x = n ln 10 + r.
            var halvings = (int)Math.Sqrt(digits) + 4;
            var bits = Bits(digits) + halvings;
            var (tens, rest) = IntMath.DivMod(power(bits), LogarithmOfTen(bits));
            var sum = BigInteger.Zero;
            for (var (term, index) = (BigInteger.One << bits, 1); !term.IsZero; index++)
            {
                sum += term;
                term = ((term * rest) >> (bits + halvings)) / index;
            }

            for (var step = 0; step < halvings; step++)
            {
                sum = (sum * sum) >> bits;
            }

            return new(isNegative, (sum * PowerOfTen(digits)) >> bits, (long)tens - digits);
        });
    }

    /// <summary>Rounds a result, given estimates of at least so many digits that are off by less than two in the last.</summary>
    private static DecimalNumber Converge(this Calculation work, long inputDigits, Func<long, DecimalNumber> estimate)
    {
        for (var spare = 8L; ; spare *= 2)
        {
            var near = estimate(work.Precision + spare);
            var half = 5 * PowerOfTen(near.Digits - work.Precision - 1);
            var isCertain = (near.Coefficient - 2) / half == (near.Coefficient + 2) / half;

            // What stays this close to a boundary is on it, as 4 ** 0.5 is.
            if (isCertain || spare > (2 * (work.Precision + inputDigits)) + 50)
            {
                var result = work.Fit(isCertain
                    ? JustAbove(near.IsNegative, near.Coefficient, near.Exponent)
                    : near with { Coefficient = (near.Coefficient + 2) / half * half });
                var underflow = (work.Met & Conditions.Subnormal) != 0 ? Conditions.Underflow : 0;
                return work.Signal(Conditions.Inexact | underflow, result);
            }
        }
    }

    private static int Bits(long digits) => digits < 100_000_000 ? (int)(digits * 10 / 3) + GuardBits : throw Error.MemoryError();

    private static BigInteger Times(BigInteger number, DecimalNumber factor) => factor.Exponent >= 0
        ? number * factor.ToInteger()
        : number * factor.Sign * factor.Coefficient / PowerOfTen(-factor.Exponent);

    /// <summary>The exponent of the leading digit of ln |a|, give or take one.</summary>
    private static long LogarithmOrder(DecimalNumber a) => a.Adjusted is 0 or -1
        ? Calculation.Unlimited().Subtract(a.Magnitude, One).Adjusted
        : CountDigits(Math.Abs(a.Adjusted)) - 1;

    private static BigInteger Logarithm(DecimalNumber a, int bits)
    {
        // |a| = 10^n m, with m between 1/3 and 10/3.
        var places = a.Coefficient * 3 >= PowerOfTen(a.Digits) ? a.Digits : a.Digits - 1;
        var tens = a.Exponent + places;
        return LogarithmOfRatio(a.Coefficient, PowerOfTen(places), bits) + (tens == 0 ? 0 : tens * LogarithmOfTen(bits));
    }

    private static BigInteger LogarithmOfTen(int bits) => (3 * LogarithmOfRatio(2, 1, bits)) + LogarithmOfRatio(5, 4, bits);

    /// <summary>ln (a / b) = 2 atanh ((a - b) / (a + b)).</summary>
    private static BigInteger LogarithmOfRatio(BigInteger a, BigInteger b, int bits)
    {
        var (above, below, sum) = ((a - b) * (a - b), (a + b) * (a + b), BigInteger.Zero);
        for (var (term, index) = (((a - b) << bits) / (a + b), 1); !term.IsZero; index += 2)
        {
            sum += term / index;
            term = term * above / below;
        }

        return sum * 2;
    }

    private static BigInteger Root(BigInteger square)
    {
        var quarter = (int)(square.GetBitLength() / 4);
        var root = quarter < 12 ? (long)Math.Sqrt((double)square) + 1 : (Root(square >> (2 * quarter)) + 1) << quarter;
        while (root * root > square)
        {
            root = (root + (square / root)) >> 1;
        }

        return root;
    }
}
