using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;
using static Py2Cs.Runtime.FastPath;

namespace Py2Cs.Runtime;

// Calling the attribute, with arguments that cannot change it. Inlined, these would take much of the JIT's time.
public sealed partial class AttributeSite
{
    [MethodImpl(NoInlining)]
    public Value Call(Value target) =>
        target.Object.Shape == read.MethodShape ? read.Method!.Call(target) : FindAndCall(target);

    [MethodImpl(NoInlining)]
    public Value Call(Value target, Value a) =>
        target.Object.Shape == read.MethodShape ? read.Method!.Call(target, a) : FindAndCall(target, a);

    [MethodImpl(NoInlining)]
    public Value Call(Value target, Value a, Value b) =>
        target.Object.Shape == read.MethodShape ? read.Method!.Call(target, a, b) : FindAndCall(target, a, b);

    [MethodImpl(NoInlining)]
    public Value Call(Value target, Value a, Value b, Value c) =>
        target.Object.Shape == read.MethodShape ? read.Method!.Call(target, a, b, c) : FindAndCall(target, a, b, c);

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
        target.Reference is PyList { IsExact: true, Count: > 0 } list ? list.RemoveLast() : Call(target);

    /// <summary>Calls a method named <c>add</c>.</summary>
    [MethodImpl(NoInlining)]
    public Value CallAdd(Value target, Value item)
    {
        if (target.Object.Shape != PySet.ExactShape)
        {
            return Call(target, item);
        }

        Unsafe.As<PySet>(target.Reference!).Add(item);
        return Value.None;
    }

    /// <summary>Calls a method named <c>get</c>.</summary>
    [MethodImpl(NoInlining)]
    public Value CallGet(Value target, Value key) => target.Object.Shape == PyDict.ExactShape
        ? Unsafe.As<PyDict>(target.Reference!).Find(key).Or(Value.None)
        : Call(target, key);

    [MethodImpl(NoInlining)]
    public Value CallGet(Value target, Value key, Value fallback) => target.Object.Shape == PyDict.ExactShape
        ? Unsafe.As<PyDict>(target.Reference!).Find(key).Or(fallback)
        : Call(target, key, fallback);

    [MethodImpl(NoInlining)]
    private Value FindAndCall(Value target) => Method(target).Call();

    [MethodImpl(NoInlining)]
    private Value FindAndCall(Value target, Value a) => Method(target).Call(a);

    [MethodImpl(NoInlining)]
    private Value FindAndCall(Value target, Value a, Value b) => Method(target).Call(a, b);

    [MethodImpl(NoInlining)]
    private Value FindAndCall(Value target, Value a, Value b, Value c) => Method(target).Call(a, b, c);
}
