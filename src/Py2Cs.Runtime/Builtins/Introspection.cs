namespace Py2Cs.Runtime;

/// <summary>The built-ins that look at namespaces or run source text.</summary>
/// <remarks>
/// Where the compiler sees a call that needs its caller's variables, it passes them. The rest find them on the stack.
/// </remarks>
[BuiltinModule("builtins")]
internal static partial class Introspection
{
    public static Value Sorted(Value names)
    {
        var list = new PyList(Iteration.ToArray(names));
        PyList.Class.Find("sort")!.Call(list);
        return list;
    }

    [Function("dir")]
    public static Value Dir(Value target = default) => target.IsMissing
        ? Python.SortedNames(Locals())
        : Sorted(target.Type.Find("__dir__")!.Call(target));

    private static void Initialize(MemberTable table)
    {
        foreach (var type in ExceptionTypes.All)
        {
            table[type.Name] = type;
        }

        table["EnvironmentError"] = table["IOError"] = ExceptionTypes.OSError;
    }

    private static PyFrame Caller() =>
        PyFrame.Running() ?? throw Error.Unsupported("looking at the caller's frame in this build");

    [Function("globals")]
    private static Value Globals() => Caller().Globals;

    [Function("locals")]
    private static Value Locals() => Caller().Code is { Name: "<module>", Scope: { } scope }
        ? scope.TopLevel.Locals
        : throw Error.Unsupported("reading a function's variables through a built-in that was renamed or passed around");

    [Function("vars")]
    private static Value Vars(Value target = default) => target.IsMissing ? Locals()
        : Attributes.Find(target, "__dict__") is { IsMissing: false } attributes ? attributes
        : throw Error.TypeError("vars() argument must have __dict__ attribute");

    [Function("__build_class__")]
    private static Value BuildClass(Arguments arguments) => throw Error.Unsupported("calling __build_class__");

    [Function("eval", "source, /, globals, locals")]
    private static Value Eval(Value source, Value globals = default, Value locals = default) =>
        Run(source, globals, locals, "eval");

    [Function("exec", "source, /, globals, locals")]
    private static void Exec(Value source, Value globals = default, Value locals = default) =>
        Run(source, globals, locals, "exec");

    private static Value CallersLocals() =>
        Caller().Code is { Name: not "<module>" } code ? new UnreadableLocals(code) : Locals();

    private static Value Run(Value source, Value globals, Value locals, string mode)
    {
        if (globals.IsMissingOrNone)
        {
            (globals, locals) = (Globals(), locals.IsMissingOrNone ? CallersLocals() : locals);
        }

        var dictionary = globals.Reference as PyDict
            ?? throw Error.TypeError(
                mode == "eval" ? "globals must be a dict" : $"exec() globals must be a dict, not {globals.TypeName}");
        if (!locals.IsMissingOrNone && locals.Type.Find(Slot.GetItem) is null)
        {
            throw Error.TypeError(
                mode == "eval" ? "locals must be a mapping" : $"locals must be a mapping or None, not {locals.TypeName}");
        }

        var code = source.Reference as PyCode
            ?? Compilation.Compile(
                source, "<string>", mode, $"{mode}() arg 1 must be a string, bytes or code object");
        var load = code.Load ?? throw (code.FreeVariables.Items.Length > 0
            ? Error.TypeError(
                mode == "eval"
                    ? "code object passed to eval() may not contain free variables"
                    : $"code object requires a closure of exactly length {code.FreeVariables.Items.Length}")
            : Error.Unsupported("running the code object of a function"));
        var scope = load();
        try
        {
            return scope.Run(code.FileName, dictionary, locals.IsMissingOrNone ? default : locals);
        }
        finally
        {
            scope.StopWatching();
        }
    }
}
