using System.Runtime.CompilerServices;

namespace Py2Cs.Runtime;

/// <summary>C's <c>pow</c>, which squares and square roots seldom need to call.</summary>
/// <remarks>
/// <c>x * x</c> is correctly rounded, and <c>pow</c> only to within 0.54 of a unit in the last place. So they can differ, but
/// not where the true result is less than 0.45 of a unit from a float.
/// </remarks>
internal static class FloatPower
{
    /// <summary>0.45 of a unit in the last place of 1.0.</summary>
    private const double Margin = 0.45 / (1L << 52);

    /// <summary>Below this, the error of a product may underflow.</summary>
    private const double Smallest = 1e-250;

    private const long ExponentBits = 0x7FF0000000000000;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Of(double number, double exponent)
    {
        if (exponent == 2 && number * number is > Smallest and var square
            && Math.Abs(Math.FusedMultiplyAdd(number, number, -square)) < Tolerance(square))
        {
            return square;
        }

        if (exponent == 0.5 && number > Smallest && Math.Sqrt(number) is var root
            && Math.Abs(Math.FusedMultiplyAdd(root, root, -number)) < 2 * root * Tolerance(root))
        {
            return root;
        }

        return Math.Pow(number, exponent);
    }

    /// <summary>A power of two has the smaller unit of the floats below it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Tolerance(double result) =>
        BitConverter.Int64BitsToDouble((BitConverter.DoubleToInt64Bits(result) - 1) & ExponentBits) * Margin;
}
