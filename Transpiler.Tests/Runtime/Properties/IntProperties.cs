using System.Globalization;
using System.Numerics;
using CsCheck;
using Py2Cs.Runtime;
using static Transpiler.Tests.Runtime.Properties.Property;

namespace Transpiler.Tests.Runtime.Properties;

/// <summary>Ints against BigInteger, mostly around the sizes at which their representation changes.</summary>
public class IntProperties
{
    private static readonly Gen<BigInteger> Ints = Gen.OneOf(
        Gen.Long.Select(number => (BigInteger)number),
        Gen.Select(Gen.OneOf(0, 31, 32, 53, 62, 63, 64, 127, 128), Gen.Int[-2, 2], Gen.OneOf(1, -1))
            .Select((bits, offset, sign) => ((BigInteger.One << bits) + offset) * sign),
        Gen.Int.Select(number => (BigInteger)number),
        Gen.Byte.Array[1, 160].Select(bytes => new BigInteger(bytes)),
        Gen.OneOf(0UL, 1UL, ulong.MaxValue).Array[1, 16]
            .Select(words => words.Aggregate(BigInteger.Zero, (number, word) => (number << 64) + word)));

    [Fact]
    public void Operators_give_what_BigInteger_gives() => Holds(Gen.Select(Ints, Ints), pair =>
    {
        var (a, b) = pair;
        Value x = a, y = b;
        AssertAll([a + b, a - b, a * b, a & b, a | b, a ^ b, -a, ~a], [x + y, x - y, x * y, x & y, x | y, x ^ y, -x, ~x]);
        Assert.Equal((a < b, a == b, a >= b), (((Value)(x < y)).IsTrue, ((Value)(x == y)).IsTrue, ((Value)(x >= y)).IsTrue));
    });

    [Fact]
    public void Division_rounds_down() => Holds(Gen.Select(Ints, Ints.Where(b => !b.IsZero)), pair =>
    {
        var (a, b) = pair;
        var remainder = ((a % b) + b) % b;
        var both = Builtin("divmod").Call(a, b);
        AssertAll([(a - remainder) / b, remainder, remainder], [both[0], both[1], (Value)a % (Value)b]);
    });

    [Fact]
    public void Shifts_and_powers_are_exact() => Holds(Gen.Select(Ints, Gen.Int[0, 130]), pair =>
    {
        var (a, count) = pair;
        Value x = a;
        AssertAll(
            [a << count, a >> count, BigInteger.Pow(a, count % 6)],
            [x << count, x >> count, Builtin("pow").Call(x, count % 6)]);
    });

    [Fact]
    public void Text_gives_the_same_int_back() => Holds(Ints, a => AssertAll(
        [a, a],
        [Builtin("int").Call(a.ToString(CultureInfo.InvariantCulture)), Builtin("int").Call(Builtin("hex").Call(a), 16)]));

    private static void AssertAll(BigInteger[] expected, Value[] actual)
    {
        Assert.Equal(expected.Select(number => number.ToString(CultureInfo.InvariantCulture)), actual.Select(Repr));

        // A result that fits 64 bits must not be left in the large form.
        Assert.Equal(
            expected.Select(number => number >= long.MinValue && number <= long.MaxValue),
            actual.Select(value => value.Reference is IntTag));
    }
}
