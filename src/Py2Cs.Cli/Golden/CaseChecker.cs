using System.Diagnostics;
using System.Text;
using Py2Cs.Compiler;
using Py2Cs.Compiler.Printing;
using Py2Cs.Runtime;
using Py2Cs.Scripting;
using Py2Cs.Syntax;

namespace Py2Cs.Cli.Golden;

/// <summary>Translates, compiles and runs each case, and gives its verdict. It changes nothing in the folder.</summary>
internal sealed class CaseChecker(GoldenFolder folder, RunSettings settings)
{
    private readonly AssemblyCache? cache = settings.Cache is null ? null : new AssemblyCache(settings.Cache);

    /// <summary>Gives the results with the gravest first.</summary>
    public List<CaseResult> CheckAll(CasePool pool) =>
    [
        .. pool.Map("checking", folder.Cases, Check)
            .Concat(folder.Leftovers.Select(left => new CaseResult(left.Name, Verdict.SourceGone) { Leftover = left }))
            .OrderBy(result => result.Verdict),
    ];

    private CaseResult Check(GoldenCase golden, CancellationToken interrupt)
    {
        var spent = Stopwatch.StartNew();
        List<ModuleResult> modules = [];
        List<CompiledFile> compiled = [];
        List<string> problems = [];
        foreach (var file in golden.Files)
        {
            try
            {
                modules.Add(new ModuleResult(golden.Translate(file), Snapshots.Read(file)));
                compiled.Add(Compile(modules[^1].Translation));
            }
            catch (Exception exception)
            {
                problems.Add(Describe(file, exception));
            }
        }

        var result = new CaseResult(golden.Name, Verdict.FailedToCompile) { Case = golden, Modules = modules };
        result = problems.Count > 0
            ? result with { Problem = string.Join('\n', problems) }
            : Judge(result, CaseProcess.Run(
                folder, golden, request => CaseWorker.Prepare(request, golden, compiled, settings), settings.Timeout, interrupt));
        return result with { Elapsed = spent.Elapsed };
    }

    private static CaseResult Judge(CaseResult result, RunOutcome run)
    {
        var (expected, output) = (ExpectedOutput.Read(result.Case!), ExpectedOutput.Normalise(run.Output));
        return result with
        {
            Verdict = expected is not null && (output != expected || run.Failure is not null) ? Verdict.BehaviourChanged
                : expected is null || result.Modules[0].Snapshot is null ? Verdict.New
                : result.Modules.Any(module => module.Differs) ? Verdict.CSharpChanged
                : Verdict.Unchanged,
            Expected = expected,
            Output = output,
            OutputDiff = expected is null || output == expected || run.WasStopped
                ? null
                : new TextDiff(expected, output) { IsAbridged = true },
            Problem = run.Failure is null ? null : $"It {run.Failure}.\n{run.Errors}".TrimEnd(),
        };
    }

    /// <summary>What runs is the very C# that the snapshot shows, so that is the key in the cache.</summary>
    private CompiledFile Compile(Translation module)
    {
        var image = cache?.GetOrAdd(
            Encoding.UTF8.GetBytes(LineMarks.Insert(module.Readable, module.LineMarks) + module.Companion),
            "golden",
            () => AssemblyCompiler.Compile(module));
        return new CompiledFile(module.Source.Path, module.Name.FullName, image ?? AssemblyCompiler.Compile(module));
    }

    private string Describe(string file, Exception exception) => exception switch
    {
        SyntaxErrorException error => InputFiles.WithCaret(error.Diagnostic with { Path = folder.Shown(file) }).TrimEnd(),
        IOException or UnauthorizedAccessException => exception.Message,
        _ => $"{folder.Shown(file)}: {InternalError.Describe(exception)}",
    };
}
