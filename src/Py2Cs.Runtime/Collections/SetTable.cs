using System.Numerics;
using System.Runtime.CompilerServices;

namespace Py2Cs.Runtime;

/// <summary>The open-addressed hash table behind a set or a frozenset.</summary>
/// <remarks>
/// Programs print sets, so the members must stand where they would in CPython. That fixes the probe sequence, the load
/// factor, the growth, and which operand each operation walks.
/// </remarks>
internal abstract class SetTable(PyType type) : PyObject(type)
{
    protected const string Role = "set element";

    private const int SmallestSize = 8;
    private const int Unsure = int.MinValue;

    /// <summary>The hash in the cell of a removed member. No object hashes to it.</summary>
    private const long Removed = -1;

    /// <summary>The cells of every set that has yet to have a member. Nothing writes to them.</summary>
    private static readonly Cell[] Blank = new Cell[SmallestSize];

    /// <summary>How many cells are not blank, counting those of removed members.</summary>
    private int filled;

    /// <summary>Where the next <c>pop()</c> starts to look.</summary>
    private int finger;

    public int Count { get; private set; }

    public override int PlainLength => Type.IsHeap ? -1 : Count;

    /// <summary>A cell holds a member unless its key is missing.</summary>
    public Cell[] Cells { get; private set; } = Blank;

    public void Add(Value key, long hash)
    {
        var position = QuickLocate(key, hash) is not Unsure and var found ? found : Locate(key, hash);
        if (position >= 0)
        {
            return;
        }

        if (Cells == Blank)
        {
            Cells = new Cell[SmallestSize];
        }

        ref var cell = ref Cells[~position];
        var wasBlank = cell.Hash != Removed;
        cell.Set(key, hash);
        Count++;
        if (wasBlank && IsCrowded(++filled))
        {
            Regrow();
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Contains(Value key, long hash)
    {
        var cells = Cells;
        for (var probe = new Probe(hash, cells.Length); ; probe.Advance())
        {
            ref var cell = ref cells[probe.Position];
            if (cell.Hash == hash)
            {
                return PackedText.AreSame(cell.Key, key) || Locate(key, hash) >= 0;
            }

            if (cell.Hash == 0 && cell.Key.IsMissing)
            {
                return false;
            }
        }
    }

    public bool Discard(Value key, long hash)
    {
        var position = Locate(key, hash);
        if (position >= 0)
        {
            Cells[position] = new Cell(default, Removed);
            Count--;
        }

        return position >= 0;
    }

    /// <summary>Adds the items of an iterable.</summary>
    public void Update(Value iterable)
    {
        if (iterable.Reference is SetTable other)
        {
            Merge(other);
            return;
        }

        if (iterable.Object.Shape == PyDict.ExactShape)
        {
            var dictionary = (PyDict)iterable.Object;
            MakeRoom(dictionary.Count);
            for (var walk = dictionary.GetEnumerator(); walk.MoveNext();)
            {
                Add(walk.Current.Key, walk.CurrentHash);
            }

            return;
        }

        foreach (var item in iterable)
        {
            Add(item, Hashing.Hash(item, Role));
        }
    }

    /// <summary>Walks the members for the runtime's own use; it tolerates changes on the way.</summary>
    public CellEnumerator GetEnumerator() => new(this);

    protected void Reset() => (Cells, Count, filled) = (Blank, 0, 0);

    protected void TakeOver(SetTable other) => (Cells, Count, filled) = (other.Cells, other.Count, other.filled);

    protected Value TakeAny()
    {
        var mask = Cells.Length - 1;
        var position = finger & mask;
        while (Cells[position].Key.IsMissing)
        {
            position = (position + 1) & mask;
        }

        var key = Cells[position].Key;
        Cells[position] = new Cell(default, Removed);
        finger = position + 1;
        Count--;
        return key;
    }

    /// <summary>Rebuilds the table if removed members take up more than a quarter of it.</summary>
    protected void Compact()
    {
        if (filled - Count > (Cells.Length - 1) / 4)
        {
            Regrow();
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void PlaceNew(Cell[] cells, in Cell member)
    {
        var probe = new Probe(member.Hash, cells.Length);
        while (!cells[probe.Position].Key.IsMissing)
        {
            probe.Advance();
        }

        cells[probe.Position].Set(member.Key, member.Hash);
    }

    private static void PlaceAll(Cell[] source, Cell[] target)
    {
        foreach (ref readonly var cell in source.AsSpan())
        {
            if (!cell.Key.IsMissing)
            {
                PlaceNew(target, cell);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsCrowded(long cells) => cells * 5 >= (Cells.Length - 1) * 3L;

    private void Regrow() => Resize(Count > 50000 ? Count * 2L : Count * 4L);

    private void MakeRoom(int added)
    {
        if (IsCrowded((long)filled + added))
        {
            Resize(((long)Count + added) * 2);
        }
    }

    private void Resize(long exceeded)
    {
        var cells =
            new Cell[Sequences.CheckedLength(Math.Max(SmallestSize, (long)BitOperations.RoundUpToPowerOf2((ulong)exceeded + 1)))];
        PlaceAll(Cells, cells);
        (Cells, filled) = (cells, Count);
    }

    private void Merge(SetTable other)
    {
        if (other == this || other.Count == 0)
        {
            return;
        }

        MakeRoom(other.Count);
        if (filled > 0)
        {
            foreach (var (key, hash) in other)
            {
                Add(key, hash);
            }

            return;
        }

        Cells = Cells == Blank ? new Cell[SmallestSize] : Cells;
        if (Cells.Length == other.Cells.Length && other.filled == other.Count)
        {
            other.Cells.CopyTo(Cells, 0);
        }
        else
        {
            PlaceAll(other.Cells, Cells);
        }

        Count = filled = other.Count;
    }

    /// <summary>As <see cref="Locate"/>, but <see cref="Unsure"/> on meeting a removed member, or one to compare with.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int QuickLocate(Value key, long hash)
    {
        var cells = Cells;
        for (var probe = new Probe(hash, cells.Length); ; probe.Advance())
        {
            ref var cell = ref cells[probe.Position];
            if (cell.Key.IsMissing)
            {
                return cell.Hash == Removed ? Unsure : ~probe.Position;
            }

            if (cell.Hash == hash)
            {
                return PackedText.AreSame(cell.Key, key) ? probe.Position : Unsure;
            }
        }
    }

    /// <summary>The position of a member, or the complement of the position where it would go.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private int Locate(Value key, long hash)
    {
        var cells = Cells;
        var vacated = -1;
        for (var probe = new Probe(hash, cells.Length); ; probe.Advance())
        {
            ref var cell = ref cells[probe.Position];
            var candidate = cell.Key;
            if (candidate.IsMissing)
            {
                if (cell.Hash != Removed)
                {
                    return ~(vacated < 0 || !cells[vacated].Key.IsMissing ? probe.Position : vacated);
                }

                vacated = probe.Position;
            }
            else if (cell.Hash == hash)
            {
                if (PlainOrder.IsSurelyEqual(candidate, key))
                {
                    return probe.Position;
                }

                bool isEqual = candidate == key;
                if (cells != Cells || !cell.Key.Is(candidate))
                {
                    // The comparison ran Python code that changed the set.
                    ThreadState.CheckStack();
                    return Locate(key, hash);
                }

                if (isEqual)
                {
                    return probe.Position;
                }
            }
        }
    }

    internal record struct Cell(Value Key, long Hash)
    {
        public Value Key = Key;
        public long Hash = Hash;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Set(Value key, long hash)
        {
            Hash = hash;
            Value.Put(ref Key, key);
        }
    }

    internal struct CellEnumerator(SetTable set)
    {
        private int position = -1;

        public readonly Cell Current => set.Cells[position];

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool MoveNext()
        {
            var cells = set.Cells;
            do
            {
                position++;
            }
            while (position < cells.Length && cells[position].Key.IsMissing);
            return position < cells.Length;
        }
    }

    /// <summary>Visits ten neighbouring cells where they fit, then jumps by the higher bits of the hash.</summary>
    private struct Probe(long hash, int size)
    {
        private const int Neighbours = 9;

        private ulong unused = (ulong)hash;
        private int start = (int)hash & (size - 1);
        private int offset;

        public readonly int Position => start + offset;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Advance()
        {
            if (offset < Neighbours && start + Neighbours < size)
            {
                offset++;
                return;
            }

            unused >>= 5;
            start = ((start * 5) + 1 + (int)unused) & (size - 1);
            offset = 0;
        }
    }
}
