using System.IO.Compression;

namespace Py2Cs.Scripting;

/// <summary>The CPython library that pure-Python modules are borrowed from. It is looked for only when one is wanted.</summary>
/// <param name="chosen">A folder or zip file that the user named, or null.</param>
internal sealed class StandardLibrary(string? chosen)
{
    public const string Variable = "PY2CS_STDLIB";

    private const string Landmark = "_collections_abc.py";
    private const int OldestVersion = 11;
    private const int NewestVersion = 14;

    private readonly Lazy<string?> folder =
        new(() => (chosen ?? Environment.GetEnvironmentVariable(Variable)) is [_, ..] named ? Open(named) : Search());

    /// <summary>Null where there is none.</summary>
    /// <exception cref="IOException">What the user named is not such a library.</exception>
    public string? Folder => folder.Value;

    /// <summary>Whether a file is one of the library's. If nothing has needed the library yet, none is.</summary>
    public bool Holds(string file) =>
        folder is { IsValueCreated: true, Value: { } home } && file.StartsWith(home, StringComparison.Ordinal);

    private static bool IsLibrary(string path) => File.Exists(Path.Combine(path, Landmark));

    private static string Open(string named)
    {
        var path = File.Exists(named) ? Unpack(named) : Path.GetFullPath(named);
        return Array.Find([path, Path.Combine(path, "Lib")], IsLibrary) ?? NewestUnder([path])
            ?? throw new IOException($"'{named}' is not the Lib folder of a CPython, or a zip of its .py files");
    }

    private static string Unpack(string archive)
    {
        var file = new FileInfo(archive);
        var target = Path.Combine(
            AssemblyCache.DefaultFolder ?? Path.GetTempPath(), $"{file.Name}-{file.Length}-{file.LastWriteTimeUtc.Ticks}");
        if (!Directory.Exists(target))
        {
            var draft = $"{target}.{Environment.ProcessId}";
            try
            {
                AssemblyCache.CreatePrivateFolder(Path.GetDirectoryName(target)!);
                ZipFile.ExtractToDirectory(archive, draft);
                Directory.Move(draft, target);
            }
            catch (IOException) when (Directory.Exists(target))
            {
                // Another process got there first.
                Directory.Delete(draft, recursive: true);
            }
            catch (InvalidDataException damage)
            {
                throw new IOException($"cannot read '{archive}': {damage.Message}", damage);
            }
        }

        return target;
    }

    private static string? Search()
    {
        var home = Environment.GetFolderPath(Environment.SpecialFolder.UserProfile);
        var programs =
            (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator, StringSplitOptions.RemoveEmptyEntries);
        string[] managers =
        [
            Path.Combine(Environment.GetEnvironmentVariable("PYENV_ROOT") ?? Path.Combine(home, ".pyenv"), "versions"),
            Path.Combine(home, ".local", "share", "uv", "python"),
            Path.Combine(home, "AppData", "Local", "Programs", "Python"),
            "/Library/Frameworks/Python.framework/Versions",
        ];
        List<string> prefixes =
            [.. Array.ConvertAll(programs, path => Path.Combine(path, "..")), .. programs, "/usr/local", "/usr"];
        prefixes.AddRange(
            managers.Where(Directory.Exists).SelectMany(Directory.GetDirectories).OrderDescending(StringComparer.Ordinal));
        return NewestUnder(prefixes) is { } found ? Path.GetFullPath(found) : null;
    }

    /// <summary>The newest library under some installations' top folders, in the Unix layout or the Windows one.</summary>
    private static string? NewestUnder(List<string> prefixes)
    {
        for (var version = NewestVersion; version >= OldestVersion; version--)
        {
            foreach (var prefix in prefixes)
            {
                var path = File.Exists(Path.Combine(prefix, $"python3{version}.dll"))
                    ? Path.Combine(prefix, "Lib")
                    : Path.Combine(prefix, "lib", $"python3.{version}");
                if (IsLibrary(path))
                {
                    return path;
                }
            }
        }

        return null;
    }
}
