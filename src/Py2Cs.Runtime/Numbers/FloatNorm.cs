namespace Py2Cs.Runtime;

/// <summary>The Euclidean length of a vector, rounded correctly in all but the rarest cases.</summary>
internal static class FloatNorm
{
    public static double Of(ReadOnlySpan<double> parts)
    {
        var (largest, hasNaN) = (0.0, false);
        foreach (var part in parts)
        {
            largest = Math.Abs(part) > largest ? Math.Abs(part) : largest;
            hasNaN |= double.IsNaN(part);
        }

        if (hasNaN || largest is 0 or double.PositiveInfinity)
        {
            return hasNaN && double.IsFinite(largest) ? FloatMath.NaN : largest;
        }

        // The squares are summed in twice the precision, and one Newton step takes the low half into account.
        var exponent = largest is > 1e-100 and < 1e100 ? 0 : Math.ILogB(largest);
        var (high, low) = (0.0, 0.0);
        foreach (var part in parts)
        {
            var scaled = exponent == 0 ? part : Math.ScaleB(part, -exponent);
            var square = scaled * scaled;
            var sum = high + square;
            low += Math.FusedMultiplyAdd(scaled, scaled, -square) + (high >= square ? high - sum + square : square - sum + high);
            high = sum;
        }

        var root = Math.Sqrt(high);
        root += (Math.FusedMultiplyAdd(-root, root, high) + low) / (2 * root);
        return exponent == 0 ? root : Math.ScaleB(root, exponent);
    }
}
