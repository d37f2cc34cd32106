namespace Py2Cs.Cli.Golden;

/// <summary>Snapshooter's files: where it keeps the snapshot of a text, and what it counts as the same text.</summary>
internal static class Snapshots
{
    public const string Folder = "__snapshots__";

    private const string Extension = ".cs.snap";

    public static string PathFor(string source) =>
        Path.Combine(Path.GetDirectoryName(source)!, Folder, Path.GetFileNameWithoutExtension(source) + Extension);

    /// <summary>The Python files that a folder has snapshots for, whether or not they exist.</summary>
    public static IEnumerable<string> SourcesIn(string folder) => Directory.Exists(Path.Combine(folder, Folder))
        ? Directory.GetFiles(Path.Combine(folder, Folder))
            .Select(path => Path.GetFileName(path))
            .Where(name => name.EndsWith(Extension, StringComparison.Ordinal) && !name.StartsWith('.'))
            .Select(name => Path.Combine(folder, name[..^Extension.Length] + ".py"))
        : [];

    /// <summary>The accepted C# of a Python file, or null where there is none.</summary>
    public static string? Read(string source) =>
        PathFor(source) is var path && File.Exists(path) ? Normalise(File.ReadAllText(path)) : null;

    public static void Write(string source, string code) => WholeFile.Write(PathFor(source), code);

    private static string Normalise(string text)
    {
        text = text.Replace("\r\n", "\n", StringComparison.Ordinal).Replace('\r', '\n');
        return text.EndsWith('\n') ? text : text + "\n";
    }
}
