using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Py2Cs.Library;

[BuiltinModule("array")]
internal static partial class ArrayModule
{
    private static void Initialize(MemberTable table)
    {
        table["array"] = table["ArrayType"] = PyArray.Class;
        table["typecodes"] = ArrayItems.Codes;
        ValueAccess.Imported("collections.abc", "MutableSequence").Invoke("register", PyArray.Class);
    }
}

[BuiltinType(
    "array.array",
    TypeFlags.Sequence | TypeFlags.Concatenates | TypeFlags.Unhashable | TypeFlags.Generic | TypeFlags.WeakReferences)]
internal sealed partial class PyArray(PyType type, char code) : PyBuffer(type)
{
    private byte[] storage = [];

    public override Span<byte> Span => storage.AsSpan(0, Count * ItemSize);

    public override bool IsReadOnly => false;

    public override char ItemFormat => IsText ? 'I' : code;

    public int Count { get; private set; }

    [Getter("itemsize")]
    private int ItemSize { get; } = ArrayItems.SizeOf(code);

    [Getter("typecode")]
    private string Code => CodePoints.ToText(code);

    private bool IsText => code is 'u' or 'w';

    public Value At(int index) => ArrayItems.Read(code, Item(index));

    public override int PlainLength => Type.IsHeap ? -1 : Count;

    public override Value PlainItem(Value key) => HasPlainly(key) ? At((int)key.Bits) : default;

    /// <summary>Converting a plain number runs no code that could resize the array.</summary>
    public override bool TrySetPlainItem(Value key, Value value)
    {
        if (!HasPlainly(key) || !(value.IsSmallInt || value.IsFloat))
        {
            return false;
        }

        ArrayItems.Write(code, Item((int)key.Bits), value);
        return true;
    }

    private bool HasPlainly(Value key) => key.IsSmallInt && (ulong)key.Bits < (uint)Count && !Type.IsHeap;

    [Constructor]
    private static PyArray New(PyType type, Arguments arguments)
    {
        arguments.LeaveKeywordsToSubclass(Class, type);
        var given = arguments.Expect("array", 1, 2);
        var code = given[0].AsString is [var letter] ? letter : throw Error.TypeError("array() argument 1 must be a unicode "
            + $"character, not {(given[0].AsString is { } text ? $"a string of length {text.Length}" : given[0].TypeName)}");
        if (code == 'u')
        {
            WarningsModule.Warn(
                "The 'u' type code is deprecated and will be removed in Python 3.16", ExceptionTypes.DeprecationWarning);
        }

        var array = ArrayItems.Codes.Contains(code)
            ? new PyArray(type, code)
            : throw Error.ValueError("bad typecode (must be b, B, u, w, h, H, i, I, l, L, q, Q, f or d)");
        var source = given.Length == 2 ? given[1] : PyBytes.Empty;
        if (!array.IsText && (source.AsString is not null || source.Reference is PyArray { IsText: true }))
        {
            var kind = source.AsString is null ? "unicode array" : "str";
            throw Error.TypeError($"cannot use a {kind} to initialize an array with typecode '{code}'");
        }

        if (source.Reference is PyByteString)
        {
            array.AddBytes(source);
        }
        else
        {
            array.AddEach(source);
        }

        return array;
    }

    private Span<byte> Item(int index) => storage.AsSpan(index * ItemSize, ItemSize);

    /// <summary>An item, in the low bytes of the result.</summary>
    private long Encode(Value value)
    {
        var bits = 0L;
        ArrayItems.Write(code, Low(ref bits), value);
        return bits;
    }

    protected override string ResizeRefusal => "cannot resize an array that is exporting buffers";

    private Span<byte> Low(ref long bits) => MemoryMarshal.CreateSpan(ref Unsafe.As<long, byte>(ref bits), ItemSize);

    /// <summary>Replaces some items with room for others, and gives that room.</summary>
    private Span<byte> Splice(int start, int removed, long added)
    {
        var size = Sizes.OfBytes((Count - removed + Math.Min(added, int.MaxValue)) * ItemSize);
        AllowResize(added != removed);
        if (size > storage.Length)
        {
            Array.Resize(ref storage, (int)Math.Clamp(storage.Length * 2L, size, Array.MaxLength));
        }

        Span[((start + removed) * ItemSize)..].CopyTo(storage.AsSpan((start + (int)added) * ItemSize));
        Count = size / ItemSize;
        return storage.AsSpan(start * ItemSize, (int)added * ItemSize);
    }

    private void AddEach(Value items)
    {
        foreach (var item in items)
        {
            Append(item);
        }
    }

    [Method("append")]
    private void Append(Value value) => Insert(long.MaxValue, value);

    [Method("insert")]
    private void Insert(long index, Value value)
    {
        var bits = Encode(value);
        Low(ref bits).CopyTo(Splice((int)Math.Clamp(index < 0 ? index + Count : index, 0, Count), 0, 1));
    }

    [Method("extend")]
    private void Extend(Value items)
    {
        if (items.Reference is PyArray other)
        {
            AddRaw(other.Code == Code ? other.Span : throw Error.TypeError("can only extend with array of same kind"));
        }
        else
        {
            AddEach(items);
        }
    }

    private void AddRaw(ReadOnlySpan<byte> bytes) => bytes.CopyTo(bytes.Length % ItemSize == 0
        ? Splice(Count, 0, bytes.Length / ItemSize)
        : throw Error.ValueError("bytes length not a multiple of item size"));

    [Method("frombytes")]
    private void AddBytes(Value data) => AddRaw(data.Reference is PyArray { ItemSize: > 1 }
        ? throw Error.TypeError("a bytes-like object is required")
        : Buffers.Read(data));

    [Method("fromlist")]
    private void AddList(Value items)
    {
        var added = new PyArray(Class, code);
        added.AddEach(items.Reference as PyList ?? throw Error.TypeError("arg must be list"));
        AddRaw(added.Span);
    }

    [Method("fromunicode")]
    private void AddText(string text) => AddEach(IsText ? text : throw NotText("fromunicode"));

    [Method("fromfile")]
    private void AddFromFile(Value file, long count)
    {
        var size = count < 0 ? throw Error.ValueError("negative count") : Sizes.OfBytes(Math.Min(count, int.MaxValue) * ItemSize);
        var bytes = file.Invoke("read", size).Reference as PyBytes ?? throw Error.TypeError("read() didn't return bytes");
        AddRaw(bytes.Data);
        if (bytes.Data.Length != size)
        {
            throw Error.New(ExceptionTypes.EOFError, "read() didn't return enough bytes");
        }
    }

    [Method("tofile")]
    private void WriteTo(Value file) => file.Invoke("write", ToBytes());

    [Method("tobytes")]
    private PyBytes ToBytes() => PyBytes.Of(Span);

    [Method("tolist")]
    private PyList ToList() => Enumerable.Range(0, Count).Select(At).ToPyList();

    [Method("tounicode")]
    private string ToText() =>
        IsText ? string.Concat(Enumerable.Range(0, Count).Select(index => At(index).AsString)) : throw NotText("tounicode");

    private static PythonException NotText(string method) =>
        Error.ValueError($"{method}() may only be called on unicode type arrays ('u' or 'w')");

    [Method("clear")]
    private void Clear() => Splice(0, Count, 0);

    [Method("pop")]
    private Value Pop(long index = -1)
    {
        var position = Sequences.Position(index, Count, Count == 0 ? "pop from empty array" : "pop index out of range");
        var item = At(position);
        Splice(position, 1, 0);
        return item;
    }

    private int Find(Value value, long start = 0, long stop = long.MaxValue)
    {
        for (var index = start; index < Math.Min(stop, Count); index++)
        {
            if (Comparisons.SameOrEqual(At((int)index), value))
            {
                return (int)index;
            }
        }

        return -1;
    }

    [Method("index")]
    private long IndexOf(Value value, Value start = default, Value stop = default) =>
        Find(value, Sequences.SearchBound(start, 0, Count), Sequences.SearchBound(stop, long.MaxValue, Count)) is >= 0 and var at
            ? at
            : throw Error.ValueError("array.index(x): x not in array");

    [Method("remove")]
    private void Remove(Value value) =>
        Pop(Find(value) is >= 0 and var index ? index : throw Error.ValueError("array.remove(x): x not in array"));

    [Method("count")]
    private long CountOf(Value value) => Enumerable.Range(0, Count).Count(index => Comparisons.SameOrEqual(At(index), value));

    [Method("__contains__")]
    private bool Contains(Value value) => Find(value) >= 0;

    [Method("byteswap")]
    private void SwapBytes()
    {
        for (var index = 0; index < Count; index++)
        {
            Item(index).Reverse();
        }
    }

    [Method("reverse")]
    private void Reverse()
    {
        Span.Reverse();
        SwapBytes();
    }

    [Method("buffer_info")]
    private Value Address() => throw Error.Unsupported("array.buffer_info()");

    [Method("__buffer__")]
    private PyMemoryView View(int flags) => new(this);

    [Method("__len__")]
    private long Length() => Count;

    [Method("__iter__")]
    private ArrayIterator Iterate() => new(this);

    private static long Subscript(Value key) => key.IsSmallInt ? key.Bits
        : Conversions.FindIndex(key).IsMissing ? throw Error.TypeError("array indices must be integers")
        : Sequences.Subscript(key, "array");

    [Method("__getitem__")]
    private Value Get(Value key)
    {
        if (key.Reference is not PySlice slice)
        {
            return At(Sequences.Position(Subscript(key), Count, "array index out of range"));
        }

        var (start, step, count) = slice.Unpack().Resolve(Count);
        var part = new PyArray(Class, code);
        part.Splice(0, 0, count);
        for (var index = 0; index < count; index++)
        {
            Item(start + (index * step)).CopyTo(part.Item(index));
        }

        return part;
    }

    [Method("__setitem__")]
    private void Set(Value key, Value value)
    {
        if (key.Reference is not PySlice slice)
        {
            var (position, bits) = (Subscript(key), Encode(value));
            Low(ref bits).CopyTo(Item(Sequences.Position(position, Count, "array assignment index out of range")));
            return;
        }

        var (start, step, count) = slice.Unpack().Resolve(Count);
        var source = SameKind(value, $"can only assign array (not \"{value.TypeName}\") to array slice").Copy();
        if (step == 1)
        {
            source.Span.CopyTo(Splice(start, count, source.Count));
        }
        else if (source.Count == 0)
        {
            Delete(key);
        }
        else if (source.Count != count)
        {
            throw Error.ValueError($"attempt to assign array of size {source.Count} to extended slice of size {count}");
        }

        for (var index = 0; step != 1 && index < source.Count; index++)
        {
            source.Item(index).CopyTo(Item(start + (index * step)));
        }
    }

    [Method("__delitem__")]
    private void Delete(Value key)
    {
        var (start, step, count) = key.Reference is PySlice slice
            ? slice.Unpack().Resolve(Count)
            : (Sequences.Position(Subscript(key), Count, "array assignment index out of range"), 1, 1);
        var (first, stride) = step < 0 ? (start + ((count - 1L) * step), -(long)step) : (start, step);
        for (var gap = 0; gap < count; gap++)
        {
            var from = (int)(first + (gap * stride)) + 1;
            var end = gap == count - 1 ? Count : (int)(from + stride - 1);
            Span[(from * ItemSize)..(end * ItemSize)].CopyTo(Span[((from - gap - 1) * ItemSize)..]);
        }

        Splice(Count - count, count, 0);
    }

    private PyArray SameKind(Value value, string complaint) =>
        value.Reference is not PyArray other ? throw Error.TypeError(complaint)
        : other.Code == Code ? other
        : throw Error.TypeError("bad argument type for built-in operation");

    [Method("__copy__")]
    [Method("__deepcopy__")]
    private PyArray Copy(Value memo = default)
    {
        var copy = new PyArray(Class, code);
        copy.AddRaw(Span);
        return copy;
    }

    [Method("__add__")]
    private PyArray Add(Value other) =>
        Copy().AddInPlace(SameKind(other, $"can only append array (not \"{other.TypeName}\") to array"));

    [Method("__iadd__")]
    private PyArray AddInPlace(Value other)
    {
        Extend(other.Reference as PyArray
            ?? throw Error.TypeError($"can only extend array with array (not \"{other.TypeName}\")"));
        return this;
    }

    [Method("__mul__")]
    [Method("__rmul__")]
    private PyArray Repeat(Value times) => Copy().RepeatInPlace(times);

    [Method("__imul__")]
    private PyArray RepeatInPlace(Value times)
    {
        var count = Math.Min(Sequences.RepeatCount(times), int.MaxValue) * Count;
        var piece = Span.ToArray();
        Splice(0, Count, count);
        if (count > 0)
        {
            Sizes.Tile<byte>(Span, piece);
        }

        return this;
    }

    [Comparisons]
    private Value Compare(Value value, CompareOperation operation)
    {
        if (value.Reference is not PyArray other)
        {
            return Value.NotImplemented;
        }

        for (var index = 0; index < Math.Min(Count, other.Count); index++)
        {
            if (!((Value)Comparisons.Compare(At(index), other.At(index), CompareOperation.Equal)).IsTrue)
            {
                return Sequences.CompareDifferent(At(index), other.At(index), operation);
            }
        }

        return Comparisons.Holds(Count.CompareTo(other.Count), operation);
    }

    [Method("__repr__")]
    private string Repr() => Count == 0
        ? $"{Type.Name}('{code}')"
        : $"{Type.Name}('{code}', {(IsText ? Quoting.Text(ToText()) : Representation.Repr(ToList()))})";

    [Method("__reduce_ex__")]
    private PyTuple Reduce(int protocol)
    {
        var attributes = Attributes.Find(this, "__dict__").Or(Value.None);
        return protocol < 3 ? PyTuple.Of(Type, PyTuple.Of(Code, ToList()), attributes) : PyTuple.Of(
            ValueAccess.Imported("array", "_array_reconstructor"),
            PyTuple.Of([Type, Code, ArrayPickles.FormatOf(code), PyBytes.Of(Span)]),
            attributes);
    }
}
