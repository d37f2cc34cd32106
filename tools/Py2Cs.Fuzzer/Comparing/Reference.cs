using System.Diagnostics;
using System.Text.Json;

namespace Py2Cs.Fuzzer.Comparing;

/// <summary>What CPython made of a program. Both are null if it took too much time or memory to be worth comparing.</summary>
/// <param name="Trace">What it printed.</param>
/// <param name="Invalid">Its SyntaxError.</param>
internal sealed record Answer(string? Trace, string? Invalid);

/// <summary>One CPython process, which runs every program.</summary>
internal sealed class Reference(string python) : IDisposable
{
    private readonly Process process = Process.Start(
        new ProcessStartInfo(python, ["-B", PathTo("reference.py")])
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
        })!;

    public static string PathTo(string script) => Path.Combine(AppContext.BaseDirectory, "Comparing", script);

    public Answer Run(string program)
    {
        process.StandardInput.WriteLine(JsonSerializer.Serialize(program));
        return JsonSerializer.Deserialize<Answer>(
            process.StandardOutput.ReadLine() ?? throw new IOException($"{python} ended while running:\n{program}"))!;
    }

    public void Dispose()
    {
        process.Kill();
        process.Dispose();
    }
}
