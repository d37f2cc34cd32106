using Microsoft.CodeAnalysis;

namespace Py2Cs.Compiler.Printing;

/// <summary>Reads the annotations by which lowering tells the printer about a node or a token.</summary>
internal static class Notes
{
    /// <summary>The text of its annotation of one kind, or null.</summary>
    public static string? NoteOf(this SyntaxNodeOrToken element, string kind) =>
        element.HasAnnotations(kind) ? element.GetAnnotations(kind).First().Data : null;
}
