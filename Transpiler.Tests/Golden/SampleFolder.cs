using Py2Cs.Cli;
using Py2Cs.Cli.Golden;

namespace Transpiler.Tests.Golden;

/// <summary>A user's golden folder, and the command run on it in this process, where Roslyn is warm.</summary>
internal sealed class SampleFolder : IDisposable
{
    public TemporaryFolder Temporary { get; } = new();

    public string Root => Temporary.PathTo("cases");

    public string PathTo(string relative) => Path.GetFullPath(relative, Root);

    public string Write(string relative, string text) => Temporary.Write($"cases/{relative}", text);

    public string Read(string relative) => File.ReadAllText(PathTo(relative));

    /// <summary>Adds a module, with the snapshot that it has now, or had when its source was <paramref name="before"/>.</summary>
    public void Add(string name, string source, string expected = null, string before = null)
    {
        var script = Write(name + ".py", before ?? source);
        Snapshots.Write(script, Code(name));
        File.WriteAllText(script, source);
        if (expected is not null)
        {
            Write(name + ".out", expected);
        }
    }

    public string Code(string name) => new GoldenCase(name, [PathTo(name + ".py")]).Translate(PathTo(name + ".py")).Readable;

    public bool IsUpToDate(string name) => Snapshots.Read(PathTo(name + ".py")) == Code(name);

    public Dictionary<string, string> Contents() => Directory.GetFiles(Root, "*", SearchOption.AllDirectories)
        .ToDictionary(path => Path.GetRelativePath(Root, path).Replace('\\', '/'), File.ReadAllText);

    /// <summary>The paths in what it prints are from the golden folder, with forward slashes.</summary>
    public Outcome Run(GoldenVerb verb = null, bool isTerminal = false)
    {
        verb ??= new GoldenVerb();
        (verb.Folder, verb.NoCache, verb.IsTerminal) = (Root, true, isTerminal);
        using StringWriter output = new() { NewLine = "\n" }, errors = new() { NewLine = "\n" };
        return new Outcome(verb.Execute(output, errors), Shorten(output), Shorten(errors));
    }

    public void Dispose() => Temporary.Dispose();

    private string Shorten(StringWriter text) =>
        text.ToString().Replace(Root + Path.DirectorySeparatorChar, "").Replace(Path.DirectorySeparatorChar, '/');
}
