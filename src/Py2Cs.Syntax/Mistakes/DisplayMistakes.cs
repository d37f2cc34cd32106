using Parlot.Fluent;
using Py2Cs.Syntax.Grammar;
using static Py2Cs.Syntax.Tokens.TokenKind;

namespace Py2Cs.Syntax.Mistakes;

/// <summary>Mistakes in parentheses, displays and comprehensions.</summary>
internal sealed class DisplayMistakes(PythonGrammar grammar)
{
    public void Attach()
    {
        grammar.Atom.OnFailure = state => state.CheckEach(InvalidDictEntry, MisplacedStar, MisplacedDoubleStar, BareTupleTarget);
        grammar.ComprehensionClauses.Before = InvalidClause;
    }

    /// <summary>Reads <c>target in iterable</c> as one expression, in which the target is the left of a comparison.</summary>
    public static void InvalidLoopTarget(PythonGrammar grammar, PythonParseContext state)
    {
        var isValid = state.LookAhead(grammar.StarTargets.AndSkip(Terminals.Ahead(InKeyword))) is not null;
        if (!isValid && state.Match(grammar.StarExpressions) is { } header && FirstInvalid(header) is { } invalid)
        {
            throw state.ErrorAt(invalid, Errors.InvalidTarget, invalid.Describe());
        }

        static Expression? FirstInvalid(Expression node) => node switch
        {
            CompareExpression comparison =>
                comparison.Operators[0] == ComparisonOperator.In ? FirstInvalid(comparison.Left) : null,
            TupleDisplay or ListDisplay or StarredExpression =>
                node.Children().Cast<Expression>().Select(FirstInvalid).FirstOrDefault(invalid => invalid is not null),
            _ => TargetRules.IsSingle(node) ? null : node,
        };
    }

    // (*a)    [*a for a in b]
    private void MisplacedStar(PythonParseContext state)
    {
        if ((state.Match(OpenParen) ?? state.Match(OpenBracket) ?? state.Match(OpenBrace)) is not { } opening
            || state.Match(grammar.Starred) is not { } starred)
        {
            return;
        }

        if (opening.Kind == OpenParen && state.Peek() == CloseParen)
        {
            throw state.ErrorAt(starred, Errors.StarredInParentheses, "starred");
        }

        if (state.Match(grammar.ComprehensionClauses) is not null)
        {
            throw state.ErrorAt(starred, Errors.UnpackingInComprehension);
        }
    }

    // (**a)    {**a for a in b}
    private void MisplacedDoubleStar(PythonParseContext state)
    {
        if ((state.Match(OpenParen) ?? state.Match(OpenBrace)) is not { } opening || state.Match(DoubleStar) is not { } stars)
        {
            return;
        }

        if (opening.Kind == OpenParen && state.Match(grammar.Expression) is not null && state.Peek() == CloseParen)
        {
            throw state.ErrorAt(stars, Errors.StarredInParentheses, "double starred");
        }

        if (opening.Kind == OpenBrace && state.Match(grammar.BitwiseOr) is not null
            && state.Match(grammar.ComprehensionClauses) is not null && state.Peek() == CloseBrace)
        {
            throw state.ErrorAt(stars, Errors.UnpackingInDictComprehension);
        }
    }

    // [a, b for a, b in c]
    private void BareTupleTarget(PythonParseContext state)
    {
        if ((state.Match(OpenBracket) ?? state.Match(OpenBrace)) is null
            || state.Match(grammar.StarNamedExpression) is not { } first
            || state.Match(Comma) is not { Span: var last })
        {
            return;
        }

        while (state.Match(grammar.StarNamedExpression) is { } item)
        {
            last = item.Span;
            if (state.Match(Comma) is null)
            {
                break;
            }
        }

        if (state.Match(grammar.ComprehensionClauses) is not null)
        {
            throw state.ErrorOver(first.Span, last, Errors.BareTupleInComprehension);
        }
    }

    // {a: }    {a: *b}
    private void InvalidDictEntry(PythonParseContext state)
    {
        var separator = state.Match(OpenBrace);
        while (separator is not null && MatchEntry(state))
        {
            separator = state.Match(Comma);
        }
    }

    private bool MatchEntry(PythonParseContext state)
    {
        if (state.Match(DoubleStar) is not null)
        {
            return state.Match(grammar.BitwiseOr) is not null;
        }

        if (state.Match(grammar.Expression) is null || state.Match(Colon) is not { } colon)
        {
            return false;
        }

        if (state.Peek() is CloseBrace or Comma)
        {
            throw state.ErrorAt(colon, Errors.MissingDictValue);
        }

        var value = state.Match(grammar.StarExpression);
        return value is StarredExpression ? throw state.ErrorAt(value, Errors.StarredDictValue) : value is not null;
    }

    // [a for b c]    [a for f() in c]
    private void InvalidClause(PythonParseContext state)
    {
        state.Match(grammar.ComprehensionClauses.Definition);
        state.Match(AsyncKeyword);
        if (state.Match(ForKeyword) is not null)
        {
            state.CheckEach(MissingIn, rest => InvalidLoopTarget(grammar, rest));
        }
    }

    private void MissingIn(PythonParseContext state)
    {
        if (state.Match(grammar.BitwiseOr.CommaList()) is not null && state.Peek() != InKeyword)
        {
            throw state.Error(Errors.MissingIn);
        }
    }
}
