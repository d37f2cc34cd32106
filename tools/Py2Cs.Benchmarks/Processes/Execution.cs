using System.Diagnostics;

namespace Py2Cs.Benchmarks;

/// <summary>One run of a whole process.</summary>
/// <param name="Seconds">From its start to its end.</param>
/// <param name="Megabytes">Its peak resident memory when it was last looked at, a few milliseconds before its end.</param>
/// <param name="Status">Its exit status.</param>
/// <param name="Output">Its standard output.</param>
/// <param name="Errors">Its standard error.</param>
internal sealed record Execution(double Seconds, double Megabytes, int Status, string Output, string Errors)
{
    private static readonly TimeSpan MemoryInterval = TimeSpan.FromMilliseconds(20);

    public static Execution Of(string[] command, string cache)
    {
        var start =
            new ProcessStartInfo(command[0], command[1..]) { RedirectStandardOutput = true, RedirectStandardError = true };
        start.Environment["PY2CS_CACHE"] = cache;
        var clock = Stopwatch.StartNew();
        using var process = Process.Start(start)!;
        var (output, errors, peak) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync(), 0L);
        while (!process.WaitForExit(MemoryInterval))
        {
            peak = Math.Max(peak, PeakOf(process));
        }

        return new(clock.Elapsed.TotalSeconds, peak / 1048576.0, process.ExitCode, output.Result.ReplaceLineEndings("\n"),
            errors.Result);
    }

    private static long PeakOf(Process process)
    {
        try
        {
            process.Refresh();
            return process.PeakWorkingSet64;
        }
        catch (InvalidOperationException)
        {
            // It has just ended.
            return 0;
        }
    }
}
