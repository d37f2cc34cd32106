using static Parlot.Fluent.Parsers;
using static Py2Cs.Syntax.Grammar.Terminals;
using static Py2Cs.Syntax.Tokens.TokenKind;

namespace Py2Cs.Syntax.Grammar;

/// <summary>Targets. One is parsed as an expression, and then accepted if it can be assigned to.</summary>
internal static class TargetRules
{
    public static void Define(PythonGrammar grammar)
    {
        // star_target: ['*'] primary
        grammar.StarTarget.Definition =
            OneOf(Take(Star).SkipAnd(grammar.Primary).Node(Expression (value) => new StarredExpression(value)), grammar.Primary)
                .When((_, target) => IsAssignable(target));

        // star_targets: star_target (',' star_target)* [',']
        grammar.StarTargets.Definition = grammar.StarTarget.OrSequence(items => new TupleDisplay(items));
    }

    public static bool IsSingle(Expression target) => target is NameExpression or AttributeExpression or SubscriptExpression;

    public static bool IsAssignable(Expression target) => FirstInvalid(target, allowsStar: true) is null;

    /// <summary>
    /// The first part of a target that cannot be assigned to or, without <paramref name="allowsStar"/>, deleted.
    /// </summary>
    public static Expression? FirstInvalid(Expression target, bool allowsStar) => target switch
    {
        TupleDisplay tuple => FirstInvalid(tuple.Elements, allowsStar),
        ListDisplay list => FirstInvalid(list.Elements, allowsStar),
        StarredExpression starred when allowsStar => FirstInvalid(starred.Value, allowsStar),
        _ => IsSingle(target) ? null : target,
    };

    private static Expression? FirstInvalid(IReadOnlyList<Expression> targets, bool allowsStar) =>
        targets.Select(target => FirstInvalid(target, allowsStar)).FirstOrDefault(invalid => invalid is not null);
}
