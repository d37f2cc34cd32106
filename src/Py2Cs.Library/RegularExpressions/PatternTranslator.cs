using System.Globalization;
using System.Text;

namespace Py2Cs.Library;

/// <summary>Which characters a subject may hold. The fewer, the simpler the translation.</summary>
internal enum Repertoire { Ascii, Narrow, Wide }

/// <summary>Writes a parsed pattern in the syntax of .NET's Regex, for subjects of one repertoire.</summary>
/// <remarks>
/// In a wide subject, a code point of two units is matched whole or not at all. Where the order in which groups closed
/// cannot be told from their positions, each group writes its number, a bit at a time, into groups after the last.
/// </remarks>
internal sealed class PatternTranslator(ParsedPattern pattern, Repertoire repertoire, bool recordsLastGroup)
{
    /// <summary>Keeps a search from starting in the middle of a code point.</summary>
    public const string AtBoundary = @"(?<![\uD800-\uDBFF])";

    private const string AnyWide = $@"(?:[\uD800-\uDBFF](?s:.)|{AtBoundary}[^\uD800-\uDBFF])";

    private readonly StringBuilder output = new();

    public static int RecordWidth(ParsedPattern pattern) => int.Log2(pattern.GroupCount) + 1;

    /// <summary>
    /// Whether a group may close after another that ends later in the subject, or as late and further on in the pattern.
    /// </summary>
    public static bool HidesClosingOrder(PatternNode node, bool isRepeated = false, bool isLooking = false)
    {
        Runtime.ThreadState.CheckStack();
        return node switch
        {
            CaptureNode capture => isLooking || (isRepeated && capture.Least == 0) || Hides(capture.Body),
            SequenceNode sequence => sequence.Items.Exists(Hides),
            ChoiceNode choice => choice.Options.Exists(Hides),
            AtomicNode atomic => Hides(atomic.Body),
            ConditionNode condition => Hides(condition.Yes) || Hides(condition.No),
            LookNode look => HidesClosingOrder(look.Body, isRepeated, isLooking: true),
            RepeatNode repeat => HidesClosingOrder(repeat.Body, isRepeated || repeat.Limit is not (0 or 1), isLooking),
            _ => false,
        };

        bool Hides(PatternNode part) => HidesClosingOrder(part, isRepeated, isLooking);
    }

    public string Translate() => Write(pattern.Root).ToString();

    private static string Unit(int unit) => char.IsAsciiLetterOrDigit((char)unit) ? ((char)unit).ToString() : $"\\u{unit:X4}";

    private static string Units(List<(int First, int Last)> ranges) => ranges switch
    {
        [] => @"[^\u0000-\uFFFF]",
        [var (first, last)] when first == last => Unit(first),
        _ => $"[{string.Concat(ranges.ConvertAll(range => $"{Unit(range.First)}-{Unit(range.Last)}"))}]",
    };

    private static string Number(double number) => Math.Min(number, int.MaxValue - 1).ToString("0", CultureInfo.InvariantCulture);

    private StringBuilder Write(PatternNode node)
    {
        Runtime.ThreadState.CheckStack();
        switch (node)
        {
            case SequenceNode sequence:
                sequence.Items.ForEach(item => Write(item));
                return output;
            case ChoiceNode choice:
                for (var index = 0; index < choice.Options.Count; index++)
                {
                    Write(index == 0 ? "(?:" : "|", choice.Options[index], "");
                }

                return output.Append(')');
            case CaptureNode capture:
                return Write($"(?:(?<{capture.Number}>", capture.Body, $"){(recordsLastGroup ? Record(capture.Number) : "")})");
            case AtomicNode atomic:
                return Write("(?>", atomic.Body, ")");
            case ConditionNode condition:
                Write($"(?({condition.Number})(?:", condition.Yes, ")");
                return Write("|(?:", condition.No, "))");
            case LookNode look:
                return WriteLook(look);
            case RepeatNode repeat:
                return WriteRepeat(repeat);
            case BackReferenceNode reference:
                return output.Append(reference.Flags.HasFlag(PatternFlags.IgnoreCase) ? "(?i:" : "(?:")
                    .Append(CultureInfo.InvariantCulture, $@"\k<{reference.Group.Number}>)");
            case AnchorNode anchor:
                return output.Append(Anchor(anchor));
            default:
                return output.Append(Set((SetNode)node));
        }
    }

    private StringBuilder Write(string before, PatternNode node, string after)
    {
        output.Append(before);
        return Write(node).Append(after);
    }

    private StringBuilder WriteRepeat(RepeatNode repeat)
    {
        var (body, count, limit, greed) = repeat;
        var (opening, closing) = greed == Greed.Possessive ? ("(?>(?>", ")") : ("(?:", "");
        if (body.Least == 0 && count > 0 && count != limit)
        {
            // An empty turn ends a loop. In Python, though, the last of the required turns does not count as one.
            Write(opening, body, $"){{{Number(count)}}}{closing}");
            (count, limit) = (0, limit - count);
        }

        if (greed == Greed.Lazy && count != limit)
        {
            // .NET can run for ever when a lazy loop's body matches nothing. A greedy loop that prefers an empty turn
            // is lazy too.
            (opening, closing) = body.Least == 0 ? ("(?:(?=)|", "") : (opening, "?");
        }

        return Write(opening, body, $"){{{Number(count)},{(limit is { } most ? Number(most) : "")}}}{closing}");
    }

    /// <summary>.NET matches a look-behind from right to left. Python steps back, and then matches forwards.</summary>
    private StringBuilder WriteLook(LookNode look)
    {
        var kind = look.IsNegated ? '!' : '=';
        var any = repertoire == Repertoire.Wide ? AnyWide : "(?s:.)";
        var isReversible = repertoire != Repertoire.Wide && look.Body is ChoiceNode choice
            && choice.Options.TrueForAll(option => option.Items.TrueForAll(item => item is SetNode));
        return !look.IsBehind || isReversible
            ? Write(look.IsBehind ? $"(?<{kind}" : $"(?{kind}", look.Body, ")")
            : Write($"(?<{kind}(?=", look.Body, $"){any}{{{Number(look.Body.Least)}}})");
    }

    private string Record(int number) => string.Concat(Enumerable.Range(0, RecordWidth(pattern)).Select(bit =>
        pattern.GroupCount + 1 + bit is var group && ((number >> bit) & 1) == 1
            ? $"(?({group})|(?<{group}>))"
            : $"(?({group})(?<-{group}>)|)"));

    private string Anchor(AnchorNode anchor)
    {
        if (anchor.Kind is 'b' or 'B' && repertoire != Repertoire.Ascii)
        {
            var word = Set(new SetNode([], "w", IsNegated: false, anchor.Flags & PatternFlags.Alphabets));
            var (afterWord, afterOther) = anchor.Kind == 'b' ? ('!', '=') : ('=', '!');
            return $"(?:(?<={word})(?{afterWord}{word})|(?<!{word})(?{afterOther}{word}))";
        }

        return anchor.Kind switch
        {
            '^' or '$' => anchor.Flags.HasFlag(PatternFlags.Multiline) ? $"(?m:{anchor.Kind})" : anchor.Kind.ToString(),
            'Z' => @"\z",
            _ => $@"\{anchor.Kind}",
        };
    }

    private string Set(SetNode set)
    {
        if (repertoire != Repertoire.Wide)
        {
            // A set that reaches the end of ASCII may as well run on: .NET has quick loops for "any character but these".
            var units = CharacterSets.Resolve(set, repertoire == Repertoire.Ascii ? 0x7F : char.MaxValue);
            if (repertoire == Repertoire.Ascii && units is [.., (var first, 0x7F)])
            {
                units[^1] = (first, char.MaxValue);
            }

            return Units(units);
        }

        var ranges = CharacterSets.Resolve(set, CodePoints.Last);
        var single = Units([.. CharacterSets.Clip(ranges, 0, 0xD7FF), .. CharacterSets.Clip(ranges, 0xDC00, char.MaxValue)]);
        List<string> pairs = CharacterSets.Clip(ranges, 0xD800, 0xDBFF) is [_, ..] lone
            ? [Units(lone) + Unit(CodePoints.LoneMarker)]
            : [];
        foreach (var (first, last) in CharacterSets.Clip(ranges, 0x10000, CodePoints.Last))
        {
            // Each turn takes a run within one high surrogate, or as many whole ones as it can.
            for (var start = first; start <= last;)
            {
                var end = (start & 0x3FF) == 0 && last >= (start | 0x3FF)
                    ? ((last + 1) & ~0x3FF) - 1
                    : Math.Min(last, start | 0x3FF);
                var highs = Units([(0xD7C0 + (start >> 10), 0xD7C0 + (end >> 10))]);
                pairs.Add(highs + Units([(0xDC00 + (start & 0x3FF), 0xDC00 + (end & 0x3FF))]));
                start = end + 1;
            }
        }

        return pairs.Count == 0 ? single
            : pairs.Count < 4 ? $"(?:{single}|{string.Join('|', pairs)})"
            : $@"(?:{single}|(?=[\uD800-\uDBFF])(?:{string.Join('|', pairs)}))";
    }
}
