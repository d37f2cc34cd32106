using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Py2Cs.Runtime;

// Rich comparisons, with the case of two small ints inlined.
public readonly partial struct Value
{
    [MethodImpl(AggressiveInlining)]
    public static Comparison operator ==(Value a, Value b) => a.Reference == Tags.Int && b.Reference == Tags.Int
        ? new(a.Bits == b.Bits)
        : Comparisons.Compare(a, b, CompareOperation.Equal);

    [MethodImpl(AggressiveInlining)]
    public static Comparison operator ==(Value a, long b) =>
        a.Reference == Tags.Int ? new(a.Bits == b) : Comparisons.Compare(a, b, CompareOperation.Equal);

    [MethodImpl(AggressiveInlining)]
    public static Comparison operator !=(Value a, Value b) => a.Reference == Tags.Int && b.Reference == Tags.Int
        ? new(a.Bits != b.Bits)
        : Comparisons.Compare(a, b, CompareOperation.NotEqual);

    [MethodImpl(AggressiveInlining)]
    public static Comparison operator !=(Value a, long b) =>
        a.Reference == Tags.Int ? new(a.Bits != b) : Comparisons.Compare(a, b, CompareOperation.NotEqual);

    [MethodImpl(AggressiveInlining)]
    public static Comparison operator <(Value a, Value b) => a.Reference == Tags.Int && b.Reference == Tags.Int
        ? new(a.Bits < b.Bits)
        : Comparisons.Compare(a, b, CompareOperation.Less);

    [MethodImpl(AggressiveInlining)]
    public static Comparison operator <(Value a, long b) =>
        a.Reference == Tags.Int ? new(a.Bits < b) : Comparisons.Compare(a, b, CompareOperation.Less);

    [MethodImpl(AggressiveInlining)]
    public static Comparison operator <=(Value a, Value b) => a.Reference == Tags.Int && b.Reference == Tags.Int
        ? new(a.Bits <= b.Bits)
        : Comparisons.Compare(a, b, CompareOperation.LessOrEqual);

    [MethodImpl(AggressiveInlining)]
    public static Comparison operator <=(Value a, long b) =>
        a.Reference == Tags.Int ? new(a.Bits <= b) : Comparisons.Compare(a, b, CompareOperation.LessOrEqual);

    [MethodImpl(AggressiveInlining)]
    public static Comparison operator >(Value a, Value b) => a.Reference == Tags.Int && b.Reference == Tags.Int
        ? new(a.Bits > b.Bits)
        : Comparisons.Compare(a, b, CompareOperation.Greater);

    [MethodImpl(AggressiveInlining)]
    public static Comparison operator >(Value a, long b) =>
        a.Reference == Tags.Int ? new(a.Bits > b) : Comparisons.Compare(a, b, CompareOperation.Greater);

    [MethodImpl(AggressiveInlining)]
    public static Comparison operator >=(Value a, Value b) => a.Reference == Tags.Int && b.Reference == Tags.Int
        ? new(a.Bits >= b.Bits)
        : Comparisons.Compare(a, b, CompareOperation.GreaterOrEqual);

    [MethodImpl(AggressiveInlining)]
    public static Comparison operator >=(Value a, long b) =>
        a.Reference == Tags.Int ? new(a.Bits >= b) : Comparisons.Compare(a, b, CompareOperation.GreaterOrEqual);
}
