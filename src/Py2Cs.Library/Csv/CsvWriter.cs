using System.Buffers;
using System.Text;

namespace Py2Cs.Library;

[BuiltinType("_csv.writer")]
internal sealed partial class CsvWriter(Value write, CsvDialect dialect) : PyObject(Class)
{
    /// <summary>Text before the first of these units needs neither quotes nor escapes.</summary>
    private readonly SearchValues<char> special = SearchValues.Create(
        $"\r\n{dialect.LineEnding}{Spelled(dialect.Delimiter)}{Spelled(dialect.Quote)}{Spelled(dialect.Escape)}");

    [Getter("dialect")]
    private CsvDialect Dialect => dialect;

    private static string Spelled(int point) => point < 0 ? "" : CodePoints.ToText(point);

    private static bool IsNumber(Value item) => item.Reference is PyComplex
        || (item.Type.Find(Slot.Index) ?? item.Type.Find(Slot.Float) ?? item.Type.Find("__int__")) is not null;

    [Method("writerow")]
    private Value WriteRow(Value row)
    {
        var fields = Iteration.IsIterable(row) ? row : throw CsvModule.Fault($"iterable expected, not {row.TypeName}");
        var (record, count, last) = (TextBuilders.Rent(), 0, Value.None);
        foreach (var item in fields)
        {
            if (count++ > 0)
            {
                record.AppendPoint(dialect.Delimiter);
            }

            AppendField(record, last = item);
        }

        if (count == 1 && record.Length == 0)
        {
            RequireQuoting(last, "single empty field record must be quoted");
            record.AppendPoint(dialect.Quote).AppendPoint(dialect.Quote);
        }

        return write.Call(record.Append(dialect.LineEnding).Finish());
    }

    [Method("writerows")]
    private void WriteRows(Value rows)
    {
        foreach (var row in rows)
        {
            WriteRow(row);
        }
    }

    private void RequireQuoting(Value item, string fault)
    {
        if (dialect.Policy == CsvQuoting.None || (item.IsNone && dialect.Policy is CsvQuoting.Strings or CsvQuoting.NotNull))
        {
            throw CsvModule.Fault(fault);
        }
    }

    private void AppendField(StringBuilder record, Value item)
    {
        var (text, start) = (item.IsNone ? "" : item.AsString ?? Representation.Str(item), record.Length);
        var isQuoted = dialect.Policy switch
        {
            CsvQuoting.All => true,
            CsvQuoting.NonNumeric => !IsNumber(item),
            CsvQuoting.Strings => item.AsString is not null,
            CsvQuoting.NotNull => !item.IsNone,
            _ => false,
        };
        if (text.Length == 0 && dialect is { Delimiter: ' ', SkipsSpace: true })
        {
            RequireQuoting(item, "empty field must be quoted if delimiter is a space and skipinitialspace is true");
            isQuoted = true;
        }

        var offset = text.AsSpan().IndexOfAny(special) is >= 0 and var first ? first : text.Length;
        offset -= CodePoints.IsBoundary(text, offset) ? 0 : 1;
        record.Append(text, 0, offset);
        while (offset < text.Length)
        {
            var point = CodePoints.Read(text, ref offset);
            var isQuote = point == dialect.Quote;
            if (isQuote || point == dialect.Delimiter || point == dialect.Escape || point is '\r' or '\n'
                || dialect.IsInLineEnding(point))
            {
                if (dialect.Policy == CsvQuoting.None || point == dialect.Escape || (isQuote && !dialect.DoublesQuotes))
                {
                    record.AppendPoint(
                        dialect.Escape >= 0 ? dialect.Escape : throw CsvModule.Fault("need to escape, but no escapechar set"));
                }
                else
                {
                    isQuoted = true;
                    record.Append(isQuote ? CodePoints.ToText(point) : "");
                }
            }

            record.AppendPoint(point);
        }

        if (isQuoted)
        {
            record.Insert(start, CodePoints.ToText(dialect.Quote)).AppendPoint(dialect.Quote);
        }
    }
}
