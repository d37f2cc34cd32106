using System.Runtime.CompilerServices;

namespace Py2Cs.Runtime;

/// <summary>The hash table behind a dict. Entries stand in insertion order. A large dict chains them from buckets.</summary>
[BuiltinType("dict", TypeFlags.Mapping | TypeFlags.MatchesSelf | TypeFlags.Unhashable | TypeFlags.Generic)]
internal partial class PyDict : PyObject
{
    public static readonly Shape ExactShape = Class.EmptyShape;

    private const int FirstCapacity = 2;

    /// <summary>CPython keeps the positions of this many entries, which shows in a loop that removes and adds keys.</summary>
    private const int SteadyCapacity = 5;

    /// <summary>Up to this capacity there are <see cref="marks"/> and no buckets to allocate or miss in the cache.</summary>
    private const int SmallCapacity = 8;

    private const string Role = "dict key";

    private static readonly Entry[] NoEntries = [];

    /// <summary>One more than the position of each chain's first entry. Older keys come first, as in CPython's probing.</summary>
    private int[]? buckets;

    /// <summary>In a small dict, a byte for each position: part of the hash, or zero where there is no entry.</summary>
    private ulong marks;

    private Entry[] entries = NoEntries;
    private int shift;

    /// <summary>The upper half of each entry's hash, which folding loses. Null until a key has needed it.</summary>
    private int[]? uppers;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public PyDict()
        : base(ExactShape)
    {
    }

    public PyDict(PyType type)
        : base(type)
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
        [MethodImpl(MethodImplOptions.NoInlining)]
        set => Put(Seek(key), key, value);
    }

    /// <summary>Makes what a display stands for. Packed strs with marks of their own go in without a search.</summary>
    public static PyDict Of(ReadOnlySpan<(Value Key, Value Value)> pairs)
    {
        var dictionary = new PyDict();
        var count = 0;
        if (pairs.Length is > 0 and <= SmallCapacity)
        {
            var (table, marks) = (new Entry[pairs.Length], 0UL);
            for (; count < table.Length && PackedText.Holds(pairs[count].Key); count++)
            {
                var hash = Fold(Hashing.Packed(pairs[count].Key.Bits));
                if (Alike(marks, hash) != 0)
                {
                    break;
                }

                marks |= MarkOf(hash) << (8 * count);
                table[count].Hash = hash;
                Value.Put(ref table[count].Key, pairs[count].Key);
                Value.Put(ref table[count].Value, pairs[count].Value);
            }

            (dictionary.entries, dictionary.marks, dictionary.Count, dictionary.Used) = (table, marks, count, count);
        }
        else
        {
            dictionary.Reserve(pairs.Length);
        }

        foreach (var (key, value) in pairs[count..])
        {
            dictionary[key] = value;
        }

        return dictionary;
    }

    /// <summary>The entry at a position below <see cref="Used"/>. Its key is missing if it was removed.</summary>
    public ref readonly Entry EntryAt(int position) => ref entries[position];

    /// <summary>The hash of the key at a position, without running its <c>__hash__</c> again.</summary>
    public long HashAt(int position) =>
        HashesPlainly(entries[position].Key) ? Hashing.Hash(entries[position].Key) : StoredHash(position);

    /// <summary>Overwrites the value at a position, in a dict that nothing watches.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void ReplaceAt(int position, Value value) => Value.Store(ref entries[position].Value, value);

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

    public void Set(Value key, long hash, Value value) => Put(new(hash, PositionOf(key, hash)), key, value);

    /// <summary>Adds one to the int under a key, or to zero.</summary>
    public void Increment(Value key)
    {
        var hash = Hashing.Hash(key);
        var position = PositionOf(key, hash);
        if (position >= 0 && entries[position].Value is { IsSmallInt: true } count
            && PlainOrder.IsSurelyEqual(entries[position].Key, key))
        {
            Put(new(hash, position), key, count + 1);
        }
        else
        {
            Set(key, hash, position < 0 ? 1 : entries[position].Value + 1);
        }
    }

    /// <summary>Removes a key and gives its value, or a missing value if it was absent.</summary>
    public Value Remove(Value key) => PositionOf(key) is >= 0 and var position ? RemoveAt(position) : default;

    public Value RemoveAt(int position)
    {
        var removed = entries[position];
        if (buckets is { } heads)
        {
            ref var link = ref BucketOf(heads, removed.Hash);
            while (link != position + 1)
            {
                link = ref entries[link - 1].Next;
            }

            link = removed.Next;
        }
        else
        {
            marks &= ~(0xFFUL << (8 * position));
        }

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

        entries[--First] = moved;
        uppers?[First] = (int)(hash >> 32);
        LinkFirst(First);
        Count++;
    }

    [Method("clear")]
    public void Clear()
    {
        (buckets, marks, entries, uppers, Count, Used, First) = (null, 0, [], null, 0, 0, 0);
        Watcher?.Cleared();
    }

    /// <summary>A plain dict with the same entries.</summary>
    public PyDict Copy()
    {
        var copy = new PyDict();
        copy.Duplicate(this);
        return copy;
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

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Put(Place place, Value key, Value value)
    {
        if (place.Position >= 0)
        {
            Value.Store(ref entries[place.Position].Value, value);
        }
        else
        {
            Append(key, place.Hash, value);
        }

        Watcher?.Changed(key);
    }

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

        var table = entries;
        if (buckets is { } heads)
        {
            ref var link = ref BucketOf(heads, Fold(hash));
            while (link != 0)
            {
                link = ref table[link - 1].Next;
            }

            link = Used + 1;
        }
        else
        {
            marks |= MarkOf(Fold(hash)) << (8 * Used);
        }

        ref var entry = ref table[Used++];
        (entry.Hash, entry.Next) = (Fold(hash), 0);
        Count++;
        Value.Put(ref entry.Key, key);
        Value.Put(ref entry.Value, value);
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
