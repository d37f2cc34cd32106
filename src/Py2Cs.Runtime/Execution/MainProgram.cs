using System.Runtime.InteropServices;
using System.Text;

namespace Py2Cs.Runtime;

/// <summary>Runs a program as the <c>python</c> command does, from making <c>__main__</c> to the exit status.</summary>
internal static class MainProgram
{
    private const int Failure = 1;
    private const int Interrupted = 130;

    /// <param name="host">What the program runs against.</param>
    /// <param name="start">Runs the program in the module that it is given.</param>
    public static int Run(Host host, Action<PyModule> start) => LargeStack.Run(() =>
    {
        var interpreter = new Interpreter(host);
        interpreter.MainThread.Culture.Adopt();
        if (host.UsesConsole)
        {
            CollectorTuning.Start();
        }

        var main = new PyModule("__main__");
        main.Globals["__builtins__"] = interpreter.Builtins;
        interpreter.Modules["__main__"] = main;
        using var interrupt = host.UsesConsole
            ? PosixSignalRegistration.Create(PosixSignal.SIGINT, signal => OnInterrupt(interpreter, signal))
            : null;
        var status = Guarded(() => start(main));
        Guarded(() => interpreter.WaitForThreads?.Invoke());
        return ShutDown(interpreter, status);
    });

    /// <summary>Runs the exit handlers and flushes the files. Gives the exit status, which a failure of theirs may set.</summary>
    public static int ShutDown(Interpreter interpreter, int status)
    {
        for (var actions = interpreter.ShutdownActions; actions.Count > 0;)
        {
            var action = actions[^1];
            actions.RemoveAt(actions.Count - 1);
            Finish(action);
        }

        Finish(() => interpreter.FlushFiles?.Invoke());
        ThreadState.Current.TakeInterrupt();
        return status;

        void Finish(Action action) => status = Guarded(action) is var outcome && status == 0 ? outcome : status;
    }

    public static void RunScript(PyModule main, string fileName, ModuleScope code)
    {
        main.Globals["__file__"] = fileName;
        main.Globals["__cached__"] = Value.None;
        code.Run(fileName, main.Globals);
    }

    /// <summary><c>python -m name</c>.</summary>
    public static void RunModule(PyModule main, string name)
    {
        var interpreter = Interpreter.Current;
        var dot = name.LastIndexOf('.');
        var found = interpreter.Importer.Find(name, dot < 0 ? default : interpreter.Import(name[..dot]));
        if (found is null or { YieldsToBuiltin: true } && BuiltinCommand(name) is { IsMissing: false } command)
        {
            if (command.Call() is { IsNone: false } result)
            {
                interpreter.Builtins.Globals["print"].Call(result);
            }

            return;
        }

        if (found is { Folders: not null })
        {
            RunModule(main, name + ".__main__");
            return;
        }

        if (found is not { Load: { } load, FileName: { } fileName })
        {
            throw Error.New(ExceptionTypes.SystemExit, $"py2cs: No module named {name}");
        }

        var imported = Importer.Create(name, found).Globals;
        (main.Globals["__package__"], main.Globals["__spec__"]) = (imported["__package__"], imported["__spec__"]);
        Subscripts.Set(Attributes.Get(interpreter.Sys, "argv"), 0, fileName);
        RunScript(main, fileName, load());
    }

    /// <summary>The <c>main</c> of a module or package written in C#. What it gives, other than None, is printed.</summary>
    private static Value BuiltinCommand(string name)
    {
        var importer = Interpreter.Current.Importer;
        return (importer.LoadBuiltin(name + ".__main__") ?? importer.LoadBuiltin(name))?.Globals.Find("main") ?? default;
    }

    /// <summary>Ctrl+C runs its handler. If the program has not noticed the one before, it ends the process instead.</summary>
    private static void OnInterrupt(Interpreter interpreter, PosixSignalContext signal)
    {
        signal.Cancel = interpreter.InterruptHandler is not null && !interpreter.MainThread.HasPendingSignal;
        interpreter.MainThread.Interrupt(interpreter.InterruptHandler);
        interpreter.MainThread.BreakOff?.Invoke();
    }

    /// <summary>Reports whatever escapes from some work, and gives the exit status that follows.</summary>
    public static int Guarded(Action work)
    {
        Exception failure;
        try
        {
            work();
            return 0;
        }
        catch (Exception exception)
        {
            failure = exception;
        }

        if (failure is PythonException { IsStop: true })
        {
            return Failure;
        }

        try
        {
            return failure is PythonException error ? Report(error.Instance) : ReportFault(failure);
        }
        catch (PythonException error)
        {
            return error.Is(ExceptionTypes.SystemExit) ? ExitStatus(error.Instance)
                : WriteError($"Error in sys.excepthook:\n{ExceptionReport.Format(error.Instance)}");
        }
    }

    private static int Report(PyException exception)
    {
        if (exception.Type.IsSubtypeOf(ExceptionTypes.SystemExit))
        {
            return ExitStatus(exception);
        }

        if (exception.Type == ExceptionTypes.BrokenPipeError && Interpreter.Current.Host.Output is PipedOutput { IsClosed: true })
        {
            return Failure;
        }

        FlushOutput();
        Attributes.Get(Interpreter.Current.Sys, "excepthook").Call(exception.Type, exception, exception.Traceback ?? Value.None);
        return exception.Type.IsSubtypeOf(ExceptionTypes.KeyboardInterrupt) ? Interrupted : Failure;
    }

    private static int ExitStatus(PyException exit)
    {
        var code = Attributes.Find(exit, "code");
        return code.IsMissingOrNone ? 0
            : Conversions.AsInt(code) is { IsMissing: false } number ? (int)(number & 0xFF).Bits
            : WriteError($"{code}\n");
    }

    /// <summary>Reports a .NET exception, which is either a lack of memory or a fault of ours.</summary>
    private static int ReportFault(Exception fault)
    {
        var place = string.Concat(StackListing.Lines(ThreadState.Current.Fault).Select(line => line + "\n"));
        return WriteError(place + InternalError.Describe(fault) + "\n");
    }

    private static int WriteError(string text)
    {
        FlushOutput();
        Interpreter.Current.Host.Error.Write(Encoding.UTF8.GetBytes(text));
        Interpreter.Current.Host.Error.Flush();
        return Failure;
    }

    /// <summary>Keeps what the program printed ahead of the report, where both go to one place.</summary>
    private static void FlushOutput()
    {
        try
        {
            Attributes.Get(Attributes.Get(Interpreter.Current.Sys, "stdout"), "flush").Call();
        }
        catch (PythonException)
        {
            // A broken or replaced stdout must not stand in the way of the report.
        }
    }
}

/// <summary>Words a fault in Py2Cs itself, so that nobody takes it for one in their program.</summary>
internal static class InternalError
{
    /// <summary>A lack of memory is no fault, even where .NET has wrapped it in a type's failure to initialise.</summary>
    public static string Describe(Exception fault) => fault.GetBaseException() is OutOfMemoryException ? "MemoryError" :
        $"py2cs: internal error: {fault.Message} ({fault.GetType().Name})\nThis is a bug in Py2Cs, not in your program. Please report it."
        + (Environment.GetEnvironmentVariable("PY2CS_DEBUG") is null ? "" : $"\n{fault}");
}
