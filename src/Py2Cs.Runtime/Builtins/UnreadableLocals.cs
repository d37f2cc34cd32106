namespace Py2Cs.Runtime;

/// <summary>
/// Stands in for a function's variables where <c>eval</c> or <c>exec</c> was called in a way that the compiler could not
/// see. Code that leaves those variables alone runs as it should, and code that reads one is refused.
/// </summary>
[BuiltinType("locals", TypeFlags.Final, Base = typeof(PyDict))]
internal sealed partial class UnreadableLocals(Code code) : PyDict(Class)
{
    [Method("__getitem__")]
    private Value Get(Value name) => Find(name) is { IsMissing: false } own ? own
        : name.In(code.Object.VariableNames) || name.In(code.Object.FreeVariables) || name.In(code.Object.CellVariables)
            ? throw Error.Unsupported(
                $"reading the local variable '{name}' through an eval or exec that was renamed or passed around")
            : throw Error.KeyError(name);
}
