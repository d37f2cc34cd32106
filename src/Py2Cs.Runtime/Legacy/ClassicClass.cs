namespace Py2Cs.Runtime;

/// <summary>A class of Python 1.5: a name, a dictionary, and bases that are searched depth first.</summary>
[BuiltinType("class", TypeFlags.Final)]
internal sealed partial class ClassicClass : PyObject
{
    private ClassicClass[] bases;

    private ClassicClass(string name, ClassicClass[] bases, PyDict members)
        : base(Class)
    {
        (Name, this.bases, Members) = (name, bases, members);
        FindHooks();
    }

    public string Name { get; private set; }

    public PyDict Members { get; private set; }

    public string FullName => Members.Find("__module__").AsString is { } module ? $"{module}.{Name}" : Name;

    /// <summary><c>__getattr__</c>, or a missing value. As in 1.5, a later change to a base does not alter these three.</summary>
    public Value Getter { get; private set; }

    public Value Setter { get; private set; }

    public Value Deleter { get; private set; }

    /// <summary>Makes a class of the library.</summary>
    public static ClassicClass Of(string module, string name, params ClassicClass[] bases) =>
        new(name, bases, new PyDict { ["__module__"] = module, ["__doc__"] = Value.None });

    public static ClassicClass FromStatement(Code code, Action<Namespace> body, Value[] bases)
    {
        var members = new PyDict { ["__doc__"] = code.Doc ?? Value.None };
        ClassStatement.RunBody(code, body, code.Members = new Namespace(code.Scope!, members, code, isClass: true));
        if (members.Find("__module__").IsMissing && code.Scope!.ModuleName is { IsMissing: false } module)
        {
            members["__module__"] = module;
        }

        return new(code.Name, Array.ConvertAll(bases, RequireBase), members);
    }

    /// <summary>Gives a class of the library a method, whose body takes a <see cref="Value"/> for each parameter.</summary>
    public void AddMethod(string name, string parameters, Delegate body) =>
        Members[name] = new PyFunction(new Code(null, name, 1, parameters), body);

    public bool Inherits(ClassicClass other) => this == other || Array.Exists(bases, parent => parent.Inherits(other));

    /// <summary>A member as it is stored, or a missing value.</summary>
    public Value Find(string name) => Find(name, Hashing.Text(name), out _);

    public Value Find(string name, long hash, out ClassicClass owner)
    {
        owner = this;
        var found = Members.Find(name, hash);
        for (var index = 0; found.IsMissing && index < bases.Length; index++)
        {
            found = bases[index].Find(name, hash, out owner);
        }

        return found;
    }

    /// <summary>A member as an instance sees it, or as the class does where <paramref name="self"/> is None.</summary>
    public Value Bind(string name, Value self) => Find(name, Hashing.Text(name), out var owner) switch
    {
        { Reference: PyFunction function } => new ClassicMethod(function, self, owner),
        { Reference: ClassicMethod { Self.IsNone: true } unbound } when self.Reference is ClassicInstance instance
            && instance.Parent.Inherits(unbound.Owner) => new ClassicMethod(unbound.Function, self, unbound.Owner),
        var member => member,
    };

    public Value FindAttribute(string name) => name switch
    {
        "__dict__" => Members,
        "__bases__" => PyTuple.Of(Array.ConvertAll(bases, parent => (Value)parent)),
        "__name__" => Name,
        _ => Bind(name, Value.None),
    };

    [Method("__call__")]
    public override Value Call(Arguments arguments)
    {
        var instance = new ClassicInstance(this);
        if (Bind("__init__", instance) is { IsMissing: false } init)
        {
            return init.Call(arguments).IsNone
                ? Finalizers.Watch(instance)
                : throw Error.TypeError("__init__() should return None");
        }

        return arguments.IsEmpty ? Finalizers.Watch(instance) : throw Error.TypeError("this constructor takes no arguments");
    }

    private static ClassicClass RequireBase(Value parent) => parent.Reference as ClassicClass
        ?? throw (parent.Reference is ClassicInstance
            ? Error.Unsupported("an instance as a base class, the metaclass hook of Python 1.5")
            : Error.TypeError("base is not a class object"));

    private void FindHooks() => (Getter, Setter, Deleter) = (Find("__getattr__"), Find("__setattr__"), Find("__delattr__"));

    [Method("__getattribute__")]
    private Value GetAttribute(string name) => LegacyAttributes.Get(this, name);

    [Method("__setattr__")]
    private void SetAttribute(string name, Value value)
    {
        switch (name)
        {
            case "__name__":
                Name = value.AsString ?? throw Error.TypeError("__name__ must be a string object");
                break;
            case "__dict__":
                Members = value.Reference as PyDict ?? throw Error.TypeError("__dict__ must be a dictionary object");
                break;
            case "__bases__":
                var given = value.Reference as PyTuple ?? throw Error.TypeError("__bases__ must be a tuple object");
                var parents = Array.ConvertAll(given.Items, RequireBase);
                bases = Array.Exists(parents, parent => parent.Inherits(this))
                    ? throw Error.TypeError("a __bases__ item causes an inheritance cycle")
                    : parents;
                break;
            default:
                Members[name] = value;
                break;
        }

        if (name.StartsWith("__", StringComparison.Ordinal))
        {
            FindHooks();
        }
    }

    [Method("__delattr__")]
    private void DeleteAttribute(string name)
    {
        if (Members.Remove(name).IsMissing)
        {
            throw Error.AttributeError("delete non-existing class attribute");
        }

        FindHooks();
    }

    [Method("__repr__")]
    private string Repr() => $"<class {FullName} at {LegacyText.Address(this)}>";

    [Method("__str__")]
    private string Str() => FullName;
}
