using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Py2Cs.Runtime;

/// <summary>Does as many turns of a comprehension as its typed forms can.</summary>
public delegate void TypedTurns(ref Enumerator items, Sink sink);

/// <summary>Where the typed form of a comprehension puts its elements: a <see cref="Sink"/>, held in registers.</summary>
/// <remarks>Each <c>Take</c> gives false, and changes nothing, for an element that the general code must deal with.</remarks>
public struct Outlet
{
    private readonly PyList? list;

    /// <summary>The truth that leaves <c>any</c> or <c>all</c> undecided, as 0 or 1; else negative.</summary>
    private readonly long undecided;

    private readonly Extremum? extremum;

    private RunningSum sum;

    [MethodImpl(AggressiveInlining)]
    public Outlet(Sink sink)
    {
        list = (sink as ListSink)?.List;
        undecided = (sink as TruthSink)?.Undecided ?? -1;
        extremum = sink as Extremum;
        sum = sink is Summation summation ? summation.Running : default;
    }

    [MethodImpl(AggressiveInlining)]
    public bool Take(long number) => sum.TryAdd(number) || Pass(new(Tags.Int, number), number != 0);

    [MethodImpl(AggressiveInlining)]
    public bool Take(bool truth) => sum.TryAdd(truth ? 1L : 0L) || Pass(new(Tags.Bool, truth ? 1 : 0), truth);

    [MethodImpl(AggressiveInlining)]
    public bool Take(double number) => sum.TryAdd(number) || (Typed.Box(number, out var value) && Pass(value, number != 0));

    [MethodImpl(AggressiveInlining)]
    public bool Take(Value value) => value.Reference is not null
        && (list is not null ? list.TryAppend(value)
            : extremum?.TryTakeLike(value) ?? (sum.TryAdd(value) || TruthSink.Has(value, undecided)));

    /// <summary>Hands a sum back.</summary>
    [MethodImpl(AggressiveInlining)]
    public readonly void Close(Sink sink) => (sink as Summation)?.Running = sum;

    [MethodImpl(AggressiveInlining)]
    private readonly bool Pass(Value value, bool truth) =>
        list is not null ? list.TryAppend(value) : extremum?.TryTakeLike(value) ?? (truth ? 1 : 0) == undecided;
}
