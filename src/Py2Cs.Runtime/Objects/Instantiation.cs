using System.Runtime.CompilerServices;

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

    private Blueprint? blueprint;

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
            blueprint = plainInit?.Code.Initializer is { } initializer ? Blueprint.Draw(type, initializer) : null;
        }
        else if (!type.IsHeap && type != PyType.Class && init.Is(PyType.Object.Find(Slot.Init)!.Value))
        {
            plainNew = allocate.Reference as BuiltinFunction;
        }
    }

    private bool HasPlainMetatype => type.Type == PyType.Class || InheritsPlainCall;

    private bool InheritsPlainCall => type.Type.Find(Slot.Call)!.Function == PyType.Class.Find(Slot.Call)!.Function;

    private bool IsPlain
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => plainInit is not null && !type.Has(TypeFlags.Abstract) && HasPlainMetatype;
    }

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

    public Value Create() => IsPlain ? Build([]) ?? Initialize() : collect?.Invoke(default) ?? Create(default(Arguments));

    public Value Create(Value a) => IsPlain
        ? Build([a]) ?? Initialize(a)
        : plainNew?.Call(type, a) ?? collect?.Invoke(a) ?? (type == PyType.Class ? a.Type : Create(new Arguments([a])));

    public Value Create(Value a, Value b) =>
        IsPlain ? Build([a, b]) ?? Initialize(a, b) : plainNew?.Call(type, a, b) ?? Create(new Arguments([a, b]));

    public Value Create(Value a, Value b, Value c) =>
        IsPlain ? Build([a, b, c]) ?? Initialize(a, b, c) : Create(new Arguments([a, b, c]));

    public Value Create(Arguments arguments)
    {
        if (IsPlain)
        {
            return (arguments.Names is null ? Build(arguments.Values) : null) ?? Initialize(arguments);
        }

        if (plainNew is not null)
        {
            return arguments.CallWithFirst(plainNew, type);
        }

        return HasPlainMetatype ? NewAndInit(type, arguments) : type.Type.Find(Slot.Call)!.Call(type, arguments);
    }

    /// <summary>Makes an instance without calling <c>__init__</c>, if it can.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private PyObject? Build(ReadOnlySpan<Value> arguments)
    {
        if (blueprint is not { } known || known.Initializer != plainInit!.Code.Initializer
            || known.Initializer.ArgumentCount != arguments.Length || !plainInit.NeedsNoCheck)
        {
            return null;
        }

        var instance = known.Build(arguments);
        if (instance is null)
        {
            blueprint = Blueprint.Draw(type, known.Initializer);
        }

        return instance;
    }

    private PyObject Initialize()
    {
        var self = new PyObject(type);
        return Checked(self, plainInit!.Call(self));
    }

    private PyObject Initialize(Value a)
    {
        var self = new PyObject(type);
        return Checked(self, plainInit!.Call(self, a));
    }

    private PyObject Initialize(Value a, Value b)
    {
        var self = new PyObject(type);
        return Checked(self, plainInit!.Call(self, a, b));
    }

    private PyObject Initialize(Value a, Value b, Value c)
    {
        var self = new PyObject(type);
        return Checked(self, plainInit!.Call(self, a, b, c));
    }

    private PyObject Initialize(Arguments arguments)
    {
        var self = new PyObject(type);
        return Checked(self, arguments.CallWithFirst(plainInit!, self));
    }

    private static T Checked<T>(T instance, Value initResult) =>
        initResult.IsNone ? instance : throw Error.TypeError($"__init__() should return None, not '{initResult.TypeName}'");
}
