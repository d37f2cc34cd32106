using System.Text;

namespace Py2Cs.Library;

/// <summary>Reads a record field by field, and takes further lines where a quote or an escape spans their end.</summary>
[BuiltinType("_csv.reader")]
internal sealed partial class CsvReader(PyIterator lines, CsvDialect dialect) : PyIterator(Class)
{
    private const int End = -2;

    private readonly CsvState state = Interpreter.Current.State<CsvState>();
    private readonly StringBuilder text = new();
    private string line = "";
    private int offset, length, current;

    [Getter("dialect")]
    private CsvDialect Dialect => dialect;

    [Getter("line_num")]
    private long LineNumber { get; set; }

    private bool IsAtLineEnd => current is End or '\r' or '\n';

    public override Value Next()
    {
        if (!NextLine())
        {
            return default;
        }

        var record = new PyList();
        for (var hasMore = !IsAtLineEnd; hasMore;)
        {
            record.Append(ReadField());
            hasMore = current == dialect.Delimiter;
            Advance();
        }

        for (; current != End; Advance())
        {
            if (!IsAtLineEnd)
            {
                throw CsvModule.Fault(
                    "new-line character seen in unquoted field - do you need to open the file with newline=''?");
            }
        }

        return record;
    }

    private Value ReadField()
    {
        (text.Length, length) = (0, 0);
        while (dialect.SkipsSpace && current == ' ')
        {
            Advance();
        }

        var isQuoted = current == dialect.Quote && dialect.Policy != CsvQuoting.None;
        if (!isQuoted || ReadQuoted())
        {
            ReadPlain();
        }

        Value field = text.ToString();
        return isQuoted ? field
            : length == 0 ? (dialect.Policy is CsvQuoting.NotNull or CsvQuoting.Strings ? Value.None : field)
            : dialect.Policy is CsvQuoting.NonNumeric or CsvQuoting.Strings ? FloatType.Class.Call(field)
            : field;
    }

    /// <summary>Gives false where the input ended inside the quotes.</summary>
    private bool ReadQuoted()
    {
        Advance();
        while (true)
        {
            if (current == End)
            {
                if (!Continue())
                {
                    return false;
                }
            }
            else if (current == dialect.Escape)
            {
                Advance();
                Keep();
            }
            else if (current != dialect.Quote)
            {
                Keep();
            }
            else
            {
                Advance();
                if (!dialect.DoublesQuotes || IsAtLineEnd || current == dialect.Delimiter)
                {
                    return true;
                }

                var isDoubled = current == dialect.Quote;
                if (!isDoubled && dialect.IsStrict)
                {
                    throw CsvModule.Fault(
                        $"'{CodePoints.ToText(dialect.Delimiter)}' expected after '{CodePoints.ToText(dialect.Quote)}'");
                }

                Keep();
                if (!isDoubled)
                {
                    return true;
                }
            }
        }
    }

    private void ReadPlain()
    {
        // After an escaped line break, only a delimiter or a real line break ends the field.
        var spansLines = false;
        while (true)
        {
            if (current == End && spansLines)
            {
                spansLines = Continue();
            }
            else if (IsAtLineEnd || current == dialect.Delimiter)
            {
                return;
            }
            else if (current != dialect.Escape)
            {
                Keep();
            }
            else
            {
                Advance();
                var escaped = current;
                spansLines = escaped is '\r' or '\n';
                Keep();
                if (escaped == End && !Continue())
                {
                    return;
                }
            }
        }
    }

    private void Keep()
    {
        if (length++ >= state.FieldLimit)
        {
            throw CsvModule.Fault($"field larger than field limit ({state.FieldLimit})");
        }

        text.AppendPoint(current == End ? '\n' : current);
        Advance();
    }

    private void Advance() => current = offset < line.Length ? CodePoints.Read(line, ref offset) : End;

    private bool Continue() => NextLine() || (dialect.IsStrict ? throw CsvModule.Fault("unexpected end of data") : false);

    private bool NextLine()
    {
        if (lines.Next() is not { IsMissing: false } next)
        {
            return false;
        }

        line = next.AsString ?? throw CsvModule.Fault(
            $"iterator should return strings, not {next.TypeName} (the file should be opened in text mode)");
        (offset, LineNumber) = (0, LineNumber + 1);
        Advance();
        return true;
    }
}
