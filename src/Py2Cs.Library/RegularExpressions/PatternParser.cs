using System.Numerics;

namespace Py2Cs.Library;

/// <summary>Parses Python's regular expressions.</summary>
internal sealed class PatternParser(PatternReader reader, PatternFlags flags)
{
    private const int End = PatternReader.End;

    /// <summary>By number less one; null while a group is open.</summary>
    private readonly List<CaptureNode?> groups = [];
    private readonly Dictionary<string, int> names = [];
    private readonly List<int> closingOrder = [];
    private readonly List<(BigInteger Number, int Position)> conditions = [];
    private int? groupsBeforeLookBehind;
    private string? lookBehindFault;
    private bool mayStateGlobalFlags = true;

    public ParsedPattern Parse()
    {
        var root = ParseChoice();
        var refusal = (reader.IsBytes, flags & PatternFlags.Alphabets) switch
        {
            (true, var given) when given.HasFlag(PatternFlags.Unicode) => "cannot use UNICODE flag with a bytes pattern",
            (true, PatternFlags.Ascii | PatternFlags.Locale) => "ASCII and LOCALE flags are incompatible",
            (false, var given) when given.HasFlag(PatternFlags.Locale) => "cannot use LOCALE flag with a str pattern",
            (false, PatternFlags.Ascii | PatternFlags.Unicode) => "ASCII and UNICODE flags are incompatible",
            _ => null,
        };
        if (refusal is not null || reader.Current != End)
        {
            throw refusal is null ? reader.Fault("unbalanced parenthesis", reader.Position) : Error.ValueError(refusal);
        }

        foreach (var (number, position) in conditions.FindAll(condition => condition.Number > groups.Count))
        {
            throw reader.Fault($"invalid group reference {number}", position);
        }

        return lookBehindFault is not null
            ? throw Error.New(PatternError.Class, lookBehindFault)
            : new ParsedPattern(root, Flags, groups.Count, names, closingOrder);
    }

    /// <summary>The flags in force, with Unicode where a str pattern has no other alphabet.</summary>
    private PatternFlags Flags => reader.IsBytes || flags.HasFlag(PatternFlags.Ascii) ? flags : flags | PatternFlags.Unicode;

    private static PatternFlags FlagOf(int letter) => letter switch
    {
        'a' => PatternFlags.Ascii,
        'i' => PatternFlags.IgnoreCase,
        'L' => PatternFlags.Locale,
        'm' => PatternFlags.Multiline,
        's' => PatternFlags.DotAll,
        'u' => PatternFlags.Unicode,
        'x' => PatternFlags.Verbose,
        _ => PatternFlags.None,
    };

    // choice: sequence ("|" sequence)*
    private ChoiceNode ParseChoice()
    {
        List<SequenceNode> options = [ParseSequence()];
        while (reader.Take('|'))
        {
            mayStateGlobalFlags = false;
            options.Add(ParseSequence());
        }

        return new ChoiceNode(options);
    }

    // sequence: (atom quantifier?)*
    private SequenceNode ParseSequence()
    {
        Runtime.ThreadState.CheckStack();
        List<PatternNode> items = [];
        while (reader.Current is not (End or '|' or ')'))
        {
            var start = reader.Position;
            var point = reader.Take();
            if (flags.HasFlag(PatternFlags.Verbose) && point is ' ' or (>= '\t' and <= '\r') or '#')
            {
                while (point == '#' && reader.TakeToken() is not ("" or "\n"))
                {
                }
            }
            else if (ParseQuantifier(point) is var (count, limit))
            {
                var body = items is [] or [.., AnchorNode] ? throw reader.Fault("nothing to repeat", start)
                    : items[^1] is RepeatNode ? throw reader.Fault("multiple repeat", start)
                    : items[^1];
                items[^1] = new RepeatNode(
                    body, count, limit, reader.Take('?') ? Greed.Lazy : reader.Take('+') ? Greed.Possessive : Greed.Greedy);
            }
            else if (ParseAtom(point, start) is { } atom)
            {
                mayStateGlobalFlags = false;
                items.Add(atom);
            }
        }

        return new SequenceNode(items);
    }

    private (long Count, long? Limit)? ParseQuantifier(int point)
    {
        if (point != '{')
        {
            return point switch { '?' => (0, 1), '*' => (0, null), '+' => (1, null), _ => null };
        }

        var start = reader.Position;
        var least = reader.TakeDigits(10);
        var most = reader.Take(',') ? reader.TakeDigits(10) : least;
        if (reader.Position == start || !reader.Take('}'))
        {
            reader.Position = start;
            return null;
        }

        var (count, limit) = (Bound(least) ?? 0, Bound(most));
        return limit < count ? throw reader.Fault("min repeat greater than max repeat", start) : (count, limit);

        static long? Bound(string digits) => digits.Length == 0 ? null
            : IntText.FromDigits(digits, 10) is var number && number < uint.MaxValue ? (long)number
            : throw Error.OverflowError("the repetition number is too large");
    }

    private PatternNode? ParseAtom(int point, int start) => point switch
    {
        '^' or '$' => new AnchorNode((char)point, Flags),
        '.' => new SetNode(flags.HasFlag(PatternFlags.DotAll) ? [] : [('\n', '\n')], "", IsNegated: true, PatternFlags.None),
        '[' => ParseSet(start),
        '(' => reader.Take('?') ? ParseExtension(start) : ParseCapture(start),
        '\\' => ParseEscape(start),
        _ => Literal(point),
    };

    private SetNode Literal(int point) => new([(point, point)], "", IsNegated: false, Flags);

    private PatternNode ParseEscape(int start)
    {
        switch (reader.Current)
        {
            case 'A' or 'b' or 'B' or 'Z' or 'z':
                return new AnchorNode((char)reader.Take(), Flags);
            case 'd' or 'D' or 's' or 'S' or 'w' or 'W':
                return new SetNode([], CodePoints.ToText(reader.Take()), IsNegated: false, Flags);
            case >= '0' and <= '9':
                if (reader.TakeOctal(mayBeShort: false) is { } point)
                {
                    return Literal(point);
                }

                var number = (int)IntText.FromDigits(reader.TakeDigits(10, 2), 10);
                return number > groups.Count
                    ? throw reader.Fault($"invalid group reference {number}", start + 1)
                    : Reference(number, start);
            default:
                return Literal(reader.TakeCharacterEscape());
        }
    }

    private BackReferenceNode Reference(int number, int position)
    {
        var group = groups[number - 1] ?? throw reader.Fault("cannot refer to an open group", position);
        CheckAgainstLookBehind(number);
        return new BackReferenceNode(group, Flags);
    }

    private void CheckAgainstLookBehind(BigInteger number)
    {
        if (groupsBeforeLookBehind is { } count)
        {
            var refusal = number > groups.Count || groups[(int)number - 1] is null ? "cannot refer to an open group"
                : number > count ? "cannot refer to group defined in the same lookbehind subpattern"
                : null;
            if (refusal is not null)
            {
                throw reader.Fault(refusal, reader.Position);
            }
        }
    }

    // set: "[" "^"? (member ("-" member)?)+ "]"
    private SetNode ParseSet(int opening)
    {
        if (reader.Current == '[')
        {
            Warn.Of(ExceptionTypes.FutureWarning, $"Possible nested set at position {reader.Position}");
        }

        var isNegated = reader.Take('^');
        List<(int, int)> ranges = [];
        var classes = "";
        do
        {
            var start = reader.Position;
            if (ranges.Count > 0 || classes.Length > 0)
            {
                reader.WarnOfSetOperator();
            }

            var first = ParseMember(opening, ref classes);
            var dash = reader.Position;
            if (reader.Current == '-')
            {
                reader.WarnOfSetOperator();
            }

            var isRange = reader.Take('-') && reader.Current != ']';
            reader.Position = isRange ? reader.Position : dash;
            var last = isRange ? ParseMember(opening, ref classes) : first;
            if (isRange && !(first <= last))
            {
                // The message shows only the first two characters of each escape.
                var range = new IndexedText(reader.Since(start));
                var second = range.Span(dash - start + 1, Math.Min(range.Length, dash - start + 3));
                var shown = $"{range.Take(Math.Min(dash - start, 2))}-{second}";
                throw reader.Fault($"bad character range {shown}", reader.Position - CodePoints.Count(shown));
            }

            if (first is not null)
            {
                ranges.Add((first.Value, last!.Value));
            }
        }
        while (!reader.Take(']'));
        return new SetNode(ranges, classes, isNegated, Flags);
    }

    /// <summary>Gives a character, or adds to the classes.</summary>
    private int? ParseMember(int opening, ref string classes)
    {
        var point = reader.Take();
        if (point != '\\')
        {
            return point == End ? throw reader.Fault("unterminated character set", opening) : point;
        }

        if (reader.Current is 'd' or 'D' or 's' or 'S' or 'w' or 'W')
        {
            classes += (char)reader.Take();
            return null;
        }

        return reader.TakeOctal(mayBeShort: true) ?? reader.TakeCharacterEscape();
    }

    private CaptureNode ParseCapture(int opening)
    {
        groups.Add(null);
        var number = groups.Count;
        var capture = new CaptureNode(number, ParseBody(opening));
        closingOrder.Add(number);
        return groups[number - 1] = capture;
    }

    private ChoiceNode ParseBody(int opening)
    {
        mayStateGlobalFlags = false;
        var body = ParseChoice();
        Close(opening);
        return body;
    }

    private void Close(int opening)
    {
        if (!reader.Take(')'))
        {
            throw reader.Fault("missing ), unterminated subpattern", opening);
        }
    }

    private string TakeExtensionToken() =>
        reader.Current == End ? throw reader.Fault("unexpected end of pattern", reader.Position) : reader.TakeToken();

    /// <summary>Parses what follows <c>(?</c>. A comment and global flags give null.</summary>
    private PatternNode? ParseExtension(int opening)
    {
        if (reader.Current == '-' || FlagOf(reader.Current) != PatternFlags.None)
        {
            return ParseFlags(opening);
        }

        var kind = TakeExtensionToken();
        kind += kind is "P" or "<" ? TakeExtensionToken() : "";
        var start = reader.Position;
        switch (kind)
        {
            case ":":
                return ParseBody(opening);
            case ">":
                return new AtomicNode(ParseBody(opening));
            case "=" or "!":
                return new LookNode(IsBehind: false, kind == "!", ParseBody(opening));
            case "<=" or "<!":
                var outer = groupsBeforeLookBehind;
                groupsBeforeLookBehind ??= groups.Count;
                var body = ParseBody(opening);
                groupsBeforeLookBehind = outer;
                lookBehindFault ??= body.Least > uint.MaxValue ? "looks too much behind"
                    : body.Least != body.Most ? "look-behind requires fixed-width pattern"
                    : null;
                return new LookNode(IsBehind: true, kind == "<!", body);
            case "P<":
                var name = reader.CheckName(reader.TakeName('>', "group name"), start);
                return names.TryAdd(name, groups.Count + 1) ? ParseCapture(opening) : throw reader.Fault(
                    $"redefinition of group name {Quoting.Text(name)} as group {groups.Count + 1}; was group {names[name]}",
                    start);
            case "P=":
                return Reference(NumberOf(reader.TakeName(')', "group name"), start), start);
            case "(":
                return ParseCondition(opening);
            case "#":
                while (!reader.Take(')'))
                {
                    _ = reader.Current == End
                        ? throw reader.Fault("missing ), unterminated comment", opening)
                        : reader.TakeToken();
                }

                return null;
            default:
                throw reader.Fault($"unknown extension ?{kind}", opening + 1);
        }
    }

    private int NumberOf(string name, int start) => names.TryGetValue(reader.CheckName(name, start), out var number)
        ? number
        : throw reader.Fault($"unknown group name {Quoting.Text(name)}", start);

    // condition: "(?(" group ")" sequence ("|" sequence)? ")"
    private ConditionNode ParseCondition(int opening)
    {
        var start = reader.Position;
        var name = reader.TakeName(')', "group name");
        var number = name.All(char.IsAsciiDigit) ? IntText.FromDigits(name, 10) : NumberOf(name, start);
        conditions.Add((number.IsZero ? throw reader.Fault("bad group number", start) : number, start));
        CheckAgainstLookBehind(number);
        mayStateGlobalFlags = false;
        var yes = ParseSequence();
        var no = reader.Take('|') ? ParseSequence() : new SequenceNode([]);
        if (reader.Current == '|')
        {
            throw reader.Fault("conditional backref with more than two branches", reader.Position);
        }

        Close(opening);
        return new ConditionNode(int.CreateSaturating(number), yes, no);
    }

    // flags: "(?" letters ")" | "(?" letters? ("-" letters)? ":" choice ")"
    private ChoiceNode? ParseFlags(int opening)
    {
        var added = TakeFlags(isRemoving: false);
        if (reader.Take(')'))
        {
            flags |= mayStateGlobalFlags ? added : throw reader.Fault("global flags not at the start of the expression", opening);
            return null;
        }

        var isRemoving = reader.Take('-');
        var removed = isRemoving ? TakeFlags(isRemoving) : PatternFlags.None;
        if ((isRemoving && removed == PatternFlags.None) || !reader.Take(':'))
        {
            var missing = !isRemoving ? "-, : or )" : removed == PatternFlags.None ? "flag" : ":";
            var (position, isLetter) =
                (reader.Position, reader.Current != End && Characters.Has(reader.Current, CharacterTraits.Letter));
            reader.TakeToken();
            throw reader.Fault(isLetter ? "unknown flag" : $"missing {missing}", position);
        }

        if ((added & removed) != 0)
        {
            throw reader.Fault("bad inline flags: flag turned on and off", reader.Position - 1);
        }

        var outer = flags;
        flags = (((added & PatternFlags.Alphabets) == 0 ? flags : flags & ~PatternFlags.Alphabets) | added) & ~removed;
        var body = ParseBody(opening);
        flags = outer;
        return body;
    }

    private PatternFlags TakeFlags(bool isRemoving)
    {
        var taken = PatternFlags.None;
        while (FlagOf(reader.Current) is not PatternFlags.None and var flag)
        {
            reader.Take();
            taken |= flag;
            var refusal = flag switch
            {
                _ when (flag & PatternFlags.Alphabets) == 0 => null,
                _ when isRemoving => "cannot turn off flags 'a', 'u' and 'L'",
                PatternFlags.Locale when !reader.IsBytes => "cannot use 'L' flag with a str pattern",
                PatternFlags.Unicode when reader.IsBytes => "cannot use 'u' flag with a bytes pattern",
                _ => (taken & PatternFlags.Alphabets) == flag ? null : "flags 'a', 'u' and 'L' are incompatible",
            };
            if (refusal is not null)
            {
                throw reader.Fault($"bad inline flags: {refusal}", reader.Position);
            }
        }

        return taken;
    }
}
