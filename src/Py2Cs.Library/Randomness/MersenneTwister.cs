using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Py2Cs.Library;

/// <summary>Matsumoto and Nishimura's MT19937, seeded and read as Python does.</summary>
internal sealed class MersenneTwister
{
    public const int Length = 624;

    public uint[] Words { get; } = new uint[Length];

    public int Position { get; set; } = Length;

    public void Seed(BigInteger seed)
    {
        var bytes = BigInteger.Abs(seed).ToByteArray(isUnsigned: true);
        var key = new uint[(bytes.Length + 3) / 4];
        bytes.CopyTo(MemoryMarshal.AsBytes(key.AsSpan()));
        Words[0] = 19650218;
        for (var index = 1; index < Length; index++)
        {
            Words[index] = (1812433253 * Spread(index)) + (uint)index;
        }

        var keyRounds = Math.Max(Length, key.Length);
        for (var round = 0; round < keyRounds + Length - 1; round++)
        {
            var (index, part) = (1 + (round % (Length - 1)), round % key.Length);
            Words[index] = round < keyRounds
                ? (Words[index] ^ (Spread(index) * 1664525)) + key[part] + (uint)part
                : (Words[index] ^ (Spread(index) * 1566083941)) - (uint)index;
            Words[0] = index == Length - 1 ? Words[index] : Words[0];
        }

        (Words[0], Position) = (0x80000000, Length);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public uint Next()
    {
        if (Position >= Length)
        {
            Twist();
        }

        var word = Words[Position++];
        word ^= word >> 11;
        word ^= (word << 7) & 0x9D2C5680;
        word ^= (word << 15) & 0xEFC60000;
        return word ^ (word >> 18);
    }

    /// <summary>A float in [0, 1), from 27 bits of one word and 26 of the next.</summary>
    public double NextDouble() => (((long)(Next() >> 5) << 26) | (Next() >> 6)) / (double)(1L << 53);

    /// <summary>Takes whole words from the low end up, and the top bits of the last.</summary>
    public Value NextBits(long count)
    {
        if (count <= 32)
        {
            return count == 0 ? 0L : Next() >> (32 - (int)count);
        }

        var words = count > IntMath.MostBits ? throw Error.MemoryError() : new uint[(count + 31) / 32];
        for (var index = 0; index < words.Length; index++, count -= 32)
        {
            words[index] = Next() >> (int)Math.Max(0, 32 - count);
        }

        return new BigInteger(MemoryMarshal.AsBytes(words.AsSpan()), isUnsigned: true);
    }

    private uint Spread(int index) => Words[index - 1] ^ (Words[index - 1] >> 30);

    private void Twist()
    {
        var words = Words;
        for (var (index, far) = (0, 397); index < Length; index++, far = far == Length - 1 ? 0 : far + 1)
        {
            var joined = (words[index] & 0x80000000) | (words[index == Length - 1 ? 0 : index + 1] & 0x7FFFFFFF);
            words[index] = words[far] ^ (joined >> 1) ^ ((joined & 1) * 0x9908B0DF);
        }

        Position = 0;
    }
}
