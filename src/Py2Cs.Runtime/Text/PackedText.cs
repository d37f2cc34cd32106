using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Py2Cs.Runtime;

/// <summary>Keeps a whole str of up to eight ASCII characters in the bits of its <see cref="Value"/>.</summary>
/// <remarks>
/// Most keys and tokens are such strs, and they are then hashed and compared without a read of the string, which is often a
/// cache miss. Every str that can be packed is, so one that is equals no str with other bits. The first four characters take
/// the low seven bits of each quarter, and the last four the next seven. The length and the sign take what is left.
/// </remarks>
internal static class PackedText
{
    public const int MostLength = 8;

    private const ulong NotAscii = 0xFF80_FF80_FF80_FF80;

    /// <summary>The bits of a text that is short enough. They are negative, or else <see cref="TextLayout.Short"/>.</summary>
    [MethodImpl(AggressiveInlining)]
    public static long Of(string text) => Of(in text.GetPinnableReference(), text.Length);

    [MethodImpl(AggressiveInlining)]
    public static long Of(in char start, int length)
    {
        ref var first = ref Unsafe.AsRef(in start);
        ulong head, tail;
        if (length >= 4)
        {
            (head, tail) = (Unsafe.As<char, ulong>(ref first), Unsafe.As<char, ulong>(ref Unsafe.Add(ref first, length - 4)));
        }
        else
        {
            tail = 0;
            head = length == 0 ? 0
                : first | ((ulong)Unsafe.Add(ref first, length >> 1) << 16) | ((ulong)Unsafe.Add(ref first, length - 1) << 32);
        }

        return ((head | tail) & NotAscii) != 0
            ? (long)TextLayout.Short
            : (long)(head | (tail << 7) | (((ulong)length * 0x1000_4000) & 0xC000_C000)) | long.MinValue;
    }

    /// <summary>The bits of the str of one code point.</summary>
    [MethodImpl(AggressiveInlining)]
    public static long Of(int point) => point < 0x80 ? (point * 0x1_0001_0001L) | 0x4000 | long.MinValue : (long)TextLayout.Short;

    /// <summary>Whether any value is a packed str. It reads no object.</summary>
    [MethodImpl(AggressiveInlining)]
    public static bool Holds(Value value) => value.Bits < 0 && value.Reference != Tags.Int && value.Reference != Tags.Float;

    /// <summary>Whether two values are identical, or are equal packed strs. It reads no object.</summary>
    [MethodImpl(AggressiveInlining)]
    public static bool AreSame(Value a, Value b) => a.Bits == b.Bits && (a.Reference == b.Reference || (Holds(a) && Holds(b)));
}
