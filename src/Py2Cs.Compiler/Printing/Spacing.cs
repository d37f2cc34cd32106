using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Py2Cs.Compiler.Printing;

/// <summary>Decides whether a space stands between two tokens on a line, by the usual C# conventions.</summary>
internal static class Spacing
{
    public static bool Separates(SyntaxToken left, SyntaxToken right) => !ClingsToNext(left) && !ClingsToPrevious(right);

    /// <summary>Whether a node fits in some columns, with its spaces and the punctuation that must follow it.</summary>
    public static bool Fits(SyntaxNode node, int columns)
    {
        const int usualTail = 8;
        var length = node.FullSpan.Length;
        if ((2 * length) + usualTail < columns)
        {
            return true;
        }

        length = node.Span.Length;
        if (length > columns || (2 * length) + usualTail < columns)
        {
            return length <= columns;
        }

        var previous = default(SyntaxToken);
        length += CountSpaces(node, ref previous);
        if (length > columns || length + (2 * usualTail) <= columns)
        {
            return length <= columns;
        }

        while ((previous = previous.GetNextToken()).Kind() is SyntaxKind.CloseParenToken or SyntaxKind.CloseBracketToken
            or SyntaxKind.CommaToken or SyntaxKind.SemicolonToken)
        {
            length++;
        }

        return length <= columns;
    }

    public static bool ClingsToNext(SyntaxToken token) => token.Kind() switch
    {
        SyntaxKind.OpenParenToken or SyntaxKind.OpenBracketToken or SyntaxKind.DotToken or SyntaxKind.ColonColonToken
            or SyntaxKind.InterpolatedStringStartToken or SyntaxKind.InterpolatedStringTextToken => true,
        SyntaxKind.CloseParenToken => token.Parent is CastExpressionSyntax,
        SyntaxKind.LessThanToken => token.Parent is TypeArgumentListSyntax,
        _ => token.Parent is PrefixUnaryExpressionSyntax or InterpolationSyntax or InterpolationFormatClauseSyntax
            or ConditionalAccessExpressionSyntax,
    };

    public static bool ClingsToPrevious(SyntaxToken token) => token.Kind() switch
    {
        SyntaxKind.CloseParenToken or SyntaxKind.CloseBracketToken or SyntaxKind.CommaToken or SyntaxKind.SemicolonToken
            or SyntaxKind.DotToken
            or SyntaxKind.InterpolatedStringEndToken or SyntaxKind.InterpolatedStringTextToken => true,
        SyntaxKind.OpenParenToken => token.Parent is ArgumentListSyntax or AttributeArgumentListSyntax
            or ParameterListSyntax { Parent: not ParenthesizedLambdaExpressionSyntax },
        SyntaxKind.OpenBracketToken => token.Parent is BracketedArgumentListSyntax or ArrayRankSpecifierSyntax,
        SyntaxKind.ColonColonToken or SyntaxKind.PlusPlusToken => true,
        SyntaxKind.ColonToken => token.Parent is not (ConditionalExpressionSyntax or BaseListSyntax),
        SyntaxKind.QuestionToken => token.Parent is not ConditionalExpressionSyntax,
        SyntaxKind.LessThanToken or SyntaxKind.GreaterThanToken => token.Parent is TypeArgumentListSyntax,
        _ => token.Parent is InterpolationSyntax,
    };

    private static int CountSpaces(SyntaxNode node, ref SyntaxToken previous)
    {
        var spaces = 0;
        foreach (var child in node.ChildNodesAndTokens())
        {
            if (child.AsNode() is { } inner)
            {
                spaces += CountSpaces(inner, ref previous);
                continue;
            }

            var token = child.AsToken();
            spaces += Separates(previous, token) ? 1 : 0;
            previous = token;
        }

        return spaces;
    }
}
