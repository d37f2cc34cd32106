using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace Py2Cs.Library;

/// <summary>An unbuffered file, over a .NET stream.</summary>
[BuiltinType("_io.FileIO", Base = typeof(RawIOBase))]
[SuppressMessage("Design", "CA1001", Justification = "A Python program disposes of it by calling close().")]
internal sealed partial class FileIO(PyType type) : PyIOBase(type)
{
    private const string BadMode = "Must have exactly one of create/read/write/append mode and at most one plus";

    private Stream? stream;
    private StreamKeeper? keeper;

    /// <summary>-1 until something asks for it, so that a file that is dropped can be collected.</summary>
    private int descriptor = -1;
    private char kind = 'r';
    private bool isUpdating;

    [Getter("name")]
    public Value Name { get; set; } = Value.None;

    [Getter("closefd")]
    public bool OwnsDescriptor { get; private set; } = true;

    [Getter("closed")]
    public bool IsClosed => stream is null;

    public string? FullPath { get; private set; }

    public bool CanRead => kind == 'r' || isUpdating;

    public bool CanWrite => kind != 'r' || isUpdating;

    private Stream Stream => stream ?? throw Error.ValueError("I/O operation on closed file");

    /// <summary>One of the three standard streams.</summary>
    public static FileIO Standard(int descriptor, string name) => new(Class)
    {
        stream = OpenFiles.Current[descriptor],
        descriptor = descriptor,
        kind = descriptor == 0 ? 'r' : 'w',
        Name = name,
        OwnsDescriptor = false,
    };

    /// <summary><c>os.fspath</c>.</summary>
    public static Value PathOf(Value path)
    {
        if (path.AsString is not null || path.Reference is PyBytes)
        {
            return path;
        }

        var result = path.Type.Find("__fspath__") is { Value.IsNone: false } method
            ? method.Call(path)
            : throw Error.TypeError($"expected str, bytes or os.PathLike object, not {path.TypeName}");
        return result.AsString is not null || result.Reference is PyBytes
            ? result
            : throw Error.TypeError($"expected {path.TypeName}.__fspath__() to return str or bytes, not {result.TypeName}");
    }

    [Method("__init__", "file, mode, closefd, opener")]
    public void Init(Value file, string mode = "r", bool ownsDescriptor = true, Value opener = default)
    {
        if (!mode.All("rwxab+".Contains))
        {
            throw Error.ValueError($"invalid mode: {mode}");
        }

        var kinds = mode.Replace("b", "").Replace("+", "");
        kind = kinds.Length == 1 && mode.AsSpan().Count('+') < 2 ? kinds[0] : throw Error.ValueError(BadMode);
        (isUpdating, Name, OwnsDescriptor, descriptor) = (mode.Contains('+'), file, ownsDescriptor, -1);
        if (!Conversions.FindIndex(file).IsMissing)
        {
            if (file.IsBool)
            {
                Warn.Of(ExceptionTypes.RuntimeWarning, "bool is used as a file descriptor");
            }

            descriptor = Conversions.ToInt(file);
            stream = descriptor < 0 ? throw Error.ValueError("negative file descriptor") : OpenFiles.Current[descriptor];
        }
        else
        {
            Open(PathOf(file), opener);
        }

        if (stream is FolderStream)
        {
            stream = null;
            throw OsErrors.New(OsErrors.IsDirectory, Name);
        }

        if (kind == 'a' && Stream.CanSeek)
        {
            Seek(0, 2);
        }
    }

    public int Read(Span<byte> target)
    {
        var source = Stream;
        try
        {
            // A pipe or a terminal may keep this thread waiting, and the others need not wait with it.
            using var pause = source.CanSeek ? null : (IDisposable)InterpreterLock.Release();
            return CanRead ? source.Read(target) : throw Unsupported("File not open for reading");
        }
        catch (Exception error) when (OsErrors.IsSystemFailure(error))
        {
            throw OsErrors.From(error);
        }
    }

    public void Write(ReadOnlySpan<byte> bytes)
    {
        var target = Stream;
        try
        {
            if (kind == 'a' && target.CanSeek)
            {
                target.Seek(0, SeekOrigin.End);
            }

            // The thread that empties a full pipe must get its turn.
            using var pause = target is not OneWayStream && IsPipe(target) && CanWrite
                ? (IDisposable)InterpreterLock.Release()
                : null;
            target.Write(CanWrite ? bytes : throw Unsupported("File not open for writing"));
            target.Flush();
        }
        catch (Exception error) when (OsErrors.IsSystemFailure(error))
        {
            throw OsErrors.From(error);
        }
    }

    [Method("seek")]
    public long Seek(long offset, int whence = 0)
    {
        try
        {
            return Stream.CanSeek ? Stream.Seek(offset, (SeekOrigin)whence) : throw OsErrors.New(OsErrors.IllegalSeek);
        }
        catch (Exception error) when (OsErrors.IsSystemFailure(error))
        {
            throw OsErrors.New(OsErrors.Invalid);
        }
    }

    [Method("seekable")]
    public bool Seekable() => Stream.CanSeek;

    [Method("isatty")]
    public bool IsTerminal() => Stream is not FileStream { CanSeek: true } && Interpreter.Current.Host.UsesConsole
        && descriptor switch
        {
            0 => !Console.IsInputRedirected,
            1 => !Console.IsOutputRedirected,
            2 => !Console.IsErrorRedirected,
            _ => false,
        };

    [Method("close")]
    public void Close()
    {
        try
        {
            CloseBase();
        }
        finally
        {
            var closing = OwnsDescriptor ? stream : null;
            stream = null;
            if (closing is not null && descriptor >= 0)
            {
                OpenFiles.Current.Close(descriptor);
            }
            else
            {
                closing?.Dispose();
            }
        }
    }

    /// <summary>Apart, so that printing does not load the assembly of pipes.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static bool IsPipe(Stream stream) => stream is System.IO.Pipes.PipeStream;

    [Constructor]
    private static FileIO New(PyType type, Arguments arguments) => new(type);

    private void Open(Value name, Value opener)
    {
        var path = name.AsString ?? System.Text.Encoding.UTF8.GetString(((PyBytes)name.Object).Data);
        if (path.Contains('\0') || !OwnsDescriptor)
        {
            throw Error.ValueError(OwnsDescriptor ? "embedded null byte" : "Cannot use closefd=False with file name");
        }

        if (!opener.IsMissingOrNone)
        {
            var opened = Conversions.AsInt(opener.Call(Name, ModeFlags()));
            descriptor = opened.IsMissing ? throw Error.TypeError("expected integer from opener") : Conversions.ToInt(opened);
            stream = descriptor < 0 ? throw Error.ValueError($"opener returned {descriptor}") : OpenFiles.Current[descriptor];
            return;
        }

        Permit.Require(Permissions.Files, "opening a file");
        try
        {
            FullPath = Path.GetFullPath(path);
            OpenFiles.Current.FlushWritersOf(FullPath);
            var mode = kind switch
            {
                'r' => FileMode.Open,
                'w' => FileMode.Create,
                'x' => FileMode.CreateNew,
                _ => FileMode.OpenOrCreate,
            };
            var access = isUpdating ? FileAccess.ReadWrite : CanRead ? FileAccess.Read : FileAccess.Write;
            stream = new FileStream(path, mode, access, FileShare.ReadWrite | FileShare.Delete, bufferSize: 0);
            keeper = new StreamKeeper(this, stream);
        }
        catch (Exception error) when (OsErrors.IsSystemFailure(error))
        {
            throw OsErrors.From(error, Name, path);
        }
    }

    /// <summary>The mode as the flags of <c>os.open</c>.</summary>
    private int ModeFlags() => OpenFlags.NotInherited | (isUpdating ? OpenFlags.ReadWrite : CanWrite ? OpenFlags.WriteOnly : 0)
        | kind switch
        {
            'w' => OpenFlags.Create | OpenFlags.Truncate,
            'x' => OpenFlags.Create | OpenFlags.Exclusive,
            'a' => OpenFlags.Create | OpenFlags.Append,
            _ => 0,
        };

    [Getter("mode")]
    private string Mode() => isUpdating ? $"{(kind == 'w' ? 'r' : kind)}b+" : $"{kind}b";

    [Method("fileno")]
    private int Descriptor()
    {
        keeper?.IsShared = true;
        return Stream is var open && descriptor < 0 ? descriptor = OpenFiles.Current.Register(open) : descriptor;
    }

    [Method("readable")]
    private bool Readable() => Stream is not null && CanRead;

    [Method("writable")]
    private bool Writable() => Stream is not null && CanWrite;

    [Method("tell")]
    private long Tell() => Seek(0, 1);

    [Method("read")]
    private PyBytes ReadMethod(Value size = default)
    {
        if (OptionalSize(size) is >= 0 and var limit)
        {
            var bytes = new byte[Sizes.OfBytes(limit)];
            return new PyBytes(bytes[..Read(bytes)]);
        }

        return ReadAll();
    }

    [Method("readall")]
    private PyBytes ReadAll()
    {
        var all = new ByteQueue();
        while (Read(all.Room(Math.Max(8192, all.Length))) is > 0 and var count)
        {
            all.Commit(count);
        }

        return new PyBytes(all.Take(all.Length));
    }

    [Method("readinto")]
    private int ReadInto(Value buffer) => Read(Buffers.Writable(buffer, "readinto() argument"));

    [Method("write")]
    private int WriteMethod(Value data)
    {
        var bytes = Buffers.Read(data);
        Write(bytes);
        return bytes.Length;
    }

    [Method("truncate")]
    private long Truncate(Value size = default)
    {
        var position = Writable() ? Tell() : throw Unsupported("File not open for writing");
        var length = size.IsMissingOrNone ? position : Conversions.ToLong(size);
        try
        {
            Stream.SetLength(length);
            Stream.Position = position;
            return length;
        }
        catch (Exception error) when (OsErrors.IsSystemFailure(error))
        {
            throw OsErrors.From(error);
        }
    }

    [Method("__repr__")]
    private string Repr() => IsClosed
        ? $"<{Type.MessageName} [closed]>"
        : $"<{Type.MessageName} name={Representation.Repr(Name)} mode='{Mode()}' closefd={OwnsDescriptor}>";
}
