using System.Runtime.CompilerServices;

namespace Py2Cs.Runtime;

/// <summary>Finds what <c>min</c> or <c>max</c> gives where there is no key.</summary>
internal sealed class Extremum(bool wantsGreatest) : Sink
{
    private Value best;

    /// <summary>Gives a missing value if there are no items.</summary>
    public static Value Of(Enumerator items, bool wantsGreatest)
    {
        var search = new Extremum(wantsGreatest);
        while (items.MoveNext(search))
        {
            var (item, best) = (items.Current, search.best);
            if (!search.TryTakeLike(item) && (best.IsMissing || (wantsGreatest ? item > best : item < best)))
            {
                search.best = item;
            }
        }

        return search.best;
    }

    /// <summary>Takes an int or a float if the best so far is of the same type. It makes no call.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryTakeLike(Value item)
    {
        if (item.Reference != best.Reference || !(item.HoldsInt || item.HoldsFloat))
        {
            return false;
        }

        var (low, high) = wantsGreatest ? (best, item) : (item, best);
        if (item.HoldsInt ? low.Bits < high.Bits : low.Double < high.Double)
        {
            Unsafe.AsRef(in best.Bits) = item.Bits;
        }

        return true;
    }

    internal override bool TryTake(Value item) => TryTakeLike(item);
}
