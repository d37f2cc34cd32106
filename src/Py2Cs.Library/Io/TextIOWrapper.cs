namespace Py2Cs.Library;

/// <summary>A text stream over a binary one: setting up, writing and closing.</summary>
[BuiltinType("_io.TextIOWrapper", Base = typeof(TextIOBase))]
internal sealed partial class TextIOWrapper(PyType type) : PyIOBase(type), ITextSink
{
    private readonly ByteQueue unwritten = new();
    private Value buffer;
    private Value mode;
    private StreamCodec codec = null!;
    private Newlines newlines = new(null);
    private int chunkSize = 8192;
    private bool canRead;
    private bool canWrite;
    private bool owesMark;

    [Getter("line_buffering")]
    public bool IsLineBuffered { get; private set; }

    [Getter("write_through")]
    public bool WritesThrough { get; private set; }

    [Getter("closed")]
    public bool IsClosed => Direct?.IsClosed ?? Attributes.Get(Buffer, "closed").IsTrue;

    private Value Buffer => !buffer.IsMissing
        ? buffer
        : throw Error.ValueError(codec is null ? "I/O operation on uninitialized object" : "underlying buffer has been detached");

    private StreamCodec Codec => codec ?? throw Error.ValueError("I/O operation on uninitialized object");

    /// <summary>The binary stream, where it can be called directly.</summary>
    private BufferedFile? Direct => buffer.Reference is BufferedFile { IsPlain: true } file ? file : null;

    /// <summary>Makes one of the three standard streams, touching no Python type's dictionary.</summary>
    public static TextIOWrapper Standard(int descriptor, string name)
    {
        var raw = FileIO.Standard(descriptor, name);
        BufferedFile binary = descriptor == 0
            ? new BufferedReader(BufferedReader.Class)
            : new BufferedWriter(BufferedWriter.Class);
        var host = Interpreter.Current.Host;
        var isUnbuffered = descriptor != 0 && (host.IsUnbuffered
            || (host.UsesConsole && Environment.GetEnvironmentVariable("PYTHONUNBUFFERED") is not (null or "" or "0")));
        var text = new TextIOWrapper(Class)
        {
            buffer = isUnbuffered ? raw : binary.Attach(raw, DefaultBufferSize),
            WritesThrough = isUnbuffered,
            mode = descriptor == 0 ? "r" : "w",
            codec = new StreamCodec("utf-8", descriptor == 2 ? "backslashreplace" : "strict"),
            newlines = new Newlines(OperatingSystem.IsWindows() ? null : "\n"),
            canRead = descriptor == 0,
            canWrite = descriptor != 0,
            IsLineBuffered = !isUnbuffered && (descriptor == 2 || (descriptor == 1 && raw.IsTerminal())),
        };
        OpenFiles.Current.Track(text, raw);
        return text;
    }

    [Method("__init__", "buffer, encoding, errors, newline, line_buffering, write_through")]
    public void Init(
        Value binary,
        string? encoding = null,
        string? errors = null,
        string? newline = null,
        bool isLineBuffered = false,
        bool writesThrough = false)
    {
        newlines = NewlinesFor(newline);
        codec = new StreamCodec(encoding is null or "locale" ? "UTF-8" : encoding, errors ?? "strict");
        (buffer, IsLineBuffered, WritesThrough) = (binary, isLineBuffered, writesThrough);
        (canRead, canWrite) = (Invoke(binary, "readable").IsTrue, Invoke(binary, "writable").IsTrue);
        Restart();
        if (canWrite && ((binary.Reference as BufferedFile)?.File ?? binary.Reference as FileIO) is { } file)
        {
            OpenFiles.Current.Track(this, file);
        }
    }

    public void Put(string text)
    {
        RequireOpen();
        if (!canWrite)
        {
            throw Unsupported("not writable");
        }

        if (owesMark)
        {
            codec.Encode("\uFEFF", unwritten);
            owesMark = false;
        }

        codec.Encode(newlines.Outgoing(text), unwritten);
        var endsLine = IsLineBuffered && text.AsSpan().ContainsAny('\n', '\r');
        if (endsLine || WritesThrough || unwritten.Length >= chunkSize)
        {
            Drain();
        }

        if (endsLine)
        {
            FlushBuffer();
        }

        if (canRead)
        {
            ForgetReadAhead();
        }
    }

    public override void FlushIfOpen()
    {
        if (canWrite && !buffer.IsMissing && !IsClosed)
        {
            Flush();
        }
    }

    [Setter("mode")]
    public void SetMode(Value value) => mode = value;

    protected override void RequireOpen()
    {
        if (IsClosed)
        {
            throw Error.ValueError(ClosedMessage);
        }
    }

    [Constructor]
    private static TextIOWrapper New(PyType type, Arguments arguments) => new(type);

    private static Newlines NewlinesFor(string? newline) =>
        Newlines.IsLegal(newline) ? new(newline) : throw Error.ValueError($"illegal newline value: {newline}");

    /// <summary>Starts afresh wherever the binary stream now is.</summary>
    private void Restart()
    {
        ForgetReadAhead();
        var isAtStart = (codec.HasMark || codec.KeepsState) && (!Invoke(Buffer, "seekable") || Invoke(Buffer, "tell") == 0);
        owesMark = expectsMark = codec.HasMark && isAtStart;
        isAtRest = true;
        if (codec.KeepsState)
        {
            codec.Restart(isAtStart);
        }
    }

    private void Drain()
    {
        if (unwritten.Length == 0)
        {
            return;
        }

        if (Direct is { } direct)
        {
            var bytes = unwritten.Span;
            unwritten.Clear();
            direct.Write(bytes);
        }
        else
        {
            Invoke(Buffer, "write", new PyBytes(unwritten.Take(unwritten.Length)));
        }
    }

    private void FlushBuffer()
    {
        if (Direct is { } direct)
        {
            direct.Flush();
        }
        else
        {
            Invoke(Buffer, "flush");
        }
    }

    [Method("write")]
    private long Write(string text)
    {
        Put(text);
        return Subscripts.Length(text);
    }

    [Method("flush")]
    private void Flush()
    {
        RequireOpen();
        isIterating = false;
        Drain();
        FlushBuffer();
    }

    [Method("close")]
    private void Close()
    {
        if (!IsClosed)
        {
            FlushAndClose(() => Buffer);
        }
    }

    [Method("detach")]
    private Value Detach()
    {
        Invoke(this, "flush");
        OpenFiles.Current.Forget(this);
        (var detached, buffer) = (buffer, default);
        return detached;
    }

    [Method("reconfigure", "*, encoding, errors, newline, line_buffering, write_through")]
    private void Reconfigure(
        string? encoding = null,
        string? errors = null,
        Value newline = default,
        Value isLineBuffered = default,
        Value writesThrough = default)
    {
        if (decoded.Length > 0 && (encoding is not null || errors is not null || !newline.IsMissing))
        {
            throw Unsupported("It is not possible to set the encoding or newline of stream after the first read");
        }

        var endings = newline.IsMissing
            ? newlines
            : NewlinesFor(Conversions.ToOptionalText(newline, "reconfigure() argument 'newline'"));
        Invoke(this, "flush");
        if (encoding is not null || errors is not null)
        {
            codec = new StreamCodec(encoding == "locale" ? "UTF-8" : encoding ?? codec.Encoding, errors ?? "strict");
            Restart();
        }

        newlines = endings;
        IsLineBuffered = isLineBuffered.IsMissingOrNone ? IsLineBuffered : Conversions.ToLong(isLineBuffered) != 0;
        WritesThrough = writesThrough.IsMissingOrNone ? WritesThrough : Conversions.ToLong(writesThrough) != 0;
    }

    [Method("truncate")]
    private Value Truncate(Value size = default)
    {
        Invoke(this, "flush");
        return Invoke(Buffer, "truncate", size.Or(Value.None));
    }

    [Getter("buffer")]
    private Value BufferOrNone() => buffer.Or(Value.None);

    [Getter("mode")]
    private Value Mode() => mode.IsMissing ? throw Attributes.NotFound(this, "mode") : mode;

    [Getter("name")]
    private Value Name() => Attributes.Get(Buffer, "name");

    [Getter("encoding")]
    private string Encoding() => Codec.Encoding;

    [Getter("errors")]
    private string Errors() => Codec.Errors;

    [Getter("newlines")]
    private Value NewlinesMet() => newlines.Report();

    [Getter("_CHUNK_SIZE")]
    private int ChunkSize() => chunkSize;

    [Setter("_CHUNK_SIZE")]
    private void SetChunkSize(Value size) => chunkSize = size.IsMissing ? throw Error.AttributeError("cannot delete attribute")
        : Conversions.ToInt(size) is > 0 and var positive ? positive
        : throw Error.ValueError("a strictly positive integer is required");

    [Method("readable")]
    private Value Readable() => Invoke(Buffer, "readable");

    [Method("writable")]
    private Value Writable() => Invoke(Buffer, "writable");

    [Method("seekable")]
    private Value Seekable() => Invoke(Buffer, "seekable");

    [Method("fileno")]
    private Value Descriptor() => Invoke(Buffer, "fileno");

    [Method("isatty")]
    private Value IsTerminal() => Invoke(Buffer, "isatty");

    [Method("__repr__")]
    private string Repr()
    {
        var name = buffer.IsMissing ? default : Attributes.Find(this, "name");
        return $"<{Type.MessageName}{(name.IsMissing ? "" : $" name={Representation.Repr(name)}")}"
            + $"{(mode.IsMissing ? "" : $" mode={Representation.Repr(mode)}")} encoding={Representation.Repr(Codec.Encoding)}>";
    }
}
