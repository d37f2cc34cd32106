using System.Runtime.CompilerServices;

namespace Py2Cs.Runtime;

// One step of a routine: entering its frame, passing it input, and putting away what it needs for the next.
internal abstract unsafe partial class Routine
{
    /// <summary>Most steps have nothing to set up or put away. Any other goes to <see cref="Resume"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Value Advance(Sink? sink, ModuleScope? carrier)
    {
        Unsafe.SkipInit(out Activation activation);
        var (thread, scope) = (lines.Lock.Holder, lines);
        if (State > RoutineState.Suspended || isEncumbered || thread is null || !thread.HasRoomFor(ref activation))
        {
            return NextInGeneral(carrier);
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
                return EndUnusualStep(ref activation, thread, callers, carrier);
            }
        }
        while (sink?.TryTake(yielded) == true);

        (Line, State) = (scope.Line, RoutineState.Suspended);
        activation.LeaveQuickly(thread, scope);
        return yielded;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private Value NextInGeneral(ModuleScope? carrier)
    {
        if (State == RoutineState.Suspended && Delegate.Reference is ListIterator list
            && list.Next() is { IsMissing: false } next)
        {
            return next;
        }

        Unsafe.SkipInit(out Activation activation);
        if (!CanRelay || lines.Lock.Holder is not { } thread || !thread.HasRoomFor(ref activation))
        {
            return TryResume(Value.None, null, out var error) is var resumed && error is null ? resumed : PassOn(error, carrier);
        }

        var item = Relay(thread);
        return failure is null ? item : PassOn(TakeFailure(), carrier);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Value PassOn(PythonException error, ModuleScope? carrier)
    {
        (carrier ?? throw error).Carry(error);
        return default;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void StepWith(ThreadState thread, Value sent, PyException? thrown)
    {
        thread.GiveInput(sent, thrown);
        Step();
        thread.TakeInput();
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private Value EndUnusualStep(ref Activation activation, ThreadState thread, PythonException? callers, ModuleScope? carrier)
    {
        if (!Delegate.IsMissing)
        {
            RunWithInput(thread, Value.None, null, null);
        }

        Leave(ref activation, thread, callers);
        return failure is null ? yielded : PassOn(TakeFailure(), carrier);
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
            StepWith(thread, sent, thrown);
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
}
