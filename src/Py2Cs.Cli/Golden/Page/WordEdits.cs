using System.Text.RegularExpressions;

namespace Py2Cs.Cli.Golden.Page;

/// <summary>Which words differ within a change to some lines.</summary>
internal sealed partial class WordEdits
{
    private const int MostWords = 4000;

    public WordEdits(TextDiff diff, Change change)
    {
        var old = Words(diff.Old, change.OldStart, change.OldCount);
        var current = Words(diff.New, change.NewStart, change.NewCount);
        var isSmall = old.Length + current.Length <= MostWords;
        var edits = isSmall
            ? TextDiff.Compare([.. old.Select(word => word.Text)], [.. current.Select(word => word.Text)])
            : [new Change(0, old.Length, 0, current.Length)];
        Edits =
        [
            .. edits.Select(edit => (Join(old[edit.OldStart..edit.OldEnd]), Join(current[edit.NewStart..edit.NewEnd])))
                .Distinct(),
        ];
        var marked = isSmall && old.Length > 0 && current.Length > 0 ? edits : [];
        Removed = Tints(marked.Select(edit => old[edit.OldStart..edit.OldEnd]));
        Added = Tints(marked.Select(edit => current[edit.NewStart..edit.NewEnd]));
    }

    /// <summary>Each different replacement. Two changes with the same ones are the same change, wherever they are.</summary>
    public List<(string Old, string New)> Edits { get; }

    /// <summary>The words to mark, by the index of their line.</summary>
    public ILookup<int, Tint> Removed { get; }

    public ILookup<int, Tint> Added { get; }

    private static Word[] Words(string[] lines, int start, int count) =>
    [
        .. Enumerable.Range(start, count)
            .SelectMany(line => WordPattern().Matches(lines[line]), (line, match) => new Word(line, match.Index, match.Value)),
    ];

    private static string Join(Word[] words) => string.Concat(words.Select((word, index) =>
        index == 0 || (words[index - 1].Line == word.Line && words[index - 1].End == word.Start) ? word.Text : " " + word.Text));

    private static ILookup<int, Tint> Tints(IEnumerable<Word[]> runs) => runs
        .SelectMany(run => run.GroupBy(word => word.Line))
        .ToLookup(line => line.Key, line => new Tint(line.First().Start, line.Last().End, "edit"));

    [GeneratedRegex(@"[\w\p{Cs}]+|\S")]
    private static partial Regex WordPattern();

    private readonly record struct Word(int Line, int Start, string Text)
    {
        public int End => Start + Text.Length;
    }
}
