using System.Runtime.CompilerServices;

namespace Py2Cs.Library;

/// <summary>Lets threads into a library's interpreter and out again.</summary>
/// <remarks>
/// A thread has a current <see cref="ThreadState"/> exactly while it holds that interpreter's lock. It never holds two locks,
/// and holds none while it runs a caller's C# code, so neither callbacks nor a second library can cause a deadlock.
/// </remarks>
internal sealed class LibraryGate(Func<Host> createHost)
{
    [ThreadStatic]
    private static ConditionalWeakTable<LibraryGate, ThreadState>? states;

    private readonly System.Threading.Lock starting = new();
    private volatile Interpreter? interpreter;
    private Value flushOutput;

    private static ConditionalWeakTable<LibraryGate, ThreadState> States => states ??= [];

    public bool Leads(Interpreter? candidate) => candidate is not null && candidate == interpreter;

    /// <summary>Makes the calling thread the interpreter's current one, until the result is disposed.</summary>
    public Visit Enter()
    {
        if (Leads(ThreadState.Current?.Interpreter))
        {
            return default;
        }

        var absence = new Absence(ThreadState.Current);
        var running = interpreter ?? Start();
        var state = ThreadState.Current = States.GetOrAdd(this, static (_, owner) => new ThreadState(owner), running);
        running.Lock.Enter(state, running.Lock.TakeTicket());

        // The last visit may have begun higher up the machine stack.
        state.ForgetCheckedDepth();
        state.Culture.Adopt();
        return new Visit(this, absence);
    }

    /// <summary>Lets go of the interpreter, until the result is disposed.</summary>
    public Absence StepOut()
    {
        // A thread that Python started has come through no gate, and must come back as itself.
        States.AddOrUpdate(this, ThreadState.Current);
        Flush();
        return new Absence(ThreadState.Current);
    }

    private Interpreter Start()
    {
        lock (starting)
        {
            if (interpreter is null)
            {
                var started = new Interpreter(createHost());
                States.AddOrUpdate(this, started.MainThread);
                var main = new PyModule("__main__");
                main.Globals["__builtins__"] = started.Builtins;
                started.Modules["__main__"] = main;

                // Lines keep their place among those that C# writes.
                var output = Attributes.Get(started.Sys, "stdout");
                output.Attr("reconfigure").Call(new Arguments([true], ["line_buffering"]));
                flushOutput = output.Attr("flush");
                started.Lock.Leave();
                interpreter = started;
                AppDomain.CurrentDomain.ProcessExit += (_, _) => ShutDown(started);
            }

            return interpreter;
        }
    }

    private void ShutDown(Interpreter running)
    {
        using var visit = Enter();
        MainProgram.ShutDown(running, 0);
    }

    private void Flush()
    {
        try
        {
            flushOutput.Call();
        }
        catch (PythonException)
        {
            // A closed or broken stdout must not cost the caller its result.
        }
    }

    internal readonly struct Visit(LibraryGate? gate, Absence absence) : IDisposable
    {
        public void Dispose()
        {
            if (gate is not null)
            {
                gate.Flush();
                ThreadState.Current.Culture.Restore();
                ThreadState.Current.Interpreter.Lock.Leave();
                absence.Dispose();
            }
        }
    }

    /// <summary>While it lasts, the thread is out of whichever interpreter it was in.</summary>
    internal readonly struct Absence : IDisposable
    {
        private readonly ThreadState? left;
        private readonly InterpreterLock.Pause pause;

        public Absence(ThreadState? current)
        {
            left = current;
            current?.Culture.Restore();
            pause = current is null ? default : InterpreterLock.Release();
            ThreadState.Current = null!;
        }

        public void Dispose()
        {
            ThreadState.Current = left!;
            if (left is not null)
            {
                pause.Dispose();
                left.Culture.Adopt();
            }
        }
    }
}
