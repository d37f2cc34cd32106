namespace Py2Cs.Unicode;

/// <summary>The character properties that .NET does not expose.</summary>
internal static class UnicodeProperties
{
    private static readonly Lazy<Dictionary<string, int[]>> Boundaries =
        new(() => UnicodeTable.Rows("properties").ToDictionary(row => row[0], row => UnicodeTable.Numbers(row[1])));

    public static bool IsIdentifierStart(int codePoint) => Has("XID_Start", codePoint);

    public static bool IsIdentifierContinue(int codePoint) => Has("XID_Continue", codePoint);

    public static bool IsUnifiedIdeograph(int codePoint) => Has("Ideograph", codePoint);

    private static bool Has(string property, int codePoint)
    {
        var index = Array.BinarySearch(Boundaries.Value[property], codePoint);
        var boundariesPassed = index >= 0 ? index + 1 : ~index;
        return boundariesPassed % 2 == 1;
    }
}
