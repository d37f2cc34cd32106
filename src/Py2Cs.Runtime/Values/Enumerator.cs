using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;
using static Py2Cs.Runtime.FastPath;

namespace Py2Cs.Runtime;

/// <summary>Drives <c>foreach</c> over a <see cref="Value"/>. Lists, tuples and ranges need no iterator.</summary>
public struct Enumerator
{
    /// <summary>A built-in could take too long over more items than this for a host to wait.</summary>
    private const int LongRange = 1 << 18;

    private readonly PyList? list;
    private readonly PyIterator? iterator;
    private readonly long step;
    private long position;
    private long remaining;
    private Value current;

    [MethodImpl(AggressiveInlining)]
    internal Enumerator(Value iterable)
    {
        var source = iterable.HoldsList && Unsafe.As<PyList>(iterable.Reference!).IsExact ? iterable.Reference! : Open(iterable);
        if (source.GetType() == typeof(PyList))
        {
            list = Unsafe.As<PyList>(source);
        }
        else if (source.GetType() == typeof(PyRange))
        {
            var range = Unsafe.As<PyRange>(source);
            (position, step, remaining) = (range.SmallStart, range.SmallStep, range.SmallLength);
        }
        else
        {
            iterator = Unsafe.As<PyIterator>(source);
        }
    }

    [MethodImpl(AggressiveInlining)]
    private Enumerator(long start, long stride, long count, PyIterator? other)
    {
        (position, step, remaining, iterator) = (start, stride, count, other);
    }

    public readonly Value Current => current;

    /// <summary>Null for a list, a range and most tuples.</summary>
    internal readonly PyIterator? Iterator => iterator;

    /// <summary>How many items a list or a range has left, as things stand; else zero.</summary>
    internal readonly long KnownLength => list is null ? remaining : list.Count - position;

    /// <summary>A typed loop is not tried without this, or it would be blamed for the turns that were not there.</summary>
    public readonly bool MayHaveMore
    {
        [MethodImpl(AggressiveInlining)]
        get => iterator is not null || KnownLength > 0;
    }

    public readonly Lanes Lanes => new(iterator);

    /// <summary>
    /// Iterates over what a call gives, without making that if it would be a range. The start and step may be missing.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    internal static Enumerator OverCall(Value callee, Value start, Value stop, Value step)
    {
        var (first, stride) = (start.Bits, step.IsMissing ? 1 : step.Bits);
        var count = callee.Reference == PyRange.Class && (start.IsMissing || start.HoldsInt) && stop.HoldsInt
            && (step.IsMissing || step.HoldsInt)
            ? CountOf(first, stop.Bits, stride)
            : -1;
        var isCounted = (ulong)count < LongRange || (count > 0 && !Supervision.IsInUse);
        return new(first, stride, isCounted ? count : 0, isCounted ? null : IterateCall(callee, start, stop, step));
    }

    /// <summary>Negative for a step of zero, and for more items than a <c>long</c> can count.</summary>
    [MethodImpl(AggressiveInlining)]
    internal static long CountOf(long start, long stop, long step) =>
        step == 1 ? start < stop ? stop - start : 0 : step == 0 ? -1 : (long)PyRange.LengthOf(start, stop, step);

    public readonly Enumerator GetEnumerator() => this;

    /// <summary>For a typed loop, how many numbers a range has yet to give; zero for anything else.</summary>
    [MethodImpl(AggressiveInlining)]
    public readonly long Counted(out long first, out long stride)
    {
        (var count, first, stride) = iterator is RangeIterator range ? range.Counted() : (remaining, position, step);
        return count;
    }

    /// <summary>For a typed loop, items that a list, a tuple, a str or a bytes has yet to give; else none.</summary>
    [MethodImpl(AggressiveInlining)]
    public readonly ReadOnlySpan<Value> Ahead() => list is null ? iterator is null ? default : iterator.Ahead()
        : position < list.Count ? list.Span[(int)position..]
        : default;

    /// <summary>Passes over what a typed loop has done.</summary>
    [MethodImpl(AggressiveInlining)]
    public void Skip(long count)
    {
        (position, remaining) = remaining > 0 ? (position + (count * step), remaining - count) : (position + count, 0);
        iterator?.Skip((int)count);
    }

    [MethodImpl(AggressiveInlining)]
    public bool MoveNext()
    {
        while (remaining > 0)
        {
            if (Usual)
            {
                remaining--;
                current = new Value(Tags.Int, position);
                position += step;
                return true;
            }
        }

        while (list is not null && position < list.Count)
        {
            if (Usual)
            {
                Value.Put(ref current, list.At(position++));
                return true;
            }
        }

        if (iterator is null)
        {
            return false;
        }

        Value.Store(ref current, iterator.Next());
        return current.Reference is not null;
    }

    /// <summary>As <see cref="MoveNext()"/>, but a generator first gives the sink as many items as that takes.</summary>
    [MethodImpl(AggressiveInlining)]
    internal bool MoveNext(Sink sink)
    {
        if (iterator?.Shape != GeneratorType.ExactShape && iterator is not WatchedGenerator)
        {
            return MoveNext();
        }

        current = iterator is WatchedGenerator watched ? watched.Pour(sink) : Unsafe.As<Routine>(iterator).Pour(sink);
        return current.Reference is not null;
    }

    /// <summary>Gives a small range, an iterator, or for a tuple a list that no program sees, and so nothing changes.</summary>
    [MethodImpl(NoInlining)]
    private static PyObject Open(Value iterable) => iterable.Reference switch
    {
        PyTuple { IsPair: false } tuple when tuple.Shape == PyTuple.ExactShape => new PyList(tuple.Items),
        PyRange { IsSmall: true } range when range.SmallLength < LongRange || !Supervision.Applies => range,
        _ => Iteration.Iterate(iterable),
    };

    [MethodImpl(NoInlining)]
    private static PyIterator IterateCall(Value callee, Value start, Value stop, Value step) =>
        Iteration.Iterate(
            start.IsMissing ? callee.Call(stop) : step.IsMissing ? callee.Call(start, stop) : callee.Call(start, stop, step));
}
