using System.Numerics;
using System.Runtime.CompilerServices;

namespace Py2Cs.Runtime;

/// <summary>The hash table behind a dict. Entries stand in insertion order, and are chained from the buckets.</summary>
[BuiltinType("dict", TypeFlags.Mapping | TypeFlags.MatchesSelf | TypeFlags.Unhashable | TypeFlags.Generic)]
internal partial class PyDict(PyType type) : PyObject(type)
{
    public static readonly Shape ExactShape = Class.EmptyShape;

    private const int FirstCapacity = 4;

    /// <summary>Up to this capacity the buckets are in the object itself, which spares an allocation and a cache miss.</summary>
    private const int SmallCapacity = 8;

    private const string Role = "dict key";

    /// <summary>One more than the position of each chain's first entry. Older keys come first, as in CPython's probing.</summary>
    private int[]? buckets;
    private InlineArray8<int> smallBuckets;
    private Entry[] entries = [];
    private int shift;

    /// <summary>The upper half of each entry's hash, which folding loses. Null until a key has needed it.</summary>
    private int[]? uppers;

    public PyDict()
        : this(Class)
    {
    }

    public int Count { get; private set; }

    public override int PlainLength => Type.IsHeap ? -1 : Count;

    /// <summary>How many positions are taken, counting those of removed entries.</summary>
    public int Used { get; private set; }

    /// <summary>The position of the first entry, so that taking entries from the front needs no scan.</summary>
    public int First { get; private set; }

    /// <summary>Set where generated code caches entries of this dict as globals or built-ins.</summary>
    public GlobalWatcher? Watcher { get; set; }

    /// <summary>Reading raises KeyError for an absent key, without regard to <c>__missing__</c>.</summary>
    public Value this[Value key]
    {
        get => Find(key) is { IsMissing: false } value ? value : throw Error.KeyError(key);
        set => Set(key, Hashing.Hash(key, Role), value);
    }

    /// <summary>The entry at a position below <see cref="Used"/>. Its key is missing if it was removed.</summary>
    public ref readonly Entry EntryAt(int position) => ref entries[position];

    /// <summary>The hash of the key at a position, without running its <c>__hash__</c> again.</summary>
    public long HashAt(int position) =>
        HashesPlainly(entries[position].Key) ? Hashing.Hash(entries[position].Key) : StoredHash(position);

    /// <summary>The value for a key, or a missing value.</summary>
    public Value Find(Value key) => Find(key, Hashing.Hash(key, Role));

    public Value Find(Value key, long hash) =>
        PositionOf(key, hash) is >= 0 and var position ? entries[position].Value : default;

    /// <summary>The position of a small int that is the first key with its hash; else -1. It makes no call.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int QuickPositionOf(Value key) =>
        key.HoldsInt && FirstWithHash(Fold(key.Bits)) is >= 0 and var position && entries[position].Key.Is(key) ? position : -1;

    /// <summary>Overwrites the value at a position, in a dict that nothing watches.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void ReplaceAt(int position, Value value) => Value.Store(ref entries[position].Value, value);

    /// <summary>Whether a key is a small int or a str, and no entry has its hash. It runs no Python code.</summary>
    public bool SurelyLacks(Value key) => key.Reference is IntTag or string && FirstWithHash(Fold(Hashing.Hash(key))) < 0;

    /// <summary>Finds a name, trying first the position where it was last time.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Value Find(string name, long hash, ref int hint)
    {
        if ((uint)hint >= (uint)Used || !ReferenceEquals(entries[hint].Key.Reference, name))
        {
            hint = PositionOf(name, hash);
        }

        return hint < 0 ? default : entries[hint].Value;
    }

    /// <summary>A name's value if the name is still at that position; else a missing value.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Value FindAt(int position, string name)
    {
        var table = entries;
        return (uint)position < (uint)table.Length && ReferenceEquals(table[position].Key.Reference, name)
            ? table[position].Value
            : default;
    }

    /// <summary>Overwrites a name's value without telling the watcher, if the name is still at that position.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryReplace(int position, string name, Value value)
    {
        var table = entries;
        if ((uint)position >= (uint)table.Length || !ReferenceEquals(table[position].Key.Reference, name))
        {
            return false;
        }

        Value.Store(ref table[position].Value, value);
        return true;
    }

    public void Set(Value key, long hash, Value value)
    {
        var position = PositionOf(key, hash);
        if (position >= 0)
        {
            Value.Store(ref entries[position].Value, value);
        }
        else
        {
            Append(key, hash, value);
        }

        Watcher?.Changed(key);
    }

    /// <summary>Removes a key and gives its value, or a missing value if it was absent.</summary>
    public Value Remove(Value key) =>
        PositionOf(key, Hashing.Hash(key, Role)) is >= 0 and var position ? RemoveAt(position) : default;

    public Value RemoveAt(int position)
    {
        var removed = entries[position];
        ref var link = ref BucketOf(removed.Hash);
        while (link != position + 1)
        {
            link = ref entries[link - 1].Next;
        }

        link = removed.Next;
        entries[position] = default;
        Count--;
        while (First < Used && entries[First].Key.IsMissing)
        {
            First++;
        }

        Watcher?.Changed(removed.Key);
        return removed.Value;
    }

    /// <summary>The position of the last entry, in a dict that has one. The positions after it are given up.</summary>
    public int Last()
    {
        while (entries[Used - 1].Key.IsMissing)
        {
            Used--;
        }

        return Used - 1;
    }

    /// <summary>The position of a key, or -1.</summary>
    public int PositionOf(Value key) => PositionOf(key, Hashing.Hash(key, Role));

    public int PositionOfHashed(Value key, long hash) => PositionOf(key, hash);

    /// <summary>Makes the entry at a position the last or the first, in amortised constant time.</summary>
    public void MoveToEnd(int position, bool last)
    {
        var (moved, hash) = (entries[position], StoredHash(position));
        RemoveAt(position);
        if (last || Count == 0)
        {
            Append(moved.Key, hash, moved.Value);
            return;
        }

        if (First == 0)
        {
            Grow(gap: (Count / 2) + 1);
        }

        ref var bucket = ref BucketOf(moved.Hash);
        entries[--First] = moved with { Next = bucket };
        uppers?[First] = (int)(hash >> 32);
        bucket = First + 1;
        Count++;
    }

    [Method("clear")]
    public void Clear()
    {
        (buckets, smallBuckets, entries, uppers, Count, Used, First) = (null, default, [], null, 0, 0, 0);
        Watcher?.Cleared();
    }

    /// <summary>A plain dict with the same entries.</summary>
    public PyDict Copy()
    {
        var copy = new PyDict();
        copy.Duplicate(this);
        return copy;
    }

    /// <summary>Makes room in an empty dict, so that filling it needs no rebuilding.</summary>
    public void Reserve(int count)
    {
        if (Used == 0 && count > Math.Max(entries.Length, FirstCapacity))
        {
            Rebuild(count, gap: 0);
        }
    }

    /// <summary>Walks the entries for the runtime's own use; it tolerates changes on the way.</summary>
    public EntryEnumerator GetEnumerator() => new(this);

    private static int Fold(long hash) => (int)hash ^ (int)(hash >> 32);

    /// <summary>Whether a key is a number, a str, a bytes or a tuple of those, so that hashing it runs no Python code.</summary>
    private static bool HashesPlainly(Value key)
    {
        if (key.Reference is not PyTuple tuple || tuple.Shape != PyTuple.ExactShape)
        {
            return IsScalar(key);
        }

        foreach (var item in tuple.Span)
        {
            if (!IsScalar(item))
            {
                return false;
            }
        }

        return true;

        static bool IsScalar(Value value) => value.Reference is IntTag or string or FloatTag or PyBytes { Type.IsHeap: false };
    }

    /// <summary>A hash that folds as the key's does. It is the key's very hash unless that hashes plainly.</summary>
    private long StoredHash(int position)
    {
        var upper = uppers?[position] ?? 0;
        return ((long)upper << 32) | (uint)(entries[position].Hash ^ upper);
    }

    private void Duplicate(PyDict other)
    {
        (buckets, smallBuckets) = (other.buckets?.AsSpan().ToArray(), other.smallBuckets);
        (entries, uppers) = (other.entries.AsSpan().ToArray(), other.uppers?.AsSpan().ToArray());
        (shift, Count, Used, First) = (other.shift, other.Count, other.Used, other.First);
    }

    /// <summary>
    /// Neighbouring ints get neighbouring buckets, which is kind to the cache. The higher bits scatter such runs.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref int BucketOf(int hash) => ref buckets is { } heads
        ? ref heads[(hash + (int)((((uint)hash >> (32 - shift)) * 0x9E3779B9) >> shift)) & (heads.Length - 1)]
        : ref smallBuckets[hash & (SmallCapacity - 1)];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int FirstWithHash(int hash)
    {
        var (table, position) = (entries, BucketOf(hash) - 1);
        while (position >= 0 && table[position].Hash != hash)
        {
            position = table[position].Next - 1;
        }

        return position;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int PositionOf(Value key, long hash) =>
        FirstWithHash(Fold(hash)) is var position && (position < 0 || entries[position].Key.Is(key))
            ? position
            : PositionByEquality(key, hash, position);

    /// <summary>Goes on from an entry that has the right hash.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private int PositionByEquality(Value key, long hash, int position)
    {
        for (var table = entries; position >= 0; position = table[position].Next - 1)
        {
            if (table[position].Hash != Fold(hash))
            {
                continue;
            }

            var candidate = table[position].Key;
            if (PlainOrder.IsSurelyEqual(candidate, key))
            {
                return position;
            }

            if (OnlyFoldsAlike(key, hash, position))
            {
                continue;
            }

            bool isEqual = candidate == key;
            if (table != entries || !table[position].Key.Is(candidate))
            {
                // The comparison ran Python code that changed the dict.
                return PositionOf(key, hash);
            }

            if (isEqual)
            {
                return position;
            }
        }

        return -1;
    }

    /// <summary>Whether an <c>__eq__</c> must not be called, because the whole hashes differ.</summary>
    private bool OnlyFoldsAlike(Value key, long hash, int position) => HashesPlainly(key)
        ? !HashesPlainly(entries[position].Key) && StoredHash(position) != Hashing.Hash(key)
        : HashAt(position) != hash;

    private void Append(Value key, long hash, Value value)
    {
        if (Used == entries.Length)
        {
            Grow(gap: 0);
        }

        if (uppers is not null || (hash >> 32 != 0 && key.Reference is not string && !HashesPlainly(key)))
        {
            (uppers ??= new int[entries.Length])[Used] = (int)(hash >> 32);
        }

        ref var link = ref BucketOf(Fold(hash));
        while (link != 0)
        {
            link = ref entries[link - 1].Next;
        }

        ref var entry = ref entries[Used];
        (entry.Key, entry.Value, entry.Hash, entry.Next) = (key, value, Fold(hash), 0);
        link = ++Used;
        Count++;
    }

    private void Grow(int gap) =>
        Rebuild((int)BitOperations.RoundUpToPowerOf2((uint)Math.Max(FirstCapacity, gap + Count + (Count / 2) + 1)), gap);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Rebuild(int capacity, int gap)
    {
        var old = entries;
        var bucketCount = BitOperations.RoundUpToPowerOf2((uint)capacity) * 2;
        var (heads, table) = (capacity > SmallCapacity ? new int[bucketCount] : null, new Entry[capacity]);
        var halves = uppers is null ? null : new int[capacity];
        if (Count == Used)
        {
            old.AsSpan(0, Count).CopyTo(table.AsSpan(gap));
            uppers?.AsSpan(0, Count).CopyTo(halves.AsSpan(gap));
        }
        else
        {
            for (int source = First, target = gap; source < Used; source++)
            {
                if (!old[source].Key.IsMissing)
                {
                    halves?[target] = uppers![source];
                    table[target++] = old[source];
                }
            }
        }

        (buckets, smallBuckets, entries, uppers, Used, First) = (heads, default, table, halves, gap + Count, gap);
        shift = 32 - BitOperations.Log2(bucketCount);
        for (var position = gap + Count - 1; position >= gap; position--)
        {
            ref var head = ref BucketOf(table[position].Hash);
            (table[position].Next, head) = (head, position + 1);
        }
    }

    internal struct Entry
    {
        public Value Key;
        public Value Value;
        public int Hash;

        /// <summary>One more than the position of the next entry in the chain.</summary>
        public int Next;
    }

    internal struct EntryEnumerator(PyDict dictionary)
    {
        private int position = dictionary.First - 1;

        public readonly (Value Key, Value Value) Current =>
            (dictionary.entries[position].Key, dictionary.entries[position].Value);

        public readonly long CurrentHash => dictionary.HashAt(position);

        public bool MoveNext()
        {
            do
            {
                position++;
            }
            while (position < dictionary.Used && dictionary.entries[position].Key.IsMissing);
            return position < dictionary.Used;
        }
    }
}
