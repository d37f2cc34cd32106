namespace Py2Cs.Library;

/// <summary>
/// There is no bytecode to step through, so every way into the debugger is refused. A <c>Pdb</c> can still be made and left
/// idle, which is all that <c>doctest</c> does with one.
/// </summary>
[BuiltinModule("pdb")]
internal static partial class DebuggerModule
{
    private static void Initialize(MemberTable table)
    {
        table.AddClass("Pdb", IdleDebugger.Define);
        table.Refuse("the debugger, pdb", "set_trace post_mortem pm run runcall runeval");
    }
}

[BuiltinMembers]
internal static partial class IdleDebugger
{
    private static void Initialize(MemberTable table) =>
        table.Refuse("the debugger, pdb", "set_trace run runcall runeval interaction");

    /// <summary>An idle debugger has no state to set up or to clear.</summary>
    [Method("__init__")]
    [Method("reset")]
    [Method("set_continue")]
    private static void Settle(Value self, Arguments arguments)
    {
    }
}

/// <summary>CPython's <c>tokenize</c> imports this, and <c>linecache</c> needs that only to open files.</summary>
[BuiltinModule("_tokenize")]
internal static partial class TokenizerModule
{
    private static void Initialize(MemberTable table) => table.Refuse("tokenizing with the tokenize module", "TokenizerIter");
}
