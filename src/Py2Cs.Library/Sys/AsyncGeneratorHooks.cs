namespace Py2Cs.Library;

[BuiltinModule("sys")]
internal static partial class AsyncGeneratorHooks
{
    [Function("get_asyncgen_hooks")]
    private static Value Get()
    {
        var (first, finalizer) = ThreadState.Current.AsyncGeneratorHooks;
        return StructSequence.Create(Pair.Type, [first, finalizer]);
    }

    [Function("set_asyncgen_hooks", "firstiter, finalizer")]
    private static void Set(Value first = default, Value finalizer = default)
    {
        var hooks = ThreadState.Current.AsyncGeneratorHooks;
        finalizer = Checked(finalizer.Or(hooks.Finalizer), "finalizer");
        ThreadState.Current.AsyncGeneratorHooks = (Checked(first.Or(hooks.FirstIteration), "firstiter"), finalizer);
    }

    private static Value Checked(Value hook, string role) =>
        hook.IsNone || TypeChecks.IsCallable(hook)
            ? hook
            : throw Error.TypeError($"callable {role} expected, got {hook.TypeName}");

    private static class Pair
    {
        public static readonly PyType Type = StructSequence.NewType("asyncgen_hooks", "firstiter finalizer");
    }
}
