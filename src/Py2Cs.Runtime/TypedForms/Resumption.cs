namespace Py2Cs.Runtime;

/// <summary>Where a typed form gave up, part of the way through an inner loop whose turns it cannot take back.</summary>
/// <param name="stage">Which inner loop, counting from 1.</param>
/// <param name="items">An iterator over what that has left. A <c>while</c> has none.</param>
/// <param name="variables">The variables that the outer turn had declared by then.</param>
public sealed class Resumption(int stage, Value items, params Value[] variables)
{
    public int Stage => stage;

    private Value Items => items;

    public Value this[int variable] => variables[variable];

    /// <summary>Gives the items, and leaves nothing to resume.</summary>
    public static Value Take(ref Resumption? pending)
    {
        (var taken, pending) = (pending!, null);
        return taken.Items;
    }

    // What each kind of source has left after some turns. A sequence is a plain list or tuple.
    public static Value Counting(long done, long first, long step, long count) =>
        new RangeIterator(first + (done * step), step, count - done);

    public static Value Walking(long done, Value sequence) => Rest(done, sequence);

    public static Value Enumerating(long done, Value sequence) => new PyEnumerate(PyEnumerate.Class, Rest(done, sequence), done);

    public static Value Zipping(long done, params Value[] sequences) =>
        new PyZip(PyZip.Class, Array.ConvertAll(sequences, sequence => Rest(done, sequence)), isStrict: false);

    private static PyIterator Rest(long done, Value sequence)
    {
        PyIterator rest =
            sequence.Reference is PyList list ? new ListIterator(list) : new TupleIterator((PyTuple)sequence.Object);
        rest.Skip((int)done);
        return rest;
    }
}
