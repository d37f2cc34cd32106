namespace Py2Cs.Runtime;

/// <summary>The names of a class body, or of the top level: they live in a mapping, and reads fall back on the globals.</summary>
public sealed class Namespace
{
    private readonly ModuleScope scope;
    private readonly Code code;
    private readonly bool isClass;
    private Annotation[]? listed;
    private int nextListed;
    private List<Annotation>? annotations;

    internal Namespace(ModuleScope scope, Value mapping, Code code, bool isClass)
    {
        this.code = code;
        this.scope = scope;
        this.isClass = isClass;
        MappingCell = new PyCell(mapping);
    }

    /// <summary><c>locals()</c>.</summary>
    public Value Locals => MappingCell.Contents;

    /// <summary><c>__class__</c>, as the methods of the class see it.</summary>
    public Value Class
    {
        get => ClassCell.Contents.IsMissing ? throw Python.UnboundFree("__class__") : ClassCell.Contents;
        set => ClassCell.Contents = value;
    }

    internal PyCell ClassCell { get; } = new(default);

    /// <summary>Once the class exists this holds its dictionary, which is what lazy annotations then read.</summary>
    internal PyCell MappingCell { get; }

    internal Value Annotate => annotations is null ? default(Value) : Annotation.Function(scope, annotations);

    public Value this[string name]
    {
        get => Find(Locals, name) is { IsMissing: false } own ? own
            : scope.FindGlobal(name) is { IsMissing: false } global ? global
            : throw Global.NotDefined(name);
        set => Subscripts.Set(Locals, name, value);
    }

    /// <summary>Reads a name that is otherwise a variable of an enclosing function.</summary>
    public Value GetOr(string name, Value enclosing) =>
        Find(Locals, name).Or(enclosing) is { IsMissing: false } value ? value : throw Python.UnboundFree(name);

    public void Delete(string name)
    {
        if (Find(Locals, name).IsMissing)
        {
            throw Global.NotDefined(name);
        }

        Subscripts.Delete(Locals, name);
    }

    /// <summary>Unbinds a name, whether or not it is bound.</summary>
    public void Clear(string name)
    {
        this[name] = Value.None;
        Delete(name);
    }

    /// <summary>Runs plain <c>def</c> statements.</summary>
    public void Define(params Code[] functions) =>
        Array.ForEach(functions, function => this[function.Name] = Python.Def(function));

    /// <summary><c>name: source</c>. The code lists how to evaluate it, unless annotations are kept as text.</summary>
    public void Declare(string name, string source)
    {
        if (code.Annotations is not null)
        {
            // They mostly run in the order in which they are listed.
            listed ??= code.Annotations();
            Predicate<Annotation> isIt = annotation => annotation.Name == name && annotation.Source == source;
            var index = Array.FindIndex(listed, nextListed, isIt) is >= 0 and var later ? later : Array.FindIndex(listed, isIt);
            nextListed = index + 1;
            Declare(listed[index]);
            return;
        }

        if (Find(Locals, "__annotations__").IsMissing)
        {
            this["__annotations__"] = new PyDict();
        }

        Subscripts.Set(this["__annotations__"], name, source);
    }

    /// <summary><c>name: source = value</c>.</summary>
    public void Declare(string name, string source, Value value)
    {
        this[name] = value;
        Declare(name, source);
    }

    /// <summary><c>name: source</c> in a class that may run more than once.</summary>
    public void Declare(string name, string source, Func<Value> evaluate) => Declare(new Annotation(name, source, evaluate));

    internal static Value Find(Value mapping, string name)
    {
        if (mapping.Object.Shape == PyDict.ExactShape)
        {
            return ((PyDict)mapping.Object).Find(name);
        }

        try
        {
            return mapping[name];
        }
        catch (PythonException error) when (error.Is(ExceptionTypes.KeyError))
        {
            return default;
        }
    }

    private void Declare(Annotation annotation)
    {
        var isFirst = annotations is null;
        (annotations ??= []).Add(annotation);
        if (isFirst && !isClass)
        {
            this["__annotate__"] = Annotate;
        }
    }
}

[BuiltinType("cell", TypeFlags.Final | TypeFlags.Unhashable)]
internal partial class PyCell(Value contents) : PyObject(Class)
{
    public virtual Value Contents { get; set; } = contents;

    [Constructor]
    private static PyCell New(PyType type, Value contents = default) => new(contents);

    [Getter("cell_contents")]
    private Value Get() => Contents.IsMissing ? throw Error.ValueError("Cell is empty") : Contents;

    [Comparisons]
    private Value Compare(Value other, CompareOperation operation) => other.Reference is not PyCell cell ? Value.NotImplemented
        : Contents.IsMissing || cell.Contents.IsMissing
            ? Comparisons.Holds(cell.Contents.IsMissing.CompareTo(Contents.IsMissing), operation)
        : Comparisons.Compare(Contents, cell.Contents, operation);

    [Setter("cell_contents")]
    private void Set(Value value) => Contents = value;

    [Method("__repr__")]
    private string Repr() => Contents.IsMissing
        ? $"<cell at {Representation.Address(this)}: empty>"
        : $"<cell at {Representation.Address(this)}: {Contents.TypeName} object at {Representation.Address(Contents)}>";
}
