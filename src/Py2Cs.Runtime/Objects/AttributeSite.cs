using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;
using static Py2Cs.Runtime.FastPath;

namespace Py2Cs.Runtime;

/// <summary>The inline cache behind one attribute name in one generated module.</summary>
/// <param name="name">A literal, and so interned.</param>
public sealed partial class AttributeSite(string name)
{
    /// <summary>How many misses pass before a resolution takes over the inlined check.</summary>
    private const int PromotionInterval = 251;

    private readonly long hash = Hashing.Text(name);
    private Resolution read = Resolution.Empty;
    private Resolution write = Resolution.Empty;

    /// <summary>How the attribute was lately added to an instance.</summary>
    private Resolution append = Resolution.Empty;

    private TypeMember? classMember;

    // The slots that the inlined code tries.
    private uint readIndex;
    private uint writeIndex;

    private int patience;
    private int entryHint;

    [MethodImpl(AggressiveInlining)]
    public Value Get(Value target)
    {
        var instance = Unsafe.As<PyObject>(target.Reference!);
        while (!target.HoldsText && ReferenceEquals(instance.Shape.ReadableAt(readIndex), name)
            && instance.SlotAt((int)readIndex) is { Reference: not null } own)
        {
            if (Usual)
            {
                return own;
            }
        }

        return GetUncached(target);
    }

    [MethodImpl(AggressiveInlining)]
    public void Set(Value target, Value value)
    {
        var instance = Unsafe.As<PyObject>(target.Reference!);
        while (!target.HoldsText && ReferenceEquals(instance.Shape.WritableAt(writeIndex), name))
        {
            if (Usual)
            {
                Value.Store(ref instance.SlotAt((int)writeIndex), value);
                return;
            }
        }

        SetUncached(target, value);
    }

    [MethodImpl(NoInlining)]
    private Value GetUncached(Value target)
    {
        var instance = target.Object;
        if (FromDictionary(instance) is { IsMissing: false } entry)
        {
            return entry;
        }

        var known = Recent(instance.Shape, read);
        return known.ReadShape is not null && instance.SlotAt(known.ReadIndex) is { IsMissing: false } own ? own
            : known.Shape is null ? ResolveAndGet(target)
            : known.Read == AttributeRead.ClassValue ? known.ClassValue
            : known.Descriptor is { } descriptor ? descriptor.Get(target, instance.Type)
            : Get(target, known);
    }

    [MethodImpl(NoInlining)]
    private Value ResolveAndGet(Value target)
    {
        var instance = target.Object;
        var resolution = Resolve(instance.Shape, ref read);
        return resolution.ReadIndex >= 0 && instance.Slots![resolution.ReadIndex] is { IsMissing: false } own
            ? own
            : Get(target, resolution);
    }

    [MethodImpl(NoInlining)]
    private Value Get(Value target, Resolution resolution)
    {
        var instance = target.Object;
        switch (resolution.Read)
        {
            case AttributeRead.General when resolution.ReadIndex >= 0 && !instance.Slots![resolution.ReadIndex].IsMissing:
                return instance.Slots![resolution.ReadIndex];
            case AttributeRead.ClassValue:
                return resolution.ClassValue;
            case AttributeRead.Descriptor or AttributeRead.Changeable:
                return Descriptors.Bind(resolution.ClassValue, target, instance.Type);
            case AttributeRead.Dictionary
                when InstanceStorage.ExistingDictionary(instance).Find(name, hash, ref entryHint) is { IsMissing: false } own:
                return own;
            case AttributeRead.OfClass when instance.Type.Find(Slot.GetAttr) is null:
                var type = Unsafe.As<PyType>(instance);
                return MemberOf(type) is { IsMissing: false } member
                    ? Descriptors.Bind(member, default, type)
                    : Attributes.Get(target, name);
            default:
                return Attributes.Get(target, name);
        }
    }

    [MethodImpl(NoInlining)]
    private void SetUncached(Value target, Value value)
    {
        var instance = target.Object;
        var known = Recent(instance.Shape, append);
        if (known.WriteShape is not null)
        {
            Value.Store(ref instance.SlotAt(known.WriteIndex), value);
        }
        else if (known is { Shape: not null, NextShape: { } next } && instance.Slots is { } slots
            && next.SlotCount <= slots.Length)
        {
            Value.Put(ref instance.SlotAt(next.SlotCount - 1), value);
            instance.Shape = next;
        }
        else
        {
            ResolveAndSet(target, value);
        }
    }

    [MethodImpl(NoInlining)]
    private void ResolveAndSet(Value target, Value value)
    {
        var resolution = Resolve(target.Object.Shape, ref write);
        append = resolution.CanAppend ? resolution : append;
        if (resolution.Property is { Setter.Reference: PyFunction setter })
        {
            setter.Call(target, value);
        }
        else if (!resolution.TryWrite(target.Object, name, value))
        {
            Attributes.Set(target, name, value);
        }
    }

    [MethodImpl(AggressiveInlining)]
    private Value MemberOf(PyType type) => (classMember?.Owner == type ? classMember : classMember = type.Member(name)).Value;

    /// <summary>What a module, say, has under the name, if all is as it was last time; else a missing value.</summary>
    [MethodImpl(AggressiveInlining)]
    private Value FromDictionary(PyObject instance) => instance.Shape == read.DictionaryShape
        ? InstanceStorage.ExistingDictionary(instance).FindAt(entryHint, name)
        : default;

    /// <summary>
    /// The second chance, for a site that sees several shapes. It makes no call, so its callers need no frame. Now and then it
    /// finds nothing, so that <see cref="Resolve"/> can promote. The site's own guess spares a chain of dependent loads.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    private Resolution Recent(Shape shape, Resolution likeliest) =>
        likeliest.Shape == shape && likeliest.ReadShape is null ? likeliest
        : --patience < 0 ? Resolution.Empty
        : shape.Recent(name, hash);

    [MethodImpl(AggressiveInlining)]
    private Resolution Resolve(Shape shape, ref Resolution inlined)
    {
        var found = shape.Resolve(name, hash);
        if (patience < 0 || inlined.Shape is null)
        {
            (patience, inlined) = (PromotionInterval, found);
            readIndex = read.ReadIndex is >= 0 and < Shape.InlinedSlots ? (uint)read.ReadIndex : readIndex;
            writeIndex = write.WriteIndex is >= 0 and < Shape.InlinedSlots ? (uint)write.WriteIndex : writeIndex;
        }

        return found;
    }
}
