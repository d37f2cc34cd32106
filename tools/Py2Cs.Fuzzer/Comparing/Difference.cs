namespace Py2Cs.Fuzzer.Comparing;

/// <summary>A program, and the first line at which our trace parts from CPython's.</summary>
internal sealed record Difference(string Program, string Expected, string Actual)
{
    /// <summary>Starts the text of a .NET exception that stands in for a trace.</summary>
    public const string CrashMark = "crash: ";

    public bool IsCrash => Actual.StartsWith(CrashMark, StringComparison.Ordinal);

    public static Difference? Between(string program, string expected, string actual)
    {
        if (expected == actual)
        {
            return null;
        }

        var start = expected.AsSpan(0, expected.AsSpan().CommonPrefixLength(actual)).LastIndexOf('\n') + 1;
        var whole = new Difference(program, expected[start..].Split('\n')[0], actual[start..]);
        return whole.IsCrash ? whole : whole with { Actual = whole.Actual.Split('\n')[0] };
    }

    /// <summary>The program, with the two lines as comments after it.</summary>
    public override string ToString() => $"{Program}# CPython: {Expected}\n# Py2Cs:   {Actual.ReplaceLineEndings("\n# ")}\n";
}
