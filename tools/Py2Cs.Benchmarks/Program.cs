using System.ComponentModel;
using CommandLine;

namespace Py2Cs.Benchmarks;

/// <summary>Times programs under Py2Cs and CPython in turn. The exit status is 1 if any prints the wrong thing.</summary>
internal sealed class Program(Options options, string cache)
{
    private readonly List<double> ratios = [];
    private bool isAnyWrong;

    private static int Main(string[] arguments)
    {
        var cache = Directory.CreateTempSubdirectory("py2cs-benchmarks-");
        try
        {
            return Parser.Default.ParseArguments<Options>(arguments)
                .MapResult(
                    options => new Program(options, cache.FullName).Run(),
                    errors => errors.IsHelp() || errors.IsVersion() ? 0 : 2);
        }
        catch (Exception failure) when (failure is Win32Exception or IOException)
        {
            Console.Error.WriteLine(failure.Message);
            return 2;
        }
        finally
        {
            cache.Delete(recursive: true);
        }
    }

    private static double Median(IEnumerable<Execution> runs) =>
        runs.Select(run => run.Seconds).Order().ElementAt(runs.Count() / 2);

    private int Run()
    {
        Console.WriteLine("| Program | CPython (s) | Py2Cs (s) | Speed-up |\n| --- | ---: | ---: | ---: |");
        foreach (var path in Directory.GetFiles(options.Programs, $"*{options.Filter}*.py").Order(StringComparer.Ordinal))
        {
            Console.WriteLine($"| {Path.GetFileNameWithoutExtension(path)} | {Measure(path)} |");
        }

        if (ratios.Count > 0)
        {
            Console.WriteLine($"| Geometric mean of {ratios.Count} | | | {Math.Exp(ratios.Average(Math.Log)):F2}x |");
        }

        return isAnyWrong || ratios.Count == 0 ? 1 : 0;
    }

    private string Measure(string path)
    {
        // This run fills the cache, which leaves compiling out of the others.
        var first = Execution.Of(options.Py2Cs, ["run", path], cache);
        if (first.Errors.TrimEnd().Split('\n')[^1] is var last
            && last.StartsWith("ModuleNotFoundError", StringComparison.Ordinal))
        {
            return $"| | {last}";
        }

        var rounds = Enumerable.Range(0, Math.Max(1, options.Rounds))
            .Select(
                _ =>
                    (Reference: Execution.Of(options.Python, [path], cache), Ours: Execution.Of(options.Py2Cs, ["run", path], cache)))
            .ToList();
        var expected = File.ReadAllText(Path.ChangeExtension(path, ".out")).ReplaceLineEndings("\n");
        if (rounds.SelectMany(round => new[] { round.Reference, round.Ours }).Any(run => run.Status != 0 || run.Output != expected))
        {
            isAnyWrong = true;
            return "| | wrong output";
        }

        var (reference, ours) = (Median(rounds.Select(round => round.Reference)), Median(rounds.Select(round => round.Ours)));
        ratios.Add(reference / ours);
        return $"{reference:F2} | {ours:F2} | {reference / ours:F2}x";
    }
}
