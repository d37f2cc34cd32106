namespace Py2Cs.Library;

/// <summary>The functions that make, find and recognise tasks.</summary>
[BuiltinModule("asyncio")]
internal static partial class FutureFunctions
{
    private static readonly Code Wrapper = new(null, "_wrap_awaitable", 1) { Kind = CodeKind.Coroutine };

    [Function("iscoroutine", "obj")]
    public static bool IsCoroutine(Value value) => value.Type == CoroutineType.Class
        || TypeChecks.IsInstance(value, Attributes.Get(Interpreter.Current.Import("collections.abc"), "Coroutine"));

    [Function("isfuture", "obj")]
    public static bool IsFuture(Value value) => value.Reference is PyFuture
        || (value.Type.Find("_asyncio_future_blocking") is not null && !Attributes.Get(value, "_asyncio_future_blocking").IsNone);

    public static PythonException ForeignFuture() => Error.Unsupported("futures that do not derive from asyncio.Future");

    public static PyFuture Ensure(Value awaitable, EventLoop? loop = null)
    {
        if (awaitable.Reference is PyFuture future)
        {
            return loop is null || loop == future.Loop
                ? future
                : throw Error.ValueError("The future belongs to a different loop than the one specified as the loop argument");
        }

        var coroutine = awaitable.Type != CoroutineType.Class && IsFuture(awaitable)
            ? throw ForeignFuture()
            : ToCoroutine(awaitable);
        return (loop ?? LoopThread.AnyLoop).Spawn(coroutine);
    }

    public static Value ToCoroutine(Value awaitable) => IsCoroutine(awaitable) ? awaitable
        : awaitable.Type.Find("__await__") is not null || awaitable.Reference is Routine { Code.IsAwaitableGenerator: true }
            ? Python.Started(Wrapper, Await(awaitable))
        : throw Error.TypeError("An asyncio.Future, a coroutine or an awaitable is required");

    private static async Coroutine<Value> Await(Value awaitable) => await awaitable;

    private static void Initialize(MemberTable table) => table["eager_task_factory"] = CreateEagerFactory(PyTask.Class);

    [Function("ensure_future", "coro_or_future, *, loop")]
    private static PyFuture EnsureFuture(Value awaitable, Value loop = default) =>
        Ensure(awaitable, LoopThread.ToOptionalLoop(loop));

    [Function("create_task")]
    private static PyFuture CreateTask(Arguments given)
    {
        if (given.Positional.Length == 1)
        {
            return LoopThread.RunningLoop.Spawn(given.Values[0], given.Skip(1));
        }

        var options = given.KeywordDictionary();
        return !given.Positional.IsEmpty
            ? throw Error.TypeError($"create_task() takes 1 positional argument but {given.Positional.Length} were given")
            : options.Remove("coro") is { IsMissing: false } coroutine
                ? LoopThread.RunningLoop.Spawn(coroutine, Arguments.From([], options))
            : throw Error.TypeError("create_task() missing 1 required positional argument: 'coro'");
    }

    [Function("create_eager_task_factory", "custom_task_constructor")]
    private static Value CreateEagerFactory(Value constructor) => LibraryFunction.Create(
        "create_eager_task_factory.<locals>.factory", "loop, coro, **kwargs", given =>
        {
            var options = (PyDict)given[2].Object;
            options["loop"] = given[0];
            options.SetDefault("eager_start", true);
            return constructor.Call(Arguments.From([given[1]], options));
        });

    [Function("current_task", "loop")]
    private static PyTask? CurrentTask(Value loop = default) =>
        (LoopThread.ToOptionalLoop(loop) ?? LoopThread.RunningLoop).CurrentTask;

    [Function("all_tasks", "loop")]
    private static Value AllTasks(Value loop = default) =>
        Python.Set([.. (LoopThread.ToOptionalLoop(loop) ?? LoopThread.RunningLoop).Tasks]);

    [Function("iscoroutinefunction", "func")]
    private static bool IsCoroutineFunction(Value function)
    {
        var marker = ValueAccess.Imported("asyncio.coroutines", "_is_coroutine");
        return ValueAccess.Imported("inspect", "iscoroutinefunction").Call(function).IsTrue
            || Attributes.Find(function, "_is_coroutine").Is(marker);
    }

    [Function("shield", "arg")]
    private static PyFuture Shield(Value awaitable)
    {
        var inner = Ensure(awaitable);
        if (inner.IsDone)
        {
            return inner;
        }

        var outer = inner.Loop.NewFuture();
        var relay = new LoopCallback("shield.<locals>._inner_done_callback", _ =>
        {
            if (inner.IsCancelled)
            {
                outer.Cancel();
            }
            else if (!outer.IsDone)
            {
                outer.Settle(inner.Outcome, inner.TakeException());
            }
        });
        inner.AddCallback(relay);
        outer.WhenDone("shield.<locals>._outer_done_callback", _ =>
        {
            if (!inner.IsDone)
            {
                inner.RemoveCallback(relay);
                inner.RemoveCallback(ShieldReport.Callback);
                inner.AddCallback(ShieldReport.Callback);
            }
        });
        return outer;
    }

    /// <summary>Reports the failure of a shielded future that nobody waits for any more.</summary>
    private static class ShieldReport
    {
        public static readonly LoopCallback Callback = new("_log_on_exception", ended =>
        {
            if (ended.Reference is PyFuture future && future.TakeException() is { } failure)
            {
                future.Loop.Report($"{failure.Type.Name} exception in shielded future", failure, "future", future);
            }
        });
    }
}
