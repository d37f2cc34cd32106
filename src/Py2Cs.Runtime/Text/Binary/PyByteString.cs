using System.Text;

namespace Py2Cs.Runtime;

/// <summary>What bytes and bytearray share as sequences.</summary>
[BuiltinMembers]
internal abstract partial class PyByteString(PyType type) : PyBuffer(type)
{
    /// <summary>The name of the built-in type.</summary>
    public string Kind => IsReadOnly ? "bytes" : "bytearray";

    /// <summary>The bytes as code points, for the methods that work as str's do.</summary>
    public string Latin1 => Encoding.Latin1.GetString(Span);

    /// <summary>Takes an int in the range of a byte.</summary>
    public static byte ToByte(Value value, string noun = "byte") =>
        Conversions.Index(value) is { IsSmallInt: true, Bits: >= 0 and <= byte.MaxValue } number
            ? (byte)number.Bits
            : throw Error.ValueError($"{noun} must be in range(0, 256)");

    /// <summary>Makes a plain object of the same kind, which takes ownership of the array.</summary>
    public PyByteString Like(byte[] data) => IsReadOnly ? new PyBytes(data) : new PyByteArray(data);

    public PyByteString Like(ReadOnlySpan<byte> data) =>
        !IsReadOnly ? new PyByteArray(data.ToArray()) : data == Span && Type == PyBytes.Class ? this : PyBytes.Of(data);

    public PyByteString FromLatin1(string text) => Like(Encoding.Latin1.GetBytes(text));

    /// <summary>The contents that the arguments of <c>bytes()</c> or <c>bytearray()</c> describe.</summary>
    protected static byte[] Construct(string kind, Value source, Value encoding, Value errors)
    {
        var name = encoding.IsMissing ? null : Conversions.ToText(encoding, $"{kind}() argument 'encoding'");
        var handler = errors.IsMissing ? null : Conversions.ToText(errors, $"{kind}() argument 'errors'");
        if (source.AsString is { } text)
        {
            return Codecs.Encode(text, name ?? throw Error.TypeError("string argument without an encoding"), handler ?? "strict");
        }

        if ((name ?? handler) is not null)
        {
            throw Error.TypeError($"{(name is null ? "errors" : "encoding")} without a string argument");
        }

        return source.IsMissing ? [] : FindCount(source) switch
        {
            { IsMissing: true } => Collect(source, kind),
            { IsSmallInt: false } => throw Error.OverflowError($"cannot fit '{source.TypeName}' into an index-sized integer"),
            { Bits: < 0 } => throw Error.ValueError("negative count"),
            var count => new byte[Sizes.OfBytes(count.Bits)],
        };
    }

    /// <summary>Copies a bytes-like object or an iterable of ints.</summary>
    protected static byte[] Collect(Value source, string kind)
    {
        if (Buffers.Gather(source) is { } bytes)
        {
            return bytes;
        }

        if (source.AsString is not null || !Iteration.IsIterable(source))
        {
            throw Error.TypeError($"cannot convert '{source.TypeName}' object to {kind}");
        }

        List<byte> collected = [];
        foreach (var item in source)
        {
            collected.Add(ToByte(item, kind == "bytes" ? "bytes" : "byte"));
        }

        return [.. collected];
    }

    protected Value Subscript(Value key) => key.IsSmallInt ? key
        : Conversions.FindIndex(key) is { IsMissing: false } index ? index
        : throw Error.TypeError($"{(IsReadOnly ? "byte" : Kind)} indices must be integers or slices, not {key.TypeName}");

    protected int Position(Value key) => Sizes.Position(Subscript(key), Span.Length) is >= 0 and var position
        ? position
        : throw Error.IndexError(IsReadOnly ? "index out of range" : "bytearray index out of range");

    protected byte[] Repeated(Value count)
    {
        var repeats = Sizes.Repeats(count, Span.Length, IsReadOnly ? "repeated bytes are too long" : null);
        var data = new byte[Sizes.OfBytes(Sizes.OfBytes(repeats) * (long)Span.Length)];
        Sizes.Tile(data, Span);
        return data;
    }

    protected ReadOnlySpan<byte> Addend(Value other) =>
        Buffers.TryRead(other, out var bytes)
            ? bytes
            : throw Error.TypeError($"can't concat {other.TypeName} to {Type.MessageName}");

    private static Value FindCount(Value source)
    {
        try
        {
            return Conversions.FindIndex(source);
        }
        catch (PythonException error) when (error.Is(ExceptionTypes.TypeError))
        {
            // An array type may have an __index__ that serves only arrays of one item.
            return default;
        }
    }

    private static void Initialize(MemberTable table)
    {
        BytesEditing.Define(table);
        BytesSearching.Define(table);
    }

    [ClassMethod("fromhex")]
    private static Value FromHex(PyType type, Value text)
    {
        var data = Hexadecimal.Read(text);
        return type == PyBytes.Class ? new PyBytes(data) : type.Call(new PyBytes(data));
    }

    [Method("__len__")]
    private long Length() => Span.Length;

    [Method("__getitem__")]
    private Value GetItem(Value key)
    {
        if (key.Reference is not PySlice slice)
        {
            var position = key.IsSmallInt && (ulong)key.Bits < (ulong)Span.Length ? (int)key.Bits : Position(key);
            return (long)Span[position];
        }

        var bounds = slice.Unpack();
        var source = Span;
        var (start, step, count) = bounds.Resolve(source.Length);
        if (step == 1 && count > 0)
        {
            return Like(source.Slice(start, count));
        }

        var data = new byte[count];
        for (var index = 0; index < count; index++)
        {
            data[index] = source[start + (index * step)];
        }

        return Like(data);
    }

    [Method("__iter__")]
    private BytesIterator Iterate() => new(this);

    [Comparisons]
    private Value Compare(Value other, CompareOperation operation) =>
        (other.Reference is PyBytes || !IsReadOnly) && Buffers.TryRead(other, out var bytes)
            ? Comparisons.Holds(Span.SequenceCompareTo(bytes), operation)
            : Value.NotImplemented;

    [Method("__add__")]
    private PyByteString Concatenate(Value other)
    {
        var added = Addend(other);
        Sizes.OfBytes((long)Span.Length + added.Length);
        return Like((byte[])[.. Span, .. added]);
    }

    [Method("__mul__")]
    [Method("__rmul__")]
    private PyByteString Multiply(Value count) => count.Is(1) ? Like(Span) : Like(Repeated(count));

    [Method("__mod__")]
    private PyByteString Interpolate(Value values) => FromLatin1(PercentFormatter.Format(Latin1, values, isBytes: true));

    [Method("__rmod__")]
    private Value ReflectedInterpolate(Value other) =>
        other.Reference is PyByteString template && template.Kind == Kind ? template.Interpolate(this) : Value.NotImplemented;

    [Method("__buffer__")]
    private PyMemoryView View(int flags) =>
        IsReadOnly && (flags & 1) != 0 ? throw Error.New(ExceptionTypes.BufferError, "Object is not writable.") : new(this);

    [Method("decode", "encoding, errors")]
    private string Decode(string encoding = "utf-8", string errors = "strict")
    {
        using var hold = new BufferHold(this);
        return Codecs.Decode(Span, encoding, errors);
    }

    [Method("hex", "sep, bytes_per_sep")]
    private string Hex(Value separator = default, int groupSize = 1) => Hexadecimal.Write(Span, separator, groupSize);
}

[BuiltinType("bytes_iterator", TypeFlags.Final)]
internal sealed partial class BytesIterator(PyByteString? source) : PyIterator(source is PyBytes ? Class : ByteArrayClass)
{
    private static readonly PyType ByteArrayClass = new("bytearray_iterator", [PyType.Object], TypeFlags.Final, Define, true);

    private int position;
    private UnitWindow? window;

    public override Value Next()
    {
        if (source is { Span: var bytes } && position < bytes.Length)
        {
            return bytes[position++];
        }

        source = null;
        return default;
    }

    /// <summary>A bytearray could change under the window.</summary>
    public override ReadOnlySpan<Value> Ahead() => source is PyBytes { Span: var bytes } && position < bytes.Length
        ? (window ??= new(bytes.Length)).From<byte>(bytes, position, Units.Bytes)
        : default;

    public override void Skip(int count) => position += count;

    [Method("__length_hint__")]
    private long Remaining() => Math.Max(0, (source?.Span.Length ?? 0) - position);

    [Method("__reduce__")]
    private PyTuple Reduce() =>
        Iteration.Reduce("iter", () => source is null ? (PyTuple.Empty, default(Value)) : (source, position));

    [Method("__setstate__")]
    private void SetState(long index) => position = (int)Math.Clamp(index, 0, source?.Span.Length ?? 0);
}
