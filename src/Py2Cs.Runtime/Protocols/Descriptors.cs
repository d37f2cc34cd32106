using System.Runtime.CompilerServices;

namespace Py2Cs.Runtime;

/// <summary>The descriptor protocol.</summary>
internal static class Descriptors
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsData(Value candidate) =>
        candidate.Reference is not PyFunction && (candidate.Type.Find(Slot.Set) ?? candidate.Type.Find(Slot.Delete)) is not null;

    /// <summary>What a class attribute gives when read through an instance, or through the class if that is missing.</summary>
    public static Value Bind(Value attribute, Value instance, PyType owner)
    {
        switch (attribute.Reference)
        {
            case PyFunction function:
                return instance.IsMissing ? attribute : new PyMethod(function, instance);
            case IntTag or FloatTag or string:
                return attribute;
            case PyDescriptor descriptor when !descriptor.Type.IsHeap:
                return descriptor.Get(instance, owner);
            default:
                return attribute.Type.Find(Slot.Get) is { } getter
                    ? getter.Value.Call(attribute, instance.Or(Value.None), owner)
                    : attribute;
        }
    }

    /// <summary>Stores through a data descriptor, or deletes through it where the value is missing.</summary>
    public static void Assign(Value descriptor, Value instance, Value value)
    {
        var slot = value.IsMissing ? Slot.Delete : Slot.Set;
        var method = descriptor.Type.Find(slot) ?? throw Error.AttributeError(slot.Name);
        _ = value.IsMissing ? method.Call(descriptor, instance) : method.Call(descriptor, instance, value);
    }
}

/// <summary>A built-in descriptor, which the runtime binds without going through <c>__get__</c>.</summary>
internal abstract class PyDescriptor(PyType type) : PyObject(type)
{
    /// <summary>The item of a tuple that it reads, if that is all it does; else -1.</summary>
    public virtual int ItemIndex => -1;

    /// <summary>Binds to an instance, or to the class alone where <paramref name="instance"/> is missing.</summary>
    public abstract Value Get(Value instance, PyType owner);

    /// <summary><c>__get__</c>.</summary>
    protected Value GetFromPython(Value instance, Value owner)
    {
        if (instance.IsNone && owner.IsMissingOrNone)
        {
            throw Error.TypeError("__get__(None, None) is invalid");
        }

        return Get(instance.IsNone ? default : instance, owner.Reference as PyType ?? instance.Type);
    }
}
