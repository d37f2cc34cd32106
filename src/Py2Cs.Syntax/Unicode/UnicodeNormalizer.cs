namespace Py2Cs.Unicode;

/// <summary>Normal form KC. Under invariant globalization <see cref="string.Normalize()"/> returns its input unchanged.</summary>
internal sealed class UnicodeNormalizer
{
    private static readonly Lazy<UnicodeNormalizer> Instance = new(() => new UnicodeNormalizer());

    private readonly Dictionary<int, int> combiningClasses = [];
    private readonly Dictionary<int, int[]> decompositions = [];
    private readonly Dictionary<(int, int), int> compositions = [];

    private UnicodeNormalizer()
    {
        foreach (var row in UnicodeTable.Rows("normalization"))
        {
            var codePoint = UnicodeTable.Number(row[0]);
            combiningClasses[codePoint] = UnicodeTable.Number(row[1]);
            decompositions[codePoint] = UnicodeTable.Numbers(row[2]);
            if (UnicodeTable.Numbers(row[3]) is [var left, var right])
            {
                compositions[(left, right)] = codePoint;
            }
        }
    }

    public static string ToFormKC(string text)
    {
        var normalizer = Instance.Value;
        return string.Concat(normalizer.Compose(normalizer.Decompose(text)).Select(char.ConvertFromUtf32));
    }

    private int ClassOf(int codePoint) => combiningClasses.GetValueOrDefault(codePoint);

    /// <summary>Hangul syllables stay whole, since composition would only put them together again.</summary>
    private IEnumerable<int> Decompose(string text)
    {
        var parts = new List<(int CodePoint, long Order)>();
        var starters = 0L;
        foreach (var rune in text.EnumerateRunes())
        {
            foreach (var part in decompositions.GetValueOrDefault(rune.Value) ?? [rune.Value])
            {
                starters += ClassOf(part) == 0 ? 1 : 0;
                parts.Add((part, (starters * 256) + ClassOf(part)));
            }
        }

        return parts.OrderBy(part => part.Order).Select(part => part.CodePoint);
    }

    private List<int> Compose(IEnumerable<int> codePoints)
    {
        var result = new List<int>();
        var starter = -1;
        foreach (var codePoint in codePoints)
        {
            var reachesStarter = starter >= 0 && (starter == result.Count - 1 || ClassOf(result[^1]) < ClassOf(codePoint));
            if (reachesStarter && Pair(result[starter], codePoint) is { } composite)
            {
                result[starter] = composite;
                continue;
            }

            starter = ClassOf(codePoint) == 0 ? result.Count : starter;
            result.Add(codePoint);
        }

        return result;
    }

    private int? Pair(int left, int right) =>
        compositions.TryGetValue((left, right), out var composite) ? composite : Hangul.Compose(left, right);
}
