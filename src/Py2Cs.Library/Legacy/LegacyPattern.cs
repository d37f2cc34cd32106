namespace Py2Cs.Library;

/// <summary>A compiled pattern. An empty match splits nothing, and is not replaced next to the match before it.</summary>
[BuiltinType("re.RegexObject", TypeFlags.Final)]
internal sealed partial class LegacyPattern(Value inner, string source, int flags) : PyObject(Class)
{
    public Value Inner => inner;

    [Getter("pattern")]
    private string Source => source;

    [Getter("flags")]
    private int Flags => flags;

    [Getter("groupindex")]
    private PyDict Groups => inner.Attr("groupindex").Entries();

    [Method("split", "source, maxsplit")]
    public PyList Split(string text, int most = 0)
    {
        var (parts, offset) = (new PyList(), 0);
        foreach (var (match, start, end) in Matches(text).Where(found => found.End > found.Start).Take(Limit(most)))
        {
            parts.Append(text[offset..start]);
            parts.Extend(match.Invoke("groups"));
            offset = end;
        }

        parts.Append(text[offset..]);
        return parts;
    }

    [Method("sub", "repl, string, count")]
    public Value Replace(Value replacement, string text, int most = 0) => ReplaceCounting(replacement, text, most).Items[0];

    [Method("subn", "repl, source, count")]
    public PyTuple ReplaceCounting(Value replacement, string text, int most = 0)
    {
        var (result, offset, count) = (new System.Text.StringBuilder(), 0, 0);
        foreach (var (match, start, end) in Matches(text).Where(found => count == 0 || found.End > offset).Take(Limit(most)))
        {
            var piece = replacement.AsString is not { } template ? replacement.Call(match)
                : template.Contains('\\') ? match.Invoke("expand", LegacyPatternText.Template(template))
                : replacement;
            result.Append(text.AsSpan(offset..start)).Append(Conversions.ToText(piece, "a replacement"));
            (offset, count) = (end, count + 1);
        }

        return PyTuple.Of(result.Append(text.AsSpan(offset)).ToString(), count);
    }

    private static int Limit(int most) => most > 0 ? most : int.MaxValue;

    private IEnumerable<(Value Match, int Start, int End)> Matches(string text) =>
        LazyIterator.Over(inner.Invoke("finditer", text))
        .Select(match => (match, (int)match.Invoke("start").Bits, (int)match.Invoke("end").Bits));

    [Method("__getattr__")]
    private Value Unchanged(string name) =>
        name is "match" or "search" or "findall" ? inner.Attr(name) : throw Error.AttributeError(name, default, name);
}
