namespace Py2Cs.Library;

[Flags]
internal enum PatternFlags
{
    None = 0,
    IgnoreCase = 2,
    Locale = 4,
    Multiline = 8,
    DotAll = 16,
    Unicode = 32,
    Verbose = 64,
    Debug = 128,
    Ascii = 256,

    /// <summary>The flags that say what a letter is. They exclude each other.</summary>
    Alphabets = Locale | Unicode | Ascii,
}

/// <summary>A parsed pattern.</summary>
/// <param name="Root">The tree.</param>
/// <param name="Flags">The flags given, and those that the pattern sets for the whole of itself.</param>
/// <param name="GroupCount">Not counting group 0.</param>
/// <param name="Names">The numbers of the named groups.</param>
/// <param name="ClosingOrder">The groups, in the order of their closing parentheses.</param>
internal sealed record ParsedPattern(
    PatternNode Root, PatternFlags Flags, int GroupCount, Dictionary<string, int> Names, List<int> ClosingOrder);

/// <summary>A part of a pattern, with the least and most code points that it matches.</summary>
internal abstract record PatternNode(double Least, double Most)
{
    /// <summary>LINQ's sums and extremes of doubles would each wait for the JIT.</summary>
    protected static double Fold(IEnumerable<PatternNode> parts, double result, Func<double, PatternNode, double> add)
    {
        foreach (var part in parts)
        {
            result = add(result, part);
        }

        return result;
    }
}

/// <summary>One character from ranges and from classes, which are the letters of <c>\d</c>, <c>\W</c> and the like.</summary>
internal sealed record SetNode(List<(int First, int Last)> Ranges, string Classes, bool IsNegated, PatternFlags Flags)
    : PatternNode(1, 1);

/// <summary><c>^</c>, <c>$</c>, or the letter of <c>\A</c>, <c>\Z</c>, <c>\b</c> or <c>\B</c>.</summary>
internal sealed record AnchorNode(char Kind, PatternFlags Flags) : PatternNode(0, 0);

internal sealed record SequenceNode(List<PatternNode> Items)
    : PatternNode(Fold(Items, 0, (sum, item) => sum + item.Least), Fold(Items, 0, (sum, item) => sum + item.Most));

internal sealed record ChoiceNode(List<SequenceNode> Options)
    : PatternNode(
        Fold(Options, double.PositiveInfinity, (least, option) => Math.Min(least, option.Least)),
        Fold(Options, 0, (most, option) => Math.Max(most, option.Most)));

internal sealed record CaptureNode(int Number, PatternNode Body) : PatternNode(Body.Least, Body.Most);

internal sealed record AtomicNode(PatternNode Body) : PatternNode(Body.Least, Body.Most);

internal sealed record LookNode(bool IsBehind, bool IsNegated, PatternNode Body) : PatternNode(0, 0);

internal sealed record BackReferenceNode(CaptureNode Group, PatternFlags Flags) : PatternNode(Group.Least, Group.Most);

internal sealed record ConditionNode(int Number, PatternNode Yes, PatternNode No)
    : PatternNode(Math.Min(Yes.Least, No.Least), Math.Max(Yes.Most, No.Most));

internal enum Greed { Greedy, Lazy, Possessive }

/// <summary>A repetition, with no upper bound where <paramref name="Limit"/> is null.</summary>
internal sealed record RepeatNode(PatternNode Body, long Count, long? Limit, Greed Greed)
    : PatternNode(Body.Least * Count, Body.Most == 0 || Limit == 0 ? 0 : Body.Most * (Limit ?? double.PositiveInfinity));
