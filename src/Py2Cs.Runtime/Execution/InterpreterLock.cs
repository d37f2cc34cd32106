using System.Diagnostics;

namespace Py2Cs.Runtime;

/// <summary>Lets one thread at a time run an interpreter's Python code, as CPython's global lock does.</summary>
/// <remarks>Threads take turns in the order that they asked. One that has waited long enough interrupts the holder.</remarks>
internal sealed class InterpreterLock(ThreadState first)
{
    private readonly object gate = new();
    private long lastTicket;
    private long serving;

    public ThreadState? Holder { get; private set; } = first;

    /// <summary><c>sys.getswitchinterval()</c>.</summary>
    public TimeSpan SwitchInterval { get; set; } = TimeSpan.FromMilliseconds(5);

    /// <summary>Lets other threads run until the result is disposed. Meanwhile this one must touch no Python object.</summary>
    public static Pause Release()
    {
        var thread = ThreadState.Current;
        var pause = new Pause(thread, Activation.CurrentLines(thread));
        thread.Interpreter.Lock.Leave();
        return pause;
    }

    /// <summary>Blocks without the lock, in slices so that Ctrl+C is noticed. Says whether the wait ended in time.</summary>
    /// <param name="wait">Waits for at most the given time, and says whether it succeeded. It must touch no Python
    /// object.</param>
    /// <param name="seconds">The time limit, which may be infinite.</param>
    public static bool Block(Func<TimeSpan, bool> wait, double seconds)
    {
        const double slice = 0.05;
        var start = Stopwatch.GetTimestamp();
        while (true)
        {
            using (Release())
            {
                do
                {
                    var left = seconds - Stopwatch.GetElapsedTime(start).TotalSeconds;
                    if (wait(TimeSpan.FromMilliseconds(Math.Ceiling(Math.Clamp(left, 0, slice) * 1000))))
                    {
                        return true;
                    }

                    if (Stopwatch.GetElapsedTime(start).TotalSeconds >= seconds)
                    {
                        return false;
                    }
                }
                while (!ThreadState.Current.HasPendingSignal);
            }

            ThreadState.Poll();
        }
    }

    public static void Sleep(double seconds) => Block(
        time =>
        {
            Thread.Sleep(time);
            return false;
        },
        seconds);

    /// <summary>Takes a place in the queue, which some thread must then wait out with <see cref="Enter"/>.</summary>
    public long TakeTicket() => Interlocked.Increment(ref lastTicket);

    public void Enter(ThreadState thread, long ticket)
    {
        lock (gate)
        {
            while (ticket != serving)
            {
                if (!Monitor.Wait(gate, SwitchInterval) && ticket == serving + 1)
                {
                    Holder?.Interrupt(null);
                }
            }

            Holder = thread;
        }
    }

    public void Leave()
    {
        lock (gate)
        {
            Holder?.WithdrawRequestToYield();
            (Holder, serving) = (null, serving + 1);
            Monitor.PulseAll(gate);
        }
    }

    /// <summary>Other threads overwrite each module's current line, so this one's are kept until it runs again.</summary>
    internal readonly struct Pause(ThreadState thread, List<(ModuleScope Scope, int Line)> lines) : IDisposable
    {
        public void Dispose()
        {
            thread.Interpreter.Lock.Enter(thread, thread.Interpreter.Lock.TakeTicket());
            lines.ForEach(entry => entry.Scope.Line = entry.Line);
        }
    }
}
