using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Py2Cs.Runtime;

/// <summary>The growable array behind a list.</summary>
[BuiltinType(
    "list", TypeFlags.Sequence | TypeFlags.MatchesSelf | TypeFlags.Concatenates | TypeFlags.Unhashable | TypeFlags.Generic)]
internal sealed partial class PyList : PyObject
{
    private static readonly Shape ExactShape = Class.EmptyShape;

    /// <summary>The list is the first <see cref="Count"/> of these.</summary>
    public Value[] Items;

    public int Count;

    /// <summary>Zero, or all ones for an instance of a subclass: an index combined with this is then never in range.</summary>
    public readonly int Inexactness;

    public PyList(PyType type, Value[] items)
        : base(type)
    {
        (Items, Count, Inexactness) = (items, items.Length, type == Class ? 0 : -1);
    }

    public PyList()
        : this([])
    {
    }

    /// <summary>Takes ownership of the array.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public PyList(Value[] items)
        : base(ExactShape)
    {
        (Items, Count) = (items, items.Length);
    }

    public bool IsExact => Inexactness == 0;

    public Span<Value> Span => Items.AsSpan(0, Count);

    /// <summary>The item at an index that the caller has checked against <see cref="Count"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref Value At(long index) => ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(Items), (nint)index);

    [Method("append")]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Append(Value item)
    {
        if (Count == Items.Length)
        {
            Reserve(Count + 1);
        }

        Value.Put(ref At(Count++), item);
    }

    /// <summary>Appends only if there is room.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryAppend(Value item)
    {
        if (Count == Items.Length)
        {
            return false;
        }

        Value.Put(ref At(Count++), item);
        return true;
    }

    public void Append(ReadOnlySpan<Value> added)
    {
        Reserve(Sequences.CheckedLength((long)Count + added.Length));
        added.CopyTo(Items.AsSpan(Count));
        Count += added.Length;
    }

    /// <summary>The list must not be empty.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Value RemoveLast()
    {
        ref var last = ref At(--Count);
        var item = last;
        last = default;
        return item;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    public void Reserve(int capacity)
    {
        if (capacity > Items.Length)
        {
            var larger = new Value[Math.Max(capacity, (int)Math.Min(Array.MaxLength, Math.Max(4, Items.Length * 2L)))];
            Sequences.CopyTo(Span, larger);

            Items = larger;
        }
    }
}
