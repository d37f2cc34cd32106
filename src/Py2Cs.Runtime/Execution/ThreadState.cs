using System.Runtime.CompilerServices;

namespace Py2Cs.Runtime;

/// <summary>What one thread of one interpreter is in the middle of.</summary>
internal sealed unsafe class ThreadState(Interpreter interpreter)
{
    /// <summary>The machine stack is checked once in this many levels of calls.</summary>
    private const int StackCheckInterval = 8;

    private const long BaseStackAllowance = 16 << 20;
    private const long StackPerCall = 4 << 10;

    [ThreadStatic]
    private static ThreadState? current;

    private readonly long stackBase = StackPosition();

    /// <summary>How many Python functions are running.</summary>
    public int Depth;

    /// <summary>The innermost <see cref="Activation"/>.</summary>
    public void* Innermost;

    /// <summary>The innermost exception being handled; the others follow through <see cref="PythonException.Outer"/>.</summary>
    public PythonException? Handled;

    /// <summary>What the generator being resumed receives, unless that is None.</summary>
    public Value Sent;

    /// <summary>What the generator being resumed must raise.</summary>
    public PyException? Thrown;

    private HashSet<PyObject>? activeReprs;

    /// <summary>Up to this depth a call needs no check.</summary>
    private int checkedDepth;

    public static ThreadState Current
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => current!;
        set => current = value;
    }

    public Interpreter Interpreter => interpreter;

    /// <summary>Where a .NET exception first passed through Python code.</summary>
    public PyTraceback? Fault { get; set; }

    public HashSet<PyObject> ActiveReprs => activeReprs ??= [];

    /// <summary>Guards the runtime's own recursion over nested data.</summary>
    /// <remarks>It stops well short of the real limit, except in a handler, which runs on top of the frames that threw.</remarks>
    public static void CheckStack(string activity = "")
    {
        var thread = current!;
        var allowance = BaseStackAllowance + (thread.Interpreter.RecursionLimit * StackPerCall);
        if ((thread.stackBase - StackPosition() > allowance && thread.Handled is null) || !RuntimeHelpers.TryEnsureSufficientExecutionStack())
        {
            throw Error.RecursionError(activity);
        }
    }

    /// <summary>Counts one more level of calls, and gives the depth before it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Descend()
    {
        // Outside a window of depths the check is made again, since the stack may have been filled in another way by then.
        var depth = Depth;
        if ((uint)(checkedDepth - depth - 1) >= 2 * StackCheckInterval)
        {
            CheckDepth();
        }

        Depth = depth + 1;
        return depth;
    }

    /// <summary>Makes the next call check the recursion limit afresh.</summary>
    public void ForgetCheckedDepth() => checkedDepth = 0;

    private static long StackPosition()
    {
        byte marker;
        return (long)&marker;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void CheckDepth()
    {
        if (Depth >= interpreter.RecursionLimit || !RuntimeHelpers.TryEnsureSufficientExecutionStack())
        {
            throw Error.RecursionError();
        }

        checkedDepth = Math.Min(Depth + StackCheckInterval, interpreter.RecursionLimit);
    }
}
