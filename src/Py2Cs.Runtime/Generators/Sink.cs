namespace Py2Cs.Runtime;

/// <summary>
/// The part of a built-in such as <c>sum</c> that takes items without running Python code or raising. A generator can then
/// give it many in one step, since nothing could tell that it never stopped.
/// </summary>
internal abstract class Sink
{
    /// <summary>False leaves the item to be yielded as usual.</summary>
    public abstract bool TryTake(Value item);
}

internal sealed class ListSink(PyList list) : Sink
{
    public override bool TryTake(Value item)
    {
        // Making room may raise MemoryError.
        if (list.Count == list.Items.Length)
        {
            return false;
        }

        list.Append(item);
        return true;
    }
}

/// <summary>Passes over the bools that leave <c>any</c> or <c>all</c> undecided.</summary>
internal sealed class BoolSink(long bits) : Sink
{
    public static readonly BoolSink Falses = new(0);
    public static readonly BoolSink Trues = new(1);

    public override bool TryTake(Value item) => item.IsBool && item.Bits == bits;
}
