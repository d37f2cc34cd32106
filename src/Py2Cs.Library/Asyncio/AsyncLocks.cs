namespace Py2Cs.Library;

/// <summary>Gives a class with <c>acquire</c> and <c>release</c> its <c>async with</c>.</summary>
internal static class AsyncGuard
{
    public static void Define(MemberTable table)
    {
        table.AddCoroutine("_ContextManagerMixin.__aenter__", "self", given => Enter(given[0]));
        table.AddCoroutine("_ContextManagerMixin.__aexit__", "self, exc_type, exc, tb", given => Exit(given[0]));
    }

    private static async Coroutine<Value> Enter(Value guard)
    {
        await guard.Invoke("acquire");
        return Value.None;
    }

    private static async Coroutine<Value> Exit(Value guard)
    {
        _ = guard.Invoke("release");
        return Value.None;
    }
}

[BuiltinType("asyncio.locks.Lock", TypeFlags.HasDictionary | TypeFlags.WeakReferences)]
internal sealed partial class AsyncLock(PyType type) : LoopBound(type)
{
    private readonly WaitingLine line = new();
    private bool isLocked;

    [Constructor]
    private static AsyncLock New(PyType type, Arguments arguments) => new(type);

    private static void Initialize(MemberTable table)
    {
        AsyncGuard.Define(table);
        table.AddCoroutine("Lock.acquire", "self", given => given[0].As<AsyncLock>(Class).Acquire());
    }

    [Method("__init__")]
    private void Init() => isLocked = false;

    [Method("locked")]
    private bool IsLocked() => isLocked;

    [Method("release")]
    private void Release()
    {
        isLocked = isLocked ? false : throw Error.RuntimeError("Lock is not acquired.");
        line.First?.Wake();
    }

    [Method("__repr__")]
    private string Repr() => Descriptions.WithState(this, (isLocked ? "locked" : "unlocked") + line.Summary);

    private async Coroutine<Value> Acquire()
    {
        if (isLocked || line.HasLiveWaiter)
        {
            var waiter = NewWaiter();
            try
            {
                using var place = line.Join(waiter);
                await waiter;
            }
            catch (PythonException error) when (error.Instance.IsCancellation() && !isLocked)
            {
                line.First?.Wake();
                throw;
            }
        }

        return isLocked = true;
    }
}

[BuiltinType("asyncio.locks.Event", TypeFlags.HasDictionary | TypeFlags.WeakReferences)]
internal sealed partial class AsyncEvent(PyType type) : LoopBound(type)
{
    private readonly WaitingLine line = new();
    private bool isSet;

    [Method("set")]
    public void Set()
    {
        isSet = true;
        line.Wake();
    }

    [Method("__init__")]
    [Method("clear")]
    public void Clear() => isSet = false;

    public async Coroutine<Value> Wait()
    {
        if (!isSet)
        {
            var waiter = NewWaiter();
            using var place = line.Join(waiter);
            await waiter;
        }

        return true;
    }

    [Constructor]
    private static AsyncEvent New(PyType type, Arguments arguments) => new(type);

    private static void Initialize(MemberTable table) =>
        table.AddCoroutine("Event.wait", "self", given => given[0].As<AsyncEvent>(Class).Wait());

    [Method("is_set")]
    private bool IsSet() => isSet;

    [Method("__repr__")]
    private string Repr() => Descriptions.WithState(this, (isSet ? "set" : "unset") + line.Summary);
}

[BuiltinType("asyncio.locks.Semaphore", TypeFlags.HasDictionary | TypeFlags.WeakReferences)]
internal sealed partial class AsyncSemaphore(PyType type) : LoopBound(type)
{
    private readonly WaitingLine line = new();
    private Value bound;

    /// <summary>The permits that nobody has. One that is released goes straight to a waiter, if there is one.</summary>
    [Getter("_value")]
    public Value Free { get; set; } = 1;

    [Constructor]
    private static AsyncSemaphore New(PyType type, Arguments arguments) => new(type);

    private static void Initialize(MemberTable table)
    {
        AsyncGuard.Define(table);
        table.AddCoroutine("Semaphore.acquire", "self", given => given[0].As<AsyncSemaphore>(Class).Acquire());
    }

    [Method("__init__", "value")]
    private void Init(Value permits = default) =>
        bound = Free = permits.Or(1) < 0 ? throw Error.ValueError("Semaphore initial value must be >= 0") : permits.Or(1);

    [Method("locked")]
    private bool IsLocked() => !Free || line.HasLiveWaiter;

    [Method("release")]
    private void Release()
    {
        Free = Type.IsSubtypeOf(BoundedAsyncSemaphoreType.Class) && Free >= bound
            ? throw Error.ValueError("BoundedSemaphore released too many times")
            : Free + 1;
        HandOver();
    }

    [Method("__repr__")]
    private string Repr() => Descriptions.WithState(this, (IsLocked() ? "locked" : $"unlocked, value:{Free}") + line.Summary);

    private bool HandOver()
    {
        var hasWoken = line.Wake(1);
        Free = hasWoken ? Free - 1 : Free;
        return hasWoken;
    }

    private async Coroutine<Value> Acquire()
    {
        if (!IsLocked())
        {
            Free = Free - 1;
            return true;
        }

        var waiter = NewWaiter();
        try
        {
            using var place = line.Join(waiter);
            await waiter;
            return true;
        }
        catch (PythonException error) when (error.Instance.IsCancellation() && waiter is { IsDone: true, IsCancelled: false })
        {
            Free = Free + 1;
            throw;
        }
        finally
        {
            while (Free > 0 && HandOver())
            {
                // Each turn has woken one more waiter.
            }
        }
    }
}

[BuiltinType("asyncio.locks.BoundedSemaphore", Base = typeof(AsyncSemaphore))]
internal static partial class BoundedAsyncSemaphoreType;
