using System.Diagnostics;

namespace Py2Cs.Benchmarks;

/// <summary>One run of a whole process.</summary>
internal sealed record Execution(double Seconds, int Status, string Output, string Errors)
{
    public static Execution Of(string program, string[] arguments, string cache)
    {
        var start = new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true, RedirectStandardError = true };
        start.Environment["PY2CS_CACHE"] = cache;
        var clock = Stopwatch.StartNew();
        using var process = Process.Start(start)!;
        var errors = process.StandardError.ReadToEndAsync();
        var output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return new Execution(clock.Elapsed.TotalSeconds, process.ExitCode, output.ReplaceLineEndings("\n"), errors.Result);
    }
}
