using System.Numerics;

namespace Py2Cs.Library;

/// <summary>A hash object. A <paramref name="size"/> of 0 means that the caller chooses the digest's length.</summary>
[BuiltinType("_hashlib.HASH")]
internal sealed partial class PyHash(PyType type, string name, int size, int blockSize, Digest state) : PyObject(type)
{
    [Getter("digest_size")]
    public int Size => size;

    [Getter("block_size")]
    public int BlockSize => blockSize;

    public Digest State => state;

    [Getter("name")]
    private string Name => name;

    [Method("update")]
    public void Update(Value data) => state.Add(
        data.AsString is not null ? throw Error.TypeError("Strings must be encoded before hashing")
        : Buffers.TryRead(data, out var bytes) ? bytes
        : throw Error.TypeError("object supporting the buffer API required"));

    /// <summary>Adds a constructor's data, which has two keywords.</summary>
    public PyHash StartWith(Value data, Value text)
    {
        if (!data.IsMissing && !text.IsMissing)
        {
            throw Error.TypeError("'data' and 'string' are mutually exclusive and support for 'string' keyword parameter "
                + "is slated for removal in a future version.");
        }

        Update(data.Or(text).Or(PyBytes.Empty));
        return this;
    }

    [Method("copy")]
    private PyHash Copy() => new(Type, name, size, blockSize, state.Copy());

    [Method("digest", "length")]
    private PyBytes Bytes(Value length = default) => new(state.Peek(Length(length, "digest")));

    [Method("hexdigest", "length")]
    private string Text(Value length = default) => Convert.ToHexStringLower(state.Peek(Length(length, "hexdigest")));

    [Method("__repr__")]
    private string Repr() => $"<{name} {Type.MessageName} object @ {Representation.Address(this)}>";

    [Method("__reduce__")]
    private Value Reduce() => throw Error.TypeError($"cannot pickle '{Type.MessageName}' object");

    private int Length(Value length, string method) =>
        size > 0 ? length.IsMissing ? size : throw Error.TypeError($"HASH.{method}() takes no arguments (1 given)")
        : length.IsMissing ? throw Error.TypeError($"{method}() missing required argument 'length' (pos 1)")
        : Conversions.ToLong(length) switch
        {
            < 0 => throw Error.ValueError("negative digest length"),
            >= 1 << 28 => throw Error.ValueError("length is too large"),
            var count => (int)count,
        };
}

/// <summary>The constructor that <c>blake2b</c> and <c>blake2s</c> share.</summary>
internal static class Blake2
{
    public static PyType CreateClass(string name, int most) => LibraryClass.Create("_blake2." + name, [PyHash.Class], table =>
    {
        table["MAX_DIGEST_SIZE"] = table["MAX_KEY_SIZE"] = most;
        table["SALT_SIZE"] = table["PERSON_SIZE"] = most / 4;
        table["__new__"] =
            LibraryFunction.Variadic(name, given => New((PyType)given.Values[0].Object, name, most, given.Skip(1)));
    }, hasDictionary: false);

    private static PyHash New(PyType type, string name, int most, Arguments given)
    {
        given.AllowKeywords(
            name, "data", "digest_size", "key", "salt", "person", "fanout", "depth", "leaf_size", "node_offset", "node_depth",
            "inner_size", "last_node", "usedforsecurity", "string");
        var data = given.Expect(name, 0, 1) is [var first] ? first : given.Keyword("data");
        var (size, key) = (Conversions.ToInt(given.Keyword("digest_size").Or(most)), Field(given, "key", most));
        if (size < 1 || size > most)
        {
            throw Error.ValueError($"digest_size for B{name[1..]} must be between 1 and {most} bytes, here it is {size}");
        }

        byte[] parameters =
        [
            (byte)size, (byte)key.Length, Number(given, "fanout", 1, 0, 255), Number(given, "depth", 1, 1, 255),
            .. Wide(given, "leaf_size", 4), .. Wide(given, "node_offset", most == 64 ? 8 : 6),
            Number(given, "node_depth", 0, 0, 255), Number(given, "inner_size", 0, 0, most), .. new byte[most == 64 ? 14 : 0],
            .. Padded(Field(given, "salt", most / 4), most / 4), .. Padded(Field(given, "person", most / 4), most / 4),
        ];
        var isLast = given.Keyword("last_node").Or(false).IsTrue;
        Digest state = most == 64 ? new Blake2Digest<ulong>(parameters, isLast) : new Blake2Digest<uint>(parameters, isLast);
        state.Add(key.Length == 0 ? key : Padded(key, most * 2));
        return new PyHash(type, name, size, most * 2, state).StartWith(data, given.Keyword("string"));
    }

    private static byte[] Padded(byte[] bytes, int size) => [.. bytes, .. new byte[size - bytes.Length]];

    private static byte Number(Arguments given, string name, int fallback, int least, int most) =>
        Conversions.ToLong(given.Keyword(name).Or(fallback)) is var number && number >= least && number <= most
            ? (byte)number
            : throw Error.ValueError($"{name} must be between {least} and {most}");

    private static byte[] Field(Arguments given, string name, int most) =>
        Buffers.Read(given.Keyword(name).Or(PyBytes.Empty)) is var bytes && bytes.Length <= most
            ? bytes.ToArray()
            : throw Error.ValueError($"maximum {name} length is {most} bytes");

    private static byte[] Wide(Arguments given, string name, int size)
    {
        var number = Conversions.ToBigInteger(given.Keyword(name).Or(0));
        return number.Sign < 0 ? throw Error.ValueError("Cannot convert negative int")
            : number >= BigInteger.One << (size * 8) ? throw Error.OverflowError($"{name} is too large")
            : Padded(number.ToByteArray(isUnsigned: true), size);
    }
}
