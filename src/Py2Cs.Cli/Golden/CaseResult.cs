using Py2Cs.Compiler;

namespace Py2Cs.Cli.Golden;

/// <summary>In the order in which they are shown.</summary>
internal enum Verdict
{
    BehaviourChanged,
    FailedToCompile,
    CSharpChanged,
    New,
    SourceGone,
    Unchanged,
}

internal static class Verdicts
{
    public static string Label(this Verdict verdict) => verdict switch
    {
        Verdict.BehaviourChanged => "behaviour changed",
        Verdict.FailedToCompile => "failed to compile",
        Verdict.CSharpChanged => "C# changed",
        Verdict.New => "new",
        Verdict.SourceGone => "source gone",
        _ => "unchanged",
    };
}

/// <summary>One of a case's files: its C# now, and the C# that was accepted, if any was.</summary>
internal sealed record ModuleResult(Translation Translation, string? Snapshot)
{
    public string Path => Translation.Source.Path;

    public bool Differs => Translation.Readable != Snapshot;

    public TextDiff Diff => field ??= new TextDiff(Snapshot ?? "", Translation.Readable);
}

/// <summary>What was found for a case, or for what is left of one.</summary>
internal sealed record CaseResult(string Name, Verdict Verdict)
{
    public GoldenCase? Case { get; init; }

    public Leftover? Leftover { get; init; }

    /// <summary>The files that could be translated.</summary>
    public IReadOnlyList<ModuleResult> Modules { get; init; } = [];

    public string? Expected { get; init; }

    /// <summary>What it printed; null if it did not run.</summary>
    public string? Output { get; init; }

    /// <summary>Null if the output is as expected, or there is nothing to compare.</summary>
    public TextDiff? OutputDiff { get; init; }

    /// <summary>Why it did not compile, or how its run failed.</summary>
    public string? Problem { get; init; }

    public TimeSpan Elapsed { get; init; }

    /// <summary>Whether its snapshots have been brought up to date since.</summary>
    public bool IsAccepted { get; init; }

    /// <summary>The C# of a case that misbehaves is not accepted, since its diff is the best clue to the cause.</summary>
    public bool CanBeAccepted => Leftover?.Snapshot is not null
        || (Verdict is Verdict.CSharpChanged or Verdict.New && Problem is null && Modules.Any(module => module.Differs));

    public bool IsUnrecorded => Verdict == Verdict.New && Expected is null;

    public bool Passes => Verdict == Verdict.Unchanged || (IsAccepted && !IsUnrecorded && Leftover?.Expected is null);
}
