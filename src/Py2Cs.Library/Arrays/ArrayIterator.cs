namespace Py2Cs.Library;

[BuiltinType("array.arrayiterator", TypeFlags.Final)]
internal sealed partial class ArrayIterator(PyArray? array) : PyIterator(Class)
{
    private int index;

    public override Value Next()
    {
        array = index < array?.Count ? array : null;
        return array is null ? default : array.At(index++);
    }

    [Method("__reduce__")]
    private PyTuple Reduce() => array is null ? Iteration.Reduce("iter", PyTuple.Empty) : Iteration.Reduce("iter", array, index);

    [Method("__setstate__")]
    private void Restore(long position) => index = (int)Math.Clamp(position, 0, array?.Count ?? 0);
}
