namespace Py2Cs.Library;

/// <summary><c>re.Scanner</c>. Each phrase numbers its own groups, so the phrases are tried in turn.</summary>
[BuiltinType("re.Scanner", TypeFlags.HasDictionary)]
internal sealed partial class LexiconScanner(PyType type) : PyObject(type)
{
    private readonly List<(PyPattern Phrase, Value Action)> lexicon = [];

    [Constructor]
    private static LexiconScanner New(PyType type, Arguments arguments) => new(type);

    [Method("__init__", "lexicon, flags")]
    private void Init(Value entries, int flags = 0)
    {
        Attributes.Set(this, "lexicon", entries);
        lexicon.Clear();
        foreach (var entry in entries)
        {
            var (phrase, action) = entry;
            lexicon.Add((ReModule.Compile(phrase, flags), action));
        }
    }

    [Method("scan", "string")]
    private PyTuple Scan(Value subject)
    {
        var (tokens, position) = (new PyList(), 0);
        while (First(subject, position) is ({ } match, var action) && match.End() > position)
        {
            if (TypeChecks.IsCallable(action))
            {
                Attributes.Set(this, "match", match);
                action = action.Call(this, match.Group(0));
            }

            tokens.Append(action.IsNone ? [] : [action]);
            position = match.End();
        }

        return PyTuple.Of(tokens, subject[new PySlice(position, default, default)]);
    }

    private (PyMatch? Match, Value Action) First(Value subject, int position)
    {
        foreach (var (phrase, action) in lexicon)
        {
            if (phrase.Match(subject, position) is { } match)
            {
                return (match, action);
            }
        }

        return default;
    }
}
