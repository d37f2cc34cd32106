using System.Numerics;
using System.Runtime.InteropServices;

namespace Py2Cs.Runtime;

/// <summary>Reads and writes single items in the struct module's formats, little-endian. The span gives the size.</summary>
internal static class NativeItems
{
    /// <summary>The size in this system's C, or 0 for an unknown format.</summary>
    public static int SizeOf(char format) => format switch
    {
        'c' or 'b' or 'B' or '?' => 1,
        'h' or 'H' or 'e' => 2,
        'i' or 'I' or 'f' => 4,
        'l' or 'L' => OperatingSystem.IsWindows() ? 4 : nint.Size,
        'n' or 'N' or 'P' => nint.Size,
        'q' or 'Q' or 'd' => 8,
        _ => 0,
    };

    public static Value Read(char format, ReadOnlySpan<byte> item) => format switch
    {
        'B' => (Value)(long)item[0],
        'c' => PyBytes.Of(item),
        '?' => item[0] != 0,
        'e' => (double)MemoryMarshal.Read<Half>(item),
        'f' => (double)MemoryMarshal.Read<float>(item),
        'd' => MemoryMarshal.Read<double>(item),
        _ => ReadInt(item, isUnsigned: char.IsAsciiLetterUpper(format)),
    };

    private static Value ReadInt(ReadOnlySpan<byte> item, bool isUnsigned) => item.Length switch
    {
        1 => isUnsigned ? (long)item[0] : (sbyte)item[0],
        2 => isUnsigned ? (long)MemoryMarshal.Read<ushort>(item) : MemoryMarshal.Read<short>(item),
        4 => isUnsigned ? (long)MemoryMarshal.Read<uint>(item) : MemoryMarshal.Read<int>(item),
        8 when MemoryMarshal.Read<long>(item) is var number && (number >= 0 || !isUnsigned) => number,
        _ => (Value)new BigInteger(item, isUnsigned),
    };

    /// <summary>Writes a plain int, unless it is out of range.</summary>
    public static bool TryWriteInt(char format, Span<byte> item, Value number)
    {
        var spare = 64 - (item.Length * 8);
        if (number.IsSmallInt && (char.IsAsciiLetterUpper(format)
            ? number.Bits >= 0 && (ulong)number.Bits << spare >> spare == (ulong)number.Bits
            : number.Bits << spare >> spare == number.Bits))
        {
            for (var index = 0; index < item.Length; index++)
            {
                item[index] = (byte)(number.Bits >> (8 * index));
            }

            return true;
        }

        var whole = number.IsSmallInt ? number.Bits : Int128.CreateSaturating(IntMath.Big(number));
        var bits = item.Length * 8;
        if (char.IsAsciiLetterUpper(format) ? whole >> bits != 0 : whole >> (bits - 1) != whole >> 127)
        {
            return false;
        }

        MemoryMarshal.AsBytes(new ReadOnlySpan<Int128>(in whole))[..item.Length].CopyTo(item);
        return true;
    }

    /// <summary>Writes a float, and tells whether it kept from overflowing to infinity.</summary>
    public static bool WriteFloat(Span<byte> item, double number)
    {
        switch (item.Length)
        {
            case 2:
                MemoryMarshal.Write(item, (Half)number);
                return Half.IsFinite((Half)number) || !double.IsFinite(number);
            case 4:
                MemoryMarshal.Write(item, (float)number);
                return float.IsFinite((float)number) || !double.IsFinite(number);
            default:
                MemoryMarshal.Write(item, FloatMath.WithoutSerial(number));
                return true;
        }
    }
}
