namespace Py2Cs.Runtime;

/// <summary>Lets a typed loop read ahead in the sequences behind an <c>enumerate</c> or a <c>zip</c>.</summary>
public readonly struct Lanes
{
    private readonly PyIterator? iterator;

    internal Lanes(PyIterator? iterator)
    {
        this.iterator = iterator;
    }

    /// <summary>The items that an <c>enumerate</c> has yet to give, and the number of the first; else none.</summary>
    public ReadOnlySpan<Value> Enumerated(out long first)
    {
        first = 0;
        return iterator is PyEnumerate source ? source.Ahead(out first) : default;
    }

    /// <summary>The items that one of the sources of a <c>zip</c> has yet to give; else none.</summary>
    public ReadOnlySpan<Value> Zipped(int lane, int count) => iterator is PyZip source ? source.Ahead(lane, count) : default;

    public void Skip(long count) => iterator!.Skip((int)count);
}
