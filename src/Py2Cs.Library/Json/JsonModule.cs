namespace Py2Cs.Library;

[BuiltinModule("json")]
internal static partial class JsonModule
{
    private static void Initialize(MemberTable table)
    {
        table.Export(JsonClasses.Current.Encoder, JsonClasses.Current.Decoder, JsonDecodeError.Class);
        table["__all__"] = "dump dumps load loads JSONDecoder JSONDecodeError JSONEncoder".Split(' ').ToPyList();
        foreach (var name in (string[])["decoder", "encoder", "scanner"])
        {
            table[name] = Interpreter.Current.Importer.LoadBuiltin("json." + name);
        }
    }

    [Function("dumps")]
    private static Value Dumps(Arguments arguments)
    {
        if (arguments is { Names: null, Values: [var only] } && JsonClasses.Current.Encoding.AreIntact)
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
        var (encoder, file) = (Encoder(options), operands[1]);
        var method = encoder.Attr("iterencode");
        if (JsonEncoder.IsOwn(method, encoder) && (file.Type == TextIOWrapper.Class || file.Type == StringIO.Class))
        {
            // These cannot tell one write from many.
            file.Invoke("write", JsonEncoder.Writer(encoder).Write(operands[0], salvage: file.Attr("write")));
            return;
        }

        foreach (var chunk in method.Call(operands[0]))
        {
            file.Invoke("write", chunk);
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

        return Instantiate(JsonClasses.Current.Encoder, options);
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

        if (options.Count == 0 && JsonClasses.Current.Decoding.AreIntact)
        {
            return new JsonReader(document, default).ReadDocument();
        }

        foreach (var hook in JsonHooks.Names.Where(name => options.Find(name).IsNone))
        {
            options.Remove(hook);
        }

        return Attributes.Get(Instantiate(JsonClasses.Current.Decoder, options), "decode").Call(document);
    }
}

[BuiltinModule("json.decoder")]
internal static partial class JsonDecoderModule
{
    private static void Initialize(MemberTable table)
    {
        table.Export(JsonClasses.Current.Decoder, JsonDecodeError.Class);
        table["__all__"] = new PyList(["JSONDecoder", "JSONDecodeError"]);
        table["c_scanstring"] = table["py_scanstring"] = table["scanstring"];
        table["NaN"] = JsonReader.NotANumber;
        (table["PosInf"], table["NegInf"]) = (double.PositiveInfinity, double.NegativeInfinity);
        const PatternFlags Flags = PatternFlags.Verbose | PatternFlags.Multiline | PatternFlags.DotAll;
        table["WHITESPACE"] = ReModule.Compile(@"[ \t\n\r]*", (int)Flags);
    }

    [Function("scanstring", "s, end, strict")]
    private static PyTuple ScanString(Value document, long index, bool isStrict = true) =>
        new JsonReader(document, default(JsonHooks) with { AllowsControls = !isStrict }).ReadStringFrom(index);
}

[BuiltinModule("json.scanner")]
internal static partial class JsonScannerModule
{
    private static void Initialize(MemberTable table)
    {
        table["make_scanner"] = table["c_make_scanner"] = JsonScanner.Class;
        table.Refuse("json.scanner.py_make_scanner", "py_make_scanner");
    }
}

[BuiltinModule("json.encoder")]
internal static partial class JsonEncoderModule
{
    private static void Initialize(MemberTable table)
    {
        table.Export(JsonClasses.Current.Encoder);
        (table["INFINITY"], table["c_make_encoder"]) = (double.PositiveInfinity, Value.None);
        foreach (var name in (string[])["encode_basestring", "encode_basestring_ascii"])
        {
            table["c_" + name] = table["py_" + name] = table[name];
        }
    }

    [Function("encode_basestring")]
    private static string Quote(string text) => new JsonWriter { EnsuresAscii = false }.Write(text);

    [Function("encode_basestring_ascii")]
    private static string QuoteInAscii(string text) => new JsonWriter().Write(text);
}
