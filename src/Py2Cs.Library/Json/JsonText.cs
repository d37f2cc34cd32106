using System.Numerics;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Py2Cs.Library;

/// <summary>Finds where the plain part of a JSON string ends.</summary>
/// <remarks>.NET's SearchValues can, but the JIT takes milliseconds over it, and it is slower on text this short.</remarks>
internal static class JsonText
{
    /// <summary>The offset of the first control character, quote, backslash or unit past a highest one; else -1.</summary>
    public static int IndexOfSpecial(ReadOnlySpan<char> text, char highest)
    {
        var units = MemoryMarshal.Cast<char, ushort>(text);
        var offset = 0;
        for (; Vector128.IsHardwareAccelerated && offset <= units.Length - 8; offset += 8)
        {
            var block = Vector128.Create(units[offset..]);
            var special = Vector128.GreaterThan(block - Each(' '), Each(highest - ' '))
                | Vector128.Equals(block, Each('"')) | Vector128.Equals(block, Each('\\'));
            if (special != Vector128<ushort>.Zero)
            {
                return offset + BitOperations.TrailingZeroCount(special.ExtractMostSignificantBits());
            }
        }

        for (; offset < text.Length; offset++)
        {
            if (text[offset] is < ' ' or '"' or '\\' || text[offset] > highest)
            {
                return offset;
            }
        }

        return -1;

        static Vector128<ushort> Each(int unit) => Vector128.Create((ushort)unit);
    }
}
