namespace Py2Cs.Library;

/// <summary>A subclass changes the order of items through <c>_init</c>, <c>_put</c> and <c>_get</c>.</summary>
[BuiltinType("asyncio.queues.Queue", TypeFlags.HasDictionary | TypeFlags.WeakReferences | TypeFlags.Generic)]
internal sealed partial class AsyncQueue(PyType type) : LoopBound(type)
{
    private readonly WaitingLine getters = new();
    private readonly WaitingLine putters = new();
    private readonly AsyncEvent finished = new(AsyncEvent.Class);
    private bool isShutDown;

    [Getter("_queue")]
    public Value Items { get; set; } = Value.None;

    [Getter("maxsize")]
    private Value Capacity { get; set; } = 0;

    [Getter("_unfinished_tasks")]
    private long Unfinished { get; set; }

    private Value Self => this;

    /// <summary>Whether no method can have been overridden or patched, so that none need be looked up.</summary>
    private bool IsPlain => Shape == Class.EmptyShape;

    private bool MustWaitToGet => IsPlain ? IsEmpty() : Self.Invoke("empty").IsTrue;

    private bool MustWaitToPut => IsPlain ? IsFull() : Self.Invoke("full").IsTrue;

    public async Coroutine<Value> Get()
    {
        while (MustWaitToGet)
        {
            await WaitIn(getters, () => MustWaitToGet);
        }

        return IsPlain ? GetNow() : Self.Invoke("get_nowait");
    }

    [Method("put_nowait", "item")]
    public void PutNow(Value item)
    {
        if (isShutDown || MustWaitToPut)
        {
            throw Error.New(isShutDown ? AsyncErrors.QueueShutDown : AsyncErrors.QueueFull);
        }

        Self.Invoke("_put", item);
        Unfinished++;
        finished.Clear();
        getters.Wake(1, dismisses: true);
    }

    [Constructor]
    private static AsyncQueue New(PyType type, Arguments arguments) => new(type);

    private static void Initialize(MemberTable table)
    {
        table.AddCoroutine("Queue.get", "self", given => given[0].As<AsyncQueue>(Class).Get());
        table.AddCoroutine("Queue.put", "self, item", given => given[0].As<AsyncQueue>(Class).Put(given[1]));
        table.AddCoroutine("Queue.join", "self", given => given[0].As<AsyncQueue>(Class).Join());
    }

    [Method("__init__", "maxsize")]
    private void Init(Value capacity = default) => Self.Invoke("_init", Capacity = capacity.Or(0));

    [Method("_init")]
    private void MakeStorage(Value capacity) => Items = PyDeque.Class.Call();

    [Method("_put")]
    private void Store(Value item) => Items.Invoke("append", item);

    [Method("_get")]
    private Value Take() => Items.Invoke("popleft");

    [Method("qsize")]
    private long Count() => Subscripts.Length(Items);

    [Method("empty")]
    private bool IsEmpty() => !Items;

    [Method("full")]
    private bool IsFull() => Capacity > 0 && (IsPlain ? Count() : Self.Invoke("qsize")) >= Capacity;

    [Method("get_nowait")]
    private Value GetNow()
    {
        var item = MustWaitToGet
            ? throw Error.New(isShutDown ? AsyncErrors.QueueShutDown : AsyncErrors.QueueEmpty)
            : Self.Invoke("_get");
        putters.Wake(1, dismisses: true);
        return item;
    }

    [Method("task_done")]
    private void FinishTask()
    {
        Unfinished = Unfinished > 0 ? Unfinished - 1 : throw Error.ValueError("task_done() called too many times");
        if (Unfinished == 0)
        {
            finished.Set();
        }
    }

    [Method("shutdown", "immediate")]
    private void ShutDown(bool isImmediate = false)
    {
        isShutDown = true;
        while (isImmediate && !MustWaitToGet)
        {
            Self.Invoke("_get");
            if (Unfinished > 0)
            {
                FinishTask();
            }
        }

        getters.Wake(dismisses: true);
        putters.Wake(dismisses: true);
    }

    [Method("__repr__")]
    private string Repr() => $"<{Type.Name} at {Representation.Address(this)} {Summary()}>";

    [Method("__str__")]
    private string Str() => $"<{Type.Name} {Summary()}>";

    private string Summary() => $"maxsize={Representation.Repr(Capacity)}"
        + (Items ? $" _queue={Representation.Repr(new PyList(Iteration.ToArray(Items)))}" : "")
        + (getters.Count > 0 ? $" _getters[{getters.Count}]" : "")
        + (putters.Count > 0 ? $" _putters[{putters.Count}]" : "")
        + (Unfinished > 0 ? $" tasks={Unfinished}" : "")
        + (isShutDown ? " shutdown" : "");

    private async Coroutine<Value> Put(Value item)
    {
        while (MustWaitToPut)
        {
            await WaitIn(putters, () => MustWaitToPut);
        }

        if (!IsPlain)
        {
            return Self.Invoke("put_nowait", item);
        }

        PutNow(item);
        return Value.None;
    }

    private async Coroutine<Value> Join()
    {
        if (Unfinished > 0)
        {
            await finished.Wait();
        }

        return Value.None;
    }

    /// <summary>A task that is woken and then cancelled passes its turn on.</summary>
    private async Coroutine<Value> WaitIn(WaitingLine line, Func<bool> mustWait)
    {
        var waiter = isShutDown ? throw Error.New(AsyncErrors.QueueShutDown) : NewWaiter();
        try
        {
            using var place = line.Join(waiter);
            return await waiter;
        }
        catch (PythonException) when (waiter is { IsDone: true, IsCancelled: false })
        {
            line.Wake(mustWait() ? 0 : 1, dismisses: true);
            throw;
        }
    }
}

[BuiltinType("asyncio.queues.LifoQueue", Base = typeof(AsyncQueue))]
internal static partial class AsyncLifoQueueType
{
    [Method("_init")]
    private static void MakeStorage(AsyncQueue self, Value capacity) => self.Items = new PyList();

    [Method("_get")]
    private static Value Take(AsyncQueue self) => self.Items.Invoke("pop");
}

[BuiltinType("asyncio.queues.PriorityQueue", Base = typeof(AsyncQueue))]
internal static partial class AsyncPriorityQueueType
{
    [Method("_init")]
    private static void MakeStorage(AsyncQueue self, Value capacity) => self.Items = new PyList();

    [Method("_put")]
    private static void Store(AsyncQueue self, Value item) =>
        Interpreter.Current.Import("heapq").Invoke("heappush", self.Items, item);

    [Method("_get")]
    private static Value Take(AsyncQueue self) => Interpreter.Current.Import("heapq").Invoke("heappop", self.Items);
}
