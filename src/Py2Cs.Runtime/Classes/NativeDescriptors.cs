namespace Py2Cs.Runtime;

/// <summary>An attribute of a built-in type that C# methods read and write.</summary>
[BuiltinType("getset_descriptor", TypeFlags.Final)]
internal sealed unsafe partial class GetSetDescriptor(
    PyType owner, string name, delegate*<Value, Value> getter, delegate*<Value, Value, void> setter) : PyDescriptor(Class)
{
    [Getter("__name__")]
    public string Name => name;

    [Getter("__objclass__")]
    public PyType Owner => owner;

    [Getter("__qualname__")]
    public string QualifiedName => $"{owner.QualifiedName}.{name}";

    public static GetSetDescriptor ForDictionary(PyType owner) => new(owner, "__dict__", &GetDictionary, &SetDictionary);

    public static GetSetDescriptor ForWeakReferences(PyType owner) => new(owner, "__weakref__", &GetWeakReference, null);

    public static Value Checked(Value instance, PyType owner, string name) => instance.IsInstanceOf(owner)
        ? instance
        : throw Error.TypeError(
            $"descriptor '{name}' for '{owner.MessageName}' objects doesn't apply to a '{instance.TypeName}' object");

    public override Value Get(Value instance, PyType type)
    {
        Supervision.GuardStack();
        return instance.IsMissing ? this : getter(Checked(instance, owner, name));
    }

    private static Value GetWeakReference(Value self) =>
        Iteration.Iterate(Interpreter.Current.Importer.LoadBuiltin("_weakref")!.Globals["getweakrefs"].Call(self)).Next()
            .Or(Value.None);

    private static Value GetDictionary(Value self) =>
        self.Reference is PyType type ? new PyMappingProxy(type.Dictionary) : InstanceStorage.Dictionary(self.Object);

    private static void SetDictionary(Value self, Value value) => InstanceStorage.SetDictionary(
        self.Reference is PyType or PyModule
            ? throw Error.AttributeError($"attribute '__dict__' of '{self.TypeName}' objects is not writable")
            : self.Object,
        value.IsMissing && self.Reference is PyFunction or PyException ? throw Error.TypeError("cannot delete __dict__")
            : value.Or(new PyDict()).Reference as PyDict
            ?? throw Error.TypeError($"__dict__ must be set to a dictionary, not a '{value.TypeName}'"));

    [Method("__get__")]
    private Value GetMethod(Value instance, Value type = default) => GetFromPython(instance, type);

    [Method("__set__")]
    private void Set(Value instance, Value value)
    {
        if (setter is null)
        {
            throw Error.AttributeError($"attribute '{name}' of '{owner.MessageName}' objects is not writable");
        }

        setter(Checked(instance, owner, name), value);
    }

    [Method("__delete__")]
    private void Delete(Value instance) => Set(instance, default);

    [Method("__repr__")]
    private string Repr() => $"<attribute '{name}' of '{owner.MessageName}' objects>";
}

/// <summary>One name of a class's <c>__slots__</c>.</summary>
[BuiltinType("member_descriptor", TypeFlags.Final)]
internal sealed partial class SlotDescriptor(PyType owner, string name, int index) : PyDescriptor(Class)
{
    [Getter("__name__")]
    public string Name => name;

    [Getter("__objclass__")]
    public PyType Owner => owner;

    [Getter("__qualname__")]
    public string QualifiedName => $"{owner.QualifiedName}.{name}";

    /// <summary>The slot in instances of a type, or -1 where this descriptor does not apply to them.</summary>
    /// <remarks>Typed forms take it that two names never share a slot, so an alias has none.</remarks>
    public int IndexIn(PyType type, string attribute) => type.IsSubtypeOf(owner) && attribute == name ? index : -1;

    public override Value Get(Value instance, PyType type) =>
        instance.IsMissing ? this
        : SlotOf(instance) is { IsMissing: false } value ? value
        : throw Unset(instance);

    public PythonException Unset(Value instance) =>
        Error.AttributeError($"'{instance.Type.DisplayName}' object has no attribute '{name}'", instance, name);

    private ref Value SlotOf(Value instance) => ref GetSetDescriptor.Checked(instance, owner, name).Object.Slots![index];

    [Method("__get__")]
    private Value GetMethod(Value instance, Value type = default) => GetFromPython(instance, type);

    [Method("__set__")]
    private void Set(Value instance, Value value) => SlotOf(instance) = value;

    [Method("__delete__")]
    private void Delete(Value instance) =>
        SlotOf(instance) = SlotOf(instance).IsMissing ? throw Error.AttributeError(name) : default;

    [Method("__repr__")]
    private string Repr() => $"<member '{name}' of '{owner.MessageName}' objects>";
}
