using System.Runtime.CompilerServices;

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
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Compare(Value a, Value b)
    {
        if (a.Reference is PyTuple left && b.Reference is PyTuple right && left.First.IsSmallInt && right.First.IsSmallInt)
        {
            if (left.First.Bits != right.First.Bits)
            {
                return ((left.First.Bits > right.First.Bits ? 1 : 0) << 1) - 1;
            }

            if (left.Second.IsSmallInt && right.Second.IsSmallInt)
            {
                return left.Second.Bits.CompareTo(right.Second.Bits);
            }
        }

        return a.Reference == b.Reference && a.IsSmallInt ? a.Bits.CompareTo(b.Bits) : Compare(a, b, 0);
    }

    /// <summary>Whether two values are identical, equal strs, or tuples of such. Others may be equal too.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsSurelyEqual(Value a, Value b) => IsSameOrEqualText(a, b)
        || (a.Reference is PyTuple left && b.Reference is PyTuple right && (left.IsPair && right.IsPair
            ? IsSameOrEqualText(left.First, right.First) && IsSameOrEqualText(left.Second, right.Second)
            : AreSurelyEqual(left, right)));

    /// <summary>The value as a plain tuple, or null.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static PyTuple? AsTuple(Value value) =>
        value.Reference is PyTuple tuple && tuple.Shape == PyTuple.ExactShape ? tuple : null;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsSameOrEqualText(Value a, Value b) => a.Bits == b.Bits
        && (a.Reference == b.Reference
            || (b.Bits < 0 ? PackedText.Holds(a) && PackedText.Holds(b)
                : b.Reference is string text && a.Reference is string other && text == other));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsPlain(PyTuple tuple) => tuple.Shape == PyTuple.ExactShape || tuple.Type.ActsAsTuple;

    private static bool AreSurelyEqual(PyTuple a, PyTuple b)
    {
        var left = a.Span;
        var right = b.Span;
        var isEqual = left.Length == right.Length && IsPlain(a) && IsPlain(b);
        for (var index = 0; isEqual && index < left.Length; index++)
        {
            isEqual = IsSameOrEqualText(left[index], right[index]);
        }

        return isEqual;
    }

    private static int Compare(Value a, Value b, int depth)
    {
        if (a.Reference is string first)
        {
            return b.Reference is string second ? CodePoints.Compare(first, second) : Unknown;
        }

        if (a.Reference is not PyTuple one || b.Reference is not PyTuple other || !IsPlain(one) || !IsPlain(other)
            || depth > MostDepth)
        {
            return a.Reference != b.Reference ? Unknown
                : a.IsSmallInt ? a.Bits.CompareTo(b.Bits)
                : a.IsFloat ? Compare(a.Double, b.Double)
                : Unknown;
        }

        var left = one.Span;
        var right = other.Span;
        for (var index = 0; index < left.Length && index < right.Length; index++)
        {
            // Inside a tuple, an object equals itself whatever its own comparison says.
            if (!left[index].Is(right[index]) && Compare(left[index], right[index], depth + 1) is not 0 and var order)
            {
                return order;
            }
        }

        return left.Length - right.Length;
    }

    private static int Compare(double a, double b) => a < b ? -1 : a > b ? 1 : a == b ? 0 : Unknown;
}
