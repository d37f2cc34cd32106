using CommandLine;

namespace Py2Cs.LibraryCheck;

internal sealed class Options
{
    [Value(0, MetaName = "PYTHON", Required = true, HelpText = "A CPython executable, 3.13 or later.")]
    public string Python { get; init; } = "";

    [Option("lib", HelpText = "The folder to check. The default is that CPython's Lib.")]
    public string Library { get; init; } = "";

    [Option("filter", HelpText = "Check only the files whose path contains this text.")]
    public string Filter { get; init; } = "";

    [Option("parse-only", HelpText = "Leave out compiling the C#, which takes most of the time.")]
    public bool ParseOnly { get; init; }
}
