using System.Text;

namespace Py2Cs.Library;

/// <summary>A file in memory, of bytes or of code points.</summary>
internal abstract class MemoryFile<T>(PyType type, string closedMessage) : PyIOBase(type)
    where T : struct
{
    private T[] items = [];

    protected bool IsClosed { get; set; }

    protected int Length { get; private set; }

    /// <summary>May lie beyond the end, where a write pads with zeros.</summary>
    protected long Position { get; set; }

    protected Memory<T> Storage => IsClosed ? throw Error.ValueError(closedMessage) : items.AsMemory(0, Length);

    protected Span<T> Contents => Storage.Span;

    protected Span<T> Unread => Contents[(int)Math.Min(Position, Length)..];

    protected override void RequireOpen() => _ = IsClosed ? throw Error.ValueError(closedMessage) : 0;

    protected bool Able()
    {
        RequireOpen();
        return true;
    }

    /// <summary>Moves past at most that many items, or all if it is negative, and gives them.</summary>
    protected Span<T> Advance(long count)
    {
        var taken = count < 0 || count > Unread.Length ? Unread : Unread[..(int)count];
        Position += taken.Length;
        return taken;
    }

    /// <summary>Moves past room for that many items, for the caller to fill.</summary>
    protected Span<T> Claim(int count)
    {
        RequireOpen();
        if (count == 0)
        {
            return [];
        }

        var end = Sizes.OfBytes((long)Sizes.OfBytes(Position) + count);
        if (end > items.Length)
        {
            Array.Resize(ref items, (int)Math.Max(end, items.Length * 3L / 2));
        }

        (Length, Position) = (Math.Max(Length, end), end);
        return items.AsSpan(end - count, count);
    }

    protected long Cut(long size)
    {
        if (size < Contents.Length)
        {
            Contents[(int)size..].Clear();
            Length = (int)size;
        }

        return size;
    }

    protected void Empty() => (items, Length, Position, IsClosed) = ([], 0, 0, false);

    protected Value AttributesOrNone() => InstanceStorage.Snapshot(this) is { Count: > 0 } attributes ? attributes : Value.None;

    protected void Restore(Value position, Value attributes)
    {
        Position = Conversions.ToLong(position) is >= 0 and var offset
            ? offset
            : throw Error.ValueError("position value cannot be negative");
        if (!attributes.IsNone)
        {
            InstanceStorage.Dictionary(this).UpdateFromMapping(Conversions.To<PyDict>(attributes, "state", PyDict.Class));
        }
    }
}

[BuiltinType("_io.BytesIO", Base = typeof(BufferedIOBase))]
internal sealed partial class BytesIO(PyType type) : MemoryFile<byte>(type, ClosedMessage)
{
    private SharedBytes? shared;

    [Constructor]
    private static BytesIO New(PyType type, Arguments arguments) => new(type);

    [Method("__init__", "initial_bytes")]
    private void Init(Value initial = default)
    {
        shared = shared?.Surviving(isResized: true);
        Empty();
        if (!initial.IsMissingOrNone)
        {
            Write(initial);
            Position = 0;
        }
    }

    [Method("write")]
    private int Write(Value data)
    {
        var bytes = Buffers.Read(data);
        shared = shared?.Surviving(isResized: !bytes.IsEmpty && bytes.Length > Length - Position);
        bytes.CopyTo(Claim(bytes.Length));
        return bytes.Length;
    }

    [Method("getvalue")]
    private PyBytes GetValue() => new(Contents.ToArray());

    [Method("getbuffer")]
    private Value GetBuffer() => PyMemoryView.Class.Call(shared ??= new(Storage));

    [Method("read")]
    [Method("read1")]
    private PyBytes Read(Value size = default) => new(Advance(OptionalSize(size)).ToArray());

    [Method("readline")]
    private PyBytes ReadLine(Value size = default)
    {
        var limit = OptionalSize(size);
        var length = Unread.IndexOf((byte)'\n') is >= 0 and var found ? found + 1 : Unread.Length;
        return new(Advance(limit < 0 ? length : Math.Min(limit, length)).ToArray());
    }

    [Method("seek")]
    private long Seek(long offset, int whence = 0)
    {
        RequireOpen();
        return Position = whence switch
        {
            0 => offset < 0 ? throw Error.ValueError($"negative seek value {offset}") : offset,
            1 or 2 => Math.Max(0, offset + (whence == 1 ? Position : Length)),
            _ => throw Error.ValueError($"invalid whence ({whence}, should be 0, 1 or 2)"),
        };
    }

    [Method("tell")]
    private long Tell() => Seek(0, 1);

    [Method("truncate")]
    private long Truncate(Value size = default)
    {
        var length = size.IsMissingOrNone ? Position : OptionalSize(size);
        shared = length < 0 ? throw Error.ValueError($"negative size value {length}") : shared?.Surviving(length < Length);
        return Cut(length);
    }

    [Method("readable")]
    [Method("writable")]
    [Method("seekable")]
    private bool IsAble() => Able();

    [Method("flush")]
    private void Flush() => RequireOpen();

    [Method("close")]
    private void Close() => (shared, IsClosed) = (shared?.Surviving(isResized: true), true);

    [Getter("closed")]
    private bool Closed() => IsClosed;

    [Method("__getstate__")]
    private PyTuple GetState() => PyTuple.Of(GetValue(), Position, AttributesOrNone());

    [Method("__getnewargs__")]
    private PyTuple GetNewArguments() => PyTuple.Empty;

    [Method("__setstate__")]
    private void SetState(Value state)
    {
        var (contents, position, attributes) = state;
        Init(contents);
        Restore(position, attributes);
    }
}

/// <summary>What a view of a BytesIO looks at.</summary>
[BuiltinType("_io._BytesIOBuffer", TypeFlags.Final)]
internal sealed partial class SharedBytes(Memory<byte> bytes) : PyBuffer(Class)
{
    public override Span<byte> Span => bytes.Span;

    public override bool IsReadOnly => false;

    /// <summary>Comes before an edit of the file. A view that is held forbids any, and a new size ends the other views.</summary>
    public SharedBytes? Surviving(bool isResized)
    {
        AllowResize(isResized || Holds > 0);
        return isResized ? null : this;
    }
}

[BuiltinType("_io.StringIO", Base = typeof(TextIOBase))]
internal sealed partial class StringIO(PyType type) : MemoryFile<int>(type, "I/O operation on closed file"), ITextSink
{
    private Newlines newlines = new("\n");

    public void Put(string text)
    {
        newlines.Observe(text);
        Store(newlines.IsUniversal ? newlines.Incoming(text) : newlines.Outgoing(text));
    }

    [Constructor]
    private static StringIO New(PyType type, Arguments arguments) => new(type);

    private static string TextOf(ReadOnlySpan<int> points)
    {
        var text = new StringBuilder(points.Length);
        foreach (var point in points)
        {
            _ = point > char.MaxValue ? text.Append(char.ConvertFromUtf32(point))
                : char.IsHighSurrogate((char)point) ? text.Append((char)point).Append(CodePoints.LoneMarker)
                : text.Append((char)point);
        }

        return text.ToString();
    }

    private void Store(string text)
    {
        var offset = 0;
        foreach (ref var point in Claim((int)Subscripts.Length(text)))
        {
            point = CodePoints.Read(text, ref offset);
        }
    }

    [Method("__init__", "initial_value, newline")]
    private void Init(Value initial = default, Value newline = default)
    {
        var setting = newline.IsMissing ? "\n" : Conversions.ToOptionalText(newline, "newline");
        newlines = Newlines.IsLegal(setting)
            ? new(setting)
            : throw Error.ValueError($"illegal newline value: {Representation.Repr(newline)}");
        Empty();
        Put(Conversions.ToOptionalText(initial.Or(Value.None), "initial_value") ?? "");
        Position = 0;
    }

    [Method("write")]
    private long Write(Value text)
    {
        Put(text.AsString ?? throw Error.TypeError($"string argument expected, got '{text.TypeName}'"));
        return Subscripts.Length(text.Unboxed);
    }

    [Method("getvalue")]
    private string GetValue() => TextOf(Contents);

    [Method("read")]
    private string Read(Value size = default) => TextOf(Advance(OptionalSize(size)));

    [Method("readline")]
    private string ReadLine(Value size = default)
    {
        var limit = OptionalSize(size);
        var rest = Unread;
        var found = newlines.Setting switch
        {
            "" => rest.IndexOfAny('\r', '\n'),
            "\r\n" => rest.IndexOf(['\r', '\n']),
            "\r" => rest.IndexOf('\r'),
            _ => rest.IndexOf('\n'),
        };
        var length = found < 0 ? rest.Length : found + (newlines.Setting != "\r" && rest[found..] is ['\r', '\n', ..] ? 2 : 1);
        return TextOf(Advance(limit < 0 ? length : Math.Min(limit, length)));
    }

    [Method("seek")]
    private long Seek(long offset, int whence = 0)
    {
        RequireOpen();
        return Position = whence switch
        {
            0 => offset < 0 ? throw Error.ValueError($"Negative seek position {offset}") : offset,
            1 or 2 when offset != 0 => throw Error.New(ExceptionTypes.OSError, "Can't do nonzero cur-relative seeks"),
            1 or 2 => whence == 1 ? Position : Length,
            _ => throw Error.ValueError($"Invalid whence ({whence}, should be 0, 1 or 2)"),
        };
    }

    [Method("tell")]
    private long Tell() => Seek(0, 1);

    [Method("truncate")]
    private long Truncate(Value size = default) =>
        (size.IsMissingOrNone ? Position : OptionalSize(size)) is var length && length < 0
        ? throw Error.ValueError($"Negative size value {length}")
        : Cut(length);

    [Method("readable")]
    [Method("writable")]
    [Method("seekable")]
    private bool IsAble() => Able();

    [Method("close")]
    private void Close() => IsClosed = true;

    [Getter("closed")]
    private bool Closed() => IsClosed;

    [Getter("line_buffering")]
    private bool IsLineBuffered() => !Able();

    [Getter("newlines")]
    private Value NewlinesMet() => newlines.Report();

    [Method("__getstate__")]
    private PyTuple GetState() => PyTuple.Of(GetValue(), newlines.Setting ?? Value.None, Position, AttributesOrNone());

    [Method("__getnewargs__")]
    private PyTuple GetNewArguments() => PyTuple.Empty;

    [Method("__setstate__")]
    private void SetState(Value state)
    {
        var (contents, newline, position, attributes) = state;
        Init(Value.None, newline);
        Store(Conversions.ToText(contents, "initial_value"));
        Restore(position, attributes);
    }
}
