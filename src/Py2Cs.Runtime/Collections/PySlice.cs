using System.Numerics;
using System.Runtime.CompilerServices;

namespace Py2Cs.Runtime;

/// <summary>A slice. A missing bound is taken as None.</summary>
[BuiltinType("slice", TypeFlags.Final)]
internal sealed partial class PySlice(Value start, Value stop, Value step) : PyObject(Class)
{
    private const string NotAnIndex = "slice indices must be integers or None or have an __index__ method";

    [Getter("start")]
    public Value Start { get; } = start.Or(Value.None);

    [Getter("stop")]
    public Value Stop { get; } = stop.Or(Value.None);

    [Getter("step")]
    public Value Step { get; } = step.Or(Value.None);

    /// <summary>A bound as a number, saturated to 64 bits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long Saturate(Value bound, string complaint = NotAnIndex)
    {
        var index = bound.IsSmallInt ? bound : Conversions.FindIndex(bound);
        return index.IsSmallInt ? index.Bits
            : index.Reference is PyBigInt big ? (big.IsNegative ? long.MinValue : long.MaxValue)
            : throw Error.TypeError(complaint);
    }

    /// <summary>The positions that the slice selects in a sequence of that length.</summary>
    public (int Start, int Step, int Count) Resolve(int length) => Unpack().Resolve(length);

    /// <summary>Converts the bounds. That may run Python code, so a mutable sequence reads its length afterwards.</summary>
    public SliceBounds Unpack()
    {
        var stride = Step.IsNone ? 1 : (int)Math.Clamp(Saturate(Step), -int.MaxValue, int.MaxValue);
        if (stride == 0)
        {
            throw Error.ValueError("slice step cannot be zero");
        }

        return SliceBounds.Of(Start.IsNone ? null : Saturate(Start), Stop.IsNone ? null : Saturate(Stop), stride);
    }

    /// <summary><c>indices()</c>, for a length of any size.</summary>
    public (BigInteger Start, BigInteger Stop, BigInteger Step) Clip(BigInteger length)
    {
        var stride = Step.IsNone ? 1 : Exact(Step);
        if (stride.IsZero)
        {
            throw Error.ValueError("slice step cannot be zero");
        }

        var (lowest, highest) = stride.Sign < 0 ? (BigInteger.MinusOne, length - 1) : (BigInteger.Zero, length);
        BigInteger Place(BigInteger bound) => BigInteger.Clamp(bound.Sign < 0 ? bound + length : bound, lowest, highest);
        return (
            Start.IsNone ? (stride.Sign < 0 ? highest : lowest) : Place(Exact(Start)),
            Stop.IsNone ? (stride.Sign < 0 ? lowest : highest) : Place(Exact(Stop)),
            stride);
    }

    private static BigInteger Exact(Value bound) => Conversions.FindIndex(bound) is { IsMissing: false } index
        ? Conversions.ToBigInteger(index)
        : throw Error.TypeError(NotAnIndex);

    [Constructor]
    private static PySlice New(PyType type, Value first, Value second = default, Value third = default) =>
        second.IsMissing ? new(default, first, default) : new(first, second, third);

    private PyTuple Parts() => PyTuple.Of(Start, Stop, Step);

    [Method("indices")]
    private PyTuple Indices(BigInteger length)
    {
        var (first, last, stride) = length.Sign < 0 ? throw Error.ValueError("length should not be negative") : Clip(length);
        return PyTuple.Of(first, last, stride);
    }

    [Method("__repr__")]
    private string Repr() => $"slice({Representation.Repr(Start)}, {Representation.Repr(Stop)}, {Representation.Repr(Step)})";

    [Method("__hash__")]
    private long Hash() => Hashing.NotMinusOne(ItemHashing.Mix([Start, Stop, Step]));

    [Method("__reduce__")]
    private PyTuple Reduce() => PyTuple.Of(Class, Parts());

    [Comparisons]
    private Value Compare(Value other, CompareOperation operation) =>
        other.Reference is PySlice slice ? Comparisons.Compare(Parts(), slice.Parts(), operation) : Value.NotImplemented;
}

/// <summary>A slice's bounds as numbers, not yet fitted to a sequence.</summary>
internal readonly record struct SliceBounds(long Start, long Stop, int Step)
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static SliceBounds Of(long? start, long? stop, int step) =>
        new(start ?? (step < 0 ? long.MaxValue : 0), stop ?? (step < 0 ? long.MinValue : long.MaxValue), step);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (int Start, int Step, int Count) Resolve(int length)
    {
        var (lowest, highest) = Step < 0 ? (-1, length - 1) : (0, length);
        var first = (int)(Start < 0 ? Math.Max(Start + length, lowest) : Math.Min(Start, highest));
        var last = (int)(Stop < 0 ? Math.Max(Stop + length, lowest) : Math.Min(Stop, highest));
        var distance = Step < 0 ? first - last : last - first;
        return (first, Step, distance <= 0 ? 0 : Step == 1 ? distance : ((distance - 1) / Math.Abs(Step)) + 1);
    }
}
