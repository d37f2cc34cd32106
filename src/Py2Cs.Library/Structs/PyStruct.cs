namespace Py2Cs.Library;

[BuiltinModule("struct")]
internal static partial class StructModule
{
    public static readonly PyType ErrorClass = new("struct.error", [ExceptionTypes.Exception], TypeFlags.None, null);

    private const int MostCached = 100;

    public static PythonException Fault(string message) => Error.New(ErrorClass, message);

    private static void Initialize(MemberTable table)
    {
        table.Export(ErrorClass, PyStruct.Class);
        table.ListPublicNames();
    }

    [Function("calcsize")]
    private static long Measure(Value format) => Compile(format).Size;

    [Function("pack")]
    private static PyBytes Pack(ReadOnlySpan<Value> arguments) => Compile(First(arguments)).Pack(arguments[1..]);

    [Function("pack_into")]
    private static void PackInto(ReadOnlySpan<Value> arguments) => Compile(First(arguments)).PackInto(arguments[1..]);

    [Function("unpack")]
    private static PyTuple Unpack(Value format, Value buffer) => Compile(format).Unpack(buffer);

    [Function("unpack_from", "format, /, buffer, offset")]
    private static PyTuple UnpackFrom(Value format, Value buffer, long offset = 0) => Compile(format).UnpackFrom(buffer, offset);

    [Function("iter_unpack")]
    private static UnpackIterator UnpackEach(Value format, Value buffer) => Compile(format).UnpackEach(buffer);

    private static Value First(ReadOnlySpan<Value> arguments) =>
        arguments.IsEmpty ? throw Error.TypeError("missing format argument") : arguments[0];

    private static PyStruct Compile(Value format)
    {
        var (cache, text) = (Interpreter.Current.State<StructCache>(), StructLayout.TextOf(format));
        if (cache.Latest is { } latest && ReferenceEquals(latest.Format, text))
        {
            return latest;
        }

        if (cache.Count == MostCached)
        {
            cache.Clear();
        }

        return cache.Latest = cache.TryGetValue(text, out var compiled)
            ? compiled
            : cache[text] = new PyStruct(PyStruct.Class, new StructLayout(text));
    }

    private sealed class StructCache : Dictionary<string, PyStruct>
    {
        public PyStruct? Latest { get; set; }
    }
}

[BuiltinType("_struct.Struct", TypeFlags.WeakReferences)]
internal sealed partial class PyStruct(PyType type, StructLayout layout) : PyObject(type)
{
    [Getter("size")]
    public long Size => layout.Size;

    [Getter("format")]
    public string Format => layout.Format;

    [Method("pack")]
    public PyBytes Pack(ReadOnlySpan<Value> values) => new(layout.Pack(values, "pack"));

    [Method("pack_into")]
    public void PackInto(ReadOnlySpan<Value> arguments)
    {
        if (arguments.Length < 2)
        {
            throw StructModule.Fault($"pack_into expected {(arguments.IsEmpty ? "buffer" : "offset")} argument");
        }

        var packed = layout.Pack(arguments[2..], "pack_into");
        var offset = Conversions.ToLong(arguments[1]);
        var target = Buffers.Writable(arguments[0], "argument");
        packed.CopyTo(target[Locate(offset, target.Length, "pack_into", "pack", "no space")..]);
    }

    [Method("unpack")]
    public PyTuple Unpack(Value buffer) => Buffers.Read(buffer) is var bytes && bytes.Length == Size
        ? layout.Unpack(bytes)
        : throw StructModule.Fault($"unpack requires a buffer of {Size} bytes");

    [Method("unpack_from", "buffer, offset")]
    public PyTuple UnpackFrom(Value buffer, long offset = 0)
    {
        var bytes = Buffers.Read(buffer);
        return layout.Unpack(bytes[Locate(offset, bytes.Length, "unpack_from", "unpack", "not enough data")..]);
    }

    [Method("iter_unpack")]
    public UnpackIterator UnpackEach(Value buffer) =>
        Size == 0 ? throw StructModule.Fault("cannot iteratively unpack with a struct of length 0")
        : Buffers.Read(buffer).Length % Size != 0
            ? throw StructModule.Fault($"iterative unpacking requires a buffer of a multiple of {Size} bytes")
        : new UnpackIterator(this, buffer);

    [Constructor]
    private static PyStruct New(PyType type, Arguments arguments) => new(type, new StructLayout(""));

    [Method("__init__", "format")]
    private void Init(Value format) => layout = new StructLayout(StructLayout.TextOf(format));

    [Method("__repr__")]
    private string Repr() => $"{Type.Name}({Quoting.Text(Format)})";

    private int Locate(long offset, int length, string function, string verb, string shortage)
    {
        var start = offset < 0 ? offset + length : offset;
        var refusal = offset < 0 && offset + Size > 0 ? $"{shortage} to {verb} {Size} bytes at offset {offset}"
            : start < 0 ? $"offset {offset} out of range for {length}-byte buffer"
            : length - start < Size
                ? $"{function} requires a buffer of at least {(ulong)start + (ulong)Size} bytes for {verb}ing "
                + $"{Size} bytes at offset {start} (actual buffer size is {length})"
            : null;
        return refusal is null ? (int)start : throw StructModule.Fault(refusal);
    }
}

[BuiltinType("_struct.unpack_iterator", TypeFlags.Final)]
internal sealed partial class UnpackIterator(PyStruct record, Value buffer) : PyIterator(Class)
{
    private readonly long count = Buffers.Read(buffer).Length / record.Size;
    private long index;

    public override Value Next() => index < count ? record.UnpackFrom(buffer, record.Size * index++) : null;

    [Method("__length_hint__")]
    private long Remaining() => count - index;
}
