using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Py2Cs.Compiler.Printing;

/// <summary>Code that only makes the readable file quicker, and that goes in with the line marks.</summary>
/// <remarks>It is only ever inserted, so what it replaces goes into a comment. That may hold text of the
/// user's only if <see cref="CanOmit"/> has said so.</remarks>
internal static class HiddenCode
{
    public const string Omit = "/*";
    public const string Resume = "*/";

    private const string Kind = Notes.HiddenKind;
    private const char Separator = '\n';

    /// <summary>Puts text around a node, and around any that it has already.</summary>
    public static T Between<T>(this T node, string before, string after)
        where T : SyntaxNode =>
        (node.HasAnnotations(Kind) ? node.WithoutAnnotations(Kind) : node)
            .WithAdditionalAnnotations(Note(before, Around(node), after));

    public static SyntaxToken Between(this SyntaxToken token, string before, string after) =>
        token.WithoutAnnotations(Kind).WithAdditionalAnnotations(Note(before, Around(token), after));

    /// <summary>Whether a node can go into a comment, and its copy on one line.</summary>
    public static bool CanOmit(SyntaxNode node) => node.ToString() is var text && !text.Contains(Resume, StringComparison.Ordinal)
        && (!text.Contains('{') || !node.DescendantNodes().Any(inner => inner is StatementSyntax));

    /// <summary>Has other code compiled in place of a node, and of the hidden code that it has.</summary>
    public static T ReplacedBy<T>(this T node, string code)
        where T : SyntaxNode
    {
        var hiding = node.GetAnnotatedNodesAndTokens(Kind).ToList();
        node = hiding.Count == 0 ? node : node.ReplaceSyntax(
            hiding.Select(part => part.AsNode()).OfType<SyntaxNode>(), (_, inner) => inner.WithoutAnnotations(Kind),
            hiding.Where(part => part.IsToken).Select(part => part.AsToken()), (_, token) => token.WithoutAnnotations(Kind),
            [], (_, trivia) => trivia);
        return node.Between($"{code} {Omit}", Resume);
    }

    public static (string Before, string After) Around(SyntaxNodeOrToken element) => Around(element.NoteOf(Kind));

    public static (string Before, string After) Around(string? note) =>
        note?.IndexOf(Separator) is { } middle ? (note[..middle], note[(middle + 1)..]) : ("", "");

    private static SyntaxAnnotation Note(string before, (string Before, string After) inner, string after) =>
        new(Kind, before + inner.Before + Separator + inner.After + after);
}
