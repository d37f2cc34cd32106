namespace Py2Cs.Runtime;

/// <summary>One item of a <c>with</c> or <c>async with</c> statement, from entering it to leaving it.</summary>
public sealed class ContextManager : IDisposable
{
    private static readonly Slot AsyncEnter = new("__aenter__");
    private static readonly Slot AsyncExit = new("__aexit__");

    private readonly Value exit;

    /// <summary>Missing where <see cref="exit"/> is bound already.</summary>
    private readonly Value self;

    private readonly ModuleScope scope;
    private readonly int line;
    private PythonException? held;
    private bool hasExited;

    /// <summary>The coroutine goes on handling the held exception for as long as it waits for <c>__aexit__</c>.</summary>
    private Handling whileExiting;

    internal ContextManager(Value manager, bool isAsync)
    {
        scope = Activation.InnermostScope(ThreadState.Current);
        line = scope.Line;
        var method = Find(manager, isAsync ? AsyncExit : Slot.Exit, isAsync);
        (exit, self) = method.Function is PyFunction ? (method.Value, manager) : (method.Bind(manager), default);
        Entered = Find(manager, isAsync ? AsyncEnter : Slot.Enter, isAsync).Call(manager);
    }

    /// <summary>What <c>__enter__</c> returned, or what awaiting <c>__aenter__</c> did.</summary>
    public Value Entered { get; private set; }

    /// <summary>Keeps an exception from the body until the <c>catch</c> block has been left.</summary>
    public void Hold(PythonException error) => held = error;

    /// <summary>
    /// Calls <c>__exit__</c> for the held exception, if any. Says whether that goes on, in which case the module carries it.
    /// </summary>
    public bool LetsThrough()
    {
        if (held is null)
        {
            return false;
        }

        (hasExited, scope.Line) = (true, line);
        using var handling = new Handling(held);
        if (CallExit())
        {
            return false;
        }

        scope.Carry(held.Reraised());
        return true;
    }

    /// <summary>Calls <c>__exit__</c>, and throws the held exception on unless that suppresses it.</summary>
    public void Dispose()
    {
        if (!hasExited)
        {
            scope.Line = line;
            using var handling = new Handling(held);
            Finish(CallExit());
        }
    }

    /// <summary>As <see cref="Dispose"/>, with <c>__aexit__</c>.</summary>
    public Transition DisposeAsync()
    {
        scope.Line = line;
        var handling = new Handling(held);
        try
        {
            var exiting = new Transition(this, Awaiting(CallExit(), AsyncExit), isExit: true);
            (whileExiting, handling) = (handling, default);
            return exiting;
        }
        finally
        {
            handling.Dispose();
        }
    }

    internal Transition EnterAsync() => new(this, Awaiting(Entered, AsyncEnter), isExit: false);

    private void Finish(Value exitResult)
    {
        if (held is not null && !exitResult)
        {
            held.Rethrow();
        }
    }

    private static TypeMember Find(Value manager, Slot slot, bool isAsync) =>
        manager.Type.Find(slot) ?? throw Unsupported(manager, slot, isAsync);

    private static PythonException Unsupported(Value manager, Slot slot, bool isAsync)
    {
        var hasOtherKind = manager.Type.Find(isAsync ? Slot.Enter : AsyncEnter) is not null
            && manager.Type.Find(isAsync ? Slot.Exit : AsyncExit) is not null;
        var hint = hasOtherKind
            ? $" but it supports the {Protocol(!isAsync)}. Did you mean to use '{(isAsync ? "" : "async ")}with'?"
            : "";
        return Error.TypeError(
            $"'{manager.Type.DisplayName}' object does not support the {Protocol(isAsync)} (missed {slot.Name} method){hint}");

        static string Protocol(bool isAsync) => (isAsync ? "asynchronous " : "") + "context manager protocol";
    }

    private static Suspension Awaiting(Value result, Slot source) =>
        Delegation.FindAwaitable(result) is { IsMissing: false } iterator
        ? new Suspension(iterator, isDelegation: true)
        : throw Error.TypeError(
            $"'async with' received an object from {source.Name} that does not implement __await__: {result.TypeName}");

    private Value CallExit() => held?.Instance is { } exception
        ? CallExit(exception.Type, exception, exception.Traceback ?? Value.None)
        : CallExit(Value.None, Value.None, Value.None);

    private Value CallExit(Value kind, Value exception, Value traceback) =>
        self.IsMissing ? exit.Call(kind, exception, traceback) : exit.Call(self, kind, exception, traceback);

    /// <summary>The wait for <c>__aenter__</c> or <c>__aexit__</c>.</summary>
    public readonly struct Transition : ISuspension
    {
        private readonly ContextManager manager;
        private readonly bool isExit;

        internal Transition(ContextManager manager, Suspension suspension, bool isExit)
        {
            (this.manager, Suspension, this.isExit) = (manager, suspension, isExit);
        }

        public bool IsCompleted => false;

        public Suspension Suspension { get; }

        public Transition GetAwaiter() => this;

        public ContextManager GetResult()
        {
            if (isExit)
            {
                using var handling = manager.whileExiting;
                manager.Finish(Suspension.GetResult());
            }
            else
            {
                manager.Entered = Suspension.GetResult();
            }

            return manager;
        }
    }
}
