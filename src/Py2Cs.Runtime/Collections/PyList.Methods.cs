using System.Runtime.CompilerServices;
using System.Text;

namespace Py2Cs.Runtime;

// The methods of list. Comparing or showing an item can change the list, so loops read Count and Items afresh.
internal sealed partial class PyList
{
    public const string BadIndex = "list index out of range";
    private const string BadAssignment = "list assignment index out of range";

    /// <summary><c>list(iterable)</c>.</summary>
    public static PyList From(Value iterable)
    {
        if (iterable.Reference is PyList { IsExact: true } other)
        {
            return other.Copy();
        }

        if (PlainOrder.AsTuple(iterable) is { } tuple)
        {
            return new(Sequences.Copy(tuple.Span));
        }

        var list = new PyList();
        list.Extend(iterable);
        return list;
    }

    [Method("extend")]
    public void Extend(Value iterable)
    {
        switch (iterable.Reference)
        {
            case PyList list when list.IsExact || list == this:
                Append(list.Span);
                return;
            case PyTuple tuple when tuple.Shape == PyTuple.ExactShape:
                Append(tuple.Span);
                return;
            case PyRange range:
                Reserve(Sequences.CheckedLength(Count + (long)Sequences.CheckedLength(range.Length())));
                break;
            case string text:
                Reserve(Sequences.CheckedLength((long)Count + text.Length));
                break;
            case var _ when iterable.Type.IsHeap:
                // The hint is only asked for because a program can see that, and its errors.
                var iterator = Iteration.Iterate(iterable);
                Iteration.LengthHint(iterable, 0);
                while (iterator.Next() is { IsMissing: false } next)
                {
                    Append(next);
                }

                return;
            case var source when source is WatchedGenerator || iterable.Object.Shape == GeneratorType.ExactShape:
                var sink = new ListSink(this);
                for (var items = iterable.GetEnumerator(); items.MoveNext(sink);)
                {
                    Append(items.Current);
                }

                return;
            case var _ when iterable.Object.PlainLength is > 0 and var length:
                Reserve(Sequences.CheckedLength((long)Count + length));
                break;
        }

        foreach (var item in iterable)
        {
            Append(item);
        }
    }

    [Method("insert")]
    public void Insert(long index, Value item)
    {
        var position = (int)Math.Clamp(index < 0 ? index + Count : index, 0, Count);
        Reserve(Count + 1);
        Array.Copy(Items, position, Items, position + 1, Count++ - position);
        Items[position] = item;
    }

    [Method("pop")]
    public Outcome Pop(long index = -1) =>
        Count == 0 ? Error.IndexError("pop from empty list")
        : Sizes.Position(index, Count) is >= 0 and var position ? RemoveAt(position)
        : Error.IndexError("pop index out of range");

    public Value RemoveAt(int position)
    {
        var item = Items[position];
        if (position < --Count)
        {
            Array.Copy(Items, position + 1, Items, position, Count - position);
        }

        Items[Count] = default;
        return item;
    }

    [Method("clear")]
    public void Clear() => (Items, Count) = ([], 0);

    [Method("sort", "*, key, reverse")]
    public void Sort(Value key = default, bool reverse = false)
    {
        // The list looks empty meanwhile, which also shows whether anything was added to it.
        var (items, count) = (Items, Count);
        Clear();
        bool isModified;
        try
        {
            Sorting.Sort(items.AsSpan(0, count), key, reverse);
        }
        finally
        {
            isModified = Items.Length != 0;
            (Items, Count) = (items, count);
        }

        if (isModified)
        {
            throw Error.ValueError("list modified during sort");
        }
    }

    [Method("__getitem__")]
    public Value GetItem(Value key)
    {
        if (key.Reference is PySlice slice)
        {
            var bounds = slice.Unpack();
            return new PyList(Sequences.Slice(Span, bounds));
        }

        var position = Sequences.Position(Sequences.Subscript(key, "list"), Count, BadIndex);
        return Items[position];
    }

    [Constructor]
    private static PyList New(PyType type, Arguments arguments) => new(type, []);

    [Method("__init__")]
    private void Init(Arguments arguments)
    {
        if (arguments.Names is not null && Type.Find(Slot.New)!.Value.Is(Class.Find(Slot.New)!.Value))
        {
            arguments.AllowKeywords("list");
        }

        var given = arguments.Expect("list", 0, 1);
        Clear();
        if (given is [var iterable])
        {
            Extend(iterable);
        }
    }

    [Method("__setitem__")]
    public void SetItem(Value key, Value value)
    {
        if (key.Reference is not PySlice slice)
        {
            var position = Sequences.Position(Sequences.Subscript(key, "list"), Count, BadAssignment);
            Items[position] = value;
            return;
        }

        var bounds = slice.Unpack();
        var added = value.Reference is PyList list && list != this && list.IsExact ? list.Span
            : Iteration.IsIterable(value) ? Iteration.ToArrayByIterator(value)
            : throw Error.TypeError("must assign iterable to extended slice");
        var (start, step, count) = bounds.Resolve(Count);
        if (step == 1)
        {
            Replace(start, count, added);
            return;
        }

        if (added.Length != count)
        {
            throw Error.ValueError($"attempt to assign sequence of size {added.Length} to extended slice of size {count}");
        }

        for (var index = 0; index < count; index++)
        {
            Items[start + (index * step)] = added[index];
        }
    }

    [Method("__delitem__")]
    private void DeleteItem(Value key)
    {
        if (key.Reference is not PySlice slice)
        {
            RemoveAt(Sequences.Position(Sequences.Subscript(key, "list"), Count, BadAssignment));
            return;
        }

        var (start, step, count) = slice.Unpack().Resolve(Count);
        if (count == 0)
        {
            return;
        }

        (start, step) = step < 0 ? (start + ((count - 1) * step), -step) : (start, step);
        var kept = start;
        for (var index = 0; step > 1 && index < count - 1; index++)
        {
            Array.Copy(Items, start + (index * step) + 1, Items, kept, step - 1);
            kept += step - 1;
        }

        Replace(kept, count, []);
    }

    private void Replace(int start, int removed, ReadOnlySpan<Value> added)
    {
        var length = Sequences.CheckedLength((long)Count - removed + added.Length);
        if (length != Count)
        {
            Reserve(length);
            Array.Copy(Items, start + removed, Items, start + added.Length, Count - start - removed);
            Items.AsSpan(length, Math.Max(0, Count - length)).Clear();
            Count = length;
        }

        added.CopyTo(Items.AsSpan(start));
    }

    private int Search(Value item, long start, long stop)
    {
        for (var index = start; index < Count && index < stop; index++)
        {
            if (Comparisons.SameOrEqual(Items[index], item))
            {
                return (int)index;
            }
        }

        return -1;
    }

    [Method("index")]
    private Outcome IndexOf(Value item, Value start = default, Value stop = default) =>
        Search(
            item, Sequences.SearchBound(start, 0, Count), Sequences.SearchBound(stop, long.MaxValue, Count)) is >= 0 and var index
            ? index
            : Error.ValueError("list.index(x): x not in list");

    [Method("count")]
    private int CountOf(Value item)
    {
        var found = 0;
        for (var index = 0; index < Count; index++)
        {
            found += Comparisons.SameOrEqual(Items[index], item) ? 1 : 0;
        }

        return found;
    }

    [Method("remove")]
    private Outcome Remove(Value item)
    {
        var index = Search(item, 0, long.MaxValue);
        if (index < 0)
        {
            return Error.ValueError("list.remove(x): x not in list");
        }

        if (index < Count)
        {
            RemoveAt(index);
        }

        return Value.None;
    }

    [Method("__contains__")]
    public bool Contains(Value item) => Search(item, 0, long.MaxValue) >= 0;

    [Method("reverse")]
    private void Reverse() => Span.Reverse();

    [Method("copy")]
    private PyList Copy() => new(Sequences.Copy(Span));

    [Method("__len__")]
    private int Length() => Count;

    [Method("__sizeof__")]
    private long SizeOf() => 40 + (16L * Items.Length);

    [Method("__iter__")]
    private ListIterator Iterate() => new(this);

    [Method("__reversed__")]
    private ListReverseIterator Reversed() => new(this);

    [Method("__add__")]
    public PyList Add(Value other) => other.Reference is PyList list
        ? new(Sequences.Concatenate(Span, list.Span))
        : throw Error.TypeError($"can only concatenate list (not \"{other.TypeName}\") to list");

    [Method("__iadd__")]
    private PyList AddInPlace(Value other)
    {
        Extend(other);
        return this;
    }

    [Method("__mul__")]
    [Method("__rmul__")]
    public PyList Multiply(Value times)
    {
        var count = Sequences.RepeatCount(times);
        return new(Sequences.Repeat(Span, count));
    }

    [Method("__imul__")]
    private PyList MultiplyInPlace(Value times)
    {
        Items = Multiply(times).Items;
        Count = Items.Length;
        return this;
    }

    [Comparisons]
    private Value Compare(Value other, CompareOperation operation)
    {
        if (other.Reference is not PyList list)
        {
            return Value.NotImplemented;
        }

        if (Count != list.Count && operation is CompareOperation.Equal or CompareOperation.NotEqual)
        {
            return operation == CompareOperation.NotEqual;
        }

        var index = 0;
        while (index < Count && index < list.Count && Comparisons.SameOrEqual(Items[index], list.Items[index]))
        {
            index++;
        }

        return index < Count && index < list.Count
            ? Sequences.CompareDifferent(Items[index], list.Items[index], operation)
            : Comparisons.Holds(Count.CompareTo(list.Count), operation);
    }

    [Method("__repr__")]
    private string Repr() => Count == 0 ? "[]" : Representation.Guarded(this, "[...]", () =>
    {
        var text = new StringBuilder("[");
        for (var index = 0; index < Count; index++)
        {
            text.Append(index == 0 ? "" : ", ").Append(Representation.Repr(Items[index]));
        }

        return text.Append(']').ToString();
    });
}
