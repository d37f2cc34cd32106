namespace Py2Cs.Library;

/// <summary>A file of Python 1.5, over one of the library's binary streams.</summary>
[BuiltinType("file", TypeFlags.Final)]
internal sealed partial class LegacyFile(Value stream, string name, string mode) : LegacyStream(Class)
{
    private readonly Value write = stream.Attr("write");

    public Buffering Buffers { get; init; }

    [Getter("name")]
    private string Name => name;

    [Getter("mode")]
    private string Mode => mode;

    [Getter("closed")]
    private Value IsClosed => stream.Attr("closed");

    [Getter("softspace")]
    private bool SoftSpace => IsMidLine;

    /// <summary>The files that have been written to since <see cref="FlushAll"/>.</summary>
    private static HashSet<LegacyFile> Written => Interpreter.Current.State<HashSet<LegacyFile>>();

    public static LegacyFile Open(string name, string mode = "r", long buffering = -1)
    {
        FlushAll();
        var binary = mode is ['r' or 'w' or 'a', ..]
            ? $"{mode[0]}b{(mode.Contains('+') ? "+" : "")}"
            : throw Error.New(ExceptionTypes.OSError, $"invalid mode: {mode}");
        return new(LegacyModules.Later("io", "open").Call(ByteStrings.ToSystem(name), (Value)binary), name, mode)
        {
            Buffers = buffering switch { 0 => Buffering.Nothing, 1 => Buffering.Lines, _ => Buffering.UntilSeen },
        };
    }

    public static LegacyFile Standard(string name)
    {
        var stream = LegacyModules.Later("sys", $"__{name}__").Attr("buffer");
        return new(stream, $"<{name}>", name == "stdin" ? "r" : "w")
        {
            Buffers = name == "stderr" ? Buffering.Nothing : stream.Invoke("isatty").IsTrue ? Buffering.Lines : Buffering.Blocks,
        };
    }

    public static void DefineStringIO(MemberTable table) => table["StringIO"] = LibraryFunction.Variadic("StringIO", arguments =>
    {
        var text = arguments.Expect("StringIO", 0, 1) is [var given] ? Conversions.ToText(given, "StringIO() argument") : "";
        return new LegacyFile(LegacyModules.Later("io", "BytesIO").Call(PyBytes.Of(ByteStrings.Encode(text))), "<string>", "r+");
    });

    /// <summary>
    /// Programs of the time drop a file unclosed, and count on its being closed at once. So what they wrote is flushed
    /// before they can look for it.
    /// </summary>
    public static void FlushAll()
    {
        var files = Written.ToList();
        Written.Clear();
        files.FindAll(file => !file.IsClosed.IsTrue).ForEach(file => file.Flush());
    }

    [Method("write")]
    public override void Write(string text)
    {
        IsMidLine = false;
        write.Call(PyBytes.Of(ByteStrings.Encode(text)));
        if (Buffers == Buffering.UntilSeen)
        {
            Written.Add(this);
        }
        else if (Buffers == Buffering.Nothing || (Buffers == Buffering.Lines && text.Contains('\n')))
        {
            Flush();
        }
    }

    [Method("read")]
    public string Read(long size = -1) => ByteStrings.Decode(stream.Invoke("read", Math.Max(size, -1)));

    [Method("flush")]
    public void Flush() => stream.Invoke("flush");

    [Method("close")]
    public void Close() => stream.Invoke("close");

    [Method("readline")]
    private string ReadLine(long size = -1) => ByteStrings.Decode(stream.Invoke("readline", size));

    [Method("readlines")]
    private PyList ReadLines(long hint = -1) => stream.Invoke("readlines", hint).Elements().Select(ByteStrings.Decode).ToPyList();

    [Method("writelines")]
    private void WriteLines(Value lines) =>
        Array.ForEach(LegacySequences.Items(lines), line => Write(Conversions.ToText(line, "writelines() item")));

    [Method("seek")]
    private void Seek(long offset, long whence = 0) => stream.Invoke("seek", offset, whence);

    [Method("tell")]
    private Value Tell() => stream.Invoke("tell");

    [Method("truncate")]
    private void Truncate(Value size = default) => stream.Invoke("truncate", size.Or(Value.None));

    [Method("fileno")]
    private Value Descriptor() => stream.Invoke("fileno");

    [Method("isatty")]
    private Value IsTerminal() => stream.Invoke("isatty");

    [Method("getvalue")]
    private string Contents() => ByteStrings.Decode(stream.Invoke("getvalue"));

    [Setter("softspace")]
    private void SetSoftSpace(Value flag) => IsMidLine = flag.IsSet();

    [Method("__repr__")]
    private string Repr() =>
        $"<{(IsClosed.IsTrue ? "closed" : "open")} file '{name}', mode '{mode}' at {LegacyText.Address(this)}>";

    /// <summary>How long what is written may wait.</summary>
    internal enum Buffering { Blocks, UntilSeen, Lines, Nothing }
}
