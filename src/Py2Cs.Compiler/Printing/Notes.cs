using Microsoft.CodeAnalysis;

namespace Py2Cs.Compiler.Printing;

/// <summary>Reads the annotations by which lowering tells the printer about a node or a token.</summary>
internal static class Notes
{
    public const string LineKind = "Line";
    public const string OriginKind = "Origin";
    public const string HiddenKind = "Hidden";

    private static readonly string[] Kinds = [LineKind, OriginKind, HiddenKind];

    /// <summary>The text of its annotation of one kind, or null.</summary>
    public static string? NoteOf(this SyntaxNodeOrToken element, string kind) =>
        element.HasAnnotations(kind) ? element.GetAnnotations(kind).First().Data : null;

    /// <summary>The same for each kind. Roslyn keeps annotations in a table, which this searches once.</summary>
    public static (string? Line, string? Origin, string? Hidden) AllOf(SyntaxNode node)
    {
        string? line = null, origin = null, hidden = null;
        foreach (var note in node.GetAnnotations(Kinds))
        {
            ref var text = ref note.Kind == LineKind ? ref line : ref note.Kind == OriginKind ? ref origin : ref hidden;
            text ??= note.Data;
        }

        return (line, origin, hidden);
    }
}
