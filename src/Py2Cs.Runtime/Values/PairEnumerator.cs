using System.Runtime.CompilerServices;

namespace Py2Cs.Runtime;

/// <summary>
/// Drives a <c>foreach</c> that unpacks each item into two names, without a tuple where the source can do without.
/// </summary>
public struct PairEnumerator
{
    private readonly PyIterator iterator;

    internal PairEnumerator(PyIterator iterator)
    {
        this.iterator = iterator;
    }

    public (Value First, Value Second) Current { readonly get; private set; }

    public readonly Lanes Lanes => new(iterator);

    public readonly PairEnumerator GetEnumerator() => this;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool MoveNext()
    {
        var first = iterator.NextPair(out var second);
        Current = (first, second);
        return !first.IsMissing;
    }
}
