namespace Py2Cs.Runtime;

/// <summary>Finds the name that a misspelt one was probably meant to be.</summary>
internal static class Suggestions
{
    private const int EditCost = 2;
    private const int CaseCost = 1;
    private const int LongestName = 40;
    private const int MostCandidates = 750;

    public static string? Closest(string wrong, IEnumerable<string> candidates)
    {
        var names = candidates.ToList();
        if (names.Count > MostCandidates || wrong.Length > LongestName)
        {
            return null;
        }

        // At most about a third of the characters may differ.
        return names.Where(name => name != wrong)
            .Select(name => (Name: name, Cost: Distance(wrong, name)))
            .Where(match => match.Cost <= (wrong.Length + match.Name.Length + 3) * EditCost / 6)
            .OrderBy(match => match.Cost)
            .FirstOrDefault().Name;
    }

    private static int Distance(string a, string b)
    {
        var costs = Enumerable.Range(0, b.Length + 1).Select(length => length * EditCost).ToArray();
        foreach (var letter in a)
        {
            var diagonal = costs[0];
            costs[0] += EditCost;
            for (var column = 1; column <= b.Length; column++)
            {
                var other = b[column - 1];
                var change = letter == other ? 0
                    : char.ToLowerInvariant(letter) == char.ToLowerInvariant(other) ? CaseCost
                    : EditCost;
                (diagonal, costs[column]) =
                    (costs[column], Math.Min(diagonal + change, Math.Min(costs[column], costs[column - 1]) + EditCost));
            }
        }

        return costs[^1];
    }
}
