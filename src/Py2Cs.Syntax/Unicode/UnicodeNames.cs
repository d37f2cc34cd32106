using System.Globalization;

namespace Py2Cs.Unicode;

/// <summary>Finds a character by its name or alias, in either case.</summary>
internal static class UnicodeNames
{
    private const string IdeographPrefix = "CJK UNIFIED IDEOGRAPH-";
    private const int CodePointCount = 0x110000;

    private static readonly Lazy<Dictionary<string, int>> CodePoints = new(Load);

    public static bool TryLookUp(string name, out int codePoint)
    {
        if (!name.StartsWith(IdeographPrefix, StringComparison.OrdinalIgnoreCase))
        {
            codePoint = 0;
            return System.Text.Ascii.IsValid(name) && CodePoints.Value.TryGetValue(name, out codePoint);
        }

        var digits = name.AsSpan(IdeographPrefix.Length);
        return int.TryParse(digits, NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out codePoint)
            && digits.Length is 4 or 5
            && UnicodeProperties.IsUnifiedIdeograph(codePoint);
    }

    private static Dictionary<string, int> Load()
    {
        var codePoints = new Dictionary<string, int>(StringComparer.OrdinalIgnoreCase);
        var codePoint = 0;
        foreach (var row in UnicodeTable.Rows("names"))
        {
            codePoint = (codePoint + UnicodeTable.Number(row[0])) % CodePointCount;
            codePoints[row[1]] = codePoint;
        }

        for (var syllable = Hangul.First; syllable < Hangul.First + Hangul.Count; syllable++)
        {
            codePoints[Hangul.NameOf(syllable)] = syllable;
        }

        return codePoints;
    }
}
