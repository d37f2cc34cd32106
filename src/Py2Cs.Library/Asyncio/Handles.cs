namespace Py2Cs.Library;

/// <summary>A call that a loop has yet to make.</summary>
[BuiltinType("asyncio.events.Handle", TypeFlags.WeakReferences)]
internal partial class LoopHandle(PyType type, Value callback, Value[] arguments, Value context) : PyObject(type)
{
    public bool IsCancelled { get; private set; }

    protected virtual string Timing => "";

    [Method("cancel")]
    public virtual void Cancel() => (IsCancelled, callback, arguments) = (true, Value.None, []);

    public void Run(EventLoop loop)
    {
        PyException failure;
        try
        {
            CallbackContexts.Run(context, callback, new Arguments(arguments));
            return;
        }
        catch (PythonException error) when (!error.Instance.StopsLoop())
        {
            failure = error.Instance;
        }

        loop.Report($"Exception in callback {Descriptions.Callback(callback)}", failure, "handle", this);
    }

    [Method("get_context")]
    private Value GetContext() => context;

    [Method("cancelled")]
    private bool WasCancelled() => IsCancelled;

    [Method("__repr__")]
    private string Repr() => IsCancelled
        ? $"<{Type.Name} cancelled{Timing}>"
        : $"<{Type.Name}{Timing} {Descriptions.Callback(callback)}>";
}

[BuiltinType("asyncio.events.TimerHandle", Base = typeof(LoopHandle))]
internal sealed partial class TimerHandle(Value when, Value callback, Value[] arguments, Value context)
    : LoopHandle(Class, callback, arguments, context)
{
    public double Due { get; } = Conversions.ToDouble(when);

    /// <summary>The queue that it is waiting in, if any.</summary>
    public TimerQueue? Owner { get; set; }

    protected override string Timing => $" when={when}";

    public override void Cancel()
    {
        if (!IsCancelled)
        {
            Owner?.NoteCancellation();
        }

        base.Cancel();
    }

    [Method("when")]
    private Value When() => when;

    [Method("__lt__")]
    private Value IsBefore(Value other) => other.Reference is TimerHandle timer ? Due < timer.Due : Value.NotImplemented;

    [Method("__le__")]
    private Value IsNotAfter(Value other) => other.Reference is TimerHandle timer ? Due <= timer.Due : Value.NotImplemented;
}

/// <summary>A loop's timers. They are kept by <c>heapq</c>, so that those with equal times run in CPython's order.</summary>
internal sealed class TimerQueue
{
    /// <summary>A queue longer than this is rebuilt once most of it has been cancelled.</summary>
    private const int ShortLength = 100;

    private PyList heap = new();
    private int cancelledCount;

    public TimerHandle? First => heap.Count == 0 ? null : (TimerHandle)heap.Items[0].Object;

    private Value Heaps => field.IsMissing ? field = Interpreter.Current.Importer.LoadBuiltin("heapq") : field;

    public void NoteCancellation() => cancelledCount++;

    public void Add(TimerHandle timer)
    {
        timer.Owner = this;
        Heaps.Invoke("heappush", heap, timer);
    }

    public TimerHandle Take()
    {
        var timer = (TimerHandle)Heaps.Invoke("heappop", heap).Object;
        timer.Owner = null;
        cancelledCount -= timer.IsCancelled ? 1 : 0;
        return timer;
    }

    public void DropCancelled()
    {
        if (heap.Count > ShortLength && cancelledCount * 2 > heap.Count)
        {
            heap = new PyList([.. heap.Span.ToArray().Where(timer => !((TimerHandle)timer.Object).IsCancelled)]);
            cancelledCount = 0;
            Heaps.Invoke("heapify", heap);
        }

        while (First is { IsCancelled: true })
        {
            Take();
        }
    }

    public void Clear() => (heap, cancelledCount) = (new PyList(), 0);
}
