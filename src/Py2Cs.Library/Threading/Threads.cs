using System.Threading;

namespace Py2Cs.Library;

/// <summary>An interpreter's threads.</summary>
internal sealed class Threads
{
    private const int StackSize = 64 << 20;

    public static readonly PyType HookArguments =
        StructSequence.NewType("_thread._ExceptHookArgs", "exc_type exc_value exc_traceback thread", isConstructible: true);

    private readonly Interpreter interpreter = Interpreter.Current;

    /// <summary>The first use comes before any other thread is started, and so from the main one.</summary>
    public Threads()
    {
        Alive[Environment.CurrentManagedThreadId] = Main = PyThread.Adopt("MainThread", isDaemon: false);
        interpreter.WaitForThreads = WaitForAll;
    }

    public static Threads Current => Interpreter.Current.State<Threads>();

    public PyThread Main { get; }

    public OrderedDictionary<int, PyThread> Alive { get; } = [];

    /// <summary>Run, last first, before the program waits for its threads.</summary>
    public Stack<Action> BeforeWaiting { get; } = [];

    public int NamedCount { get; set; }

    /// <summary>A thread that came in from C# gets a stand-in, as a foreign thread does in CPython.</summary>
    public PyThread Running => Alive.GetValueOrDefault(Environment.CurrentManagedThreadId)
        ?? (Alive[Environment.CurrentManagedThreadId] = PyThread.Adopt($"Dummy-{++NamedCount}", isDaemon: true));

    /// <summary>Starts a thread, and gives its identity.</summary>
    public int Start(PyThread thread, Action work)
    {
        Permit.Require(Permissions.Threads, "starting a thread");
        var turn = interpreter.Lock.TakeTicket();
        var native = new Thread(() => Run(thread, work, turn), StackSize) { IsBackground = true };
        Alive[native.ManagedThreadId] = thread;
        native.Start();
        return native.ManagedThreadId;
    }

    private void Run(PyThread thread, Action work, long turn)
    {
        var state = Runtime.ThreadState.Current = new Runtime.ThreadState(interpreter);
        interpreter.Lock.Enter(state, turn);
        MainProgram.Guarded(() =>
        {
            try
            {
                work();
            }
            catch (PythonException error) when (!error.IsStop)
            {
                using var handling = Python.Handle(error);
                Value[] details = [error.Instance.Type, error.Value, error.Instance.Traceback ?? Value.None, thread];
                interpreter.Import("threading").Invoke("excepthook", StructSequence.Create(HookArguments, details));
            }
        });
        Alive.Remove(Environment.CurrentManagedThreadId);
        thread.Finish();
        interpreter.Lock.Leave();
        state.TakeInterrupt();
    }

    private void WaitForAll()
    {
        while (BeforeWaiting.TryPop(out var action))
        {
            action();
        }

        Main.Finish();
        while (Alive.Values.FirstOrDefault(thread => thread != Main && !thread.IsDaemon) is { } next)
        {
            next.Join();
        }
    }
}

[BuiltinModule("threading")]
internal static partial class ThreadingModule
{
    private static void Initialize(MemberTable table)
    {
        ThreadIdentity.Define(table);
        table.Export(PyThread.Class, TimerType.Class, ReentrantLock.Class, Condition.Class, PyEvent.Class, PySemaphore.Class);
        table.Export(BoundedSemaphoreType.Class, PyBarrier.Class, PyBarrier.BrokenError);
        (table["Lock"], table["local"], table["ThreadError"]) = (PyLock.Class, ThreadLocal.Class, ExceptionTypes.RuntimeError);
        table["ExceptHookArgs"] = Threads.HookArguments;
        table.ListPublicNames();
        table["__excepthook__"] = table["excepthook"];
        DeprecatedThreadFunctions.Define(table);
    }

    /// <summary>No hook can be set.</summary>
    [Function("gettrace")]
    [Function("getprofile")]
    private static Value Hook() => Value.None;

    [Function("current_thread")]
    private static PyThread CurrentThread() => Threads.Current.Running;

    [Function("main_thread")]
    private static PyThread MainThread() => Threads.Current.Main;

    [Function("enumerate")]
    private static PyList Enumerate() => new([.. Threads.Current.Alive.Values]);

    [Function("active_count")]
    private static int ActiveCount() => Threads.Current.Alive.Count;

    [Function("settrace")]
    [Function("setprofile")]
    [Function("settrace_all_threads")]
    [Function("setprofile_all_threads")]
    private static void SetHook(Value hook) => _ = hook.IsNone ? hook : throw Error.Unsupported("tracing and profiling hooks");

    [Function("excepthook")]
    private static void Report(Value details)
    {
        if (Attributes.Get(details, "exc_value").Reference is PyException exception
            && exception.Type != ExceptionTypes.SystemExit)
        {
            var errors = Attributes.Get(Interpreter.Current.Sys, "stderr");
            errors.Invoke(
                "write",
                $"Exception in thread {Attributes.Find(Attributes.Get(details, "thread"), "name")}:\n{ExceptionReport.Format(exception)}");
            errors.Invoke("flush");
        }
    }

    [Function("_register_atexit")]
    private static void BeforeWaiting(Value function, Arguments arguments)
    {
        var (positional, keywords) = (arguments.Positional.ToArray(), arguments.KeywordDictionary());
        Threads.Current.BeforeWaiting.Push(() => function.Call(Arguments.From(positional, keywords)));
    }
}

/// <summary>The spellings of Python 2.</summary>
[BuiltinMembers]
internal static partial class DeprecatedThreadFunctions
{
    /// <summary>Warns, and gives the object on which to do what the advice says.</summary>
    public static Value Instead(Value target, string name, string advice)
    {
        Warn.Deprecated($"{name}() is deprecated, {advice} instead");
        return target;
    }

    [Function("currentThread")]
    private static Value CurrentThread() => Instead(Threads.Current.Running, "currentThread", "use current_thread()");

    [Function("activeCount")]
    private static Value ActiveCount() => Instead(Threads.Current.Alive.Count, "activeCount", "use active_count()");
}

/// <summary>What <c>threading</c> and <c>_thread</c> both have.</summary>
[BuiltinMembers]
internal static partial class ThreadIdentity
{
    private static void Initialize(MemberTable table) => table["TIMEOUT_MAX"] = LockBase.LongestTimeout;

    [Function("get_ident")]
    [Function("get_native_id")]
    private static int Identity() => Environment.CurrentManagedThreadId;

    /// <summary>Every thread gets a large stack, of which only the used part takes memory.</summary>
    [Function("stack_size")]
    private static int StackSize(long size = 0) =>
        size is < 32768 and not 0 ? throw Error.ValueError($"size not valid: {size} bytes") : 0;
}

[BuiltinModule("_thread")]
internal static partial class LowLevelThreadModule
{
    private static void Initialize(MemberTable table)
    {
        ThreadIdentity.Define(table);
        table.Export(PyLock.Class, ReentrantLock.Class, ThreadLocal.Class);
        (table["LockType"], table["error"]) = (PyLock.Class, ExceptionTypes.RuntimeError);
    }

    [Function("allocate_lock")]
    private static PyLock AllocateLock() => new();

    [Function("start_new_thread")]
    private static int StartThread(Value function, PyTuple positional, PyDict? keywords = null)
    {
        var threads = Threads.Current;
        return threads.Start(
            PyThread.Adopt($"Dummy-{++threads.NamedCount}", isDaemon: true),
            () => function.Call(Arguments.From(positional.Items, keywords)));
    }

    [Function("_count")]
    private static int Count() => Threads.Current.Alive.Count - 1;

    [Function("exit")]
    private static void Exit() => throw Error.New(ExceptionTypes.SystemExit);

    [Function("interrupt_main")]
    private static void InterruptMain() => Interpreter.Current.MainThread.Interrupt(Interpreter.Current.InterruptHandler);
}
