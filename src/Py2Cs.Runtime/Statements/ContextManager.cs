using System.Runtime.CompilerServices;

namespace Py2Cs.Runtime;

/// <summary>One item of a <c>with</c> statement, from entering it to leaving it.</summary>
/// <remarks>It lives in the variable of a <c>using</c> statement, which C# never copies, so that nothing is allocated.</remarks>
public struct ContextManager : IDisposable
{
    private readonly Value exit;

    /// <summary>Missing where <see cref="exit"/> is bound already.</summary>
    private readonly Value self;

    private readonly ModuleScope scope;
    private readonly int line;
    private PythonException? held;
    private bool hasExited;

    internal ContextManager(Value manager, bool isAsync)
    {
        scope = Activation.InnermostScope(ThreadState.Current);
        line = scope.Line;
        var method = Find(manager, isAsync ? Slot.AsyncExit : Slot.Exit, isAsync);
        (exit, self) = method.Function is PyFunction ? (method.Value, manager) : (method.Bind(manager), default);
        Entered = Find(manager, isAsync ? Slot.AsyncEnter : Slot.Enter, isAsync).Call(manager);
    }

    /// <summary>What <c>__enter__</c> returned.</summary>
    public Value Entered { get; }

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

        hasExited = true;
        using var handling = BeginExit();
        if (CallExit())
        {
            return false;
        }

        scope.Carry(held.Reraised());
        return true;
    }

    /// <summary>Calls <c>__exit__</c>, and throws the held exception on unless that suppresses it.</summary>
    public readonly void Dispose()
    {
        if (held is null)
        {
            scope.Line = line;
            CallExit(Value.None, Value.None, Value.None);
        }
        else if (!hasExited)
        {
            ExitWithHeld();
        }
    }

    /// <summary>Goes back to the statement's line, and makes the held exception the one that is being handled.</summary>
    internal readonly Handling BeginExit()
    {
        scope.Line = line;
        return new Handling(held);
    }

    /// <summary>Throws the held exception on, unless the result of the exit suppresses it.</summary>
    internal readonly void Finish(Value exitResult)
    {
        if (held is not null && !exitResult)
        {
            held.Rethrow();
        }
    }

    internal readonly Value CallExit() => held?.Instance is { } exception
        ? CallExit(exception.Type, exception, exception.Traceback ?? Value.None)
        : CallExit(Value.None, Value.None, Value.None);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TypeMember Find(Value manager, Slot slot, bool isAsync) =>
        manager.Type.Find(slot) ?? throw Unsupported(manager, slot, isAsync);

    private static PythonException Unsupported(Value manager, Slot slot, bool isAsync)
    {
        var hasOtherKind = manager.Type.Find(isAsync ? Slot.Enter : Slot.AsyncEnter) is not null
            && manager.Type.Find(isAsync ? Slot.Exit : Slot.AsyncExit) is not null;
        var hint = hasOtherKind
            ? $" but it supports the {Protocol(!isAsync)}. Did you mean to use '{(isAsync ? "" : "async ")}with'?"
            : "";
        return Error.TypeError(
            $"'{manager.Type.DisplayName}' object does not support the {Protocol(isAsync)} (missed {slot.Name} method){hint}");

        static string Protocol(bool isAsync) => (isAsync ? "asynchronous " : "") + "context manager protocol";
    }

    private readonly void ExitWithHeld()
    {
        using var handling = BeginExit();
        Finish(CallExit());
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly Value CallExit(Value kind, Value exception, Value traceback) =>
        self.IsMissing ? exit.Call(kind, exception, traceback) : exit.Call(self, kind, exception, traceback);
}
