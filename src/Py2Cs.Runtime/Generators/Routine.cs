using System.Runtime.CompilerServices;
using System.Runtime.ExceptionServices;

namespace Py2Cs.Runtime;

internal enum RoutineState : byte { Created, Suspended, Running, Finished }

/// <summary>A generator, a coroutine or an asynchronous generator: a function that can be suspended.</summary>
internal abstract unsafe partial class Routine(PyType type) : Resumable(type)
{
    private static readonly Code RuntimeCode = new(null, "<runtime>", 0);

    /// <summary><see cref="Code"/>, or a stand-in for none.</summary>
    private Code entered = RuntimeCode;

    private PyFrame? madeFrame;

    private ModuleScope lines = ModuleScope.None;

    /// <summary>While it is running, its <see cref="Activation"/>.</summary>
    private void* running;

    private AbandonedRoutines.Watcher? watcher;
    private Value yielded;
    private Exception? failure;

    /// <summary>While suspended, the innermost and outermost of the exceptions that it is handling.</summary>
    private (PythonException Inner, PythonException Outer)? handled;

    /// <summary>Whether it has a frame, an exception that it is handling, or a delegate.</summary>
    private bool isEncumbered;

    public RoutineState State { get; private set; }

    /// <summary>What it is waiting on, in <c>yield from</c> or <c>await</c>; else missing.</summary>
    public Value Delegate { get; private set; }

    /// <summary>Null for a coroutine that is part of the runtime.</summary>
    public Code? Code { get; private set; }

    /// <summary>The line that it stopped on.</summary>
    public int Line { get; private set; }

    public string Name { get; set; } = "";

    public string QualifiedName { get; set; } = "";

    /// <summary>For an asynchronous generator, whether one of its awaitables is under way.</summary>
    public bool IsBusy { get; set; }

    /// <summary>
    /// For an asynchronous generator, the finalizer hook as of its first use; null before that. For a coroutine, its
    /// <c>cr_origin</c>, if that was tracked.
    /// </summary>
    public PyObject? Provenance { get; set; }

    /// <summary>Null once it has finished, and for a coroutine that is part of the runtime.</summary>
    public PyFrame? Frame
    {
        get
        {
            if (State == RoutineState.Finished || Code is null)
            {
                return null;
            }

            var frame = State == RoutineState.Running ? Activation.At(running).Frame : madeFrame ??= new PyFrame(entered);
            frame.Owner ??= new(this);
            (frame.Line, isEncumbered) = (Line, true);
            return frame;
        }
    }

    /// <summary>What messages call it.</summary>
    public string Noun => Type == AsyncGeneratorType.Class ? "async generator" : Type.Name;

    public Routine Describe(Code code, string name, string qualifiedName)
    {
        (Code, entered, Line, Name, QualifiedName) = (code, code, code.Line, name, qualifiedName);
        lines = code.Lines;
        if ((code.HasCleanup || code.Kind != CodeKind.Generator) && code.Scope is not null && watcher is null)
        {
            var thread = ThreadState.Current;
            watcher = thread.Interpreter.AbandonedRoutines.Watch(this, thread);
            Provenance = thread.OriginDepth > 0 && code.Kind == CodeKind.Coroutine ? CoroutineType.OriginIn(thread) : null;
        }

        return this;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    public sealed override Value Next() => Advance(null, null);

    /// <summary>As <see cref="Next"/>, for the first item that a sink does not take.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public Value Pour(Sink sink) => Advance(sink, null);

    /// <summary>The same, but a module carries the exception that ends the body.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public Value PourOrCarry(Sink? sink, ModuleScope carrier) => Advance(sink, carrier);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public sealed override Value Resume(Value sent, PyException? thrown) =>
        TryResume(sent, thrown, out var error) is var item && error is null ? item : throw error;

    /// <summary>As <see cref="Resume"/>, but gives the exception that ends the body instead of throwing it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Value TryResume(Value sent, PyException? thrown, out PythonException? error)
    {
        var item = State == RoutineState.Suspended || CanStart(sent, thrown) ? Run(sent, thrown) : default;
        error = failure is null ? null : TakeFailure();
        return item;
    }

    public override Value Close()
    {
        var isInert = State == RoutineState.Suspended && !isEncumbered && Code is { HasCleanup: false, Scope: not null };
        if (isInert || State is RoutineState.Created or RoutineState.Finished)
        {
            Finish();
            return Value.None;
        }

        if (State == RoutineState.Running)
        {
            throw Error.ValueError($"{Noun} already executing");
        }

        var exit = new PyException(ExceptionTypes.GeneratorExit, PyTuple.Empty);
        exit.ChainTo(ThreadState.Current.Handled?.Instance);
        if (!Run(Value.None, exit).IsMissing)
        {
            throw Error.RuntimeError($"{Noun} ignored GeneratorExit");
        }

        if (failure is PythonException error && error.Is(ExceptionTypes.GeneratorExit))
        {
            failure = null;
            return Value.None;
        }

        return failure is null ? Result : throw TakeFailure();
    }

    public override void Abandon()
    {
        if (Type == CoroutineType.Class && State == RoutineState.Created)
        {
            Close();
            Unraisable.Run("Exception ignored while finalizing coroutine", this, () => Warn.NeverAwaited(this));
        }
        else if (Type == AsyncGeneratorType.Class && Provenance is { } hook && hook != Value.None.Reference)
        {
            Unraisable.Run("Exception ignored while finalizing generator", this, () => hook.Call(this));
        }
        else if (State != RoutineState.Running)
        {
            Unraisable.Run("Exception ignored while closing generator", this, () => Close());
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Suspend(Suspension suspension)
    {
        if (suspension.IsDelegation)
        {
            (Delegate, isEncumbered) = (suspension.Operand, true);
        }
        else
        {
            Value.Store(ref yielded, suspension.Operand);
        }
    }

    public void Return(Value result)
    {
        if (lines.IsCarrying)
        {
            Fail(lines.Take());
            return;
        }

        (State, Result, yielded) = (RoutineState.Finished, result, default);
    }

    public void Fail(Exception exception) => (State, failure, yielded) = (RoutineState.Finished, exception, default);

    /// <summary>
    /// Runs the body until it calls <see cref="Suspend"/>, <see cref="Return"/> or <see cref="Fail"/>. Never throws.
    /// </summary>
    protected abstract void Step();

    /// <summary>As <see cref="Step"/>, but it may give items to the sink instead of suspending.</summary>
    protected virtual void StepInto(Sink sink) => Step();

    /// <summary>Lets go of the body's variables.</summary>
    protected abstract void Release();

    private void Finish()
    {
        watcher?.Dismiss();
        (State, watcher) = (RoutineState.Finished, null);
        Release();
    }

    private bool CanStart(Value sent, PyException? thrown)
    {
        switch (State)
        {
            case RoutineState.Running:
                throw Error.ValueError($"{Noun} already executing");
            case RoutineState.Finished when Type == CoroutineType.Class:
                throw Error.RuntimeError("cannot reuse already awaited coroutine");
            case var _ when thrown is not null:
                if (State == RoutineState.Created && Code?.Scope is not null)
                {
                    thrown.Traceback = new PyTraceback(thrown.Traceback, Frame!, Line);
                }

                Finish();
                throw new PythonException(thrown, isReraise: false);
            case RoutineState.Finished:
                Result = Value.None;
                return false;
            default:
                return sent.IsNone ? true : throw Error.TypeError($"can't send non-None value to a just-started {Noun}");
        }
    }

    private PythonException TakeFailure()
    {
        var exception = failure!;
        failure = null;
        if (exception is not PythonException)
        {
            ExceptionDispatchInfo.Throw(exception);
        }

        var error = (PythonException)exception;
        var stop = error.Is(ExceptionTypes.StopIteration) ? "StopIteration"
            : Type == AsyncGeneratorType.Class && error.Is(ExceptionTypes.StopAsyncIteration) ? "StopAsyncIteration"
            : null;
        return stop is null
            ? new PythonException(error.Instance, isReraise: false)
            : Error.RuntimeError($"{Noun} raised {stop}").CausedBy(error.Instance);
    }
}
