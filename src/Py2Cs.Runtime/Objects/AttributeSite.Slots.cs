using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;
using static Py2Cs.Runtime.FastPath;

namespace Py2Cs.Runtime;

// Where an attribute is kept, for code that must read or write it without running Python.
public sealed partial class AttributeSite
{
    /// <summary>For a typed loop, the slot that the attribute is read from, if it is where it was last time.</summary>
    [MethodImpl(AggressiveInlining)]
    public ref Value ReadableSlot(Value target)
    {
        var instance = Unsafe.As<PyObject?>(target.Reference);
        while (instance is not null && !target.HoldsText && ReferenceEquals(instance.Shape.ReadableAt(readIndex), name))
        {
            if (Usual)
            {
                return ref instance.SlotAt((int)readIndex);
            }
        }

        return ref Typed.Nowhere;
    }

    /// <summary>As <see cref="ReadableSlot"/>, for one that is also assigned.</summary>
    [MethodImpl(AggressiveInlining)]
    public ref Value WritableSlot(Value target)
    {
        var instance = Unsafe.As<PyObject?>(target.Reference);
        while (instance is not null && !target.HoldsText && ReferenceEquals(instance.Shape.WritableAt(writeIndex), name)
            && ReferenceEquals(instance.Shape.ReadableAt(writeIndex), name))
        {
            if (Usual)
            {
                return ref instance.SlotAt((int)writeIndex);
            }
        }

        return ref Typed.Nowhere;
    }

    /// <summary>As <see cref="ReadableSlot"/>, before the first turn, when there is time to try a class or a module.</summary>
    [MethodImpl(AggressiveInlining)]
    public ref readonly Value Locate(Value target)
    {
        ref var slot = ref ReadableSlot(target);
        return ref slot.IsMissing ? ref LocateElsewhere(target) : ref slot;
    }

    /// <summary>For a typed form, the function that the attribute was lately found to be a method for; else a missing value.</summary>
    [MethodImpl(AggressiveInlining)]
    public Value KnownMethod(Value target) =>
        target.Reference is not (null or string) && Unsafe.As<PyObject>(target.Reference).Shape.Recent(name, hash) is { MethodShape: not null } known
            ? known.Method
            : default(Value);

    [MethodImpl(NoInlining)]
    private ref readonly Value LocateElsewhere(Value target)
    {
        if (target.Reference is not ((PyObject { Type.IsHeap: true } or PyModule) and PyObject instance))
        {
            return ref Typed.Nowhere;
        }

        var known = instance.Shape.Resolve(name, hash);
        if (known.Read == AttributeRead.Dictionary && InstanceStorage.ExistingDictionary(instance) is var attributes
            && !attributes.Find(name, hash, ref entryHint).IsMissing)
        {
            return ref attributes.EntryAt(entryHint).Value;
        }

        return ref known.ReadIndex >= 0 ? ref instance.Slots![known.ReadIndex]
            : ref known.Read == AttributeRead.ClassValue ? ref known.ClassValue
            : ref Typed.Nowhere;
    }
}
