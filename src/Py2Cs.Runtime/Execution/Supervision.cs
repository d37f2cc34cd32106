using System.Runtime.CompilerServices;
using System.Runtime.ExceptionServices;

namespace Py2Cs.Runtime;

/// <summary>The limits of one call from a host into Python.</summary>
internal interface IRunLimits
{
    /// <summary>Whether the call must stop, given that it is about to allocate some bytes. Once true it stays true.</summary>
    bool AreExceeded(long comingBytes);
}

/// <summary>Lets a host stop Python code, even inside a built-in that would never return.</summary>
/// <remarks>
/// A stop is an exception that no <c>except</c> matches. It is raised again at every later call and turn of a loop, so cleanup
/// code cannot outlast it. Being a Python exception, it unwinds as any other does, without nesting on the machine stack.
/// </remarks>
internal static class Supervision
{
    /// <summary>The signal that makes a thread look at its limits.</summary>
    public static readonly Action Inspection = () => Inspect(0);

    /// <summary>Less than this is left to the periodic inspection.</summary>
    private const long LargeAllocation = 1 << 16;

    private const double PollInterval = 0.005;

    /// <summary>Spares a process with no supervised interpreter the reading of thread-local storage.</summary>
    public static bool IsInUse { get; set; }

    public static bool Applies => IsInUse && ThreadState.Current?.Interpreter.Host.IsSupervised == true;

    /// <summary>Stops the program if it may not allocate this much.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Reserve(long count, int unitSize)
    {
        if (count >= LargeAllocation / unitSize && IsInUse)
        {
            Inspect(count > long.MaxValue / 2 / unitSize ? long.MaxValue / 2 : count * unitSize);
        }
    }

    /// <summary>Built-ins can call each other to any depth, and a host's thread has no stack to spare for that.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void GuardStack()
    {
        if (IsInUse)
        {
            RequireStack();
        }
    }

    public static void Inspect(long comingBytes)
    {
        if (ThreadState.Current is { } thread && (thread.Interpreter.IsClosed || thread.Limits?.AreExceeded(comingBytes) == true))
        {
            thread.Interrupt(Inspection);
            throw new PythonException(new PyException(Stop.Class, PyTuple.Empty), isReraise: false);
        }
    }

    /// <summary>Does long work that touches no Python object. If the program is stopped, the work is left to end alone.</summary>
    public static T Abandonable<T>(Func<T> work)
    {
        if (!Applies)
        {
            return work();
        }

        var task = Task.Factory.StartNew(work, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        while (Task.WaitAny([task], TimeSpan.FromSeconds(PollInterval)) < 0)
        {
            ThreadState.HandleSignals();
        }

        if (task.Exception is { InnerException: { } failure })
        {
            ExceptionDispatchInfo.Throw(failure);
        }

        return task.Result;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void RequireStack()
    {
        if (!RuntimeHelpers.TryEnsureSufficientExecutionStack())
        {
            throw Error.RecursionError();
        }
    }

    private static class Stop
    {
        public static readonly PyType Class =
            new("ScriptStopped", [PyException.Class], TypeFlags.Final | TypeFlags.Uncatchable, null);
    }
}

/// <summary>
/// Stands before a built-in iterator, which may be endless, or the last of a chain that is too deep for the stack.
/// </summary>
internal sealed class SupervisedIterator(PyIterator inner) : PyIterator(PyType.Object)
{
    public PyIterator Inner => inner;

    public override Value Next()
    {
        Check();
        return inner.Next();
    }

    public override Value NextPair(out Value second)
    {
        Check();
        return inner.NextPair(out second);
    }

    private static void Check()
    {
        ThreadState.HandleSignals();
        Supervision.GuardStack();
    }
}
