using System.IO.Pipes;
using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;
using static Py2Cs.Library.OpenFlags;

namespace Py2Cs.Library;

/// <summary>The functions of <c>os</c> that act on a file descriptor.</summary>
[BuiltinModule("os")]
internal static partial class DescriptorFunctions
{
    private const int NotTerminal = 25;

    private static readonly PyType TerminalSize =
        StructSequence.NewType("os.terminal_size", "columns lines", isConstructible: true);

    private static void Initialize(MemberTable table)
    {
        Export(table);
        (table["SEEK_SET"], table["SEEK_CUR"], table["SEEK_END"], table["terminal_size"]) = (0, 1, 2, TerminalSize);
    }

    private static T Using<T>(int descriptor, Func<Stream, T> operation)
    {
        var stream = OpenFiles.Current[descriptor];
        try
        {
            // Another thread may be at a pipe's other end.
            using var pause = stream is PipeStream ? (IDisposable)InterpreterLock.Release() : null;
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
            throw path.Fail((flags & Exclusive) != 0 ? OsErrors.Exists : OsErrors.TooManyLinks);
        }

        if ((flags & Folder) != 0 || (!OperatingSystem.IsWindows() && FileStatus.Find(path.Text) is { IsFolder: true }))
        {
            return OpenFiles.Current.Register(FolderStream.Open(path, flags));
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
            Options = ((flags & Temporary) == 0 ? 0 : FileOptions.DeleteOnClose)
                | ((flags & (Synchronous | DataSynchronous)) == 0 ? 0 : FileOptions.WriteThrough),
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

    [Function("readinto")]
    private static int ReadInto(int descriptor, Value buffer)
    {
        const string Argument = "readinto() argument 2";
        var bytes = Read(descriptor, Buffers.Writable(buffer, Argument).Length).Data;
        bytes.CopyTo(Buffers.Writable(buffer, Argument));
        return bytes.Length;
    }

    [Function("write")]
    private static int Write(int descriptor, Value data)
    {
        var bytes = (data.Reference as PyBytes)?.Data ?? Buffers.Read(data).ToArray();
        return Using(descriptor, stream =>
        {
            stream.Write(bytes);
            return bytes.Length;
        });
    }

    [Function("pipe")]
    private static PyTuple MakePipe()
    {
        Permit.Require(Permissions.Files, "os.pipe");
        var reader = new AnonymousPipeServerStream(PipeDirection.In);
        var writer = new AnonymousPipeClientStream(PipeDirection.Out, reader.ClientSafePipeHandle);
        return PyTuple.Of(OpenFiles.Current.Register(reader), OpenFiles.Current.Register(writer));
    }

    [Function("closerange")]
    private static void CloseRange(int low, int high) => OpenFiles.Current.Between(low, high).ForEach(Close);

    [Function("device_encoding", "fd")]
    private static string? DeviceEncoding(int descriptor) => IsTerminal(descriptor) ? "utf-8" : null;

    [Function("lseek")]
    private static long Seek(int descriptor, long position, int whence) =>
        Using(descriptor, stream => stream.Seek(position, (SeekOrigin)whence));

    [Function("fstat", "fd")]
    private static PyTuple Stat(int descriptor) => FileFunctions.Stat(descriptor);

    [Function("fsync", "fd")]
    private static void Synchronize(Value file) => Using(
        Conversions.ToInt(file.IsSmallInt ? file : file.Invoke("fileno")), stream =>
    {
        if (stream is FileStream { SafeFileHandle: var handle })
        {
            RandomAccess.FlushToDisk(handle);
        }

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

/// <summary>A folder that <c>os.open</c> has opened on Unix, for <c>fsync</c> or <c>fstat</c>. .NET opens only files.</summary>
internal sealed partial class FolderStream(SafeFileHandle handle) : FileStream(handle, FileAccess.Read, bufferSize: 0)
{
    public static FolderStream Open(OsPath path, int flags) => path.Attempt(text =>
        OpenNatively(text, (flags | Folder | NotInherited) & ~Create) is >= 0 and var descriptor
            ? new FolderStream(new SafeFileHandle(descriptor, ownsHandle: true))
            : throw path.Fail(OsErrors.LastError()));

    [LibraryImport("libc", EntryPoint = "open", StringMarshalling = StringMarshalling.Utf8, SetLastError = true)]
    private static partial int OpenNatively(string path, int flags);
}
