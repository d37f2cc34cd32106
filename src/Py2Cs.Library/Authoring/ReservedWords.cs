namespace Py2Cs.Library;

/// <summary>The words that cannot name a field or a parameter.</summary>
internal static class ReservedWords
{
    private static readonly HashSet<string> Words = [.. ("False None True and as assert async await break class continue def "
    + "del elif else except finally for from global "
    + "if import in is lambda nonlocal not or pass raise return try while with yield").Split(' ')];

    public static bool Contains(string word) => Words.Contains(word);
}
