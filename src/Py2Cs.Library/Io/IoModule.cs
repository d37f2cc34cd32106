namespace Py2Cs.Library;

[BuiltinModule("_io")]
internal static partial class NativeIoModule
{
    private static void Initialize(MemberTable table)
    {
        ReadOnlySpan<PyType> types =
        [
            PyIOBase.Class, RawIOBase.Class, BufferedIOBase.Class, TextIOBase.Class, FileIO.Class, BytesIO.Class, StringIO.Class,
            BufferedReader.Class, BufferedWriter.Class, BufferedRandom.Class, BufferedPair.Class, TextIOWrapper.Class,
            NewlineDecoder.Class, IoTypes.UnsupportedOperation, ExceptionTypes.BlockingIOError,
        ];
        foreach (var type in types)
        {
            table[type.Name] = type;
        }

        table["DEFAULT_BUFFER_SIZE"] = PyIOBase.DefaultBufferSize;
    }

    [Function("open", "file, mode, buffering, encoding, errors, newline, closefd, opener")]
    private static Value Open(
        Value file,
        string mode = "r",
        int buffering = -1,
        string? encoding = null,
        string? errors = null,
        string? newline = null,
        bool ownsDescriptor = true,
        Value opener = default)
    {
        var name = Conversions.FindIndex(file).IsMissing ? FileIO.PathOf(file) : file;
        CheckMode(
            mode,
            encoding is not null ? "an encoding" : errors is not null ? "an errors" : newline is not null ? "a newline" : null);
        var raw = new FileIO(FileIO.Class);
        raw.Init(name, mode.Replace("t", ""), ownsDescriptor, opener);
        if (buffering == 0 && mode.Contains('b'))
        {
            return raw;
        }

        try
        {
            BufferedFile binary = buffering == 0 ? throw Error.ValueError("can't have unbuffered text I/O")
                : mode.Contains('+') ? new BufferedRandom(BufferedRandom.Class)
                : raw.CanRead ? new BufferedReader(BufferedReader.Class)
                : new BufferedWriter(BufferedWriter.Class);
            binary.Attach(raw, buffering > 1 ? buffering : PyIOBase.DefaultBufferSize);
            if (mode.Contains('b'))
            {
                return binary;
            }

            var text = new TextIOWrapper(TextIOWrapper.Class);
            text.Init(binary, encoding, errors, newline, isLineBuffered: buffering == 1 || (buffering < 0 && raw.IsTerminal()));
            text.SetMode(mode);
            return text;
        }
        catch (PythonException)
        {
            raw.Close();
            throw;
        }
    }

    [Function("open_code", "path")]
    private static Value OpenCode(string path) => Open(path, "rb");

    [Function("text_encoding")]
    private static Value TextEncoding(Value encoding, int stackLevel = 2) => encoding.IsNone ? "locale" : encoding;

    private static void CheckMode(string mode, string? textArgument)
    {
        var complaint = mode switch
        {
            _ when !mode.All("rwxabt+".Contains) || mode.Distinct().Count() < mode.Length => $"invalid mode: '{mode}'",
            _ when mode.Contains('t') && mode.Contains('b') => "can't have text and binary mode at once",
            _ when mode.Count("rwxa".Contains) > 1 => "must have exactly one of create/read/write/append mode",
            _ when mode.Contains('b') && textArgument is not null => $"binary mode doesn't take {textArgument} argument",
            _ => null,
        };
        if (complaint is not null)
        {
            throw Error.ValueError(complaint);
        }
    }
}

[BuiltinModule("io")]
internal static partial class IoModule
{
    private static void Initialize(MemberTable table)
    {
        foreach (var (name, value) in Interpreter.Current.Importer.LoadBuiltin("_io")!.Globals)
        {
            if (name.AsString is [not '_', ..])
            {
                table[name.AsString!] = value;
            }
        }

        if (Interpreter.Current.Builtins.Globals.Find("open").Reference is BuiltinFunction { Name: "open" } open)
        {
            table["open"] = open;
        }

        (table["SEEK_SET"], table["SEEK_CUR"], table["SEEK_END"]) = (0, 1, 2);
        var root = table.Export(LibraryClass.Abstract("io.IOBase", [PyIOBase.Class], null, hasDictionary: true));
        void Derive(string name, PyType native, params PyType[] implementations)
        {
            var type = table.Export(LibraryClass.Abstract(name, [native, root], null, hasDictionary: true));
            Array.ForEach(implementations, implementation => AbcMeta.Register(type, implementation));
        }

        Derive("io.RawIOBase", RawIOBase.Class, FileIO.Class);
        Derive("io.TextIOBase", TextIOBase.Class, StringIO.Class, TextIOWrapper.Class);
        Derive(
            "io.BufferedIOBase",
            BufferedIOBase.Class,
            [BytesIO.Class, BufferedReader.Class, BufferedWriter.Class, BufferedRandom.Class, BufferedPair.Class]);
        table.Export(
            Protocols.Structural("io.Reader", [], "read", null, new Requirement("read", "self, size", Default: Tags.Ellipsis)));
        table.Export(Protocols.Structural("io.Writer", [], "write", null, new Requirement("write", "self, data")));
        table.ListPublicNames();
    }
}
