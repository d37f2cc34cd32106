using System.Runtime.CompilerServices;

namespace Py2Cs.Runtime;

/// <summary>What a program runs against: its streams, its arguments, and where its modules come from.</summary>
internal sealed record Host(IModuleSource Modules, Func<string, Action<MemberTable>?> FindLibraryModule)
{
    public required Stream Input { get; init; }

    public required Stream Output { get; init; }

    public required Stream Error { get; init; }

    /// <summary>Whether the streams are the process's own, and so may be terminals.</summary>
    public bool UsesConsole { get; init; }

    /// <summary>Whether what is printed must reach the streams at once.</summary>
    public bool IsUnbuffered { get; init; }

    /// <summary>Whether even a built-in that runs for long must notice signals and limits, at some cost in speed.</summary>
    public bool IsSupervised { get; init; }

    public Permissions Permissions { get; init; } = Permissions.All;

    /// <summary><c>sys.argv</c>.</summary>
    public IReadOnlyList<string> Arguments { get; init; } = [""];

    /// <summary><c>sys.path</c>.</summary>
    public IReadOnlyList<string> SearchPath { get; init; } = [];

    /// <summary>Serves <c>exec</c>, <c>eval</c> and <c>compile</c>; null where the program carries no compiler.</summary>
    public ICodeCompiler? Compiler { get; init; }
}

/// <summary>All the mutable state of one Python program. Interpreters share only immutable built-in types.</summary>
internal sealed class Interpreter
{
    /// <summary>What Ctrl+C does unless the program says otherwise.</summary>
    public static readonly Action RaiseInterrupt = () => throw Error.New(ExceptionTypes.KeyboardInterrupt);

    private static int stateCount;

    private object?[] states = [];
    private PyModule? sys;

    /// <summary>Makes an interpreter, and makes it the calling thread's.</summary>
    public Interpreter(Host host)
    {
        Host = host;
        if (host.IsSupervised)
        {
            Supervision.IsInUse = true;
        }

        ThreadState.Current = MainThread = new ThreadState(this);
        Lock = new InterpreterLock(MainThread);
        Importer = new Importer(this);
        Builtins = Importer.LoadBuiltin("builtins")!;
    }

    public static Interpreter Current => ThreadState.Required.Interpreter;

    /// <summary>Formats a value for a thread that is in no interpreter; null until a library has handed one to C#.</summary>
    public static Func<Value, string?, string>? FormatFromOutside { get; set; }

    public Host Host { get; }

    public ThreadState MainThread { get; }

    public InterpreterLock Lock { get; }

    public Importer Importer { get; }

    /// <summary><c>sys.modules</c>.</summary>
    public PyDict Modules { get; } = new();

    public PyModule Builtins { get; }

    public PyModule Sys => sys ??= Importer.LoadBuiltin("sys")!;

    /// <summary>Set by a host that is done with it. Any thread that is still in it is stopped.</summary>
    public bool IsClosed { get; set; }

    public int RecursionLimit { get; private set; } = 1000;

    /// <summary>What the main thread runs after Ctrl+C; null to let the system end the process.</summary>
    public Action? InterruptHandler { get; set; } = RaiseInterrupt;

    /// <summary>Waits for the other threads once the main one is done; null until one could have been started.</summary>
    public Action? WaitForThreads { get; set; }

    /// <summary>Run when the program ends, last first: exit handlers, then <c>__del__</c> methods.</summary>
    public List<Action> ShutdownActions { get; } = [];

    public AbandonedRoutines AbandonedRoutines => field ??= new();

    /// <summary>Run after those; null until a file could have been opened.</summary>
    public Action? FlushFiles { get; set; }

    /// <summary>The source of code that came from no file, by its stand-in file name, for tracebacks.</summary>
    public Dictionary<string, string> Sources { get; } = [];

    /// <summary>Imports a module by its full name, and gives that module rather than its top package.</summary>
    public Value Import(string name) => Importer.Import(name);

    /// <summary>This interpreter's instance of a module's private state.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T State<T>()
        where T : class, new() =>
        Unsafe.As<T?>((uint)StateSlot<T>.Index < (uint)states.Length ? states[StateSlot<T>.Index] : null) ?? AddState<T>();

    public void SetRecursionLimit(int limit)
    {
        var thread = ThreadState.Current;
        var depth = thread.Depth;
        if (limit <= depth)
        {
            throw Error.New(
                ExceptionTypes.RecursionError,
                $"cannot set the recursion limit to {limit} at the recursion depth {depth}: the limit is too low");
        }

        RecursionLimit = limit;
        thread.ForgetCheckedDepth();
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private T AddState<T>()
        where T : class, new()
    {
        // Making one state may add others.
        var state = new T();
        Array.Resize(ref states, Math.Max(states.Length, StateSlot<T>.Index + 1));
        states[StateSlot<T>.Index] = state;
        return state;
    }

    private static class StateSlot<T>
    {
        public static readonly int Index = Interlocked.Increment(ref stateCount) - 1;
    }
}
