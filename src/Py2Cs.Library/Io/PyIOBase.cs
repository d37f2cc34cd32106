namespace Py2Cs.Library;

/// <summary>The root of all streams. Its methods go through attributes, so that a subclass can supply any of them.</summary>
[BuiltinType("_io._IOBase", TypeFlags.HasDictionary | TypeFlags.WeakReferences)]
internal partial class PyIOBase(PyType type) : PyObject(type)
{
    public const int DefaultBufferSize = 128 * 1024;

    protected const string ClosedMessage = "I/O operation on closed file.";

    private bool isClosed;

    /// <summary>Whether nothing can have replaced a method, so that C# can call it directly.</summary>
    public bool IsPlain => Shape == Type.EmptyShape && !Type.IsHeap;

    public static PythonException Unsupported(string message) => Error.New(IoTypes.UnsupportedOperation, message);

    public static Value Invoke(Value target, string method, params ReadOnlySpan<Value> arguments) =>
        Attributes.Get(target, method).Call(arguments);

    /// <summary>Closes a stream that is layered on another, even if flushing it fails.</summary>
    protected void FlushAndClose(Func<Value> inner)
    {
        try
        {
            Invoke(this, "flush");
        }
        finally
        {
            OpenFiles.Current.Forget(this);
            Invoke(inner(), "close");
        }
    }

    /// <summary>A size argument, in which None means -1.</summary>
    public static long OptionalSize(Value size) => size.IsMissingOrNone ? -1
        : Conversions.FindIndex(size) is { IsMissing: false } index ? Conversions.ToLong(index)
        : throw Error.TypeError($"argument should be integer or None, not '{size.TypeName}'");

    /// <summary>Writes out what a built-in stream holds, without looking up any attribute.</summary>
    public virtual void FlushIfOpen()
    {
    }

    [Method("close")]
    protected void CloseBase()
    {
        if (!isClosed)
        {
            try
            {
                Invoke(this, "flush");
            }
            finally
            {
                isClosed = true;
            }
        }
    }

    [Method("_checkClosed")]
    protected virtual void RequireOpen()
    {
        if (Attributes.Find(this, "closed") is { IsMissing: false, IsTrue: true })
        {
            throw Error.ValueError(ClosedMessage);
        }
    }

    [Method("_checkReadable")]
    protected static void RequireReadable(Value stream) => Require(stream, "readable");

    [Method("_checkWritable")]
    protected static void RequireWritable(Value stream) => Require(stream, "writable");

    [Method("_checkSeekable")]
    protected static void RequireSeekable(Value stream) => Require(stream, "seekable");

    private static void Require(Value stream, string ability)
    {
        if (!Invoke(stream, ability).Is(true))
        {
            throw Unsupported($"File or stream is not {ability}.");
        }
    }

    [Constructor]
    private static PyIOBase New(PyType type, Arguments arguments) => new(type);

    [Getter("closed")]
    private bool Closed() => isClosed;

    [Method("flush")]
    private void FlushBase() => _ = isClosed ? throw Error.ValueError(ClosedMessage) : 0;

    [Method("readable")]
    [Method("writable")]
    [Method("seekable")]
    private bool Unable() => false;

    [Method("isatty")]
    private bool IsTerminal()
    {
        RequireOpen();
        return false;
    }

    [Method("seek")]
    private Value SeekBase(Value offset, Value whence = default) => throw Unsupported("seek");

    [Method("tell")]
    private Value TellBase() => Invoke(this, "seek", 0, 1);

    [Method("truncate")]
    private Value TruncateBase(Value size = default) => throw Unsupported("truncate");

    [Method("fileno")]
    private Value DescriptorBase() => throw Unsupported("fileno");

    [Method("__enter__")]
    [Method("__iter__")]
    private PyIOBase Enter()
    {
        RequireOpen();
        return this;
    }

    /// <summary>The standard streams are spared, as the program's end has yet to flush them.</summary>
    [Method("__del__")]
    private void Finish()
    {
        var streams = Interpreter.Current.Sys.Globals;
        if (streams.Find("stdout").Reference != this && streams.Find("stderr").Reference != this
            && Attributes.Find(this, "closed") is { IsMissing: false, IsTrue: false })
        {
            Invoke(this, "close");
        }
    }

    [Method("__exit__")]
    private Value Exit(ReadOnlySpan<Value> details) => Invoke(this, "close");

    [Method("__next__")]
    private Value NextBase() => Invoke(this, "readline") is var line && Subscripts.Length(line) > 0
        ? line
        : throw Error.New(ExceptionTypes.StopIteration);

    [Method("readline")]
    private Value ReadLineBase(Value size = default)
    {
        var limit = OptionalSize(size);
        List<byte> line = [];
        while ((limit < 0 || line.Count < limit) && line is not [.., (byte)'\n'])
        {
            var piece = Invoke(this, "read", 1);
            var bytes = piece.Reference as PyBytes
                ?? throw Error.New(ExceptionTypes.OSError, $"read() should have returned a bytes object, not '{piece.TypeName}'");
            if (bytes.Data.Length == 0)
            {
                break;
            }

            line.AddRange(bytes.Data);
        }

        return new PyBytes([.. line]);
    }

    [Method("readlines")]
    private PyList ReadLines(Value hint = default)
    {
        var (limit, total, lines) = (OptionalSize(hint), 0L, new PyList());
        foreach (var line in (Value)this)
        {
            lines.Append(line);
            if (limit > 0 && (total += Subscripts.Length(line)) > limit)
            {
                break;
            }
        }

        return lines;
    }

    [Method("writelines")]
    private void WriteLines(Value lines)
    {
        RequireOpen();
        foreach (var line in lines)
        {
            Invoke(this, "write", line);
        }
    }
}

[BuiltinType("_io._RawIOBase", Base = typeof(PyIOBase))]
internal static partial class RawIOBase
{
    /// <summary>Reads through a stream's <c>readinto</c>; null where it has nothing for now.</summary>
    public static byte[]? ReadThrough(Value stream, int size)
    {
        Value target = new PyByteArray(PyByteArray.Class, new byte[size]);
        var result = PyIOBase.Invoke(stream, "readinto", target);
        if (result.IsNone)
        {
            return null;
        }

        var count = Conversions.ToLong(result);
        return count < 0 || count > size
            ? throw Error.ValueError($"readinto returned {count} outside buffer size {size}")
            : Buffers.Read(target)[..(int)count].ToArray();
    }

    [Method("read")]
    private static Value Read(Value self, int size = -1) =>
        size < 0 ? PyIOBase.Invoke(self, "readall") : ReadThrough(self, size) is { } bytes ? new PyBytes(bytes) : Value.None;

    [Method("readall")]
    private static Value ReadAll(Value self)
    {
        List<byte> all = [];
        while (true)
        {
            var piece = PyIOBase.Invoke(self, "read", PyIOBase.DefaultBufferSize);
            if (piece.IsNone
                || (piece.Reference as PyBytes ?? throw Error.TypeError("read() should return bytes")).Data.Length == 0)
            {
                return piece.IsNone && all.Count == 0 ? piece : new PyBytes([.. all]);
            }

            all.AddRange(((PyBytes)piece.Object).Data);
        }
    }

    [Method("readinto")]
    [Method("write")]
    private static Value Unimplemented(Value self, Value buffer) => throw Error.New(ExceptionTypes.NotImplementedError);
}

[BuiltinType("_io._BufferedIOBase", Base = typeof(PyIOBase))]
internal static partial class BufferedIOBase
{
    [Method("read")]
    private static Value Read(Value self, Value size = default) => throw PyIOBase.Unsupported("read");

    [Method("read1")]
    private static Value ReadOnce(Value self, Value size = default) => throw PyIOBase.Unsupported("read1");

    [Method("write")]
    private static Value Write(Value self, Value data) => throw PyIOBase.Unsupported("write");

    [Method("detach")]
    private static Value Detach(Value self) => throw PyIOBase.Unsupported("detach");

    [Method("readinto")]
    private static int ReadInto(Value self, Value buffer) => Fill(self, "read", buffer);

    [Method("readinto1")]
    private static int ReadOnceInto(Value self, Value buffer) => Fill(self, "read1", buffer);

    private static int Fill(Value self, string method, Value buffer)
    {
        var size = Buffers.Writable(buffer, "readinto() argument").Length;
        var bytes = (PyIOBase.Invoke(self, method, size).Reference as PyBytes)?.Data
            ?? throw Error.TypeError("read() should return bytes");
        return bytes.AsSpan().TryCopyTo(Buffers.Writable(buffer, "readinto() argument"))
            ? bytes.Length
            : throw Error.ValueError($"read() returned too much data: {size} bytes requested, {bytes.Length} returned");
    }
}

[BuiltinType("_io._TextIOBase", Base = typeof(PyIOBase))]
internal static partial class TextIOBase
{
    [Method("read")]
    private static Value Read(Value self, Value size = default) => throw PyIOBase.Unsupported("read");

    [Method("readline")]
    private static Value ReadLine(Value self, Value size = default) => throw PyIOBase.Unsupported("readline");

    [Method("write")]
    private static Value Write(Value self, string text) => throw PyIOBase.Unsupported("write");

    [Method("detach")]
    private static Value Detach(Value self) => throw PyIOBase.Unsupported("detach");

    [Getter("encoding")]
    [Getter("errors")]
    [Getter("newlines")]
    private static Value Unknown(Value self) => Value.None;
}

internal static class IoTypes
{
    public static readonly PyType UnsupportedOperation =
        new("io.UnsupportedOperation", [ExceptionTypes.OSError, ExceptionTypes.ValueError], TypeFlags.None, null);
}
