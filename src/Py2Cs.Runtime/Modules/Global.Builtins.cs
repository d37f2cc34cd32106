using System.Runtime.CompilerServices;
using static Py2Cs.Runtime.FastPath;

namespace Py2Cs.Runtime;

// Calls of a name that most likely stands for a certain built-in.
public sealed partial class Global
{
    /// <summary>As <see cref="Call(Value)"/>, for a name that most likely stands for <c>len</c>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Value CallLength(Value a)
    {
        while (meaning == Meaning.Length && a.HoldsList && Unsafe.As<PyList>(a.Reference!).IsExact)
        {
            if (Usual)
            {
                return Unsafe.As<PyList>(a.Reference!).Count;
            }
        }

        return MeasureOther(a);
    }

    /// <summary>As <see cref="Call(Value)"/>, for a name that most likely stands for <c>range</c>.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public Value CallRange(Value stop) => meaning == Meaning.Range && stop.HoldsInt ? new PyRange(0, stop, 1) : Call(stop);

    [MethodImpl(MethodImplOptions.NoInlining)]
    public Value CallRange(Value start, Value stop) =>
        meaning == Meaning.Range && start.HoldsInt && stop.HoldsInt ? new PyRange(start, stop, 1) : Call(start, stop);

    [MethodImpl(MethodImplOptions.NoInlining)]
    public Value CallRange(Value start, Value stop, Value step) =>
        meaning == Meaning.Range && start.HoldsInt && stop.HoldsInt && step.HoldsInt && step.Bits != 0
            ? new PyRange(start, stop, step)
            : Call(start, stop, step);

    [MethodImpl(MethodImplOptions.NoInlining)]
    public Value CallLeast(Value a, Value b) =>
        meaning == Meaning.Least && a.HoldsInt && b.HoldsInt ? Typed.Least(a.Bits, b.Bits) : Call(a, b);

    [MethodImpl(MethodImplOptions.NoInlining)]
    public Value CallGreatest(Value a, Value b) =>
        meaning == Meaning.Greatest && a.HoldsInt && b.HoldsInt ? Typed.Greatest(a.Bits, b.Bits) : Call(a, b);

    [MethodImpl(MethodImplOptions.NoInlining)]
    public Value CallIsInstance(Value value, Value classes) => meaning != Meaning.IsInstance ? Call(value, classes)
        : value.Type == classes.Reference || TypeChecks.IsInstance(value, classes);

    private static Meaning MeaningOf(PyObject? callee) => callee == PyRange.Class ? Meaning.Range
        : callee is not BuiltinFunction { Owner: null, ModuleName: "builtins" } function ? Meaning.Other
        : function.Name switch
        {
            "len" => Meaning.Length,
            "min" => Meaning.Least,
            "max" => Meaning.Greatest,
            "isinstance" => Meaning.IsInstance,
            _ => Meaning.Other,
        };

    [MethodImpl(MethodImplOptions.NoInlining)]
    private Value MeasureOther(Value a) => meaning == Meaning.Length ? Subscripts.Length(a) : Call(a);

    /// <summary>The built-in that <see cref="callee"/> is, where that has a shortcut.</summary>
    private enum Meaning : byte { Other, Length, Range, Least, Greatest, IsInstance }
}
