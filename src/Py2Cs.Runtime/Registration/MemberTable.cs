namespace Py2Cs.Runtime;

/// <summary>Collects the members of a built-in type or module.</summary>
internal sealed unsafe class MemberTable
{
    private readonly PyType? owner;
    private readonly string? moduleName;

    public MemberTable(PyType owner)
    {
        this.owner = owner;
        Members = new PyDict();
    }

    public MemberTable(PyModule module)
    {
        moduleName = module.Name;
        Members = module.Globals;
    }

    public PyDict Members { get; }

    public Value this[string name]
    {
        get => Members[name];

        // Inline caches compare a name with their own literal by reference.
        set => Members[string.Intern(name)] = value;
    }

    public void Add(
        BuiltinKind kind,
        string name,
        (int Least, int Most) counts,
        string? signature,
        delegate*<Value, Value, Value, Value> small,
        delegate*<Arguments, Value> large) =>
        Members[name] = new BuiltinFunction(kind, owner, name, counts, signature, small, large) { ModuleName = moduleName };

    public void AddShortcut(string name, (int Least, int Most) counts, delegate*<Value, Value, Value, Value> shortcut) =>
        ((BuiltinFunction)Members[name].Object).UseShortcut(counts, shortcut);

    public void AddAttempt(string name, delegate*<Value, Value, Value, Outcome> adapter) =>
        ((BuiltinFunction)Members[name].Object).AllowAttempts(adapter);

    public void AddGetter(string name, delegate*<Value, Value> getter, delegate*<Value, Value, void> setter) =>
        Members[name] = new GetSetDescriptor(owner!, name, getter, setter);

    public void AddIteratorMethods()
    {
        Add(BuiltinKind.Method, "__iter__", (0, 0), null, &Identity, null);
        Add(BuiltinKind.Method, "__next__", (0, 0), null, &Next, null);
    }

    /// <summary>Adds the members that follow from the type's flags.</summary>
    public void AddTraits()
    {
        if (owner!.Has(TypeFlags.Unhashable))
        {
            Members["__hash__"] = Value.None;
        }

        if (owner.Has(TypeFlags.Generic))
        {
            Add(BuiltinKind.ClassMethod, "__class_getitem__", (1, 1), null, &Parameterize, null);
        }

        if (owner.Has(TypeFlags.HasDictionary) && owner.Base?.Has(TypeFlags.HasDictionary) != true
            && Members.Find("__dict__").IsMissing)
        {
            Members["__dict__"] = GetSetDescriptor.ForDictionary(owner);
        }

        Members["__doc__"] = Members.Find("__doc__").Or(Value.None);
    }

    private static Value Identity(Value self, Value b, Value c) => self;

    private static Value Next(Value self, Value b, Value c) =>
        ((PyIterator)self.Object).Next() is { IsMissing: false } item ? item : throw ((PyIterator)self.Object).Stop();

    private static Value Parameterize(Value type, Value arguments, Value c) => PyGenericAlias.Create(type, arguments);
}
