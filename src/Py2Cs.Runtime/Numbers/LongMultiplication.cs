using System.Buffers;

namespace Py2Cs.Runtime;

/// <summary>Karatsuba's multiplication of <see cref="Magnitudes"/>: three products of half the length in place of four.</summary>
internal static class LongMultiplication
{
    /// <summary>With fewer words in either operand, the schoolbook method wins.</summary>
    public const int Fewest = 32;

    /// <summary>Fills as many words as both operands have together.</summary>
    public static void Multiply(ReadOnlySpan<ulong> longer, ReadOnlySpan<ulong> shorter, Span<ulong> result)
    {
        // Each level takes about twice the length of its longer operand, and passes on half of that length.
        var size = (4 * Math.Min(longer.Length, 2 * shorter.Length)) + (16 * Fewest);
        Supervision.Reserve(size, sizeof(ulong));
        var scratch = ArrayPool<ulong>.Shared.Rent(size);
        Multiply(longer, shorter, result, scratch);
        ArrayPool<ulong>.Shared.Return(scratch);
    }

    private static void Multiply(ReadOnlySpan<ulong> longer, ReadOnlySpan<ulong> shorter, Span<ulong> result, Span<ulong> scratch)
    {
        if (shorter.Length < Fewest)
        {
            Magnitudes.Multiply(longer, shorter, result);
            return;
        }

        ThreadState.HandleSignals();
        var half = (longer.Length + 1) / 2;
        if (shorter.Length <= half)
        {
            MultiplyInPieces(longer, shorter, result, scratch);
            return;
        }

        var low = result[..(2 * half)];
        var high = result[(2 * half)..];
        Multiply(longer[..half], shorter[..half], low, scratch);
        Multiply(longer[half..], shorter[half..], high, scratch);

        // (a + b)(c + d) - ac - bd, where each sum has a word for its carry.
        var first = scratch[..(half + 1)];
        var second = scratch.Slice(half + 1, half + 1);
        var middle = scratch.Slice(2 * (half + 1), 2 * (half + 1));
        first[half] = Magnitudes.Add(longer[..half], longer[half..], first);
        second[half] = Magnitudes.Add(shorter[..half], shorter[half..], second);
        Multiply(first, second, middle, scratch[(4 * (half + 1))..]);
        Magnitudes.Subtract(middle, low, middle);
        Magnitudes.Subtract(middle, high, middle);
        var upper = result[half..];
        Magnitudes.Add(upper, middle[..Math.Min(middle.Length, upper.Length)], upper);
    }

    /// <summary>Cuts a much longer operand into pieces of the other's length.</summary>
    private static void MultiplyInPieces(
        ReadOnlySpan<ulong> longer, ReadOnlySpan<ulong> shorter, Span<ulong> result, Span<ulong> scratch)
    {
        result[..shorter.Length].Clear();
        for (var start = 0; start < longer.Length; start += shorter.Length)
        {
            var piece = longer.Slice(start, Math.Min(shorter.Length, longer.Length - start));
            var product = scratch[..(shorter.Length + piece.Length)];
            Multiply(shorter, piece, product, scratch[product.Length..]);
            Magnitudes.Add(product, result.Slice(start, shorter.Length), result[start..]);
        }
    }
}
