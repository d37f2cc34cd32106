using CommandLine;
using Py2Cs.Cli.Golden;
using Py2Cs.Cli.Golden.Page;
using Py2Cs.Scripting;

namespace Py2Cs.Cli;

[Verb("golden", HelpText = "Compare the C# and the output of a folder of cases with what was accepted before.")]
internal sealed class GoldenVerb : ImportingVerb
{
    private const double DefaultTimeout = 60;
    private const int LongestTimeout = 24 * 60 * 60;

    [Value(0, MetaName = "DIR", Required = true, HelpText = "The folder of NAME.py, NAME.out and __snapshots__/NAME.cs.snap.")]
    public string Folder { get; set; } = "";

    [Value(1, Hidden = true)]
    public IEnumerable<string> Surplus { get; set; } = [];

    [Option("filter", MetaValue = "GLOB", HelpText = "Take only the cases that match. May be repeated.")]
    public IEnumerable<string> Filters { get; set; } = [];

    [Option("timeout", Default = DefaultTimeout, MetaValue = "SECONDS", HelpText = "Stop a case that runs for longer than this.")]
    public double Timeout { get; set; } = DefaultTimeout;

    [Option("jobs", MetaValue = "N", HelpText = "How many cases to run at once. The default is the number of processors.")]
    public int Jobs { get; set; } = Environment.ProcessorCount;

    [Option("update", HelpText = "Accept the changes to the C#: write and delete snapshots. It never touches a .out.")]
    public bool Updates { get; set; }

    [Option("review", HelpText = "Show each change to the C#, and ask whether to accept it.")]
    public bool Reviews { get; set; }

    [Option("record", MetaValue = "PYTHON", HelpText = "First write each .out with what this interpreter prints.")]
    public string? Python { get; set; }

    [Option("html", MetaValue = "FILE", HelpText = "Write the review as one self-contained page.")]
    public string? Html { get; set; }

    [Option("junit", MetaValue = "FILE", HelpText = "Write the verdicts as JUnit XML.")]
    public string? JUnit { get; set; }

    [Option("no-cache", HelpText = "Compile every module afresh, and keep nothing on disk.")]
    public bool NoCache { get; set; }

    /// <summary>Where the answers to <c>--review</c> come from, if not from standard input.</summary>
    public TextReader? Answers { get; set; }

    /// <summary>Whether the output is a terminal.</summary>
    public bool IsTerminal { get; set; } = !Console.IsOutputRedirected;

    private string? Mistake =>
        Surplus.FirstOrDefault() is { } surplus ? $"give one DIR, and put a --filter in quotes; '{surplus}' is one too many"
        : Updates && Reviews ? "give --update or --review, not both"
        : Timeout is not (> 0 and <= LongestTimeout) ? $"--timeout is a number of seconds above 0, and at most {LongestTimeout}"
        : Jobs < 1 ? "--jobs is at least 1"
        : Python is "" ? "--record needs the name of a Python interpreter"
        : WholeFile.Objection("--html", Html) ?? WholeFile.Objection("--junit", JUnit);

    protected override int Run(TextWriter output, TextWriter errors)
    {
        if (Mistake is { } mistake)
        {
            errors.WriteLine($"py2cs golden: {mistake}");
            return ExitStatus.UsageError;
        }

        try
        {
            return Review(new GoldenFolder(Folder, Dialect, [.. Filters]), output, errors);
        }
        catch (OperationCanceledException)
        {
            errors.WriteLine("py2cs: interrupted");
            return ExitStatus.Interrupted;
        }
    }

    private int Review(GoldenFolder folder, TextWriter output, TextWriter errors)
    {
        if (folder.Cases.Count == 0 && (folder.Leftovers.Count == 0 || !folder.HoldsCases))
        {
            folder.Leftovers.ForEach(left => errors.WriteLine($"py2cs: source gone: {VisibleText.Of(left.Name)}"));
            errors.WriteLine(folder.HoldsCases
                ? $"py2cs: no case in '{Folder}' matches --filter {string.Join(" or ", Filters)}"
                : $"py2cs: there are no cases in '{Folder}': a case is a NAME.py, or a folder with a main.py");
            return ExitStatus.InputError;
        }

        var settings = new RunSettings(
            TimeSpan.FromSeconds(Timeout),
            SearchPath,
            new StandardLibrary(Library).Folder,
            NoCache || AssemblyCache.DefaultFolder is null ? null : Path.GetFullPath(AssemblyCache.DefaultFolder));
        var pool = new CasePool(Jobs, Console.IsErrorRedirected ? null : errors);
        var isRecorded = Python is null || new Recorder(Python, folder, settings).RecordAll(pool, output, errors);
        var results = new CaseChecker(folder, settings).CheckAll(pool);
        if (Html is not null)
        {
            WholeFile.Write(Html, new ReviewPage(folder, results).Render());
        }

        var report = new TerminalReport(folder, output, IsTerminal && TerminalReport.MayColour);
        var approval = new Approval(report, output);
        results = Reviews ? approval.Ask(results, Answers ?? Console.In) : approval.Show(results, acceptsAll: Updates);
        report.Summarise(results);
        output.Flush();
        if (JUnit is not null)
        {
            WholeFile.Write(JUnit, JUnitReport.Render(folder, results));
        }

        return isRecorded && results.TrueForAll(result => result.Passes) ? ExitStatus.Success : ExitStatus.InputError;
    }
}
