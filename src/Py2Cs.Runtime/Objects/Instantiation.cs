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

    /// <summary>The <c>__new__</c> that a class has written, where that leaves <c>__init__</c> nothing to do.</summary>
    private readonly PyStaticMethod? ownNew;

    /// <summary>The <c>__init__</c> of a library's class, where a call only allocates a plain object and runs that.</summary>
    private readonly BuiltinFunction? builtinInit;

    /// <summary>Makes a plain list, set or dict from an iterable or a missing value; null for other types.</summary>
    private readonly Func<Value, Value>? collect;

    /// <summary>Whether <c>__new__</c> only makes an exception of its arguments.</summary>
    private readonly bool isPlainException;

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
            builtinInit = isPlain && !type.Shares(Slot.Init, PyType.Object)
                ? type.Find(Slot.Init)!.Function as BuiltinFunction
                : null;
            blueprint = plainInit?.Code.Initializer is { } initializer ? Blueprint.Draw(type, initializer) : null;
        }
        else if (allocate.Is(PyException.Class.Find(Slot.New)!.Value))
        {
            isPlainException = type.Layout == PyException.Class && type.Find(Slot.Del) is null;
        }
        else if (!type.IsHeap && type != PyType.Class && init.Is(PyType.Object.Find(Slot.Init)!.Value))
        {
            plainNew = allocate.Reference as BuiltinFunction;
        }
        else if (allocate.Type == PyStaticMethod.Class && ObjectType.IgnoresArguments(type) && type.Find(Slot.Del) is null)
        {
            ownNew = (PyStaticMethod)allocate.Object;
        }
    }

    /// <summary>The <c>__init__</c> that does more than fill in a plain object, where a call only runs that.</summary>
    public PyFunction? WorkingInit => blueprint is null && IsPlain ? plainInit : null;

    private bool HasPlainMetatype
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => type.Type == PyType.Class || InheritsPlainCall;
    }

    private bool InheritsPlainCall => type.Type.Shares(Slot.Call, PyType.Class);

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
        var allocate = Descriptors.Bind(type.Find(Slot.New)!.Value, default, type).Object;
        return InitAfterNew(type, arguments.CallWithFirst(allocate, type), arguments);
    }

    public static T Checked<T>(T instance, Value initResult) =>
        initResult.IsNone ? instance : throw Error.TypeError($"__init__() should return None, not '{initResult.TypeName}'");

    public Value Create() => IsPlain ? Build(default) ?? Initialize() : collect?.Invoke(default) ?? Create(default(Arguments));

    public Value Create(Value a) =>
        IsPlain ? CreatePlain(a)
        : plainNew is not null ? plainNew.Call(type, a)
        : collect is not null ? collect(a)
        : type == PyType.Class ? a.Type
        : CreateFrom(a);

    public Value Create(Value a, Value b) =>
        IsPlain ? Build(new([a, b])) ?? Initialize(a, b) : plainNew?.Call(type, a, b) ?? Create(new Arguments([a, b]));

    public Value Create(Value a, Value b, Value c) =>
        IsPlain ? Build(new([a, b, c])) ?? Initialize(a, b, c) : Create(new Arguments([a, b, c]));

    public Value Create(Arguments arguments)
    {
        if (IsPlain)
        {
            return Build(arguments) ?? Initialize(arguments);
        }

        if (isPlainException && HasPlainMetatype)
        {
            return CreateException(arguments);
        }

        if (ownNew is { Function.Reference: PyFunction allocate } && HasPlainMetatype)
        {
            var instance = arguments.CallWithFirst(allocate, type);
            return instance.Type == type && type.Instantiation == this ? instance : InitAfterNew(type, instance, arguments);
        }

        if (builtinInit is not null && !type.Has(TypeFlags.Abstract) && HasPlainMetatype)
        {
            ThreadState.CheckStack();
            var self = new PyObject(type);
            return Checked(self, arguments.CallWithFirst(builtinInit, self));
        }

        if (plainNew is not null)
        {
            return arguments.CallWithFirst(plainNew, type);
        }

        return HasPlainMetatype ? NewAndInit(type, arguments) : type.Type.Find(Slot.Call)!.Call(type, arguments);
    }

    private static Value InitAfterNew(PyType type, Value instance, Arguments arguments)
    {
        if (!instance.IsInstanceOf(type))
        {
            return instance;
        }

        Finalizers.Watch(instance);
        return ObjectType.IgnoresArguments(instance.Type)
            ? instance
            : Checked(instance, instance.Type.Find(Slot.Init)!.Call(instance, arguments));
    }

    // These keep their buffers out of the frame of int(x), str(x) and list(x).
    [MethodImpl(MethodImplOptions.NoInlining)]
    private Value CreatePlain(Value a) => Build(new([a])) ?? Initialize(a);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private Value CreateFrom(Value a) => Create(new Arguments([a]));

    /// <summary>Makes an instance without calling <c>__init__</c>, if it can.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private PyObject? Build(Arguments arguments)
    {
        if (blueprint is not { } known || known.Initializer != plainInit!.Code.Initializer || !plainInit.NeedsNoCheck)
        {
            return null;
        }

        var instance = known.Initializer.ArgumentCount == arguments.Values.Length && arguments.Names is null
            ? known.Build(arguments.Values)
            : BindAndBuild(known, arguments);
        if (instance is null)
        {
            blueprint = Blueprint.Draw(type, known.Initializer);
        }

        return instance;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private PyObject? BindAndBuild(Blueprint known, Arguments arguments)
    {
        var buffer = default(ArgumentBuffer);
        var count = known.Initializer.ArgumentCount + 1;
        var bound = count <= ArgumentBuffer.Length ? buffer[..count] : new Value[count];
        bound[0] = Value.None;
        ArgumentBinding.Bind(plainInit!, arguments, bound, first: 1);
        return known.Build(bound[1..]);
    }

    private PyException CreateException(Arguments arguments)
    {
        var (self, init) = (new PyException(type, PyTuple.CopyOf(arguments.Positional)), type.Find(Slot.Init)!);
        if (arguments.Names is null && type.Shares(Slot.Init, PyException.Class))
        {
            return self;
        }

        ThreadState.CheckStack();
        return Checked(self, init.Call(self, arguments));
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
}
