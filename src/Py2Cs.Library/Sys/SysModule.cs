namespace Py2Cs.Library;

/// <summary>The part of <c>sys</c> that shows and changes the state of the interpreter.</summary>
[BuiltinModule("sys")]
internal static partial class SysModule
{
    private static Settings State => Interpreter.Current.State<Settings>();

    private static void Initialize(MemberTable table)
    {
        var interpreter = Interpreter.Current;
        table["argv"] = ListOf(interpreter.Host.Arguments);
        table["orig_argv"] = ListOf(Permit.Has(Permissions.Environment) ? Environment.GetCommandLineArgs() : []);
        table["path"] = ListOf(interpreter.Host.SearchPath);
        table["modules"] = interpreter.Modules;
        table["path_hooks"] = new PyList([new FileFinderHook()]);
        table["path_importer_cache"] = new PyDict();
        table["meta_path"] = new PyList([BuiltinImporter.Class, FrozenImporter.Class, PathFinder.Class]);
        table["warnoptions"] = ListOf(WarningOptions.FromEnvironment());
        table["_xoptions"] = new PyDict();
        table["stdin"] = table["__stdin__"] = TextIOWrapper.Standard(0, "<stdin>");
        table["stdout"] = table["__stdout__"] = TextIOWrapper.Standard(1, "<stdout>");
        table["stderr"] = table["__stderr__"] = TextIOWrapper.Standard(2, "<stderr>");
        foreach (var hook in (ReadOnlySpan<string>)["displayhook", "excepthook", "unraisablehook"])
        {
            table[$"__{hook}__"] = table[hook];
        }
    }

    private static PyList ListOf(IReadOnlyList<string> texts)
    {
        var list = new PyList();
        foreach (var text in texts)
        {
            list.Append(text);
        }

        return list;
    }

    private static void WriteTo(string stream, string text)
    {
        var file = Interpreter.Current.Sys.Globals.Find(stream);
        ConsoleFunctions.Write(file.IsMissingOrNone ? throw Error.RuntimeError($"lost sys.{stream}") : file, text);
    }

    [Function("exit")]
    private static void Exit(Value status = default) => throw (status.IsMissingOrNone
        ? Error.New(ExceptionTypes.SystemExit)
        : Error.New(ExceptionTypes.SystemExit, status));

    [Function("is_finalizing")]
    private static bool IsFinalizing() => Finalizers.Current.IsEnding;

    [Function("exception")]
    private static PyException? Handled() => ThreadState.Current.Handled?.Instance;

    [Function("exc_info")]
    private static PyTuple HandledDetails() => Handled() is { } exception
        ? PyTuple.Of(exception.Type, exception, Attributes.Get(exception, "__traceback__"))
        : PyTuple.Of(Value.None, Value.None, Value.None);

    [Function("displayhook")]
    private static void Display(Value value)
    {
        if (!value.IsNone)
        {
            var builtins = Interpreter.Current.Builtins.Globals;
            builtins["_"] = Value.None;
            WriteTo("stdout", Representation.Repr(value));
            WriteTo("stdout", "\n");
            builtins["_"] = value;
        }
    }

    [Function("excepthook")]
    private static void Report(Value type, Value exception, Value traceback) =>
        WriteTo("stderr", exception.Reference is PyException instance
        ? ExceptionReport.Format(instance)
        : $"TypeError: print_exception(): Exception expected for value, {exception.TypeName} found\n");

    [Function("unraisablehook")]
    private static void ReportUnraisable(Value details)
    {
        var (message, culprit) = (Attributes.Get(details, "err_msg"), Attributes.Get(details, "object"));
        if (!message.IsNone || !culprit.IsNone)
        {
            var place = culprit.IsNone ? "" : " " + Representation.Repr(culprit);
            WriteTo("stderr", $"{(message.IsNone ? "Exception ignored in" : message)}:{place}\n");
        }

        Report(default, Attributes.Get(details, "exc_value"), default);
    }

    [Function("getrecursionlimit")]
    private static int GetRecursionLimit() => Interpreter.Current.RecursionLimit;

    [Function("setrecursionlimit")]
    private static void SetRecursionLimit(int limit) =>
        Interpreter.Current.SetRecursionLimit(
            limit >= 1 ? limit : throw Error.ValueError("recursion limit must be greater or equal than 1"));

    [Function("get_int_max_str_digits")]
    private static int GetDigitLimit() => Interpreter.Current.State<IntDigitLimit>().MostDigits;

    [Function("set_int_max_str_digits", "maxdigits")]
    private static void SetDigitLimit(int digits) => Interpreter.Current.State<IntDigitLimit>().MostDigits =
        digits is 0 or >= IntDigitLimit.Threshold
            ? digits
            : throw Error.ValueError($"maxdigits must be >= {IntDigitLimit.Threshold} or 0 for unlimited");

    [Function("intern")]
    private static Value Intern(Value text)
    {
        Conversions.ToText(text, "intern() argument");
        return text.Reference is string plain
            ? string.IsInterned(plain) ?? State.Interned.SetDefault(text, text)
            : throw Error.TypeError("can't intern subclass of string");
    }

    [Function("_getframe")]
    private static PyFrame GetFrame(int depth = 0) =>
        PyFrame.Running(Math.Max(0, depth)) ?? throw Error.ValueError("call stack is not deep enough");

    [Function("_getframemodulename", "depth")]
    private static Value GetFrameModuleName(int depth = 0) =>
        PyFrame.Running(Math.Max(0, depth))?.Globals.Find("__name__").Or(Value.None) ?? Value.None;

    [Function("getsizeof", "object, default")]
    private static Value GetSizeOf(Value target, Value fallback = default) =>
        (target.Type.Find("__sizeof__")?.Call(target) ?? fallback) is { IsMissing: false } size
            ? size
            : throw Error.Unsupported($"sys.getsizeof() of a '{target.TypeName}' object");

    [Function("gettrace")]
    [Function("getprofile")]
    private static Value GetTracer() => Value.None;

    [Function("settrace")]
    [Function("setprofile")]
    private static void SetTracer(Value function) =>
        _ = function.IsNone ? 0 : throw Error.Unsupported("tracing and profiling hooks");

    /// <summary>Runs the audit hooks. The runtime raises no events of its own.</summary>
    [Function("audit")]
    private static void Audit(string name, ReadOnlySpan<Value> details)
    {
        foreach (var hook in (Value)State.AuditHooks)
        {
            hook.Call(name, PyTuple.Of([.. details]));
        }
    }

    [Function("addaudithook", "hook")]
    private static void AddAuditHook(Value hook) => State.AuditHooks.Append(hook);

    [Function("getswitchinterval")]
    private static double GetSwitchInterval() => State.SwitchInterval;

    [Function("setswitchinterval")]
    private static void SetSwitchInterval(double seconds) =>
        State.SwitchInterval = seconds > 0 ? seconds : throw Error.ValueError("switch interval must be strictly positive");

    private sealed class Settings
    {
        public PyDict Interned { get; } = new();

        public PyList AuditHooks { get; } = new();

        public double SwitchInterval { get; set; } = 0.005;
    }
}
