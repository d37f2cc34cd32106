using System.Numerics;
using System.Runtime.CompilerServices;

namespace Py2Cs.Runtime;

[BuiltinType("range", TypeFlags.Final | TypeFlags.Sequence)]
internal sealed partial class PyRange : PyObject
{
    private static readonly Shape ExactShape = Class.EmptyShape;

    /// <summary>The start, stop and step, unless the range <see cref="IsSmall"/>.</summary>
    private readonly Value[]? large;

    private readonly long smallStop;

    /// <summary>Takes plain ints, of which the step is not zero.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public PyRange(Value start, Value stop, Value step)
        : base(ExactShape)
    {
        if (start.IsSmallInt && stop.IsSmallInt && step.IsSmallInt)
        {
            var length = LengthOf(start.Bits, stop.Bits, step.Bits);
            (SmallStart, smallStop, SmallStep, SmallLength) = (start.Bits, stop.Bits, step.Bits, (long)length);
            if (length <= long.MaxValue)
            {
                return;
            }
        }

        large = [start, stop, step];
    }

    [Getter("start")]
    public Value Start => large?[0] ?? SmallStart;

    [Getter("stop")]
    public Value Stop => large?[1] ?? smallStop;

    [Getter("step")]
    public Value Step => large?[2] ?? SmallStep;

    /// <summary>Whether every item and the length fit in 64 bits, so that the other three describe the range.</summary>
    public bool IsSmall => large is null;

    public long SmallStart { get; }

    public long SmallStep { get; }

    public long SmallLength { get; }

    private BigInteger First => Conversions.ToBigInteger(Start);

    private BigInteger Stride => Conversions.ToBigInteger(Step);

    private BigInteger Size => IsSmall
        ? SmallLength
        : BigInteger.Max(0, (Conversions.ToBigInteger(Stop) - First + Stride - Stride.Sign) / Stride);

    /// <summary>Takes a step other than zero.</summary>
    public static ulong LengthOf(long start, long stop, long step)
    {
        var (low, high, stride) = step > 0 ? (start, stop, (ulong)step) : (stop, start, (ulong)-step);
        return low >= high ? 0 : stride == 1 ? (ulong)(high - low) : (((ulong)(high - low) - 1) / stride) + 1;
    }

    [Method("__len__")]
    public long Length() => IsSmall ? SmallLength : Conversions.ToLong(Size);

    [Constructor]
    private static PyRange New(PyType type, Value first, Value second = default, Value third = default)
    {
        if (third.IsMissing)
        {
            return Create(type, first, second);
        }

        var (start, stop, step) = (Conversions.Index(first), Conversions.Index(second), Conversions.Index(third));
        return step == 0 ? throw Error.ValueError("range() arg 3 must not be zero") : new(start, stop, step);
    }

    [Shortcut("__new__")]
    private static PyRange Create(PyType type, Value first, Value second = default) =>
        second.IsMissing ? new(0, Conversions.Index(first), 1) : new(Conversions.Index(first), Conversions.Index(second), 1);

    private static bool Fits(Int128 number) => number == (long)number;

    private static bool IsPlainInt(Value item) => item.IsSmallInt || item.IsBool || item.Reference is PyBigInt;

    /// <summary>The index of an int, or -1.</summary>
    private BigInteger Locate(Value item)
    {
        var (index, remainder) = BigInteger.DivRem(Conversions.ToBigInteger(item) - First, Stride);
        return remainder.IsZero && index.Sign >= 0 && index < Size ? index : -1;
    }

    /// <summary>The index of the first item that equals something other than an int, or -1.</summary>
    private long Search(Value item)
    {
        var index = 0L;
        foreach (var candidate in (Value)this)
        {
            if (candidate == item)
            {
                return index;
            }

            index++;
        }

        return -1;
    }

    [Method("__contains__")]
    private bool Contains(Value item) => IsSmall && SmallStep == 1 && item.IsSmallInt
        ? item.Bits >= SmallStart && item.Bits < Stop.Bits
        : IsPlainInt(item) ? Locate(item).Sign >= 0 : Search(item) >= 0;

    [Method("index")]
    private BigInteger IndexOf(Value item) => (IsPlainInt(item) ? Locate(item) : Search(item)) is { Sign: >= 0 } index
        ? index
        : throw Error.ValueError(IsPlainInt(item) ? "range.index(x): x not in range" : "sequence.index(x): x not in sequence");

    [Method("count")]
    private long CountOf(Value item)
    {
        if (IsPlainInt(item))
        {
            return Contains(item) ? 1 : 0;
        }

        var found = 0L;
        foreach (var candidate in (Value)this)
        {
            found += candidate == item ? 1 : 0;
        }

        return found;
    }

    [Method("__getitem__")]
    private Value GetItem(Value key)
    {
        if (IsSmall && key.IsSmallInt && (ulong)key.Bits < (ulong)SmallLength)
        {
            return SmallStart + (key.Bits * SmallStep);
        }

        if (key.Reference is PySlice slice)
        {
            var (start, stop, step) = slice.Clip(Size);
            return new PyRange(First + (start * Stride), First + (stop * Stride), step * Stride);
        }

        var index = Conversions.FindIndex(key) is { IsMissing: false } number
            ? Conversions.ToBigInteger(number)
            : throw Error.TypeError($"range indices must be integers or slices, not {key.TypeName}");
        index += index.Sign < 0 ? Size : 0;
        return index.Sign < 0 || index >= Size
            ? throw Error.IndexError("range object index out of range")
            : First + (index * Stride);
    }

    /// <summary>The step past the end must fit too, so that a copy of the iterator is of the same type.</summary>
    [Method("__iter__")]
    private PyIterator Iterate() => IsSmall && (SmallLength == 0 || Fits((Int128)Stop.Bits + SmallStep - Math.Sign(SmallStep)))
        ? new RangeIterator(SmallStart, SmallStep, SmallLength)
        : new LongRangeIterator(First, Stride, Size);

    [Method("__reversed__")]
    private PyIterator Reversed() => IsSmall && SmallStep != long.MinValue
        ? new RangeIterator(SmallStart + ((SmallLength - 1) * SmallStep), -SmallStep, SmallLength)
        : new LongRangeIterator(First + ((Size - 1) * Stride), -Stride, Size);

    [Method("__bool__")]
    private bool Bool() => !Size.IsZero;

    /// <summary>The same for any two ranges with the same items.</summary>
    private PyTuple Essence() => PyTuple.Of(Size, Size.IsZero ? Value.None : Start, Size > 1 ? Step : Value.None);

    [Method("__hash__")]
    private long Hash() => Essence().Hash();

    [Comparisons]
    private Value Compare(Value other, CompareOperation operation) =>
        other.Reference is PyRange range && operation is CompareOperation.Equal or CompareOperation.NotEqual
            ? Essence().Compare(range.Essence(), operation)
            : Value.NotImplemented;

    [Method("__reduce__")]
    private PyTuple Reduce() => PyTuple.Of(Class, PyTuple.Of(Start, Stop, Step));

    [Method("__repr__")]
    private string Repr() => Step == 1 ? $"range({Start}, {Stop})" : $"range({Start}, {Stop}, {Step})";
}

[BuiltinType("range_iterator", TypeFlags.Final)]
internal sealed partial class RangeIterator(long next, long step, long remaining) : PyIterator(Class)
{
    public override Value Next()
    {
        if (remaining == 0)
        {
            return default;
        }

        remaining--;
        next += step;
        return next - step;
    }

    /// <summary>How many numbers a typed loop may read ahead, the first of them, and the step.</summary>
    public (long Count, long First, long Step) Counted() => (Math.Min(remaining, int.MaxValue), next, step);

    public override void Skip(int count) => (next, remaining) = (next + (count * step), remaining - count);

    [Method("__length_hint__")]
    private long LengthHint() => remaining;

    [Method("__reduce__")]
    private PyTuple Reduce() =>
        Iteration.Reduce("iter", new PyRange(next, next + ((BigInteger)remaining * step), step), Value.None);

    [Method("__setstate__")]
    private void SetState(long position)
    {
        var skipped = Math.Clamp(position, 0, remaining);
        (next, remaining) = (next + (skipped * step), remaining - skipped);
    }
}

[BuiltinType("longrange_iterator", TypeFlags.Final)]
internal sealed partial class LongRangeIterator(BigInteger next, BigInteger step, BigInteger remaining) : PyIterator(Class)
{
    public override Value Next()
    {
        if (remaining.IsZero)
        {
            return default;
        }

        var item = next;
        (next, remaining) = (next + step, remaining - 1);
        return item;
    }

    [Method("__length_hint__")]
    private BigInteger LengthHint() => remaining;

    [Method("__reduce__")]
    private PyTuple Reduce() => Iteration.Reduce("iter", new PyRange(next, next + (remaining * step), step), Value.None);

    [Method("__setstate__")]
    private void SetState(BigInteger position)
    {
        var skipped = BigInteger.Clamp(position, 0, remaining);
        (next, remaining) = (next + (skipped * step), remaining - skipped);
    }
}
