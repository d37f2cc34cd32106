namespace Py2Cs.Library;

[BuiltinModule("atexit")]
internal static partial class AtExitModule
{
    private static List<Handler> Handlers => Interpreter.Current.State<List<Handler>>();

    private static void Initialize(MemberTable table) => Interpreter.Current.ShutdownActions.Add(RunAll);

    [Function("register")]
    private static Value Register(Value function, Arguments rest)
    {
        Handlers.Add(TypeChecks.IsCallable(function)
            ? new(function, [.. rest.Values], rest.Names)
            : throw Error.TypeError("the first argument must be callable"));
        return function;
    }

    [Function("unregister")]
    private static void Unregister(Value function) => Handlers.RemoveAll(handler => handler.Function.Equals(function));

    [Function("_clear")]
    private static void Clear() => Handlers.Clear();

    [Function("_ncallbacks")]
    private static int Count() => Handlers.Count;

    [Function("_run_exitfuncs")]
    private static void RunAll()
    {
        foreach (var (function, values, names) in Enumerable.Reverse(Handlers).ToList())
        {
            Unraisable.Run("Exception ignored in atexit callback", function, () => function.Call(new Arguments(values, names)));
        }

        Clear();
    }

    private sealed record Handler(Value Function, Value[] Values, string[]? Names);
}
