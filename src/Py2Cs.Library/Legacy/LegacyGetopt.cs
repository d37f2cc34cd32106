namespace Py2Cs.Library;

/// <summary>The <c>getopt</c> of Python 1.5, whose error is a string exception.</summary>
[BuiltinMembers]
internal static partial class LegacyGetopt
{
    private const string Failure = "getopt.error";

    [Function("getopt", "args, shortopts, longopts")]
    private static PyTuple Parse(Value arguments, string letters, Value words = default)
    {
        var rest = new Queue<string>(Texts(arguments));
        var known = words.IsMissing ? [] : Texts(words);
        var options = new PyList();
        while (rest.TryPeek(out var next) && next is ['-', _, ..] && rest.Dequeue() != "--")
        {
            options.Extend((next[1] == '-' ? [Word(next[2..], known, rest)] : Letters(next[1..], letters, rest)).ToPyList());
        }

        return PyTuple.Of(options, rest.ToPyList());
    }

    private static List<string> Texts(Value texts) => texts.AsString is { } only
        ? [only]
        : [.. LegacySequences.Items(texts).Select(text => Conversions.ToText(text, "an option"))];

    private static List<Value> Letters(string cluster, string known, Queue<string> rest)
    {
        List<Value> found = [];
        foreach (var (index, letter) in cluster.Index())
        {
            if (letter == ':' || !known.Contains(letter))
            {
                throw Refusal($"option -{letter} not recognized");
            }

            if (known.Contains($"{letter}:", StringComparison.Ordinal))
            {
                var value = index + 1 < cluster.Length ? cluster[(index + 1)..] : Next($"-{letter}", rest);
                return [.. found, PyTuple.Of($"-{letter}", value)];
            }

            found.Add(PyTuple.Of($"-{letter}", ""));
        }

        return found;
    }

    private static Value Word(string given, List<string> known, Queue<string> rest)
    {
        var (prefix, value) = given.Split('=', 2) is [var before, var after] ? (before, after) : (given, null);
        var word = known.Find(each => each.TrimEnd('=') == prefix)
            ?? known.FindAll(each => each.StartsWith(prefix, StringComparison.Ordinal)) switch
            {
                [] => throw Refusal($"option --{prefix} not recognized"),
                [var only] => only,
                _ => throw Refusal($"option --{prefix} not a unique prefix"),
            };
        var name = "--" + word.TrimEnd('=');
        return word.EndsWith('=') ? PyTuple.Of(name, value ?? Next(name, rest))
            : value is null ? PyTuple.Of(name, "")
            : throw Refusal($"option {name} must not have an argument");
    }

    private static string Next(string option, Queue<string> rest) =>
        rest.TryDequeue(out var value) ? value : throw Refusal($"option {option} requires argument");

    private static PythonException Refusal(string message) => Python15.Raise(Python15.Carrying(Failure, message));

    private static void Initialize(MemberTable table) => table["error"] = Failure;
}
