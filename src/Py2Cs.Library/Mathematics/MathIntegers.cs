using System.Numerics;

namespace Py2Cs.Library;

/// <summary>The math module's number theory.</summary>
[BuiltinModule("math")]
internal static partial class MathIntegers
{
    [Function("gcd")]
    private static Value GreatestCommonDivisor(ReadOnlySpan<Value> numbers)
    {
        if (numbers is [{ IsSmallInt: true, Bits: >= 0 and var a }, { IsSmallInt: true, Bits: >= 0 and var b }])
        {
            return IntMath.CommonDivisor(a, b);
        }

        var divisor = BigInteger.Zero;
        foreach (var number in numbers)
        {
            divisor = BigInteger.GreatestCommonDivisor(divisor, Conversions.ToBigInteger(number));
        }

        return divisor;
    }

    [Function("lcm")]
    private static BigInteger LeastCommonMultiple(ReadOnlySpan<Value> numbers)
    {
        var multiple = BigInteger.One;
        foreach (var number in numbers)
        {
            var next = BigInteger.Abs(Conversions.ToBigInteger(number));
            multiple = next.IsZero ? next : multiple / BigInteger.GreatestCommonDivisor(multiple, next) * next;
        }

        return multiple;
    }

    [Function("isqrt")]
    private static Value SquareRoot(Value number)
    {
        var n = Conversions.Index(number);
        if (n < 1L << 52)
        {
            return n < 0 ? throw Error.ValueError("isqrt() argument must be nonnegative") : (long)Math.Sqrt(n.Bits);
        }

        // The root of the top half has half of the bits. One Newton step from above finds the rest, to within a few units.
        var shift = WordArithmetic.BitLength(n) / 4;
        var root = (SquareRoot(n >> (2 * shift)) + 1) << shift;
        root = (root + Python.FloorDiv(n, root)) >> 1;
        while (root * root > n)
        {
            root -= 1;
        }

        return root;
    }

    [Function("factorial")]
    private static Value Factorial(BigInteger n) =>
        n.Sign < 0 ? throw Error.ValueError("factorial() not defined for negative values")
        : n > long.MaxValue ? throw Error.OverflowError($"factorial() argument should not exceed {long.MaxValue}")
        : Falling(n, (long)n);

    [Function("perm")]
    private static Value Permutations(BigInteger n, Value chosen = default)
    {
        if (chosen.IsMissingOrNone)
        {
            return Factorial(n);
        }

        var k = Conversions.ToBigInteger(chosen);
        return Exceeds(k, n) ? 0 : Falling(n, Count(k, "k"));
    }

    [Function("comb")]
    private static Value Combinations(BigInteger n, BigInteger k)
    {
        if (Exceeds(k, n))
        {
            return 0;
        }

        var count = Count(BigInteger.Min(k, n - k), "min(n - k, k)");
        return Python.FloorDiv(Falling(n, count), Falling(count, count));
    }

    private static bool Exceeds(BigInteger k, BigInteger n) =>
        n.Sign < 0 || k.Sign < 0 ? throw Error.ValueError($"{(n.Sign < 0 ? 'n' : 'k')} must be a non-negative integer") : k > n;

    private static long Count(BigInteger count, string name) =>
        count <= long.MaxValue ? (long)count : throw Error.OverflowError($"{name} must not exceed {long.MaxValue}");

    /// <summary>The product of <paramref name="count"/> numbers, down from <paramref name="top"/>.</summary>
    private static Value Falling(BigInteger top, long count)
    {
        var bits = (double)count * top.GetBitLength();
        if (count <= 1 || bits > IntMath.MostBits)
        {
            return count == 0 ? 1 : count == 1 ? (Value)top : throw Error.MemoryError();
        }

        if (bits >= 64)
        {
            return Falling(top, count / 2) * Falling(top - (count / 2), count - (count / 2));
        }

        var product = 1L;
        for (var factor = (long)top; count > 0; count--)
        {
            product *= factor--;
        }

        return product;
    }
}
