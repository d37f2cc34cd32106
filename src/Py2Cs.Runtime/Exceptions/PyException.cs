namespace Py2Cs.Runtime;

/// <summary>An instance of any exception class.</summary>
[BuiltinType("BaseException", TypeFlags.HasDictionary)]
internal sealed partial class PyException(PyType type, PyTuple arguments) : PyObject(type)
{
    private Dictionary<string, Value>? fields;

    [Getter("args")]
    public PyTuple Args { get; set; } = arguments;

    [Getter("__traceback__")]
    public PyTraceback? Traceback { get; set; }

    [Getter("__context__")]
    public PyException? Context { get; set; }

    [Getter("__cause__")]
    public PyException? Cause { get; set; }

    [Getter("__suppress_context__")]
    public bool SuppressContext { get; set; }

    /// <summary>A field of a built-in subclass, such as <c>errno</c>; missing until it is set.</summary>
    public Value this[string field]
    {
        get => fields?.GetValueOrDefault(field) ?? default;
        set => (fields ??= [])[field] = value;
    }

    /// <summary>Records the exception that was being handled, cutting any link that would close a loop.</summary>
    public void ChainTo(PyException? handled)
    {
        if (handled is null || handled == this)
        {
            return;
        }

        HashSet<PyException>? seen = null;
        for (var link = handled; link.Context is not null && (seen ??= []).Add(link); link = link.Context)
        {
            if (link.Context == this)
            {
                link.Context = null;
                break;
            }
        }

        Context = handled;
    }

    [Method("add_note")]
    public void AddNote(string note)
    {
        if (Attributes.Find(this, "__notes__") is not { IsMissing: false } notes)
        {
            Attributes.Set(this, "__notes__", notes = new PyList());
        }

        (notes.Reference as PyList ?? throw Error.TypeError("Cannot add note: __notes__ is not a list")).Append(note);
    }

    [Method("__init__")]
    public void Init(Arguments arguments)
    {
        arguments.AllowKeywords(Type.MessageName);
        Args = PyTuple.CopyOf(arguments.Values);
    }

    [Method("__str__")]
    public string Str() => Args.Items switch
    {
        [] => "",
        [var only] => Representation.Str(only),
        _ => Representation.Repr(Args),
    };

    [Constructor]
    private static PyException New(PyType type, Arguments arguments) => new(type, PyTuple.CopyOf(arguments.Positional));

    [Shortcut("__init__")]
    private void InitWith(Value message) => Args = PyTuple.Of([message]);

    private static T? Link<T>(Value value, string attribute, string complaint)
        where T : PyObject =>
        value.IsMissing ? throw Error.TypeError($"{attribute} may not be deleted")
        : value.IsNone ? null
        : value.Reference as T ?? throw Error.TypeError(complaint);

    [Method("__repr__")]
    private string Repr() =>
        Type.Name + (Args.Items is [var only] ? $"({Representation.Repr(only)})" : Representation.Repr(Args));

    [Method("with_traceback")]
    [Setter("__traceback__")]
    private PyException WithTraceback(Value traceback)
    {
        Traceback = Link<PyTraceback>(traceback, "__traceback__", "__traceback__ must be a traceback or None");
        return this;
    }

    [Setter("args")]
    private void SetArgs(Value value) =>
        Args = value.IsMissing ? throw Error.TypeError("args may not be deleted") : PyTuple.Of(Iteration.ToArray(value));

    [Setter("__context__")]
    private void SetContext(Value value) =>
        Context = Link<PyException>(value, "__context__", "exception context must be None or derive from BaseException");

    [Setter("__cause__")]
    private void SetCause(Value value)
    {
        Cause = Link<PyException>(value, "__cause__", "exception cause must be None or derive from BaseException");
        SuppressContext = true;
    }

    [Setter("__suppress_context__")]
    private void SetSuppressContext(Value value) =>
        SuppressContext = value.IsBool ? value.IsTrue : throw Error.TypeError("attribute value type must be bool");

    [Method("__reduce__")]
    private PyTuple Reduce() => ExceptionMembers.Reduce(this);

    [Method("__setstate__")]
    private void SetState(Value state)
    {
        if (!state.IsNone)
        {
            foreach (var (name, value) in state.Reference as PyDict ?? throw Error.TypeError("state is not a dictionary"))
            {
                Attributes.Set(this, Attributes.NameOf(name), value);
            }
        }
    }
}
