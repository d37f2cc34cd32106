using Py2Cs.Unicode;

namespace Py2Cs.Runtime;

/// <summary>Unicode's names for characters, from the tables that the parser uses.</summary>
internal static class CharacterNames
{
    private static readonly Lazy<Dictionary<int, string>> Names = new(Load);

    public static int? Find(string name) => UnicodeNames.TryLookUp(name, out var point) ? point : null;

    public static string? NameOf(int point) =>
        UnicodeProperties.IsUnifiedIdeograph(point) ? $"CJK UNIFIED IDEOGRAPH-{point:X4}"
        : point is >= Hangul.First and < Hangul.First + Hangul.Count ? Hangul.NameOf(point)
        : Names.Value.GetValueOrDefault(point);

    private static Dictionary<int, string> Load()
    {
        var names = new Dictionary<int, string>();
        var point = 0;
        foreach (var row in UnicodeTable.Rows("names"))
        {
            // The aliases follow, once the code points have wrapped around.
            point += UnicodeTable.Number(row[0]);
            if (point > CodePoints.Last)
            {
                break;
            }

            names[point] = row[1];
        }

        return names;
    }
}
