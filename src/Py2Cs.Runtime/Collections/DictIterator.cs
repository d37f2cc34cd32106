using System.Runtime.CompilerServices;

namespace Py2Cs.Runtime;

internal enum DictPart { Keys, Values, Items }

/// <summary>The six iterators over a dict.</summary>
[BuiltinMembers]
internal sealed partial class DictIterator(PyDict source, DictPart part, bool isReversed)
    : PyIterator(Types[(int)part + (isReversed ? 3 : 0)])
{
    public static readonly PyType[] Types =
    [
        TypeFor("key"), TypeFor("value"), TypeFor("item"), TypeFor("reversekey"), TypeFor("reversevalue"), TypeFor("reverseitem"),
    ];

    private PyDict? dictionary = source;
    private int expectedCount = source.Count;
    private int remaining = source.Count;
    private int position = isReversed ? source.Used - 1 : source.First;

    public override Value Next() => NextEntry(out var value) is { IsMissing: false } key
        ? part == DictPart.Keys ? key : part == DictPart.Values ? value : PyTuple.Of(key, value)
        : default;

    public override Value NextPair(out Value second) =>
        part == DictPart.Items ? NextEntry(out second) : base.NextPair(out second);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Value NextEntry(out Value value)
    {
        value = default;
        if (dictionary is not { } table)
        {
            return default;
        }

        if (table.Count != expectedCount)
        {
            expectedCount = -1;
            throw Error.RuntimeError("dictionary changed size during iteration");
        }

        while ((uint)position < (uint)table.Used)
        {
            ref readonly var entry = ref table.EntryAt(position);
            position += isReversed ? -1 : 1;
            if (entry.Key.IsMissing)
            {
                continue;
            }

            if (remaining-- == 0)
            {
                dictionary = null;
                throw Error.RuntimeError("dictionary keys changed during iteration");
            }

            value = entry.Value;
            return entry.Key;
        }

        dictionary = null;
        return default;
    }

    private static PyType TypeFor(string kind) => new($"dict_{kind}iterator", [PyType.Object], TypeFlags.Final, Define, true);

    private static void Initialize(MemberTable table) => table.AddIteratorMethods();

    [Method("__length_hint__")]
    private int LengthHint() => dictionary?.Count == expectedCount ? remaining : 0;

    [Method("__reduce__")]
    private PyTuple Reduce() => Iteration.Reduce("iter", new PyList(Iteration.ToArray((DictIterator)MemberwiseClone())));
}
