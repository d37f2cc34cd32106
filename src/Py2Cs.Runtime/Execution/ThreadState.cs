using System.Runtime.CompilerServices;

namespace Py2Cs.Runtime;

/// <summary>What one thread of one interpreter is in the middle of.</summary>
internal sealed class ThreadState(Interpreter interpreter)
{
    /// <summary>The machine stack is checked once in this many levels of calls, less one.</summary>
    private const int StackCheckMask = 7;

    private const long BaseStackAllowance = 16 << 20;
    private const long StackPerCall = 4 << 10;

    [ThreadStatic]
    private static ThreadState? current;

    private readonly long stackBase = StackPosition();

    /// <summary>One more than the levels of calls that are still allowed.</summary>
    public int Headroom = interpreter.RecursionLimit + 1;

    /// <summary>The innermost exception being handled; the others follow through <see cref="PythonException.Outer"/>.</summary>
    public PythonException? Handled;

    /// <summary>What the generator being resumed receives, unless that is None.</summary>
    public Value Sent;

    /// <summary>What the generator being resumed must raise.</summary>
    public PyException? Thrown;

    private HashSet<PyObject>? activeReprs;

    public static ThreadState Current
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => current!;
        set => current = value;
    }

    public Interpreter Interpreter => interpreter;

    public HashSet<PyObject> ActiveReprs => activeReprs ??= [];

    /// <summary>Guards the runtime's own recursion over nested data.</summary>
    /// <remarks>It stops well short of the real limit, except in a handler, which runs on top of the frames that threw.</remarks>
    public static void CheckStack(string activity = "")
    {
        var thread = current!;
        var allowance = BaseStackAllowance + (thread.Interpreter.RecursionLimit * StackPerCall);
        if ((thread.stackBase - StackPosition() > allowance && thread.Handled is null) || !RuntimeHelpers.TryEnsureSufficientExecutionStack())
        {
            throw Error.New(ExceptionTypes.RecursionError, "maximum recursion depth exceeded" + activity);
        }
    }

    /// <summary>Counts one more level of calls. The caller gives it back by incrementing <see cref="Headroom"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ThreadState Enter()
    {
        var thread = current!;
        if ((--thread.Headroom & StackCheckMask) == 0)
        {
            thread.CheckDepth();
        }

        return thread;
    }

    private static unsafe long StackPosition()
    {
        byte marker;
        return (long)&marker;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void CheckDepth()
    {
        if (Headroom <= 0 || !RuntimeHelpers.TryEnsureSufficientExecutionStack())
        {
            Headroom++;
            throw Error.New(ExceptionTypes.RecursionError, "maximum recursion depth exceeded");
        }
    }
}
