namespace Py2Cs.Runtime;

/// <summary>What <c>staticmethod</c> and <c>classmethod</c> share.</summary>
[BuiltinMembers]
internal abstract partial class FunctionWrapper(PyType type) : PyDescriptor(type)
{
    [Getter("__func__")]
    [Getter("__wrapped__")]
    public Value Function { get; private set; } = Value.None;

    [Method("__init__")]
    protected void Wrap(Value function)
    {
        Function = function;
        foreach (var name in (ReadOnlySpan<string>)["__module__", "__name__", "__qualname__", "__doc__"])
        {
            if (Attributes.Find(function, name) is { IsMissing: false } value)
            {
                InstanceStorage.Set(this, name, value);
            }
        }
    }

    [Method("__get__")]
    private Value GetMethod(Value instance, Value owner = default) => GetFromPython(instance, owner);

    [Getter("__isabstractmethod__")]
    private bool IsAbstract() => PyProperty.IsAbstract(Function);

    [Getter("__annotations__")]
    private Value Annotations() => Attributes.Get(Function, "__annotations__");

    [Getter("__annotate__")]
    private Value Annotate() => Attributes.Get(Function, "__annotate__");

    [Method("__repr__")]
    private string Repr() => $"<{BuiltinBinding.NativeLayout(Type).Name}({Representation.Repr(Function)})>";
}

[BuiltinType("staticmethod", TypeFlags.HasDictionary | TypeFlags.Generic)]
internal sealed partial class PyStaticMethod(PyType type) : FunctionWrapper(type)
{
    public PyStaticMethod(Value function)
        : this(Class)
    {
        Wrap(function);
    }

    public override Value Get(Value instance, PyType owner) => Function;

    private static void Initialize(MemberTable table) => FunctionWrapper.Define(table);

    [Constructor]
    private static PyStaticMethod New(PyType type, Arguments arguments) => new(type);

    [Method("__call__")]
    private Value CallFunction(Arguments arguments) => Function.Call(arguments);
}

[BuiltinType("classmethod", TypeFlags.HasDictionary | TypeFlags.Generic)]
internal sealed partial class PyClassMethod(PyType type) : FunctionWrapper(type)
{
    public PyClassMethod(Value function)
        : this(Class)
    {
        Wrap(function);
    }

    public override Value Get(Value instance, PyType owner) => new PyMethod(Function.Object, owner);

    private static void Initialize(MemberTable table) => FunctionWrapper.Define(table);

    [Constructor]
    private static PyClassMethod New(PyType type, Arguments arguments) => new(type);
}
