namespace Py2Cs.Runtime;

/// <summary>A bytes object. It takes ownership of its array, which nothing changes afterwards.</summary>
[BuiltinType("bytes", TypeFlags.MatchesSelf | TypeFlags.Concatenates | TypeFlags.VariableSize)]
internal sealed partial class PyBytes(PyType type, byte[] data) : PyByteString(type)
{
    public static readonly PyBytes Empty = new([]);

    public PyBytes(byte[] data)
        : this(Class, data)
    {
    }

    public byte[] Data => data;

    public override Span<byte> Span => data;

    public override bool IsReadOnly => true;

    public override int PlainLength => Type.IsHeap ? -1 : data.Length;

    public override Value PlainItem(Value key) =>
        key.HoldsInt && (ulong)key.Bits < (ulong)data.Length && !Type.IsHeap ? data[key.Bits] : default(Value);

    public static PyBytes Of(ReadOnlySpan<byte> bytes) => bytes.IsEmpty ? Empty : new(bytes.ToArray());

    /// <summary>Takes anything with <c>__bytes__</c>, a bytes-like object or an iterable of ints.</summary>
    public static PyBytes From(Value source) => ByMethod(source) ?? new(Collect(source, "bytes"));

    /// <summary>What <c>__bytes__</c> gives, or null where there is no such method.</summary>
    public static PyBytes? ByMethod(Value source) => source.Type.Find("__bytes__")?.Call(source) is { } result
        ? result.Reference as PyBytes ?? throw Error.TypeError($"__bytes__ returned non-bytes (type {result.TypeName})")
        : null;

    private static void Initialize(MemberTable table) => PyByteString.Define(table);

    [Constructor("source, encoding, errors")]
    private static PyBytes New(PyType type, Value source = default, Value encoding = default, Value errors = default)
    {
        var converted = !source.IsMissing && encoding.IsMissing && errors.IsMissing ? ByMethod(source) : null;
        var contents = converted?.Data ?? Construct("bytes", source, encoding, errors);
        return type != Class ? new(type, contents) : converted ?? (contents.Length == 0 ? Empty : new(contents));
    }

    [Method("__bytes__")]
    private PyBytes Plain() => Type == Class ? this : new(data);

    [Method("__repr__")]
    [Method("__str__")]
    private string Repr() => Quoting.Bytes(data);

    [Method("__hash__")]
    private long Hash() => Hashing.AsText(data);

    [Method("__getnewargs__")]
    private PyTuple NewArguments() => PyTuple.Of(Plain());
}
