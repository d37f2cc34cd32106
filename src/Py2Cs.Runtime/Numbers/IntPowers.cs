namespace Py2Cs.Runtime;

/// <summary>Powers of plain ints, by repeated squaring.</summary>
internal static class IntPowers
{
    /// <summary>A modular power takes this many bits of its exponent for each multiplication by a kept power.</summary>
    private const int Window = 4;

    /// <summary>Takes an exponent that is not negative.</summary>
    public static Value Power(Value number, Value exponent)
    {
        if (number is { IsSmallInt: true, Bits: >= -1 and <= 1 })
        {
            return !exponent ? 1 : exponent & 1 ? number : number * number;
        }

        var bits = exponent * WordArithmetic.BitLength(number);
        Sizes.Checked((bits.IsSmallInt ? bits.Bits : long.MaxValue) / 8, sizeof(byte), IntMath.MostBits / 8);
        Value result = 1;
        for (var bit = long.Log2(exponent.Bits); bit >= 0; bit--)
        {
            result *= result;
            result = ((exponent.Bits >> (int)bit) & 1) == 0 ? result : result * number;
        }

        return result;
    }

    public static Value PowerModulo(Value number, Value exponent, Value modulus)
    {
        var sign = IntMath.Sign(modulus);
        var size = sign == 0 ? throw Error.ValueError("pow() 3rd argument cannot be 0") : modulus * sign;
        number %= size;
        if (IntMath.Sign(exponent) < 0)
        {
            (number, exponent) = (Inverse(number, size), -exponent);
        }

        var result = size.IsSmallInt && exponent.IsSmallInt
            ? (long)OnWords((ulong)number.Bits, (ulong)exponent.Bits, (ulong)size.Bits)
            : ByWindows(number, exponent, size);
        return sign < 0 && result.IsTrue ? result + modulus : result;
    }

    private static ulong OnWords(ulong number, ulong exponent, ulong modulus)
    {
        var result = 1 % modulus;
        for (; exponent != 0; exponent >>= 1)
        {
            result = (exponent & 1) == 0 ? result : Product(result, number);
            number = Product(number, number);
        }

        return result;

        ulong Product(ulong a, ulong b) => DoubleWords.Remainder(Magnitudes.HighProduct(a, b), a * b, modulus);
    }

    private static Value ByWindows(Value number, Value exponent, Value modulus)
    {
        ReadOnlySpan<ulong> words = exponent.Reference is PyBigInt big ? big.Words : [(ulong)exponent.Bits];
        List<Value> powers = [1, number];
        var result = 1 % modulus;
        for (var bit = (WordArithmetic.BitLength(exponent) - 1) & -Window; bit >= 0; bit -= Window)
        {
            ThreadState.HandleSignals();
            for (var step = 0; step < Window; step++)
            {
                result = result * result % modulus;
            }

            var digit = (int)(words[(int)(bit / 64)] >> (int)(bit % 64)) & ((1 << Window) - 1);
            while (powers.Count <= digit)
            {
                powers.Add(powers[^1] * number % modulus);
            }

            result = result * powers[digit] % modulus;
        }

        return result;
    }

    private static Value Inverse(Value number, Value modulus)
    {
        var (divisor, next, factor, nextFactor) = (modulus, number, (Value)0, (Value)1);
        while (next)
        {
            ThreadState.HandleSignals();
            var (quotient, remainder) = IntMath.Apply(divisor, next, BinaryOperation.DivMod);
            (divisor, next, factor, nextFactor) = (next, remainder, nextFactor, factor - (quotient * nextFactor));
        }

        return divisor == 1 ? factor % modulus : throw Error.ValueError("base is not invertible for the given modulus");
    }
}
