using System.Runtime.InteropServices;

namespace Py2Cs.Library;

/// <summary>The functions of <c>os</c> that act on a path.</summary>
[BuiltinModule("os")]
internal static partial class FileFunctions
{
    private const int NotPermitted = 1, AnyAccess = 0x1FF;

    [Function("stat", "path, *, dir_fd, follow_symlinks")]
    public static PyTuple Stat(Value given, Value folder = default, bool followsLinks = true)
    {
        if (!Conversions.AsInt(given).IsMissing)
        {
            var stream = OpenFiles.Current[Conversions.ToInt(given)];
            return FileStatus.Read(stream).ToResult(Allocation.Of(stream));
        }

        var path = At(given, folder);
        return FileStatus.Read(path, followsLinks).ToResult(Allocation.Of(path.Text, followsLinks));
    }

    /// <summary>Takes a path, refusing a <c>dir_fd</c>.</summary>
    public static OsPath At(Value path, Value folder)
    {
        Permit.Require(Permissions.Files, "using the file system");
        return folder.IsMissingOrNone ? new OsPath(path) : throw Error.Unsupported("dir_fd");
    }

    /// <summary>Raises what the system would for a new entry, where .NET would go ahead or say something else.</summary>
    public static void RequireVacant(OsPath path)
    {
        var parent = Path.GetDirectoryName(Path.TrimEndingDirectorySeparator(path.Text)) is [_, ..] named ? named : ".";
        var problem = path.Text.Length == 0 ? OsErrors.NoEntry
            : FileStatus.Find(path.Text, followsLinks: false) is not null ? OsErrors.Exists
            : FileStatus.TryRead(parent, followsLinks: true, out var status) is not 0 and var number ? number
            : status.IsFolder ? 0 : OsErrors.NotDirectory;
        if (problem != 0)
        {
            throw path.Fail(problem);
        }
    }

    [Function("lstat", "path, *, dir_fd")]
    private static PyTuple LinkStat(Value path, Value folder = default) => Stat(path, folder, followsLinks: false);

    [Function("getcwd")]
    private static string CurrentFolder() => new OsPath(".").Attempt(_ => Environment.CurrentDirectory);

    [Function("getcwdb")]
    private static PyBytes CurrentFolderBytes() => OsPath.Encode(CurrentFolder());

    [Function("chdir", "path")]
    private static void ChangeFolder(Value path)
    {
        Permit.Require(Permissions.Process, "os.chdir");
        Folders.Require(new OsPath(path)).Attempt(Directory.SetCurrentDirectory);
    }

    [Function("mkdir", "path, mode, *, dir_fd")]
    private static void MakeFolder(Value name, int mode = AnyAccess, Value folder = default)
    {
        var path = At(name, folder);
        RequireVacant(path);
        path.Attempt(
            text =>
                OperatingSystem.IsWindows()
                    ? Directory.CreateDirectory(text)
                    : Directory.CreateDirectory(text, (UnixFileMode)(mode & 0xFFF)));
    }

    [Function("makedirs", "name, mode, exist_ok")]
    private static void MakeFolders(Value name, int mode = AnyAccess, bool mayExist = false)
    {
        var path = new OsPath(name);
        if (Path.GetDirectoryName(Path.TrimEndingDirectorySeparator(path.Text)) is [_, ..] parent
            && FileStatus.Find(parent) is null)
        {
            MakeFolders(path.Like(parent), AnyAccess, mayExist: true);
        }

        if (!mayExist || FileStatus.Find(path.Text)?.IsFolder != true)
        {
            MakeFolder(name, mode);
        }
    }

    [Function("rmdir", "path, *, dir_fd")]
    private static void RemoveFolder(Value name, Value folder = default)
    {
        var path = Folders.Require(At(name, folder), followsLinks: false);
        if (path.Attempt(text => Directory.EnumerateFileSystemEntries(text).Any()))
        {
            throw path.Fail(OsErrors.NotEmpty);
        }

        path.Attempt(Directory.Delete);
    }

    [Function("removedirs", "name")]
    private static void RemoveFolders(Value name)
    {
        RemoveFolder(name);
        RemoveEmptyParents(new OsPath(name));
    }

    private static void RemoveEmptyParents(OsPath path)
    {
        try
        {
            for (var text = Path.TrimEndingDirectorySeparator(path.Text); Path.GetDirectoryName(text) is [_, ..] parent; text = parent)
            {
                RemoveFolder(parent);
            }
        }
        catch (PythonException error) when (error.Is(ExceptionTypes.OSError))
        {
            // The first parent that holds something ends the climb.
        }
    }

    [Function("remove", "path, *, dir_fd")]
    [Function("unlink", "path, *, dir_fd")]
    private static void Remove(Value name, Value folder = default)
    {
        var path = At(name, folder);
        if (FileStatus.Read(path, followsLinks: false).IsFolder)
        {
            throw path.Fail(OperatingSystem.IsLinux() ? OsErrors.IsDirectory : NotPermitted);
        }

        path.Attempt(File.Delete);
    }

    [Function("rename", "src, dst, *, src_dir_fd, dst_dir_fd")]
    private static void Rename(Value source, Value target, Value sourceFolder = default, Value targetFolder = default) =>
        Move(At(source, sourceFolder), At(target, targetFolder), mayReplace: !OperatingSystem.IsWindows());

    [Function("replace", "src, dst, *, src_dir_fd, dst_dir_fd")]
    private static void Replace(Value source, Value target, Value sourceFolder = default, Value targetFolder = default) =>
        Move(At(source, sourceFolder), At(target, targetFolder), mayReplace: true);

    [Function("renames", "old, new")]
    private static void RenameWithFolders(Value source, Value target)
    {
        if (Path.GetDirectoryName(new OsPath(target).Text) is [_, ..] parent)
        {
            MakeFolders(parent, mayExist: true);
        }

        Rename(source, target);
        RemoveEmptyParents(new OsPath(source));
    }

    private static void Move(OsPath source, OsPath target, bool mayReplace) => WithBothNames(source, target, () =>
    {
        var moved = FileStatus.Read(source, followsLinks: false);
        var existing = FileStatus.Find(target.Text, followsLinks: false);
        if (existing is not { } replaced || !mayReplace)
        {
            RequireVacant(target);
        }
        else if (replaced.Inode == moved.Inode && replaced.Device == moved.Device)
        {
            return;
        }
        else if (replaced.IsFolder != moved.IsFolder)
        {
            throw target.Fail(moved.IsFolder ? OsErrors.NotDirectory : OsErrors.IsDirectory);
        }
        else if (replaced.IsFolder)
        {
            RemoveFolder(target.Original);
        }

        // Directory.Move also takes a link to a folder, which File.Move does not.
        var isFolderLike = moved.IsFolder || (existing is null && Directory.Exists(source.Text));
        source.Attempt(
            text =>
                (isFolderLike ? Directory.Move : (Action<string, string>)((from, to) => File.Move(from, to, overwrite: true)))(
                    text, target.Text));
    });

    private static void WithBothNames(OsPath source, OsPath target, Action operation)
    {
        try
        {
            operation();
        }
        catch (PythonException error) when (error.Is(ExceptionTypes.OSError))
        {
            (error.Instance["filename"], error.Instance["filename2"]) = (source.Original, target.Original);
            throw;
        }
    }

    [Function("symlink", "src, dst, target_is_directory, *, dir_fd")]
    private static void MakeLink(Value source, Value name, bool isToFolder = false, Value folder = default)
    {
        var (target, link) = (new OsPath(source), At(name, folder));
        WithBothNames(target, link, () =>
        {
            RequireVacant(link);
            link.Attempt(
                text =>
                    isToFolder ? Directory.CreateSymbolicLink(text, target.Text) : File.CreateSymbolicLink(text, target.Text));
        });
    }

    [Function("link", "src, dst, *, src_dir_fd, dst_dir_fd, follow_symlinks")]
    private static void MakeHardLink(
        Value source, Value name, Value sourceFolder = default, Value folder = default, Value followsLinks = default)
    {
        var (target, link) = (At(source, sourceFolder), At(name, folder));
        WithBothNames(target, link, () => link.Attempt(text =>
        {
            FileStatus.Read(followsLinks.IsMissing ? target : Following(target, followsLinks: false), followsLinks: false);
            if (OperatingSystem.IsWindows() ? WindowsLink(text, target.Text, 0) == 0 : UnixLink(target.Text, text) != 0)
            {
                throw OperatingSystem.IsWindows()
                    ? new IOException(null, Marshal.GetHRForLastWin32Error())
                    : link.Fail(OsErrors.LastError());
            }
        }));
    }

    [LibraryImport("libc", EntryPoint = "link", StringMarshalling = StringMarshalling.Utf8, SetLastError = true)]
    private static partial int UnixLink(string target, string link);

    [LibraryImport("kernel32", EntryPoint = "CreateHardLinkW", StringMarshalling = StringMarshalling.Utf16, SetLastError = true)]
    private static partial int WindowsLink(string link, string target, nint security);

    [Function("readlink", "path, *, dir_fd")]
    private static Value ReadLink(Value name, Value folder = default)
    {
        var path = At(name, folder);
        return FileStatus.Read(path, followsLinks: false).IsLink
            ? path.Like(path.Attempt(text => new FileInfo(text).LinkTarget!))
            : throw path.Fail(OsErrors.Invalid);
    }

    [Function("chmod", "path, mode, *, dir_fd, follow_symlinks")]
    private static void ChangeMode(Value name, int mode, Value folder = default, bool followsLinks = true)
    {
        const int ownerWrite = 0x80;
        Following(At(name, folder), followsLinks).Attempt(text =>
        {
            if (OperatingSystem.IsWindows())
            {
                new FileInfo(text).IsReadOnly = (mode & ownerWrite) == 0;
            }
            else
            {
                File.SetUnixFileMode(text, (UnixFileMode)(mode & 0xFFF));
            }
        });
    }

    /// <summary>.NET keeps times to a tenth of a microsecond.</summary>
    [Function("utime", "path, times, *, ns, dir_fd, follow_symlinks")]
    private static void SetTimes(
        Value name, Value times = default, Value nanoseconds = default, Value folder = default, bool followsLinks = true)
    {
        var given = nanoseconds.IsMissing ? times : times.IsMissingOrNone ? nanoseconds
            : throw Error.ValueError("utime: you may specify either 'times' or 'ns' but not both");
        var moments = given.IsMissingOrNone ? [DateTime.UtcNow, DateTime.UtcNow]
            : given.Reference is PyTuple { Items.Length: 2 } pair ? Array.ConvertAll(pair.Items, Moment)
            : throw Error.TypeError("utime: 'times' must be either a tuple of two ints or None");
        Following(At(name, folder), followsLinks).Attempt(text =>
        {
            FileSystemInfo entry = Directory.Exists(text) ? new DirectoryInfo(text) : new FileInfo(text);
            entry = entry.ResolveLinkTarget(returnFinalTarget: true) ?? entry;
            (entry.LastAccessTimeUtc, entry.LastWriteTimeUtc) = (moments[0], moments[1]);
        });

        DateTime Moment(Value time) => DateTime.UnixEpoch.AddTicks(nanoseconds.IsMissing
            ? (long)(decimal.Round((decimal)Math.Clamp(Conversions.ToDouble(time), -6e10, 2e11), 7) * TimeSpan.TicksPerSecond)
            : Conversions.ToLong(time) / 100);
    }

    private static OsPath Following(OsPath path, bool followsLinks) =>
        FileStatus.Read(path, followsLinks).IsLink ? throw Error.Unsupported("follow_symlinks on a link") : path;

    [Function("access", "path, mode, *, dir_fd, effective_ids, follow_symlinks")]
    private static bool CanAccess(
        Value name, int mode, Value folder = default, bool usesEffective = false, bool followsLinks = true)
    {
        if (FileStatus.Find(At(name, folder).Text, followsLinks) is not { } status)
        {
            return false;
        }

        const int readWrite = 6, execute = 1;
        var (user, group) = ProcessFunctions.Identity();
        var granted = user == 0
            && !OperatingSystem.IsWindows() ? readWrite | (status.IsFolder || (status.Mode & 0x49) != 0 ? execute : 0)
            : status.Mode >> (status.User == user ? 6 : status.Group == group ? 3 : 0);
        return (granted & mode) == mode;
    }

    [Function("truncate", "path, length")]
    private static void Truncate(Value name, long length) => new OsPath(name).Attempt(text =>
    {
        using var file = new FileStream(text, FileMode.Open, FileAccess.Write, FileShare.ReadWrite);
        file.SetLength(length);
    });
}
