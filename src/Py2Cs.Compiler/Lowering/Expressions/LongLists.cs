using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Py2Cs.Compiler.Lowering.Expressions;

// [1, 2, ..., 900]      List([.. (Value[])[1, 2, ..., 250], .. (Value[])[251, ...], ...])
//
// Roslyn takes quadratic time over one list of arguments or elements, so a long one is written in parts.
internal static class LongLists
{
    public const int PartSize = 250;

    /// <summary>The arguments for a <c>params</c> array.</summary>
    public static List<ExpressionSyntax> Arguments(TypeSyntax element, List<ExpressionSyntax> items) =>
        items.Count <= PartSize ? items : [Join(element, [.. items.Select(SyntaxFactory.ExpressionElement)])];

    public static ExpressionSyntax Join(TypeSyntax element, List<CollectionElementSyntax> items) => items.Count <= PartSize
        ? SyntaxFactory.CollectionExpression([.. items.SkipLast(1).Select(Guard), .. items.TakeLast(1)])
        : Join(element, [.. items.Chunk(PartSize).Select(part =>
            SyntaxFactory.SpreadElement(Cs.Cast(Cs.ArrayOf(element), Join(element, [.. part]))))]);

    private static CollectionElementSyntax Guard(CollectionElementSyntax item) =>
        item is ExpressionElementSyntax plain ? plain.WithExpression(Cs.BeforeComma(plain.Expression)) : item;
}
