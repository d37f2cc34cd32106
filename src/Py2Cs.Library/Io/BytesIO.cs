namespace Py2Cs.Library;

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
