using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Py2Cs.Compiler.Printing;
using Py2Cs.Syntax;

namespace Py2Cs.Compiler.Lowering.Expressions;

// [a, b]         [a, *b]                     {k: v}           {k: v, **more}                      a[1:]
// List(a, b)     List([a, .. Spread(b)])     Dict((k, v))     Dict((k, v)).Merging(more)          a[Slice(1, None)]
internal static class Displays
{
    private static readonly TypeSyntax PairType =
        SyntaxFactory.TupleType([SyntaxFactory.TupleElement(Cs.ValueType), SyntaxFactory.TupleElement(Cs.ValueType)]);

    public static ExpressionSyntax Sequence(Context context, string maker, IReadOnlyList<Expression> elements)
    {
        if (!elements.Any(element => element is StarredExpression))
        {
            return Cs.Call(
                maker, LongLists.Arguments(Cs.ValueType, [.. elements.Select(element => context.Lower(element).Syntax)]));
        }

        var parts = elements.Select<Expression, CollectionElementSyntax>(element => element is StarredExpression starred
            ? SyntaxFactory.SpreadElement(Cs.Call("Spread", context.Lower(starred.Value).Syntax))
            : SyntaxFactory.ExpressionElement(context.Lower(element).Syntax));
        return Cs.Call(maker, LongLists.Join(Cs.ValueType, [.. parts]));
    }

    /// <summary>CPython folds three or more constants into a frozen set first, which shows in the order of iteration.</summary>
    public static ExpressionSyntax Set(Context context, SetDisplay set)
    {
        var plain = set.Elements.TakeWhile(element => element is not StarredExpression).ToList();
        var result = Sequence(context, plain.Count > 2 && set.Elements.All(IsConstant) ? "ConstantSet" : "Set", plain);
        return set.Elements.Skip(plain.Count).Aggregate(result, (built, element) => element is StarredExpression starred
            ? built.Invoke("Merging", context.Lower(starred.Value).Syntax)
            : built.Invoke("Merging", Cs.Call("Tuple", context.Lower(element).Syntax)));
    }

    public static ExpressionSyntax Dict(Context context, DictDisplay dict)
    {
        ExpressionSyntax? result = null;
        List<ExpressionSyntax> pairs = [];
        foreach (var (key, value) in dict.Keys.Zip(dict.Values))
        {
            if (key is not null)
            {
                pairs.Add(Cs.Tuple(context.Lower(key).Syntax, context.Lower(value).Syntax));
                continue;
            }

            result = WithPairs().Invoke("Merging", context.Lower(value).Syntax);
            pairs.Clear();
        }

        return WithPairs();

        ExpressionSyntax WithPairs() => result is null ? Made() : pairs.Count == 0 ? result : result.Invoke("Merging", Made());

        ExpressionSyntax Made() => Cs.Call("Dict", LongLists.Arguments(PairType, pairs));
    }

    public static ExpressionSyntax Slice(Context context, SliceExpression slice)
    {
        Expression?[] parts = slice.Step is null ? [slice.Lower, slice.Upper] : [slice.Lower, slice.Upper, slice.Step];
        return Cs.Call("Slice", parts.Select(part => part is null ? Cs.None : context.Lower(part).Syntax));
    }

    /// <summary>Hidden code makes <c>items[Slice(a, b)]</c> into <c>items.Sliced(a, b)</c>, with no slice object.</summary>
    public static ExpressionSyntax Subscript(Context context, SubscriptExpression subscript)
    {
        var (container, key) = (context.LowerReceiver(subscript.Value), context.Lower(subscript.Index).Syntax);
        if (subscript.Index is not SliceExpression || !context.Module.Edition.HasHiddenShortcuts
            || key is not InvocationExpressionSyntax { Expression: IdentifierNameSyntax maker } slice
            || LineMarks.LineOf(key) is not null || HiddenCode.Around(key) != ("", ""))
        {
            return container.Index(key);
        }

        var access = (ElementAccessExpressionSyntax)container.Index(slice.WithExpression(maker.Between("", HiddenCode.Resume)));
        var list = access.ArgumentList;
        return access.WithArgumentList(list
            .WithOpenBracketToken(list.OpenBracketToken.Between(".Sliced" + HiddenCode.Omit, ""))
            .WithCloseBracketToken(list.CloseBracketToken.Between(HiddenCode.Omit, HiddenCode.Resume)));
    }

    public static bool IsConstant(Expression expression) => expression switch
    {
        Constant => true,
        UnaryOperation operation => IsConstant(operation.Operand),
        BinaryOperation operation => IsConstant(operation.Left) && IsConstant(operation.Right),
        TupleDisplay tuple => tuple.Elements.All(IsConstant),
        _ => false,
    };
}
