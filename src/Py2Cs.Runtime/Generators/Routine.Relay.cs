using System.Runtime.CompilerServices;

namespace Py2Cs.Runtime;

// The quick way through routines that wait on each other, as a recursive generator's do.
internal abstract unsafe partial class Routine
{
    /// <summary>Whether it can be stepped, and has no frame and no exception to restore.</summary>
    private bool CanRelay
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => State <= RoutineState.Suspended && madeFrame is null && handled is null;
    }

    /// <summary>The generator or the coroutine that it is waiting on, if any.</summary>
    private Routine? PlainDelegate
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => !Delegate.IsMissing && Delegate.Object.Shape is var shape
            && (shape == GeneratorType.ExactShape || shape == CoroutineType.ExactShape)
                ? Unsafe.As<Routine>(Delegate.Reference)
                : null;
    }

    /// <summary>Steps a chain of <c>yield from</c> or <c>await</c> with one call for each link. It never throws.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private Value Relay(ThreadState thread)
    {
        Unsafe.SkipInit(out Activation activation);
        var scope = lines;
        var callers = Enter(ref activation, thread, scope);
        if (PlainDelegate is not { CanRelay: true } inner || !thread.HasRoomFor(ref activation))
        {
            RunWithInput(thread, Value.None, null, null);
        }
        else if (inner.Relay(thread) is not { IsMissing: false } item)
        {
            GoOnAfter(inner, thread);
        }
        else if (activation.MadeFrame is null)
        {
            State = RoutineState.Suspended;
            activation.LeaveQuickly(thread, scope);
            return item;
        }
        else
        {
            yielded = item;
        }

        Leave(ref activation, thread, callers);
        return yielded;
    }

    /// <summary>Resumes the body with the outcome of a delegate that has just finished.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private void GoOnAfter(Routine inner, ThreadState thread)
    {
        Delegate = default;
        if (inner.failure is { } fault and not PythonException)
        {
            Fail(fault);
            inner.failure = null;
            return;
        }

        var thrown = inner.failure is null ? null : inner.TakeFailure().Instance;
        StepWith(thread, thrown is null ? inner.Result : Value.None, thrown);
        if (!Delegate.IsMissing)
        {
            RunWithInput(thread, Value.None, null, null);
        }
    }
}
