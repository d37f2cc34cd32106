namespace Py2Cs.Library;

/// <summary>Works out which ASCII characters a match can start at, a bit for each.</summary>
/// <remarks>A tokenizer tries one pattern after another at each position, and most fail on the first character.</remarks>
internal static class Openings
{
    public const int Limit = 0x80;

    /// <summary>Beyond this depth any character is taken to be possible.</summary>
    private const int MostDepth = 20;

    /// <summary>It may allow too many, and allows all where the pattern can match nothing.</summary>
    public static UInt128 Of(PatternNode root) => root.Least == 0 ? UInt128.MaxValue : FirstTaken(root, 0);

    /// <summary>The characters that a node can take first, if it takes any.</summary>
    private static UInt128 FirstTaken(PatternNode node, int depth) => node switch
    {
        _ when depth > MostDepth => UInt128.MaxValue,
        AnchorNode or LookNode => 0,
        SetNode set => Members(set),
        CaptureNode capture => FirstTaken(capture.Body, depth + 1),
        AtomicNode atomic => FirstTaken(atomic.Body, depth + 1),
        RepeatNode repeat => FirstTaken(repeat.Body, depth + 1),
        ChoiceNode choice => Union(choice.Options, depth + 1, isSequence: false),
        SequenceNode sequence => Union(sequence.Items, depth + 1, isSequence: true),
        _ => UInt128.MaxValue,
    };

    private static UInt128 Union(IEnumerable<PatternNode> parts, int depth, bool isSequence)
    {
        UInt128 all = 0;
        foreach (var part in parts)
        {
            all |= FirstTaken(part, depth);
            if (isSequence && part.Least > 0)
            {
                break;
            }
        }

        return all;
    }

    private static UInt128 Members(SetNode set)
    {
        UInt128 all = 0;
        foreach (var (first, last) in CharacterSets.Resolve(set, Limit - 1))
        {
            all |= (UInt128.MaxValue << first) & (UInt128.MaxValue >> (Limit - 1 - last));
        }

        return all;
    }
}
