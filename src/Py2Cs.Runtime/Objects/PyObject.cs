using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Py2Cs.Runtime;

/// <summary>A Python object on the heap, and by itself an instance of a plain class.</summary>
/// <remarks>
/// Behaviour lives in the type's dictionary, as in Python. Only calling and a few shortcuts of containers are virtual, for
/// speed. Any subclass can serve a Python subclass of its type: its constructor just passes that type on.
/// </remarks>
internal class PyObject
{
    /// <summary>The type, and which attribute each of <see cref="Slots"/> holds.</summary>
    public Shape Shape;

    /// <summary>Null until there are any, which spares most built-in objects a store.</summary>
    public Value[]? Slots;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public PyObject(PyType type)
    {
        Shape = type.EmptyShape;
        if (type.ExpectedSlots > 0)
        {
            Slots = new Value[type.ExpectedSlots];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public PyObject(Shape shape, Value[] slots)
    {
        (Shape, Slots) = (shape, slots);
    }

    /// <summary>For an instance of a built-in type itself, which has no slots.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected PyObject(Shape shape)
    {
        Shape = shape;
    }

    /// <summary>For <c>object</c> and <c>type</c>, which are made before their own type is.</summary>
    protected PyObject()
    {
        Shape = null!;
    }

    public PyType Type => Shape.Type;

    /// <summary>The length of a built-in container whose methods no class overrides; else -1.</summary>
    public virtual int PlainLength => -1;

    public static implicit operator Value(PyObject? instance) => new(instance, 0);

    /// <summary>A slot that <see cref="Shape"/> is known to have.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref Value SlotAt(int index) => ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(Slots!), (uint)index);

    /// <summary>An item of such a container. A missing value leaves the subscript to <c>__getitem__</c>.</summary>
    public virtual Value PlainItem(Value key) => default;

    /// <summary>Assigns an item of such a container. False leaves that to <c>__setitem__</c>.</summary>
    public virtual bool TrySetPlainItem(Value key, Value value) => false;

    /// <summary>The iterator of such a container, or a built-in iterator itself. Null leaves that to <c>__iter__</c>.</summary>
    public virtual PyIterator? PlainIterator() => null;

    public virtual Value Call() => Call(default(Arguments));

    public virtual Value Call(Value a) => Call(new Arguments([a]));

    public virtual Value Call(Value a, Value b) => Call(new Arguments([a, b]));

    public virtual Value Call(Value a, Value b, Value c) => Call(new Arguments([a, b, c]));

    public virtual Value Call(Value a, Value b, Value c, Value d) => Call(new Arguments([a, b, c, d]));

    public virtual Value Call(Arguments arguments)
    {
        var method = Type.Find(Slot.Call) ?? throw Error.TypeError($"'{Type.MessageName}' object is not callable");
        ThreadState.CheckStack();
        return method.Call(this, arguments);
    }
}

/// <summary>An instance of a subclass of int, float or str.</summary>
internal sealed class PyBoxed(PyType type, Value inner) : PyObject(type)
{
    public Value Inner { get; } = inner;
}
