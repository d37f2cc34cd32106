using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Py2Cs.Syntax;

namespace Py2Cs.Compiler.Lowering.Definitions;

// """Return the total."""      /// <summary>Return the total.</summary>
internal static class Docstrings
{
    private const int TabSize = 8;

    /// <summary>A body's <c>__doc__</c>, which has lost the indentation that its lines share.</summary>
    public static string? Of(IReadOnlyList<Statement> body) => AsWritten(body) is { } text ? Dedent(text) : null;

    public static IReadOnlyList<Statement> Without(IReadOnlyList<Statement> body) =>
        AsWritten(body) is null ? body : [.. body.Skip(1)];

    public static List<SyntaxTrivia> Summary(string? doc)
    {
        var lines = Lines(doc ?? "").ConvertAll(line => line.Replace("&", "&amp;").Replace("<", "&lt;").Replace(">", "&gt;"));
        List<string> summary = lines switch
        {
            [] => [],
            [var only] => [$"<summary>{only}</summary>"],
            _ => ["<summary>", .. lines, "</summary>"],
        };
        return summary.ConvertAll(line => SyntaxFactory.Comment($"/// {line}".TrimEnd()));
    }

    public static List<SyntaxTrivia> AsComments(string text) =>
        Lines(Dedent(text)).ConvertAll(line => SyntaxFactory.Comment($"// {line}".TrimEnd()));

    private static string? AsWritten(IReadOnlyList<Statement> body) =>
        body is [ExpressionStatement { Value: Constant { Value: string text } }, ..] ? text : null;

    private static List<string> Lines(string text) =>
        text.Trim() is [_, ..] trimmed ? [.. trimmed.Split('\n').Select(CommentQueue.Printable)] : [];

    private static string Dedent(string text)
    {
        var lines = (text.Contains('\t') ? ExpandTabs(text) : text).Split('\n');
        var margin = lines.Skip(1).Where(line => Indentation(line) < line.Length).Select(Indentation).DefaultIfEmpty(0).Min();
        return string.Join(
            '\n', lines.Select((line, index) => line[Math.Min(Indentation(line), index == 0 ? line.Length : margin)..]));
    }

    private static int Indentation(string line) => line.Length - line.AsSpan().TrimStart(' ').Length;

    private static string ExpandTabs(string text)
    {
        var expanded = new StringBuilder();
        var column = 0;
        foreach (var unit in text)
        {
            var width = unit == '\t' ? TabSize - (column % TabSize) : 1;
            expanded.Append(unit == '\t' ? ' ' : unit, width);
            column = unit is '\n' or '\r' ? 0 : char.IsHighSurrogate(unit) ? column : column + width;
        }

        return expanded.ToString();
    }
}
