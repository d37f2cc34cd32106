using System.Globalization;

namespace Py2Cs.Syntax;

/// <summary>An entry of <see cref="Errors"/>. A <paramref name="Template"/> that takes arguments is a composite format.</summary>
public sealed record ErrorKind(int Number, string Template, string Type = "SyntaxError")
{
    public string Code => $"PY{Number}";

    /// <summary>Makes the exception that reports this error at a place.</summary>
    public SyntaxErrorException At(SourceText source, Span span, params object[] arguments)
    {
        var message = arguments.Length == 0 ? Template : string.Format(CultureInfo.InvariantCulture, Template, arguments);
        var (line, column) = (source.LineOf(span.Start), source.ColumnOf(span.Start));
        var (endLine, endColumn) = (source.LineOf(span.End), source.ColumnOf(span.End));
        return new(new Diagnostic(Code, Type, message, source.Path, line, column, endLine, endColumn, source.LineText(line)));
    }

    /// <summary>Reports this error at a line and column that need not be those of a character.</summary>
    internal SyntaxErrorException At(SourceText source, int line, int column, params object[] arguments)
    {
        var diagnostic = At(source, default(Span), arguments).Diagnostic;
        return new(diagnostic with
        {
            Line = line,
            Column = column,
            EndLine = line,
            EndColumn = column,
            LineText = source.LineText(line),
        });
    }
}
