using Parlot.Fluent;
using Py2Cs.Syntax.Grammar;
using static Py2Cs.Syntax.Tokens.TokenKind;

namespace Py2Cs.Syntax.Mistakes;

/// <summary>Mistakes in patterns.</summary>
internal sealed class PatternMistakes(PythonGrammar grammar)
{
    private readonly Parser<Expression> dotted = PatternRules.Dotted();

    public void Attach()
    {
        grammar.Pattern.Before = InvalidTarget;
        grammar.ClosedPattern.OnFailure = PositionalAfterKeyword;
    }

    // 1 as _    1 as a.b
    private void InvalidTarget(PythonParseContext state)
    {
        if (state.Match(grammar.OrPattern) is null || state.Match(AsKeyword) is null)
        {
            return;
        }

        if (state.Current.Is("_"))
        {
            throw state.ErrorAt(state.Current, Errors.WildcardAsTarget);
        }

        var isCapture = state.Peek() == Name && state.Peek(1) is not (Dot or OpenParen or Assign);
        if (!isCapture && state.Match(grammar.Expression) is { } target)
        {
            throw state.ErrorAt(target, Errors.InvalidPatternTarget, target.Describe());
        }
    }

    // Point(x=1, 2)
    private void PositionalAfterKeyword(PythonParseContext state)
    {
        if (state.Match(dotted) is null || state.Match(OpenParen) is null)
        {
            return;
        }

        var hasKeyword = false;
        do
        {
            if (state.Peek() == Name && state.Peek(1) == Assign)
            {
                hasKeyword = true;
                state.Index += 2;
            }
            else if (hasKeyword && state.Match(grammar.Pattern.CommaSeparated()) is { } misplaced)
            {
                throw state.ErrorOver(misplaced[0].Span, misplaced[^1].Span, Errors.PositionalPatternAfterKeyword);
            }
        }
        while (state.Match(grammar.Pattern) is not null && state.Match(Comma) is not null);
    }
}
