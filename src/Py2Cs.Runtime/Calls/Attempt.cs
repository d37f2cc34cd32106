using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Py2Cs.Runtime;

/// <summary>A call from which the callee may return with an exception to carry, which spares a throw.</summary>
/// <remarks>Any callee but those here might go on to call Python code, and would not know to look for the exception.</remarks>
public readonly unsafe struct Attempt
{
    private readonly ModuleScope scope;
    private readonly Method method;

    [MethodImpl(AggressiveInlining)]
    internal Attempt(ModuleScope scope, Method method)
    {
        (this.scope, this.method) = (scope, method);
    }

    private bool IsOfFunction
    {
        [MethodImpl(AggressiveInlining)]
        get => method.Callee is PyFunction;
    }

    [MethodImpl(NoInlining)]
    public Value Call() => IsOfFunction ? End(Begin(), method.Call()) : CallOther();

    [MethodImpl(NoInlining)]
    public Value Call(Value a) => IsOfFunction ? End(Begin(), method.Call(a)) : CallOther(a);

    [MethodImpl(NoInlining)]
    public Value Call(Value a, Value b) => IsOfFunction ? End(Begin(), method.Call(a, b)) : CallOther(a, b);

    [MethodImpl(NoInlining)]
    public Value Call(Value a, Value b, Value c) => IsOfFunction ? End(Begin(), method.Call(a, b, c)) : CallOther(a, b, c);

    [MethodImpl(NoInlining)]
    public Value Call(Value a, Value b, Value c, Value d) =>
        IsOfFunction ? End(Begin(), method.Call(a, b, c, d)) : Call([a, b, c, d]);

    public Value Call(params ReadOnlySpan<Value> arguments) =>
        IsOfFunction ? End(Begin(), method.Call(arguments))
        : FindFunction(out var inner) ? Finish(inner, inner.Call(arguments))
        : method.Call(arguments);

    /// <summary>Unpacking anything but plain containers may run Python code, which is not the call that is attempted.</summary>
    public Value Call(params ReadOnlySpan<Argument> arguments) =>
        IsOfFunction && Argument.AreInert(arguments) ? End(Begin(), method.Call(arguments))
        : !Argument.AnyUnpacks(arguments) && FindFunction(out var inner) ? Finish(inner, inner.Call(arguments))
        : method.Call(arguments);

    [MethodImpl(NoInlining)]
    private Value CallOther() =>
        method.Callee is BuiltinFunction { MayFail: true } builtin && !method.Self.IsMissing
            ? Settle(builtin.Attempt(1, method.Self))
            : FindFunction(out var inner) ? Finish(inner, inner.Call())
            : method.Call();

    /// <summary>It also knows <c>int</c>, <c>float</c>, <c>next</c>, <c>send</c>, <c>list</c> and <c>sum</c>.</summary>
    [MethodImpl(NoInlining)]
    private Value CallOther(Value a)
    {
        var callee = method.Callee;
        if ((callee == IntType.Class || callee == FloatType.Class) && (a.HoldsText || a.IsNone) && method.Self.IsMissing)
        {
            return Settle(callee == IntType.Class ? IntType.Parse(a, 10) : FloatType.Parse(a));
        }

        if (method.Self.IsMissing
            && (callee == PyList.Class || callee is BuiltinFunction { Name: "sum", ModuleName: "builtins" }))
        {
            return callee.Call(scope.Watched(a));
        }

        if (callee is not BuiltinFunction builtin)
        {
            return FindFunction(out var inner) ? Finish(inner, inner.Call(a)) : method.Call(a);
        }

        if (builtin.MayFail)
        {
            return Settle(method.Self.IsMissing ? builtin.Attempt(1, a) : builtin.Attempt(2, method.Self, a));
        }

        if (builtin is { Name: "next", ModuleName: "builtins" } && method.Self.IsMissing && a.Type.Find(Slot.Next) is { } step)
        {
            return a.Reference is PyIterator { Type.IsHeap: false } iterator
                ? iterator.Next() is { IsMissing: false } item ? item : Settle(iterator.Stop())
                : step.Function is PyFunction function ? new Attempt(scope, new Method(function, a)).Call()
                : step.Call(a);
        }

        if (builtin.Name == "send" && method.Self.Reference is Routine routine && routine.Type == GeneratorType.Class)
        {
            var item = routine.TryResume(a, null, out var failure);
            return item.IsMissing ? Settle(failure ?? routine.Stop()) : item;
        }

        return method.Call(a);
    }

    [MethodImpl(NoInlining)]
    private Value CallOther(Value a, Value b) =>
        method.Callee is BuiltinFunction { MayFail: true } builtin && !method.Self.IsMissing
            ? Settle(builtin.Attempt(3, method.Self, a, b))
            : FindFunction(out var inner) ? Finish(inner, inner.Call(a, b))
            : method.Call(a, b);

    [MethodImpl(NoInlining)]
    private Value CallOther(Value a, Value b, Value c) =>
        FindFunction(out var inner) ? Finish(inner, inner.Call(a, b, c)) : method.Call(a, b, c);

    /// <summary>The Python function behind a bound method, or the <c>__init__</c> of a new instance of a plain class.</summary>
    [MethodImpl(AggressiveInlining)]
    private bool FindFunction(out Attempt inner)
    {
        inner = !method.Self.IsMissing ? default : method.Callee switch
        {
            PyMethod { Function: PyFunction function } bound => new(scope, new(function, bound.Self)),
            PyType { Instantiation.WorkingInit: { } init } type => new(scope, new(init, new PyObject(type))),
            _ => default,
        };
        return inner.scope is not null;
    }

    private Value Finish(in Attempt inner, Value result) =>
        method.Callee is PyMethod || scope.IsCarrying ? result : Instantiation.Checked(inner.method.Self, result);

    [MethodImpl(AggressiveInlining)]
    private Value Settle(Outcome outcome)
    {
        if (outcome.Failure is not { } failure)
        {
            return outcome.OrThrow();
        }

        scope.Carry(failure);
        return Value.None;
    }

    [MethodImpl(AggressiveInlining)]
    private void* Begin()
    {
        var caller = scope.Lock.Holder!.Innermost;
        Activation.At(caller).IsAttempting = true;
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
