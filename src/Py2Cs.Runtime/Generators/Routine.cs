using System.Runtime.CompilerServices;
using System.Runtime.ExceptionServices;

namespace Py2Cs.Runtime;

internal enum RoutineState : byte { Created, Suspended, Running, Finished }

/// <summary>A generator, a coroutine or an asynchronous generator: a function that can be suspended.</summary>
internal abstract unsafe class Routine(PyType type) : Resumable(type)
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
    public sealed override Value Next() => Advance(null);

    /// <summary>As <see cref="Next"/>, for the first item that a sink does not take.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public Value Pour(Sink sink) => Advance(sink);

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

    /// <summary>Most steps are of a routine that has nothing to set up or put away. Any other goes to <see cref="Resume"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Value Advance(Sink? sink)
    {
        Unsafe.SkipInit(out Activation activation);
        var (thread, scope) = (lines.Lock.Holder, lines);
        if (State > RoutineState.Suspended || isEncumbered || thread is null || !thread.HasRoomFor(ref activation))
        {
            return NextInGeneral();
        }

        var callers = Enter(ref activation, thread, scope);
        do
        {
            if (sink is null)
            {
                Step();
            }
            else
            {
                StepInto(sink);
            }

            if (State != RoutineState.Running || isEncumbered || thread.Handled != callers || activation.MadeFrame is not null)
            {
                return EndUnusualStep(ref activation, thread, callers);
            }
        }
        while (sink?.TryTake(yielded) == true);

        (Line, State) = (scope.Line, RoutineState.Suspended);
        activation.LeaveQuickly(thread, scope);
        return yielded;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private Value NextInGeneral() =>
        State == RoutineState.Suspended && Delegate.Reference is ListIterator items && items.Next() is { IsMissing: false } item
            ? item
            : Resume(Value.None, null);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private Value EndUnusualStep(ref Activation activation, ThreadState thread, PythonException? callers)
    {
        if (!Delegate.IsMissing)
        {
            RunWithInput(thread, Value.None, null, null);
        }

        Leave(ref activation, thread, callers);
        return failure is null ? yielded : throw TakeFailure();
    }

    private Value Run(Value sent, PyException? thrown)
    {
        Unsafe.SkipInit(out Activation activation);
        var thread = lines.Lock.Holder is { } holder && holder.HasRoomFor(ref activation) ? holder : ThreadState.CheckedCurrent();
        var callers = Enter(ref activation, thread, lines);
        activation.MadeFrame = madeFrame;
        var context = thrown is null ? null : handled?.Inner.Instance;
        RestoreHandled(thread);
        RunWithInput(thread, sent, thrown, context);
        Leave(ref activation, thread, callers);
        return yielded;
    }

    /// <summary>Gives the exception that the caller is handling.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private PythonException? Enter(ref Activation activation, ThreadState thread, ModuleScope scope)
    {
        activation.EnterQuickly(entered, thread, scope);
        running = Unsafe.AsPointer(ref activation);
        (scope.Line, State) = (Line, RoutineState.Running);
        return thread.Handled;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Leave(ref Activation activation, ThreadState thread, PythonException? callers)
    {
        if (thread.Handled != callers)
        {
            SetAsideHandled(thread, callers);
        }

        Line = lines.Line;
        if (State == RoutineState.Running && activation.MadeFrame is null)
        {
            State = RoutineState.Suspended;
        }
        else
        {
            Settle(ref activation);
        }

        isEncumbered = handled is not null || madeFrame is not null || !Delegate.IsMissing;
        activation.LeaveQuickly(thread, lines);
    }

    /// <summary>Ends a step that finished the routine, or that has a frame to keep up to date.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Settle(ref Activation activation)
    {
        if (activation.MadeFrame is { } frame)
        {
            (madeFrame, frame.Line) = (frame, Line);
        }

        if (State == RoutineState.Running)
        {
            State = RoutineState.Suspended;
            return;
        }

        activation.NoteFault(failure);
        Finish();
    }

    /// <summary>What is thrown in gets <paramref name="context"/> only once it, or what a delegate made of it, is here.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private void RunWithInput(ThreadState thread, Value sent, PyException? thrown, PyException? context)
    {
        do
        {
            var given = thrown?.Traceback;
            if (!Delegate.IsMissing && StepDelegate(ref sent, ref thrown))
            {
                return;
            }

            // What a delegate raised has passed through this frame already.
            if (thrown is not null && thrown.Traceback == given)
            {
                Activation.Record(thread, thrown);
            }

            thrown?.ChainTo(context);
            thread.GiveInput(sent, thrown);
            Step();
            thread.TakeInput();
            (sent, thrown, context) = (Value.None, null, null);
        }
        while (!Delegate.IsMissing);
    }

    /// <summary>Says whether the delegate yielded. If not it is done, and the arguments become its outcome.</summary>
    private bool StepDelegate(ref Value sent, ref PyException? thrown)
    {
        try
        {
            yielded = Delegation.Step(Delegate, ref sent, ref thrown, closesOnExit: Type != AsyncGeneratorType.Class);
            if (!yielded.IsMissing)
            {
                return true;
            }
        }
        catch (PythonException error)
        {
            thrown = error.Instance;
        }
        catch (Exception fault)
        {
            Fail(fault);
            Delegate = default;
            return true;
        }

        Delegate = default;
        return false;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void RestoreHandled(ThreadState thread)
    {
        if (handled is var (inner, outer))
        {
            (outer.Outer, thread.Handled, handled) = (thread.Handled, inner, null);
        }
    }

    private void SetAsideHandled(ThreadState thread, PythonException? callers)
    {
        var outer = thread.Handled!;
        while (outer.Outer != callers)
        {
            outer = outer.Outer!;
        }

        (handled, thread.Handled) = ((thread.Handled!, outer), callers);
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
