using System.Globalization;
using Microsoft.CodeAnalysis;
using Py2Cs.Runtime;

namespace Py2Cs.Compiler.Printing;

/// <summary>Says that some of a line of C# comes from a line of Python. Both count from 1.</summary>
/// <remarks>Origins are for readers. They follow the line marks, and also cover definitions, which have none.</remarks>
internal readonly record struct Origin(int CSharpLine, int PythonLine)
{
    private const string Kind = "Origin";

    public static T Note<T>(T node, int line)
        where T : SyntaxNode =>
        node.WithAdditionalAnnotations(new SyntaxAnnotation(Kind, line.ToString(CultureInfo.InvariantCulture)));

    public static int? LineOf(SyntaxNode node) => LineOf(node, LineMarks.LineOf(node));

    /// <summary>The same, given the node's line mark.</summary>
    public static int? LineOf(SyntaxNode node, string? own) =>
        (Notes.NoteOf(node, Kind) ?? own) is { } mark
            ? LineMark.Line(int.Parse(mark, CultureInfo.InvariantCulture))
            : null;
}
