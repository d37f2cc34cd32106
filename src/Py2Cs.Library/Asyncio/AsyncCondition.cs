namespace Py2Cs.Library;

[BuiltinType("asyncio.locks.Condition", TypeFlags.HasDictionary | TypeFlags.WeakReferences)]
internal sealed partial class AsyncCondition(PyType type) : LoopBound(type)
{
    private readonly WaitingLine line = new();

    [Getter("_lock")]
    public Value Guard { get; private set; } = AsyncLock.Class.Call();

    [Method("notify_all")]
    public void NotifyAll() => Notify(line.Count);

    /// <summary>Whatever happens, it holds the lock again when it ends.</summary>
    public async Coroutine<Value> Wait()
    {
        var waiter = IsLocked() ? NewWaiter() : throw Error.RuntimeError("cannot wait on un-acquired lock");
        Release();
        PythonException? failure = null;
        try
        {
            using var place = line.Join(waiter);
            await waiter;
        }
        catch (PythonException error)
        {
            failure = error;
        }

        while (true)
        {
            try
            {
                await Guard.Invoke("acquire");
                break;
            }
            catch (PythonException error) when (error.Instance.IsCancellation())
            {
                failure = error;
            }
        }

        if (failure is null)
        {
            return true;
        }

        // This task may have used up a notification that it will not act on.
        line.Wake(1);
        throw failure.Reraised();
    }

    [Constructor]
    private static AsyncCondition New(PyType type, Arguments arguments) => new(type);

    private static void Initialize(MemberTable table)
    {
        AsyncGuard.Define(table);
        table.AddCoroutine("Condition.acquire", "self", given => given[0].As<AsyncCondition>(Class).Acquire());
        table.AddCoroutine("Condition.wait", "self", given => given[0].As<AsyncCondition>(Class).Wait());
        table.AddCoroutine("Condition.wait_for", "self, predicate", given => WaitFor(given[0], given[1]));
    }

    private static async Coroutine<Value> WaitFor(Value self, Value predicate)
    {
        Value result;
        while (!(result = predicate.Call()))
        {
            await self.Invoke("wait");
        }

        return result;
    }

    [Method("__init__", "lock")]
    private void Init(Value guard = default) => Guard = guard.IsMissingOrNone ? Guard : guard;

    [Method("locked")]
    private bool IsLocked() => Guard.Invoke("locked").IsTrue;

    [Method("release")]
    private void Release() => Guard.Invoke("release");

    [Method("notify", "n")]
    private void Notify(long count = 1) =>
        line.Wake(IsLocked() ? count : throw Error.RuntimeError("cannot notify on un-acquired lock"));

    [Method("__repr__")]
    private string Repr() => Descriptions.WithState(this, (IsLocked() ? "locked" : "unlocked") + line.Summary);

    private async Coroutine<Value> Acquire() => await Guard.Invoke("acquire");
}

[BuiltinType("asyncio.locks.Barrier", TypeFlags.HasDictionary | TypeFlags.WeakReferences)]
internal sealed partial class AsyncBarrier(PyType type) : PyObject(type)
{
    private readonly AsyncCondition changed = new(AsyncCondition.Class);
    private Stage stage;
    private long inside;

    private enum Stage { Filling, Draining, Resetting, Broken }

    [Getter("parties")]
    private long Parties { get; set; }

    [Getter("n_waiting")]
    private long WaitingCount => stage == Stage.Filling ? inside : 0;

    [Getter("broken")]
    private bool IsBroken => stage == Stage.Broken;

    private bool IsEmptying => stage is Stage.Draining or Stage.Resetting;

    [Constructor]
    private static AsyncBarrier New(PyType type, Arguments arguments) => new(type);

    private static void Initialize(MemberTable table)
    {
        table.AddCoroutine("Barrier.wait", "self", given => given[0].As<AsyncBarrier>(Class).Wait());
        table.AddCoroutine("Barrier.__aenter__", "self", given => given[0].As<AsyncBarrier>(Class).Wait());
        table.AddCoroutine("Barrier.__aexit__", "self, *args", _ => Leave());
        table.AddCoroutine("Barrier.reset", "self", given => given[0].As<AsyncBarrier>(Class).Interrupt(breaks: false));
        table.AddCoroutine("Barrier.abort", "self", given => given[0].As<AsyncBarrier>(Class).Interrupt(breaks: true));
    }

    private static async Coroutine<Value> Leave() => Value.None;

    [Method("__init__", "parties")]
    private void Init(long parties) => Parties = parties < 1 ? throw Error.ValueError("parties must be >= 1") : parties;

    [Method("__repr__")]
    private string Repr() =>
        Descriptions.WithState(
            this, stage.ToString().ToLowerInvariant() + (IsBroken ? "" : $", waiters:{WaitingCount}/{Parties}"));

    private void MoveTo(Stage next)
    {
        stage = next;
        changed.NotifyAll();
    }

    private async Coroutine<Value> Interrupt(bool breaks)
    {
        await changed.Guard.Invoke("acquire");
        MoveTo(breaks ? Stage.Broken : inside > 0 ? Stage.Resetting : Stage.Filling);
        return changed.Guard.Invoke("release");
    }

    private async Coroutine<Value> Wait()
    {
        await changed.Guard.Invoke("acquire");
        try
        {
            while (IsEmptying)
            {
                await changed.Wait();
            }

            return IsBroken ? throw Error.New(AsyncErrors.BrokenBarrier, "Barrier aborted") : await Pass(inside++);
        }
        finally
        {
            _ = changed.Guard.Invoke("release");
        }
    }

    private async Coroutine<Value> Pass(long position)
    {
        try
        {
            if (inside == Parties)
            {
                MoveTo(Stage.Draining);
            }

            while (stage == Stage.Filling)
            {
                await changed.Wait();
            }

            return stage == Stage.Draining ? position : throw Error.New(AsyncErrors.BrokenBarrier, "Abort or reset of barrier");
        }
        finally
        {
            if (--inside == 0)
            {
                MoveTo(IsEmptying ? Stage.Filling : stage);
            }
        }
    }
}
