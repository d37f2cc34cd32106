namespace Py2Cs.Library;

/// <summary>Something that tasks wait on. It belongs to the loop of the first task that has to wait.</summary>
internal abstract class LoopBound(PyType type) : PyObject(type)
{
    private EventLoop? loop;

    public PyFuture NewWaiter()
    {
        var running = LoopThread.RunningLoop;
        return (loop ??= running) == running
            ? running.NewFuture()
            : throw Error.RuntimeError($"{Representation.Repr(this)} is bound to a different event loop");
    }
}

/// <summary>Waiting tasks, in the order that they came. Each keeps its place until it runs again.</summary>
internal sealed class WaitingLine
{
    private readonly LinkedList<PyFuture> waiters = [];

    public int Count => waiters.Count;

    public PyFuture? First => waiters.First?.Value;

    /// <summary>Whether any is still waiting, or has been woken and has yet to run.</summary>
    public bool HasLiveWaiter => waiters.Count > 0 && waiters.Any(waiter => !waiter.IsCancelled);

    /// <summary>The part of a repr that counts them.</summary>
    public string Summary => Count == 0 ? "" : $", waiters:{Count}";

    public Place Join(PyFuture waiter) => new(waiters.AddLast(waiter));

    /// <summary>Wakes some that are still waiting, and says whether there were any.</summary>
    public bool Wake(long count = long.MaxValue, bool dismisses = false)
    {
        var left = count;
        for (var place = waiters.First; place is not null && left > 0; place = dismisses ? waiters.First : place.Next)
        {
            left -= place.Value.IsDone ? 0 : 1;
            place.Value.Wake();
            if (dismisses)
            {
                waiters.Remove(place);
            }
        }

        return left < count;
    }

    internal readonly struct Place(LinkedListNode<PyFuture> node) : IDisposable
    {
        public void Dispose() => node.List?.Remove(node);
    }
}
