using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Py2Cs.Runtime;

/// <summary>A call from which a Python function may return with an exception to carry, which spares a throw.</summary>
public readonly unsafe struct Attempt
{
    private readonly ModuleScope scope;
    private readonly Method method;

    [MethodImpl(AggressiveInlining)]
    internal Attempt(ModuleScope scope, Method method)
    {
        (this.scope, this.method) = (scope, method);
    }

    [MethodImpl(AggressiveInlining)]
    public Value Call() => End(Begin(), method.Call());

    [MethodImpl(AggressiveInlining)]
    public Value Call(Value a) => method.Callee is PyFunction ? End(Begin(), method.Call(a)) : CallOther(a);

    [MethodImpl(AggressiveInlining)]
    public Value Call(Value a, Value b) => End(Begin(), method.Call(a, b));

    [MethodImpl(AggressiveInlining)]
    public Value Call(Value a, Value b, Value c) => End(Begin(), method.Call(a, b, c));

    [MethodImpl(AggressiveInlining)]
    public Value Call(Value a, Value b, Value c, Value d) => End(Begin(), method.Call(a, b, c, d));

    public Value Call(params ReadOnlySpan<Value> arguments) => End(Begin(), method.Call(arguments));

    /// <summary>Unpacking anything but plain containers may run Python code, which is not the call that is attempted.</summary>
    public Value Call(params ReadOnlySpan<Argument> arguments) =>
        Argument.AreInert(arguments) ? End(Begin(), method.Call(arguments)) : method.Call(arguments);

    /// <summary>Built-ins that often fail: <c>int</c> and <c>float</c> of a str, <c>next</c> and <c>send</c>.</summary>
    [MethodImpl(NoInlining)]
    private Value CallOther(Value a)
    {
        var callee = method.Callee;
        if (a.HoldsText && callee == IntType.Class)
        {
            return IntText.Parse(NumberText.Of(a)!, 10) is { IsMissing: false } number
                ? number
                : Carry(IntType.InvalidLiteral(a, 10));
        }

        if (a.HoldsText && callee == FloatType.Class)
        {
            return FloatType.Parse(NumberText.Of(a)!) ?? Carry(FloatType.InvalidLiteral(a));
        }

        if (callee is BuiltinFunction { Name: "next", ModuleName: "builtins" } && a.Type.Find(Slot.Next) is { } step)
        {
            return a.Reference is PyIterator { Type.IsHeap: false } iterator
                ? iterator.Next() is { IsMissing: false } item ? item : Carry(iterator.Stop())
                : step.Function is PyFunction function ? new Attempt(scope, new Method(function, a)).Call()
                : step.Call(a);
        }

        if (method.Self.Reference is Routine routine && routine.Type == GeneratorType.Class
            && callee is BuiltinFunction { Name: "send" })
        {
            var item = routine.TryResume(a, null, out var failure);
            return item.IsMissing ? Carry(failure ?? routine.Stop()) : item;
        }

        return method.Call(a);
    }

    private Value Carry(PythonException error)
    {
        scope.Carry(error);
        return Value.None;
    }

    /// <summary>Any other callee might go on to call Python code, and would not know to look for the exception.</summary>
    [MethodImpl(AggressiveInlining)]
    private void* Begin()
    {
        var caller = scope.Lock.Holder!.Innermost;
        Activation.At(caller).IsAttempting = method.Callee is PyFunction;
        return caller;
    }

    [MethodImpl(AggressiveInlining)]
    private Value End(void* caller, Value result)
    {
        Activation.At(caller).IsAttempting = false;
        if (scope.IsCarrying)
        {
            Activation.Record(scope.Lock.Holder!, scope.Carried.Instance);
        }

        return result;
    }
}
