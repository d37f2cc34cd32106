using System.Diagnostics;

namespace Py2Cs.Runtime;

/// <summary>A record of where a Python function was. Its variables are C# locals, and are not in it.</summary>
[BuiltinType("frame", TypeFlags.Final)]
internal sealed partial class PyFrame(Code code, int line) : PyObject(Class)
{
    public Code Code => code;

    [Getter("f_lineno")]
    public int Line => line;

    [Getter("f_back")]
    public PyFrame? Back { get; set; }

    [Getter("f_globals")]
    public PyDict Globals => code.Scope!.Dictionary;

    /// <summary>The frame that many calls out from the running Python code, or null. It walks the stack, which is slow.</summary>
    public static PyFrame? Running(int depth = 0)
    {
        var frames = Decode(new StackTrace(fNeedFileInfo: true));
        for (var index = 1; index < frames.Count; index++)
        {
            frames[index - 1].Back = frames[index];
        }

        return frames.ElementAtOrDefault(depth);
    }

    /// <summary>The Python frames among some .NET ones, innermost first.</summary>
    public static List<PyFrame> Decode(StackTrace trace)
    {
        List<PyFrame> frames = [];
        var isInsideCaller = false;
        foreach (var physical in trace.GetFrames())
        {
            if (ModuleScope.Of(physical)?.Locate(physical) is not { } place)
            {
                continue;
            }

            // A comprehension is a C# function of its own, but in Python a part of the function around it.
            if (!isInsideCaller)
            {
                frames.Add(new PyFrame(place.Code, place.Line));
            }

            isInsideCaller = place.IsInline;
        }

        return frames;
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
