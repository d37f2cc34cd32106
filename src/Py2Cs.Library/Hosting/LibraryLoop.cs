using CancellationToken = System.Threading.CancellationToken;

namespace Py2Cs.Library;

/// <summary>Runs a library's coroutines, all on one asyncio loop, which has a thread of its own from first use.</summary>
internal sealed class LibraryLoop(PythonLibrary library)
{
    private static readonly Code Waiting = new(null, "Task", 1, "") { Kind = CodeKind.Coroutine };

    private EventLoop? loop;

    /// <summary>Awaits something on the loop. The caller holds the interpreter's lock.</summary>
    /// <param name="begin">Gives the awaitable, on the loop's thread.</param>
    /// <param name="read">Converts its result.</param>
    /// <param name="context">The <c>contextvars</c> context to run in; if missing, a copy of the caller's.</param>
    /// <param name="cancellation">Cancels the asyncio task.</param>
    public Task<T> Start<T>(Func<Value> begin, Func<Value, T> read, Value context, CancellationToken cancellation)
    {
        var promise = new TaskCompletionSource<T>(TaskCreationOptions.RunContinuationsAsynchronously);
        var running = loop ?? StartLoop();
        context = CallbackContexts.OrCopy(context);
        running.SoonFromThread("Task", () => Guard(promise, () =>
        {
            var task = running.Spawn(FutureFunctions.ToCoroutine(begin()), new Arguments([context], ["context"]));
            var registration =
                cancellation.Register(() => library.Run(() => running.SoonFromThread("Task.cancel", () => task.RequestCancel())));
            task.WhenDone("Task", _ => Guard(promise, () =>
            {
                // Dispose would wait for a callback that is itself waiting for the lock.
                registration.Unregister();
                if (task.IsCancelled)
                {
                    promise.SetCanceled(cancellation);
                }
                else
                {
                    promise.SetResult(read(task.GetResult()));
                }
            }));
        }));
        return promise.Task;
    }

    /// <summary>A coroutine that ends as a task does.</summary>
    public Value Await(Task task, Func<Value> result) => Python.Started(Waiting, Follow(task, result));

    private async Coroutine<Value> Follow(Task task, Func<Value> result)
    {
        var future = LoopThread.RunningLoop.NewFuture();
        _ = task.ContinueWith(_ => library.Run(future.WakeFromThread), TaskScheduler.Default);
        await future;
        return task.IsCanceled ? throw Error.New(AsyncErrors.Cancelled) : Failures.Guard(library, () =>
        {
            task.GetAwaiter().GetResult();
            return result();
        });
    }

    private void Guard<T>(TaskCompletionSource<T> promise, Action step)
    {
        try
        {
            library.Run(step);
        }
        catch (Exception failure)
        {
            promise.TrySetException(failure);
        }
    }

    private EventLoop StartLoop()
    {
        Interpreter.Current.Import("asyncio");
        if (loop is null)
        {
            var started = loop = new EventLoop(SelectorLoopType.Class);
            Threads.Current.Start(PyThread.Adopt("EventLoop", isDaemon: true), () => Serve(started));
        }

        return loop;
    }

    private static void Serve(EventLoop running)
    {
        LoopThread.Choose(running);
        while (!running.IsClosed)
        {
            try
            {
                ((Value)running).Invoke("run_forever");
            }
            catch (PythonException error) when (error.Instance.StopsLoop())
            {
                // The task that raised SystemExit has it as its outcome. The others must still finish.
            }
        }
    }
}
