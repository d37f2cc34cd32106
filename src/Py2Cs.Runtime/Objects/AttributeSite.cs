using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;
using static Py2Cs.Runtime.FastPath;

namespace Py2Cs.Runtime;

/// <summary>The inline cache behind one attribute name in one generated module.</summary>
/// <param name="name">A literal, and so interned.</param>
public sealed class AttributeSite(string name)
{
    /// <summary>How many misses pass before a resolution takes over the inlined check.</summary>
    private const int PromotionInterval = 251;

    private readonly long hash = Hashing.Text(name);
    private Resolution read = Resolution.Empty;
    private Resolution write = Resolution.Empty;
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

    /// <summary>As <see cref="ReadableSlot"/>, before the first turn, when there is time to look in a class or a module too.</summary>
    [MethodImpl(AggressiveInlining)]
    public ref readonly Value Locate(Value target)
    {
        ref var slot = ref ReadableSlot(target);
        return ref slot.IsMissing ? ref LocateElsewhere(target) : ref slot;
    }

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

        return ref known.ReadIndex >= 0 ? ref instance.Slots[known.ReadIndex]
            : ref known.Read == AttributeRead.ClassValue ? ref known.ClassValue
            : ref Typed.Nowhere;
    }

    /// <summary>Looks the attribute up in order to call it, without making a bound method.</summary>
    [MethodImpl(AggressiveInlining)]
    public Method Method(Value target)
    {
        var known = read;
        if ((target.HoldsText ? Tags.Str : Unsafe.As<PyObject>(target.Reference!)).Shape == known.MethodShape)
        {
            return new Method(known.Method!, target);
        }

        var callee = FindCallee(target);
        return new Method(Unsafe.As<PyObject>(callee.Reference!), callee.Bits switch
        {
            (long)Receiver.None => default,
            (long)Receiver.Target => target,
            _ => Unsafe.As<PySuper>(target.Reference!).Self,
        });
    }

    /// <summary>As <see cref="Method"/> on <c>super()</c>, without making that where the method is known.</summary>
    [MethodImpl(AggressiveInlining)]
    public Method Inherited(Namespace members, Value self) =>
        KnownInherited(members, self) is { } method ? new Method(method, self) : InheritedByProxy(members, self);

    /// <summary>Calls a method named <c>append</c>.</summary>
    [MethodImpl(AggressiveInlining)]
    public Value CallAppend(Value target, Value item)
    {
        while (target.HoldsList && Unsafe.As<PyList>(target.Reference!).IsExact)
        {
            if (Usual)
            {
                Unsafe.As<PyList>(target.Reference!).Append(item);
                return Value.None;
            }
        }

        return Call(target, item);
    }

    /// <summary>Calls a method named <c>get</c>.</summary>
    [MethodImpl(NoInlining)]
    public Value CallGet(Value target, Value key) => target.Object.Shape == PyDict.ExactShape
        ? Unsafe.As<PyDict>(target.Reference!).Find(key).Or(Value.None)
        : Method(target).Call(key);

    [MethodImpl(NoInlining)]
    public Value CallGet(Value target, Value key, Value fallback) => target.Object.Shape == PyDict.ExactShape
        ? Unsafe.As<PyDict>(target.Reference!).Find(key).Or(fallback)
        : Method(target).Call(key, fallback);

    [MethodImpl(NoInlining)]
    private Value Call(Value target, Value argument) => Method(target).Call(argument);

    [MethodImpl(NoInlining)]
    private PyObject? KnownInherited(Namespace members, Value self) =>
        self.Reference is PyObject instance and not PyType && instance.Shape.Recent(name, hash) is { Shape: not null } known
            ? known.FindInherited(members.ClassCell.Contents.Reference as PyType)
            : null;

    [MethodImpl(NoInlining)]
    private Method InheritedByProxy(Namespace members, Value self) => Method(Python.Super(members, self));

    /// <summary>Gives the callee and its <see cref="Receiver"/> packed in one value, which returns in registers.</summary>
    [MethodImpl(NoInlining)]
    private Value FindCallee(Value target)
    {
        var instance = target.Object;
        if (FromDictionary(instance) is { IsMissing: false } function)
        {
            return new Value(function.Object, (long)Receiver.None);
        }

        var known = Recent(instance.Shape);
        if (known.MethodShape is not null)
        {
            return new Value(known.Method, (long)Receiver.Target);
        }

        if (known.Read == AttributeRead.OfSuper && Unsafe.As<PySuper>(instance) is var proxy
            && proxy.Self.Object.Shape.Recent(name, hash) is { Shape: not null } ofSelf && ofSelf.Shape.Type == proxy.SelfClass
            && ofSelf.FindInherited(proxy.Start) is { } inherited)
        {
            return new Value(inherited, (long)Receiver.OfSuper);
        }

        return known.Read == AttributeRead.Dictionary && known.Shape is not null
            && InstanceStorage.ExistingDictionary(instance).FindAt(entryHint, name) is { IsMissing: false } own
            ? new Value(own.Object, (long)Receiver.None)
            : ResolveCallee(target);
    }

    [MethodImpl(NoInlining)]
    private Value ResolveCallee(Value target)
    {
        var resolution = Resolve(target.Object.Shape, ref read);
        if (resolution.Method is { } function)
        {
            return new Value(function, (long)Receiver.Target);
        }

        if (resolution.Read == AttributeRead.Dictionary
            && InstanceStorage.ExistingDictionary(target.Object).Find(name, hash, ref entryHint) is { IsMissing: false } own)
        {
            return new Value(own.Object, (long)Receiver.None);
        }

        if (resolution.Read == AttributeRead.OfSuper && FindInherited((PySuper)target.Object) is { } inherited)
        {
            return new Value(inherited, (long)Receiver.OfSuper);
        }

        return new Value(Get(target, resolution).Object, (long)Receiver.None);
    }

    private PyObject? FindInherited(PySuper proxy)
    {
        if (proxy.Self.Type != proxy.SelfClass || !proxy.SelfClass.IsHeap)
        {
            return proxy.FindMethod(name, hash);
        }

        var known = proxy.Self.Object.Shape.Resolve(name, hash);
        if (known.FindInherited(proxy.Start) is { } method)
        {
            return method;
        }

        return proxy.FindMethod(name, hash) is { } found ? known.AddInherited(proxy.Start!, found) : null;
    }

    [MethodImpl(NoInlining)]
    private Value GetUncached(Value target)
    {
        var instance = target.Object;
        if (FromDictionary(instance) is { IsMissing: false } entry)
        {
            return entry;
        }

        var known = Recent(instance.Shape);
        return known.ReadShape is not null && instance.SlotAt(known.ReadIndex) is { IsMissing: false } own ? own
            : known.Shape is null ? ResolveAndGet(target)
            : known.Read == AttributeRead.ClassValue ? known.ClassValue
            : Get(target, known);
    }

    [MethodImpl(NoInlining)]
    private Value ResolveAndGet(Value target)
    {
        var instance = target.Object;
        var resolution = Resolve(instance.Shape, ref read);
        return resolution.ReadIndex >= 0 && instance.Slots[resolution.ReadIndex] is { IsMissing: false } own
            ? own
            : Get(target, resolution);
    }

    [MethodImpl(NoInlining)]
    private Value Get(Value target, Resolution resolution)
    {
        var instance = target.Object;
        switch (resolution.Read)
        {
            case AttributeRead.General when resolution.ReadIndex >= 0 && !instance.Slots[resolution.ReadIndex].IsMissing:
                return instance.Slots[resolution.ReadIndex];
            case AttributeRead.ClassValue:
                return resolution.ClassValue;
            case AttributeRead.Descriptor
                when resolution.ClassValue.Reference is PyProperty { Getter.Reference: PyFunction getter }:
                return getter.Call(target);
            case AttributeRead.Descriptor:
                return Descriptors.Bind(resolution.ClassValue, target, instance.Type);
            case AttributeRead.Dictionary
                when InstanceStorage.ExistingDictionary(instance).Find(name, hash, ref entryHint) is { IsMissing: false } own:
                return own;
            case AttributeRead.OfClass when instance.Type.Find(Slot.GetAttr) is null:
                var type = (PyType)instance;
                var member = classMember?.Owner == type ? classMember : classMember = type.Member(name);
                return member.Value.IsMissing ? Attributes.Get(target, name) : Descriptors.Bind(member.Value, default, type);
            default:
                return Attributes.Get(target, name);
        }
    }

    [MethodImpl(NoInlining)]
    private void SetUncached(Value target, Value value)
    {
        var instance = target.Object;
        var known = Recent(instance.Shape);
        if (known.WriteShape is not null)
        {
            Value.Store(ref instance.SlotAt(known.WriteIndex), value);
        }
        else if (known is { Shape: not null, NextShape: { } next } && next.SlotCount <= instance.Slots.Length)
        {
            instance.SlotAt(next.SlotCount - 1) = value;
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
        var instance = target.Object;
        var resolution = Resolve(instance.Shape, ref write);
        if (resolution.WriteIndex >= 0)
        {
            Value.Store(ref instance.Slots[resolution.WriteIndex], value);
        }
        else if (resolution.CanAppend && (resolution.NextShape ??= instance.Shape.With(name)) is { } next)
        {
            InstanceStorage.Append(instance, next, value);
        }
        else
        {
            Attributes.Set(target, name, value);
        }
    }

    /// <summary>What a module, say, has under the name, if all is as it was last time; else a missing value.</summary>
    [MethodImpl(AggressiveInlining)]
    private Value FromDictionary(PyObject instance) => instance.Shape == read.DictionaryShape
        ? InstanceStorage.ExistingDictionary(instance).FindAt(entryHint, name)
        : default;

    /// <summary>
    /// The second chance, for a site that sees several shapes. It makes no call, so its callers need no frame. Now and then it
    /// finds nothing, so that <see cref="Resolve"/> can promote.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    private Resolution Recent(Shape shape) => --patience < 0 ? Resolution.Empty : shape.Recent(name, hash);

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

    private enum Receiver { None, Target, OfSuper }
}
