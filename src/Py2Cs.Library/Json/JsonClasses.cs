namespace Py2Cs.Library;

/// <summary>Keeps its options as attributes, which a subclass may set.</summary>
[BuiltinType("json.encoder.JSONEncoder", TypeFlags.HasDictionary | TypeFlags.WeakReferences)]
internal sealed partial class JsonEncoder(PyType type) : PyObject(type)
{
    private static void Initialize(MemberTable table) => (table["item_separator"], table["key_separator"]) = (", ", ": ");

    [Constructor]
    private static JsonEncoder New(PyType type, Arguments arguments) => new(type);

    [Method("__init__", "*, skipkeys, ensure_ascii, check_circular, allow_nan, sort_keys, indent, separators, default")]
    private void Init(
        Value skipsKeys = default,
        Value ensuresAscii = default,
        Value checksCycles = default,
        Value allowsNaN = default,
        Value sortsKeys = default,
        Value indent = default,
        Value separators = default,
        Value fallback = default)
    {
        Attributes.Set(this, "skipkeys", skipsKeys.Or(false));
        Attributes.Set(this, "ensure_ascii", ensuresAscii.Or(true));
        Attributes.Set(this, "check_circular", checksCycles.Or(true));
        Attributes.Set(this, "allow_nan", allowsNaN.Or(true));
        Attributes.Set(this, "sort_keys", sortsKeys.Or(false));
        Attributes.Set(this, "indent", indent.Or(Value.None));
        if (!separators.IsMissingOrNone)
        {
            var (item, key) = separators;
            Attributes.Set(this, "item_separator", item);
            Attributes.Set(this, "key_separator", key);
        }
        else if (!indent.IsMissingOrNone)
        {
            Attributes.Set(this, "item_separator", ",");
        }

        if (!fallback.IsMissingOrNone)
        {
            Attributes.Set(this, "default", fallback);
        }
    }

    [Method("default", "o")]
    private Value Default(Value value) => throw JsonWriter.NotSerializable(value);

    [Method("encode", "o")]
    private string Encode(Value value) => Type == Class || value.AsString is not null
        ? Writer().Write(value)
        : StrSplitting.Join("", Attributes.Get(this, "iterencode").Call(new Arguments([value, true], ["_one_shot"])));

    [Method("iterencode", "o, _one_shot")]
    private Value EncodeInChunks(Value value, bool isOneShot = false) => Iteration.GetIterator(PyTuple.Of(Writer().Write(value)));

    private JsonWriter Writer() => new()
    {
        SkipsKeys = Attributes.Get(this, "skipkeys").IsTrue,
        EnsuresAscii = Attributes.Get(this, "ensure_ascii").IsTrue,
        ChecksCycles = Attributes.Get(this, "check_circular").IsTrue,
        AllowsNaN = Attributes.Get(this, "allow_nan").IsTrue,
        SortsKeys = Attributes.Get(this, "sort_keys").IsTrue,
        Indent = Attributes.Get(this, "indent") is { IsNone: false } indent
            ? indent.AsString ?? ((Value)" " * indent).ToString()
            : null,
        KeySeparator = Conversions.ToText(Attributes.Get(this, "key_separator"), "make_encoder() argument 5"),
        ItemSeparator = Conversions.ToText(Attributes.Get(this, "item_separator"), "make_encoder() argument 6"),
        Fallback = Attributes.Get(this, "default"),
    };
}

[BuiltinType("json.decoder.JSONDecoder", TypeFlags.HasDictionary | TypeFlags.WeakReferences)]
internal sealed partial class JsonDecoder(PyType type) : PyObject(type)
{
    private JsonHooks hooks;

    [Constructor]
    private static JsonDecoder New(PyType type, Arguments arguments) => new(type);

    [Method("__init__", "*, object_hook, parse_float, parse_int, parse_constant, strict, object_pairs_hook")]
    private void Init(
        Value onObject = default,
        Value onFloat = default,
        Value onInt = default,
        Value onConstant = default,
        bool isStrict = true,
        Value onPairs = default)
    {
        hooks = new JsonHooks(onObject, onPairs, onFloat, onInt, onConstant, AllowsControls: !isStrict);
        Attributes.Set(this, "object_hook", onObject.Or(Value.None));
        Attributes.Set(this, "object_pairs_hook", onPairs.Or(Value.None));
        Attributes.Set(this, "parse_float", onFloat.IsMissingOrNone ? FloatType.Class : onFloat);
        Attributes.Set(this, "parse_int", onInt.IsMissingOrNone ? IntType.Class : onInt);
        Attributes.Set(this, "strict", isStrict);
    }

    [Method("decode", "s")]
    private Value Decode(Value document)
    {
        var reader = new JsonReader(document, hooks);
        var (value, end) = Attributes.Get(this, "raw_decode").Call(new Arguments([document, reader.FirstToken()], ["idx"]));
        reader.RequireEnd(Conversions.ToLong(end));
        return value;
    }

    [Method("raw_decode", "s, idx")]
    private PyTuple DecodePrefix(Value document, long index = 0) => new JsonReader(document, hooks).ReadFrom(index);
}

[BuiltinMembers]
internal static partial class JsonDecodeError
{
    public static readonly PyType Class =
        new("json.decoder.JSONDecodeError", [ExceptionTypes.ValueError], TypeFlags.None, Define);

    [Method("__init__", "msg, doc, pos")]
    private static void Init(PyException self, Value message, string document, int position)
    {
        var before = new IndexedText(document).Take(Math.Max(position, 0)).AsSpan();
        var (line, column) = (before.Count('\n') + 1, position - CodePoints.Count(before[..(before.LastIndexOf('\n') + 1)]) + 1);
        self.Args = PyTuple.Of($"{message}: line {line} column {column} (char {position})");
        Attributes.Set(self, "msg", message);
        Attributes.Set(self, "doc", document);
        Attributes.Set(self, "pos", position);
        Attributes.Set(self, "lineno", line);
        Attributes.Set(self, "colno", column);
    }

    [Method("__reduce__")]
    private static PyTuple Reduce(Value self) =>
        PyTuple.Of(self.Type, PyTuple.Of(Attributes.Get(self, "msg"), Attributes.Get(self, "doc"), Attributes.Get(self, "pos")));
}
