using Py2Cs.Compiler.Projects;
using Py2Cs.Syntax;

namespace Py2Cs.Cli.Golden;

/// <summary>What remains of a Python file that is gone: its snapshot, its expected output, or both.</summary>
internal sealed record Leftover(string Name, string? Snapshot, string? Expected);

/// <summary>Finds the cases under a folder. The layout is a stored format, which <c>docs/golden.md</c> defines.</summary>
internal sealed class GoldenFolder
{
    private const string Main = "main.py";

    private readonly List<GoldenCase> cases = [];
    private readonly List<Leftover> leftovers = [];

    /// <summary>Each data file, with the folder of the <c>main.py</c> that it belongs to, if any.</summary>
    private readonly List<(string Path, string? Owner)> data = [];

    /// <param name="path">The folder, as the user named it.</param>
    /// <param name="dialect">The dialect of the cases that no <c>.python-version</c> speaks for.</param>
    /// <param name="filters">Globs that choose among the cases; none takes them all.</param>
    /// <exception cref="IOException">It is not a folder.</exception>
    public GoldenFolder(string path, Dialect dialect, params IReadOnlyList<string> filters)
    {
        if (!Directory.Exists(path))
        {
            throw new IOException(
                $"can't open folder '{path}': {(File.Exists(path) ? "it is a file" : "No such file or directory")}");
        }

        (Name, Root) = (path, Path.TrimEndingDirectorySeparator(Path.GetFullPath(path)));
        Search(Root, null, dialect);
        var globs = new Exclusions(filters, [Root]);
        Cases = [.. cases.Where(golden => IsChosen(golden.Name)).OrderBy(golden => golden.Name, StringComparer.Ordinal)];
        Leftovers = [.. leftovers.Where(left => IsChosen(left.Name)).OrderBy(left => left.Name, StringComparer.Ordinal)];

        bool IsChosen(string name) => filters.Count == 0
            || globs.Covers(Path.GetFullPath(name, Root)) || globs.Covers(Path.GetFullPath(name + ".py", Root));
    }

    public GoldenFolder(string path, params IReadOnlyList<string> filters)
        : this(path, Dialect.Python314, filters)
    {
    }

    public string Name { get; }

    public string Root { get; }

    public List<GoldenCase> Cases { get; }

    public List<Leftover> Leftovers { get; }

    /// <summary>Whether there is any case, whatever the filters say.</summary>
    public bool HoldsCases => cases.Count > 0;

    /// <summary>A file's path from this folder, with forward slashes.</summary>
    public string Relative(string path) => Path.GetRelativePath(Root, path).Replace(Path.DirectorySeparatorChar, '/');

    /// <summary>A file's path as the user would write it.</summary>
    public string Shown(string path) => Path.Join(Name, Path.GetRelativePath(Root, path));

    /// <summary>The data files under a case's folder, except those of a folder case further down.</summary>
    public IEnumerable<string> DataOf(GoldenCase golden)
    {
        var home = Path.GetDirectoryName(golden.Script)!;
        return data
            .Where(file => Exclusions.IsInside(home, file.Path) && (file.Owner is null || !Exclusions.IsInside(home, file.Owner)))
            .Select(file => file.Path);
    }

    private static bool IsHidden(string path) => Path.GetFileName(path).StartsWith('.');

    private static bool IsPython(string path) => Path.GetExtension(path) == ".py" && !IsHidden(path);

    private static bool HasExpectation(string script) => File.Exists(ExpectedOutput.PathFor(script));

    private static IEnumerable<string> Subfolders(string folder) => Directory.GetDirectories(folder)
        .Where(inner => !IsHidden(inner) && Path.GetFileName(inner) is not (Snapshots.Folder or "__pycache__")
            && new DirectoryInfo(inner).LinkTarget is null)
        .Order(StringComparer.Ordinal);

    private static bool HoldsExpectation(string folder) =>
        Directory.GetFiles(folder).Where(IsPython).Any(HasExpectation) || Subfolders(folder).Any(HoldsExpectation);

    /// <summary>The file is pyenv's too, so it may name any version. All but 1.5 mean the default.</summary>
    private static Dialect? DialectOf(string folder) => Path.Combine(folder, ".python-version") is var marker && File.Exists(marker)
        ? File.ReadAllText(marker).Trim() is "1.5" or "1.5.2" ? Dialect.Python15 : Dialect.Python314
        : null;

    private string NameOf(string script) => Relative(script)[..^".py".Length];

    /// <param name="folder">The folder to search.</param>
    /// <param name="program">The files so far of the folder case that this one is in, if any.</param>
    /// <param name="dialect">The dialect of the folder above.</param>
    private void Search(string folder, List<string>? program, Dialect dialect)
    {
        dialect = DialectOf(folder) ?? dialect;
        var files = Directory.GetFiles(folder).Order(StringComparer.Ordinal).ToList();
        var main = files.Find(file => Path.GetFileName(file) == Main
            && (HasExpectation(file) || (program is null && !HoldsExpectation(folder))));
        if (main is not null)
        {
            cases.Add(new GoldenCase(NameOf(main), program = [main], dialect));
        }

        var scripts = files.Where(IsPython).ToHashSet();
        List<string> strays = [];
        foreach (var file in files.Where(file => file != main))
        {
            var isOutput = Path.GetExtension(file) == ExpectedOutput.Extension && !IsHidden(file);
            if (scripts.Contains(file) && (program is null || HasExpectation(file)))
            {
                cases.Add(new GoldenCase(NameOf(file), [file], dialect));
            }
            else if (scripts.Contains(file))
            {
                program!.Add(file);
            }
            else if (!isOutput || !scripts.Contains(Path.ChangeExtension(file, ".py")))
            {
                if (isOutput && program is null)
                {
                    strays.Add(Path.ChangeExtension(file, ".py"));
                }
                else
                {
                    data.Add((file, program is null ? null : Path.GetDirectoryName(program[0])));
                }
            }
        }

        leftovers.AddRange(Snapshots.SourcesIn(folder).Except(scripts).Union(strays).Select(gone => new Leftover(
            NameOf(gone),
            File.Exists(Snapshots.PathFor(gone)) ? Snapshots.PathFor(gone) : null,
            strays.Contains(gone) ? ExpectedOutput.PathFor(gone) : null)));
        foreach (var inner in Subfolders(folder))
        {
            Search(inner, program, dialect);
        }
    }
}
