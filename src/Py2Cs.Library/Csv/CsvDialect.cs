namespace Py2Cs.Library;

internal enum CsvQuoting { Minimal, All, NonNumeric, None, Strings, NotNull }

/// <summary>Checked formatting parameters. Characters are code points, and -1 where there is none.</summary>
[BuiltinType("_csv.Dialect")]
internal sealed partial class CsvDialect : PyObject
{
    private static readonly string[] Options =
    [
        "dialect", "delimiter", "doublequote", "escapechar", "lineterminator", "quotechar", "quoting", "skipinitialspace",
        "strict",
    ];

    private CsvDialect(Func<string, Value> option)
        : base(Class)
    {
        Delimiter = Character("delimiter", option("delimiter").Or(","), isOptional: false);
        DoublesQuotes = option("doublequote").Or(true).IsTrue;
        Escape = Character("escapechar", option("escapechar").Or(Value.None), isOptional: true);
        var (ending, quoting) = (option("lineterminator").Or("\r\n"), option("quoting"));
        LineEnding = ending.AsString ?? throw Error.TypeError($"\"lineterminator\" must be a string, not {ending.TypeName}");
        Quote = Character("quotechar", option("quotechar").Or("\""), isOptional: true);
        Policy = quoting.IsMissing ? (Quote < 0 ? CsvQuoting.None : CsvQuoting.Minimal)
            : !quoting.IsSmallInt ? throw Error.TypeError($"\"quoting\" must be an integer, not {quoting.TypeName}")
            : quoting.Bits is < 0 or > (long)CsvQuoting.NotNull ? throw Error.TypeError("bad \"quoting\" value")
            : Quote < 0 && quoting.Bits != (long)CsvQuoting.None
                ? throw Error.TypeError("quotechar must be set if quoting enabled")
            : (CsvQuoting)quoting.Bits;
        SkipsSpace = option("skipinitialspace").Or(false).IsTrue;
        IsStrict = option("strict").Or(false).IsTrue;
        CheckCharacters([("delimiter", Delimiter), ("escapechar", Escape), ("quotechar", Quote)]);
    }

    public int Delimiter { get; }

    public int Escape { get; }

    public int Quote { get; }

    public CsvQuoting Policy { get; }

    [Getter("doublequote")]
    public bool DoublesQuotes { get; }

    [Getter("lineterminator")]
    public string LineEnding { get; }

    [Getter("skipinitialspace")]
    public bool SkipsSpace { get; }

    [Getter("strict")]
    public bool IsStrict { get; }

    [Getter("delimiter")]
    private Value DelimiterText => Shown(Delimiter);

    [Getter("escapechar")]
    private Value EscapeText => Shown(Escape);

    [Getter("quotechar")]
    private Value QuoteText => Shown(Quote);

    [Getter("quoting")]
    private long PolicyNumber => (long)Policy;

    /// <summary>Takes a dialect or its name, and keywords that override it.</summary>
    public static CsvDialect From(Value basis, Arguments arguments = default)
    {
        if (arguments.Names?.FirstOrDefault(name => !Options.Contains(name)) is { } unknown)
        {
            var hint = Suggestions.Closest(unknown, Options) is { } closest ? $". Did you mean '{closest}'?" : "";
            throw Error.TypeError($"this function got an unexpected keyword argument '{unknown}'{hint}");
        }

        var keywords = arguments.KeywordDictionary();
        basis = basis.Or(keywords.Remove("dialect"));
        basis = basis.AsString is null ? basis : CsvModule.GetDialect(basis);
        return basis.Reference is CsvDialect ready && keywords.Count == 0
            ? ready
            : new(name => keywords.Find(name) is { IsMissing: false } given ? given
                : basis.IsMissing ? default
                : Attributes.Find(basis, name));
    }

    public bool IsInLineEnding(int point) => point < char.MaxValue
        ? LineEnding.Contains((char)point)
        : LineEnding.Contains(CodePoints.ToText(point), StringComparison.Ordinal);

    private static Value Shown(int point) => point < 0 ? Value.None : CodePoints.ToText(point);

    private static int Character(string name, Value given, bool isOptional) =>
        isOptional && given.IsNone ? -1
        : given.AsString is { } text && CodePoints.Count(text) == 1 ? CodePoints.Only(text)
        : throw Error.TypeError($"\"{name}\" must be a unicode character{(isOptional ? " or None" : "")}, not "
            + (given.AsString is { } other ? $"a string of length {CodePoints.Count(other)}" : given.TypeName));

    [Constructor]
    private static CsvDialect New(PyType type, Arguments arguments) =>
        From(arguments.Expect("Dialect", 0, 1) is [var basis] ? basis : default, arguments);

    private void CheckCharacters((string Name, int Point)[] roles)
    {
        foreach (var (name, point) in roles.Where(role => role.Point >= 0))
        {
            var fault = point is '\r' or '\n' || (point == ' ' && SkipsSpace && name != "delimiter") ? name
                : IsInLineEnding(point) ? name + " or lineterminator"
                : Array.Find(roles, role => role.Point == point && role.Name != name).Name is { } rival ? $"{name} or {rival}"
                : null;
            if (fault is not null)
            {
                throw Error.ValueError($"bad {fault} value");
            }
        }
    }
}
