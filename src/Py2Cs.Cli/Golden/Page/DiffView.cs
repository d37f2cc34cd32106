namespace Py2Cs.Cli.Golden.Page;

/// <summary>Shows a unified diff, in which the words that differ are marked and a repeated change is only a link.</summary>
internal sealed class DiffView(TextDiff diff, RepeatedChanges repeated)
{
    private const int MostMarkedLines = 200;

    public Markup Render(string title)
    {
        var hunks = diff.Hunks().ToLookup(
            hunk => hunk.Rows.TrueForAll(row => row.Change is null || repeated.Find(row.Change) is not null));
        var links = hunks[true].SelectMany(hunk => hunk.Rows).Select(row => row.Change).OfType<Change>().Distinct()
            .GroupBy(change => repeated.Find(change)!);
        return Figure(title, $"{Markup.Each(hunks[false], Render)}{Markup.Each(links, group => Link(group.Key, [.. group]))}");
    }

    /// <summary>One change in full, with nothing around it.</summary>
    public Markup Render(string title, Change change) =>
        Figure(title, Rows([.. diff.Hunks().SelectMany(hunk => hunk.Rows).Where(row => row.Change == change)]));

    private static Markup Figure(string title, Markup rows) =>
        $"<figure><figcaption>{title}</figcaption><div class=\"diff\">\n{rows}</div></figure>\n";

    private static Markup Link(RepeatedChange change, List<Change> places) => $"""
        <div class="remark"><a href="#change-{change.Number}">Repeated change {change.Number}</a>
        at line{(places.Count == 1 ? "" : "s")} {string.Join(", ", places.Select(place => place.NewStart + 1))}</div>
        """;

    private Markup Render(Hunk hunk)
    {
        List<List<DiffRow>> runs = [];
        foreach (var row in hunk.Rows)
        {
            if (runs.Count == 0 || runs[^1][0].Change != row.Change)
            {
                runs.Add([]);
            }

            runs[^1].Add(row);
        }

        var body = Markup.Each(
            runs, run => repeated.Find(run[0].Change) is { } known ? Link(known, [run[0].Change!]) : Rows(run));
        return $"<div class=\"remark\">{hunk.Header}</div>\n{body}";
    }

    private Markup Rows(List<DiffRow> rows)
    {
        var words = rows[0].Change is { } change && change.OldCount + change.NewCount <= MostMarkedLines
            && diff.Old[change.OldStart..change.OldEnd].Concat(diff.New[change.NewStart..change.NewEnd])
                .All(line => line.Length <= TextDiff.LongestLine)
            ? new WordEdits(diff, change)
            : null;
        return Markup.Each(rows, row => row.Sign switch
        {
            '\\' => $"<div class=\"remark\">{row.Text.Trim()}</div>\n",
            '-' => Row("removed", row, words?.Removed[row.Old!.Value]),
            '+' => Row("added", row, words?.Added[row.New!.Value]),
            _ => Row("same", row, null),
        });
    }

    private static Markup Row(string kind, DiffRow row, IEnumerable<Tint>? marks) =>
        $"<div class=\"{kind}\"><i>{row.Old + 1}</i><i>{row.New + 1}</i><b>{row.Sign.ToString()}</b>"
        + $"<span>{Highlighter.Lines(row.Text, marks ?? [])[0]}</span></div>\n";
}
