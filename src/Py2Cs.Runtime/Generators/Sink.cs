using System.Runtime.CompilerServices;

namespace Py2Cs.Runtime;

/// <summary>
/// The part of a built-in such as <c>sum</c> that takes items without running Python code or raising. A generator can then
/// give it many in one step, since nothing could tell that it never stopped.
/// </summary>
public abstract class Sink
{
    private protected Sink()
    {
    }

    /// <summary>False leaves the item to be yielded as usual.</summary>
    internal abstract bool TryTake(Value item);
}

internal sealed class ListSink(PyList list) : Sink
{
    public PyList List => list;

    /// <summary>Making room may raise MemoryError, so that is left to the caller.</summary>
    internal override bool TryTake(Value item) => list.TryAppend(item);
}

/// <summary>Passes over the bools and small ints that leave <c>any</c> or <c>all</c> undecided.</summary>
internal sealed class TruthSink(long undecided) : Sink
{
    public static readonly TruthSink Falses = new(0);
    public static readonly TruthSink Trues = new(1);

    public long Undecided => undecided;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Has(Value item, long truth) => (item.IsBool || item.HoldsInt) && (item.Bits != 0 ? 1 : 0) == truth;

    internal override bool TryTake(Value item) => Has(item, undecided);
}
