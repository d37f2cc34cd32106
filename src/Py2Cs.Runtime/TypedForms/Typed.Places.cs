using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using static System.Runtime.CompilerServices.MethodImplOptions;
using static Py2Cs.Runtime.FastPath;

namespace Py2Cs.Runtime;

// Finding items and attributes. What a loop calls only before its first turn is not inlined, which spares the JIT.
public abstract partial class Typed
{
    /// <summary>Stands for an item or an attribute that was not found. It stays missing, since no write accepts that.</summary>
    internal static Value Nowhere;

    /// <summary>The items of a plain list.</summary>
    [MethodImpl(AggressiveInlining)]
    public static bool ListItems(scoped in Value container, out Span<Value> items)
    {
        // The test comes before any cast: the JIT believes the type of a variable, and would drop a test of that.
        while (container.Reference is PyList { IsExact: true } list)
        {
            if (Usual)
            {
                items = MemoryMarshal.CreateSpan(ref MemoryMarshal.GetArrayDataReference(list.Items), list.Count);
                return true;
            }
        }

        items = default;
        return false;
    }

    /// <summary>The items of a plain list or tuple, which are only to be read.</summary>
    [MethodImpl(AggressiveInlining)]
    public static bool Items(scoped in Value container, out Span<Value> items)
    {
        while (container.Reference is PyList { IsExact: true } list)
        {
            if (Usual)
            {
                items = MemoryMarshal.CreateSpan(ref MemoryMarshal.GetArrayDataReference(list.Items), list.Count);
                return true;
            }
        }

        if (PlainOrder.AsTuple(container) is not { Span: var parts })
        {
            items = default;
            return false;
        }

        items = MemoryMarshal.CreateSpan(ref MemoryMarshal.GetReference(parts), parts.Length);
        return true;
    }

    // These give no items for any other container.
    [MethodImpl(NoInlining)]
    public static Span<Value> ListItems(Value container) => ListItemsIfAny(container);

    [MethodImpl(AggressiveInlining)]
    public static Span<Value> ListItemsIfAny(Value container) => ListItems(container, out var items) ? items : default;

    [MethodImpl(NoInlining)]
    public static Span<Value> Items(Value container) => ItemsIfAny(container);

    [MethodImpl(AggressiveInlining)]
    public static Span<Value> ItemsIfAny(Value container) => Items(container, out var items) ? items : default;

    [MethodImpl(AggressiveInlining)]
    public static bool Has<T>(Span<T> items, long position) => (ulong)position < (uint)items.Length;

    /// <summary>Takes a position that the items have.</summary>
    [MethodImpl(AggressiveInlining)]
    public static ref T At<T>(Span<T> items, long position) =>
        ref Unsafe.Add(ref MemoryMarshal.GetReference(items), (nint)position);

    [MethodImpl(AggressiveInlining)]
    public static long FromEnd(Span<Value> items, long index) => index < 0 ? index + items.Length : index;

    [MethodImpl(AggressiveInlining)]
    public static ref Value Item(Span<Value> items, long index) =>
        ref FromEnd(items, index) is var position && Has(items, position) ? ref At(items, position) : ref Nowhere;

    /// <summary>As <see cref="Item(Span{Value}, long)"/>, for what may also be a str, a bytes or a bytearray.</summary>
    [MethodImpl(AggressiveInlining)]
    public static ref readonly Value Item(Span<Value> items, long index, in Value container)
    {
        while (Has(items, index))
        {
            if (Usual)
            {
                return ref At(items, index);
            }
        }

        return ref Units.At(container, index);
    }

    /// <summary>The items of a plain bytearray.</summary>
    [MethodImpl(AggressiveInlining)]
    public static bool Bytes(scoped in Value container, out Span<byte> bytes)
    {
        bytes = container.Reference is PyByteArray { Type.IsHeap: false } array ? array.Span : default;
        return !bytes.IsEmpty;
    }

    [MethodImpl(NoInlining)]
    public static Span<byte> Bytes(Value container) => Bytes(container, out var bytes) ? bytes : default;

    [MethodImpl(AggressiveInlining)]
    public static bool FieldsOf(in Value owner, out Fields fields)
    {
        while (owner.Reference is not null && !owner.HoldsText)
        {
            if (Usual)
            {
                fields = new(Unsafe.As<PyObject>(owner.Reference));
                return true;
            }
        }

        fields = default;
        return false;
    }
}

/// <summary>The slots of an object. No form changes which it has.</summary>
/// <remarks>
/// A slot comes from an <see cref="AttributeSite"/>, as an offset in bytes, which spares a shift. A name is a literal.
/// </remarks>
public readonly struct Fields
{
    private readonly Shape shape;
    private readonly Value[]? slots;

    [MethodImpl(AggressiveInlining)]
    internal Fields(PyObject owner)
    {
        (shape, slots) = (owner.Shape, owner.Slots);
    }

    [MethodImpl(AggressiveInlining)]
    public bool CanRead(nuint slot, string name) => ReferenceEquals(Unsafe.AddByteOffset(ref shape.ReadableAt(0), slot), name);

    [MethodImpl(AggressiveInlining)]
    public bool CanWrite(nuint slot, string name) =>
        ReferenceEquals(Unsafe.AddByteOffset(ref shape.WritableAt(0), slot), name) & CanRead(slot, name);

    [MethodImpl(AggressiveInlining)]
    public ref Value At(nuint slot) => ref Unsafe.AddByteOffset(
        ref MemoryMarshal.GetArrayDataReference(slots!), slot * (nuint)(Unsafe.SizeOf<Value>() / nint.Size));
}
