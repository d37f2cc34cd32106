using System.Globalization;
using System.Numerics;
using CsCheck;
using static Transpiler.Tests.Runtime.Properties.Property;

namespace Transpiler.Tests.Runtime.Properties;

/// <summary>The text of floats against exact arithmetic on their bits.</summary>
public class FloatProperties
{
    private static readonly Gen<double> Floats = Gen.OneOf(
        Gen.Select(Gen.UInt.Uniform, Gen.UInt.Uniform, (high, low) => BitConverter.UInt64BitsToDouble(((ulong)high << 32) | low))
            .Where(double.IsFinite),
        Gen.Select(Gen.Int[-9999, 9999], Gen.Int[-12, 60], (digits, power) => Math.ScaleB(digits, power)),
        Gen.Select(Gen.Int[-9999, 9999], Gen.Int[-22, 22], (digits, power) => Parse($"{digits}e{power}")),
        Gen.OneOf(-0.0, double.Epsilon, double.MaxValue, 1e16, 1e-4, 1e23));

    [Fact]
    public void Repr_is_the_shortest_text_that_gives_the_float_back() => Holds(Floats, number =>
    {
        var text = Repr(number);
        Assert.Equal(BitConverter.DoubleToInt64Bits(number), BitConverter.DoubleToInt64Bits(Parse(text)));
        Assert.Matches(
            Math.Abs(number) is 0 or (>= 1e-4 and < 1e16) ? @"^-?\d+\.\d+$" : @"^-?[1-9](\.\d*[1-9])?e[-+]\d{2,3}$", text);
        var digits = string.Concat(text.Split('e')[0].Where(char.IsDigit)).Trim('0').Length;
        Assert.True(digits <= 1 || Parse(number.ToString($"E{digits - 2}", CultureInfo.InvariantCulture)) != number);
    });

    [Fact]
    public void Fixed_point_rounds_the_exact_value_half_to_even() => Holds(Gen.Select(Floats, Gen.Int[0, 20]), pair =>
    {
        var (number, places) = pair;
        var digits = Scaled(number, places).ToString(CultureInfo.InvariantCulture).PadLeft(places + 1, '0');
        var expected = (double.IsNegative(number) ? "-" : "") + digits.Insert(digits.Length - places, ".").TrimEnd('.');
        Assert.Equal(expected, Builtin("format").Call(number, $".{places}f").ToString());
        Assert.Equal(expected, ((Py2Cs.Runtime.Value)$"%.{places}f" % number).ToString());
        Assert.Equal(Repr(Parse(expected)), Repr(Builtin("round").Call(number, places)));
    });

    private static double Parse(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    /// <summary>The magnitude times a power of ten, to the nearest integer.</summary>
    private static BigInteger Scaled(double number, int places)
    {
        const int fractionBits = 1074;
        var bits = BitConverter.DoubleToInt64Bits(Math.Abs(number));
        var (exponent, fraction) = ((int)(bits >> 52), (BigInteger)(bits & ((1L << 52) - 1)));
        var exact = (exponent == 0 ? fraction : (fraction + (1L << 52)) << (exponent - 1)) * BigInteger.Pow(10, places);
        var whole = exact >> fractionBits;
        var side = (exact - (whole << fractionBits)).CompareTo(BigInteger.One << (fractionBits - 1));
        return side > 0 || (side == 0 && !whole.IsEven) ? whole + 1 : whole;
    }
}
