using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Py2Cs.Runtime;

// Where an attribute is kept, for code that must read or write it without running Python.
public sealed partial class AttributeSite
{
    /// <summary>For a typed form, the slot that the attribute was lately read from.</summary>
    public nuint ReadSlot => readIndex * (uint)nint.Size;

    public nuint WriteSlot => writeIndex * (uint)nint.Size;

    /// <summary>For a typed loop, the slot of an attribute that it assigns, if that is where it was last time.</summary>
    [MethodImpl(NoInlining)]
    public ref Value WritableSlot(Value target) =>
        ref Typed.FieldsOf(target, out var fields) && fields.CanWrite(WriteSlot, name)
            ? ref fields.At(WriteSlot)
            : ref Typed.Nowhere;

    /// <summary>For a typed form, where the attribute is kept, in an instance, a class or a module.</summary>
    [MethodImpl(NoInlining)]
    public ref readonly Value Locate(Value target) =>
        ref Typed.FieldsOf(target, out var fields) && fields.CanRead(ReadSlot, name)
            ? ref fields.At(ReadSlot)
            : ref LocateElsewhere(target);

    /// <summary>
    /// For a typed form, the function that the attribute was lately found to be a method for; else a missing value.
    /// </summary>
    /// <remarks>The shape may have forgotten what this site's own cache has, since that spares it the question.</remarks>
    [MethodImpl(AggressiveInlining)]
    public Value KnownMethod(Value target)
    {
        if (target.Reference is null or string)
        {
            return default;
        }

        var (shape, known) = (Unsafe.As<PyObject>(target.Reference).Shape, read);
        known = known.MethodShape == shape ? known : shape.Recent(name, hash);
        return known.MethodShape is null ? default(Value) : known.Method;
    }

    /// <summary>For a typed form, reads what may be a property, whose getter must then have a form.</summary>
    [MethodImpl(AggressiveInlining)]
    public bool TryCompute(Value target, Room room, out Value value)
    {
        var (shape, known) = (target.Reference is null or string ? null : Unsafe.As<PyObject>(target.Reference).Shape, read);
        known = shape is null ? Resolution.Empty : known.Shape == shape ? known : shape.Recent(name, hash);
        return known is { Shape: not null, Descriptor: PyProperty property }
            ? Typed.Call(property.Getter, target, room, out value)
            : Typed.Present(Locate(target), out value);
    }

    /// <summary>The Python function that a store would call, if it is to a property.</summary>
    internal PyFunction? SetterOf(Value target) =>
        target.Object.Shape.Resolve(name, hash).Property?.Setter.Reference as PyFunction;

    /// <summary>The AttributeError that a read would surely raise, or null.</summary>
    [MethodImpl(AggressiveInlining)]
    internal PythonException? Absence(Value target)
    {
        var instance = target.Object;
        var known = instance.Shape.Recent(name, hash) is { Shape: not null } recent ? recent : instance.Shape.Resolve(name, hash);
        return known.ReadIndex >= 0 ? instance.SlotAt(known.ReadIndex).IsMissing ? Unset(known, target) : null
            : known.IsOnlyOwn && !instance.Shape.UsesDictionary ? Attributes.NotFoundOnInstance(target, name)
            : null;
    }

    [MethodImpl(NoInlining)]
    private static PythonException? Unset(Resolution known, Value target) =>
        known.ClassValue.Reference is SlotDescriptor slot && target.Type.Find(Slot.GetAttr) is null
        && !target.IsInstanceOf(PyModule.Class)
            ? slot.Unset(target)
            : null;

    [MethodImpl(NoInlining)]
    private ref readonly Value LocateElsewhere(Value target)
    {
        if (target.Reference is not ((PyObject { Type.IsHeap: true } or PyModule) and PyObject instance))
        {
            return ref Typed.Nowhere;
        }

        if (!FromDictionary(instance).IsMissing)
        {
            return ref InstanceStorage.ExistingDictionary(instance).EntryAt(entryHint).Value;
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
