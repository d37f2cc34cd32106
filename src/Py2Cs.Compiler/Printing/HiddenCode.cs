using Microsoft.CodeAnalysis;

namespace Py2Cs.Compiler.Printing;

/// <summary>Code that only makes the readable file quicker, and that goes in with the line marks.</summary>
/// <remarks>It is only ever inserted, so what it replaces goes into a comment. That must hold no text of the user's.</remarks>
internal static class HiddenCode
{
    public const string Omit = "/*";
    public const string Resume = "*/";

    private const string Kind = "Hidden";
    private const char Separator = '\n';

    /// <summary>Puts text around a node, and around any that it has already.</summary>
    public static T Between<T>(this T node, string before, string after)
        where T : SyntaxNode => node.WithoutAnnotations(Kind).WithAdditionalAnnotations(Note(before, Around(node), after));

    public static SyntaxToken Between(this SyntaxToken token, string before, string after) =>
        token.WithoutAnnotations(Kind).WithAdditionalAnnotations(Note(before, Around(token), after));

    public static (string Before, string After) Around(SyntaxNodeOrToken element) =>
        element.HasAnnotations(Kind) && element.GetAnnotations(Kind).First().Data!.Split(Separator) is [var before, var after]
            ? (before, after)
            : ("", "");

    private static SyntaxAnnotation Note(string before, (string Before, string After) inner, string after) =>
        new(Kind, before + inner.Before + Separator + inner.After + after);
}
