using System.Text.RegularExpressions;

namespace Py2Cs.Library;

/// <summary>Guesses a dialect from what surrounds quoted fields, or else from what every line has equally often.</summary>
[BuiltinType("csv.Sniffer", TypeFlags.HasDictionary | TypeFlags.WeakReferences)]
internal sealed partial class Sniffer(PyType type) : PyObject(type)
{
    private const int LinesPerLook = 10, RowsForHeader = 21;
    private const string Mark = """(?<mark>[^\w\n"'])(?<gap> ?)""";
    private const string Quoted = """(?<quote>["']).*?\k<quote>""", LineStart = @"(?:^|\n)", LineEnd = @"(?:$|\n)";

    /// <summary>A quoted field in the middle of a line, at its start, at its end, and alone: the best evidence first.</summary>
    private static readonly string[] Placements =
        [Mark + Quoted + @"\k<mark>", LineStart + Quoted + Mark, Mark + Quoted + LineEnd, LineStart + Quoted + LineEnd];

    private static string? Commonest(IEnumerable<string> texts) =>
        texts.CountBy(text => text).OrderByDescending(pair => pair.Value).FirstOrDefault().Key;

    private static bool IsNumeric(Value field)
    {
        try
        {
            return !PyComplex.Class.Call(field).IsMissing;
        }
        catch (PythonException error) when (error.Is(ExceptionTypes.ValueError))
        {
            return false;
        }
    }

    /// <summary>A character's usual count in a line, and by how many lines that count outvotes the others.</summary>
    private static (string Mark, int Usual, int Lead) Tally(char mark, string[] lines)
    {
        var (usual, votes) = lines.CountBy(line => line.AsSpan().Count(mark)).MaxBy(pair => pair.Value);
        return (mark.ToString(), usual, votes - (lines.Length - votes));
    }

    [Constructor]
    private static Sniffer New(PyType type, Arguments arguments) => new(type);

    [Method("__init__")]
    private void Init() => Attributes.Set(this, "preferred", new PyList([",", "\t", ";", " ", ":"]));

    [Method("sniff", "sample, delimiters")]
    private PyType Sniff(string sample, Value delimiters = default)
    {
        var allowed = delimiters.IsMissingOrNone ? null : Iteration.ToArray(delimiters).Select(mark => mark.AsString).ToHashSet();
        bool IsAllowed(string mark) => mark.Length > 0 && allowed?.Contains(mark) != false;

        var fields = Placements.Select(syntax => Regex.Matches(sample, syntax, RegexOptions.Singleline | RegexOptions.Multiline))
            .FirstOrDefault(matches => matches.Count > 0)?.ToArray() ?? [];
        var quote = Commonest(fields.Select(match => match.Groups["quote"].Value)) ?? "\"";
        var delimiter = Commonest(fields.Select(match => match.Groups["mark"].Value).Where(IsAllowed));
        var skipsSpace = fields.Count(match => match.Groups["mark"].Value == delimiter)
            == fields.Count(match => match.Groups["gap"].Length > 0);
        var border = Regex.Escape(delimiter ?? "");
        var inner = $@"[^{border}\n]*{quote}";
        var doublesQuotes = fields.Length > 0
            && Regex.IsMatch(sample, $@"(?:{border}|^)\W*{quote}{inner}{inner}\W*(?:{border}|$)", RegexOptions.Multiline);
        if (delimiter is null)
        {
            var lines = sample.Split('\n', StringSplitOptions.RemoveEmptyEntries);
            delimiter = SteadiestMark(lines, IsAllowed) ?? throw CsvModule.Fault("Could not determine delimiter");
            skipsSpace = lines[0].AsSpan().Count(delimiter[0]) == lines[0].AsSpan().Count(delimiter + " ");
        }

        return CsvModule.NewDialect("csv.dialect", delimiter, quote, doublesQuotes, skipsSpace);
    }

    [Method("has_header", "sample")]
    private bool HasHeader(Value sample)
    {
        var lines = Interpreter.Current.Import("io").Invoke("StringIO", sample);
        var reader = new CsvReader(Iteration.Iterate(lines), CsvDialect.From(((Value)this).Invoke("sniff", sample)));
        var rows = LazyIterator.Over(reader).Take(1 + RowsForHeader).Select(Iteration.ToArray).ToArray();
        var body = rows.Skip(1).Where(row => row.Length == rows[0].Length).ToArray();

        // A column that is all numbers, or all of one length, votes on whether its first cell stands out.
        return rows.Take(1).SelectMany(first => first).Select((title, column) =>
            body.Select(row => IsNumeric(row[column]) ? -1 : CodePoints.Count(row[column].AsString)).Distinct().ToArray() switch
            {
                [] => 1,
                [-1] => IsNumeric(title) ? -1 : 1,
                [var length] => CodePoints.Count(title.AsString) == length ? -1 : 1,
                _ => 0,
            }).Sum() > 0;
    }

    private string? SteadiestMark(string[] lines, Func<string, bool> isAllowed)
    {
        for (var seen = 0; seen < lines.Length; seen += LinesPerLook)
        {
            var looked = lines[..Math.Min(seen + LinesPerLook, lines.Length)];
            var best = Enumerable.Range(0, 127).Select(mark => Tally((char)mark, looked))
                .Where(tally => tally.Usual > 0 && tally.Lead * 10 > looked.Length * 9 && isAllowed(tally.Mark))
                .GroupBy(tally => tally.Lead * 100 / looked.Length).MaxBy(group => group.Key);
            if (best is not null)
            {
                return Iteration.ToArray(Attributes.Get(this, "preferred")).Select(mark => mark.AsString)
                    .FirstOrDefault(mark => best.Any(tally => tally.Mark == mark))
                    ?? best.OrderBy(tally => tally.Usual).Last().Mark;
            }
        }

        return null;
    }
}
