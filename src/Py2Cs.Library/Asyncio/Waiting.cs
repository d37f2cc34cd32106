namespace Py2Cs.Library;

/// <summary>The functions that wait for time to pass or for futures to end.</summary>
[BuiltinModule("asyncio")]
internal static partial class Waiting
{
    private const string FirstCompleted = "FIRST_COMPLETED";
    private const string FirstException = "FIRST_EXCEPTION";
    private const string AllCompleted = "ALL_COMPLETED";

    /// <summary>Waits until all have ended, or one has that is enough, or the time is up. It cancels nothing.</summary>
    public static async Coroutine<Value> WaitWithin(PyFuture[] futures, Value timeout, Func<PyFuture, bool> isEnough)
    {
        var loop = LoopThread.RunningLoop;
        var (waiter, unfinished) = (loop.NewFuture(), futures.Length);
        var timer = timeout.IsNone ? timeout : loop.Later(timeout, "_release_waiter", waiter.Wake);
        var count = new LoopCallback("_wait.<locals>._on_completion", ended =>
        {
            if (--unfinished == 0 || isEnough((PyFuture)ended.Object))
            {
                CancelTimer(timer);
                waiter.Wake();
            }
        });
        Array.ForEach(futures, future => future.AddCallback(count));
        try
        {
            return await waiter;
        }
        finally
        {
            CancelTimer(timer);
            Array.ForEach(futures, future => future.RemoveCallback(count));
        }
    }

    public static void CancelTimer(Value timer)
    {
        if (!timer.IsMissingOrNone)
        {
            timer.Invoke("cancel");
        }
    }

    private static void Initialize(MemberTable table)
    {
        (table[FirstCompleted], table[FirstException], table[AllCompleted]) = (FirstCompleted, FirstException, AllCompleted);
        table.AddCoroutine("sleep", "delay, result", given => Sleep(given[0], given[1])).WithDefaults(Value.None);
        table.AddCoroutine("wait_for", "fut, timeout", given => WaitFor(given[0], given[1]));
        table.AddCoroutine("wait", "fs, *, timeout, return_when", given => Wait(given[0], given[1], given[2]))
            .WithKeywordDefaults(("timeout", Value.None), ("return_when", AllCompleted));
    }

    [Function("gather")]
    private static PyFuture Gather(Arguments given)
    {
        given.AllowKeywords("gather", "return_exceptions");
        return GatheringFuture.Of(given.Positional, given.Keyword("return_exceptions").Or(false).IsTrue);
    }

    [Function("as_completed", "fs, *, timeout")]
    private static CompletionIterator AsCompleted(Value awaitables, Value timeout = default) =>
        awaitables.Type == CoroutineType.Class || awaitables.Type.Find("__await__") is not null
            ? throw Error.TypeError($"expects an iterable of awaitables, not {awaitables.Type.Name}")
            : new CompletionIterator(Distinct(awaitables), timeout.Or(Value.None));

    [Function("timeout", "delay")]
    private static AsyncTimeout TimeOutAfter(Value delay)
    {
        var loop = LoopThread.RunningLoop;
        return new AsyncTimeout(AsyncTimeout.Class) { Deadline = delay.IsNone ? delay : (Value)loop.Now + delay };
    }

    [Function("timeout_at", "when")]
    private static AsyncTimeout TimeOutAt(Value when) => new(AsyncTimeout.Class) { Deadline = when };

    private static Value[] Distinct(Value items)
    {
        var seen = new PyDict();
        foreach (var item in items)
        {
            seen[item] = Value.None;
        }

        return Iteration.ToArray(seen);
    }

    private static async Coroutine<Value> Sleep(Value delay, Value result)
    {
        if (delay <= 0)
        {
            await new Suspension(Value.None, isDelegation: false);
            return result;
        }

        var loop = double.IsNaN(Conversions.ToDouble(delay))
            ? throw Error.ValueError("Invalid delay: NaN (not a number)")
            : LoopThread.RunningLoop;
        var alarm = loop.NewFuture();
        var timer = loop.Later(delay, "_set_result_unless_cancelled", alarm.Wake);
        try
        {
            await alarm;
            return result;
        }
        finally
        {
            CancelTimer(timer);
        }
    }

    private static async Coroutine<Value> Wait(Value given, Value timeout, Value condition)
    {
        var items = FutureFunctions.IsFuture(given) || FutureFunctions.IsCoroutine(given)
                ? throw Error.TypeError($"expect a list of futures, not {given.Type.Name}")
            : !given ? throw Error.ValueError("Set of Tasks/Futures is empty.")
            : condition.AsString is FirstCompleted or FirstException or AllCompleted ? Distinct(given)
            : throw Error.ValueError($"Invalid return_when value: {condition}");
        var futures = items.Length == 0 ? throw Error.ValueError("Set of Tasks/Futures is empty.")
            : items.Any(FutureFunctions.IsCoroutine)
                ? throw Error.TypeError("Passing coroutines is forbidden, use tasks explicitly.")
            : Array.ConvertAll(items, item => item.As<PyFuture>(PyFuture.Class));
        await WaitWithin(futures, timeout, ended =>
            condition.AsString == FirstCompleted || (condition.AsString == FirstException && ended.TakeException() is not null));
        return PyTuple.Of(
            Python.Set([.. futures.Where(future => future.IsDone)]), Python.Set([.. futures.Where(future => !future.IsDone)]));
    }

    private static async Coroutine<Value> WaitFor(Value awaitable, Value timeout)
    {
        if (!timeout.IsNone && timeout <= 0)
        {
            return await TakeOrCancel(FutureFunctions.Ensure(awaitable));
        }

        var limit = TimeOutAfter(timeout);
        limit.Enter();
        PythonException failure;
        try
        {
            var result = await awaitable;
            limit.Exit(null);
            return result;
        }
        catch (PythonException error)
        {
            failure = error;
        }

        using (Python.Handle(failure))
        {
            limit.Exit(failure.Instance);
        }

        throw failure.Reraised();
    }

    private static async Coroutine<Value> TakeOrCancel(PyFuture future)
    {
        if (future.IsDone)
        {
            return future.GetResult();
        }

        var waiter = future.Loop.NewFuture();
        future.WhenDone("_release_waiter", _ => waiter.Wake());
        future.RequestCancel();
        await waiter;
        return future.IsCancelled
            ? throw Error.New(ExceptionTypes.TimeoutError).CausedBy(future.TakeCancellation())
            : future.GetResult();
    }
}

/// <summary>What <c>as_completed</c> gives: coroutines for a plain loop, and the futures themselves for an async one.</summary>
[BuiltinType("asyncio.tasks._AsCompletedIterator", TypeFlags.Final)]
internal sealed partial class CompletionIterator : PyIterator
{
    private static readonly Code NextCode = new(null, "_AsCompletedIterator._wait_for_one", 1) { Kind = CodeKind.Coroutine };

    /// <summary>The futures that have ended, and then a None for each that ran out of time.</summary>
    private readonly AsyncQueue ended = (AsyncQueue)AsyncQueue.Class.Call().Object;
    private readonly HashSet<PyFuture> pending;
    private readonly Value timer;
    private int remaining;

    public CompletionIterator(Value[] awaitables, Value timeout)
        : base(Class)
    {
        var loop = LoopThread.AnyLoop;
        pending = [.. awaitables.Select(awaitable => FutureFunctions.Ensure(awaitable, loop))];
        remaining = pending.Count;
        foreach (var future in pending)
        {
            future.WhenDone("_AsCompletedIterator._handle_completion", Deliver);
        }

        timer = remaining == 0 || timeout.IsNone
            ? Value.None
            : loop.Later(timeout, "_AsCompletedIterator._handle_timeout", GiveUp);
    }

    public override Value Next()
    {
        if (remaining == 0)
        {
            return default;
        }

        remaining--;
        return Python.Started(NextCode, Take(givesResult: true));
    }

    private static void Initialize(MemberTable table) => table.AddCoroutine(
        "_AsCompletedIterator.__anext__", "self", given => given[0].As<CompletionIterator>(Class).NextFuture());

    [Method("__aiter__")]
    private CompletionIterator Iterate() => this;

    private async Coroutine<Value> NextFuture()
    {
        remaining = remaining > 0 ? remaining - 1 : throw Error.New(ExceptionTypes.StopAsyncIteration);
        return await Take(givesResult: false);
    }

    private async Coroutine<Value> Take(bool givesResult) =>
        (await ended.Get()).Reference is not PyFuture future ? throw Error.New(ExceptionTypes.TimeoutError)
        : givesResult ? future.GetResult()
        : future;

    private void Deliver(PyFuture future)
    {
        if (pending.Remove(future))
        {
            ended.PutNow(future);
            Waiting.CancelTimer(pending.Count == 0 ? timer : default);
        }
    }

    private void GiveUp()
    {
        for (var count = pending.Count; count > 0; count--)
        {
            ended.PutNow(Value.None);
        }

        pending.Clear();
    }
}
