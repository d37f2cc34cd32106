using System.Runtime.InteropServices;

namespace Py2Cs.Runtime;

/// <summary>Shares the strs of the words that <c>split</c> meets again and again.</summary>
/// <remarks>
/// A dict then finds most of its keys by identity, and whatever keeps the words keeps few objects. Interpreters share the
/// table without a lock, since any entry is only a guess.
/// </remarks>
internal static class RecentWords
{
    private const int Size = 1 << 15;
    private const int LongestWord = 24;

    /// <summary>A program that splits less than this needs no table.</summary>
    private const int FirstWords = 20_000;

    private static Entry[]? table;
    private static int count;

    public static string ToText(ReadOnlySpan<char> word)
    {
        if (word.Length is < 2 or > LongestWord || (table is null && ++count < FirstWords))
        {
            return CodePoints.ToText(word);
        }

        var hash = Hashing.Bytes(MemoryMarshal.AsBytes(word));
        ref var entry = ref (table ??= new Entry[Size])[hash & (Size - 1)];
        if (entry.Hash != hash)
        {
            // A word is kept only when it comes a second time, so that those which never do still die young.
            entry = new(hash, null);
            return word.ToString();
        }

        return entry.Text is { } known && word.SequenceEqual(known) ? known : entry.Text = word.ToString();
    }

    private record struct Entry(long Hash, string? Text);
}
