namespace Py2Cs.Runtime;

[BuiltinType("set_iterator", TypeFlags.Final)]
internal sealed partial class SetIterator(AnySet source) : PyIterator(Class)
{
    private AnySet? set = source;
    private int expectedCount = source.Count;
    private int remaining = source.Count;
    private int position;

    public override Value Next()
    {
        if (set is null)
        {
            return default;
        }

        if (set.Count != expectedCount)
        {
            expectedCount = -1;
            throw Error.RuntimeError("Set changed size during iteration");
        }

        for (var cells = set.Cells; position < cells.Length;)
        {
            if (cells[position++].Key is { IsMissing: false } key)
            {
                remaining--;
                return key;
            }
        }

        set = null;
        return default;
    }

    [Method("__length_hint__")]
    private int LengthHint() => set?.Count == expectedCount ? remaining : 0;

    [Method("__reduce__")]
    private PyTuple Reduce() => Iteration.Reduce("iter", new PyList(Iteration.ToArray((SetIterator)MemberwiseClone())));
}
