using System.Runtime.InteropServices;

namespace Py2Cs.Cli.Golden;

/// <summary>Works on several cases at once, and shows how far it has got.</summary>
/// <param name="jobs">How many at once.</param>
/// <param name="terminal">Where progress goes, if anywhere.</param>
internal sealed class CasePool(int jobs, TextWriter? terminal)
{
    /// <summary>This work waits on processes. On the thread pool it would hold up Roslyn, and be held up by it.</summary>
    public static Task StartThread(Action work) =>
        Task.Factory.StartNew(work, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);

    /// <summary>Gives the results in the order of the cases.</summary>
    /// <exception cref="OperationCanceledException">A signal came. No process or temporary folder is left.</exception>
    public T[] Map<T>(string activity, List<GoldenCase> cases, Func<GoldenCase, CancellationToken, T> work)
    {
        using var interrupt = new CancellationTokenSource();
        using var control = PosixSignalRegistration.Create(PosixSignal.SIGINT, OnSignal);
        using var termination = PosixSignalRegistration.Create(PosixSignal.SIGTERM, OnSignal);
        using var progress = terminal is null ? null : new ProgressLine(terminal, TimeSpan.Zero);
        var results = new T[cases.Count];
        var taken = -1;
        var done = 0;
        SortedSet<int> running = [];
        Task.WhenAll(Enumerable.Range(0, Math.Min(jobs, cases.Count)).Select(_ => StartThread(Serve))).GetAwaiter().GetResult();
        return results;

        void Serve()
        {
            while (Interlocked.Increment(ref taken) is var index && index < cases.Count)
            {
                interrupt.Token.ThrowIfCancellationRequested();
                Note(index);
                results[index] = work(cases[index], interrupt.Token);
                Note(index);
            }
        }

        // The case that is named is the one that has run for longest.
        void Note(int startedOrEnded)
        {
            lock (running)
            {
                if (!running.Add(startedOrEnded))
                {
                    running.Remove(startedOrEnded);
                    done++;
                }

                progress?.Show($"{activity} {done}/{cases.Count} {(running.Count == 0 ? "" : cases[running.Min].Name)}");
            }
        }

        void OnSignal(PosixSignalContext signal)
        {
            signal.Cancel = !interrupt.IsCancellationRequested;
            interrupt.Cancel();
        }
    }
}
