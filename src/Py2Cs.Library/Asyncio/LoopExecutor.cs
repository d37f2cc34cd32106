namespace Py2Cs.Library;

/// <summary>Runs a loop's blocking calls. Its default pool is its own, so that it needs no <c>concurrent.futures</c>.</summary>
internal sealed class LoopExecutor(EventLoop loop)
{
    private static readonly int MostWorkers = Math.Min(32, Environment.ProcessorCount + 4);

    private readonly Queue<(PyFuture Future, Value Function, Value[] Arguments)> jobs = [];
    private readonly WaitQueue idle = new();
    private Value chosen = Value.None;
    private int workerCount;
    private int busyCount;
    private bool isShutDown;
    private PyFuture? drained;

    public void Choose(Value executor) =>
        chosen = TypeChecks.IsInstance(executor, ThreadFutures.Concurrent("ThreadPoolExecutor"))
            ? executor
            : throw Error.TypeError("executor must be ThreadPoolExecutor instance");

    public PyFuture Run(Value executor, Value function, Value[] arguments)
    {
        loop.RequireOpen();
        executor = !executor.IsNone ? executor
            : isShutDown ? throw Error.RuntimeError("Executor shutdown has been called")
            : chosen;
        if (!executor.IsNone)
        {
            return ThreadFutures.Wrap(executor.Invoke("submit", [function, .. arguments]), loop);
        }

        var future = loop.NewFuture();
        jobs.Enqueue((future, function, arguments));
        idle.Wake(1);
        if (busyCount + jobs.Count > workerCount && workerCount < MostWorkers)
        {
            if (workerCount == 0)
            {
                Threads.Current.BeforeWaiting.Push(Dismiss);
            }

            Threads.Current.Start(PyThread.Adopt($"asyncio_{workerCount++}", isDaemon: false), Work);
        }

        return future;
    }

    /// <summary>Lets the threads end, without waiting for them.</summary>
    public void Abandon()
    {
        Dismiss();
        if (!chosen.IsNone)
        {
            chosen.Invoke("shutdown", false);
        }
    }

    public async Coroutine<Value> ShutDown(Value timeout)
    {
        if (!chosen.IsNone && !isShutDown)
        {
            workerCount++;
            Threads.Current.Start(PyThread.Adopt("asyncio_shutdown", isDaemon: false), () =>
            {
                chosen.Invoke("shutdown", true);
                Retire();
            });
        }

        Dismiss();
        if (workerCount > 0)
        {
            await Waiting.WaitWithin([drained ??= loop.NewFuture()], timeout, _ => true);
        }

        return Value.None;
    }

    private void Dismiss()
    {
        isShutDown = true;
        idle.Wake();
    }

    private void Work()
    {
        while (idle.WaitUntil(() => jobs.Count > 0 || isShutDown, double.PositiveInfinity) && jobs.TryDequeue(out var job))
        {
            if (!job.Future.IsCancelled)
            {
                busyCount++;
                Perform(job.Future, job.Function, job.Arguments);
                busyCount--;
            }
        }

        Retire();
    }

    private void Perform(PyFuture future, Value function, Value[] arguments)
    {
        var (result, failure) = (Value.None, default(PyException));
        try
        {
            result = function.Call(arguments.AsSpan());
        }
        catch (PythonException error)
        {
            failure = error.Instance;
        }

        Deliver(() => future.Settle(result, failure));
    }

    private void Retire()
    {
        if (--workerCount == 0)
        {
            Deliver(() => drained?.Wake());
        }
    }

    private void Deliver(Action action)
    {
        if (!loop.IsClosed)
        {
            loop.SoonFromThread("_set_state", action);
        }
    }
}
