using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;
using static Py2Cs.Runtime.FastPath;

namespace Py2Cs.Runtime;

// Finding the attribute as a method to call.
public sealed partial class AttributeSite
{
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
            (long)Receiver.OwnType => target.Type,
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

    /// <summary>Calls a method named <c>pop</c>.</summary>
    [MethodImpl(NoInlining)]
    public Value CallPop(Value target) =>
        target.Reference is PyList { IsExact: true, Count: > 0 } list ? list.RemoveLast() : Method(target).Call();

    /// <summary>Calls a method named <c>add</c>.</summary>
    [MethodImpl(NoInlining)]
    public Value CallAdd(Value target, Value item)
    {
        if (target.Object.Shape != PySet.ExactShape)
        {
            return Method(target).Call(item);
        }

        Unsafe.As<PySet>(target.Reference!).Add(item);
        return Value.None;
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
        self.Reference is not (null or string or PyType)
        && Unsafe.As<PyObject>(self.Reference).Shape.Recent(name, hash) is { Shape: not null } known
            ? known.FindInherited(members.ClassCell.Contents.Reference as PyType)
            : null;

    [MethodImpl(NoInlining)]
    private Method InheritedByProxy(Namespace members, Value self) => Method(Python.Super(members, self));

    /// <summary>Gives the callee and its <see cref="Receiver"/> packed in one value, which returns in registers.</summary>
    /// <remarks>This ends in the one call that it makes, so it saves no registers.</remarks>
    [MethodImpl(NoInlining)]
    private Value FindCallee(Value target)
    {
        var instance = target.Object;
        if (FromDictionary(instance).Reference is { } function and not string)
        {
            return new Value(function, (long)Receiver.None);
        }

        var known = Recent(instance.Shape, read);
        return known.MethodShape is not null ? new Value(known.Method, (long)Receiver.Target) : FindOtherCallee(target, known);
    }

    [MethodImpl(NoInlining)]
    private Value FindOtherCallee(Value target, Resolution known)
    {
        var instance = target.Object;
        var isOnClass = known.Read == AttributeRead.OfClass;
        switch (known.Shape is null ? null : isOnClass ? MemberOf(Unsafe.As<PyType>(instance)).Reference : known.Descriptor)
        {
            case PyClassMethod { Type.IsHeap: false } wrapper:
                return new Value(wrapper.Function.Object, (long)(isOnClass ? Receiver.Target : Receiver.OwnType));
            case PyStaticMethod { Type.IsHeap: false } wrapper:
                return new Value(wrapper.Function.Object, (long)Receiver.None);
            case PyFunction unbound:
                return new Value(unbound, (long)Receiver.None);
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

    private enum Receiver { None, Target, OwnType, OfSuper }
}
