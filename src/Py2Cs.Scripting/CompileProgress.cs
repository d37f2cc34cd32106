using System.Diagnostics;
using Py2Cs.Runtime;

namespace Py2Cs.Scripting;

/// <summary>On a terminal, says which module is being compiled once compiling has taken over a second in all.</summary>
internal sealed class CompileProgress
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(1);

    private readonly Stopwatch spent = new();

    /// <summary>The line is erased when the result is disposed.</summary>
    public IDisposable? Show(string fileName) =>
        Interpreter.Current.Host.UsesConsole && !Console.IsErrorRedirected ? new Step(spent, fileName) : null;

    private sealed class Step : IDisposable
    {
        private readonly Stopwatch spent;
        private readonly Timer timer;
        private readonly Lock gate = new();
        private string? shown;

        public Step(Stopwatch spent, string fileName)
        {
            this.spent = spent;
            var delay = spent.Elapsed < Patience ? Patience - spent.Elapsed : TimeSpan.Zero;
            timer =
                new Timer(_ => Write($"py2cs: compiling {Path.GetFileName(fileName)}..."), null, delay, Timeout.InfiniteTimeSpan);
            spent.Start();
        }

        public void Dispose()
        {
            spent.Stop();
            timer.Dispose();
            lock (gate)
            {
                Console.Error.Write(
                    shown is null
                        ? ""
                        : new string('\b', shown.Length) + new string(' ', shown.Length) + new string('\b', shown.Length));
                shown = "";
            }
        }

        private void Write(string line)
        {
            lock (gate)
            {
                Console.Error.Write(shown is null ? shown = line : "");
            }
        }
    }
}
