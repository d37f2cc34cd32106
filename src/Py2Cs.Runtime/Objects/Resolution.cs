using System.Runtime.CompilerServices;

namespace Py2Cs.Runtime;

internal enum AttributeRead
{
    /// <summary>No shortcut applies.</summary>
    General,

    /// <summary>A function of the class that the instance does not hide.</summary>
    Method,

    /// <summary>A value of the class that is no descriptor and that the instance does not hide.</summary>
    ClassValue,

    /// <summary>A static or class method, or a built-in data descriptor in a class with no <c>__getattr__</c>.</summary>
    Descriptor,

    /// <summary>An object of a mutable class, which the instance does not hide. It may become a descriptor at any time.</summary>
    Changeable,

    /// <summary>The instance's dictionary has the first say.</summary>
    Dictionary,

    /// <summary>The instance is a class, and its metaclass has no say.</summary>
    OfClass,

    /// <summary>The instance is a <c>super</c> object.</summary>
    OfSuper,
}

/// <summary>How one attribute is read and written on every instance of one shape.</summary>
internal sealed class Resolution
{
    public static readonly Resolution Empty = new();

    /// <summary>Null once a change to the class has put this out of date.</summary>
    public Shape? Shape;

    // Each is Shape where that shortcut applies, else null, so that inlined code needs one comparison.
    public Shape? ReadShape;
    public Shape? WriteShape;
    public Shape? MethodShape;
    public Shape? DictionaryShape;

    /// <summary>The interned name, once an <see cref="AttributeSite"/> has asked for this.</summary>
    public string? Name;

    /// <summary>The slot to read, or -1.</summary>
    public readonly int ReadIndex = -1;

    /// <summary>The slot to overwrite, or -1.</summary>
    public readonly int WriteIndex = -1;

    /// <summary>The function, where <see cref="Read"/> is <see cref="AttributeRead.Method"/>.</summary>
    public readonly PyObject? Method;

    /// <summary>The descriptor, if <see cref="Read"/> is <see cref="AttributeRead.Descriptor"/> and it is built in.</summary>
    public readonly PyDescriptor? Descriptor;

    public Value ClassValue;

    private InheritedMethod? inherited;

    public Resolution(Shape shape, string name)
    {
        var type = shape.Type;
        var member = type.Member(name);
        Shape = shape;
        ClassValue = member.Value;
        if (type.IsHeap)
        {
            member.AddDependent(this);
        }

        var reader = (type.Find(Slot.GetAttribute)!.Function as BuiltinFunction)?.Owner;
        if (!ClassValue.IsMissing && ClassValue.Type.IsHeap)
        {
            var isUnhidden = reader == PyType.Object && !shape.UsesDictionary && shape.IndexOf(name) < 0;
            Read = isUnhidden && type.Find(Slot.GetAttr) is null && !type.IsSubtypeOf(PyType.Class)
                ? AttributeRead.Changeable
                : AttributeRead.General;
            return;
        }

        var isData = !ClassValue.IsMissing && Descriptors.IsData(ClassValue);
        var slot = isData ? (ClassValue.Reference as SlotDescriptor)?.IndexIn(type, name) ?? -1 : shape.IndexOf(name);
        if (type.Find(Slot.SetAttr)!.Function == PyType.Object.Find(Slot.SetAttr)!.Function && !type.IsSubtypeOf(PyType.Class))
        {
            (WriteIndex, WriteShape) = (slot, slot < 0 ? null : shape);
            Property = ClassValue.Reference as PyProperty;
            CanAppend = !isData && slot < 0 && !shape.UsesDictionary && type.Has(TypeFlags.HasDictionary);
        }

        if (reader == PyType.Object || reader == PyModule.Class)
        {
            slot = ClassValue.Reference is PyDescriptor { ItemIndex: >= 0 and var item } && item < shape.ItemCount ? item : slot;
            (ReadIndex, ReadShape) = (slot, slot < 0 ? null : shape);
            Read = slot >= 0 ? AttributeRead.General
                : isData ? type.Find(Slot.GetAttr) is null ? AttributeRead.Descriptor : AttributeRead.General
                : shape.UsesDictionary ? AttributeRead.Dictionary
                : member.Function is not null ? AttributeRead.Method
                : ClassValue.Reference is FunctionWrapper ? AttributeRead.Descriptor
                : !ClassValue.IsMissing && ClassValue.Type.Find(Slot.Get) is null ? AttributeRead.ClassValue
                : AttributeRead.General;
            (Method, MethodShape) = Read == AttributeRead.Method ? (member.Function, shape) : default;
            Descriptor = Read == AttributeRead.Descriptor ? ClassValue.Reference as PyDescriptor : null;
            DictionaryShape = Read == AttributeRead.Dictionary ? shape : null;
            IsOnlyOwn = reader == PyType.Object && type.Find(Slot.GetAttr) is null
                && !type.IsSubtypeOf(PyType.Class) && !type.IsSubtypeOf(PyModule.Class);
        }
        else if (reader == PyType.Class && !isData)
        {
            Read = AttributeRead.OfClass;
        }
        else if (reader == PySuper.Class && name != "__class__")
        {
            Read = AttributeRead.OfSuper;
        }
    }

    private Resolution()
    {
    }

    public AttributeRead Read { get; }

    /// <summary>Whether a read fails, with no code run, unless the instance itself has the attribute.</summary>
    public bool IsOnlyOwn { get => field && ClassValue.IsMissing; }

    /// <summary>Whether a store adds the attribute to the instance.</summary>
    public bool CanAppend { get; }

    /// <summary>The property that a store goes to, if any.</summary>
    public PyProperty? Property { get; }

    /// <summary>The shape after such a store, once one has been made.</summary>
    public Shape? NextShape { get; private set; }

    /// <summary>The method that <c>super()</c> last found for such an instance, starting from a class.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public PyObject? FindInherited(PyType? start)
    {
        var link = inherited;
        while (link is not null && link.Start != start)
        {
            link = link.Next;
        }

        return link?.Method;
    }

    /// <summary>Stores in an instance of the shape, if that only fills a slot.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryWrite(PyObject instance, string name, Value value)
    {
        if (WriteIndex >= 0)
        {
            Value.Store(ref instance.Slots![WriteIndex], value);
            return true;
        }

        var next = CanAppend ? NextShape ??= instance.Shape.With(name) : null;
        if (next is not null)
        {
            InstanceStorage.Append(instance, next, value);
        }

        return next is not null;
    }

    public PyObject AddInherited(PyType start, PyObject method) => (inherited = new(start, method, inherited)).Method;

    /// <summary>Tells inlined code that it may use the slot for the interned name, or with null that it no longer may.</summary>
    public void MarkSlots(string? name)
    {
        if (ReadIndex < Shape.InlinedSlots)
        {
            ReadShape?.ReadableAt((uint)ReadIndex) = name;
        }

        if (WriteIndex < Shape.InlinedSlots)
        {
            WriteShape?.WritableAt((uint)WriteIndex) = name;
        }
    }

    /// <summary>Takes the class's new value. What was rebound may instead be a method that this hides.</summary>
    public void Replace(Value classValue) => (ClassValue, inherited) = (classValue, null);

    public void Invalidate()
    {
        MarkSlots(null);
        Shape = ReadShape = WriteShape = MethodShape = DictionaryShape = null;
    }

    private sealed record InheritedMethod(PyType Start, PyObject Method, InheritedMethod? Next);
}
