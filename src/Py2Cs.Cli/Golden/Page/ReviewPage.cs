namespace Py2Cs.Cli.Golden.Page;

/// <summary>The review of a golden folder, as one page.</summary>
internal sealed class ReviewPage(GoldenFolder folder, List<CaseResult> results)
{
    /// <summary>Past this many, cases start closed, so that the page opens at once.</summary>
    private const int MostOpen = 25;

    private const int LongestOutput = 200_000;
    private const int LongestEdit = 80;

    private readonly RepeatedChanges repeated = new(results);
    private readonly Dictionary<string, int> numbers =
        results.Index().ToDictionary(result => result.Item.Name, result => result.Index + 1);

    public string Render() => Markup.Document($"Golden review of {folder.Name}", $"""
        <header>
        <h1>Golden review <small>{folder.Name}</small></h1>{SideBySide.ThemeButton}
        <div class="filters">
        <input id="filter" type="search" placeholder="Filter by name" aria-label="Filter the cases by name">
        {Markup.Each(results.CountBy(result => result.Verdict), count => Toggle(count.Key, count.Value))}
        <output id="shown">{VisibleText.Count(results.Count, "case")}</output>
        </div>
        <p class="hint"><kbd>/</kbd> filter, <kbd>j</kbd> <kbd>k</kbd> next and previous, <kbd>Enter</kbd> open or close.
        {SideBySide.Hint}</p>
        </header>
        <main>
        {Cases(verdict => verdict < Verdict.CSharpChanged)}
        {Markup.Each(repeated.All, Repetition)}
        {Cases(verdict => verdict >= Verdict.CSharpChanged)}
        <p id="nothing" hidden>No case matches.</p>
        </main>
        """);

    private static Markup Toggle(Verdict verdict, int count) => $"""
        <label class="badge {verdict.ToString()}"><input type="checkbox" value="{verdict.ToString()}" checked>
        {count} {verdict.Label()}</label>
        """;

    private static Markup Open(bool isOpen) => isOpen ? (Markup)$" open" : default;

    private static Markup Text(string title, string? text) => text is null ? default : (Markup)$"""
        <figure><figcaption>{title}{(text.Length == 0 ? ": none" : "")}</figcaption>
        <pre tabindex="0">
        {VisibleText.Abridge(text, LongestOutput)}</pre></figure>
        """;

    private static Markup Edit((string Old, string New) edit) =>
        edit.Old.Length + edit.New.Length > LongestEdit ? default
        : edit.Old.Length == 0 ? (Markup)$"<span>added <code>{edit.New}</code></span>"
        : edit.New.Length == 0 ? (Markup)$"<span>removed <code>{edit.Old}</code></span>"
        : $"<span><code>{edit.Old}</code> → <code>{edit.New}</code></span>";

    private Markup Cases(Func<Verdict, bool> belongs) => Markup.Each(results.Where(result => belongs(result.Verdict)), Case);

    private Markup Repetition(RepeatedChange change)
    {
        var (result, module, place, words) = change.Places[0];
        return $"""
            <details class="repeated" id="change-{change.Number}"{Open(change.Number <= MostOpen)}>
            <summary><span class="badge CSharpChanged">repeated change {change.Number}</span>
            <h2>{change.Places.Count} times in {change.Cases.Count} cases</h2>
            {(words.Edits is [] ? (Markup)$"<span>layout only</span>" : Markup.Each(words.Edits.Take(3), Edit))}</summary>
            {new DiffView(module.Diff, repeated).Render($"As in {result.Name}", place)}
            <p class="places">{Markup.Each(change.Cases, one => $"<a href=\"#case-{numbers[one.Name]}\">{one.Name}</a> ")}</p>
            </details>

            """;
    }

    private Markup Case(CaseResult result)
    {
        var number = numbers[result.Name];
        var changed = result.Modules.Where(module => module is { Differs: true, Snapshot: not null }).ToList();
        var isOnlyRepeated = result.Verdict == Verdict.CSharpChanged && result.Modules.All(module =>
            !module.Differs || module.Diff.Changes.TrueForAll(change => repeated.Find(change) is not null));
        var isOpen = number <= MostOpen && result.Verdict != Verdict.Unchanged && !isOnlyRepeated;
        return $"""
            <details class="case" id="case-{number}" data-verdict="{result.Verdict.ToString()}"{Open(isOpen)}>
            <summary><span class="badge {result.Verdict.ToString()}">{result.Verdict.Label()}</span>
            <h2>{result.Name}</h2>{(isOnlyRepeated ? (Markup)$"<span>only repeated changes</span>" : default)}</summary>
            {Markup.Each(TerminalReport.Remarks(folder, result), remark => $"<p>{remark}</p>")}
            {Text("Problem", result.Problem)}
            {(result.OutputDiff is { } diff ? new DiffView(diff, repeated).Render("Output: expected (−), now (+)") : default)}
            {Markup.Each(changed, module => new DiffView(module.Diff, repeated).Render(
                $"C# of {folder.Relative(module.Path)}: snapshot (−), now (+)"))}
            {Markup.Each(result.Modules, module => SideBySide.Render(
                module.Translation, folder.Relative(module.Path), module.Snapshot is null ? [] : module.Diff.Changes))}
            {Text("Output", result.Output)}
            </details>

            """;
    }
}
