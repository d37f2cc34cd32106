namespace Py2Cs.Library;

/// <summary>Passes work and results between a loop and other threads.</summary>
[BuiltinModule("asyncio")]
internal static partial class ThreadFutures
{
    public static Value Concurrent(string name) => Attributes.Get(Interpreter.Current.Import("concurrent.futures"), name);

    [Function("wrap_future", "future, *, loop")]
    public static PyFuture Wrap(Value source, Value loop = default)
    {
        if (source.Reference is PyFuture already)
        {
            return already;
        }

        if (!TypeChecks.IsInstance(source, Concurrent("Future")))
        {
            throw Error.New(
                ExceptionTypes.AssertionError, $"concurrent.futures.Future is expected, got {Representation.Repr(source)}");
        }

        var future = (LoopThread.ToOptionalLoop(loop) ?? LoopThread.AnyLoop).NewFuture();
        future.WhenDone("_call_check_cancel", _ =>
        {
            if (future.IsCancelled)
            {
                source.Invoke("cancel");
            }
        });
        source.Invoke("add_done_callback", new LoopCallback("_call_set_state", _ =>
        {
            if (!future.Loop.IsClosed)
            {
                future.Loop.SoonFromThread("_set_state", () => CopyIn(source, future));
            }
        }));
        return future;
    }

    private static void Initialize(MemberTable table) => table.AddCoroutine(
        "to_thread", "func, /, *args, **kwargs", given => ToThread(given[0], (PyTuple)given[1].Object, (PyDict)given[2].Object));

    private static async Coroutine<Value> ToThread(Value function, PyTuple positional, PyDict keywords)
    {
        var (loop, context) = ((Value)LoopThread.RunningLoop, CallbackContexts.OrCopy(default));
        var call = LibraryFunction.Create(
            "to_thread", "", _ => CallbackContexts.Run(context, function, Arguments.From(positional.Items, keywords)));
        return await loop.Invoke("run_in_executor", Value.None, call);
    }

    [Function("run_coroutine_threadsafe", "coro, loop")]
    private static Value Submit(Value coroutine, Value target)
    {
        var loop = FutureFunctions.IsCoroutine(coroutine)
            ? LoopThread.ToLoop(target)
            : throw Error.TypeError("A coroutine object is required");
        var promise = Concurrent("Future").Call();
        loop.SoonFromThread("run_coroutine_threadsafe", () =>
        {
            try
            {
                Follow(loop.Spawn(coroutine), promise);
            }
            catch (PythonException error) when (!error.Instance.StopsLoop())
            {
                Fulfil(promise, default, error.Instance);
                throw;
            }
        });
        return promise;
    }

    private static void Follow(PyFuture task, Value promise)
    {
        promise.Invoke("add_done_callback", new LoopCallback("_call_check_cancel", _ =>
        {
            if (promise.Invoke("cancelled").IsTrue && !task.Loop.IsClosed)
            {
                task.Loop.SoonFromThread("Task.cancel", () => task.RequestCancel());
            }
        }));
        task.WhenDone("_call_set_state", _ =>
        {
            if (task.IsCancelled)
            {
                promise.Invoke("cancel");
                promise.Invoke("set_running_or_notify_cancel");
            }
            else
            {
                Fulfil(promise, task.Outcome, task.TakeException());
            }
        });
    }

    private static void Fulfil(Value promise, Value result, PyException? failure)
    {
        if (promise.Invoke("set_running_or_notify_cancel"))
        {
            promise.Invoke(failure is null ? "set_result" : "set_exception", failure ?? result);
        }
    }

    private static void CopyIn(Value source, PyFuture future)
    {
        if (source.Invoke("cancelled"))
        {
            future.RequestCancel();
        }
        else if (source.Invoke("exception").Reference is PyException failure)
        {
            var twin = Concurrent("CancelledError").Is(failure.Type) ? AsyncErrors.Cancelled
                : Concurrent("InvalidStateError").Is(failure.Type) ? AsyncErrors.InvalidState
                : null;
            future.Settle(
                default, twin is null ? failure : new PyException(twin, failure.Args) { Traceback = failure.Traceback });
        }
        else
        {
            future.Settle(source.Invoke("result"), null);
        }
    }
}
