using System.Globalization;
using Microsoft.CodeAnalysis;
using Py2Cs.Runtime;

namespace Py2Cs.Compiler.Printing;

/// <summary>Says that some of a line of C# comes from a line of Python. Both count from 1.</summary>
/// <remarks>Origins are for readers. They follow the line marks, and also cover definitions, which have none.</remarks>
internal readonly record struct Origin(int CSharpLine, int PythonLine)
{
    public static T Note<T>(T node, int line)
        where T : SyntaxNode =>
        node.WithAdditionalAnnotations(new SyntaxAnnotation(Notes.OriginKind, line.ToString(CultureInfo.InvariantCulture)));

    public static int? LineOf(SyntaxNode node) => LineIn(Notes.NoteOf(node, Notes.OriginKind) ?? LineMarks.LineOf(node));

    /// <summary>Takes the text of an origin or of a line mark.</summary>
    public static int? LineIn(string? note) => note is null ? null : LineMark.Line(int.Parse(note, CultureInfo.InvariantCulture));
}
