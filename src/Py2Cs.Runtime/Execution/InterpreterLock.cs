using System.Diagnostics;
using System.Runtime.CompilerServices;

namespace Py2Cs.Runtime;

/// <summary>Lets one thread at a time run an interpreter's Python code, as CPython's global lock does.</summary>
/// <remarks>Threads take turns in the order that they asked. One that has waited long enough interrupts the holder.</remarks>
internal sealed class InterpreterLock(ThreadState first)
{
    /// <summary>Stands in for the lock of code that belongs to no interpreter.</summary>
    public static readonly InterpreterLock Unheld = new(null!);

    private readonly object gate = new();
    private long lastTicket;
    private long serving;

    /// <summary>The thread that held it last, whose lines the modules still have.</summary>
    private ThreadState latest = first;

    public ThreadState? Holder { get; private set; } = first;

    /// <summary><c>sys.getswitchinterval()</c>.</summary>
    public TimeSpan SwitchInterval { get; set; } = TimeSpan.FromMilliseconds(5);

    /// <summary>Lets other threads run until the result is disposed. Meanwhile this one must touch no Python object.</summary>
    public static Pause Release()
    {
        var thread = ThreadState.Current;
        thread.Interpreter.Lock.Leave();
        return new Pause(thread);
    }

    /// <summary>Blocks without the lock, in slices so that Ctrl+C is noticed. Says whether the wait ended in time.</summary>
    /// <param name="wait">Waits for at most the given time, and says whether it succeeded. It must touch no Python
    /// object.</param>
    /// <param name="seconds">The time limit, which may be infinite.</param>
    public static bool Block(Func<TimeSpan, bool> wait, double seconds)
    {
        const double slice = 0.02;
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
                while (ThreadState.Current is { HasPendingSignal: false, Interpreter.IsClosed: false });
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
        WaitFor(ticket);
        Give(thread);
    }

    /// <summary>The first half of <see cref="Enter"/>, for a caller that can choose its thread state only in its turn.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void WaitFor(long ticket)
    {
        if (ticket != Volatile.Read(ref serving))
        {
            Queue(ticket);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Give(ThreadState thread)
    {
        if (thread != latest)
        {
            SwitchTo(thread);
        }

        Holder = thread;
        if (thread.Interpreter.IsClosed)
        {
            thread.Interrupt(Supervision.Inspection);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Leave()
    {
        var leaving = Holder;
        Holder = null;
        if (Interlocked.Increment(ref serving) <= Volatile.Read(ref lastTicket))
        {
            WakeQueue(leaving);
        }
    }

    private void Queue(long ticket)
    {
        lock (gate)
        {
            while (ticket != Volatile.Read(ref serving))
            {
                if (!Monitor.Wait(gate, SwitchInterval) && ticket == serving + 1)
                {
                    Holder?.Interrupt(null);
                }
            }
        }
    }

    private void WakeQueue(ThreadState? leaving)
    {
        lock (gate)
        {
            leaving?.WithdrawRequestToYield();
            Monitor.PulseAll(gate);
        }
    }

    /// <summary>
    /// Each thread overwrites the modules' current lines, so those of the one before are kept until it runs again.
    /// </summary>
    private unsafe void SwitchTo(ThreadState thread)
    {
        latest.SavedLines = latest.Innermost is null ? null : Activation.CurrentLines(latest);
        thread.SavedLines?.ForEach(entry => entry.Scope.Line = entry.Line);
        (thread.SavedLines, latest) = (null, thread);

        // The other may have lowered the recursion limit.
        thread.ForgetCheckedDepth();
    }

    internal readonly struct Pause(ThreadState thread) : IDisposable
    {
        public void Dispose() => thread.Interpreter.Lock.Enter(thread, thread.Interpreter.Lock.TakeTicket());
    }
}
