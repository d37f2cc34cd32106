namespace Py2Cs.Runtime;

/// <summary>A function written in Python.</summary>
/// <remarks>
/// Its body is a static method, or a delegate where it captures variables. The body takes the parameters in the order of
/// <see cref="Signature.Names"/>, then <c>*args</c>, then <c>**kwargs</c>.
/// </remarks>
[BuiltinType("function", TypeFlags.Final | TypeFlags.HasDictionary | TypeFlags.WeakReferences)]
internal sealed unsafe partial class PyFunction : PyObject
{
    /// <summary>The <see cref="Code.Lines"/> of every code that the function can have.</summary>
    private readonly ModuleScope lines;

    private readonly InterpreterLock turns;

    private void* pointer;
    private void* procedure;
    private Delegate? body;

    /// <summary>The number of positional arguments that need no binding; -1 where a call always does.</summary>
    private int directCount;

    /// <summary>The number of parameters, where each has a name of its own and they fit a buffer; else -1.</summary>
    private int namedCount;

    private Details? details;

    public PyFunction(Code code, Delegate? closure)
        : base(Class)
    {
        (Code, lines, turns) = (code, code.Lines, code.Lines.Lock);
        SetBody(code, closure ?? code.Body);
    }

    public Code Code { get; private set; }

    /// <summary>The module of the running Python code, if there is any that could attempt a call of this.</summary>
    public ModuleScope? CallingScope =>
        turns.Holder is { } thread && thread.Innermost is not null ? Activation.At(thread.Innermost).Code.Scope : null;

    [Getter("__name__")]
    public string Name => details?.Name ?? Code.Name;

    [Getter("__qualname__")]
    public string QualifiedName => details?.QualifiedName ?? Code.QualifiedName;

    [Getter("__defaults__")]
    public PyTuple? Defaults { get; set; }

    [Getter("__kwdefaults__")]
    public PyDict? KeywordDefaults { get; set; }

    [Getter("__doc__")]
    public Value Doc
    {
        get => Extras.Doc;
        set => Extras.Doc = value;
    }

    [Getter("__module__")]
    public Value Module
    {
        get => Extras.Module;
        set => Extras.Module = value;
    }

    [Getter("__type_params__")]
    public PyTuple TypeParameters
    {
        get => Extras.TypeParameters;
        set => Extras.TypeParameters = value;
    }

    [Getter("__annotate__")]
    public Value Annotate
    {
        get => Extras.Annotate;
        internal set => Extras.Annotate = value;
    }

    /// <summary>For an <c>__annotate__</c> function that the compiler made, what it evaluates.</summary>
    public IReadOnlyList<Annotation>? Evaluates
    {
        get => details?.Evaluates;
        init => Extras.Evaluates = value;
    }

    private Details Extras => details ??= new Details(Code);

    [Constructor]
    private static Value New(PyType type, Arguments arguments) => throw Error.Unsupported("making a function from a code object");

    private static T? Optional<T>(Value value, string complaint)
        where T : PyObject => value.IsMissingOrNone ? null : value.Reference as T ?? throw Error.TypeError(complaint);

    private static string Text(Value value, string attribute) =>
        value.AsString ?? throw Error.TypeError($"{attribute} must be set to a string object");

    private void SetBody(Code code, Delegate? closure)
    {
        var signature = code.Signature;
        (body, Forms) = (closure, code.Forms);
        pointer = closure is null && !code.IsProcedure ? code.Pointer : null;
        procedure = closure is null && code.IsProcedure ? code.Pointer : null;
        directCount = code.Kind == CodeKind.Plain && signature.Count == signature.PositionalCount ? signature.Count : -1;
        namedCount = signature.Count == signature.Names.Length && signature.Count <= ArgumentBuffer.Length ? signature.Count : -1;
    }

    [Method("__call__")]
    private Value CallFromPython(Arguments arguments) => Call(arguments);

    [Method("__get__")]
    private Value Get(Value instance, Value owner = default) => instance.IsNone ? this : new PyMethod(this, instance);

    [Method("__repr__")]
    private string Repr() => $"<function {QualifiedName} at {Representation.Address(this)}>";

    [Getter("__code__")]
    private PyCode GetCode() => Code.Object;

    [Setter("__code__")]
    private void SetCode(Value value)
    {
        var code = (value.Reference as PyCode ?? throw Error.TypeError("__code__ must be set to a code object")).Code;
        if (code.Scope != Code.Scope || (code.Pointer is null && code.Body is null))
        {
            throw Error.Unsupported("giving a function the code of a nested function or of another module");
        }

        (Extras.Name, Extras.QualifiedName, Code) = (Name, QualifiedName, code);
        SetBody(code, code.Body);
    }

    [Getter("__globals__")]
    private PyDict Globals() => Code.Scope?.Dictionary ?? new PyDict();

    [Getter("__builtins__")]
    private PyDict Builtins() => Code.Scope?.Builtins ?? Interpreter.Current.Builtins.Globals;

    [Getter("__closure__")]
    private Value Closure() => Extras.Closure = Extras.Closure.IsMissing ? Closures.Of(Code, body?.Target) : Extras.Closure;

    [Setter("__name__")]
    private void SetName(Value value) => Extras.Name = Text(value, "__name__");

    [Setter("__qualname__")]
    private void SetQualifiedName(Value value) => Extras.QualifiedName = Text(value, "__qualname__");

    [Setter("__defaults__")]
    private void SetDefaults(Value value) => Defaults = Optional<PyTuple>(value, "__defaults__ must be set to a tuple object");

    [Setter("__kwdefaults__")]
    private void SetKeywordDefaults(Value value) =>
        KeywordDefaults = Optional<PyDict>(value, "__kwdefaults__ must be set to a dict object");

    [Setter("__type_params__")]
    private void SetTypeParameters(Value value) =>
        TypeParameters = value.Reference as PyTuple ?? throw Error.TypeError("__type_params__ must be set to a tuple");

    [Setter("__annotate__")]
    private void SetAnnotate(Value value)
    {
        Annotate = Annotation.RequireAnnotate(value);
        Extras.Annotations = value.IsNone ? Extras.Annotations : null;
    }

    [Getter("__annotations__")]
    private PyDict GetAnnotations() => Extras.Annotations ??= Annotation.Evaluate(Annotate);

    [Setter("__annotations__")]
    private void SetAnnotations(Value value)
    {
        Extras.Annotations = Optional<PyDict>(value, "__annotations__ must be set to a dict object");
        Annotate = Value.None;
    }

    /// <summary>What few functions are ever asked for, kept apart so that closures stay small.</summary>
    private sealed class Details(Code code)
    {
        public string? Name { get; set; }

        public string? QualifiedName { get; set; }

        public Value Doc { get; set; } = code.Doc ?? Value.None;

        public Value Module { get; set; } = (code.Scope?.ModuleName ?? default).Or(Value.None);

        public PyTuple TypeParameters { get; set; } = PyTuple.Empty;

        public Value Annotate { get; set; } = code.Annotations is null
            ? Value.None
            : Annotation.Function(code.Scope, code.Annotations());

        public Value Closure { get; set; }

        public PyDict? Annotations { get; set; }

        public IReadOnlyList<Annotation>? Evaluates { get; set; }
    }
}
