using System.Buffers.Binary;
using System.Numerics;
using System.Runtime.InteropServices;
using System.Security.Cryptography;

namespace Py2Cs.Library;

/// <summary>The running state of a hash function.</summary>
internal abstract class Digest
{
    public abstract void Add(ReadOnlySpan<byte> bytes);

    public abstract Digest Copy();

    /// <summary>The hash of what has been added so far. The state stays as it is.</summary>
    public abstract byte[] Peek(int size);
}

internal sealed class PlatformDigest(IncrementalHash hash) : Digest
{
    public override void Add(ReadOnlySpan<byte> bytes) => hash.AppendData(bytes);

    public override Digest Copy() => new PlatformDigest(hash.Clone());

    public override byte[] Peek(int size) => hash.GetCurrentHash();
}

/// <summary>A hash function that .NET lacks. A full block waits until more follows, since BLAKE2 marks the last one.</summary>
internal abstract class BlockDigest<TWord>(int blockSize, TWord[] initial) : Digest
{
    protected TWord[] Words { get; private set; } = initial;

    protected byte[] Block { get; private set; } = new byte[blockSize];

    protected int Held { get; private set; }

    protected long Total { get; private set; }

    public override void Add(ReadOnlySpan<byte> bytes)
    {
        while (!bytes.IsEmpty)
        {
            if (Held == Block.Length)
            {
                Absorb();
                Held = 0;
            }

            var count = Math.Min(bytes.Length, Block.Length - Held);
            bytes[..count].CopyTo(Block.AsSpan(Held));
            (Held, Total) = (Held + count, Total + count);
            bytes = bytes[count..];
        }
    }

    public override Digest Copy()
    {
        var copy = (BlockDigest<TWord>)MemberwiseClone();
        (copy.Words, copy.Block) = ([.. Words], [.. Block]);
        return copy;
    }

    public override byte[] Peek(int size) => ((BlockDigest<TWord>)Copy()).Finish(size);

    protected abstract void Absorb();

    protected abstract byte[] Finish(int size);
}

/// <summary>The constants of SHA-2 and BLAKE2: the first 64 bits of the fractional parts of the roots of primes.</summary>
internal static class PrimeRoots
{
    public static ulong[] Of(int degree, int count) =>
    [
        .. Enumerable.Range(2, 310).Where(number => Enumerable.Range(2, number - 2).All(divisor => number % divisor != 0))
            .Take(count).Select(prime => Fraction(prime, degree)),
    ];

    private static ulong Fraction(BigInteger prime, int degree)
    {
        var root = BigInteger.Zero;
        for (var bit = BigInteger.One << 68; !bit.IsZero; bit >>= 1)
        {
            root += BigInteger.Pow(root + bit, degree) <= prime << (64 * degree) ? bit : 0;
        }

        return (ulong)(root & ulong.MaxValue);
    }
}

/// <summary>SHA-224, from FIPS 180-4.</summary>
internal sealed class Sha224Digest() : BlockDigest<uint>(64, [.. Start])
{
    private static readonly uint[] Start = [.. PrimeRoots.Of(2, 16).Skip(8).Select(root => (uint)root)];
    private static readonly uint[] Rounds = [.. PrimeRoots.Of(3, 64).Select(root => (uint)(root >> 32))];

    protected override void Absorb()
    {
        Span<uint> schedule = stackalloc uint[64];
        BinaryPrimitives.ReverseEndianness(MemoryMarshal.Cast<byte, uint>(Block.AsSpan()), schedule);
        for (var index = 16; index < 64; index++)
        {
            var (early, late) = (schedule[index - 15], schedule[index - 2]);
            schedule[index] = schedule[index - 16] + schedule[index - 7]
                + (Spread(early, 7, 18) ^ (early >> 3)) + (Spread(late, 17, 19) ^ (late >> 10));
        }

        var (a, b, c, d, e, f, g, h) = (Words[0], Words[1], Words[2], Words[3], Words[4], Words[5], Words[6], Words[7]);
        for (var index = 0; index < 64; index++)
        {
            var first = h + (Spread(e, 6, 11) ^ uint.RotateRight(e, 25)) + ((e & f) ^ (~e & g)) + Rounds[index] + schedule[index];
            var second = (Spread(a, 2, 13) ^ uint.RotateRight(a, 22)) + ((a & b) ^ (a & c) ^ (b & c));
            (a, b, c, d, e, f, g, h) = (first + second, a, b, c, d + first, e, f, g);
        }

        ReadOnlySpan<uint> mixed = [a, b, c, d, e, f, g, h];
        for (var index = 0; index < 8; index++)
        {
            Words[index] += mixed[index];
        }
    }

    protected override byte[] Finish(int size)
    {
        var padding = new byte[9 + ((55 - Total) & 63)];
        padding[0] = 0x80;
        BinaryPrimitives.WriteInt64BigEndian(padding.AsSpan(^8), Total * 8);
        Add(padding);
        Absorb();
        BinaryPrimitives.ReverseEndianness(Words, Words);
        return MemoryMarshal.AsBytes(Words.AsSpan())[..size].ToArray();
    }

    private static uint Spread(uint word, int near, int far) => uint.RotateRight(word, near) ^ uint.RotateRight(word, far);
}

/// <summary>SHA-3 and SHAKE, from FIPS 202. .NET has them only on some systems, and never SHA3-224.</summary>
internal sealed class KeccakDigest(int rate, byte suffix) : BlockDigest<ulong>(rate, new ulong[25])
{
    protected override void Absorb()
    {
        for (var index = 0; index < Block.Length / 8; index++)
        {
            Words[index] ^= BinaryPrimitives.ReadUInt64LittleEndian(Block.AsSpan(index * 8));
        }

        Permute(Words);
    }

    protected override byte[] Finish(int size)
    {
        Add([suffix]);
        Block.AsSpan(Held).Clear();
        Block[^1] |= 0x80;
        Absorb();
        var output = new byte[size];
        for (var start = 0; start < size; start += Block.Length)
        {
            MemoryMarshal.AsBytes(Words.AsSpan())[..Math.Min(Block.Length, size - start)].CopyTo(output.AsSpan(start));
            Permute(Words);
        }

        return output;
    }

    private static void Permute(ulong[] lanes)
    {
        Span<ulong> row = stackalloc ulong[5];
        for (int round = 0, register = 1; round < 24; round++)
        {
            for (var column = 0; column < 5; column++)
            {
                row[column] = lanes[column] ^ lanes[column + 5] ^ lanes[column + 10] ^ lanes[column + 15] ^ lanes[column + 20];
            }

            for (var index = 0; index < 25; index++)
            {
                lanes[index] ^= row[(index + 4) % 5] ^ ulong.RotateLeft(row[(index + 1) % 5], 1);
            }

            var (x, y, carried) = (1, 0, lanes[1]);
            for (var step = 1; step <= 24; step++)
            {
                (x, y) = (y, ((2 * x) + (3 * y)) % 5);
                (carried, lanes[x + (5 * y)]) = (lanes[x + (5 * y)], ulong.RotateLeft(carried, step * (step + 1) / 2));
            }

            for (var start = 0; start < 25; start += 5)
            {
                lanes.AsSpan(start, 5).CopyTo(row);
                for (var column = 0; column < 5; column++)
                {
                    lanes[start + column] ^= ~row[(column + 1) % 5] & row[(column + 2) % 5];
                }
            }

            for (var bit = 0; bit < 7; bit++)
            {
                lanes[0] ^= ((ulong)register & 1) << ((1 << bit) - 1);
                register = (register << 1) ^ (register >= 0x80 ? 0x171 : 0);
            }
        }
    }
}

/// <summary>BLAKE2b on 64-bit words and BLAKE2s on 32-bit ones, from RFC 7693.</summary>
internal sealed class Blake2Digest<TWord>(byte[] parameters, bool isLastNode)
    : BlockDigest<TWord>(
        Bits * 2, [.. MemoryMarshal.Cast<byte, TWord>(parameters.AsSpan()).ToArray().Zip(Start, (a, b) => a ^ b)])
    where TWord : unmanaged, IBinaryInteger<TWord>
{
    private const string Schedule =
        "0123456789abcdef" + "ea489fd61c02b753" + "b8c052fdae367194" + "7931dcbe265a40f8" + "905724afe1bc683d"
        + "2c6a0b834d75fe19" + "c51fed4a0763928b" + "db7ec13950f4862a" + "6fe9b308c2d714a5" + "a2847615fb9e3cd0";

    private static readonly byte[] Order = [.. Schedule.Select(digit => (byte)IntText.DigitValue(digit))];
    private static readonly TWord[] Start = [.. PrimeRoots.Of(2, 8).Select(root => TWord.CreateTruncating(root >> (64 - Bits)))];

    private static int Bits => typeof(TWord) == typeof(ulong) ? 64 : 32;

    protected override void Absorb() => Compress(isLast: false);

    protected override byte[] Finish(int size)
    {
        Block.AsSpan(Held).Clear();
        Compress(isLast: true);
        return MemoryMarshal.AsBytes(Words.AsSpan())[..size].ToArray();
    }

    private static void Mix(ref TWord a, ref TWord b, ref TWord c, ref TWord d, TWord word, int first, int second)
    {
        a += b + word;
        d = TWord.RotateRight(d ^ a, first);
        c += d;
        b = TWord.RotateRight(b ^ c, second);
    }

    private void Compress(bool isLast)
    {
        var message = MemoryMarshal.Cast<byte, TWord>(Block.AsSpan());
        Span<TWord> work = stackalloc TWord[16];
        Words.CopyTo(work);
        Start.CopyTo(work[8..]);
        work[12] ^= TWord.CreateTruncating(Total);
        work[13] ^= TWord.CreateTruncating(Bits == 64 ? 0 : Total >> 32);
        work[14] ^= isLast ? TWord.AllBitsSet : TWord.Zero;
        work[15] ^= isLast && isLastNode ? TWord.AllBitsSet : TWord.Zero;
        for (var step = 0; step < (Bits == 64 ? 96 : 80); step++)
        {
            // Four columns, then four diagonals.
            var (column, slant, next) = (step & 3, (step >> 2) & 1, step * 2 % Order.Length);
            var (b, c, d) = (4 + ((column + slant) & 3), 8 + ((column + (2 * slant)) & 3), 12 + ((column + (3 * slant)) & 3));
            Mix(ref work[column], ref work[b], ref work[c], ref work[d], message[Order[next]], Bits / 2, Bits * 3 / 8);
            Mix(ref work[column], ref work[b], ref work[c], ref work[d], message[Order[next + 1]], Bits / 4, Bits == 64 ? 63 : 7);
        }

        for (var index = 0; index < 8; index++)
        {
            Words[index] ^= work[index] ^ work[index + 8];
        }
    }
}
