using CommandLine;

namespace Py2Cs.Benchmarks;

/// <summary>The median time of some runs of a process, and their peak memory.</summary>
internal sealed record Cost(double Seconds, double Megabytes)
{
    public static Cost Of(List<Execution> runs) => new(runs.Select(run => run.Seconds).Median(), runs.Max(run => run.Megabytes));
}

/// <summary>The options of the verbs that run the command and CPython.</summary>
internal abstract class ComparingVerb : IVerb
{
    [Value(0, MetaName = "PY2CS", Required = true, HelpText = "The published py2cs command.")]
    public string Py2Cs { get; init; } = "";

    [Option("python", Default = "/usr/bin/python3", HelpText = "An optimised CPython to compare with.")]
    public string Python { get; init; } = "";

    [Option("rounds", Default = 3, HelpText = "How many times to run each; the median counts.")]
    public int Rounds { get; init; }

    public int Run()
    {
        using var space = new Workspace();
        return Run(space);
    }

    /// <summary>Runs each of some things once a round, so that all meet the same machine. Gives the results of each.</summary>
    protected static List<List<TResult>> InTurn<T, TResult>(List<T> things, Func<T, TResult> run, int rounds)
    {
        var results = Enumerable.Range(0, Math.Max(1, rounds)).Select(_ => things.Select(run).ToList()).ToList();
        return [.. things.Select((_, index) => results.ConvertAll(round => round[index]))];
    }

    protected abstract int Run(Workspace space);
}
