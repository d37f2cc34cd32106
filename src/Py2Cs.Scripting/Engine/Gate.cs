using System.Runtime.CompilerServices;
using Py2Cs.Library;
using Py2Cs.Runtime;

namespace Py2Cs.Scripting;

/// <summary>Something to do inside an interpreter. As a struct it costs no allocation.</summary>
internal interface IWork<out T>
{
    T Do();
}

/// <summary>Lets the host's threads into an interpreter, under its limits, and Python's threads out to the host's code.</summary>
/// <remarks>A thread holds no lock while it runs the host's code, so callbacks from other threads cannot deadlock.</remarks>
internal sealed class Gate(Interpreter interpreter)
{
    private readonly InterpreterLock turns = interpreter.Lock;

    /// <summary>The threads that are out in the host's code, the latest last. One that calls back in goes on as itself.</summary>
    private readonly List<(int Thread, ThreadState State)> away = [];

    /// <summary>Calls run as the main thread whenever that is free, so that they share its context variables.</summary>
    private bool isMainBusy = true;

    private TimeSpan? timeout;
    private long? budget;
    private bool hasLimits;

    /// <summary>Takes over an interpreter that the calling thread has just made.</summary>
    public void Open(EngineOptions options)
    {
        (timeout, budget) = (options.Timeout == Timeout.InfiniteTimeSpan ? null : options.Timeout, options.AllocationLimit);
        (hasLimits, isMainBusy) = (timeout is not null || budget is not null, false);
        turns.Leave();
    }

    public T Run<T>(Func<T> work, CancellationToken cancellation = default) => Run<Call<T>, T>(new(work), cancellation);

    public void Run(Action work, CancellationToken cancellation = default) => Run(
        () =>
        {
            work();
            return true;
        },
        cancellation);

    public T Run<TWork, T>(TWork work, CancellationToken cancellation)
        where TWork : struct, IWork<T>
    {
        cancellation.ThrowIfCancellationRequested();
        var outer = ThreadState.Current;
        if (outer is not null)
        {
            return RunFromPython<TWork, T>(outer, work, cancellation);
        }

        turns.WaitFor(turns.TakeTicket());
        var visit = isMainBusy || hasLimits || cancellation.CanBeCanceled ? Begin(cancellation) : BeginPlainly();
        PyException? raised = null;
        try
        {
            try
            {
                ObjectDisposedException.ThrowIf(interpreter.IsClosed, typeof(PythonEngine));
                var result = work.Do();
                if (visit.Limits is not { AreBreached: true })
                {
                    return result;
                }
            }
            catch (Raised error)
            {
                // Described after the catch block, which runs on top of a stack that may be full.
                raised = error.Instance;
            }

            throw Failure(visit.State, raised);
        }
        finally
        {
            End(visit);
        }
    }

    /// <summary>Runs the host's code for Python, which sees whatever that throws as a Python exception.</summary>
    public T CallOut<TState, T>(TState state, Func<TState, T> work)
    {
        ThreadState.HandleSignals();
        var result = CallOutEvenIfStopped(state, work);

        // The host's code may have returned early because the call was cancelled.
        Supervision.Inspect(0);
        return result;
    }

    public T CallOut<T>(Func<T> work) => CallOut(work, static work => work());

    /// <summary>For what the host relies on, such as disposing.</summary>
    public T CallOutEvenIfStopped<TState, T>(TState state, Func<TState, T> work)
    {
        var visitor = (Environment.CurrentManagedThreadId, ThreadState.Current);
        away.Add(visitor);
        ThreadState.Current = null!;
        turns.Leave();
        Exception failure;
        try
        {
            return work(state);
        }
        catch (Exception exception)
        {
            failure = exception;
        }
        finally
        {
            turns.Enter(visitor.Current, turns.TakeTicket());
            ThreadState.Current = visitor.Current;
            away.RemoveAt(away.LastIndexOf(visitor));
        }

        Supervision.Inspect(0);
        throw Bridge.Current.Exceptions.ToPython(failure);
    }

    private static Exception Failure(ThreadState state, PyException? raised)
    {
        var limits = (RunLimits?)state.Limits;
        var isStopped = () => state.Interpreter.IsClosed || limits?.AreBreached == true;
        if (!isStopped() && TryDescribe(raised!) is { } described && !isStopped())
        {
            return described;
        }

        var place =
            raised is not null && PythonException.PlaceOf(raised) is ({ } file, var line) ? $" at {file}, line {line}" : "";
        return state.Interpreter.IsClosed ? new ObjectDisposedException(nameof(PythonEngine), $"The script was stopped{place}.")
            : limits?.AreBreached == true ? limits.Verdict(place)
            : new InvalidOperationException($"The script raised a {raised!.Type.Name}{place} that cannot be described.");
    }

    /// <summary>Describing runs the exception's own methods, which may fail or be stopped.</summary>
    private static PythonException? TryDescribe(PyException raised)
    {
        try
        {
            return PythonException.Describe(raised);
        }
        catch (Raised)
        {
            return null;
        }
    }

    /// <summary>The caller is in an interpreter already: this one's runtime has called the host, or another's has.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private T RunFromPython<TWork, T>(ThreadState outer, TWork work, CancellationToken cancellation)
        where TWork : struct, IWork<T>
    {
        if (outer.Interpreter == interpreter)
        {
            return work.Do();
        }

        using var absence = new LibraryGate.Absence(outer);
        return Run<TWork, T>(work, cancellation);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Visit BeginPlainly()
    {
        var state = interpreter.MainThread;
        isMainBusy = true;
        state.Rebase();
        turns.Give(state);
        ThreadState.Current = state;
        return new(state, null, IsNested: false);
    }

    private Visit Begin(CancellationToken cancellation)
    {
        var position = away.Count - 1;
        while (position >= 0 && away[position].Thread != Environment.CurrentManagedThreadId)
        {
            position--;
        }

        var isNested = position >= 0;
        var state = isNested ? away[position].State : isMainBusy ? new ThreadState(interpreter) : BeginPlainly().State;
        state.ForgetCheckedDepth();
        turns.Give(state);
        ThreadState.Current = state;
        if (!cancellation.CanBeCanceled && (isNested || !hasLimits))
        {
            return new(state, null, isNested);
        }

        var limits = isNested ? new RunLimits(state, null, null, cancellation) : new(state, timeout, budget, cancellation);
        state.Limits = limits;
        Watchdog.Add(limits);
        return new(state, limits, isNested);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void End(Visit visit)
    {
        if (visit.Limits is not null)
        {
            visit.Limits.Dispose();
            visit.State.Limits = visit.Limits.Outer;
        }

        if (!visit.IsNested)
        {
            isMainBusy &= visit.State != interpreter.MainThread;
            if (visit.State.IsInterrupted)
            {
                visit.State.TakeInterrupt();
            }
        }

        ThreadState.Current = null!;
        turns.Leave();
    }

    private readonly record struct Visit(ThreadState State, RunLimits? Limits, bool IsNested);

    private readonly struct Call<T>(Func<T> work) : IWork<T>
    {
        public T Do() => work();
    }
}
