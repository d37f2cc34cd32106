using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Py2Cs.Runtime;

// Finding a key. Ints, strs and pairs of those each have a path that hashes and compares without a call.
internal partial class PyDict
{
    /// <summary>The value for a key, or a missing value.</summary>
    [MethodImpl(AggressiveInlining)]
    public Value Find(Value key) => PositionOf(key) is >= 0 and var position ? entries[position].Value : default;

    public Value Find(Value key, long hash) =>
        PositionOf(key, hash) is >= 0 and var position ? entries[position].Value : default;

    /// <summary>The position of a key, or -1.</summary>
    [MethodImpl(AggressiveInlining)]
    public int PositionOf(Value key) => Seek(key).Position;

    [MethodImpl(AggressiveInlining)]
    public int PositionOf(Value key, long hash) =>
        FirstWithHash(Fold(hash)) is var position && (position < 0 || entries[position].Key.Is(key))
            ? position
            : PositionByEquality(key, hash, position);

    /// <summary>The position of a small int that is the first key with its hash; else -1. It makes no call.</summary>
    [MethodImpl(AggressiveInlining)]
    public int QuickPositionOf(Value key) =>
        key.HoldsInt && FirstWithHash(Fold(key.Bits)) is >= 0 and var position && entries[position].Key.Is(key) ? position : -1;

    /// <summary>Whether a key is a small int or a str, and no entry has its hash. It runs no Python code.</summary>
    public bool SurelyLacks(Value key) => key.Reference is IntTag or string && FirstWithHash(Fold(Hashing.Hash(key))) < 0;

    public bool HasOnlyTextKeys()
    {
        foreach (ref readonly var entry in entries.AsSpan(0, Used))
        {
            if (entry.Key.Reference is not (null or string))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Neighbouring ints get neighbouring buckets, which suits the cache. The higher bits scatter such runs.</summary>
    [MethodImpl(AggressiveInlining)]
    private ref int BucketOf(int hash) => ref buckets is { } heads
        ? ref heads[(hash + (int)((((uint)hash >> (32 - shift)) * 0x9E3779B9) >> shift)) & (heads.Length - 1)]
        : ref smallBuckets[hash & (SmallCapacity - 1)];

    [MethodImpl(AggressiveInlining)]
    private int FirstWithHash(int hash)
    {
        var (table, position) = (entries, BucketOf(hash) - 1);
        while (position >= 0 && table[position].Hash != hash)
        {
            position = table[position].Next - 1;
        }

        return position;
    }

    [MethodImpl(AggressiveInlining)]
    private Place Seek(Value key) =>
        key.HoldsText ? SeekText(key)
        : key.HoldsInt && (ulong)key.Bits < Hashing.Modulus ? new(key.Bits, PositionOf(key, key.Bits))
        : SeekOther(key);

    [MethodImpl(NoInlining)]
    private Place SeekText(Value key)
    {
        var text = Unsafe.As<string>(key.Reference!);
        var hash = Hashing.InlinedText(text);
        var position = FirstWithHash(Fold(hash));
        return position < 0 || CodePoints.IsText(entries[position].Key, text) ? new(hash, position) : SeekOn(key, hash, position);
    }

    [MethodImpl(NoInlining)]
    private Place SeekOther(Value key)
    {
        var hash = key.Reference is PyTuple pair && Hashing.IsPlainPair(pair) ? Hashing.PlainPair(pair) : Hashing.Hash(key, Role);
        var position = FirstWithHash(Fold(hash));
        return position < 0 || PlainOrder.IsSurelyEqual(entries[position].Key, key)
            ? new(hash, position)
            : SeekOn(key, hash, position);
    }

    [MethodImpl(NoInlining)]
    private Place SeekOn(Value key, long hash, int position) => new(hash, PositionByEquality(key, hash, position));

    /// <summary>Goes on from an entry that has the right hash.</summary>
    [MethodImpl(NoInlining)]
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

    /// <summary>A key's hash, and its position or -1.</summary>
    private readonly record struct Place(long Hash, int Position);
}
