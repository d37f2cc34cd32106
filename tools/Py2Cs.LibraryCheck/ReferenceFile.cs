using System.Diagnostics;
using System.Text.Json;

namespace Py2Cs.LibraryCheck;

/// <summary>A file that CPython parses: its <c>ast.dump</c>, whether it also compiles, and how long the parse took.</summary>
internal sealed record ReferenceFile(string Path, string Dump, bool Compiles, double Seconds)
{
    /// <exception cref="InvalidOperationException">CPython did not finish its work.</exception>
    public static IEnumerable<ReferenceFile> ReadAll(Options options)
    {
        var script = System.IO.Path.Combine(AppContext.BaseDirectory, "describe_library.py");
        var folder = options.Library is "" ? "" : System.IO.Path.GetFullPath(options.Library);
        var start = new ProcessStartInfo(options.Python, [script, folder, options.Filter]) { RedirectStandardOutput = true };
        using var python = Process.Start(start) ?? throw new InvalidOperationException($"{options.Python} did not start.");
        while (python.StandardOutput.ReadLine() is { } line)
        {
            yield return JsonSerializer.Deserialize<ReferenceFile>(line, JsonSerializerOptions.Web)
                ?? throw new InvalidOperationException($"{options.Python} printed '{line}'.");
        }

        python.WaitForExit();
        if (python.ExitCode != 0)
        {
            throw new InvalidOperationException($"{options.Python} ended with status {python.ExitCode}.");
        }
    }
}
