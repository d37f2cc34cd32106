using System.Numerics;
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
        FirstWithHash(Fold(hash)) is var position && (position < 0 || PackedText.AreSame(entries[position].Key, key))
            ? position
            : PositionByEquality(key, hash, position);

    /// <summary>Finds a small int or a packed str that is the first key with its hash, without a call; else -1.</summary>
    [MethodImpl(AggressiveInlining)]
    public int QuickPositionOf(Value key)
    {
        var hash = key.Bits;
        if (!key.HoldsInt)
        {
            if (hash >= 0 || !key.HoldsText)
            {
                return -1;
            }

            hash = Hashing.Packed(hash);
        }

        var position = FirstWithHash(Fold(hash));
        return position >= 0 && PackedText.AreSame(entries[position].Key, key) ? position : -1;
    }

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
    private ref int BucketOf(int[] heads, int hash) =>
        ref heads[(hash + (int)((((uint)hash >> (32 - shift)) * 0x9E3779B9) >> shift)) & (heads.Length - 1)];

    /// <summary>What <see cref="marks"/> has for an entry with this hash. It is never zero.</summary>
    [MethodImpl(AggressiveInlining)]
    private static ulong MarkOf(int hash) => (byte)hash | 0x80UL;

    /// <summary>Sets the top bit of each byte that is the mark of a hash, and now and then of a later one that is not.</summary>
    [MethodImpl(AggressiveInlining)]
    private static ulong Alike(ulong marks, int hash)
    {
        const ulong EachByte = 0x0101_0101_0101_0101;
        var differences = marks ^ (MarkOf(hash) * EachByte);
        return (differences - EachByte) & ~differences & (EachByte << 7);
    }

    [MethodImpl(AggressiveInlining)]
    private int FirstWithHash(int hash)
    {
        var table = entries;
        if (buckets is { } heads)
        {
            var position = BucketOf(heads, hash) - 1;
            while (position >= 0 && table[position].Hash != hash)
            {
                position = table[position].Next - 1;
            }

            return position;
        }

        for (var alike = Alike(marks, hash); alike != 0; alike &= alike - 1)
        {
            var position = BitOperations.TrailingZeroCount(alike) >> 3;
            if (table[position].Hash == hash)
            {
                return position;
            }
        }

        return -1;
    }

    /// <summary>The next entry that may have the hash of the one at a position, or -1.</summary>
    private int NextAlike(int position) =>
        buckets is not null ? entries[position].Next - 1 : position + 1 < Used ? position + 1 : -1;

    [MethodImpl(AggressiveInlining)]
    private Place Seek(Value key) =>
        (key.HoldsInt ? (ulong)key.Bits < Hashing.Modulus : key.Bits < 0 && key.HoldsText)
        && (key.Bits < 0 ? Hashing.Packed(key.Bits) : key.Bits) is var hash
            ? new(hash, PositionOf(key, hash))
            : key.HoldsText ? SeekText(key) : SeekOther(key);

    [MethodImpl(NoInlining)]
    private Place SeekText(Value key)
    {
        var text = Unsafe.As<string>(key.Reference!);
        var hash = Hashing.Unpacked(text);
        var position = FirstWithHash(Fold(hash));
        return position < 0 || ReferenceEquals(entries[position].Key.Reference, text)
            || (entries[position].Key.Reference is string other && other == text)
            ? new(hash, position)
            : SeekOn(key, hash, position);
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
        for (var table = entries; position >= 0; position = NextAlike(position))
        {
            if (table[position].Hash != Fold(hash) || table[position].Key.IsMissing)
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
