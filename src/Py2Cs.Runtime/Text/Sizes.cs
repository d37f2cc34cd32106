using System.Runtime.CompilerServices;

namespace Py2Cs.Runtime;

/// <summary>Checks the sizes and positions that programs give for strs and bytes.</summary>
internal static class Sizes
{
    private const int LongestString = 0x3FFFFFDF;

    public static int OfText(long length) => Checked(length, sizeof(char), LongestString);

    public static int OfBytes(long length) => Checked(length, sizeof(byte), Array.MaxLength);

    /// <summary>The length of something that is about to be allocated, if the machine and the host's budget allow it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Checked(long length, int unitSize, long most)
    {
        Supervision.Reserve(length, unitSize);
        return length <= most ? (int)length : throw Error.MemoryError();
    }

    /// <summary>How many times <c>sequence * count</c> repeats a sequence of some length.</summary>
    public static long Repeats(Value count, int length, string? overflow = null)
    {
        var index = Conversions.FindIndex(count);
        var repeats = index.IsMissing ? throw Error.TypeError($"can't multiply sequence by non-int of type '{count.TypeName}'")
            : index.IsSmallInt ? Math.Max(index.Bits, 0)
            : throw Error.OverflowError($"cannot fit '{count.TypeName}' into an index-sized integer");
        return length == 0 ? 0
            : repeats <= long.MaxValue / length ? repeats
            : throw (overflow is null ? Error.MemoryError() : Error.OverflowError(overflow));
    }

    /// <summary>Fills a span with copies of a piece.</summary>
    public static void Tile<T>(Span<T> target, ReadOnlySpan<T> piece)
    {
        piece[..Math.Min(piece.Length, target.Length)].CopyTo(target);
        for (long filled = piece.Length; filled < target.Length; filled *= 2)
        {
            target[..(int)Math.Min(filled, target.Length - filled)].CopyTo(target[(int)filled..]);
        }
    }

    /// <summary>The position that a plain int subscript means, or -1 where it is out of range.</summary>
    public static int Position(Value index, int length)
    {
        var position = !index.IsSmallInt ? throw Error.IndexError("cannot fit 'int' into an index-sized integer")
            : index.Bits < 0 ? index.Bits + length
            : index.Bits;
        return (ulong)position < (ulong)length ? (int)position : -1;
    }

    /// <summary>
    /// The optional bounds of <c>find</c> and its like. The start may lie after the end, where nothing is found.
    /// </summary>
    public static (int Start, int End) Window(Value start, Value end, int length) =>
        ((int)Math.Min(Bound(start, 0, length), length + 1L), (int)Math.Min(Bound(end, length, length), length));

    /// <summary>How much of the padding of <c>center</c> goes on the left.</summary>
    public static long LeftMargin(long width, int length) =>
        width <= length ? 0 : ((width - length) / 2) + ((width - length) & width & 1);

    private static long Bound(Value bound, int omitted, int length)
    {
        if (bound.IsMissingOrNone)
        {
            return omitted;
        }

        var position = PySlice.Saturate(bound);
        return position < 0 ? Math.Max(0, position + length) : position;
    }
}
