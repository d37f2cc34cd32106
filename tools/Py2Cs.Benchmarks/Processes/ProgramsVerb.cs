using CommandLine;

namespace Py2Cs.Benchmarks;

/// <summary>The exit status is 1 if CPython or Py2Cs prints the wrong thing. PyPy need not be able to run every program.</summary>
[Verb("programs", isDefault: true, HelpText = "Time programs as whole processes, under CPython and Py2Cs in turn.")]
internal sealed class ProgramsVerb : IVerb
{
    private string scratch = "";

    [Value(0, MetaName = "PY2CS", Required = true, HelpText = "The published py2cs command.")]
    public string Py2Cs { get; init; } = "";

    [Option("python", Default = "/usr/bin/python3", HelpText = "An optimised CPython to compare with.")]
    public string Python { get; init; } = "";

    [Option("pypy", HelpText = "A PyPy to time as well.")]
    public string? PyPy { get; init; }

    [Option("converted", HelpText = "Also convert each program, publish it and time that.")]
    public bool Converts { get; init; }

    [Option("programs", HelpText = "A folder of NAME.py and NAME.out. The default is the tool's own.")]
    public string Programs { get; init; } = Path.Combine(AppContext.BaseDirectory, "Programs");

    [Option("filter", HelpText = "Time only the programs whose name contains this text.")]
    public string Filter { get; init; } = "";

    [Option("rounds", Default = 3, HelpText = "How many times to run each; the median counts.")]
    public int Rounds { get; init; }

    public int Run()
    {
        scratch = Directory.CreateTempSubdirectory("py2cs-benchmarks-").FullName;
        try
        {
            return Report(Contenders());
        }
        finally
        {
            Directory.Delete(scratch, recursive: true);
        }
    }

    private List<Contender> Contenders() =>
    [
        new("CPython", path => [Python, path]),
        new("`py2cs run`", WarmCache),
        .. Converts ? [new Contender("Converted", Publish)] : (Contender[])[],
        .. PyPy is null ? [] : (Contender[])[new("PyPy", path => [PyPy, path], MayFail: true)],
    ];

    private int Report(List<Contender> contenders)
    {
        var (others, isAnyWrong) = (contenders[1..], false);
        Console.WriteLine($"| Program | CPython (s) | {string.Join(" | ", others.Select(other => other.Name))} | Peak MB: CPython, `run` |");
        Console.WriteLine($"| --- |{string.Concat(Enumerable.Repeat(" ---: |", contenders.Count + 1))}");
        var ratios = others.ConvertAll(_ => new List<double>());
        foreach (var path in Directory.GetFiles(Programs, $"*{Filter}*.py").Order(StringComparer.Ordinal))
        {
            var results = Measure(contenders, path);
            isAnyWrong |= contenders.Zip(results).Any(pair => pair is ({ MayFail: false }, null));
            var speeds = results[1..].ConvertAll(result => results[0]?.Seconds / result?.Seconds);
            ratios.Zip(speeds).Where(pair => pair.Second is not null).ToList().ForEach(pair => pair.First.Add(pair.Second!.Value));
            Console.WriteLine(
                $"| {Path.GetFileNameWithoutExtension(path)} | {results[0]?.Seconds:F2} | "
                + string.Join(" | ", speeds.Select(speed => speed is null ? "fails" : $"{speed:F2}x"))
                + $" | {results[0]?.Megabytes:F0}, {results[1]?.Megabytes:F0} |");
        }

        var means = ratios.Select(column => column.Count == 0 ? "" : $"{column.GeometricMean():F2}x of {column.Count}");
        Console.WriteLine($"| Geometric mean | | {string.Join(" | ", means)} | |");
        return isAnyWrong || ratios[0].Count == 0 ? 1 : 0;
    }

    /// <summary>Gives null for a contender that printed the wrong thing.</summary>
    private List<(double Seconds, double Megabytes)?> Measure(List<Contender> contenders, string path)
    {
        var expected = File.ReadAllText(Path.ChangeExtension(path, ".out")).ReplaceLineEndings("\n");
        var commands = contenders.ConvertAll(contender => contender.Prepare(path));
        var rounds = Enumerable.Range(0, Math.Max(1, Rounds)).Select(_ => commands.ConvertAll(Execute)).ToList();
        return [.. commands.Select((_, index) => rounds.ConvertAll(round => round[index])).Select(Summary)];

        (double, double)? Summary(List<Execution> runs) => runs.TrueForAll(run => run.Status == 0 && run.Output == expected)
            ? (runs.Select(run => run.Seconds).Median(), runs.Max(run => run.Megabytes))
            : null;
    }

    private Execution Execute(params string[] command) => Execution.Of(command, Path.Combine(scratch, "cache"));

    /// <summary>A first run fills the cache, which leaves compiling out of the others.</summary>
    private string[] WarmCache(string path)
    {
        Execute(Py2Cs, "run", path);
        return [Py2Cs, "run", path];
    }

    private string[] Publish(string path)
    {
        var project = Path.Combine(scratch, Path.GetFileNameWithoutExtension(path));
        var output = Path.Combine(project, "bin", "published");
        Require(Execute(Py2Cs, "convert", path, "-o", project));
        Require(Execute("dotnet", "publish", project, "-o", output, "--disable-build-servers"));
        return [Path.Combine(output, Path.GetFileNameWithoutExtension(Directory.GetFiles(project, "*.csproj")[0]))];

        static void Require(Execution step) => _ = step.Status == 0 ? 0 : throw new IOException(step.Output + step.Errors);
    }

    /// <param name="Name">The heading of its column.</param>
    /// <param name="Prepare">Gets a program ready, and gives the command that runs it.</param>
    /// <param name="MayFail">Whether its failure is no fault of ours.</param>
    private sealed record Contender(string Name, Func<string, string[]> Prepare, bool MayFail = false);
}
