using System.Diagnostics;
using System.Threading;

namespace Py2Cs.Library;

/// <summary>Threads that wait for something, in the order that they came. It is used only under the interpreter's lock.</summary>
internal sealed class WaitQueue
{
    private readonly LinkedList<SemaphoreSlim> waiters = [];

    /// <summary>A Python time limit in seconds, where None is no limit.</summary>
    public static double Limit(Value timeout) =>
        timeout.IsMissingOrNone ? double.PositiveInfinity : Conversions.ToDouble(timeout);

    /// <summary>Tests a condition each time that a wait ends, until it holds or the time is up.</summary>
    public static bool Until(Func<bool> condition, Action<double> wait, double seconds)
    {
        var start = Stopwatch.GetTimestamp();
        while (!condition())
        {
            var left = seconds - Stopwatch.GetElapsedTime(start).TotalSeconds;
            if (left <= 0)
            {
                return false;
            }

            wait(left);
        }

        return true;
    }

    public bool WaitUntil(Func<bool> condition, double seconds) => condition() || Until(condition, left => Wait(left), seconds);

    /// <summary>Says whether the thread was woken in time. <paramref name="queued"/> runs once it has its place.</summary>
    public bool Wait(double seconds, Action? queued = null)
    {
        using var signal = new SemaphoreSlim(0);
        var place = waiters.AddLast(signal);
        try
        {
            queued?.Invoke();
            return InterpreterLock.Block(signal.Wait, seconds) || place.List is null;
        }
        finally
        {
            place.List?.Remove(place);
        }
    }

    public void Wake(long count = long.MaxValue)
    {
        for (; count > 0 && waiters.First is { } first; count--)
        {
            waiters.RemoveFirst();
            first.Value.Release();
        }
    }
}
