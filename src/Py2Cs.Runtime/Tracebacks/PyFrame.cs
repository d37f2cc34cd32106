namespace Py2Cs.Runtime;

/// <summary>A record of where a Python function was. Its variables are C# locals, and are not in it.</summary>
[BuiltinType("frame", TypeFlags.Final)]
internal sealed partial class PyFrame(Code code, int line) : PyObject(Class)
{
    public Code Code => code;

    [Getter("f_lineno")]
    public int Line => line;

    [Getter("f_back")]
    public PyFrame? Back => field ??= FindBack?.Invoke();

    public Func<PyFrame?>? FindBack { get; init; }

    [Getter("f_globals")]
    public PyDict Globals => code.Scope!.Dictionary;

    /// <summary>The frame that many calls out from the running Python code, or null.</summary>
    public static PyFrame? Running(int depth = 0)
    {
        var frames = Activation.Walk(ThreadState.Current);
        return At(depth);

        PyFrame? At(int index) =>
            index < frames.Count ? new PyFrame(frames[index].Code, frames[index].Line) { FindBack = () => At(index + 1) } : null;
    }

    [Getter("f_code")]
    private PyCode CodeObject() => code.Object;

    [Getter("f_builtins")]
    private PyDict Builtins() => code.Scope!.Builtins;

    [Getter("f_locals")]
    private PyDict Locals() => code.Name == "<module>" ? Globals : throw Error.Unsupported("frame.f_locals of a function");

    /// <summary>The record holds no variables, so there is nothing to release.</summary>
    [Method("clear")]
    private void Clear()
    {
    }

    [Method("__repr__")]
    private string Repr() =>
        $"<frame at {Representation.Address(this)}, file {Representation.Repr(code.FileName)}, line {line}, code {code.Name}>";
}
