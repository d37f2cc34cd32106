namespace Py2Cs.Cli.Golden.Page;

/// <summary>One place where the C# changed.</summary>
internal sealed record Occurrence(CaseResult Result, ModuleResult Module, Change Change, WordEdits Words);

/// <summary>A change that more than one case has.</summary>
internal sealed record RepeatedChange(int Number, List<Occurrence> Places)
{
    public List<CaseResult> Cases { get; } = [.. Places.Select(place => place.Result).DistinctBy(result => result.Name)];
}

/// <summary>Finds the changes to the C# that recur across cases, as a new release of Py2Cs brings.</summary>
internal sealed class RepeatedChanges
{
    private readonly Dictionary<Change, RepeatedChange> byChange = new(ReferenceEqualityComparer.Instance);

    public RepeatedChanges(List<CaseResult> results)
    {
        var places =
            from result in results
            from module in result.Modules
            where module is { Differs: true, Snapshot: not null }
            from change in module.Diff.Changes
            select new Occurrence(result, module, change, new WordEdits(module.Diff, change));
        All =
        [
            .. places.GroupBy(Signature)
                .Select(group => new RepeatedChange(0, [.. group]))
                .Where(change => change.Cases.Count > 1)
                .OrderByDescending(change => change.Cases.Count)
                .Select((change, index) => change with { Number = index + 1 }),
        ];
        All.ForEach(repeated => repeated.Places.ForEach(place => byChange[place.Change] = repeated));
    }

    /// <summary>The commonest first.</summary>
    public List<RepeatedChange> All { get; }

    public RepeatedChange? Find(Change? change) => change is null ? null : byChange.GetValueOrDefault(change);

    /// <summary>Changes are the same even if each names its own module.</summary>
    private static string Signature(Occurrence place) => string.Join('\n', place.Words.Edits
        .Select(edit => $"{edit.Old}\n{edit.New}".Replace(place.Module.Translation.Name.Class, "\0", StringComparison.Ordinal))
        .Order(StringComparer.Ordinal));
}
