namespace Py2Cs.Library;

[BuiltinType("_io.BufferedReader", Base = typeof(BufferedIOBase))]
internal sealed partial class BufferedReader(PyType type) : BufferedFile(type, canRead: true, canWrite: false)
{
    private static void Initialize(MemberTable table) => BufferedFile.Define(table);

    [Constructor]
    private static BufferedReader New(PyType type, Arguments arguments) => new(type);
}

[BuiltinType("_io.BufferedWriter", Base = typeof(BufferedIOBase))]
internal sealed partial class BufferedWriter(PyType type) : BufferedFile(type, canRead: false, canWrite: true)
{
    private static void Initialize(MemberTable table) => BufferedFile.Define(table);

    [Constructor]
    private static BufferedWriter New(PyType type, Arguments arguments) => new(type);
}

[BuiltinType("_io.BufferedRandom", Base = typeof(BufferedIOBase))]
internal sealed partial class BufferedRandom(PyType type) : BufferedFile(type, canRead: true, canWrite: true)
{
    private static void Initialize(MemberTable table) => BufferedFile.Define(table);

    [Constructor]
    private static BufferedRandom New(PyType type, Arguments arguments) => new(type);
}

[BuiltinType("_io.BufferedRWPair", Base = typeof(BufferedIOBase))]
internal sealed partial class BufferedPair(PyType type) : PyIOBase(type)
{
    private Value reader = Value.None;
    private Value writer = Value.None;

    [Constructor]
    private static BufferedPair New(PyType type, Arguments arguments) => new(type);

    [Method("__init__")]
    private void Init(Value source, Value target, int size = DefaultBufferSize) =>
        (reader, writer) = (BufferedReader.Class.Call(source, size), BufferedWriter.Class.Call(target, size));

    [Method("read")]
    private Value Read(ReadOnlySpan<Value> arguments) => Invoke(reader, "read", arguments);

    [Method("read1")]
    private Value ReadOnce(ReadOnlySpan<Value> arguments) => Invoke(reader, "read1", arguments);

    [Method("peek")]
    private Value Peek(ReadOnlySpan<Value> arguments) => Invoke(reader, "peek", arguments);

    [Method("write")]
    private Value Write(Value data) => Invoke(writer, "write", data);

    [Method("flush")]
    private Value Flush() => Invoke(writer, "flush");

    [Method("readable")]
    private Value Readable() => Invoke(reader, "readable");

    [Method("writable")]
    private Value Writable() => Invoke(writer, "writable");

    [Method("isatty")]
    private bool IsTerminal() => Invoke(writer, "isatty").IsTrue || Invoke(reader, "isatty").IsTrue;

    [Getter("closed")]
    private Value Closed() => Attributes.Get(writer, "closed");

    [Method("close")]
    private void Close()
    {
        try
        {
            Invoke(writer, "close");
        }
        finally
        {
            Invoke(reader, "close");
        }
    }
}
