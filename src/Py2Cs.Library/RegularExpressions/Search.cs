namespace Py2Cs.Library;

/// <summary>The successive matches of a pattern in part of a subject.</summary>
internal struct Search
{
    private readonly string window;
    private int offset;
    private bool followsEmptyMatch;

    public Search(PyPattern pattern, Value source, long start = 0, long end = long.MaxValue)
    {
        (Pattern, Subject) = (pattern, new Subject(source));
        if (Subject.IsBytes != pattern.IsBytes)
        {
            throw Error.TypeError(Subject.IsBytes
                ? "cannot use a string pattern on a bytes-like object"
                : "cannot use a bytes pattern on a string-like object");
        }

        (Start, End) = ((int)Math.Clamp(start, 0, Subject.Text.Length), (int)Math.Clamp(end, 0, Subject.Text.Length));
        (window, offset) = (Subject.Text.Take(End), Subject.Text.OffsetOf(Start));
    }

    public PyPattern Pattern { get; }

    public Subject Subject { get; }

    /// <summary><c>pos</c>.</summary>
    public int Start { get; }

    /// <summary><c>endpos</c>.</summary>
    public int End { get; }

    /// <summary>Finds the next match. After one failure, all fail.</summary>
    public bool MoveNext(Span<int> marks, MatchMode mode = MatchMode.Search)
    {
        var isFound = offset <= window.Length
            && Pattern.Matcher.TryMatch(
                window, Subject.Repertoire, offset, followsEmptyMatch ? mode | MatchMode.Advancing : mode, marks);
        (offset, followsEmptyMatch) = isFound ? (marks[1], marks[0] == marks[1]) : (int.MaxValue, false);
        return isFound;
    }

    public PyMatch? Next(MatchMode mode = MatchMode.Search)
    {
        var count = Pattern.Matcher.MarkCount;
        var marks = count <= 256 ? stackalloc int[count] : new int[count];
        return MoveNext(marks, mode) ? new PyMatch(this, marks.ToArray()) : null;
    }
}

[BuiltinType("_sre.SRE_Scanner", TypeFlags.Final)]
internal sealed partial class PatternScanner(Search search) : PyObject(Class)
{
    [Getter("pattern")]
    private PyPattern Pattern => search.Pattern;

    [Method("match")]
    private PyMatch? Match() => search.Next(MatchMode.Anchored);

    [Method("search")]
    private PyMatch? Find() => search.Next();
}

[BuiltinType("callable_iterator", TypeFlags.Final)]
internal sealed partial class MatchIterator(Search search) : PyIterator(Class)
{
    public override Value Next() => search.Next();
}
