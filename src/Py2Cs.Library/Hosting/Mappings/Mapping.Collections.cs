using System.Collections.ObjectModel;

namespace Py2Cs.Library;

// Each "kind" is the full name of the Python class. An abstract one is passed to Python as a list, a set or a dict.
public abstract partial class Mapping
{
    private const string AbstractPrefix = "collections.abc.";

    /// <summary>A sequence, which is copied.</summary>
    public static Mapping<IReadOnlyList<T>> List<T>(Mapping<T> item, string kind = "list") => new(
        Subscripted(kind, item),
        value => IsKind(value, kind),
        (crossing, value) => Array.AsReadOnly(ReadItems(crossing, value, item)),
        (crossing, data) => Make(kind, WriteItems(crossing, data, item)));

    /// <summary><c>Collection[T]</c>, which is copied.</summary>
    public static Mapping<IReadOnlyCollection<T>> Collection<T>(Mapping<T> item) => new(
        Subscripted("Collection", item),
        value => IsKind(value, AbstractPrefix + "Collection"),
        (crossing, value) => Array.AsReadOnly(ReadItems(crossing, value, item)),
        (crossing, data) => WriteItems(crossing, data, item));

    /// <summary>A set, which is copied.</summary>
    public static Mapping<IReadOnlySet<T>> Set<T>(Mapping<T> item, string kind = "set") => new(
        Subscripted(kind, item),
        value => IsKind(value, kind),
        (crossing, value) =>
        {
            var items = ReadItems(crossing, value, item);
            var distinct = new HashSet<T>(items, item.Comparer);
            return distinct.Count == items.Length ? new ReadOnlySet<T>(distinct) : throw Merged(crossing);
        },
        (crossing, data) => Make(kind, ((Value)PySet.Class).Call(WriteItems(crossing, data, item))));

    // The interface allows a nullable key type, and the classes do not. A key that is None is refused when it is met.
#pragma warning disable CS8714

    /// <summary>A mapping, which is copied in order.</summary>
    public static Mapping<IReadOnlyDictionary<TKey, TItem>> Dictionary<TKey, TItem>(
        Mapping<TKey> key, Mapping<TItem> item, string kind = "dict") => new(
        Subscripted(kind, key, item),
        value => IsKind(value, kind),
        (crossing, value) =>
        {
            var (keys, items) = (crossing.Inside("a key of"), crossing.Inside("an item of"));
            var entries = new OrderedDictionary<TKey, TItem>(key.Comparer);
            foreach (var entry in value.Invoke("items").Elements())
            {
                var name = key.Read(keys, entry[0]) ?? throw keys.Overflow("None", "the key of a .NET dictionary");
                if (!entries.TryAdd(name, item.Read(items, entry[1])))
                {
                    throw Merged(crossing);
                }
            }

            return new ReadOnlyDictionary<TKey, TItem>(entries);
        },
        (crossing, data) =>
        {
            var (keys, items, entries) = (crossing.Inside("a key of"), crossing.Inside("an item of"), new PyDict());
            foreach (var entry in data)
            {
                entries[key.WriteItem(keys, entry.Key)] = item.WriteItem(items, entry.Value);
            }

            return entries.Count != data.Count ? throw crossing.Refusal("has keys that are equal in Python")
                : kind == "collections.defaultdict" ? ClassNamed(kind).Call(Value.None, entries)
                : Make(kind, entries);
        });
#pragma warning restore CS8714

    /// <summary><c>Iterable[T]</c>. A C# collection is copied into a list; anything else is read as it is wanted.</summary>
    public static Mapping<IEnumerable<T>> Iterable<T>(Mapping<T> item) => new(
        Subscripted("Iterable", item),
        Iteration.IsIterable,
        (crossing, value) => LazySequences.Read(crossing, value, item),
        (crossing, data) => data is IReadOnlyCollection<T> or ICollection<T>
            ? WriteItems(crossing, data, item)
            : new HostIterable(() => LazySequences.Write(crossing, data, item)));

    /// <summary><c>Iterator[T]</c> and <c>Generator[T]</c>, which are read as they are wanted.</summary>
    public static Mapping<IEnumerable<T>> Iterator<T>(Mapping<T> item) => new(
        Subscripted("Iterator", item),
        Iteration.IsIterable,
        (crossing, value) => LazySequences.Read(crossing, value, item),
        (crossing, data) => LazySequences.Write(crossing, data, item));

    private static string Subscripted(string kind, params Mapping[] arguments) =>
        $"{kind[(kind.LastIndexOf('.') + 1)..]}[{string.Join(", ", arguments.Select(argument => argument.Name))}]";

    private static bool IsKind(Value value, string kind) => TypeChecks.IsInstance(value, ClassNamed(kind));

    private static Value Make(string kind, Value contents) =>
        kind == contents.Type.Name || kind.StartsWith(AbstractPrefix, StringComparison.Ordinal)
            ? contents
            : ClassNamed(kind).Call(contents);

    private static InvalidCastException Merged(Crossing crossing) => new(crossing.Sentence("has keys that are equal in .NET"));

    private static T[] ReadItems<T>(Crossing crossing, Value value, Mapping<T> item)
    {
        var inside = crossing.Inside("an item of");
        return Array.ConvertAll(value.Elements(), element => item.Read(inside, element));
    }

    private static PyList WriteItems<T>(Crossing crossing, IEnumerable<T> data, Mapping<T> item)
    {
        var inside = crossing.Inside("an item of");
        return data.ToPyList(element => item.WriteItem(inside, element));
    }
}
