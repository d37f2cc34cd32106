namespace Py2Cs.Runtime;

/// <summary>Drives <c>foreach</c> over a generator that nothing else refers to, and closes it when the loop is left.</summary>
public struct ClosingEnumerator : IDisposable
{
    private readonly Routine? owned;
    private Enumerator items;

    internal ClosingEnumerator(Value iterable, string function)
    {
        items = new Enumerator(iterable);
        var routine = iterable.Reference as Routine ?? (iterable.Reference as WatchedGenerator)?.Generator;
        owned = routine?.State == RoutineState.Created && routine.Code?.Name == function ? routine : null;
    }

    public readonly Value Current => items.Current;

    public readonly ClosingEnumerator GetEnumerator() => this;

    public bool MoveNext() => items.MoveNext();

    public readonly void Dispose()
    {
        if (owned?.State == RoutineState.Suspended)
        {
            owned.Abandon();
        }
    }
}
