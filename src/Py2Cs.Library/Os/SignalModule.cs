using System.Runtime.InteropServices;

namespace Py2Cs.Library;

/// <summary>Handlers for SIGINT and SIGTERM. They run on the main thread, at its next call, loop or wait.</summary>
[BuiltinModule("signal")]
internal static partial class SignalModule
{
    private const int Interrupt = 2;
    private const int Terminate = 15;
    private const int Default = 0;
    private const int Ignore = 1;

    private static SignalState State => Interpreter.Current.State<SignalState>();

    /// <summary>Each system's signals in order from 1, with a dash for a number that it does not use.</summary>
    private static string Names =>
        OperatingSystem.IsWindows() ? "- INT - ILL - - - FPE - - SEGV - - - TERM - - - - - BREAK ABRT"
        : OperatingSystem.IsLinux()
            ? "HUP INT QUIT ILL TRAP ABRT BUS FPE KILL USR1 SEGV USR2 PIPE ALRM TERM STKFLT CHLD CONT STOP TSTP TTIN TTOU URG "
            + "XCPU XFSZ VTALRM PROF WINCH IO PWR SYS - - RTMIN"
        : "HUP INT QUIT ILL TRAP ABRT EMT FPE KILL BUS SEGV SYS PIPE ALRM TERM URG STOP TSTP CONT CHLD TTIN TTOU IO XCPU XFSZ "
            + "VTALRM PROF WINCH INFO USR1 USR2";

    private static int Limit => OperatingSystem.IsWindows() ? 23 : OperatingSystem.IsLinux() ? 65 : 32;

    private static void Initialize(MemberTable table)
    {
        var signals = Names.Split(' ').Select((name, index) => (Name: "SIG" + name, Number: index + 1));
        AddEnumeration(table, "Signals", signals.Where(signal => signal.Name != "SIG-"));
        State.Dispositions = AddEnumeration(table, "Handlers", [("SIG_DFL", Default), ("SIG_IGN", Ignore)]);
        State.Handlers[Interrupt] = State.DefaultInterruptHandler = table["default_int_handler"];
        table["NSIG"] = Limit;
        table.AddRefused(
            "signal",
            "alarm pause getitimer setitimer pthread_kill pthread_sigmask set_wakeup_fd siginterrupt sigpending sigwait "
            + "strsignal valid_signals");
    }

    private static Value AddEnumeration(MemberTable table, string name, IEnumerable<(string Name, int Number)> members)
    {
        var pairs = new PyList([.. members.Select(member => (Value)PyTuple.Of(member.Name, member.Number))]);
        var type = ValueAccess.Imported("enum", "IntEnum").Call(new Arguments([name, pairs, "signal"], ["module"]));
        table.Members.Update(Attributes.Get(type, "__members__"));
        return table[name] = type;
    }

    [Function("default_int_handler")]
    private static void RaiseInterrupt(Value number, Value frame) => Interpreter.RaiseInterrupt();

    [Function("getsignal", "signalnum")]
    private static Value GetHandler(int number) =>
        number < 1 || number >= Limit ? throw Error.ValueError("signal number out of range")
        : State.Handlers.TryGetValue(number, out var handler) ? handler
        : State.Dispositions.Call(Default);

    [Function("signal", "signalnum, handler")]
    private static Value SetHandler(int number, Value handler)
    {
        var (interpreter, state) = (Interpreter.Current, State);
        var previous = ThreadState.Current == interpreter.MainThread
            ? GetHandler(number)
            : throw Error.ValueError("signal only works in main thread of the main interpreter");
        var disposition = Conversions.AsInt(handler) is { IsSmallInt: true, Bits: Default or Ignore } given
            ? given.Bits
            : default(long?);
        if (disposition is null && !TypeChecks.IsCallable(handler))
        {
            throw Error.TypeError("signal handler must be signal.SIG_IGN, signal.SIG_DFL, or a callable object");
        }

        Action? action = disposition == Default ? null
            : disposition == Ignore ? () => { }
        : handler.Is(state.DefaultInterruptHandler) ? Interpreter.RaiseInterrupt
            : () => handler.Call(number, PyFrame.Running() ?? Value.None);
        if (number == Interrupt)
        {
            interpreter.InterruptHandler = action;
        }
        else
        {
            state.OnTermination(number == Terminate ? action : throw Error.Unsupported($"handlers for signal {number}"));
        }

        state.Handlers[number] = disposition is { } known ? state.Dispositions.Call(known) : handler;
        return previous;
    }

    [Function("raise_signal")]
    private static void Raise(int number)
    {
        var interpreter = Interpreter.Current;
        var action = number == Interrupt ? interpreter.InterruptHandler : number == Terminate ? State.TerminationHandler : null;
        interpreter.MainThread.Interrupt(action ?? throw Error.Unsupported($"raising signal {number} without a handler"));
        ThreadState.Poll();
    }

    private sealed class SignalState
    {
        private PosixSignalRegistration? registration;

        public Dictionary<int, Value> Handlers { get; } = [];

        /// <summary>The <c>Handlers</c> enumeration.</summary>
        public Value Dispositions { get; set; }

        public Value DefaultInterruptHandler { get; set; }

        public Action? TerminationHandler { get; private set; }

        /// <summary>A program that is embedded in another leaves the process's signals alone.</summary>
        public void OnTermination(Action? action)
        {
            var interpreter = Interpreter.Current;
            TerminationHandler = action;
            if (registration is null && interpreter.Host.UsesConsole)
            {
                registration = PosixSignalRegistration.Create(PosixSignal.SIGTERM, signal =>
                {
                    signal.Cancel = TerminationHandler is not null;
                    interpreter.MainThread.Interrupt(TerminationHandler);
                });
                interpreter.ShutdownActions.Add(registration.Dispose);
            }
        }
    }
}
