using System.Runtime.CompilerServices;

namespace Py2Cs.Library;

/// <summary>A double-ended queue, in a ring whose size is a power of two.</summary>
[BuiltinType(
    "collections.deque",
    TypeFlags.Sequence | TypeFlags.Concatenates | TypeFlags.Unhashable | TypeFlags.Generic | TypeFlags.WeakReferences)]
internal sealed partial class PyDeque(PyType type) : PyObject(type)
{
    private const string Emptiness = "pop from an empty deque";

    private const string OutOfRange = "deque index out of range";

    private Value[] ring = new Value[8];
    private int head;
    private long longest = -1;

    public int Count { get; private set; }

    /// <summary>Changes whenever items move, which spoils iterators.</summary>
    public int Version { get; private set; }

    public override int PlainLength => Type.IsHeap ? -1 : Count;

    public ref Value this[int index]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref ring[(head + index) & (ring.Length - 1)];
    }

    public override PyIterator? PlainIterator() => Type.IsHeap ? null : Iterate();

    public override Value PlainItem(Value key) => key.HoldsInt && !Type.IsHeap ? GetItem(key) : default;

    public static PythonException Mutated() => Error.RuntimeError("deque mutated during iteration");

    [Constructor]
    private static PyDeque New(PyType type, Arguments arguments) => new(type);

    [Method("__init__", "iterable, maxlen")]
    private void Init(Value iterable = default, Value limit = default)
    {
        longest = limit.IsMissingOrNone ? -1
            : Conversions.AsInt(limit).IsMissing ? throw Error.TypeError("an integer is required")
            : Conversions.ToLong(limit) is >= 0 and var length ? length
            : throw Error.ValueError("maxlen must be non-negative");
        Clear();
        Extend(iterable.Or(PyTuple.Empty));
    }

    private void MakeRoom()
    {
        Version++;
        if (Count == ring.Length)
        {
            var larger = new Value[Sequences.CheckedLength(Count * 2L)];
            ring.AsSpan(head).CopyTo(larger);
            ring.AsSpan(0, head).CopyTo(larger.AsSpan(Count - head));
            (ring, head) = (larger, 0);
        }
    }

    [Getter("maxlen")]
    private Value Limit() => longest < 0 ? Value.None : longest;

    [Method("append")]
    private void Append(Value item)
    {
        MakeRoom();
        this[Count++] = item;
        if ((ulong)Count > (ulong)longest)
        {
            PopLeft();
        }
    }

    [Method("appendleft")]
    private void AppendLeft(Value item)
    {
        MakeRoom();
        head = (head - 1) & (ring.Length - 1);
        ring[head] = item;
        if ((ulong)++Count > (ulong)longest)
        {
            Pop();
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Value Take(int index)
    {
        var item = this[index];
        this[index] = default;
        Count--;
        Version++;
        return item;
    }

    [Method("pop")]
    private Outcome PopIfAny() => Count == 0 ? Error.IndexError(Emptiness) : Pop();

    [Method("popleft")]
    private Outcome PopLeftIfAny() => Count == 0 ? Error.IndexError(Emptiness) : PopLeft();

    private Value Pop() => Take(Count - 1);

    private Value PopLeft()
    {
        var item = Take(0);
        head = (head + 1) & (ring.Length - 1);
        return item;
    }

    [Method("extend")]
    private void Extend(Value iterable)
    {
        foreach (var item in iterable.Reference == this ? PyTuple.From(iterable) : iterable)
        {
            Append(item);
        }
    }

    [Method("extendleft")]
    private void ExtendLeft(Value iterable)
    {
        foreach (var item in iterable.Reference == this ? PyTuple.From(iterable) : iterable)
        {
            AppendLeft(item);
        }
    }

    [Method("clear")]
    private void Clear()
    {
        if (Count > 0)
        {
            (ring, head, Count, Version) = (new Value[8], 0, 0, Version + 1);
        }
    }

    [Method("rotate")]
    private void Rotate(long steps = 1)
    {
        var right = Count < 2 ? 0 : ((steps % Count) + Count) % Count;
        for (; right > 0 && right <= Count / 2; right--)
        {
            AppendLeft(Pop());
        }

        for (; right > 0 && right < Count; right++)
        {
            Append(PopLeft());
        }
    }

    [Method("reverse")]
    private void Reverse()
    {
        for (var (low, high) = (0, Count - 1); low < high; low++, high--)
        {
            (this[low], this[high]) = (this[high], this[low]);
        }

        Version++;
    }

    [Method("insert")]
    private void Insert(long index, Value item)
    {
        var position = (int)Math.Clamp(index < 0 ? index + Count : index, 0, Count);
        var fromLeft = Count == longest ? throw Error.IndexError("deque already at its maximum size") : position < Count / 2;
        if (fromLeft)
        {
            AppendLeft(item);
        }
        else
        {
            Append(item);
        }

        Shift(fromLeft ? 0 : Count - 1, position);
        this[position] = item;
    }

    /// <summary>Moves a gap from one position to another.</summary>
    private void Shift(int from, int to)
    {
        for (var step = Math.Sign(to - from); from != to; from += step)
        {
            this[from] = this[from + step];
        }
    }

    private void RemoveAt(int position)
    {
        var fromLeft = position < Count / 2;
        Shift(position, fromLeft ? 0 : Count - 1);
        _ = fromLeft ? PopLeft() : Pop();
    }

    private int Search(Value item, long start, long stop, PyType complaint)
    {
        var version = Version;
        for (var index = start; index < Count && index < stop; index++)
        {
            var isEqual = Comparisons.SameOrEqual(this[(int)index], item);
            if (version != Version)
            {
                throw Error.New(complaint, "deque mutated during iteration");
            }

            if (isEqual)
            {
                return (int)index;
            }
        }

        return -1;
    }

    [Method("index")]
    private int IndexOf(Value item, Value start = default, Value stop = default) =>
        Search(
            item, Sequences.SearchBound(start, 0, Count), Sequences.SearchBound(stop, Count, Count), ExceptionTypes.RuntimeError)
            is >= 0 and var index
            ? index
            : throw Error.ValueError("deque.index(x): x not in deque");

    [Method("remove")]
    private void Remove(Value item) => RemoveAt(Search(item, 0, Count, ExceptionTypes.IndexError) is >= 0 and var index
        ? index
        : throw Error.ValueError("deque.remove(x): x not in deque"));

    [Method("__contains__")]
    private bool Contains(Value item) => Search(item, 0, Count, ExceptionTypes.RuntimeError) >= 0;

    [Method("count")]
    private int CountOf(Value item)
    {
        var found = 0;
        for (var index = 0; (index = Search(item, index, Count, ExceptionTypes.RuntimeError) + 1) > 0;)
        {
            found++;
        }

        return found;
    }

    private int Position(Value key) => key.IsSmallInt || key.Type.Find(Slot.Index) is not null
        ? Sequences.Position(Sequences.Subscript(key, "deque"), Count, OutOfRange)
        : throw Error.TypeError($"sequence index must be integer, not '{key.TypeName}'");

    [Method("__getitem__")]
    private Value GetItem(Value key) => this[Position(key)];

    [Method("__setitem__")]
    private void SetItem(Value key, Value value) => this[Position(key)] = value;

    [Method("__delitem__")]
    private void DeleteItem(Value key) => RemoveAt(Position(key));

    [Method("__len__")]
    private int Length() => Count;

    [Method("__sizeof__")]
    private long SizeOf() => 64 + (16L * ring.Length);

    [Method("__iter__")]
    private DequeIterator Iterate() => new(DequeIterator.Forward, this);

    [Method("__reversed__")]
    private DequeIterator Reversed() => new(DequeIterator.Backward, this);

    [Method("copy")]
    [Method("__copy__")]
    private PyDeque Copy()
    {
        var copy = longest < 0 ? Type.Call(this) : Type.Call(this, longest);
        return copy.Reference as PyDeque
            ?? throw Error.TypeError($"{Type.MessageName}() must return a deque, not {copy.TypeName}");
    }

    [Method("__add__")]
    private PyDeque Add(Value other) => other.Reference is PyDeque
        ? Copy().AddInPlace(other)
        : throw Error.TypeError($"can only concatenate deque (not \"{other.TypeName}\") to deque");

    [Method("__iadd__")]
    private PyDeque AddInPlace(Value other)
    {
        Extend(other);
        return this;
    }

    [Method("__mul__")]
    [Method("__rmul__")]
    private PyDeque Multiply(Value times) => Copy().MultiplyInPlace(times);

    [Method("__imul__")]
    private PyDeque MultiplyInPlace(Value times)
    {
        var count = Sequences.RepeatCount(times);
        var items = Sequences.Repeat(
            Iteration.ToArray(Iterate()), longest < 0 || Count == 0 ? count : Math.Min(count, (longest / Count) + 1));
        Clear();
        return AddInPlace(PyTuple.Of(items));
    }

    [Comparisons]
    private Value Compare(Value other, CompareOperation operation)
    {
        if (other.Reference is not PyDeque deque)
        {
            return Value.NotImplemented;
        }

        if (Count != deque.Count && operation is CompareOperation.Equal or CompareOperation.NotEqual)
        {
            return operation == CompareOperation.NotEqual;
        }

        for (var (left, right) = (Iteration.Iterate(this), Iteration.Iterate(other)); ;)
        {
            var (a, b) = (left.Next(), right.Next());
            if (a.IsMissing || b.IsMissing)
            {
                return Comparisons.Holds(b.IsMissing.CompareTo(a.IsMissing), operation);
            }

            if (!Comparisons.SameOrEqual(a, b))
            {
                return Sequences.CompareDifferent(a, b, operation).IsTrue;
            }
        }
    }

    [Method("__reduce__")]
    private PyTuple Reduce() => PyTuple.Of(
        Type, longest < 0
            ? PyTuple.Empty
            : PyTuple.Of(PyTuple.Empty, longest), ((Value)this).Invoke("__getstate__"), Iteration.GetIterator(this));

    [Method("__repr__")]
    private string Repr() => Representation.Guarded(
        this, "[...]", () =>
            $"{Type.Name}([{Sequences.Join(Iteration.ToArray(this))}]{(longest < 0 ? "" : $", maxlen={longest}")})");
}
