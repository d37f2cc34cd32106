using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Py2Cs.Runtime;
using Py2Cs.Syntax.Tokens;

namespace Py2Cs.Cli.Golden.Page;

/// <summary>A stretch of text, and the CSS class that it is shown in.</summary>
internal readonly record struct Tint(int Start, int End, string Style);

/// <summary>Colours Python by our own tokens, and C# by Roslyn's.</summary>
internal static class Highlighter
{
    private const string Keyword = "k";
    private const string Text = "s";
    private const string Number = "n";
    private const string Comment = "c";
    private const string Definition = "d";

    public static IEnumerable<Tint> Python(TokenList scanned) => scanned.Tokens
        .Select((token, index) => new Tint(token.Span.Start, token.Span.End, StyleOf(scanned.Tokens, index)))
        .Concat(scanned.Comments.Select(comment => new Tint(comment.Span.Start, comment.Span.End, Comment)))
        .Where(tint => tint.Style.Length > 0)
        .OrderBy(tint => tint.Start);

    public static List<Tint> CSharp(string code) => LargeStack.Run(() =>
    {
        var root = CSharpSyntaxTree.ParseText(code, new CSharpParseOptions(documentationMode: DocumentationMode.None)).GetRoot();
        return root.DescendantTokens().Select(token => new Tint(token.SpanStart, token.Span.End, StyleOf(token)))
            .Concat(root.DescendantTrivia().Where(trivia => trivia.IsKind(SyntaxKind.SingleLineCommentTrivia))
                .Select(trivia => new Tint(trivia.SpanStart, trivia.Span.End, Comment)))
            .Where(tint => tint.Style.Length > 0)
            .OrderBy(tint => tint.Start)
            .ToList();
    });

    /// <summary>The HTML of each line of a text. The tints are in order, and may span lines.</summary>
    public static List<Markup> Lines(string text, IEnumerable<Tint> tints)
    {
        List<Markup> lines = [new(0, 1)];
        var done = 0;
        foreach (var tint in tints)
        {
            Add(tint.Start, null);
            Add(tint.End, tint.Style);
        }

        Add(text.Length, null);
        return text.EndsWith('\n') ? lines[..^1] : lines;

        void Add(int end, string? style)
        {
            end = Math.Clamp(end, done, text.Length);
            foreach (var (index, piece) in text[done..end].Split('\n').Index())
            {
                if (index > 0)
                {
                    lines.Add(new(0, 1));
                }

                lines[^1].AppendFormatted(Tinted(piece, style));
            }

            done = end;
        }
    }

    private static Markup Tinted(string piece, string? style) =>
        style is null || piece.Length == 0 ? (Markup)$"{piece}" : $"<span class=\"{style}\">{piece}</span>";

    private static string StyleOf(List<Token> tokens, int index) => tokens[index].Kind switch
    {
        >= TokenKind.FalseKeyword => Keyword,
        TokenKind.Number => Number,
        TokenKind.PlainString or TokenKind.FormatStart or TokenKind.FormatText or TokenKind.FormatEnd => Text,
        TokenKind.Name when index > 0 && tokens[index - 1].Kind is TokenKind.DefKeyword or TokenKind.ClassKeyword => Definition,
        TokenKind.Name when IsSoftKeyword(tokens, index) => Keyword,
        _ => "",
    };

    /// <summary>A header that starts with <c>match</c> or <c>case</c>, or <c>type</c> and then a name.</summary>
    private static bool IsSoftKeyword(List<Token> tokens, int index) =>
        (index == 0 || tokens[index - 1].Kind is TokenKind.Newline or TokenKind.Indent or TokenKind.Dedent)
        && (tokens[index].Is("match") || tokens[index].Is("case")
            ? tokens.Skip(index + 1).TakeWhile(token => token.Kind != TokenKind.Newline).ToList()
                is [{ Kind: not TokenKind.Colon }, ..] rest
                && rest.Exists(token => token is { Kind: TokenKind.Colon, Depth: 0 })
            : tokens[index].Is("type") && tokens[index + 1].Kind == TokenKind.Name);

    private static string StyleOf(SyntaxToken token) => token.Kind() switch
    {
        var kind when SyntaxFacts.IsKeywordKind(kind) => Keyword,
        SyntaxKind.NumericLiteralToken => Number,
        SyntaxKind.StringLiteralToken or SyntaxKind.Utf8StringLiteralToken or SyntaxKind.CharacterLiteralToken
            or SyntaxKind.InterpolatedStringStartToken or SyntaxKind.InterpolatedStringTextToken
            or SyntaxKind.InterpolatedStringEndToken => Text,
        SyntaxKind.IdentifierToken => token.Parent switch
        {
            MethodDeclarationSyntax or LocalFunctionStatementSyntax or TypeDeclarationSyntax => Definition,
            IdentifierNameSyntax { IsVar: true } => Keyword,
            _ => "",
        },
        _ => "",
    };
}
