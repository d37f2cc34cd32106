using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Py2Cs.Runtime;

/// <summary>The result of a built-in that programs expect to fail: a value, or an exception that has not been thrown.</summary>
internal readonly struct Outcome
{
    private readonly Value held;

    [MethodImpl(AggressiveInlining)]
    private Outcome(Value held) => this.held = held;

    public PythonException? Failure => held.Reference as PythonException;

    [MethodImpl(AggressiveInlining)]
    public static implicit operator Outcome(Value value) => new(value);

    [MethodImpl(AggressiveInlining)]
    public static implicit operator Outcome(long value) => new(value);

    [MethodImpl(AggressiveInlining)]
    public static implicit operator Outcome(double value) => new(value);

    public static implicit operator Outcome(PythonException failure) => new(new Value(failure, 0));

    [MethodImpl(AggressiveInlining)]
    public Value OrThrow() => Failure is { } failure ? throw failure : held;
}
