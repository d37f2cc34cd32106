using System.Runtime.CompilerServices;

namespace Py2Cs.Runtime;

/// <summary>The growable array behind a list.</summary>
[BuiltinType(
    "list", TypeFlags.Sequence | TypeFlags.MatchesSelf | TypeFlags.Concatenates | TypeFlags.Unhashable | TypeFlags.Generic)]
internal sealed partial class PyList(PyType type, Value[] items) : PyObject(type)
{
    public static readonly Shape ExactShape = Class.EmptyShape;

    /// <summary>The list is the first <see cref="Count"/> of these.</summary>
    public Value[] Items = items;

    public int Count = items.Length;

    public PyList()
        : this(Class, [])
    {
    }

    /// <summary>Takes ownership of the array.</summary>
    public PyList(Value[] items)
        : this(Class, items)
    {
    }

    public Span<Value> Span => Items.AsSpan(0, Count);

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

    public void Reserve(int capacity)
    {
        if (capacity > Items.Length)
        {
            Array.Resize(ref Items, Math.Max(capacity, (int)Math.Min(Array.MaxLength, Math.Max(4, Items.Length * 2L))));
        }
    }
}
