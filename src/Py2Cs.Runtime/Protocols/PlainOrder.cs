namespace Py2Cs.Runtime;

/// <summary>
/// Orders small ints, floats, strs and tuples of them in one pass, where <c>==</c> and then <c>&lt;</c> would take two.
/// </summary>
/// <remarks>It runs no Python code, so a caller that gets <see cref="Unknown"/> can start again in the general way.</remarks>
internal static class PlainOrder
{
    public const int Unknown = int.MinValue;

    private const int MostDepth = 4;

    /// <summary>Negative, zero, positive or <see cref="Unknown"/>.</summary>
    public static int Compare(Value[] left, Value[] right, int depth = 0)
    {
        for (var index = 0; index < left.Length && index < right.Length; index++)
        {
            var (a, b) = (left[index], right[index]);
            var order = a.Reference == b.Reference
                ? a.Bits == b.Bits ? 0
                    : a.IsSmallInt ? a.Bits < b.Bits ? -1
                    : 1
                    : a.IsFloat ? Compare(a.Double, b.Double)
                    : Unknown
                : a.Reference is string first && b.Reference is string second ? CodePoints.Compare(first, second)
                : depth < MostDepth && ItemsOf(a) is { } inner && ItemsOf(b) is { } other ? Compare(inner, other, depth + 1)
                : Unknown;
            if (order != 0)
            {
                return order;
            }
        }

        return left.Length - right.Length;
    }

    /// <summary>The items of a plain tuple, or null.</summary>
    public static Value[]? ItemsOf(Value value) =>
        value.Reference is PyTuple tuple && tuple.Shape == PyTuple.ExactShape ? tuple.Items : null;

    private static int Compare(double a, double b) => a < b ? -1 : a > b ? 1 : a == b ? 0 : Unknown;
}
