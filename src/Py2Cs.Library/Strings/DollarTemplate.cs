using System.Text;

namespace Py2Cs.Library;

[BuiltinType("string.Template", TypeFlags.HasDictionary | TypeFlags.WeakReferences | TypeFlags.Generic)]
internal sealed partial class DollarTemplate(PyType type) : PyObject(type)
{
    private const string Identifier = "(?a:[_a-z][_a-z0-9]*)";

    private static void Initialize(MemberTable table)
    {
        table["delimiter"] = "$";
        table["idpattern"] = Identifier;
        table["braceidpattern"] = Value.None;
        table["flags"] = Value.None;
        table["pattern"] = Compile(Syntax("$", Identifier, Identifier), PatternFlags.IgnoreCase);
    }

    [ClassMethod("__init_subclass__")]
    private static void InitSubclass(PyType type)
    {
        var (name, braced) = (Attributes.Get(type, "idpattern"), Attributes.Get(type, "braceidpattern"));
        var syntax =
            type.Dictionary.Find("pattern").Or(Syntax(Attributes.Get(type, "delimiter"), name, braced.IsTrue ? braced : name));
        var flags = Attributes.Get(type, "flags") is { IsNone: false } given
            ? (PatternFlags)Conversions.ToInt(given)
            : PatternFlags.IgnoreCase;
        Attributes.Set(type, "pattern", syntax.AsString is { } text ? Compile(text, flags) : syntax);
    }

    private static string Syntax(Value delimiter, Value name, Value braced)
    {
        var mark = ReModule.Escape(delimiter);
        return $"{mark}(?:(?P<escaped>{mark})|(?P<named>{name})|{{(?P<braced>{braced})}}|(?P<invalid>))";
    }

    private static PyPattern Compile(string syntax, PatternFlags flags) =>
        new(syntax, new PatternParser(new PatternReader(syntax, syntax), flags | PatternFlags.Verbose).Parse(), isBytes: false);

    [Constructor]
    private static DollarTemplate New(PyType type, Arguments arguments) => new(type);

    [Method("__init__", "template")]
    private void Init(Value template) => Attributes.Set(this, "template", template);

    [Method("substitute")]
    private string Substitute(Arguments arguments) => Fill("substitute", arguments, isSafe: false);

    [Method("safe_substitute")]
    private string SubstituteSafely(Arguments arguments) => Fill("safe_substitute", arguments, isSafe: true);

    [Method("is_valid")]
    private bool IsValid() => Placeholders().All(placeholder => !placeholder.IsInvalid);

    [Method("get_identifiers")]
    private PyList Identifiers() =>
        new([.. Placeholders().Select(placeholder => placeholder.Name).Where(name => !name.IsNone).Distinct()]);

    private IEnumerable<(PyMatch Match, Value Name, bool IsInvalid)> Placeholders()
    {
        var matches = ReModule.Compile(Attributes.Get(this, "pattern")).Iterate(Attributes.Get(this, "template"));
        while (matches.Next().Reference is PyMatch match)
        {
            var name = match.Group("named") is { IsTrue: true } plain ? plain : match.Group("braced");
            var isInvalid = name.IsNone && match.Group("escaped").IsNone;
            yield return isInvalid && match.Group("invalid").IsNone
                ? throw Error.New(
                    ExceptionTypes.ValueError, "Unrecognized named group in pattern", Attributes.Get(this, "pattern"))
                : (match, name, isInvalid);
        }
    }

    private string Fill(string method, Arguments arguments, bool isSafe)
    {
        var keywords = arguments.KeywordDictionary();
        var mapping = arguments.Positional switch
        {
            [] => keywords,
            [var given] => given,
            var all =>
                throw Error.TypeError(
                    $"Template.{method}() takes from 1 to 2 positional arguments but {all.Length + 1} were given"),
        };
        var text = new IndexedText(Conversions.ToText(Attributes.Get(this, "template"), "template"));
        var (output, position) = (new StringBuilder(), 0);
        foreach (var (match, name, isInvalid) in Placeholders())
        {
            var value = isInvalid ? (isSafe ? match.Group(0) : throw Invalid(text.Take(match.Start("invalid"))))
                : name.IsNone ? Attributes.Get(this, "delimiter")
                : keywords.Find(name) is { IsMissing: false } keyword ? keyword
                : LookUp(mapping, name, isSafe).Or(match.Group(0));
            output.Append(text.Span(position, match.Start())).Append(Representation.Str(value));
            position = match.End();
        }

        return output.Append(text.Span(position, text.Length)).ToString();
    }

    private static Value LookUp(Value mapping, Value name, bool isSafe)
    {
        try
        {
            return mapping[name];
        }
        catch (PythonException error) when (isSafe && error.Is(ExceptionTypes.KeyError))
        {
            return default;
        }
    }

    private static PythonException Invalid(string before)
    {
        var lines = StrSplitting.SplitLines(before, keepsEnds: true).Span;
        var column = lines.IsEmpty ? 1 : StrType.Length(lines[^1]);
        return Error.ValueError($"Invalid placeholder in string: line {Math.Max(lines.Length, 1)}, col {column}");
    }
}
