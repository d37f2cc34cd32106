using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Py2Cs.Runtime;

/// <summary>An int that does not fit in 64 bits, as a sign and a magnitude of 64-bit words.</summary>
/// <remarks>
/// <see cref="WordArithmetic"/> works on the words, two to five times as fast as <see cref="BigInteger"/> does on its
/// 32-bit digits. The rare operations go through <see cref="Value"/>.
/// </remarks>
internal sealed class PyBigInt : PyObject
{
    private const int InlineLength = 4;

    private static readonly Shape ExactShape = IntType.Class.EmptyShape;

    /// <summary>Null where the words are in <see cref="inline"/>.</summary>
    private readonly ulong[]? array;

    private InlineArray4<ulong> inline;
    private int length;

    /// <summary>Makes room for a result. The caller sets all its <see cref="Words"/>, then calls <see cref="Finish"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public PyBigInt(int length, bool isNegative)
        : base(ExactShape)
    {
        this.length = length;
        IsNegative = isNegative;
        if (length > InlineLength)
        {
            Supervision.Reserve(length, sizeof(ulong));
            array = GC.AllocateUninitializedArray<ulong>(length);
        }
    }

    /// <summary>A positive int of one or two words.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public PyBigInt(ulong low, ulong high)
        : base(ExactShape)
    {
        (inline[0], inline[1], length) = (low, high, high == 0 ? 1 : 2);
    }

    private PyBigInt(PyBigInt other, bool isNegative)
        : base(ExactShape)
    {
        (array, inline, length, IsNegative) = (other.array, other.inline, other.length, isNegative);
    }

    public bool IsNegative { get; }

    /// <summary>The magnitude, lowest word first. The last is not zero.</summary>
    public Span<ulong> Words
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => MemoryMarshal.CreateSpan(
            ref array is null ? ref inline[0] : ref MemoryMarshal.GetArrayDataReference(array), length);
    }

    /// <summary>A copy. This takes the machine to be little-endian.</summary>
    public BigInteger Value =>
        new BigInteger(MemoryMarshal.AsBytes(Words), isUnsigned: true) is var magnitude && IsNegative ? -magnitude : magnitude;

    /// <summary>Converts an int that does not fit in 64 bits.</summary>
    public static Value From(BigInteger number)
    {
        var magnitude = BigInteger.Abs(number);
        var result = new PyBigInt((int)((magnitude.GetBitLength() + 63) / 64), number.Sign < 0);
        result.Words[^1] = 0;
        magnitude.TryWriteBytes(MemoryMarshal.AsBytes(result.Words), out _, isUnsigned: true);
        return result;
    }

    /// <summary>False if it is negative or has more.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryReadTwoWords(out ulong low, out ulong high)
    {
        (low, high) = (inline[0], inline[1]);
        return length <= 2 && array is null && !IsNegative;
    }

    /// <summary>Whether it is from 2**63 to 2**64 - 1.</summary>
    public bool IsWord => length == 1 && !IsNegative;

    [MethodImpl(MethodImplOptions.NoInlining)]
    public bool IsSameWord(object? other) => IsWord && other is PyBigInt { IsWord: true } big && big.Words[0] == Words[0];

    /// <summary>Another int of the same magnitude, which shares its words.</summary>
    public Value WithSign(bool isNegative) => new PyBigInt(this, isNegative).Finish();

    /// <summary>Drops the leading zeros, and gives a small int if the result is one.</summary>
    public Value Finish()
    {
        var words = Words;
        while (length > 0 && words[length - 1] == 0)
        {
            length--;
        }

        var low = length == 0 ? 0 : words[0];
        return length > 1 || low > (IsNegative ? 1UL << 63 : long.MaxValue)
            ? this
            : (Value)(IsNegative ? -(long)low : (long)low);
    }
}
