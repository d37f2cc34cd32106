namespace Py2Cs.Runtime;

/// <summary>What calling a class does, worked out once for each class.</summary>
internal sealed class Instantiation
{
    private readonly PyType type;

    /// <summary><c>__init__</c>, where a call only allocates a plain object and runs that.</summary>
    private readonly PyFunction? plainInit;

    /// <summary><c>__new__</c>, where a call only runs that.</summary>
    private readonly BuiltinFunction? plainNew;

    /// <summary>Makes a plain list, set or dict from an iterable or a missing value; null for other types.</summary>
    private readonly Func<Value, Value>? collect;

    public Instantiation(PyType type)
    {
        this.type = type;
        collect = ContainerFactories.For(type);
        var init = type.Find(Slot.Init)!.Value;
        var allocate = type.Find(Slot.New)!.Value;
        if (allocate.Is(PyType.Object.Find(Slot.New)!.Value))
        {
            var isPlain = (type.Layout.IsHeap || type.Layout == PyType.Object) && type.Find(Slot.Del) is null;
            plainInit = isPlain ? init.Reference as PyFunction : null;
        }
        else if (!type.IsHeap && type != PyType.Class && init.Is(PyType.Object.Find(Slot.Init)!.Value))
        {
            plainNew = allocate.Reference as BuiltinFunction;
        }
    }

    private bool HasPlainMetatype =>
        type.Type == PyType.Class || type.Type.Find(Slot.Call)!.Function == PyType.Class.Find(Slot.Call)!.Function;

    private bool IsPlain => plainInit is not null && !type.Has(TypeFlags.Abstract) && HasPlainMetatype;

    /// <summary><c>type.__call__</c>.</summary>
    public static Value NewAndInit(PyType type, Arguments arguments)
    {
        if (type == PyType.Class && arguments is { Values.Length: 1, Names: null })
        {
            return arguments.Values[0].Type;
        }

        ThreadState.CheckStack();
        var instance = arguments.CallWithFirst(Descriptors.Bind(type.Find(Slot.New)!.Value, default, type).Object, type);
        return instance.IsInstanceOf(type)
            ? Checked(Finalizers.Watch(instance), instance.Type.Find(Slot.Init)!.Call(instance, arguments))
            : instance;
    }

    public Value Create() =>
        IsPlain && new PyObject(type) is var self
            ? Checked(self, plainInit!.Call(self))
            : collect?.Invoke(default) ?? Create(default(Arguments));

    public Value Create(Value a) => IsPlain && new PyObject(type) is var self
        ? Checked(self, plainInit!.Call(self, a))
        : plainNew?.Call(type, a) ?? collect?.Invoke(a) ?? (type == PyType.Class ? a.Type : Create(new Arguments([a])));

    public Value Create(Value a, Value b) => IsPlain && new PyObject(type) is var self
        ? Checked(self, plainInit!.Call(self, a, b))
        : plainNew?.Call(type, a, b) ?? Create(new Arguments([a, b]));

    public Value Create(Value a, Value b, Value c) =>
        IsPlain && new PyObject(type) is var self
            ? Checked(self, plainInit!.Call(self, a, b, c))
            : Create(new Arguments([a, b, c]));

    public Value Create(Arguments arguments)
    {
        if (IsPlain)
        {
            var self = new PyObject(type);
            return Checked(self, arguments.CallWithFirst(plainInit!, self));
        }

        if (plainNew is not null)
        {
            return arguments.CallWithFirst(plainNew, type);
        }

        return HasPlainMetatype ? NewAndInit(type, arguments) : type.Type.Find(Slot.Call)!.Call(type, arguments);
    }

    private static Value Checked(Value instance, Value initResult) =>
        initResult.IsNone ? instance : throw Error.TypeError($"__init__() should return None, not '{initResult.TypeName}'");
}
