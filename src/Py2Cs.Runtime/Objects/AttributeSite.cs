using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Py2Cs.Runtime;

/// <summary>The inline cache behind one attribute name in one generated module.</summary>
public sealed class AttributeSite(string name)
{
    private const int Ways = 8;

    /// <summary>How many misses pass before a resolution takes over the inlined check.</summary>
    private const int PromotionInterval = 61;

    private readonly long hash = Hashing.Text(name);
    private Resolution read = Resolution.Empty;
    private Resolution write = Resolution.Empty;
    private Resolution[] recent = [];
    private TypeMember? classMember;
    private int nextWay;
    private int misses;
    private int entryHint;

    [MethodImpl(AggressiveInlining)]
    public Value Get(Value target)
    {
        var known = read;
        if (target.Reference is not string && Unsafe.As<PyObject>(target.Reference!).Shape == known.Shape)
        {
            var slots = Unsafe.As<PyObject>(target.Reference!).Slots;
            if ((uint)known.ReadIndex < (uint)slots.Length && slots[known.ReadIndex].Reference is not null)
            {
                return slots[known.ReadIndex];
            }
        }

        return GetUncached(target);
    }

    [MethodImpl(AggressiveInlining)]
    public void Set(Value target, Value value)
    {
        var known = write;
        if (target.Reference is not string && Unsafe.As<PyObject>(target.Reference!).Shape == known.Shape)
        {
            var slots = Unsafe.As<PyObject>(target.Reference!).Slots;
            if ((uint)known.WriteIndex < (uint)slots.Length)
            {
                Value.Store(ref slots[known.WriteIndex], value);
                return;
            }
        }

        SetUncached(target, value);
    }

    /// <summary>Looks the attribute up in order to call it, without making a bound method.</summary>
    [MethodImpl(AggressiveInlining)]
    public Method Method(Value target)
    {
        var known = read;
        if (target.Object.Shape == known.Shape && known.Method is { } function)
        {
            return new Method(function, target);
        }

        var callee = FindCallee(target);
        return new Method(Unsafe.As<PyObject>(callee.Reference!), callee.Bits switch
        {
            (long)Receiver.None => default,
            (long)Receiver.Target => target,
            _ => Unsafe.As<PySuper>(target.Reference!).Self,
        });
    }

    /// <summary>Gives the callee and its <see cref="Receiver"/> packed in one value, which returns in registers.</summary>
    [MethodImpl(NoInlining)]
    private Value FindCallee(Value target)
    {
        var resolution = Resolve(target.Object.Shape, ref read);
        if (resolution.Method is { } function)
        {
            return new Value(function, (long)Receiver.Target);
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

        var known = FindRecent(proxy.Self.Object.Shape).Inherited;
        foreach (var (start, method) in known)
        {
            if (start == proxy.Start)
            {
                return method;
            }
        }

        known.Add((proxy.Start!, proxy.FindMethod(name, hash)));
        return known[^1].Method;
    }

    [MethodImpl(NoInlining)]
    private Value GetUncached(Value target)
    {
        var instance = target.Object;
        var resolution = Resolve(instance.Shape, ref read);
        return resolution.ReadIndex >= 0 && instance.Slots[resolution.ReadIndex] is { IsMissing: false } own
            ? own
            : Get(target, resolution);
    }

    private Value Get(Value target, Resolution resolution)
    {
        var instance = target.Object;
        switch (resolution.Read)
        {
            case AttributeRead.General when resolution.ReadIndex >= 0 && !instance.Slots[resolution.ReadIndex].IsMissing:
                return instance.Slots[resolution.ReadIndex];
            case AttributeRead.ClassValue:
                return resolution.ClassValue;
            case AttributeRead.Descriptor when resolution.ClassValue.Reference is PyProperty { Getter.Reference: PyFunction getter }:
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

    [MethodImpl(AggressiveInlining)]
    private Resolution Resolve(Shape shape, ref Resolution inlined)
    {
        if (inlined.Shape == shape)
        {
            return inlined;
        }

        var found = FindRecent(shape);
        if (++misses >= PromotionInterval || inlined.Shape is null)
        {
            (misses, inlined) = (0, found);
        }

        return found;
    }

    [MethodImpl(AggressiveInlining)]
    private Resolution FindRecent(Shape shape)
    {
        foreach (var candidate in recent)
        {
            if (candidate.Shape == shape)
            {
                return candidate;
            }
        }

        return Remember(shape);
    }

    [MethodImpl(NoInlining)]
    private Resolution Remember(Shape shape)
    {
        var resolution = shape.Resolve(name);
        if (recent.Length < Ways)
        {
            recent = [.. recent, resolution];
        }
        else
        {
            recent[nextWay = (nextWay + 1) % Ways] = resolution;
        }

        return resolution;
    }

    private enum Receiver { None, Target, OfSuper }
}
