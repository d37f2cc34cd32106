namespace Py2Cs.Library;

[BuiltinModule("json")]
internal static partial class JsonModule
{
    private static void Initialize(MemberTable table)
    {
        table["decoder"] = Interpreter.Current.Importer.LoadBuiltin("json.decoder");
        table["encoder"] = Interpreter.Current.Importer.LoadBuiltin("json.encoder");
        table["JSONEncoder"] = JsonEncoder.Class;
        table["JSONDecoder"] = JsonDecoder.Class;
        table["JSONDecodeError"] = JsonDecodeError.Class;
    }

    [Function("dumps")]
    private static Value Dumps(Arguments arguments)
    {
        if (arguments is { Names: null, Values: [var only] })
        {
            return new JsonWriter().Write(only);
        }

        var options = arguments.KeywordDictionary();
        var operands = Operands("dumps", arguments, options, "obj");
        return Attributes.Get(Encoder(options), "encode").Call(operands[0]);
    }

    [Function("dump")]
    private static void Dump(Arguments arguments)
    {
        var options = arguments.KeywordDictionary();
        var operands = Operands("dump", arguments, options, "obj", "fp");
        foreach (var chunk in Attributes.Get(Encoder(options), "iterencode").Call(operands[0]))
        {
            Attributes.Get(operands[1], "write").Call(chunk);
        }
    }

    [Function("loads")]
    private static Value Loads(Arguments arguments)
    {
        var options = arguments.KeywordDictionary();
        return Decode(Operands("loads", arguments, options, "s")[0], options);
    }

    [Function("load")]
    private static Value Load(Arguments arguments)
    {
        var options = arguments.KeywordDictionary();
        return Decode(Attributes.Get(Operands("load", arguments, options, "fp")[0], "read").Call(), options);
    }

    /// <summary>Tells the encoding from a byte order mark, or else from where the zeros of the first characters fall.</summary>
    [Function("detect_encoding", "b")]
    private static string DetectEncoding(Value data) => Buffers.Read(data) switch
    {
        [0, 0, 0xFE, 0xFF, ..] or [0xFF, 0xFE, 0, 0, ..] => "utf-32",
        [0xFE, 0xFF, ..] or [0xFF, 0xFE, ..] => "utf-16",
        [0xEF, 0xBB, 0xBF, ..] => "utf-8-sig",
        [0, 0, _, _, ..] => "utf-32-be",
        [_, 0, 0, 0, ..] => "utf-32-le",
        [0, _, _, _, ..] or [0, _] => "utf-16-be",
        [_, 0, _, _, ..] or [_, 0] => "utf-16-le",
        _ => "utf-8",
    };

    /// <summary>Takes the required arguments, by position or out of the keywords.</summary>
    private static Value[] Operands(string function, Arguments arguments, PyDict options, params string[] names)
    {
        var given = arguments.Positional.ToArray();
        if (given.Length > names.Length)
        {
            var expected = names.Length == 1 ? "1 positional argument" : $"{names.Length} positional arguments";
            throw Error.TypeError($"{function}() takes {expected} but {given.Length} were given");
        }

        return given.Length == names.Length ? given : [.. given, .. names[given.Length..].Select(Take)];

        Value Take(string name) => options.Remove(name) is { IsMissing: false } operand
            ? operand
            : throw Error.TypeError($"{function}() missing 1 required positional argument: '{name}'");
    }

    private static Value Encoder(PyDict options)
    {
        (string Name, Value Default)[] defaults =
        [
            ("skipkeys", false), ("ensure_ascii", true), ("check_circular", true), ("allow_nan", true), ("indent", Value.None),
            ("separators", Value.None), ("default", Value.None), ("sort_keys", false),
        ];
        foreach (var (name, value) in defaults)
        {
            options[name] = options.Find(name).Or(value);
        }

        return Instantiate(JsonEncoder.Class, options);
    }

    private static Value Instantiate(PyType standard, PyDict options) =>
        (options.Remove("cls") is { IsMissingOrNone: false } custom ? custom : standard).Call(Arguments.From([], options));

    private static Value Decode(Value document, PyDict options)
    {
        if (document.AsString is ['\uFEFF', ..])
        {
            throw Error.New(JsonDecodeError.Class, "Unexpected UTF-8 BOM (decode using utf-8-sig)", document, 0);
        }

        if (document.AsString is null)
        {
            document = document.Reference is PyByteString bytes
                ? Codecs.Decode(bytes.Span, DetectEncoding(document), "surrogatepass")
                : throw Error.TypeError($"the JSON object must be str, bytes or bytearray, not {document.Type.Name}");
        }

        if (options.Count == 0)
        {
            return new JsonReader(document, default).ReadDocument();
        }

        foreach (var hook in JsonHooks.Names.Where(name => options.Find(name).IsNone))
        {
            options.Remove(hook);
        }

        return Attributes.Get(Instantiate(JsonDecoder.Class, options), "decode").Call(document);
    }
}

[BuiltinModule("json.decoder")]
internal static partial class JsonDecoderModule
{
    private static void Initialize(MemberTable table) =>
        (table["JSONDecoder"], table["JSONDecodeError"]) = (JsonDecoder.Class, JsonDecodeError.Class);
}

[BuiltinModule("json.encoder")]
internal static partial class JsonEncoderModule
{
    private static void Initialize(MemberTable table) => table["JSONEncoder"] = JsonEncoder.Class;

    [Function("encode_basestring")]
    private static string Quote(string text) => new JsonWriter { EnsuresAscii = false }.Write(text);

    [Function("encode_basestring_ascii")]
    private static string QuoteInAscii(string text) => new JsonWriter().Write(text);
}
