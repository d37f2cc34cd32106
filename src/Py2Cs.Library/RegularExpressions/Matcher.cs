using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;

namespace Py2Cs.Library;

[Flags]
internal enum MatchMode
{
    Search = 0,

    /// <summary>The match starts where the attempt does.</summary>
    Anchored = 1,

    /// <summary>The match reaches the end.</summary>
    ToEnd = 2,

    /// <summary>The match ends after the place where the attempt starts, as it must after an empty match.</summary>
    Advancing = 4,
}

/// <summary>
/// Runs a parsed pattern. Each repertoire and mode gets its own Regex on first use, compiled once it has done enough work.
/// </summary>
internal sealed class Matcher(ParsedPattern pattern)
{
    /// <summary>Compiling costs about as much as interpreting over this many characters.</summary>
    private const long WorkBeforeCompiling = 400_000;

    /// <summary>What one attempt costs, in characters.</summary>
    private const int WorkPerAttempt = 20;

    private const int ModeCount = 8;

    private readonly Variant?[] variants = new Variant?[3 * ModeCount];
    private readonly bool recordsLastGroup = pattern.GroupCount > 1 && PatternTranslator.HidesClosingOrder(pattern.Root);

    /// <summary>The length of the marks: a start and an end offset for each group, then the last group to close.</summary>
    public int MarkCount => (2 * pattern.GroupCount) + 3;

    /// <summary>Tries a match in text that ends where the attempt must, and fills in the marks.</summary>
    public bool TryMatch(string text, Repertoire repertoire, int start, MatchMode mode, Span<int> marks)
    {
        var variant = variants[((int)repertoire * ModeCount) + (int)mode] ??= new Variant(Translate(repertoire, mode));
        try
        {
            var regex = variant.Regex;
            using var watch = variant.Breaker?.Watch();
            var isFound = pattern.GroupCount == 0 ? FindWhole(regex, text, start, marks) : FindGroups(regex, text, start, marks);
            var scanned = isFound ? marks[1] - start : (mode & MatchMode.Anchored) != 0 ? 0 : text.Length - start;
            variant.Count(WorkPerAttempt + scanned);
            return isFound;
        }
        catch (Exception error) when (error is OverflowException or OutOfMemoryException)
        {
            throw Error.MemoryError();
        }
        catch (RegexMatchTimeoutException)
        {
            // A signal broke the attempt off. It is made again if the handler raises nothing.
        }
        catch (IndexOutOfRangeException)
        {
            // .NET's engines lose track of their stack on a few tangles of loops, conditions and look-arounds.
            throw Error.Unsupported("this regular expression, on which .NET's engine fails");
        }

        ThreadState.HandleSignals();
        return TryMatch(text, repertoire, start, mode, marks);
    }

    // Match.Groups would allocate an object for each group.
    [UnsafeAccessor(UnsafeAccessorKind.Field, Name = "_matchcount")]
    private static extern ref int[] CaptureCounts(Match match);

    /// <summary>For each group, the start and the length of each capture.</summary>
    [UnsafeAccessor(UnsafeAccessorKind.Field, Name = "_matches")]
    private static extern ref int[][] Captures(Match match);

    [UnsafeAccessor(UnsafeAccessorKind.Field, Name = "runmatch")]
    private static extern ref Match MatchOf(RegexRunner runner);

    private static bool FindWhole(Regex regex, string text, int start, Span<int> marks)
    {
        var matches = regex.EnumerateMatches(text, start);
        var isFound = matches.MoveNext();
        (marks[0], marks[1], marks[2]) = (matches.Current.Index, matches.Current.Index + matches.Current.Length, 0);
        return isFound;
    }

    private bool FindGroups(Regex regex, string text, int start, Span<int> marks)
    {
        // Regex.Match makes an array for each group, so the runner's own match serves unless captures have to be balanced.
        var match = recordsLastGroup ? regex.Match(text, start)
            : regex.EnumerateMatches(text, start).MoveNext() ? MatchOf(RegexBreaker.RunnerOf(regex)!)
            : Match.Empty;
        if (!match.Success)
        {
            return false;
        }

        var (counts, captures) = (CaptureCounts(match), Captures(match));
        (marks[0], marks[1]) = (match.Index, match.Index + match.Length);
        var (last, furthest) = (0, 0);
        foreach (var number in pattern.ClosingOrder)
        {
            var (first, end) = captures[number].AsSpan(0, 2 * counts[number]) is [.., var index, var length]
                ? (index, index + length)
                : (-1, -1);
            (marks[2 * number], marks[(2 * number) + 1]) = (first, end);
            (last, furthest) = end >= furthest && !recordsLastGroup ? (number, end) : (last, furthest);
        }

        for (var bit = 0; recordsLastGroup && bit < PatternTranslator.RecordWidth(pattern); bit++)
        {
            last |= counts[pattern.GroupCount + 1 + bit] > 0 ? 1 << bit : 0;
        }

        marks[^1] = last;
        return true;
    }

    private string Translate(Repertoire repertoire, MatchMode mode) => string.Concat(
        mode.HasFlag(MatchMode.Anchored) ? @"\G" : repertoire == Repertoire.Wide ? PatternTranslator.AtBoundary : "",
        new PatternTranslator(pattern, repertoire, recordsLastGroup).Translate(),
        mode.HasFlag(MatchMode.ToEnd) ? @"\z" : "",
        mode.HasFlag(MatchMode.Advancing) ? @"(?!\G)" : "");

    private sealed class Variant
    {
        private readonly string syntax;
        private long work;

        public Variant(string syntax)
        {
            this.syntax = syntax;
            Build(RegexOptions.None);
        }

        public Regex Regex { get; private set; }

        /// <summary>Null unless the interpreter is supervised.</summary>
        public RegexBreaker? Breaker { get; private set; }

        public void Count(long amount)
        {
            // Compiled conditions can see the captures of an attempt that failed.
            if (work < WorkBeforeCompiling && (work += amount) >= WorkBeforeCompiling && !syntax.Contains("(?("))
            {
                Build(RegexOptions.Compiled);
            }
        }

        [MemberNotNull(nameof(Regex))]
        private void Build(RegexOptions options)
        {
            options |= RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture;
            Regex = new(syntax, options, Supervision.Applies ? RegexBreaker.Timeout : Regex.InfiniteMatchTimeout);
            Breaker = Supervision.Applies ? new(Regex) : null;
        }
    }
}
