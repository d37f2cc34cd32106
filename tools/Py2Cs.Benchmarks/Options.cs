using CommandLine;

namespace Py2Cs.Benchmarks;

internal sealed class Options
{
    [Value(0, MetaName = "PY2CS", Required = true, HelpText = "The published py2cs command.")]
    public string Py2Cs { get; init; } = "";

    [Option("python", Default = "/usr/bin/python3", HelpText = "An optimised CPython to compare with.")]
    public string Python { get; init; } = "";

    [Option("programs", HelpText = "A folder of NAME.py and NAME.out. The default is the tool's own.")]
    public string Programs { get; init; } = Path.Combine(AppContext.BaseDirectory, "Programs");

    [Option("filter", HelpText = "Time only the programs whose name contains this text.")]
    public string Filter { get; init; } = "";

    [Option("rounds", Default = 3, HelpText = "How many times to run each; the median counts.")]
    public int Rounds { get; init; }
}
