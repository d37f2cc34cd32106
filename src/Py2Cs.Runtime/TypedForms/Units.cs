using System.Runtime.CompilerServices;

namespace Py2Cs.Runtime;

/// <summary>
/// The items of strs, bytes and bytearrays, as places that a typed form can read, those of lists that count from the end,
/// and those of dicts.
/// </summary>
internal static class Units
{
    private const int Count = 256;

    public static readonly Value[] Characters = [.. Enumerable.Range(0, Count).Select(unit => (Value)CodePoints.ToText(unit))];
    public static readonly Value[] Bytes = [.. Enumerable.Range(0, Count).Select(unit => (Value)unit)];

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static ref readonly Value At(Value container, long index)
    {
        if (container.Reference is string text)
        {
            return ref (ulong)index < (ulong)text.Length && text[(int)index] < Count && CodePoints.IsNarrow(container)
                ? ref Characters[text[(int)index]]
                : ref Typed.Nowhere;
        }

        if (Typed.Items(container, out var items))
        {
            return ref Typed.Item(items, index);
        }

        if (!container.IsMissing && container.Object.Shape == PyDict.ExactShape)
        {
            var dictionary = Unsafe.As<PyDict>(container.Reference!);
            var position = dictionary.QuickPositionOf(index);
            return ref position < 0 ? ref Typed.Nowhere : ref dictionary.EntryAt(position).Value;
        }

        var data = container.Reference is PyByteString { Type.IsHeap: false } bytes ? bytes.Span : default;
        return ref (ulong)index < (ulong)data.Length ? ref Bytes[data[(int)index]] : ref Typed.Nowhere;
    }
}
