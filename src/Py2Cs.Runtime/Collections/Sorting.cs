using System.Runtime.CompilerServices;

namespace Py2Cs.Runtime;

/// <summary><c>list.sort</c>: computes the keys, and picks the cheapest comparison that is exact for all of them.</summary>
internal static class Sorting
{
    private const int FewItems = 16;

    public static void Sort(Span<Value> items, Value key, bool reverse)
    {
        var computed = key.IsMissingOrNone ? null : new Value[items.Length];
        for (var index = 0; index < computed?.Length; index++)
        {
            computed[index] = key.Call(items[index]);
        }

        var keys = computed ?? items;

        if (items.Length < 2)
        {
            return;
        }

        var shape = CommonShape(keys);
        if (items.Length <= FewItems && (shape == Tags.Int.Shape || shape == Tags.Str.Shape))
        {
            SortFew(items, keys, reverse);
        }
        else if (shape == Tags.Int.Shape && key.IsMissingOrNone)
        {
            SortIntegers(items, reverse);
        }
        else if (shape == Tags.Int.Shape || shape == Tags.Float.Shape)
        {
            SortByNumber(items, keys, reverse, computed);
        }
        else if (items.Length > FewItems && (shape == Tags.Str.Shape || shape == PyTuple.ExactShape))
        {
            var whole = computed ?? items.ToArray();
            var prefixes = KeyPrefixes.Of(whole, out var areWhole);
            Sort<KeyPrefix, PrefixOrder>(items, prefixes, new(areWhole ? null : whole), reverse, spare: whole);
        }
        else
        {
            Sort<Value, GeneralOrder>(items, keys, default, reverse, computed);
        }
    }

    private static Shape? CommonShape(Span<Value> keys)
    {
        var shape = keys[0].Object.Shape;
        foreach (var key in keys)
        {
            if (key.Object.Shape != shape || key.Reference is PyBigInt)
            {
                return null;
            }
        }

        return shape;
    }

    /// <summary>Sorts by insertion, in place. The keys are all small ints or all strs, and may be the items themselves.</summary>
    private static void SortFew(Span<Value> items, Span<Value> keys, bool reverse)
    {
        for (var next = 1; next < items.Length; next++)
        {
            var (item, key, place) = (items[next], keys[next], next);
            for (; place > 0 && Math.Sign(PlainOrder.Compare(key, keys[place - 1])) == (reverse ? 1 : -1); place--)
            {
                Value.Store(ref keys[place], keys[place - 1]);
                Value.Store(ref items[place], items[place - 1]);
            }

            Value.Store(ref keys[place], key);
            Value.Store(ref items[place], item);
        }
    }

    /// <summary>Equal ints cannot be told apart, so stability does not matter.</summary>
    private static void SortIntegers(Span<Value> items, bool reverse)
    {
        var numbers = new long[items.Length];
        var isSorted = true;
        for (var index = 0; index < items.Length; index++)
        {
            numbers[index] = items[index].Bits;
            isSorted = isSorted && (index == 0 || numbers[index - 1] <= numbers[index]);
        }

        if (!isSorted)
        {
            Array.Sort(numbers);
        }

        for (var index = 0; index < items.Length; index++)
        {
            Value.Store(ref items[index], numbers[reverse ? items.Length - 1 - index : index]);
        }
    }

    private static void SortByNumber(Span<Value> items, Span<Value> keys, bool reverse, Value[]? spare)
    {
        var bits = new long[keys.Length];
        for (var index = 0; index < bits.Length; index++)
        {
            bits[index] = keys[index].Bits;
        }

        if (keys[0].IsFloat)
        {
            Sort<long, FloatOrder>(items, bits, default, reverse, spare);
        }
        else
        {
            Sort<long, IntOrder>(items, bits, default, reverse, spare);
        }
    }

    /// <summary>It may overwrite <paramref name="spare"/>, which is as long as the items, once it has compared them.</summary>
    private static void Sort<TKey, TOrder>(Span<Value> items, ReadOnlySpan<TKey> keys, TOrder order, bool reverse, Value[]? spare)
        where TOrder : struct, IOrder<TKey>
    {
        // Reversing before and after keeps equal items in their first order.
        var last = items.Length - 1;
        var entries = new SortEntry<TKey>[items.Length];
        for (var index = 0; index <= last; index++)
        {
            entries[reverse ? last - index : index] = new(keys[index], index);
        }

        new MergeSort<TKey, TOrder>(order).Sort(entries);
        var original = spare ?? new Value[items.Length];
        items.CopyTo(original);
        for (var index = 0; index <= last; index++)
        {
            Value.Put(ref items[reverse ? last - index : index], original[entries[index].Origin]);
        }
    }

    private readonly struct IntOrder : IOrder<long>
    {
        public bool Less(long a, long b) => a < b;
    }

    private readonly struct FloatOrder : IOrder<long>
    {
        public bool Less(long a, long b) => BitConverter.Int64BitsToDouble(a) < BitConverter.Int64BitsToDouble(b);
    }

    /// <summary>Takes the keys, unless the prefixes say all.</summary>
    private readonly struct PrefixOrder(Value[]? keys) : IOrder<KeyPrefix>
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool Less(KeyPrefix a, KeyPrefix b) => a.High != b.High ? a.High < b.High
            : a.Low != b.Low ? a.Low < b.Low
            : keys is not null && IsLess(a.Position, b.Position);

        [MethodImpl(MethodImplOptions.NoInlining)]
        private bool IsLess(int a, int b) => Comparisons.IsLess(keys![a], keys[b]);
    }

    private readonly struct GeneralOrder : IOrder<Value>
    {
        public bool Less(Value a, Value b) => Comparisons.IsLess(a, b);
    }
}
