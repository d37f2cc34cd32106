namespace Py2Cs.Library;

/// <summary>The functions of <c>os</c> that act on a file descriptor. The flags have Linux's values on every system.</summary>
[BuiltinModule("os")]
internal static partial class DescriptorFunctions
{
    private const int WriteOnly =
        1, ReadWrite = 2, Create = 0x40, Exclusive = 0x80, Truncate = 0x200, Append = 0x400, NoFollow = 0x20000;
    private const int TooManyLinks = 40, NotTerminal = 25;

    private static readonly PyType TerminalSize =
        StructSequence.NewType("os.terminal_size", "columns lines", isConstructible: true);

    private static void Initialize(MemberTable table)
    {
        (table["O_RDONLY"], table["O_WRONLY"], table["O_RDWR"], table["O_CREAT"], table["O_EXCL"]) =
            (0, WriteOnly, ReadWrite, Create, Exclusive);
        (table["O_TRUNC"], table["O_APPEND"], table["O_NOFOLLOW"], table["O_CLOEXEC"], table["O_NONBLOCK"]) =
            (Truncate, Append, NoFollow, 0x80000, 0x800);
        (table["SEEK_SET"], table["SEEK_CUR"], table["SEEK_END"], table["terminal_size"]) = (0, 1, 2, TerminalSize);
    }

    private static T Using<T>(int descriptor, Func<Stream, T> operation)
    {
        var stream = OpenFiles.Current[descriptor];
        try
        {
            return operation(stream);
        }
        catch (Exception error) when (OsErrors.IsSystemFailure(error))
        {
            throw OsErrors.From(error);
        }
    }

    [Function("open", "path, flags, mode, *, dir_fd")]
    private static int Open(Value name, int flags, int mode = 0x1FF, Value folder = default)
    {
        var path = FileFunctions.At(name, folder);
        var existing = FileStatus.Find(path.Text, followsLinks: false);
        var creates = (flags & Create) != 0;
        if ((creates && (flags & Exclusive) != 0 && existing is not null)
            || ((flags & NoFollow) != 0 && existing?.IsLink == true))
        {
            throw path.Fail((flags & Exclusive) != 0 ? OsErrors.Exists : TooManyLinks);
        }

        var options = new FileStreamOptions
        {
            Mode = creates && (flags & Exclusive) != 0 ? FileMode.CreateNew
                : (flags & Truncate) != 0 ? creates ? FileMode.Create : FileMode.Truncate
                : creates ? FileMode.OpenOrCreate : FileMode.Open,
            Access = (flags & WriteOnly) != 0 ? FileAccess.Write
                : (flags & ReadWrite) != 0 || creates ? FileAccess.ReadWrite
                : FileAccess.Read,
            Share = FileShare.ReadWrite | FileShare.Delete,
            BufferSize = 0,
        };
        if (creates && !OperatingSystem.IsWindows())
        {
            options.UnixCreateMode = (UnixFileMode)(mode & 0xFFF);
        }

        return OpenFiles.Current.Register(
            path.Attempt(text => (flags & Append) == 0 ? new FileStream(text, options) : new AppendingStream(text, options)));
    }

    [Function("close", "fd")]
    private static void Close(int descriptor) => OpenFiles.Current.Close(descriptor);

    [Function("read")]
    private static PyBytes Read(int descriptor, int count)
    {
        var bytes = count < 0 ? throw OsErrors.New(OsErrors.Invalid) : new byte[count];
        return new PyBytes(bytes[..Using(descriptor, stream => stream.Read(bytes))]);
    }

    [Function("write")]
    private static int Write(int descriptor, Value data) => Using(descriptor, stream =>
    {
        var bytes = Buffers.Read(data);
        stream.Write(bytes);
        return bytes.Length;
    });

    [Function("lseek")]
    private static long Seek(int descriptor, long position, int whence) =>
        Using(descriptor, stream => stream.Seek(position, (SeekOrigin)whence));

    [Function("fstat", "fd")]
    private static PyTuple Stat(int descriptor) => FileFunctions.Stat(descriptor);

    [Function("fsync", "fd")]
    private static void Synchronize(Value file) => Using(
        Conversions.ToInt(file.IsSmallInt ? file : file.Invoke("fileno")), stream =>
    {
        (stream as FileStream)?.Flush(flushToDisk: true);
        return stream;
    });

    [Function("ftruncate")]
    private static void SetLength(int descriptor, long length) => Using(descriptor, stream =>
    {
        stream.SetLength(length);
        return stream;
    });

    [Function("isatty")]
    private static bool IsTerminal(int descriptor) => descriptor is >= 0 and <= 2 && FileIO.Standard(descriptor, "").IsTerminal();

    [Function("get_terminal_size")]
    private static PyTuple GetTerminalSize(int descriptor = 1) =>
        IsTerminal(descriptor)
            ? StructSequence.Create(TerminalSize, [Console.WindowWidth, Console.WindowHeight])
            : throw OsErrors.New(NotTerminal);

    [Function("fdopen")]
    private static Value OpenDescriptor(Arguments arguments) =>
        Attributes.Get(Interpreter.Current.Import("io"), "open").Call(arguments);

    private sealed class AppendingStream(string path, FileStreamOptions options) : FileStream(path, options)
    {
        public override void Write(byte[] buffer, int offset, int count)
        {
            Seek(0, SeekOrigin.End);
            base.Write(buffer, offset, count);
        }
    }
}
