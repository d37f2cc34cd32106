using System.Diagnostics;

namespace Py2Cs.Runtime;

/// <summary>One entry of a traceback. The entries of a throw are decoded from its .NET stack trace on first use.</summary>
[BuiltinType("traceback", TypeFlags.Final)]
internal sealed partial class PyTraceback : PyObject
{
    private readonly bool skipsInnermost;
    private readonly PyTraceback? origin;
    private PythonException? carrier;
    private PyTraceback? next;
    private PyFrame? frame;
    private int line;

    public PyTraceback(PythonException carrier, bool skipsInnermost, PyTraceback? earlier)
        : base(Class)
    {
        this.carrier = carrier;
        this.skipsInnermost = skipsInnermost;
        next = origin = earlier;
    }

    private PyTraceback(PyTraceback? next, PyFrame frame, int line)
        : base(Class)
    {
        (this.next, this.frame, this.line) = (next, frame, line);
    }

    /// <summary>Null only where the exception never passed through Python code.</summary>
    [Getter("tb_frame")]
    public PyFrame? Frame => Decoded().frame;

    [Getter("tb_lineno")]
    public int Line => Decoded().line;

    [Getter("tb_next")]
    public PyTraceback? Next => Decoded().next;

    /// <summary>Whether all that lies between this and an earlier traceback is exceptions being thrown on as they were.</summary>
    public bool OnlyPassesOn(PyTraceback? earlier)
    {
        var entry = this;
        while (entry is { skipsInnermost: true } && entry != earlier)
        {
            entry = entry.origin;
        }

        return entry == earlier;
    }

    public PyTraceback? OutermostOnly() => Frame is null ? null : new PyTraceback(null, Frame, Line);

    [Constructor("tb_next, tb_frame, tb_lasti, tb_lineno")]
    private static PyTraceback New(PyType type, PyTraceback? next, PyFrame frame, int instruction, int line) => new(next, frame, line);

    /// <summary>There is no bytecode, and a negative offset is how Python says that it is unknown.</summary>
    [Getter("tb_lasti")]
    private int Instruction() => -1;

    [Setter("tb_next")]
    private void SetNext(Value value)
    {
        var link = value.IsMissing ? throw Error.TypeError("can't delete tb_next attribute")
            : value.IsNone ? null
            : value.Reference as PyTraceback ?? throw Error.TypeError($"expected traceback object, got '{value.TypeName}'");
        for (var entry = link; entry is not null; entry = entry.Next)
        {
            if (entry == this)
            {
                throw Error.ValueError("traceback loop detected");
            }
        }

        Decoded().next = link;
    }

    private PyTraceback Decoded()
    {
        Stack<PyTraceback> pending = [];
        for (var entry = this; entry?.carrier is not null; entry = entry.next)
        {
            pending.Push(entry);
        }

        while (pending.TryPop(out var entry))
        {
            entry.Decode();
        }

        return this;
    }

    private void Decode()
    {
        var outermost = next?.frame is null ? null : next;
        foreach (var passed in PyFrame.Decode(new StackTrace(carrier!, fNeedFileInfo: true)).Skip(skipsInnermost ? 1 : 0))
        {
            outermost?.frame!.Back ??= passed;
            outermost = new PyTraceback(outermost, passed, passed.Line);
        }

        (carrier, next, frame, line) = (null, outermost?.next, outermost?.frame, outermost?.line ?? 0);
    }
}
