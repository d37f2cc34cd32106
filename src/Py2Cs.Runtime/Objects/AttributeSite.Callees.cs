using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Py2Cs.Runtime;

// Finding the attribute as a method to call.
public sealed partial class AttributeSite
{
    /// <summary>Looks the attribute up in order to call it, without making a bound method.</summary>
    [MethodImpl(AggressiveInlining)]
    public Method Method(Value target)
    {
        var callee = FindCallee(target);
        return new Method(callee.Function, new Value(callee.Receiver, target.Bits));
    }

    /// <summary>As <see cref="Method"/> on <c>super()</c>, without making that where the method is known.</summary>
    [MethodImpl(AggressiveInlining)]
    public Method Inherited(Namespace members, Value self) =>
        KnownInherited(members, self) is { } method ? new Method(method, self) : InheritedByProxy(members, self);

    [MethodImpl(NoInlining)]
    private PyObject? KnownInherited(Namespace members, Value self) =>
        self.Reference is not (null or string or PyType)
        && Unsafe.As<PyObject>(self.Reference).Shape.Recent(name, hash) is { Shape: not null } known
            ? known.FindInherited(members.ClassCell.Contents.Reference as PyType)
            : null;

    [MethodImpl(NoInlining)]
    private Method InheritedByProxy(Namespace members, Value self) => Method(Python.Super(members, self));

    /// <remarks>This ends in the one call that it makes, so it saves no registers.</remarks>
    [MethodImpl(NoInlining)]
    private Callee FindCallee(Value target)
    {
        var instance = target.Object;
        if (instance.Shape == read.MethodShape)
        {
            return new(read.Method!, target.Reference);
        }

        if (FromDictionary(instance).Reference is { } function and not string)
        {
            return new(Unsafe.As<PyObject>(function), null);
        }

        var known = Recent(instance.Shape, read);
        return known.MethodShape is not null ? new(known.Method!, target.Reference) : FindOtherCallee(target, known);
    }

    [MethodImpl(NoInlining)]
    private Callee FindOtherCallee(Value target, Resolution known)
    {
        var instance = target.Object;
        var isOnClass = known.Read == AttributeRead.OfClass;
        switch (known.Shape is null ? null : isOnClass ? MemberOf(Unsafe.As<PyType>(instance)).Reference : known.Descriptor)
        {
            case PyClassMethod { Type.IsHeap: false } wrapper when target.Bits == 0:
                return new(wrapper.Function.Object, isOnClass ? instance : instance.Type);
            case PyStaticMethod { Type.IsHeap: false } wrapper:
                return new(wrapper.Function.Object, null);
            case PyFunction unbound:
                return new(unbound, null);
            case BuiltinFunction builtin when isOnClass:
                return new(builtin, builtin.Kind == BuiltinKind.ClassMethod ? instance : null);
        }

        if (known.Read == AttributeRead.OfSuper && Unsafe.As<PySuper>(instance) is { Self.Bits: 0 } proxy
            && proxy.Self.Object.Shape.Recent(name, hash) is { Shape: not null } ofSelf && ofSelf.Shape.Type == proxy.SelfClass
            && ofSelf.FindInherited(proxy.Start) is { } inherited)
        {
            return new(inherited, proxy.Self.Reference);
        }

        return known.Read == AttributeRead.Dictionary && known.Shape is not null
            && InstanceStorage.ExistingDictionary(instance).FindAt(entryHint, name) is { IsMissing: false } own
            ? new(own.Object, null)
            : ResolveCallee(target);
    }

    [MethodImpl(NoInlining)]
    private Callee ResolveCallee(Value target)
    {
        var resolution = Resolve(target.Object.Shape, ref read);
        if (resolution.Method is { } function)
        {
            return new(function, target.Reference);
        }

        if (resolution.Read == AttributeRead.Dictionary
            && InstanceStorage.ExistingDictionary(target.Object).Find(name, hash, ref entryHint) is { IsMissing: false } own)
        {
            return new(own.Object, null);
        }

        if (resolution.Read == AttributeRead.OfSuper && (PySuper)target.Object is { Self.Bits: 0 } proxy
            && FindInherited(proxy) is { } inherited)
        {
            return new(inherited, proxy.Self.Reference);
        }

        return new(Get(target, resolution).Object, null);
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

    /// <summary>A <see cref="Runtime.Method"/> that returns in registers. Its receiver has the bits of the target.</summary>
    private readonly struct Callee(PyObject function, object? receiver)
    {
        public readonly PyObject Function = function;
        public readonly object? Receiver = receiver;
    }
}
