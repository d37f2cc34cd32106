using System.Globalization;
using Microsoft.CodeAnalysis;

namespace Py2Cs.Compiler.Printing;

/// <summary>Where in the Python a piece of C# comes from, as the runtime's line table has it.</summary>
internal readonly record struct Place(int Line, int Code)
{
    private const string Kind = nameof(Place);

    /// <summary>The place that a node was marked with, as text, or null.</summary>
    public static string? Of(SyntaxNode node) => node.ContainsAnnotations ? node.GetAnnotations(Kind).FirstOrDefault()?.Data : null;

    public T Mark<T>(T node)
        where T : SyntaxNode => node.WithAdditionalAnnotations(new SyntaxAnnotation(Kind, string.Create(CultureInfo.InvariantCulture, $"{Line} {Code}")));
}
