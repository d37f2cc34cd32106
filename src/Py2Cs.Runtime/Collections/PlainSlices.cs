using System.Runtime.CompilerServices;

namespace Py2Cs.Runtime;

/// <summary>Slices a plain list, tuple, str or bytes between small ints or Nones, without a slice object.</summary>
internal static class PlainSlices
{
    /// <summary>Gives a missing value for anything else, which includes every error.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Value Take(Value container, Value start, Value stop, long step)
    {
        if (!(start.HoldsInt || start.IsNone) || !(stop.HoldsInt || stop.IsNone)
            || step is 0 or < -int.MaxValue or > int.MaxValue)
        {
            return default;
        }

        var bounds = SliceBounds.Of(start.IsNone ? null : start.Bits, stop.IsNone ? null : stop.Bits, (int)step);
        return container.Reference switch
        {
            PyList { IsExact: true } list => new PyList(Sequences.Slice(list.Span, bounds)),
            string => StrType.Slice(container, bounds),
            PyTuple tuple when tuple.Shape == PyTuple.ExactShape => tuple.Slice(bounds),
            PyBytes { Type.IsHeap: false, Data: var bytes } when step == 1
                && bounds.Resolve(bytes.Length) is (var first, _, > 0 and var count) && count < bytes.Length =>
                PyBytes.Of(bytes.AsSpan(first, count)),
            _ => default,
        };
    }
}
