using Py2Cs.Syntax.Grammar;
using static Py2Cs.Syntax.Tokens.TokenKind;

namespace Py2Cs.Syntax.Mistakes;

/// <summary>Mistakes in the arguments of a call.</summary>
internal sealed class ArgumentMistakes(PythonGrammar grammar)
{
    public void Attach() => grammar.Arguments.OnFailure = grammar.Bases.OnFailure = Check;

    private void Check(PythonParseContext state)
    {
        if (state.Match(OpenParen) is null)
        {
            return;
        }

        var first = state.Index;
        var (hasKeyword, hasMapping) = (false, false);
        ErrorKind? misplaced = null;
        do
        {
            var start = state.Index;
            if (MatchArgument(state) is not { } argument)
            {
                break;
            }

            if (argument is StarredExpression && hasMapping && misplaced is null)
            {
                throw state.ErrorOver(state.Tokens[start - 1].Span, argument.Span, Errors.StarAfterMapping);
            }

            if (argument is not (Keyword or StarredExpression) && hasKeyword)
            {
                if (misplaced is not null)
                {
                    break;
                }

                CheckGenerator(state, argument, isAlone: false);
                misplaced = hasMapping ? Errors.PositionalAfterMapping : Errors.PositionalAfterKeyword;
                hasKeyword = false;
            }
            else if (argument is Expression && misplaced is null)
            {
                CheckGenerator(state, argument, isAlone: start == first);
            }

            hasKeyword |= argument is Keyword;
            hasMapping |= argument is Keyword { Name: null };
        }
        while (state.Match(Comma) is not null);

        if (misplaced is not null)
        {
            throw state.Error(misplaced);
        }
    }

    // f(a for a in b, c)    f(*a for a in b)
    private void CheckGenerator(PythonParseContext state, Node element, bool isAlone)
    {
        if (state.Match(grammar.ComprehensionClauses) is not { } clauses)
        {
            return;
        }

        if (isAlone && element is StarredExpression)
        {
            throw state.ErrorAt(element, Errors.UnpackingInComprehension);
        }

        if (!isAlone || state.Peek() == Comma)
        {
            throw state.ErrorOver(element.Span, clauses[^1].Span, Errors.BareGenerator);
        }
    }

    private Node? MatchArgument(PythonParseContext state)
    {
        var first = state.Current;
        if (state.Match(DoubleStar) is not null)
        {
            var mapping = state.Match(grammar.Expression);
            if (mapping is not null && state.Match(Assign) is not null && state.Match(grammar.Expression) is { } assigned)
            {
                throw state.ErrorOver(first.Span, assigned.Span, Errors.AssignmentToUnpacking, "keyword");
            }

            return mapping is null ? null : new Keyword(null, mapping);
        }

        if (state.Peek() == Name && state.Peek(1) == Assign)
        {
            return MatchKeyword(state);
        }

        var value = state.Match(first.Kind == Star ? grammar.Starred : grammar.NamedExpression.Definition);
        if (value is null or StarredExpression || state.Match(Assign) is not { } sign)
        {
            return value;
        }

        throw value is Constant { Value: null or bool } && first.Kind != OpenParen
            ? state.ErrorOver(value.Span, sign.Span, Errors.InvalidTarget, value.Describe())
            : state.ErrorOver(value.Span, sign.Span, Errors.InvalidKeywordName);
    }

    // f(a=)    f(a=b for b in c)
    private Keyword? MatchKeyword(PythonParseContext state)
    {
        var (name, sign) = (state.Advance(), state.Advance());
        if (state.Peek() is Comma or CloseParen)
        {
            throw state.ErrorOver(name.Span, sign.Span, Errors.MissingArgumentValue);
        }

        if (state.Match(grammar.Expression) is not { } value)
        {
            return null;
        }

        return state.Match(grammar.ComprehensionClauses) is null
            ? new Keyword(name.Text, value)
            : throw state.ErrorOver(name.Span, sign.Span, Errors.AssignmentForComparison);
    }
}
