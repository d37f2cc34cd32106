using Ranges = System.Collections.Generic.List<(int First, int Last)>;

namespace Py2Cs.Library;

/// <summary>Works out which code points a set matches, so that nothing rests on .NET's idea of a letter or of case.</summary>
internal static class CharacterSets
{
    private static readonly Lazy<int[][]> CaseClasses = new(FindCaseClasses);

    /// <summary>The code points up to <paramref name="last"/> that match, as sorted ranges.</summary>
    public static Ranges Resolve(SetNode set, int last)
    {
        Ranges ranges = [.. set.Ranges];
        var isUnicode = set.Flags.HasFlag(PatternFlags.Unicode);
        if (set.Flags.HasFlag(PatternFlags.IgnoreCase))
        {
            var needsTables = isUnicode && (last >= 0x80 || ranges.Exists(range => range.Last >= 0x80));
            var classes = needsTables
                ? CaseClasses.Value
                : Enumerable.Range('a', 26).Select(letter => new[] { letter, letter - 0x20 });
            var partners = classes.Where(members => Array.Exists(members, Contains)).SelectMany(members => members);
            ranges.AddRange(partners.Select(point => (point, point)));
        }

        foreach (var letter in set.Classes)
        {
            var members = Class(char.ToLowerInvariant(letter), isUnicode, last);
            ranges.AddRange(char.IsAsciiLetterUpper(letter) ? Complement(members) : members);
        }

        return Clip(set.IsNegated ? Complement(ranges) : Merge(ranges), 0, last);

        bool Contains(int point) => set.Ranges.Exists(range => range.First <= point && point <= range.Last);
    }

    public static Ranges Clip(Ranges ranges, int first, int last)
    {
        Ranges clipped = [];
        foreach (var range in ranges)
        {
            if (range.Last >= first && range.First <= last)
            {
                clipped.Add((Math.Max(range.First, first), Math.Min(range.Last, last)));
            }
        }

        return clipped;
    }

    private static Ranges Class(char letter, bool isUnicode, int last) => (letter, isUnicode && last >= 0x80) switch
    {
        ('d', true) => [.. Characters.Runs(CharacterTraits.Decimal)],
        ('s', true) => [.. Characters.Runs(CharacterTraits.Space)],
        ('w', true) => [('_', '_'), .. Characters.Runs(CharacterTraits.Alphanumeric)],
        ('d', _) => [('0', '9')],
        ('s', _) => [('\t', '\r'), (isUnicode ? 0x1C : ' ', ' ')],
        _ => [('0', '9'), ('A', 'Z'), ('_', '_'), ('a', 'z')],
    };

    private static Ranges Merge(Ranges ranges)
    {
        Ranges merged = [];
        ranges.Sort();
        foreach (var (first, last) in ranges)
        {
            if (merged.Count > 0 && first <= merged[^1].Last + 1)
            {
                merged[^1] = (merged[^1].First, Math.Max(last, merged[^1].Last));
            }
            else
            {
                merged.Add((first, last));
            }
        }

        return merged;
    }

    private static Ranges Complement(Ranges ranges)
    {
        Ranges gaps = [];
        var next = 0;
        var merged = Merge(ranges);
        merged.Add((CodePoints.Last + 1, 0));
        foreach (var (first, last) in merged)
        {
            if (first > next)
            {
                gaps.Add((next, first - 1));
            }

            next = last + 1;
        }

        return gaps;
    }

    /// <summary>Characters match regardless of case where their lower-case forms have the same upper-case form.</summary>
    private static int[][] FindCaseClasses()
    {
        return [.. Characters.WithMappings().GroupBy(Key).Select(members => members.ToArray())];

        static string Key(int point)
        {
            var lower = Characters.Mapping(point, CaseForm.Lower) is { } mapped ? char.ConvertToUtf32(mapped, 0) : point;
            return Characters.Mapping(lower, CaseForm.Upper) ?? CodePoints.ToText(lower);
        }
    }
}
