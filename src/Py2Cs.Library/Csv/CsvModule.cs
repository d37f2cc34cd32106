namespace Py2Cs.Library;

/// <summary>One interpreter's dialects and field limit.</summary>
internal sealed class CsvState
{
    public PyDict Dialects { get; } = new();

    public long FieldLimit { get; set; } = 128 * 1024;

    public PyType BaseDialect { get; } = LibraryClass.Create("csv.Dialect", [], DialectMembers.Define, hasDictionary: true);
}

[BuiltinMembers]
internal static partial class DialectMembers
{
    private static void Initialize(MemberTable table)
    {
        foreach (var name in "delimiter quotechar escapechar doublequote skipinitialspace lineterminator quoting".Split(' '))
        {
            table[name] = Value.None;
        }
    }

    [Method("__init__")]
    private static void Validate(Value self)
    {
        try
        {
            CsvDialect.From(self);
        }
        catch (PythonException error) when (error.Is(ExceptionTypes.TypeError))
        {
            throw CsvModule.Fault(error.Instance.Str());
        }
    }
}

[BuiltinModule("csv")]
internal static partial class CsvModule
{
    public static readonly PyType ErrorClass = new("_csv.Error", [ExceptionTypes.Exception], TypeFlags.None, _ => { });

    private static CsvState State => Interpreter.Current.State<CsvState>();

    public static PythonException Fault(string message) => Error.New(ErrorClass, message);

    /// <summary>A subclass of <c>Dialect</c> that differs from Excel's in the ways given.</summary>
    public static PyType NewDialect(string name, string delimiter, string quote, bool doublesQuotes, bool skipsSpace) =>
        LibraryClass.Create(name, [State.BaseDialect], table =>
        {
            (table["delimiter"], table["quotechar"], table["doublequote"]) = (delimiter, quote, doublesQuotes);
            (table["skipinitialspace"], table["lineterminator"], table["quoting"]) = (skipsSpace, "\r\n", 0);
        }, hasDictionary: true);

    [Function("reader")]
    public static CsvReader Reader(Arguments arguments) =>
        new(Iteration.Iterate(arguments.Expect("reader", 1, 2)[0]), DialectIn(arguments));

    [Function("writer")]
    public static CsvWriter Writer(Arguments arguments) =>
        Attributes.Find(arguments.Expect("writer", 1, 2)[0], "write") is { IsMissing: false } write
            && TypeChecks.IsCallable(write)
            ? new(write, DialectIn(arguments))
            : throw Error.TypeError("argument 1 must have a \"write\" method");

    [Function("get_dialect", "name")]
    public static Value GetDialect(Value name) =>
        State.Dialects.Find(name) is { IsMissing: false } dialect ? dialect : throw Fault("unknown dialect");

    private static void Initialize(MemberTable table)
    {
        foreach (var policy in Enum.GetValues<CsvQuoting>())
        {
            table["QUOTE_" + policy.ToString().ToUpperInvariant()] = (long)policy;
        }

        table.Export(ErrorClass, State.BaseDialect, DictReader.Class, DictWriter.Class, Sniffer.Class);
        var excel = table.Export(NewDialect("csv.excel", ",", "\"", doublesQuotes: true, skipsSpace: false));
        var tabbed = LibraryClass.Create("csv.excel_tab", [excel], members => members["delimiter"] = "\t", hasDictionary: true);
        var unix = NewDialect("csv.unix_dialect", ",", "\"", doublesQuotes: true, skipsSpace: false);
        LibraryClass.Extend(unix, members => (members["lineterminator"], members["quoting"]) = ("\n", (long)CsvQuoting.All));
        table.Export(tabbed, unix);
        State.Dialects["excel"] = CsvDialect.From(excel);
        State.Dialects["excel-tab"] = CsvDialect.From(tabbed);
        State.Dialects["unix"] = CsvDialect.From(unix);
        table.ListPublicNames();
    }

    private static CsvDialect DialectIn(Arguments arguments) =>
        CsvDialect.From(arguments.Positional is [_, var basis] ? basis : default, arguments);

    [Function("register_dialect")]
    private static void Register(Arguments arguments)
    {
        var name = arguments.Expect("register_dialect", 1, 2)[0];
        State.Dialects[name] =
            name.AsString is null ? throw Error.TypeError("dialect name must be a string") : DialectIn(arguments);
    }

    [Function("unregister_dialect", "name")]
    private static void Unregister(Value name)
    {
        GetDialect(name);
        State.Dialects.Remove(name);
    }

    [Function("list_dialects")]
    private static PyList ListDialects() => new(Iteration.ToArray(State.Dialects));

    [Function("field_size_limit", "new_limit")]
    private static long FieldSizeLimit(Value limit = default)
    {
        var old = State.FieldLimit;
        State.FieldLimit = limit.IsMissing ? old
            : limit.Type == IntType.Class ? Conversions.ToLong(limit)
            : throw Error.TypeError("limit must be an integer");
        return old;
    }
}
