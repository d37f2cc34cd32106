namespace Py2Cs.Library;

[BuiltinMembers]
internal sealed partial class DequeIterator(PyType type, PyDeque deque) : PyIterator(type)
{
    public static readonly PyType Forward = new("collections._deque_iterator", [PyType.Object], TypeFlags.Final, Define, true);
    public static readonly PyType Backward =
        new("collections._deque_reverse_iterator", [PyType.Object], TypeFlags.Final, Define, true);

    private readonly int version = deque.Version;
    private int remaining = deque.Count;

    public override Value Next()
    {
        if (version != deque.Version && (remaining > 0 || Type == Forward))
        {
            remaining = 0;
            throw PyDeque.Mutated();
        }

        return remaining == 0 ? default : deque[Type == Forward ? deque.Count - remaining-- : --remaining];
    }

    private static void Initialize(MemberTable table) => table.AddIteratorMethods();

    [Constructor]
    private static DequeIterator New(PyType type, PyDeque deque, long skipped = 0) =>
        new(type, deque) { remaining = deque.Count - (int)Math.Clamp(skipped, 0, deque.Count) };

    [Method("__length_hint__")]
    private int LengthHint() => remaining;

    [Method("__reduce__")]
    private PyTuple Reduce() => PyTuple.Of(Type, PyTuple.Of(deque, deque.Count - remaining));
}
