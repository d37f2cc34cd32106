using System.Runtime.CompilerServices;
using System.Text;

namespace Py2Cs.Runtime;

/// <summary>What the built-in sequences share: indexes, slices, repetition and reprs.</summary>
internal static class Sequences
{
    /// <summary>This many values fill the large-object threshold that RuntimeSettings.props sets.</summary>
    private const int LargeCount = 1 << 17;

    private const int FewItems = 8;

    /// <summary>Beyond this many items, an array of values is refused rather than asked of the machine.</summary>
    private const long MostItems = 1L << 30;

    public static int CheckedLength(long length) => Sizes.Checked(length, Unsafe.SizeOf<Value>(), MostItems);

    /// <summary>A subscript as a number; <paramref name="kind"/> names the sequence in the complaint.</summary>
    public static long Subscript(Value key, string kind)
    {
        var index = key.IsSmallInt ? key : Conversions.FindIndex(key);
        return index.IsSmallInt ? index.Bits
            : index.IsMissing ? throw Error.TypeError($"{kind} indices must be integers or slices, not {key.TypeName}")
            : throw Error.IndexError($"cannot fit '{key.TypeName}' into an index-sized integer");
    }

    /// <summary>Counts a negative index from the end, and checks the range.</summary>
    public static int Position(long index, int length, string complaint)
    {
        index += index < 0 ? length : 0;
        return (ulong)index < (ulong)length ? (int)index : throw Error.IndexError(complaint);
    }

    /// <summary>The start or stop of an <c>index()</c> call.</summary>
    public static long SearchBound(Value bound, long fallback, int length)
    {
        var index = bound.IsMissing
            ? fallback
            : PySlice.Saturate(bound, "slice indices must be integers or have an __index__ method");
        return index < 0 ? Math.Max(0, index + length) : index;
    }

    /// <summary>The right operand of <c>*</c>, at least 0.</summary>
    public static long RepeatCount(Value times)
    {
        var count = Conversions.FindIndex(times);
        return count.IsSmallInt ? Math.Max(0, count.Bits)
            : count.IsMissing ? throw Error.TypeError($"can't multiply sequence by non-int of type '{times.TypeName}'")
            : throw Error.OverflowError($"cannot fit '{times.TypeName}' into an index-sized integer");
    }

    public static Value[] Repeat(ReadOnlySpan<Value> items, long count)
    {
        var result = new Value[items.IsEmpty ? 0 : CheckedLength((long)items.Length * CheckedLength(count))];

        // A copy in bulk to an array so large that it starts out old would have the next collection scan all of it.
        var filled = result.Length >= LargeCount ? result.Length : FewItems;
        var seeded = Math.Min(items.Length == 1 ? filled : items.Length, result.Length);
        if (items is [var only])
        {
            result.AsSpan(0, seeded).Fill(only);
        }
        else
        {
            items[..seeded].CopyTo(result);
        }

        // Copying in bulk avoids a write barrier for each item. The source stops growing while it still fits the cache.
        for (int offset = seeded, block = offset; offset < result.Length; block = offset <= 4096 ? offset : block)
        {
            var length = Math.Min(block, result.Length - offset);
            result.AsSpan(0, length).CopyTo(result.AsSpan(offset));
            offset += length;
        }

        return result;
    }

    public static Value[] Slice(ReadOnlySpan<Value> items, SliceBounds bounds)
    {
        var (start, step, count) = bounds.Resolve(items.Length);
        if (step == 1)
        {
            return Copy(items.Slice(start, count));
        }

        var result = new Value[count];
        for (var index = 0; index < count; index++)
        {
            Value.Put(ref result[index], items[start + (index * step)]);
        }

        return result;
    }

    /// <summary>A new array of the items.</summary>
    public static Value[] Copy(ReadOnlySpan<Value> items)
    {
        if (items.IsEmpty)
        {
            return [];
        }

        var copy = new Value[items.Length];
        CopyTo(items, copy);
        return copy;
    }

    public static Value[] Concatenate(ReadOnlySpan<Value> first, ReadOnlySpan<Value> second)
    {
        var all = new Value[CheckedLength((long)first.Length + second.Length)];
        CopyTo(first, all);
        CopyTo(second, all.AsSpan(first.Length));
        return all;
    }

    /// <summary>For a few items a loop is quicker than .NET's copy, which has to call into the collector.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void CopyTo(ReadOnlySpan<Value> items, Span<Value> target)
    {
        const int mostOneByOne = 4;
        if (items.Length > mostOneByOne)
        {
            items.CopyTo(target);
            return;
        }

        for (var index = 0; index < items.Length; index++)
        {
            Value.Put(ref target[index], items[index]);
        }
    }

    /// <summary>The reprs of the items, parted by commas.</summary>
    public static string Join(ReadOnlySpan<Value> items)
    {
        var text = new StringBuilder();
        for (var index = 0; index < items.Length; index++)
        {
            text.Append(index == 0 ? "" : ", ").Append(Representation.Repr(items[index]));
        }

        return text.ToString();
    }

    /// <summary>Orders two sequences by their first items that differ.</summary>
    public static Value CompareDifferent(Value a, Value b, CompareOperation operation) => operation switch
    {
        CompareOperation.Equal => false,
        CompareOperation.NotEqual => true,
        _ => (Value)Comparisons.Compare(a, b, operation),
    };
}
