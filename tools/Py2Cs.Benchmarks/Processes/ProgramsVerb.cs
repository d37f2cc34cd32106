using CommandLine;

namespace Py2Cs.Benchmarks;

/// <summary>
/// The exit status is 1 if CPython or Py2Cs prints the wrong thing. PyPy need not be able to run every program.
/// </summary>
[Verb("programs", isDefault: true, HelpText = "Time programs as whole processes, under CPython and Py2Cs in turn.")]
internal sealed class ProgramsVerb : ComparingVerb
{
    [Option("pypy", HelpText = "A PyPy to time as well.")]
    public string? PyPy { get; init; }

    [Option("converted", HelpText = "Also convert each program, publish it with and without ReadyToRun, and time those.")]
    public bool Converts { get; init; }

    [Option("programs", HelpText = "A folder of NAME.py and NAME.out. The default is the tool's own.")]
    public string Programs { get; init; } = Path.Combine(AppContext.BaseDirectory, "Programs");

    [Option("filter", HelpText = "Time only the programs whose name contains this text.")]
    public string Filter { get; init; } = "";

    [Option("chart", MetaValue = "SVG", HelpText = "Also draw the speed-ups.")]
    public string? ChartFile { get; init; }

    protected override int Run(Workspace space)
    {
        var contenders = Contenders(space);
        var table = new SpeedTable([.. contenders.Skip(1).Select(contender => contender.Name)]);
        var isAnyWrong = false;
        foreach (var path in Directory.GetFiles(Programs, $"*{Filter}*.py").Order(StringComparer.Ordinal))
        {
            var results = Measure(space, contenders, path);
            isAnyWrong |= contenders.Zip(results).Any(pair => pair is ({ MayFail: false }, null));
            table.Add(Path.GetFileNameWithoutExtension(path), results);
        }

        table.Finish();
        if (ChartFile is not null)
        {
            SpeedChart.Draw(table).Save(ChartFile);
        }

        return isAnyWrong || table.Rows.Count == 0 ? 1 : 0;
    }

    private List<Contender> Contenders(Workspace space)
    {
        List<Contender> contenders = [new("CPython", path => [Python, path]), new("py2cs run", WarmCache)];
        contenders.AddRange(Converts
            ? [new("Converted", path => Convert(path)), new("ReadyToRun", path => Convert(path, "-p:PublishReadyToRun=true"))]
            : []);
        contenders.AddRange(PyPy is null ? [] : [new("PyPy", path => [PyPy, path], MayFail: true)]);
        return contenders;

        // A first run fills the cache, which leaves compiling out of the others.
        string[] WarmCache(string path)
        {
            space.Run(Py2Cs, "run", path);
            return [Py2Cs, "run", path];
        }

        string[] Convert(string path, params string[] options)
        {
            var project = space.PathTo(Path.Combine($"{options.Length}", Path.GetFileNameWithoutExtension(path)));
            space.Require(Py2Cs, "convert", path, "-o", project);
            return [space.Publish(project, options)];
        }
    }

    /// <summary>Gives null for a contender that printed the wrong thing.</summary>
    private List<Cost?> Measure(Workspace space, List<Contender> contenders, string path)
    {
        var expected = File.ReadAllText(Path.ChangeExtension(path, ".out")).ReplaceLineEndings("\n");
        return InTurn(contenders.ConvertAll(contender => contender.Prepare(path)), space.Run, Rounds)
            .ConvertAll(runs => runs.TrueForAll(run => run.Status == 0 && run.Output == expected) ? Cost.Of(runs) : null);
    }

    /// <param name="Name">The heading of its column.</param>
    /// <param name="Prepare">Gets a program ready, and gives the command that runs it.</param>
    /// <param name="MayFail">Whether its failure is no fault of ours.</param>
    private sealed record Contender(string Name, Func<string, string[]> Prepare, bool MayFail = false);
}
