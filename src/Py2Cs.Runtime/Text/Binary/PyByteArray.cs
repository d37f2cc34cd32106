namespace Py2Cs.Runtime;

/// <summary>A bytearray. It takes ownership of its array.</summary>
[BuiltinType("bytearray", TypeFlags.MatchesSelf | TypeFlags.Concatenates | TypeFlags.Unhashable)]
internal sealed partial class PyByteArray(PyType type, byte[] items) : PyByteString(type)
{
    /// <summary>Deleting from the front only moves this, so that a bytearray can serve as a queue.</summary>
    private int first;
    private int count = items.Length;

    public PyByteArray(byte[] data)
        : this(Class, data)
    {
    }

    public override Span<byte> Span => items.AsSpan(first, count);

    public override bool IsReadOnly => false;

    public override int PlainLength => Type.IsHeap ? -1 : count;

    public override Value PlainItem(Value key) => IsPlainIndex(key) ? items[first + key.Bits] : default(Value);

    public override bool TrySetPlainItem(Value key, Value value)
    {
        if (!IsPlainIndex(key) || !(value.HoldsInt || value.IsBool) || (ulong)value.Bits > byte.MaxValue)
        {
            return false;
        }

        items[first + key.Bits] = (byte)value.Bits;
        return true;
    }

    /// <summary>Replaces a run of bytes with others, which may be this array's own.</summary>
    public void Splice(int start, int removed, ReadOnlySpan<byte> added)
    {
        added = added.Overlaps(items) && added.Length != removed ? added.ToArray() : added;
        var length = Sizes.OfBytes((long)count - removed + added.Length);
        AllowResize(length != count);
        if (start == 0 && added.IsEmpty)
        {
            first += removed;
        }
        else if (length != count)
        {
            Reserve(length);
            Span[(start + removed)..].CopyTo(items.AsSpan(first + start + added.Length));
        }

        count = length;
        added.CopyTo(Span[start..]);
    }

    private static void Initialize(MemberTable table) => PyByteString.Define(table);

    private bool IsPlainIndex(Value key) => key.HoldsInt && (ulong)key.Bits < (ulong)count && !Type.IsHeap;

    [Constructor]
    private static PyByteArray New(PyType type, Arguments arguments) => new(type, []);

    [Method("__init__", "source, encoding, errors")]
    private void Init(Value source = default, Value encoding = default, Value errors = default)
    {
        Clear();
        if (source.IsMissing || !encoding.Or(errors).IsMissing || source.Type.Find(Slot.Next) is null || Buffers.IsBuffer(source)
            || source.Type.Find(Slot.Index) is not null || !Iteration.IsIterable(source))
        {
            Become(Construct("bytearray", source, encoding, errors));
            return;
        }

        // An iterator runs code, which sees the array grow.
        foreach (var item in source)
        {
            Append(item);
        }
    }

    [Method("__repr__")]
    [Method("__str__")]
    private string Repr() => $"{Type.Name}({Quoting.Bytes(Span, alwaysEscapesApostrophe: true)})";

    [Method("__setitem__")]
    private void SetItem(Value key, Value value)
    {
        if (key.Reference is not PySlice slice)
        {
            var index = Subscript(key);
            var unit = ToByte(value);
            Span[Position(index)] = unit;
            return;
        }

        if (value.AsString is not null || value.Reference is PyComplex || FloatType.IsConvertible(value))
        {
            throw Error.TypeError("can assign only bytes, buffers, or iterables of ints in range(0, 256)");
        }

        Assign(slice.Unpack(), value.Reference is PyByteString other && other != this ? other.Span : Collect(value, "bytearray"));
    }

    [Method("__delitem__")]
    private void DeleteItem(Value key)
    {
        if (key.Reference is PySlice slice)
        {
            Assign(slice.Unpack(), []);
        }
        else
        {
            Splice(Position(key), 1, []);
        }
    }

    [Method("__iadd__")]
    private PyByteArray Add(Value other)
    {
        using var hold = new BufferHold(other.Reference as PyBuffer);
        var added = Addend(other);
        Splice(count, 0, added);
        return this;
    }

    [Method("__imul__")]
    private PyByteArray Repeat(Value times)
    {
        Become(Repeated(times));
        return this;
    }

    [Method("__alloc__")]
    private long Allocated() => items.Length == 0 ? 0 : items.Length + 1L;

    [Method("__release_buffer__")]
    private void ReleaseView(PyMemoryView view) => view.ReleaseFrom(this);

    [Method("__reduce__")]
    private PyTuple Reduce() => ReduceForProtocol(2);

    [Method("__reduce_ex__")]
    private PyTuple ReduceForProtocol(int protocol = 0) => PyTuple.Of(
        Type,
        count == 0 ? PyTuple.Empty : protocol < 3 ? PyTuple.Of(Latin1, "latin-1") : PyTuple.Of(PyBytes.Of(Span)),
        Attributes.Get(this, "__getstate__").Call());

    [Method("append")]
    private void Append(Value item)
    {
        var unit = ToByte(item);
        AllowResize(true);
        Reserve(Sizes.OfBytes(count + 1L));
        items[first + count] = unit;
        count++;
    }

    [Method("extend")]
    private void Extend(Value source)
    {
        if (!Buffers.TryRead(source, out var added))
        {
            // The hint is only asked for because a program can see that, and its errors.
            Iteration.LengthHint(source, 0);
            added = source.AsString is "" ? []
                : source.AsString is not null ? throw Error.TypeError("expected iterable of integers; got: 'str'")
                : Iteration.IsIterable(source) ? Collect(source, "bytearray")
                : throw Error.TypeError($"can't extend bytearray with {source.TypeName}");
        }

        Splice(count, 0, added);
    }

    [Method("insert")]
    private void Insert(long index, Value item)
    {
        var unit = ToByte(item);
        Splice((int)Math.Clamp(index < 0 ? index + count : index, 0, count), 0, [unit]);
    }

    [Method("pop")]
    private long Pop(long index = -1)
    {
        var position = Sizes.Position(index, count);
        var unit = position >= 0
            ? Span[position]
            : throw Error.IndexError(count == 0 ? "pop from empty bytearray" : "pop index out of range");
        Splice(position, 1, []);
        return unit;
    }

    [Method("remove")]
    private void Remove(Value item)
    {
        var unit = ToByte(item);
        var position = Span.IndexOf(unit);
        Splice(position >= 0 ? position : throw Error.ValueError("value not found in bytearray"), 1, []);
    }

    [Method("clear")]
    private void Clear() => Become([]);

    [Method("copy")]
    private PyByteArray Copy() => new(Span.ToArray());

    [Method("reverse")]
    private void Reverse() => Span.Reverse();

    [Method("resize")]
    private void Resize(long size)
    {
        var old = count;
        var length = size < 0 ? throw Error.ValueError($"Can only resize to positive sizes, got {size}") : Sizes.OfBytes(size);
        AllowResize(length != old);
        Reserve(length);
        count = length;
        Span[Math.Min(old, count)..].Clear();
    }

    private void Assign(SliceBounds slice, ReadOnlySpan<byte> added)
    {
        var (start, step, selected) = slice.Resolve(count);
        if (step == 1)
        {
            Splice(start, selected, added);
        }
        else if (added.IsEmpty)
        {
            DeleteEvery(step > 0 ? start : start + ((selected - 1) * step), Math.Abs((long)step), selected);
        }
        else if (added.Length != selected)
        {
            throw Error.ValueError($"attempt to assign bytes of size {added.Length} to extended slice of size {selected}");
        }
        else
        {
            var target = Span;
            for (var index = 0; index < selected; index++)
            {
                target[start + (index * step)] = added[index];
            }
        }
    }

    private void DeleteEvery(long next, long step, int remaining)
    {
        AllowResize(remaining > 0);
        var bytes = Span;
        var kept = 0;
        for (var index = 0; index < bytes.Length; index++)
        {
            if (index == next && remaining-- > 0)
            {
                next += step;
            }
            else
            {
                bytes[kept++] = bytes[index];
            }
        }

        count = kept;
    }

    private void Become(byte[] contents)
    {
        AllowResize(contents.Length != count);
        (items, first, count) = (contents, 0, contents.Length);
    }

    private void Reserve(int capacity)
    {
        if (capacity > items.Length - first)
        {
            var larger = new byte[Math.Max(capacity, Math.Min(Array.MaxLength, (count * 3L / 2) + 8))];
            Span.CopyTo(larger);
            (items, first) = (larger, 0);
        }
    }
}
