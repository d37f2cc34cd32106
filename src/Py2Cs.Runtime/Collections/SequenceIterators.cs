using System.Runtime.CompilerServices;

namespace Py2Cs.Runtime;

[BuiltinType("list_iterator", TypeFlags.Final)]
internal sealed partial class ListIterator(PyList? list) : PyIterator(Class)
{
    private int index;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public override Value Next()
    {
        if (list is not null && index < list.Count)
        {
            return list.At(index++);
        }

        list = null;
        return default;
    }

    public override ReadOnlySpan<Value> Ahead() => list is not null && index < list.Count ? list.Span[index..] : default;

    public override void Skip(int count) => index += count;

    [Method("__length_hint__")]
    private int LengthHint() => Math.Max(0, (list?.Count ?? 0) - index);

    [Method("__reduce__")]
    private PyTuple Reduce() => Iteration.Reduce("iter", () => list is null ? (new PyList(), default(Value)) : (list, index));

    [Method("__setstate__")]
    private void SetState(long position) =>
        (list, index) = position < 0 ? (null, 0) : (list, (int)Math.Min(position, list?.Count ?? 0));
}

[BuiltinType("list_reverseiterator", TypeFlags.Final)]
internal sealed partial class ListReverseIterator(PyList source) : PyIterator(Class)
{
    private PyList? list = source;
    private int index = source.Count - 1;

    public override Value Next()
    {
        if (list is not null && (uint)index < (uint)list.Count)
        {
            return list.Items[index--];
        }

        list = null;
        return default;
    }

    [Method("__length_hint__")]
    private int LengthHint() => list is null || index >= list.Count ? 0 : index + 1;

    [Method("__reduce__")]
    private PyTuple Reduce() =>
        Iteration.Reduce("reversed", () => list is null ? (new PyList(), default(Value)) : (list, index));

    [Method("__setstate__")]
    private void SetState(long position) => index = (int)Math.Clamp(position, -1, (list?.Count ?? 0) - 1);
}

[BuiltinType("tuple_iterator", TypeFlags.Final)]
internal sealed partial class TupleIterator(PyTuple? tuple) : PyIterator(Class)
{
    private int index;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public override Value Next()
    {
        if (tuple is { Span: var items } && (uint)index < (uint)items.Length)
        {
            return items[index++];
        }

        tuple = null;
        return default;
    }

    public override ReadOnlySpan<Value> Ahead() => tuple is null ? default : tuple.Span[index..];

    public override void Skip(int count) => index += count;

    [Method("__length_hint__")]
    private int LengthHint() => tuple is null ? 0 : tuple.Span.Length - index;

    [Method("__reduce__")]
    private PyTuple Reduce() => Iteration.Reduce("iter", () => tuple is null ? (PyTuple.Empty, default(Value)) : (tuple, index));

    [Method("__setstate__")]
    private void SetState(long position) => index = (int)Math.Clamp(position, 0, tuple?.Span.Length ?? 0);
}
