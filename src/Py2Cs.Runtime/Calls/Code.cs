using System.Runtime.CompilerServices;

namespace Py2Cs.Runtime;

/// <summary>What calling a function gives.</summary>
public enum CodeKind
{
    Plain,
    Generator,
    Coroutine,
    AsyncGenerator,
}

/// <summary>What the compiler knows about one function, class body or top level.</summary>
public sealed unsafe class Code
{
    /// <summary>A body with more parameters than this takes them in an array.</summary>
    internal const int MostParameters = 8;

    private readonly string parameters;
    private Signature? signature;
    private PyCode? wrapper;

    /// <param name="scope">The module; null for a function that is part of the runtime, which tracebacks leave out.</param>
    /// <param name="qualifiedName">The <c>__qualname__</c>.</param>
    /// <param name="line">The line of the first decorator, or else of the header.</param>
    /// <param name="parameters">The parameter list without defaults or annotations.</param>
    public Code(ModuleScope? scope, string qualifiedName, int line, string parameters = "")
    {
        (Scope, QualifiedName, Line, this.parameters) = (scope, qualifiedName, line, parameters);
        Name = qualifiedName[(qualifiedName.LastIndexOf('.') + 1)..];
        Lines = scope ?? ModuleScope.None;
    }

    public CodeKind Kind { get; init; }

    public string? Doc { get; init; }

    /// <summary>The function's other local variables, separated by commas.</summary>
    public string Locals { get; init; } = "";

    /// <summary>The variables that it takes from enclosing functions, separated by commas.</summary>
    public string FreeVariables { get; init; } = "";

    /// <summary>The C# names of <see cref="FreeVariables"/>, where any differs.</summary>
    public string CapturedAs { get; init; } = "";

    /// <summary>The function's own variables that inner functions use, separated by commas.</summary>
    public string CellVariables { get; init; } = "";

    /// <summary>Gives the class whose <c>__class__</c> it uses, where that class statement runs only once.</summary>
    public Func<Code>? Owner { get; init; }

    /// <summary>For a class, the attributes that its methods assign on <c>self</c>, separated by commas.</summary>
    public string StaticAttributes { get; init; } = "";

    /// <summary>For a class, whether it holds definitions or annotations, which can see its dictionary.</summary>
    public bool HasDefinitions { get; init; }

    /// <summary>For a class, whether its methods use <c>super()</c> or <c>__class__</c>.</summary>
    public bool HasClassCell { get; init; }

    /// <summary>For a generator or a coroutine, whether closing it while it is suspended may run any of its code.</summary>
    public bool HasCleanup { get; init; }

    /// <summary>For a class whose body only defines methods, gives those.</summary>
    public Func<Code[]>? Methods { get; init; }

    /// <summary>Gives the annotations of a function, a class or a top level, where they capture no variables.</summary>
    public Func<Annotation[]>? Annotations { get; init; }

    /// <summary>The namespace of a class statement that runs only once.</summary>
    public Namespace Members { get; internal set; } = null!;

    internal ModuleScope? Scope { get; }

    /// <summary>Where the function keeps its current line.</summary>
    internal ModuleScope Lines { get; }

    internal string Name { get; }

    internal string QualifiedName { get; }

    internal int Line { get; }

    internal string FileName => Scope?.FileName ?? "<string>";

    internal Signature Signature
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => signature ?? ReadSignature();
    }

    internal PyCode Object => wrapper ??= new PyCode(this);

    /// <summary>Set by <c>types.coroutine</c>.</summary>
    internal bool IsAwaitableGenerator { get; set; }

    internal TypedFunction? Forms { get; set; }

    internal Initializer? Initializer { get; set; }

    internal void* Pointer { get; private set; }

    /// <summary>Whether the method at <see cref="Pointer"/> is void, and so gives None.</summary>
    internal bool IsProcedure { get; private set; }

    internal Delegate? Body { get; private set; }

    public Code Runs(delegate*<Value> body) => RunsAt(body);

    public Code Runs(delegate*<Value, Value> body) => RunsAt(body);

    public Code Runs(delegate*<Value, Value, Value> body) => RunsAt(body);

    public Code Runs(delegate*<Value, Value, Value, Value> body) => RunsAt(body);

    public Code Runs(delegate*<Value, Value, Value, Value, Value> body) => RunsAt(body);

    public Code Runs(delegate*<Value, Value, Value, Value, Value, Value> body) => RunsAt(body);

    public Code Runs(delegate*<Value, Value, Value, Value, Value, Value, Value> body) => RunsAt(body);

    public Code Runs(delegate*<Value, Value, Value, Value, Value, Value, Value, Value> body) => RunsAt(body);

    public Code Runs(delegate*<Value, Value, Value, Value, Value, Value, Value, Value, Value> body) => RunsAt(body);

    public Code Runs(delegate*<void> body) => RunsAt(body, isProcedure: true);

    public Code Runs(delegate*<Value, void> body) => RunsAt(body, isProcedure: true);

    public Code Runs(delegate*<Value, Value, void> body) => RunsAt(body, isProcedure: true);

    public Code Runs(delegate*<Value, Value, Value, void> body) => RunsAt(body, isProcedure: true);

    public Code Runs(delegate*<Value, Value, Value, Value, void> body) => RunsAt(body, isProcedure: true);

    public Code Runs(delegate*<Value, Value, Value, Value, Value, void> body) => RunsAt(body, isProcedure: true);

    public Code Runs(delegate*<Value, Value, Value, Value, Value, Value, void> body) => RunsAt(body, isProcedure: true);

    public Code Runs(delegate*<Value, Value, Value, Value, Value, Value, Value, void> body) => RunsAt(body, isProcedure: true);

    public Code Runs(delegate*<Value, Value, Value, Value, Value, Value, Value, Value, void> body) =>
        RunsAt(body, isProcedure: true);

    /// <summary>Sets a body that is a <c>Func</c> of <see cref="Value"/>s, or of one array of them.</summary>
    public Code Runs(Delegate body)
    {
        Body = body;
        return this;
    }

    internal static string[] Split(string names) => names.Split(", ", StringSplitOptions.RemoveEmptyEntries);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private Signature ReadSignature() => signature = new Signature(parameters);

    private Code RunsAt(void* body, bool isProcedure = false)
    {
        IsProcedure = isProcedure;
        Pointer = body;
        return this;
    }
}
