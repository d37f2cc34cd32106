using System.Diagnostics;
using System.Text.Json;

namespace Py2Cs.Fuzzer.Comparing;

/// <summary>What CPython made of a program. Both are null if it took too much time or memory to be worth comparing.</summary>
/// <param name="Trace">What it printed.</param>
/// <param name="Invalid">Its SyntaxError.</param>
internal sealed record Answer(string? Trace, string? Invalid);

/// <summary>A CPython process that runs the programs. It keeps what they made alive, so it is replaced now and then.</summary>
internal sealed class Reference(string python) : IDisposable
{
    private const int MostPrograms = 500;

    // Shrinking can take the end out of a loop.
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(10);

    private Process? process;
    private int programs;

    public static string PathTo(string script) => Path.Combine(AppContext.BaseDirectory, "Comparing", script);

    public Answer Run(string program)
    {
        process ??= Process.Start(new ProcessStartInfo(python, ["-B", PathTo("reference.py")])
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
        })!;
        process.StandardInput.WriteLine(JsonSerializer.Serialize(program));
        var reply = process.StandardOutput.ReadLineAsync();
        var answer = reply.Wait(Patience)
            ? JsonSerializer.Deserialize<Answer>(reply.Result ?? throw new IOException($"{python} ended while running:\n{program}"))!
            : new Answer(Trace: null, Invalid: null);
        if (++programs % MostPrograms == 0 || answer is { Trace: null, Invalid: null })
        {
            Dispose();
        }

        return answer;
    }

    public void Dispose()
    {
        process?.Kill();
        process?.Dispose();
        process = null;
    }
}
