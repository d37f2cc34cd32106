using System.Text;

namespace Py2Cs.Library;

/// <summary>A match. Its <paramref name="marks"/> are as <see cref="Matcher.MarkCount"/> describes.</summary>
[BuiltinType("re.Match", TypeFlags.Final | TypeFlags.Generic)]
internal sealed partial class PyMatch(in Search search, int[] marks) : PyObject(Class)
{
    private readonly Subject subject = search.Subject;

    [Getter("lastindex")]
    public Value LastIndex => marks[^1] == 0 ? Value.None : marks[^1];

    [Getter("re")]
    private PyPattern Pattern { get; } = search.Pattern;

    [Getter("pos")]
    private int SearchStart { get; } = search.Start;

    [Getter("endpos")]
    private int SearchEnd { get; } = search.End;

    [Getter("string")]
    private Value Source => subject.Source;

    [Getter("regs")]
    private PyTuple Regions => PyTuple.Of([.. Enumerable.Range(0, marks.Length / 2).Select(number => (Value)Span(number))]);

    public static Value Capture(in Subject subject, int[] marks, int number, Value fallback) =>
        marks[2 * number] < 0 ? fallback : subject.Part(marks[2 * number], marks[(2 * number) + 1]);

    /// <summary>The text of each group but group 0.</summary>
    public static Value[] Captures(in Subject subject, int[] marks, Value fallback)
    {
        var captures = marks.Length == 3 ? [] : new Value[(marks.Length / 2) - 1];
        for (var index = 0; index < captures.Length; index++)
        {
            captures[index] = Capture(subject, marks, index + 1, fallback);
        }

        return captures;
    }

    [Method("__getitem__")]
    public Value Group(Value key) => Capture(subject, marks, NumberOf(key), Value.None);

    public override Value PlainItem(Value key) => Group(key);

    [Method("end")]
    public int End(Value key = default) => IndexOf(marks[(2 * NumberOf(key)) + 1]);

    [Method("start")]
    public int Start(Value key = default) => IndexOf(marks[2 * NumberOf(key)]);

    [Method("span")]
    private PyTuple Span(Value key = default) => PyTuple.Of(Start(key), End(key));

    [Getter("lastgroup")]
    private string? LastName() => Pattern.GroupNames[marks[^1]];

    [Method("group")]
    private Value Select(ReadOnlySpan<Value> keys) =>
        keys.Length <= 1 ? Group(keys.IsEmpty ? default : keys[0]) : PyTuple.Of(Array.ConvertAll(keys.ToArray(), Group));

    [Shortcut("group")]
    private Value SelectOne(Value key = default) => Group(key);

    [Method("groups", "default")]
    private PyTuple Groups(Value fallback = default) => PyTuple.Of(Captures(subject, marks, fallback.Or(Value.None)));

    [Method("groupdict", "default")]
    private PyDict NamedGroups(Value fallback = default)
    {
        var groups = new PyDict();
        groups.Reserve(Pattern.Parsed.Names.Count);
        for (var number = 1; number < Pattern.GroupNames.Length; number++)
        {
            if (Pattern.GroupNames[number] is { } name)
            {
                groups[name] = Capture(subject, marks, number, fallback.Or(Value.None));
            }
        }

        return groups;
    }

    [Method("expand", "template")]
    private Value Expand(Value replacement) =>
        Pattern.TemplateOf(replacement) is var template && template.IsBytes == subject.IsBytes
            ? subject.Wrap(template.Expand(subject.Text.Text, marks, new StringBuilder()).ToString())
            : throw Error.TypeError(
                $"sequence item 0: expected {(subject.IsBytes ? "a bytes-like object" : "str instance")}, "
                + $"{replacement.TypeName} found");

    [Method("__repr__")]
    private string Repr() =>
        $"<re.Match object; span=({Start()}, {End()}), match={new IndexedText(Representation.Repr(Group(0))).Take(50)}>";

    [Method("__copy__")]
    private PyMatch Copy() => this;

    [Method("__deepcopy__")]
    private PyMatch DeepCopy(Value memo) => this;

    private int IndexOf(int offset) => offset < 0 ? offset : subject.Text.IndexOf(offset);

    private int NumberOf(Value key)
    {
        var number = key.IsMissing ? 0
            : key.AsString is { } name ? Pattern.Parsed.Names.GetValueOrDefault(name, -1)
            : key.IsSmallInt ? key.Bits
            : Conversions.FindIndex(key) is { IsSmallInt: true } index ? index.Bits
            : -1;
        return number >= 0 && number < marks.Length / 2 ? (int)number : throw Error.IndexError("no such group");
    }
}
