namespace Py2Cs.Runtime;

[BuiltinType("property")]
internal sealed partial class PyProperty(PyType type) : PyDescriptor(type)
{
    private Value name;
    private bool hasGettersDoc;

    [Getter("fget")]
    public Value Getter { get; private set; } = Value.None;

    [Getter("fset")]
    public Value Setter { get; private set; } = Value.None;

    [Getter("fdel")]
    public Value Deleter { get; private set; } = Value.None;

    [Getter("__doc__")]
    public Value Doc { get; set; } = Value.None;

    public static bool IsAbstract(Value function) => Attributes.Find(function, "__isabstractmethod__").Or(false).IsTrue;

    public override Value Get(Value instance, PyType owner) => instance.IsMissing ? this
        : Getter.Reference is PyFunction getter ? getter.Call(instance)
        : Require(Getter, instance, "getter").Call(instance);

    [Method("__init__", "fget, fset, fdel, doc")]
    public void Init(Value getter = default, Value setter = default, Value deleter = default, Value doc = default)
    {
        (Getter, Setter, Deleter) = (getter.Or(Value.None), setter.Or(Value.None), deleter.Or(Value.None));
        Doc = (doc.IsMissingOrNone && !Getter.IsNone ? Attributes.Find(Getter, "__doc__") : doc).Or(Value.None);
        hasGettersDoc = doc.IsMissingOrNone && !Doc.IsNone;

        // A subclass's own __doc__ hides the descriptor for it, so there it is an ordinary attribute.
        if (Type.IsHeap
            && (hasGettersDoc || Type.Has(TypeFlags.HasDictionary) || Descriptors.IsData(Type.Member("__doc__").Value)))
        {
            Attributes.Set(this, "__doc__", Doc);
        }
    }

    [Constructor]
    private static PyProperty New(PyType type, Arguments arguments) => new(type);

    [Method("__get__")]
    private Value GetMethod(Value instance, Value owner = default) => GetFromPython(instance, owner);

    [Method("__set__")]
    private void Set(Value instance, Value value) => Require(Setter, instance, "setter").Call(instance, value);

    [Method("__delete__")]
    private void Delete(Value instance) => Require(Deleter, instance, "deleter").Call(instance);

    [Method("__set_name__")]
    private void SetName(ReadOnlySpan<Value> arguments) => name = arguments is [_, var attribute]
        ? attribute
        : throw Error.TypeError($"__set_name__() takes 2 positional arguments but {arguments.Length} were given");

    [Method("getter")]
    private Value WithGetter(Value function) => Copy(function, Setter, Deleter);

    [Method("setter")]
    private Value WithSetter(Value function) => Copy(Getter, function, Deleter);

    [Method("deleter")]
    private Value WithDeleter(Value function) => Copy(Getter, Setter, function);

    [Setter("fget")]
    private void SetGetter(Value value) => throw Error.AttributeError("readonly attribute");

    [Setter("fset")]
    private void SetSetter(Value value) => SetGetter(value);

    [Setter("fdel")]
    private void SetDeleter(Value value) => SetGetter(value);

    [Getter("__isabstractmethod__")]
    private bool HasAbstractPart() => IsAbstract(Getter) || IsAbstract(Setter) || IsAbstract(Deleter);

    [Getter("__name__")]
    private Value GetName() =>
        FindName() is { IsMissing: false } known ? known : throw Attributes.NotFoundOnInstance(this, "__name__");

    [Setter("__name__")]
    private void Rename(Value value) => name = value;

    private Value FindName() => name.IsMissing ? Attributes.Find(Getter, "__name__") : name;

    private Value Copy(Value getter, Value setter, Value deleter)
    {
        var copy = Type.Call(getter, setter, deleter, hasGettersDoc ? Value.None : Doc);
        (copy.Reference as PyProperty)?.name = name;
        return copy;
    }

    private Value Require(Value accessor, Value instance, string role)
    {
        if (!accessor.IsNone)
        {
            return accessor;
        }

        var which = FindName() is { IsMissing: false } known ? Representation.Repr(known) + " " : "";
        throw Error.AttributeError($"property {which}of '{instance.Type.QualifiedName}' object has no {role}");
    }
}
