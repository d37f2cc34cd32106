using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Py2Cs.Runtime;

/// <summary>The growable array behind a list.</summary>
[BuiltinType(
    "list", TypeFlags.Sequence | TypeFlags.MatchesSelf | TypeFlags.Concatenates | TypeFlags.Unhashable | TypeFlags.Generic)]
internal sealed partial class PyList(PyType type, Value[] items) : PyObject(type)
{
    /// <summary>The list is the first <see cref="Count"/> of these.</summary>
    public Value[] Items = items;

    public int Count = items.Length;

    /// <summary>Zero, or all ones for an instance of a subclass: an index combined with this is then never in range.</summary>
    public readonly int Inexactness = type == Class ? 0 : -1;

    public PyList()
        : this(Class, [])
    {
    }

    /// <summary>Takes ownership of the array.</summary>
    public PyList(Value[] items)
        : this(Class, items)
    {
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

        Items[Count++] = item;
    }

    public void Append(ReadOnlySpan<Value> added)
    {
        Reserve(Sequences.CheckedLength((long)Count + added.Length));
        added.CopyTo(Items.AsSpan(Count));
        Count += added.Length;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    public void Reserve(int capacity)
    {
        if (capacity > Items.Length)
        {
            var larger = new Value[Math.Max(capacity, (int)Math.Min(Array.MaxLength, Math.Max(4, Items.Length * 2L)))];
            Span.CopyTo(larger);
            Items = larger;
        }
    }
}
