using System.Numerics;
using System.Runtime.CompilerServices;

namespace Py2Cs.Runtime;

// Moving the entries to a new table.
internal partial class PyDict
{
    /// <summary>Makes room in an empty dict, so that filling it needs no rebuilding.</summary>
    public void Reserve(int count)
    {
        if (Used > 0 || count <= entries.Length)
        {
            return;
        }

        if (count <= SmallCapacity)
        {
            Enlarge(count);
        }
        else
        {
            Rebuild(count, gap: 0);
        }
    }

    private void Duplicate(PyDict other)
    {
        (buckets, uppers) = (other.buckets?.AsSpan().ToArray(), other.uppers?.AsSpan().ToArray());

        // A copy is mostly made in order to be added to.
        entries = new Entry[other.Used is > 0 and < SteadyCapacity && uppers is null ? SteadyCapacity : other.entries.Length];
        other.entries.AsSpan(0, other.Used).CopyTo(entries);
        (marks, shift, Count, Used, First) = (other.marks, other.shift, other.Count, other.Used, other.First);
    }

    /// <summary>Lets lookups find the entry at a position, ahead of any other with its hash.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void LinkFirst(int position)
    {
        ref var entry = ref entries[position];
        if (buckets is { } heads)
        {
            ref var head = ref BucketOf(heads, entry.Hash);
            (entry.Next, head) = (head, position + 1);
        }
        else
        {
            marks |= MarkOf(entry.Hash) << (8 * position);
        }
    }

    private void Grow(int gap)
    {
        if (entries.Length < SteadyCapacity && gap == 0)
        {
            Enlarge(entries.Length == 0 ? FirstCapacity : SteadyCapacity);
            return;
        }

        Rebuild((int)BitOperations.RoundUpToPowerOf2((uint)Math.Max(SteadyCapacity, gap + Count + (Count / 2) + 1)), gap);
    }

    /// <summary>Gives a small dict more room, and leaves each entry where it is.</summary>
    private void Enlarge(int capacity)
    {
        var table = new Entry[capacity];
        for (var position = 0; position < Used; position++)
        {
            ref var old = ref entries[position];
            table[position].Hash = old.Hash;
            Value.Put(ref table[position].Key, old.Key);
            Value.Put(ref table[position].Value, old.Value);
        }

        entries = table;
        if (uppers is not null)
        {
            Array.Resize(ref uppers, capacity);
        }
    }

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

        (buckets, marks, entries, uppers, Used, First) = (heads, 0, table, halves, gap + Count, gap);
        shift = 32 - BitOperations.Log2(bucketCount);
        for (var position = gap + Count - 1; position >= gap; position--)
        {
            LinkFirst(position);
        }
    }
}
