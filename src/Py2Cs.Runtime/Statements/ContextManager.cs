namespace Py2Cs.Runtime;

/// <summary>One item of a <c>with</c> or <c>async with</c> statement, from entering it to leaving it.</summary>
public sealed class ContextManager
{
    private static readonly Slot AsyncEnter = new("__aenter__");
    private static readonly Slot AsyncExit = new("__aexit__");

    private readonly Value exit;
    private PythonException? held;

    internal ContextManager(Value manager, bool isAsync)
    {
        exit = Find(manager, isAsync ? AsyncExit : Slot.Exit, isAsync).Bind(manager);
        Entered = Find(manager, isAsync ? AsyncEnter : Slot.Enter, isAsync).Call(manager);
    }

    /// <summary>What <c>__enter__</c> returned.</summary>
    public Value Entered { get; }

    /// <summary>Keeps an exception from the body until the <c>catch</c> block has been left.</summary>
    public void Hold(PythonException error) => held = error;

    /// <summary>Calls <c>__exit__</c>, and throws the held exception on unless that suppresses it.</summary>
    public void Exit()
    {
        using var handling = new Handling(held);
        Finish(CallExit());
    }

    public Suspension EnterAsync() => Awaiting(Entered, AsyncEnter);

    /// <summary>Calls <c>__aexit__</c>. Its awaited result goes to <see cref="Finish"/>.</summary>
    public Suspension ExitAsync() => held is null ? Awaiting(CallExit(), AsyncExit) : ExitWhileHandling().GetAwaiter();

    public void Finish(Value exitResult)
    {
        if (held is not null && !exitResult)
        {
            held.Rethrow();
        }
    }

    private static TypeMember Find(Value manager, Slot slot, bool isAsync)
    {
        if (manager.Type.Find(slot) is { } method)
        {
            return method;
        }

        var hasOtherKind = manager.Type.Find(isAsync ? Slot.Enter : AsyncEnter) is not null
            && manager.Type.Find(isAsync ? Slot.Exit : AsyncExit) is not null;
        var hint = hasOtherKind
            ? $" but it supports the {Protocol(!isAsync)}. Did you mean to use '{(isAsync ? "" : "async ")}with'?"
            : "";
        throw Error.TypeError(
            $"'{manager.Type.DisplayName}' object does not support the {Protocol(isAsync)} (missed {slot.Name} method){hint}");

        static string Protocol(bool isAsync) => (isAsync ? "asynchronous " : "") + "context manager protocol";
    }

    private static Suspension Awaiting(Value result, Slot source) =>
        Delegation.FindAwaitable(result) is { IsMissing: false } iterator
        ? new Suspension(iterator, isDelegation: true)
        : throw Error.TypeError(
            $"'async with' received an object from {source.Name} that does not implement __await__: {result.TypeName}");

    private Value CallExit() => held?.Instance is { } exception
        ? exit.Call(exception.Type, exception, exception.Traceback ?? Value.None)
        : exit.Call(Value.None, Value.None, Value.None);

    private async Coroutine<Value> ExitWhileHandling()
    {
        using var handling = new Handling(held);
        return (await Awaiting(CallExit(), AsyncExit)).IsTrue;
    }
}
