namespace Py2Cs.Library;

/// <summary>The <c>__builtin__</c> module of Python 1.5: here, its functions of objects, namespaces and input.</summary>
[BuiltinMembers]
internal static partial class LegacyBuiltins
{
    public static void DefineExceptions(MemberTable table)
    {
        foreach (var type in LegacyState.Current.Exceptions.All)
        {
            table[type.Name] = type;
        }
    }

    [Function("repr")]
    private static string Repr(Value value) => LegacyText.Repr(value);

    [Function("str")]
    private static string Str(Value value) => LegacyText.Str(value);

    [Function("type")]
    private static PyType TypeOf(Value value) => LegacyAttributes.TypeOf(value);

    [Function("cmp")]
    private static int Compare(Value a, Value b) => Python15.Compare(a, b);

    [Function("apply")]
    private static Value Apply(Value function, Value arguments = default, PyDict? keywords = null) =>
        function.Call(Arguments.From(arguments.IsMissing ? [] : LegacySequences.Items(arguments), keywords));

    [Function("callable")]
    private static bool IsCallable(Value value) =>
        value.Reference is ClassicInstance instance ? !instance.Optional("__call__").IsMissing
        : value.Reference is not PyType && TypeChecks.IsCallable(value);

    [Function("getattr")]
    private static Value GetAttribute(Value target, string name, Value fallback = default) =>
        fallback.IsMissing ? LegacyAttributes.Get(target, name) : LegacyAttributes.Find(target, name).Or(fallback);

    [Function("hasattr")]
    private static bool HasAttribute(Value target, string name) => !LegacyAttributes.FindQuietly(target, name).IsMissing;

    [Function("setattr")]
    private static void SetAttribute(Value target, string name, Value value) => LegacyAttributes.Set(target, name, value);

    [Function("isinstance")]
    private static bool IsInstance(Value value, Value kind) => kind.Reference switch
    {
        ClassicClass type => value.Reference is ClassicInstance instance && instance.Parent.Inherits(type),
        PyType type => LegacyAttributes.TypeOf(value) == type,
        _ => throw Error.TypeError("second argument must be a class or a type"),
    };

    [Function("issubclass")]
    private static bool IsSubclass(ClassicClass derived, ClassicClass parent) => derived.Inherits(parent);

    [Function("globals")]
    private static PyDict Globals() => LegacyFrames.Globals;

    [Function("locals")]
    private static PyDict Locals() => LegacyFrames.Locals
        ?? throw Error.Unsupported("reading a function's variables through a built-in that was renamed or passed around");

    [Function("vars")]
    private static Value Variables(Value target = default) => target.IsMissing ? Locals()
        : LegacyAttributes.Find(target, "__dict__") is { IsMissing: false } members ? members
        : throw Error.TypeError("vars() argument must have __dict__ attribute");

    /// <summary>It lists an instance's own attributes, and not those of its class.</summary>
    [Function("dir")]
    private static Value Names(Value target = default)
    {
        var names = target.Reference switch
        {
            null or ClassicInstance or ClassicClass or PyModule => Variables(target),
            PyList => ListMethods.Class.Dictionary,
            PyDict => DictionaryMethods.Class.Dictionary,
            PyFunction =>
                Python.List("__doc__", "__name__", "func_code", "func_defaults", "func_doc", "func_globals", "func_name"),
            _ => Introspection.Dir(target),
        };
        var isOwn = target.Reference is null or ClassicInstance or ClassicClass or PyModule or PyFunction;
        return Introspection.Sorted(names.Elements()
            .Where(name => isOwn || (name.AsString is not ['_', ..] && HasAttribute(target, name.AsString!))).ToPyList());
    }

    [Function("compile")]
    private static PyCode Compile(string source, string fileName, string mode) => mode is "exec" or "eval" or "single"
        ? LegacyFrames.Compile(source, fileName, mode)
        : throw Error.ValueError("compile() mode must be 'exec' or 'eval' or 'single'");

    [Function("eval")]
    private static Value Evaluate(Value source, Value globals = default, Value locals = default) =>
        LegacyFrames.Run(source, globals, locals, "eval");

    [Function("execfile")]
    private static void RunFile(string name, Value globals = default, Value locals = default)
    {
        var file = LegacyFile.Open(name);
        var source = file.Read();
        file.Close();
        LegacyFrames.Run(LegacyFrames.Compile(source, name, "exec"), globals, locals, "exec");
    }

    [Function("input")]
    private static Value Input(Value prompt = default) => Evaluate(RawInput(prompt));

    [Function("raw_input")]
    private static string RawInput(Value prompt = default)
    {
        var output = LegacyState.Current.Stream("stdout");
        if (!prompt.IsMissing)
        {
            LegacyStream.WriteTo(output, (LegacyStream.SwapSoftSpace(output, false) ? "\n" : "") + LegacyText.Str(prompt));
        }

        (output.Reference as LegacyFile)?.Flush();
        return LegacyAttributes.Get(LegacyState.Current.Stream("stdin"), "readline").Call().AsString switch
        {
            null or "" => throw Error.New(ExceptionTypes.EOFError, "EOF when reading a line"),
            [.. var line, '\n'] => line,
            var last => last,
        };
    }

    [Function("open")]
    private static LegacyFile Open(string name, string mode = "r", long buffering = -1) => LegacyFile.Open(name, mode, buffering);

    private static void Initialize(MemberTable table)
    {
        table.Take("builtins", "Ellipsis delattr hash id len ord");
        table.Take("sys", "intern");
        (table["None"], table["__debug__"]) = (Value.None, 1);
        table.Refuse("buffer()", "buffer");
        DefineExceptions(table);
        LegacyImports.Define(table);
        LegacyNumbers.Define(table);
        LegacySequences.Define(table);
    }
}
