using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Py2Cs.Runtime;

/// <summary>An attribute that has been looked up and is about to be called. No bound method is allocated.</summary>
public readonly struct Method
{
    private readonly PyObject callee;

    /// <summary>The first argument; missing where the attribute is not a method.</summary>
    private readonly Value self;

    [MethodImpl(AggressiveInlining)]
    internal Method(PyObject callee, Value self)
    {
        this.callee = callee;
        this.self = self;
    }

    internal PyObject Callee => callee;

    internal Value Self => self;

    [MethodImpl(AggressiveInlining)]
    public Value Call() => self.IsMissing ? callee.Call() : callee.Call(self);

    [MethodImpl(AggressiveInlining)]
    public Value Call(Value a) => self.IsMissing ? callee.Call(a) : callee.Call(self, a);

    [MethodImpl(AggressiveInlining)]
    public Value Call(Value a, Value b) => self.IsMissing ? callee.Call(a, b) : callee.Call(self, a, b);

    [MethodImpl(AggressiveInlining)]
    public Value Call(Value a, Value b, Value c) => self.IsMissing ? callee.Call(a, b, c) : callee.Call(self, a, b, c);

    [MethodImpl(NoInlining)]
    public Value Call(Value a, Value b, Value c, Value d) =>
        self.IsMissing ? callee.Call(a, b, c, d) : callee.Call(new Arguments([self, a, b, c, d]));

    [MethodImpl(NoInlining)]
    public Value Call(Value a, Value b, Value c, Value d, Value e) => CallFromSelf([self, a, b, c, d, e]);

    [MethodImpl(NoInlining)]
    public Value Call(Value a, Value b, Value c, Value d, Value e, Value f) => CallFromSelf([self, a, b, c, d, e, f]);

    [MethodImpl(NoInlining)]
    public Value Call(params ReadOnlySpan<Value> arguments) => Call(new Arguments(arguments));

    [MethodImpl(AggressiveInlining)]
    public Value Call(params ReadOnlySpan<Argument> arguments) => Argument.Call(callee, self, arguments);

    [MethodImpl(AggressiveInlining)]
    private Value CallFromSelf(ReadOnlySpan<Value> all) => callee.Call(new Arguments(self.IsMissing ? all[1..] : all));

    private Value Call(Arguments arguments) => self.IsMissing ? callee.Call(arguments) : arguments.CallWithFirst(callee, self);
}
