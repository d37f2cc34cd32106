using System.Numerics;

namespace Py2Cs.Library;

/// <summary>The math module's sums, products and distances.</summary>
[BuiltinModule("math")]
internal static partial class MathSums
{
    [Function("fsum")]
    private static double Sum(Value iterable)
    {
        var sum = new ExactSum();
        var (infinities, hasNaN) = (0.0, false);
        foreach (var item in iterable)
        {
            var term = Conversions.ToDouble(item);
            if (!double.IsFinite(term))
            {
                hasNaN |= double.IsNaN(term);
                infinities += double.IsNaN(term) ? 0 : term;
                sum = new ExactSum();
            }
            else if (!sum.TryAdd(term))
            {
                throw Error.OverflowError("intermediate overflow in fsum");
            }
        }

        return double.IsNaN(infinities) ? throw Error.ValueError("-inf + inf in fsum")
            : hasNaN ? FloatMath.NaN
            : infinities != 0 ? infinities
            : sum.Rounded();
    }

    [Function("prod", "iterable, /, *, start")]
    private static Value Product(Value iterable, Value start = default)
    {
        var product = start.Or(1);
        foreach (var factor in iterable)
        {
            product *= factor;
        }

        return product;
    }

    /// <summary>
    /// As in CPython, the first run of floats is summed in extended precision, and the rest by Python's operators.
    /// </summary>
    [Function("sumprod")]
    private static Value SumOfProducts(Value left, Value right)
    {
        var (first, second) = (Iteration.Iterate(left), Iteration.Iterate(right));
        var (p, q) = Advance();
        Value total = 0;
        for (; p.IsSmallInt && q.IsSmallInt; (p, q) = Advance())
        {
            total += p * q;
        }

        ExactSum? sum = null;
        for (;
            (p.IsFloat || q.IsFloat) && IsPlain(p, out var x) && IsPlain(q, out var y) && Math.Abs(x * y) < 1e300;
            (p, q) = Advance())
        {
            sum ??= new ExactSum();
            if (!sum.TryAdd(x * y) || !sum.TryAdd(Math.FusedMultiplyAdd(x, y, -(x * y))))
            {
                throw MathModule.RangeError();
            }
        }

        for (total = sum is null ? total : total + (Value)sum.Rounded(); !p.IsMissing; (p, q) = Advance())
        {
            total += p * q;
        }

        return total;

        (Value, Value) Advance() => (first.Next(), second.Next()) is var (a, b) && a.IsMissing == b.IsMissing
            ? (a, b)
            : throw Error.ValueError("Inputs are not the same length");

        static bool IsPlain(Value value, out double number)
        {
            number = value.IsFloat ? value.Double : value.Bits;
            return value.IsFloat || value.IsSmallInt || value.IsBool;
        }
    }

    [Function("hypot")]
    private static double Hypotenuse(ReadOnlySpan<Value> coordinates)
    {
        var parts = coordinates.Length <= 16 ? stackalloc double[coordinates.Length] : new double[coordinates.Length];
        for (var index = 0; index < parts.Length; index++)
        {
            parts[index] = Conversions.ToDouble(coordinates[index]);
        }

        return FloatNorm.Of(parts);
    }

    [Function("dist")]
    private static double Distance(Value from, Value to)
    {
        var (p, q) = (Iteration.ToArray(from), Iteration.ToArray(to));
        if (p.Length != q.Length)
        {
            throw Error.ValueError("both points must have the same number of dimensions");
        }

        for (var index = 0; index < p.Length; index++)
        {
            p[index] = Conversions.ToDouble(p[index]) - Conversions.ToDouble(q[index]);
        }

        return Hypotenuse(p);
    }

    /// <summary>A sum kept without error, as floats whose bits do not overlap (Shewchuk's expansions).</summary>
    private sealed class ExactSum
    {
        private readonly List<double> parts = [];

        /// <summary>Fails on overflow.</summary>
        public bool TryAdd(double term)
        {
            var kept = 0;
            for (var index = 0; index < parts.Count; index++)
            {
                var (large, small) = Math.Abs(term) < Math.Abs(parts[index]) ? (parts[index], term) : (term, parts[index]);
                term = large + small;
                if (small - (term - large) is not 0 and var error)
                {
                    parts[kept++] = error;
                }
            }

            parts.RemoveRange(kept, parts.Count - kept);
            parts.Add(term);
            return double.IsFinite(term);
        }

        public double Rounded()
        {
            if (parts.Count <= 2)
            {
                return parts.Aggregate(0.0, (total, part) => total + part);
            }

            var lowest = FloatMath.Decompose(parts[0]).Exponent;
            var whole = BigInteger.Zero;
            foreach (var part in parts)
            {
                var (mantissa, exponent) = FloatMath.Decompose(part);
                whole += (BigInteger)(Math.Sign(part) * mantissa) << (exponent - lowest);
            }

            return whole.Sign * FloatMath.Compose(BigInteger.Abs(whole), lowest);
        }
    }
}
