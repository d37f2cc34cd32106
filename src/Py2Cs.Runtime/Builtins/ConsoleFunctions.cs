namespace Py2Cs.Runtime;

/// <summary>A built-in text stream, to which <c>print</c> can write without looking up a method.</summary>
internal interface ITextSink
{
    void Put(string text);
}

/// <summary>The built-in functions that talk to the user.</summary>
[BuiltinModule("builtins")]
internal static partial class ConsoleFunctions
{
    private static readonly long StdoutHash = Hashing.Text("stdout");

    /// <summary>Calls a file's <c>write</c>.</summary>
    public static void Write(Value file, Value text)
    {
        var instance = file.Object;
        if (instance is ITextSink sink && instance.Shape == instance.Type.EmptyShape && !instance.Type.IsHeap)
        {
            sink.Put(text.AsString!);
        }
        else
        {
            Attributes.Get(file, "write").Call(text);
        }
    }

    private static void Initialize(MemberTable table)
    {
        table["exit"] = new Quitter("exit");
        table["quit"] = new Quitter("quit");
    }

    [Function("print")]
    private static void Print(Arguments arguments)
    {
        arguments.AllowKeywords("print", "sep", "end", "file", "flush");
        var flushes = arguments.Keyword("flush") is { IsMissing: false, IsTrue: true };
        var file = arguments.Keyword("file");
        if (file.IsMissingOrNone)
        {
            file = Interpreter.Current.Sys.Globals.Find("stdout", StdoutHash);
            if (file.IsMissingOrNone)
            {
                _ = file.IsMissing ? throw Error.RuntimeError("lost sys.stdout") : 0;
                return;
            }
        }

        var (separator, end) = (TextOption(arguments, "sep", " "), TextOption(arguments, "end", "\n"));
        var items = arguments.Positional;
        for (var index = 0; index < items.Length; index++)
        {
            if (index > 0)
            {
                Write(file, separator);
            }

            Write(file, Representation.StrValue(items[index]));
        }

        Write(file, end);
        if (flushes)
        {
            Attributes.Get(file, "flush").Call();
        }
    }

    private static Value TextOption(Arguments arguments, string name, Value fallback) => arguments.Keyword(name) switch
    {
        { IsMissingOrNone: true } => fallback,
        { AsString: null } other => throw Error.TypeError($"{name} must be None or a string, not {other.TypeName}"),
        var text => Representation.StrValue(text),
    };

    [Function("input")]
    private static Value Input(Value prompt = default)
    {
        var (input, output, errors) = (Stream("stdin"), Stream("stdout"), Stream("stderr"));
        FlushIfPossible(errors);
        if (!prompt.IsMissing)
        {
            Write(output, Representation.StrValue(prompt));
        }

        FlushIfPossible(output);
        var line = Attributes.Get(input, "readline").Call().AsString
            ?? throw Error.TypeError("object.readline() returned non-string");
        return line.Length == 0 ? throw Error.New(ExceptionTypes.EOFError, "EOF when reading a line")
            : line[^1] == '\n' ? line[..^1]
            : line;
    }

    private static Value Stream(string name) => Interpreter.Current.Sys.Globals.Find(name) is { IsMissingOrNone: false } stream
        ? stream
        : throw Error.RuntimeError($"lost sys.{name}");

    private static void FlushIfPossible(Value file)
    {
        try
        {
            Attributes.Get(file, "flush").Call();
        }
        catch (PythonException error) when (error.Is(ExceptionTypes.Exception))
        {
            // A prompt that cannot be flushed does not stop the reading.
        }
    }

    [Function("open")]
    private static Value Open(Arguments arguments) =>
        Interpreter.Current.Importer.LoadBuiltin("_io")!.Globals["open"].Call(arguments);

    [Function("breakpoint")]
    private static Value Breakpoint(Arguments arguments) =>
        Interpreter.Current.Sys.Globals.Find("breakpointhook") is { IsMissing: false } hook
            ? hook.Call(arguments)
            : throw Error.RuntimeError("lost sys.breakpointhook");

    [Function("help")]
    private static Value Help(Arguments arguments) => throw Error.Unsupported("help()");
}

/// <summary><c>exit</c> and <c>quit</c>.</summary>
[BuiltinType("_sitebuiltins.Quitter", TypeFlags.Final)]
internal sealed partial class Quitter(string name) : PyObject(Class)
{
    [Method("__call__", "code")]
    private Value Quit(Value code = default) => throw Error.New(ExceptionTypes.SystemExit, code.Or(Value.None));

    [Method("__repr__")]
    private string Repr() => $"Use {name}() or Ctrl-D (i.e. EOF) to exit";
}
