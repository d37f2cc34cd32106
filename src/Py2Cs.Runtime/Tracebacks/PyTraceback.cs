namespace Py2Cs.Runtime;

/// <summary>One entry of a traceback. The outermost frame comes first.</summary>
[BuiltinType("traceback", TypeFlags.Final)]
internal sealed partial class PyTraceback : PyObject
{
    private readonly Code code;
    private PyTraceback? caller;

    public PyTraceback(PyTraceback? next, Code code, int line)
        : base(Class)
    {
        (Next, this.code, Line) = (next, code, line);
        next?.caller ??= this;
    }

    [Getter("tb_frame")]
    public PyFrame Frame
    {
        get => field ??= new PyFrame(code, Line) { FindBack = () => caller?.Frame };
        private init;
    }

    /// <summary>Zero where the code was built without its lines.</summary>
    public int Line { get; }

    [Getter("tb_next")]
    public PyTraceback? Next { get; private set; }

    public PyTraceback OutermostOnly() => new(null, code, Line);

    [Constructor("tb_next, tb_frame, tb_lasti, tb_lineno")]
    private static PyTraceback New(PyType type, PyTraceback? next, PyFrame frame, int instruction, int line) =>
        new(next, frame.Code, line) { Frame = frame };

    [Getter("tb_lineno")]
    private Value LineOrNone() => Line == 0 ? Value.None : Line;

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

        Next = link;
    }
}
