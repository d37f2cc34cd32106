using System.Runtime.InteropServices;

namespace Py2Cs.Library;

/// <summary>What <c>stat</c> says about a file.</summary>
/// <remarks>
/// .NET's public API has no inode, device or file type, so on Unix this is filled in by the portable shim that ships with
/// the runtime, whose layout it has. On Windows it is made up from <see cref="FileSystemInfo"/>.
/// </remarks>
[StructLayout(LayoutKind.Sequential, Size = 256)]
internal partial struct FileStatus
{
    public const int TypeMask = 0xF000, FolderType = 0x4000, FileType = 0x8000, LinkType = 0xA000;

    public static readonly PyType ResultType = StructSequence.NewType(
        "os.stat_result",
        "st_mode st_ino st_dev st_nlink st_uid st_gid st_size st_atime st_mtime st_ctime",
        "st_atime_ns st_mtime_ns st_ctime_ns" + (OperatingSystem.IsWindows() ? "" : " st_blksize st_blocks st_rdev"),
        isConstructible: true,
        ExactTimes.Define);

    private const string Shim = "libSystem.Native";
    private const long Nanoseconds = 1_000_000_000;

    public int Flags, Mode;
    public uint User, Group;
    public long Size, Accessed, AccessedFraction, Modified, ModifiedFraction, Changed, ChangedFraction, Born, BornFraction;
    public long Device, SpecialDevice, Inode;

    public readonly bool IsFolder => (Mode & TypeMask) == FolderType;

    public readonly bool IsFile => (Mode & TypeMask) == FileType;

    public readonly bool IsLink => (Mode & TypeMask) == LinkType;

    /// <summary>Gives zero, or the number of the error.</summary>
    public static int TryRead(string path, bool followsLinks, out FileStatus status)
    {
        status = default;
        if (path.Contains('\0'))
        {
            return OsErrors.Invalid;
        }

        if (!Permit.ToSee(path))
        {
            return OsErrors.Access;
        }

        if (path.Length > 0)
        {
            OpenFiles.Current.FlushWritersOf(Path.GetFullPath(path));
        }

        return OperatingSystem.IsWindows() ? ReadPortably(path, followsLinks, ref status)
            : (followsLinks ? Stat(path, out status) : LinkStat(path, out status)) == 0 ? 0
            : OsErrors.LastError();
    }

    public static FileStatus? Find(string path, bool followsLinks = true) =>
        TryRead(path, followsLinks, out var status) == 0 ? status : null;

    public static FileStatus Read(OsPath path, bool followsLinks = true) => path.Attempt(text =>
        TryRead(text, followsLinks, out var status) is not 0 and var number ? throw path.Fail(number) : status);

    public static FileStatus Read(Stream stream)
    {
        const int characterDevice = 0x2190, pipe = 0x1180;
        if (stream is not FileStream file)
        {
            return new FileStatus { Mode = stream is System.IO.Pipes.PipeStream ? pipe : characterDevice };
        }

        return OperatingSystem.IsWindows() ? Read(new OsPath(file.Name))
            : HandleStat(file.SafeFileHandle, out var status) == 0 ? status
            : throw OsErrors.New(OsErrors.LastError());
    }

    public readonly PyTuple ToResult(Allocation space) => StructSequence.Create(
        ResultType,
        [Mode, (System.Numerics.BigInteger)(ulong)Inode, Device, space.Links, User, Group, Size, Accessed, Modified, Changed],
        [
            Exact(Accessed, AccessedFraction), Exact(Modified, ModifiedFraction), Exact(Changed, ChangedFraction),
            .. OperatingSystem.IsWindows() ? [] : (Value[])[space.BlockSize, space.Blocks, SpecialDevice],
        ]);

    private static Value Exact(long seconds, long fraction) => ((Value)seconds * Nanoseconds) + fraction;

    private static int ReadPortably(string path, bool followsLinks, ref FileStatus status)
    {
        if (!Path.Exists(path))
        {
            return OsErrors.NoEntry;
        }

        FileSystemInfo entry = Directory.Exists(path) ? new DirectoryInfo(path) : new FileInfo(path);
        entry = followsLinks ? entry.ResolveLinkTarget(returnFinalTarget: true) ?? entry : entry;
        var permissions = entry.Attributes.HasFlag(FileAttributes.ReadOnly) ? 0x124 : 0x1B6;
        status.Mode = entry.LinkTarget is not null ? LinkType | permissions
            : entry is DirectoryInfo ? FolderType | permissions | 0x49
            : FileType | permissions;
        status.Size = entry is FileInfo { Exists: true } file ? file.Length : 0;
        status.Inode = Hashing.Text(entry.FullName.ToUpperInvariant());
        (status.Accessed, status.AccessedFraction) = Split(entry.LastAccessTimeUtc);
        (status.Modified, status.ModifiedFraction) = Split(entry.LastWriteTimeUtc);
        (status.Changed, status.ChangedFraction) = Split(entry.CreationTimeUtc);
        return entry.Exists ? 0 : OsErrors.NoEntry;

        static (long, long) Split(DateTime time) => Math.DivRem((time - DateTime.UnixEpoch).Ticks * 100, Nanoseconds);
    }

    [LibraryImport(Shim, EntryPoint = "SystemNative_Stat", StringMarshalling = StringMarshalling.Utf8, SetLastError = true)]
    private static partial int Stat(string path, out FileStatus status);

    [LibraryImport(Shim, EntryPoint = "SystemNative_LStat", StringMarshalling = StringMarshalling.Utf8, SetLastError = true)]
    private static partial int LinkStat(string path, out FileStatus status);

    [LibraryImport(Shim, EntryPoint = "SystemNative_FStat", SetLastError = true)]
    private static partial int HandleStat(SafeHandle file, out FileStatus status);
}

/// <summary>By name, the times of a <c>stat_result</c> are floats; as items they are whole seconds.</summary>
[BuiltinMembers]
internal static partial class ExactTimes
{
    private const int FirstTime = 7;

    [Getter("st_atime")]
    private static Value Accessed(PyTuple self) => Time(self, 0);

    [Getter("st_mtime")]
    private static Value Modified(PyTuple self) => Time(self, 1);

    [Getter("st_ctime")]
    private static Value Changed(PyTuple self) => Time(self, 2);

    private static Value Time(PyTuple self, int which) =>
        self.Slots![which].IsSmallInt
            ? self.Items[FirstTime + which] + (self.Slots![which] % 1_000_000_000 * 1e-9)
            : self.Items[FirstTime + which];
}
