namespace Py2Cs.Runtime;

[BuiltinType("async_generator", TypeFlags.Final | TypeFlags.Generic | TypeFlags.WeakReferences)]
internal static partial class AsyncGeneratorType
{
    private static void Initialize(MemberTable table) => RoutineMembers.Define(table, "ag_", "await");

    [Method("__aiter__")]
    private static Value Iterate(Value self) => self;

    [Method("__anext__")]
    private static Value Next(Routine self) => Send(self, Value.None);

    [Method("asend")]
    private static AsyncGeneratorStep Send(Routine self, Value value) =>
        new AsyncGeneratorStep(Announced(self), "asend", value, null).Watched();

    [Method("athrow")]
    private static AsyncGeneratorStep Throw(Routine self, Value kind, Value value = default, Value traceback = default)
    {
        Resumable.DeprecateParts("athrow", value);
        return new AsyncGeneratorStep(Announced(self), "athrow", Value.None, () => Resumable.ToThrow(kind, value, traceback))
            .Watched();
    }

    [Method("aclose")]
    private static AsyncGeneratorStep Close(Routine self) =>
        new AsyncGeneratorStep(Announced(self), "aclose", Value.None, () => new(ExceptionTypes.GeneratorExit, PyTuple.Empty))
            .Watched();

    /// <summary>On its first use, shows a generator to the hook through which an event loop learns of it.</summary>
    private static Routine Announced(Routine generator)
    {
        if (generator.Provenance is null)
        {
            generator.Provenance = ThreadState.Current.AsyncGeneratorHooks.Finalizer.Object;
            if (ThreadState.Current.AsyncGeneratorHooks.FirstIteration is { IsNone: false } hook)
            {
                hook.Call(generator);
            }
        }

        return generator;
    }
}

[BuiltinType("async_generator_asend", TypeFlags.Final)]
internal static partial class AsyncSendType
{
    private static void Initialize(MemberTable table) => AsyncGeneratorStep.DefineAwaitable(table);
}

[BuiltinType("async_generator_athrow", TypeFlags.Final)]
internal static partial class AsyncThrowType
{
    private static void Initialize(MemberTable table) => AsyncGeneratorStep.DefineAwaitable(table);
}

/// <summary>The awaitable that runs an asynchronous generator to its next <c>yield</c>.</summary>
internal sealed class AsyncGeneratorStep(Routine generator, string method, Value firstSent, Func<PyException>? firstThrown)
    : Resumable(firstThrown is null ? AsyncSendType.Class : AsyncThrowType.Class)
{
    private readonly bool isClose = method == "aclose";
    private RoutineState state;
    private AbandonedRoutines.Watcher? watcher;

    /// <summary>What the generator yields is a result even if it is None.</summary>
    protected override bool HasResult => generator.State != RoutineState.Finished;

    public static void DefineAwaitable(MemberTable table)
    {
        DefineIterator(table);
        table["__await__"] = table["__iter__"];
    }

    public AsyncGeneratorStep Watched()
    {
        var thread = ThreadState.Current;
        watcher = thread.Interpreter.AbandonedRoutines.Watch(this, thread);
        return this;
    }

    public override void Abandon() => Unraisable.Run(
        "Exception ignored while finalizing async generator",
        this,
        () => Warn.Of(ExceptionTypes.RuntimeWarning, $"coroutine method '{method}' of '{generator.QualifiedName}' was never awaited"));

    public override Value Resume(Value sent, PyException? thrown)
    {
        watcher?.Dismiss();
        watcher = null;
        var isFirst = state == RoutineState.Created;
        if (state == RoutineState.Finished)
        {
            throw Error.RuntimeError(
                $"cannot reuse already awaited {(firstThrown is null ? "__anext__()/asend()" : "aclose()/athrow()")}");
        }

        state = RoutineState.Finished;
        Result = Value.None;
        if (isFirst && generator.IsBusy)
        {
            throw Error.RuntimeError($"{(firstThrown is null ? "anext" : method)}(): asynchronous generator is already running");
        }

        if (isFirst && thrown is null)
        {
            if (firstThrown is not null && generator.State == RoutineState.Finished)
            {
                return default;
            }

            sent = sent.IsNone ? firstSent
                : firstThrown is null ? sent
                : throw Error.RuntimeError("can't send non-None value to a just-started coroutine");
            thrown = firstThrown?.Invoke();
        }

        return Advance(sent, thrown);
    }

    public override Value Close()
    {
        try
        {
            return state == RoutineState.Finished
                || Resume(Value.None, new PyException(ExceptionTypes.GeneratorExit, PyTuple.Empty)).IsMissing
                ? Value.None
                : throw Error.RuntimeError("coroutine ignored GeneratorExit");
        }
        catch (PythonException error) when (IsEnd(error))
        {
            return Value.None;
        }
    }

    private static bool IsEnd(PythonException error) =>
        error.Is(ExceptionTypes.GeneratorExit) || error.Is(ExceptionTypes.StopAsyncIteration);

    private Value Advance(Value sent, PyException? thrown)
    {
        Value item;
        generator.IsBusy = true;
        try
        {
            item = generator.Resume(sent, thrown);
        }
        catch (PythonException error) when (isClose && IsEnd(error))
        {
            return default;
        }
        finally
        {
            generator.IsBusy = !generator.Delegate.IsMissing;
        }

        if (generator.IsBusy)
        {
            state = RoutineState.Suspended;
            return item;
        }

        Result = (item.IsMissing, isClose) switch
        {
            (true, true) => Value.None,
            (true, false) => throw Error.New(ExceptionTypes.StopAsyncIteration),
            (false, true) => throw Error.RuntimeError("async generator ignored GeneratorExit"),
            _ => item,
        };
        return default;
    }
}
