using System.Runtime.InteropServices;
using Py2Cs.Runtime;

namespace Py2Cs.Scripting;

/// <summary>Keeps compiled modules on disk, by their source and our own build. It can be deleted at any time.</summary>
/// <remarks>
/// An entry is a checksum, the key's length, the whole key, and the assembly; any failure is a miss. Comparing the key itself
/// rules out a collision without a cryptographic hash, whose native library takes longer to load than a small script runs.
/// </remarks>
internal sealed class AssemblyCache(string folder)
{
    private const int HeaderLength = sizeof(long);
    private const string Extension = ".py2cs";
    private const int MostEntries = 2000;
    private const long MostBytes = 500_000_000;

    private static readonly string[] BuildAssemblies = ["Py2Cs.Syntax", "Py2Cs.Compiler", "Py2Cs.Runtime", "Py2Cs.Scripting"];

    /// <summary>
    /// Identifies our build by its files, since loading the compiler to ask it would cost what the cache saves.
    /// </summary>
    private static readonly byte[] Build = IdentifyBuild();

    /// <summary>The user's cache folder, or null where the system has no place for one.</summary>
    public static string? DefaultFolder => Environment.GetEnvironmentVariable("PY2CS_CACHE") is [_, ..] chosen ? chosen
        : CacheHome() is [_, ..] home ? Path.Combine(home, "py2cs")
        : null;

    public static AssemblyCache? Default => DefaultFolder is { } path ? new(path) : null;

    public static DirectoryInfo CreatePrivateFolder(string path) => OperatingSystem.IsWindows()
        ? Directory.CreateDirectory(path)
        : Directory.CreateDirectory(path, UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute);

    /// <summary>
    /// Its files, with any drafts that killed processes have left. The folder may have others, which are not ours.
    /// </summary>
    public FileInfo[] Entries() => Directory.Exists(folder)
        ? Array.FindAll(new DirectoryInfo(folder).GetFiles($"*{Extension}*"), IsEntry)
        : [];

    public static byte[] KeyOf(byte[] source, string variant) =>
        [.. Build, .. MemoryMarshal.AsBytes((variant + "\n").AsSpan()), .. source];

    /// <summary>The number that an entry's file is named for.</summary>
    public static long NameOf(byte[] key) => Hashing.AsText(key);

    public AssemblyImage? Find(byte[] source, string variant) =>
        KeyOf(source, variant) is var key && Read(NameOf(key)) is { } entry && entry.HasKey(key) ? entry.Image : null;

    public Entry? Read(long name)
    {
        try
        {
            var path = PathOf(name);
            var bytes = File.Exists(path) ? File.ReadAllBytes(path) : [];
            var isWhole = bytes.Length > Entry.KeyStart
                && BitConverter.ToInt64(bytes) == Hashing.AsText(bytes.AsSpan(HeaderLength));
            return isWhole ? new Entry(bytes) : null;
        }
        catch (Exception exception) when (IsFileError(exception))
        {
            return null;
        }
    }

    public void Add(byte[] source, string variant, AssemblyImage image)
    {
        var key = KeyOf(source, variant);
        Write(PathOf(NameOf(key)), [.. BitConverter.GetBytes(key.Length), .. key, .. image.Code]);
    }

    public AssemblyImage GetOrAdd(byte[] source, string variant, Func<AssemblyImage> compile)
    {
        if (Find(source, variant) is not { } image)
        {
            Add(source, variant, image = compile());
        }

        return image;
    }

    /// <summary>Formatting the numbers as text would take a twentieth of a short run.</summary>
    private static byte[] IdentifyBuild()
    {
        byte[] identity = [];
        foreach (var name in BuildAssemblies)
        {
            var file = new FileInfo(Path.Combine(AppContext.BaseDirectory, name + ".dll"));
            identity =
                [.. identity, .. BitConverter.GetBytes(file.Length), .. BitConverter.GetBytes(file.LastWriteTimeUtc.Ticks)];
        }

        return identity;
    }

    private static string CacheHome() =>
        OperatingSystem.IsWindows() ? Environment.GetFolderPath(Environment.SpecialFolder.LocalApplicationData)
        : Environment.GetEnvironmentVariable("XDG_CACHE_HOME") is [_, ..] standard ? standard
        : Environment.GetEnvironmentVariable("HOME") is [_, ..] home ? Path.Combine(home, ".cache")
        : "";

    private static bool IsEntry(FileInfo file) =>
        file.Name.Split('.') is [{ Length: 16 } hash, "py2cs", ..] && hash.All(char.IsAsciiHexDigit);

    private static bool IsFileError(Exception exception) => exception is IOException or UnauthorizedAccessException;

    private string PathOf(long name) => Path.Combine(folder, name.ToString("x16", null) + Extension);

    private void Write(string path, byte[] content)
    {
        try
        {
            CreatePrivateFolder(folder);
            var draft = $"{path}.{Environment.ProcessId}-{Environment.CurrentManagedThreadId}";
            File.WriteAllBytes(draft, [.. BitConverter.GetBytes(Hashing.AsText(content)), .. content]);
            File.Move(draft, path, overwrite: true);
            Trim();
        }
        catch (Exception exception) when (IsFileError(exception))
        {
            // The program runs just as well from memory.
        }
    }

    /// <summary>Deletes the oldest entries, down to half of each bound.</summary>
    private void Trim()
    {
        var entries = Entries();
        var (count, size) = (entries.Length, entries.Sum(file => file.Length));
        if (count <= MostEntries && size <= MostBytes)
        {
            return;
        }

        foreach (var file in entries.OrderBy(file => file.LastWriteTimeUtc))
        {
            if (count > MostEntries / 2 || size > MostBytes / 2)
            {
                (count, size) = (count - 1, size - file.Length);
                file.Delete();
            }
        }
    }

    /// <summary>A file whose checksum is right.</summary>
    internal sealed class Entry(byte[] bytes)
    {
        public const int KeyStart = HeaderLength + sizeof(int);

        public AssemblyImage Image => new(bytes[(KeyStart + Key.Length)..]);

        private ReadOnlySpan<byte> Key => bytes.AsSpan(KeyStart, BitConverter.ToInt32(bytes, HeaderLength));

        public bool HasKey(byte[] key) => Key.SequenceEqual(key);
    }
}
