using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Py2Cs.Runtime;

/// <summary><c>hash()</c>. Numbers hash as in 64-bit CPython.</summary>
internal static class Hashing
{
    /// <summary>Numbers hash to their value modulo this prime.</summary>
    public const long Modulus = (1L << 61) - 1;

    private const ulong Multiplier = 0x9E3779B97F4A7C15;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long Hash(Value value) =>
        value.IsSmallInt && (ulong)value.Bits < Modulus ? value.Bits : value.Reference is string text ? Text(text) : ByMethod(value);

    /// <summary>Hashes for a container, which names the <paramref name="role"/> ("dict key") of an unhashable value.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long Hash(Value value, string role) =>
        value.IsSmallInt && (ulong)value.Bits < Modulus ? value.Bits : value.Reference is string text ? Text(text) : InRole(value, role);

    public static long Integer(long value) => NotMinusOne(value % Modulus);

    public static long Integer(BigInteger value) => NotMinusOne((long)(value % Modulus));

    public static long Text(string text) => Bytes(MemoryMarshal.AsBytes(text.AsSpan()));

    public static long Bytes(ReadOnlySpan<byte> bytes)
    {
        var hash = (ulong)bytes.Length;
        for (; bytes.Length >= sizeof(ulong); bytes = bytes[sizeof(ulong)..])
        {
            hash = BitOperations.RotateLeft((hash ^ MemoryMarshal.Read<ulong>(bytes)) * Multiplier, 29);
        }

        var tail = 0UL;
        foreach (var unit in bytes)
        {
            tail = (tail << 8) | unit;
        }

        hash = (hash ^ tail) * Multiplier;
        return NotMinusOne((long)(hash ^ (hash >> 32)));
    }

    public static long NotMinusOne(long hash) => hash == -1 ? -2 : hash;

    private static long ByMethod(Value value)
    {
        if (value.Reference is PyTuple tuple && tuple.Shape == PyTuple.ExactShape)
        {
            return tuple.Hash();
        }

        var method = value.Type.Find(Slot.Hash)!;
        if (method.Value.IsNone)
        {
            throw Error.TypeError($"unhashable type: '{value.TypeName}'");
        }

        var result = Conversions.AsInt(method.Call(value));
        return result.IsSmallInt ? NotMinusOne(result.Bits)
            : result.Reference is PyBigInt big ? Integer(big.Value)
            : throw Error.TypeError("__hash__ method should return an integer");
    }

    private static long InRole(Value value, string role)
    {
        try
        {
            return ByMethod(value);
        }
        catch (PythonException error) when (error.Instance.Type == ExceptionTypes.TypeError)
        {
            throw Error.TypeError($"cannot use '{value.Type.DisplayName}' as a {role} ({Representation.Str(error.Instance)})");
        }
    }
}
