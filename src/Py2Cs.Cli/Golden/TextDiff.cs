using DiffPlex;
using DiffPlex.Chunkers;

namespace Py2Cs.Cli.Golden;

/// <summary>A run of old pieces, and the run of new ones that takes its place. Starts count from 0.</summary>
internal sealed record Change(int OldStart, int OldCount, int NewStart, int NewCount)
{
    public int OldEnd => OldStart + OldCount;

    public int NewEnd => NewStart + NewCount;
}

/// <summary>A line of a unified diff.</summary>
/// <param name="Sign">A space, a minus, a plus, or a backslash for a remark.</param>
/// <param name="Text">The line, without its end.</param>
/// <param name="Old">Its index in the old text, if it is there.</param>
/// <param name="New">Its index in the new text, if it is there.</param>
/// <param name="Change">The change that it is a part of, if any.</param>
internal sealed record DiffRow(char Sign, string Text, int? Old = null, int? New = null, Change? Change = null);

/// <summary>Changes that lie close together, with the lines around them.</summary>
internal sealed record Hunk(string Header, List<DiffRow> Rows);

/// <summary>How two texts differ, line by line.</summary>
internal sealed class TextDiff
{
    /// <summary>An abridged diff shortens any line that is longer.</summary>
    public const int LongestLine = 4000;

    private const int Context = 3;

    /// <summary>A diff takes time quadratic in its size, so past this a change is reported as one block.</summary>
    private const int MostPieces = 30_000;

    private const int MostLinesOfChange = 100;
    private const int MostRows = 1000;

    public TextDiff(string old, string current)
    {
        (Old, New) = (Lines(old), Lines(current));
        Changes = Compare(Old, New);
    }

    /// <summary>Each line, with its end if it has one.</summary>
    public string[] Old { get; }

    public string[] New { get; }

    public List<Change> Changes { get; }

    /// <summary>Whether the hunks leave out what is too long to read, as a program's output can be.</summary>
    public bool IsAbridged { get; init; }

    public static List<Change> Compare(string[] old, string[] current)
    {
        var start = old.AsSpan().CommonPrefixLength(current);
        var (oldEnd, newEnd) = (old.Length, current.Length);
        while (oldEnd > start && newEnd > start && old[oldEnd - 1] == current[newEnd - 1])
        {
            (oldEnd, newEnd) = (oldEnd - 1, newEnd - 1);
        }

        var whole = new Change(start, oldEnd - start, start, newEnd - start);
        if (whole.OldCount == 0 || whole.NewCount == 0 || whole.OldCount + whole.NewCount > MostPieces)
        {
            return whole.OldCount + whole.NewCount == 0 ? [] : [whole];
        }

        // DiffPlex takes texts and cuts them up. Ours are cut already, so it is given their names.
        var pieces = new CustomFunctionChunker(name => name == nameof(old) ? old[start..oldEnd] : current[start..newEnd]);
        return
        [
            .. Differ.Instance.CreateDiffs(nameof(old), nameof(current), false, false, pieces).DiffBlocks.Select(block =>
                new Change(start + block.DeleteStartA, block.DeleteCountA, start + block.InsertStartB, block.InsertCountB)),
        ];
    }

    public IEnumerable<Hunk> Hunks()
    {
        var room = IsAbridged ? MostRows : int.MaxValue;
        for (var next = 0; next < Changes.Count && room > 0;)
        {
            var first = Changes[next];
            var lead = Math.Min(Context, first.OldStart);
            List<DiffRow> rows = [.. Common(first.OldStart - lead, first.NewStart - lead, lead)];
            Change last;
            int gap;
            bool continues;
            do
            {
                last = Changes[next++];
                rows.AddRange(Side('-', Old, last.OldStart, last.OldCount, last));
                rows.AddRange(Side('+', New, last.NewStart, last.NewCount, last));
                gap = (next < Changes.Count ? Changes[next].OldStart : Old.Length) - last.OldEnd;
                continues = next < Changes.Count && gap <= 2 * Context && rows.Count < room;
                gap = continues ? gap : Math.Min(gap, Context);
                rows.AddRange(Common(last.OldEnd, last.NewEnd, gap));
            }
            while (continues);

            room -= rows.Count;
            if (room <= 0 && next < Changes.Count)
            {
                rows.Add(new DiffRow('\\', $" and {VisibleText.Count(Changes.Count - next, "more change")}"));
            }

            var header =
                $"@@ -{Range(first.OldStart - lead, last.OldEnd + gap)} +{Range(first.NewStart - lead, last.NewEnd + gap)} @@";
            yield return new Hunk(header, rows);
        }
    }

    private static string[] Lines(string text)
    {
        var parts = text.Split('\n');
        return [.. parts[..^1].Select(line => line + "\n"), .. parts[^1..].Where(rest => rest.Length > 0)];
    }

    private static string Range(int start, int end) => end - start == 1 ? $"{end}" : $"{Math.Min(start + 1, end)},{end - start}";

    private IEnumerable<DiffRow> Common(int old, int current, int count) =>
        Enumerable.Range(0, count).SelectMany(step => Finish(new DiffRow(' ', Old[old + step], old + step, current + step)));

    private IEnumerable<DiffRow> Side(char sign, string[] lines, int start, int count, Change change)
    {
        var shown = IsAbridged ? Math.Min(count, MostLinesOfChange) : count;
        var rows = Enumerable.Range(start, shown)
            .SelectMany(at => Finish(new DiffRow(sign, lines[at], sign == '-' ? at : null, sign == '+' ? at : null, change)));
        return shown == count
            ? rows
            : rows.Append(new DiffRow('\\', $" and {VisibleText.Count(count - shown, "more line")}", Change: change));
    }

    private IEnumerable<DiffRow> Finish(DiffRow row)
    {
        yield return row with { Text = VisibleText.Abridge(row.Text.TrimEnd('\n'), IsAbridged ? LongestLine : int.MaxValue) };
        if (!row.Text.EndsWith('\n'))
        {
            yield return new DiffRow('\\', " No newline at end of file", Change: row.Change);
        }
    }
}
