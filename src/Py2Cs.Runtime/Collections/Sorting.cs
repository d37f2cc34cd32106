using System.Runtime.CompilerServices;

namespace Py2Cs.Runtime;

/// <summary><c>list.sort</c>: computes the keys, and picks the cheapest comparison that is exact for all of them.</summary>
internal static class Sorting
{
    private const int FewItems = 16;

    public static void Sort(Span<Value> items, Value key, bool reverse)
    {
        var keys = items;
        if (!key.IsMissingOrNone)
        {
            keys = new Value[items.Length];
            for (var index = 0; index < items.Length; index++)
            {
                keys[index] = key.Call(items[index]);
            }
        }

        if (items.Length < 2)
        {
            return;
        }

        var shape = CommonShape(keys);
        if (shape == Tags.Int.Shape && key.IsMissingOrNone && items.Length > FewItems)
        {
            SortIntegers(items, reverse);
        }
        else if (shape == Tags.Int.Shape)
        {
            Sort<long, IntOrder>(items, keys, reverse);
        }
        else if (shape == Tags.Float.Shape)
        {
            Sort<double, FloatOrder>(items, keys, reverse);
        }
        else if (shape == Tags.Str.Shape)
        {
            Sort<Value, TextOrder>(items, keys, reverse);
        }
        else
        {
            Sort<Value, GeneralOrder>(items, keys, reverse);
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

    private static void Sort<TKey, TOrder>(Span<Value> items, Span<Value> keys, bool reverse)
        where TOrder : struct, IOrder<TKey>
    {
        // Reversing before and after keeps equal items in their first order.
        var last = items.Length - 1;
        var entries = new SortEntry<TKey>[items.Length];
        for (var index = 0; index <= last; index++)
        {
            entries[reverse ? last - index : index] = new(TOrder.KeyOf(keys[index]), index);
        }

        MergeSort<TKey, TOrder>.Sort(entries);
        var original = items.ToArray();
        for (var index = 0; index <= last; index++)
        {
            items[reverse ? last - index : index] = original[entries[index].Origin];
        }
    }

    private readonly struct IntOrder : IOrder<long>
    {
        public static long KeyOf(Value key) => key.Bits;

        public static bool Less(long a, long b) => a < b;
    }

    private readonly struct FloatOrder : IOrder<double>
    {
        public static double KeyOf(Value key) => key.Double;

        public static bool Less(double a, double b) => a < b;
    }

    private readonly struct TextOrder : IOrder<Value>
    {
        public static Value KeyOf(Value key) => key;

        public static bool Less(Value a, Value b) =>
            CodePoints.Compare(Unsafe.As<string>(a.Reference!), Unsafe.As<string>(b.Reference!)) < 0;
    }

    private readonly struct GeneralOrder : IOrder<Value>
    {
        public static Value KeyOf(Value key) => key;

        public static bool Less(Value a, Value b) => Comparisons.IsLess(a, b);
    }
}
