namespace Py2Cs.Runtime;

/// <summary>One entry of a traceback. The outermost frame comes first.</summary>
[BuiltinType("traceback", TypeFlags.Final)]
internal sealed partial class PyTraceback(PyTraceback? next, PyFrame frame, int mark) : PyObject(Class)
{
    [Getter("tb_frame")]
    public PyFrame Frame => frame;

    /// <summary>Zero where the code was built without its lines.</summary>
    public int Line => mark < 0 ? mark : LineMark.Line(mark);

    public int WithItem => LineMark.Item(mark);

    [Getter("tb_next")]
    public PyTraceback? Next { get; private set; } = next;

    /// <summary>There is no bytecode, and a negative offset is how Python says that it is unknown.</summary>
    [Getter("tb_lasti")]
    public int Instruction { get; private init; } = -1;

    [Constructor("tb_next, tb_frame, tb_lasti, tb_lineno")]
    private static PyTraceback New(PyType type, PyTraceback? next, PyFrame frame, int instruction, int line) =>
        new(next, frame, line) { Instruction = instruction };

    [Method("__dir__")]
    private static PyList Dir(Value self) => new(["tb_frame", "tb_next", "tb_lasti", "tb_lineno"]);

    [Getter("tb_lineno")]
    private Value LineOrNone() => mark == 0 ? Value.None : Line;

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
