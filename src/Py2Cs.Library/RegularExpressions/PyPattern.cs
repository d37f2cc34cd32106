using System.Runtime.CompilerServices;
using System.Text;

namespace Py2Cs.Library;

[BuiltinType("re.Pattern", TypeFlags.Final | TypeFlags.Generic | TypeFlags.WeakReferences)]
internal sealed partial class PyPattern(Value source, ParsedPattern parsed, bool isBytes) : PyObject(Class)
{
    private const int MostTemplates = 64;

    /// <summary>Finding the <see cref="Openings"/> pays only for a pattern that often fails.</summary>
    private const int FailuresBeforeOpenings = 50;

    private readonly Dictionary<string, Template> templates = [];
    private UInt128 openings = UInt128.MaxValue;
    private int failures;

    public Matcher Matcher { get; } = new(parsed);

    public ParsedPattern Parsed => parsed;

    public bool IsBytes => isBytes;

    /// <summary>The name of each group that has one, by its number.</summary>
    public string?[] GroupNames => field ??= NameGroups();

    [Getter("pattern")]
    private Value Source => source;

    [Getter("flags")]
    private long Flags => (long)parsed.Flags;

    [Getter("groups")]
    private long GroupCount => parsed.GroupCount;

    [Method("match", "string, pos, endpos")]
    public PyMatch? Match(Value subject, long start = 0, long end = long.MaxValue) =>
        CannotOpen(subject, start) ? null : MatchAt(subject, start, end, MatchMode.Anchored);

    [Method("fullmatch", "string, pos, endpos")]
    public PyMatch? MatchWhole(Value subject, long start = 0, long end = long.MaxValue) =>
        CannotOpen(subject, start) ? null : MatchAt(subject, start, end, MatchMode.Anchored | MatchMode.ToEnd);

    [Method("search", "string, pos, endpos")]
    public PyMatch? Find(Value subject, long start = 0, long end = long.MaxValue) => new Search(this, subject, start, end).Next();

    [Method("finditer", "string, pos, endpos")]
    public MatchIterator Iterate(Value subject, long start = 0, long end = long.MaxValue) =>
        new(new Search(this, subject, start, end));

    [Method("findall", "string, pos, endpos")]
    public PyList FindAll(Value subject, long start = 0, long end = long.MaxValue)
    {
        var search = new Search(this, subject, start, end);
        var (found, marks, empty) = (new PyList(), new int[Matcher.MarkCount], search.Subject.Wrap(""));
        while (search.MoveNext(marks))
        {
            found.Append(parsed.GroupCount <= 1
                ? PyMatch.Capture(search.Subject, marks, parsed.GroupCount, empty)
                : parsed.GroupCount == 2
                    ? PyTuple.Of(PyMatch.Capture(search.Subject, marks, 1, empty),
                        PyMatch.Capture(search.Subject, marks, 2, empty))
                : PyTuple.Of(PyMatch.Captures(search.Subject, marks, empty)));
        }

        return found;
    }

    [Method("split", "string, maxsplit")]
    public PyList Split(Value subject, long limit = 0)
    {
        var search = new Search(this, subject);
        var (parts, marks, offset) = (new PyList(), new int[Matcher.MarkCount], 0);
        for (var count = 0; (limit == 0 || count < limit) && search.MoveNext(marks); count++)
        {
            parts.Append(search.Subject.Part(offset, marks[0]));
            parts.Append(PyMatch.Captures(search.Subject, marks, Value.None));
            offset = marks[1];
        }

        parts.Append(search.Subject.Part(offset, search.Subject.Text.Text.Length));
        return parts;
    }

    [Method("sub", "repl, string, count")]
    public Value Substitute(Value replacement, Value subject, long limit = 0) => Replace(replacement, subject, limit).Result;

    [Method("subn", "repl, string, count")]
    public PyTuple SubstituteAndCount(Value replacement, Value subject, long limit = 0)
    {
        var (result, count) = Replace(replacement, subject, limit);
        return PyTuple.Of(result, count);
    }

    public Template TemplateOf(Value replacement)
    {
        if (replacement.AsString is not { } text)
        {
            return Buffers.TryRead(replacement, out var bytes)
                ? new Template(new PatternReader(replacement, Encoding.Latin1.GetString(bytes)), parsed)
                : throw Error.TypeError($"decoding to str: need a bytes-like object, {replacement.TypeName} found");
        }

        if (!templates.TryGetValue(text, out var template))
        {
            if (templates.Count == MostTemplates)
            {
                templates.Clear();
            }

            templates[text] = template = new Template(new PatternReader(replacement, text), parsed);
        }

        return template;
    }

    [Shortcut("match")]
    private PyMatch? MatchFrom(Value subject, long start = 0) => Match(subject, start);

    [Shortcut("fullmatch")]
    private PyMatch? MatchWholeFrom(Value subject, long start = 0) => MatchWhole(subject, start);

    [Shortcut("search")]
    private PyMatch? FindFrom(Value subject, long start = 0) => Find(subject, start);

    [Shortcut("findall")]
    private PyList FindAllFrom(Value subject, long start = 0) => FindAll(subject, start);

    [Shortcut("sub")]
    private Value SubstituteAll(Value replacement, Value subject) => Substitute(replacement, subject);

    [Getter("groupindex")]
    private Value GroupIndex()
    {
        var index = new PyDict();
        foreach (var (name, number) in parsed.Names)
        {
            index[name] = number;
        }

        return index.Count == 0 ? index : new PyMappingProxy(index);
    }

    [Method("scanner", "string, pos, endpos")]
    private PatternScanner Scan(Value subject, long start = 0, long end = long.MaxValue) =>
        new(new Search(this, subject, start, end));

    [Method("__repr__")]
    private string Repr()
    {
        var flags = parsed.Flags & ~PatternFlags.Unicode;
        var shown = new IndexedText(Representation.Repr(source)).Take(200);
        return $"re.compile({shown}{(flags == 0 ? "" : ", " + RegexFlag.Describe(flags))})";
    }

    [Method("__hash__")]
    private long Hash() => Hashing.NotMinusOne(Hashing.Hash(source) ^ Flags);

    [Comparisons]
    private Value Compare(Value other, CompareOperation operation) =>
        other.Reference is PyPattern pattern && operation is CompareOperation.Equal or CompareOperation.NotEqual
            ? (Flags == pattern.Flags && Comparisons.SameOrEqual(source, pattern.Source)) == (operation == CompareOperation.Equal)
            : Value.NotImplemented;

    [Method("__copy__")]
    private PyPattern Copy() => this;

    [Method("__deepcopy__")]
    private PyPattern DeepCopy(Value memo) => this;

    [Method("__reduce__")]
    private PyTuple Reduce() =>
        PyTuple.Of(Attributes.Get(Interpreter.Current.Import("re"), "_compile"), PyTuple.Of(source, Flags));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool CannotOpen(Value subject, long start) =>
        subject.Reference is string text && !isBytes && (ulong)start < (ulong)text.Length
        && text[(int)start] is < (char)Openings.Limit and var first
        && (((ulong)(first < 64 ? openings : openings >> 64) >> first) & 1) == 0 && CodePoints.IsNarrow(subject);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private PyMatch? MatchAt(Value subject, long start, long end, MatchMode mode)
    {
        var match = new Search(this, subject, start, end).Next(mode);
        if (match is null && failures < FailuresBeforeOpenings && ++failures == FailuresBeforeOpenings)
        {
            openings = Openings.Of(parsed.Root);
        }

        return match;
    }

    private string?[] NameGroups()
    {
        var names = new string?[parsed.GroupCount + 1];
        foreach (var (name, number) in parsed.Names)
        {
            // Then a program's literal finds it in a dict without comparing the text.
            names[number] = string.IsInterned(name) ?? name;
        }

        return names;
    }

    private (Value Result, long Count) Replace(Value replacement, Value subject, long limit)
    {
        var template = replacement.Reference is string || !TypeChecks.IsCallable(replacement) ? TemplateOf(replacement) : null;
        var search = new Search(this, subject);
        var (marks, text) = (new int[Matcher.MarkCount], search.Subject.Text.Text);
        var (offset, count, pieces) = (0, 0L, 0);
        StringBuilder? output = null;
        for (; (limit == 0 || count < limit) && search.MoveNext(marks); count++)
        {
            output ??= TextBuilders.Rent();
            output.Append(text, offset, marks[0] - offset);
            pieces += marks[0] > offset ? 1 : 0;
            offset = marks[1];
            if (template is not null && template.IsBytes == isBytes)
            {
                template.Expand(text, marks, output);
            }
            else
            {
                var piece = template is null ? replacement.Call(new PyMatch(search, [.. marks])) : replacement;
                output.Append(piece.IsNone ? "" : TextOf(piece, pieces++));
            }

            Sizes.OfText((long)output.Length + text.Length - offset);
        }

        return output is null
            ? (search.Subject.Part(0, text.Length), 0)
            : (search.Subject.Wrap(output.Append(text.AsSpan(offset)).Finish()), count);
    }

    private string TextOf(Value piece, int position) =>
        (!isBytes ? piece.AsString : Buffers.TryRead(piece, out var bytes) ? Encoding.Latin1.GetString(bytes) : null)
        ?? throw Error.TypeError(
            $"sequence item {position}: expected {(isBytes ? "a bytes-like object" : "str instance")}, {piece.TypeName} found");
}
