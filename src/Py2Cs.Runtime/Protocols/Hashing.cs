using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text;

namespace Py2Cs.Runtime;

/// <summary><c>hash()</c>. Numbers hash as in 64-bit CPython.</summary>
internal static class Hashing
{
    /// <summary>Numbers hash to their value modulo this prime.</summary>
    public const long Modulus = (1L << 61) - 1;

    private const ulong Multiplier = 0x9E3779B97F4A7C15;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long Hash(Value value) =>
        value.IsSmallInt && (ulong)value.Bits < Modulus ? value.Bits
            : value.Reference is string ? OfText(value)
            : ByMethod(value);

    /// <summary>Hashes for a container, which names the <paramref name="role"/> ("dict key") of an unhashable value.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long Hash(Value value, string role) =>
        value.IsSmallInt && (ulong)value.Bits < Modulus ? value.Bits
            : value.Reference is string ? OfText(value)
            : Other(value, role);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long Integer(long value) => NotMinusOne(value is > -Modulus and < Modulus ? value : value % Modulus);

    public static long Integer(BigInteger value) => NotMinusOne((long)(value % Modulus));

    public static long Integer(PyBigInt value)
    {
        var rest = 0UL;
        for (var index = value.Words.Length - 1; index >= 0; index--)
        {
            rest = DoubleWords.Remainder(rest, value.Words[index], Modulus);
        }

        return NotMinusOne(value.IsNegative ? -(long)rest : (long)rest);
    }

    public static long Text(string text) => Text(text.AsSpan());

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static long Text(ReadOnlySpan<char> text) =>
        text.Length <= PackedText.MostLength
        && PackedText.Of(in MemoryMarshal.GetReference(text), text.Length) is < 0 and var bits
            ? Packed(bits)
            : Unpacked(text);

    /// <summary>The hash of a str with these bits. That of the empty one is zero.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long Packed(long bits) => (long)(Mix((ulong)bits << 1) >> 1);

    /// <summary>The hash of a text that cannot be packed.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long Unpacked(ReadOnlySpan<char> text)
    {
        // The last word overlaps the one before it, and the length tells apart what that would confuse.
        ref var first = ref Unsafe.As<char, byte>(ref MemoryMarshal.GetReference(text));
        var size = 2 * (nint)(uint)text.Length;
        var hash = Multiplier * (ulong)text.Length;
        if (size < sizeof(ulong))
        {
            return Finish(hash, text[0] | ((ulong)text[text.Length >> 1] << 16) | ((ulong)text[^1] << 32));
        }

        for (nint offset = 0; offset < size - sizeof(ulong); offset += sizeof(ulong))
        {
            hash = Mix(hash ^ Unsafe.ReadUnaligned<ulong>(ref Unsafe.Add(ref first, offset)));
        }

        return Finish(hash, Unsafe.ReadUnaligned<ulong>(ref Unsafe.Add(ref first, size - sizeof(ulong))));
    }

    /// <summary>The hash of a bytes object, which is that of the str with the same code points.</summary>
    public static long AsText(ReadOnlySpan<byte> bytes)
    {
        const int Step = sizeof(uint);
        if (bytes.Length <= PackedText.MostLength)
        {
            Span<char> text = stackalloc char[PackedText.MostLength];
            return Text(text[..Encoding.Latin1.GetChars(bytes, text)]);
        }

        var hash = Multiplier * (ulong)bytes.Length;
        for (var offset = 0; offset < bytes.Length - Step; offset += Step)
        {
            hash = Mix(hash ^ Widened(bytes[offset..]));
        }

        return Finish(hash, Widened(bytes[^Step..]));

        static ulong Widened(ReadOnlySpan<byte> four) =>
            four[0] | ((ulong)four[1] << 16) | ((ulong)four[2] << 32) | ((ulong)four[3] << 48);
    }

    public static long NotMinusOne(long hash) => hash == -1 ? -2 : hash;

    /// <summary>Every bit of the result depends on every bit of the argument.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Mix(ulong bits) => Magnitudes.HighProduct(bits, Multiplier) ^ (bits * Multiplier);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static long Finish(ulong hash, ulong last) => NotMinusOne((long)Mix(hash ^ last));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static long OfText(Value text) => text.Bits < 0 ? Packed(text.Bits) : Text(Unsafe.As<string>(text.Reference!));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static long OfIntOrText(Value value) => value.HoldsText ? OfText(value) : Integer(value.Bits);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static long ByMethod(Value value)
    {
        if (value.IsSmallInt)
        {
            return Integer(value.Bits);
        }

        if (value.Reference is PyTuple tuple && (tuple.Shape == PyTuple.ExactShape || tuple.Type.ActsAsTuple))
        {
            return IsPlainPair(tuple) ? PlainPair(tuple) : tuple.Hash();
        }

        if (value.Reference is PyBigInt number)
        {
            return Integer(number);
        }

        if (value.Reference is PyBytes { Type.IsHeap: false } bytes)
        {
            return AsText(bytes.Data);
        }

        var method = value.Type.Find(Slot.Hash)!;
        if (method.Value.IsNone)
        {
            throw Error.TypeError($"unhashable type: '{value.TypeName}'");
        }

        var result = Conversions.AsInt(method.Call(value));
        return result.IsSmallInt ? NotMinusOne(result.Bits)
            : result.Reference is PyBigInt big ? Integer(big)
            : throw Error.TypeError("__hash__ method should return an integer");
    }

    /// <summary>A pair of ints or strs is the commonest other key, and cannot fail.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsPlainPair(PyTuple tuple) =>
        tuple is { First.Reference: IntTag or string, Second.Reference: IntTag or string };

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long PlainPair(PyTuple pair) => ItemHashing.Pair(OfIntOrText(pair.First), OfIntOrText(pair.Second));

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static long Other(Value value, string role) =>
        value.Reference is PyTuple pair && IsPlainPair(pair) ? PlainPair(pair)
            : value.IsSmallInt ? Integer(value.Bits)
            : InRole(value, role);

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
