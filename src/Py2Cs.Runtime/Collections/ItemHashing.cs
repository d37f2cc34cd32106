using System.Numerics;
using System.Runtime.CompilerServices;

namespace Py2Cs.Runtime;

/// <summary>Combines the hashes of a container's items. Programs print the results, so they are 64-bit CPython's.</summary>
internal static class ItemHashing
{
    // The primes of xxHash64.
    private const ulong Prime1 = 11400714785074694791;
    private const ulong Prime2 = 14029467366897019727;
    private const ulong Prime5 = 2870177450012600261;

    /// <summary>One round of xxHash64 for each item.</summary>
    public static long Mix(ReadOnlySpan<Value> items)
    {
        var state = Prime5;
        foreach (var item in items)
        {
            state = Round(state, Hashing.Hash(item));
        }

        return (long)state;
    }

    public static long Tuple(ReadOnlySpan<Value> items) => EndTuple(Mix(items), items.Length);

    /// <summary>The hash of a tuple of two items with these hashes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long Pair(long first, long second) => EndTuple((long)Round(Round(Prime5, first), second), 2);

    /// <summary>What one member contributes, by exclusive or, to the hash of a frozenset.</summary>
    public static ulong SetMember(long hash) => ((ulong)hash ^ 89869747 ^ ((ulong)hash << 16)) * 3644798167;

    public static long Set(ulong members, long count)
    {
        var hash = members ^ ((ulong)(count + 1) * 1927868237);
        hash = ((hash ^ (hash >> 11) ^ (hash >> 25)) * 69069) + 907133923;
        return (long)hash == -1 ? 590923713 : (long)hash;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Round(ulong state, long hash) => BitOperations.RotateLeft(state + ((ulong)hash * Prime2), 31) * Prime1;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static long EndTuple(long state, int length) =>
        state + (long)((ulong)length ^ Prime5 ^ 3527539) is not -1 and var hash ? hash : 1546275796;
}
