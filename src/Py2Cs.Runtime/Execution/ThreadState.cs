using System.Runtime.CompilerServices;
using static Py2Cs.Runtime.FastPath;

namespace Py2Cs.Runtime;

/// <summary>What one thread of one interpreter is in the middle of.</summary>
internal sealed unsafe class ThreadState(Interpreter interpreter)
{
    /// <summary>The machine stack is checked once in this many bytes, which is a small part of what a check ensures.</summary>
    public const int StackCheckInterval = 16 << 10;

    private const long BaseStackAllowance = 16 << 20;
    private const long StackPerCall = 4 << 10;

    [ThreadStatic]
    private static ThreadState? current;

    /// <summary>How many threads, of any interpreter, have been interrupted and have not yet noticed.</summary>
    private static int interruptions;

    /// <summary>
    /// How many threads, of any interpreter, have input for a generator. It is quicker to read than thread-local storage.
    /// </summary>
    private static int inputs;

    /// <summary>The same for the first thread that had any. It is mostly the only one, and needs no atomic count.</summary>
    private static int firstInputs;

    private static int senders;

    private readonly Lock interruptLock = new();
    private long stackBase = StackPosition();

    /// <summary>How many Python functions are running.</summary>
    public int Depth;

    /// <summary>Adopted when the thread comes in from a host's code, and restored when it goes out.</summary>
    public PlainCulture Culture;

    /// <summary>The innermost <see cref="Activation"/>.</summary>
    public void* Innermost;

    /// <summary>The innermost exception being handled; the others follow through <see cref="PythonException.Outer"/>.</summary>
    public PythonException? Handled;

    /// <summary>The current context of <c>contextvars</c>, once there is one.</summary>
    public PyObject? Context;

    /// <summary>What the generator being resumed receives; missing if it has no input to take.</summary>
    private Value sent;

    private bool? isFirstSender;
    private HashSet<PyObject>? activeReprs;

    /// <summary>Up to this depth a call needs no check.</summary>
    private int checkedDepth;

    /// <summary>Nor does it down to this address.</summary>
    private long checkedPosition;

    /// <summary>Down to this address the runtime's own recursion needs no check.</summary>
    private long roomyPosition = long.MaxValue;

    private volatile bool isInterrupted;
    private Action? pendingSignal;

    public static ThreadState Current
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => current!;
        set => current = value;
    }

    /// <summary><see cref="Current"/>, for where a library's caller may have come with a bare value, and so have none.</summary>
    public static ThreadState Required => current ?? ThrowOutside();

    public static bool MayHaveInput
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => (Volatile.Read(ref inputs) | firstInputs) != 0;
    }

    public static bool IsAnyInterrupted => Volatile.Read(ref interruptions) != 0;

    public Interpreter Interpreter => interpreter;

    /// <summary>What the generator being resumed must raise.</summary>
    public PyException? Thrown { get; private set; }

    /// <summary>Where a .NET exception first passed through Python code.</summary>
    public PyTraceback? Fault { get; set; }

    /// <summary><c>sys.get_asyncgen_hooks()</c>.</summary>
    public (Value FirstIteration, Value Finalizer) AsyncGeneratorHooks { get; set; } = (Value.None, Value.None);

    /// <summary><c>sys.get_coroutine_origin_tracking_depth()</c>.</summary>
    public int OriginDepth { get; set; }

    public IRunLimits? Limits { get; set; }

    /// <summary>Breaks off the .NET code that the thread is in, where that cannot poll. Any thread may call it.</summary>
    public Action? BreakOff { get; set; }

    /// <summary>The current line of each module that it is in, once another thread has run in its absence.</summary>
    public List<(ModuleScope Scope, int Line)>? SavedLines { get; set; }

    /// <summary>Whether a call needs no check of the recursion limit or of interruptions.</summary>
    public bool HasLevel => Depth < checkedDepth;

    public bool IsInterrupted => isInterrupted;

    public bool HasPendingSignal => isInterrupted && pendingSignal is not null;

    public HashSet<PyObject> ActiveReprs => activeReprs ??= [];

    private long SpareLevels
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Math.Max(checkedDepth - Depth, 0);
    }

    /// <summary>Guards the runtime's own recursion over nested data.</summary>
    /// <remarks>It stops well short of the real limit, except in a handler, which runs on top of the frames that threw.</remarks>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void CheckStack(string activity = "")
    {
        var thread = Required;
        if (StackPosition() <= thread.roomyPosition || Supervision.IsInUse)
        {
            thread.CheckStackAfresh(activity);
        }
    }

    /// <summary>The current thread, once it is known to have room for one more level of calls.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static ThreadState CheckedCurrent()
    {
        var thread = Required;
        if (thread.Depth >= thread.checkedDepth || StackPosition() <= thread.checkedPosition)
        {
            thread.CheckDepth();
        }

        return thread;
    }

    /// <summary>Gives a loop the chance to be interrupted. It costs one read while no thread anywhere has been.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Poll()
    {
        while (Volatile.Read(ref interruptions) == 0)
        {
            if (Usual)
            {
                return;
            }
        }

        ServeCurrent();
    }

    /// <summary>As <see cref="Poll"/>, for inside a built-in, where no other thread may have a turn.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void HandleSignals()
    {
        if (Volatile.Read(ref interruptions) != 0 && current is { HasPendingSignal: true })
        {
            current.TakeInterrupt()?.Invoke();
        }
    }

    /// <summary>Whether a call needs no check of the recursion limit, the stack or interruptions.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool HasRoomFor(ref Activation activation) => HasLevel && (long)Unsafe.AsPointer(ref activation) > checkedPosition;

    /// <summary>The room of a call from the running function.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Room CalleeRoom() => new(SpareLevels, checkedPosition);

    /// <summary>The room of the running function, which counts its own level.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Room OwnRoom() => new(SpareLevels + 1, checkedPosition);

    /// <summary>From any thread, asks this one to let others run at its next call or loop, and to handle a signal.</summary>
    public void Interrupt(Action? signal)
    {
        lock (interruptLock)
        {
            Interlocked.Add(ref interruptions, isInterrupted ? 0 : 1);
            (isInterrupted, pendingSignal, checkedDepth) = (true, pendingSignal - signal + signal, 0);
        }
    }

    /// <summary>A thread that lets go of the lock has done what was asked, and must not keep every other loop polling.</summary>
    public void WithdrawRequestToYield()
    {
        if (isInterrupted && TakeInterrupt() is { } signal)
        {
            Interrupt(signal);
        }
    }

    /// <summary>Withdraws any interruption, and gives its signal. A thread calls this before it ends.</summary>
    public Action? TakeInterrupt()
    {
        lock (interruptLock)
        {
            Interlocked.Add(ref interruptions, isInterrupted ? -1 : 0);
            (var signal, isInterrupted, pendingSignal) = (pendingSignal, false, null);
            return signal;
        }
    }

    /// <summary>Leaves a value or an exception for the generator that is about to be resumed.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void GiveInput(Value value, PyException? exception)
    {
        if (exception is not null || !value.IsMissingOrNone)
        {
            CountInput(1);
            (sent, Thrown) = (value.Or(Value.None), exception);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (Value Sent, PyException? Thrown) TakeInput()
    {
        var input = (sent.Or(Value.None), Thrown);
        if (!sent.IsMissing)
        {
            CountInput(-1);
            (sent, Thrown) = (default, null);
        }

        return input;
    }

    /// <summary>Begins afresh on the calling thread's stack, which may be another than last time. No frame is running.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Rebase()
    {
        // One level of calls needs no check, and the next then makes one.
        (stackBase, checkedDepth, checkedPosition, roomyPosition) = (StackPosition(), 1, 0, long.MaxValue);
    }

    /// <summary>Makes the next call check the recursion limit afresh.</summary>
    public void ForgetCheckedDepth() => (checkedDepth, roomyPosition) = (0, long.MaxValue);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void ServeCurrent() => current!.ServeInterrupt();

    private static ThreadState ThrowOutside() => throw new InvalidOperationException(
        "This use of a Value needs its interpreter: make it inside PythonHost.Library.Run, or copy the value with ToObject.");

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long StackPosition()
    {
        byte marker;
        return (long)&marker;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void CountInput(int change)
    {
        if (isFirstSender ??= Interlocked.Exchange(ref senders, 1) == 0)
        {
            firstInputs += change;
        }
        else
        {
            Interlocked.Add(ref inputs, change);
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void CheckDepth()
    {
        if (Depth >= interpreter.RecursionLimit || !RuntimeHelpers.TryEnsureSufficientExecutionStack())
        {
            throw Error.RecursionError();
        }

        (checkedDepth, checkedPosition) = (interpreter.RecursionLimit, StackPosition() - StackCheckInterval);
        ServeInterrupt();
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void CheckStackAfresh(string activity)
    {
        if (Supervision.IsInUse)
        {
            // Data that shares its parts can take exponential time to walk.
            HandleSignals();
        }

        var isAllowed = stackBase - StackPosition() <= BaseStackAllowance + (interpreter.RecursionLimit * StackPerCall);
        if ((!isAllowed && Handled is null) || !RuntimeHelpers.TryEnsureSufficientExecutionStack())
        {
            throw Error.RecursionError(activity);
        }

        roomyPosition = isAllowed ? StackPosition() - StackCheckInterval : roomyPosition;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void ServeInterrupt()
    {
        if (!isInterrupted)
        {
            return;
        }

        // What the signal's handler raises is no answer to a call that is being attempted.
        if (Innermost is not null)
        {
            Activation.At(Innermost).IsAttempting = false;
        }

        var signal = TakeInterrupt();
        InterpreterLock.Release().Dispose();
        signal?.Invoke();
    }
}
