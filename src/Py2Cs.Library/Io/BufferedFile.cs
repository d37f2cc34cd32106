namespace Py2Cs.Library;

/// <summary>
/// What the buffered reader, writer and random-access file share. At most one of the two queues holds anything.
/// </summary>
[BuiltinMembers]
internal abstract partial class BufferedFile(PyType type, bool canRead, bool canWrite) : PyIOBase(type)
{
    private readonly ByteQueue ahead = new();
    private readonly ByteQueue unwritten = new();
    private Value raw;
    private int capacity;

    /// <summary>The raw stream, where it can be called directly.</summary>
    public FileIO? File => raw.Reference is FileIO { IsPlain: true } file ? file : null;

    [Getter("closed")]
    public bool IsClosed => File?.IsClosed ?? Attributes.Get(Raw, "closed").IsTrue;

    private Value Raw => !raw.IsMissing
        ? raw
        : throw Error.ValueError(capacity == 0 ? "I/O operation on uninitialized object" : "raw stream has been detached");

    /// <summary>Starts on a raw stream that is known to be able enough.</summary>
    public BufferedFile Attach(Value stream, int size)
    {
        (raw, capacity) = (stream, size);
        ahead.Clear();
        if (canWrite && stream.Reference is FileIO file)
        {
            OpenFiles.Current.Track(this, file);
        }

        return this;
    }

    public override void FlushIfOpen()
    {
        if (!raw.IsMissing && !IsClosed)
        {
            Drain();
        }
    }

    public void Write(ReadOnlySpan<byte> bytes)
    {
        Require(canWrite, "write", "write to closed file");
        Rewind();
        if (bytes.Length > capacity - unwritten.Length)
        {
            Drain();
        }

        if (bytes.Length > capacity && File is { } file)
        {
            file.Write(bytes);
            return;
        }

        unwritten.Add(bytes);
        if (unwritten.Length > capacity)
        {
            Drain();
        }
    }

    [Method("flush")]
    public void Flush()
    {
        Require(true, "flush", "flush of closed file");
        Drain();
        if (canWrite)
        {
            Rewind();
        }
    }

    [Method("read1")]
    public Value ReadOnce(long size = -1)
    {
        Require(canRead, "read1", "read of closed file");
        if (ahead.Length == 0 && size != 0)
        {
            Fill(size < 0 ? capacity : Sizes.OfBytes(size));
        }

        return new PyBytes(ahead.Take(size < 0 ? ahead.Length : size));
    }

    [Method("__init__", "raw, buffer_size")]
    private void Init(Value stream, int size = DefaultBufferSize)
    {
        if (canRead && canWrite)
        {
            RequireSeekable(stream);
        }

        if (canRead)
        {
            RequireReadable(stream);
        }

        if (canWrite)
        {
            RequireWritable(stream);
        }

        Attach(stream, size > 0 ? size : throw Error.ValueError("buffer size must be strictly positive"));
    }

    private void Require(bool isAble, string method, string complaintIfClosed)
    {
        if (!isAble || IsClosed)
        {
            throw isAble ? Error.ValueError(complaintIfClosed) : Unsupported(method);
        }
    }

    /// <summary>Reads once from the raw stream. Gives 0 at its end, and -1 where it has nothing for now.</summary>
    private int Fill(int size)
    {
        Drain();
        if (File is { } file)
        {
            var count = file.Read(ahead.Room(size));
            ahead.Commit(count);
            return count;
        }

        var bytes = RawIOBase.ReadThrough(Raw, size);
        ahead.Add(bytes);
        return bytes?.Length ?? -1;
    }

    private void Drain()
    {
        while (unwritten.Length > 0)
        {
            if (File is { } file)
            {
                file.Write(unwritten.Span);
                unwritten.Clear();
                return;
            }

            var result = Invoke(Raw, "write", new PyBytes(unwritten.Span.ToArray()));
            var count = result.IsNone
                ? throw Error.New(ExceptionTypes.BlockingIOError, 11, "write could not complete without blocking", 0)
                : Conversions.ToLong(result);
            unwritten.Drop(count >= 0 && count <= unwritten.Length ? (int)count : throw Error.New(
                ExceptionTypes.OSError,
                $"raw write() returned invalid length {count} (should have been between 0 and {unwritten.Length})"));
        }
    }

    /// <summary>Gives back what was read ahead.</summary>
    private void Rewind()
    {
        if (ahead.Length > 0)
        {
            Invoke(Raw, "seek", -ahead.Length, 1);
            ahead.Clear();
        }
    }

    [Method("read")]
    private Value Read(Value size = default)
    {
        var limit = OptionalSize(size) is >= -1 and var given
            ? given
            : throw Error.ValueError("read length must be non-negative or -1");
        Require(canRead, "read", "read of closed file");
        var last = 1;
        while (last > 0 && (limit < 0 || ahead.Length < limit))
        {
            last = Fill(Math.Max(capacity, ahead.Length));
        }

        return last < 0 && ahead.Length == 0 ? Value.None : new PyBytes(ahead.Take(limit < 0 ? ahead.Length : limit));
    }

    [Method("peek")]
    private PyBytes Peek(long size = 0)
    {
        Require(canRead, "peek", "peek of closed file");
        if (ahead.Length == 0)
        {
            Fill(capacity);
        }

        return new PyBytes(ahead.Span.ToArray());
    }

    [Method("readline")]
    private PyBytes ReadLine(Value size = default)
    {
        var limit = OptionalSize(size) is >= 0 and var given ? given : long.MaxValue;
        Require(canRead, "read", "readline of closed file");
        for (var searched = 0; ;)
        {
            var found = ahead.Span[searched..].IndexOf((byte)'\n');
            searched = found < 0 ? ahead.Length : searched + found + 1;
            if (found >= 0 || searched >= limit || Fill(capacity) <= 0)
            {
                return new PyBytes(ahead.Take(Math.Min(searched, limit)));
            }
        }
    }

    [Method("write")]
    private int WriteMethod(Value data)
    {
        var bytes = Buffers.Read(data);
        Write(bytes);
        return bytes.Length;
    }

    [Method("tell")]
    private long Tell() => Conversions.ToLong(Invoke(Raw, "tell")) - ahead.Length + unwritten.Length;

    [Method("seek")]
    private Value Seek(long offset, int whence = 0)
    {
        Require(true, "seek", "seek of closed file");
        RequireSeekable(whence is >= 0 and <= 2 ? Raw : throw Error.ValueError($"whence value {whence} unsupported"));
        Drain();
        var position = Invoke(Raw, "seek", whence == 1 ? offset - ahead.Length : offset, whence);
        ahead.Clear();
        return position;
    }

    [Method("truncate")]
    private Value Truncate(Value size = default)
    {
        Require(canWrite, "truncate", "truncate of closed file");
        Flush();
        return Invoke(Raw, "truncate", size.Or(Value.None));
    }

    [Method("close")]
    private void Close()
    {
        if (!IsClosed)
        {
            FlushAndClose(() => Raw);
        }
    }

    [Method("detach")]
    private Value Detach()
    {
        Invoke(this, "flush");
        OpenFiles.Current.Forget(this);
        (var detached, raw) = (raw, default);
        return detached;
    }

    [Getter("raw")]
    private Value RawOrNone() => raw.Or(Value.None);

    [Getter("name")]
    private Value Name() => Attributes.Get(Raw, "name");

    [Getter("mode")]
    private Value Mode() => Attributes.Get(Raw, "mode");

    [Method("readable")]
    private Value Readable() => canRead ? Invoke(Raw, "readable") : false;

    [Method("writable")]
    private Value Writable() => canWrite ? Invoke(Raw, "writable") : false;

    [Method("seekable")]
    private Value Seekable() => Invoke(Raw, "seekable");

    [Method("fileno")]
    private Value Descriptor() => Invoke(Raw, "fileno");

    [Method("isatty")]
    private Value IsTerminal() => Invoke(Raw, "isatty");

    [Method("__repr__")]
    private string Repr() => !raw.IsMissing && Attributes.Find(this, "name") is { IsMissing: false } name
        ? $"<{Type.MessageName} name={Representation.Repr(name)}>"
        : $"<{Type.MessageName}>";
}
