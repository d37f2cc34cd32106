using System.Diagnostics;
using System.Globalization;
using Py2Cs.Runtime;

namespace Py2Cs.Scripting;

/// <summary>The deadline, the allocation budget and the cancellation of one call into an interpreter.</summary>
/// <remarks>A call that Python's own call to the host makes has <see cref="Outer"/> limits, which bind it too.</remarks>
internal sealed class RunLimits(ThreadState thread, TimeSpan? timeout, long? budget, CancellationToken cancellation)
    : IRunLimits, IDisposable
{
    private const int LongestTimerInDays = 49;

    private readonly long allocatedBefore = budget is null ? 0 : GC.GetAllocatedBytesForCurrentThread();
    private long start = Stopwatch.GetTimestamp();
    private volatile bool isClockStopped;
    private volatile Breach breach;
    private CancellationTokenSource? forHost;

    public RunLimits? Outer { get; } = (RunLimits?)thread.Limits;

    public bool AreBreached => breach != Breach.None || Outer?.AreBreached == true;

    public CancellationToken Cancellation => cancellation;

    /// <summary>For host methods that take a token. It is cancelled when the call is, or when its time is up.</summary>
    public CancellationToken TokenForHost
    {
        get
        {
            if (forHost is null)
            {
                forHost = CancellationTokenSource.CreateLinkedTokenSource(cancellation, Outer?.TokenForHost ?? default);
                if (timeout - Stopwatch.GetElapsedTime(start) is { TotalDays: < LongestTimerInDays } left)
                {
                    // A timer may be a little early, and the host must not be told before the time is really up.
                    forHost.CancelAfter((left > TimeSpan.Zero ? left : TimeSpan.Zero) + Watchdog.Interval);
                }
            }

            return forHost.Token;
        }
    }

    private bool IsOverdue => !isClockStopped && Stopwatch.GetElapsedTime(Volatile.Read(ref start)) > timeout;

    public bool AreExceeded(long comingBytes)
    {
        if (breach == Breach.None)
        {
            breach = cancellation.IsCancellationRequested ? Breach.Cancelled
                : IsOverdue ? Breach.Time
                : GC.GetAllocatedBytesForCurrentThread() - allocatedBefore + comingBytes > budget ? Breach.Allocation
                : Breach.None;
        }

        return breach != Breach.None || Outer?.AreExceeded(comingBytes) == true;
    }

    /// <summary>From another thread, makes the call look at its limits if it may have passed one.</summary>
    public void Prompt()
    {
        if (breach != Breach.None || cancellation.IsCancellationRequested || IsOverdue)
        {
            thread.Interrupt(Supervision.Inspection);
            thread.BreakOff?.Invoke();
        }
        else if (budget is not null && thread.Interpreter.Lock.Holder == thread)
        {
            // Only a thread itself can tell how much it has allocated.
            thread.Interrupt(Supervision.Inspection);
        }
    }

    /// <summary>Does work whose time does not count.</summary>
    public T Uncounted<T>(Func<T> work)
    {
        var paused = Stopwatch.GetTimestamp();
        isClockStopped = true;
        try
        {
            return Outer is null ? work() : Outer.Uncounted(work);
        }
        finally
        {
            Volatile.Write(ref start, start + Stopwatch.GetTimestamp() - paused);
            isClockStopped = false;
        }
    }

    /// <summary>What the host is told, once the limits <see cref="AreBreached"/>.</summary>
    public Exception Verdict(string place) => breach switch
    {
        Breach.Cancelled => new OperationCanceledException($"The script was cancelled{place}.", cancellation),
        Breach.Time => new TimeoutException(string.Create(
            CultureInfo.InvariantCulture, $"The script was stopped{place}: it ran for over {timeout!.Value.TotalSeconds} s.")),
        Breach.Allocation => new InsufficientMemoryException(
            string.Create(CultureInfo.InvariantCulture, $"The script was stopped{place}: it needed over {budget:N0} bytes.")),
        _ => Outer!.Verdict(place),
    };

    public void Dispose()
    {
        Watchdog.Remove(this);
        forHost?.Dispose();
    }

    private enum Breach { None, Cancelled, Time, Allocation }
}
