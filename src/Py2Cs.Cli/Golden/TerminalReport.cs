namespace Py2Cs.Cli.Golden;

/// <summary>Writes verdicts and unified diffs as text.</summary>
internal sealed class TerminalReport(GoldenFolder folder, TextWriter output, bool isColoured)
{
    private const string Bold = "1";
    private const string Red = "31";
    private const string Green = "32";
    private const string Yellow = "33";
    private const string Cyan = "36";

    public static bool MayColour =>
        Environment.GetEnvironmentVariable("NO_COLOR") is null or "" && Environment.GetEnvironmentVariable("TERM") != "dumb";

    /// <summary>Which files a result lacks or has too many of, as sentences.</summary>
    public static IEnumerable<string> Remarks(GoldenFolder folder, CaseResult result)
    {
        if (result.IsUnrecorded)
        {
            yield return $"There is no {folder.Shown(result.Case!.ExpectedPath)}; --record PYTHON writes it.";
        }

        var modules = result.Verdict == Verdict.FailedToCompile ? [] : result.Modules;
        foreach (var module in modules.Where(module => module.Snapshot is null))
        {
            var snapshot = folder.Shown(Snapshots.PathFor(module.Path));
            yield return result.IsAccepted ? $"Wrote {snapshot}." : $"There is no {snapshot}.";
        }

        if (result.Leftover?.Snapshot is { } left)
        {
            yield return result.IsAccepted ? $"Deleted {folder.Shown(left)}." : $"{folder.Shown(left)} has no Python file.";
        }

        if (result.Leftover?.Expected is { } expected)
        {
            yield return $"{folder.Shown(expected)} has no Python file; delete it if the case is meant to go.";
        }
    }

    /// <summary>Writes nothing for a case that is unchanged.</summary>
    /// <param name="result">The case.</param>
    /// <param name="showsNewCode">Whether C# that has no snapshot is shown in full.</param>
    public void Show(CaseResult result, bool showsNewCode = false)
    {
        if (result.Verdict == Verdict.Unchanged)
        {
            return;
        }

        Line($"{result.Verdict.Label()}: {result.Name}{(result.IsAccepted ? " (accepted)" : "")}", $"{Bold};{ColourOf(result)}");
        foreach (var remark in Remarks(folder, result).Concat(result.Problem?.Split('\n') ?? []))
        {
            Line($"  {remark}");
        }

        if (result.OutputDiff is { } behaviour)
        {
            Diff(result.Case!.ExpectedPath, "expected", behaviour);
        }

        foreach (var module in result.Modules.Where(module => module.Differs && (showsNewCode || module.Snapshot is not null)))
        {
            Diff(Snapshots.PathFor(module.Path), "snapshot", module.Diff);
        }

        output.WriteLine();
    }

    public void Summarise(List<CaseResult> results)
    {
        var counts = results.GroupBy(result => result.Verdict).Select(group => Paint(
            $"{group.Count()} {group.Key.Label()}"
                + (group.Count(result => result.IsAccepted) is > 0 and var accepted ? $" ({accepted} accepted)" : ""),
            ColourOf(group.FirstOrDefault(result => !result.Passes) ?? group.First())));
        output.WriteLine($"{VisibleText.Count(results.Count, "case")}: {string.Join(", ", counts)}");
        if (results.Exists(result => result.Verdict == Verdict.BehaviourChanged))
        {
            Line("Changed behaviour is never accepted. If the Python was meant to change, run --record PYTHON.");
        }

        if (results.Exists(result => result is { CanBeAccepted: true, IsAccepted: false }))
        {
            Line("To accept changes to the C#, run --update or --review.");
        }
    }

    private static string ColourOf(CaseResult result) =>
        result.Passes ? Green : result.Verdict is Verdict.BehaviourChanged or Verdict.FailedToCompile ? Red : Yellow;

    private void Diff(string path, string role, TextDiff diff)
    {
        Line($"--- {folder.Shown(path)}\t{role}", Bold);
        Line($"+++ {folder.Shown(path)}\tnow", Bold);
        foreach (var hunk in diff.Hunks())
        {
            Line(hunk.Header, Cyan);
            hunk.Rows.ForEach(row => Line(row.Sign + row.Text, row.Sign switch { '-' => Red, '+' => Green, _ => null }));
        }
    }

    private void Line(string text, string? colour = null) => output.WriteLine(Paint(VisibleText.Of(text), colour));

    private string Paint(string text, string? colour) => isColoured && colour is not null ? $"\e[{colour}m{text}\e[0m" : text;
}
