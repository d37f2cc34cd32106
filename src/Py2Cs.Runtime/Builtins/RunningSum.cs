using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Py2Cs.Runtime;

/// <summary>The total of <c>sum</c>, while that is a small int or a float. The default takes nothing.</summary>
internal struct RunningSum
{
    private Stage stage;
    private long whole;
    private CompensatedSum real;

    public RunningSum(long start) => (stage, whole) = (Stage.Int, start);

    public RunningSum(double start) => (stage, real) = (Stage.Float, new(start));

    private enum Stage { Closed, Int, Float }

    public readonly bool IsInt => stage == Stage.Int;

    public readonly bool IsFloat => stage == Stage.Float;

    public readonly Value Total => IsInt ? whole : (Value)real.Total;

    [MethodImpl(AggressiveInlining)]
    public bool TryAdd(long term)
    {
        if (IsInt && Typed.Add(whole, term, out var next))
        {
            whole = next;
            return true;
        }

        return false;
    }

    /// <summary>The first float is added to the ints plainly. Compensation starts after it.</summary>
    [MethodImpl(AggressiveInlining)]
    public bool TryAdd(double term)
    {
        if (IsFloat)
        {
            real.Add(term);
        }
        else if (IsInt)
        {
            (stage, real) = (Stage.Float, new(whole + term));
        }

        return IsFloat;
    }

    [MethodImpl(AggressiveInlining)]
    public bool TryAdd(Value term) => term.HoldsFloat ? TryAdd(term.Double) : (term.HoldsInt || term.IsBool) && TryAdd(term.Bits);
}

/// <summary>Neumaier's summation, which carries the rounding error of each addition along.</summary>
internal struct CompensatedSum(double rounded)
{
    private double error;

    public readonly double Total => error != 0 && double.IsFinite(error) ? rounded + error : rounded;

    [MethodImpl(AggressiveInlining)]
    public void Add(double term)
    {
        var next = rounded + term;
        error += Math.Abs(rounded) >= Math.Abs(term) ? rounded - next + term : term - next + rounded;
        rounded = next;
    }
}
