using Py2Cs.Syntax.Grammar;
using Py2Cs.Syntax.Tokens;
using static Py2Cs.Syntax.Tokens.TokenKind;

namespace Py2Cs.Syntax.Mistakes;

/// <summary>Mistakes in one list of parameters, which is read from the left.</summary>
internal sealed class ParameterMistakes(PythonGrammar grammar, PythonParseContext state, bool isLambda)
{
    private bool hasParameter;
    private bool hasDefault;
    private bool hasSlash;
    private bool hasStar;

    private TokenKind Closer => isLambda ? Colon : CloseParen;

    private bool IsAtEnd => state.Peek() == Comma || state.Peek() == Closer;

    public static void Attach(PythonGrammar grammar)
    {
        grammar.Parameters.OnFailure = state => new ParameterMistakes(grammar, state, isLambda: false).Check();
        grammar.LambdaParameters.OnFailure = state => new ParameterMistakes(grammar, state, isLambda: true).Check();
        grammar.TypeParameters.OnFailure = state => CheckTypeParameters(grammar, state);
    }

    // def f[]()    def f[*T: int]()
    private static void CheckTypeParameters(PythonGrammar grammar, PythonParseContext state)
    {
        if (state.Match(OpenBracket) is null)
        {
            return;
        }

        if (state.Peek() == CloseBracket)
        {
            throw state.ErrorAt(state.Current, Errors.EmptyTypeParameters);
        }

        do
        {
            var stars = state.Match(Star) ?? state.Match(DoubleStar);
            if (state.Match(Name) is null)
            {
                return;
            }

            if (state.Match(Colon) is { } colon && state.Match(grammar.Expression) is { } bound && stars is not null)
            {
                var (what, kind) =
                    (bound is TupleDisplay ? "constraints" : "bound", stars.Kind == Star ? "TypeVarTuple" : "ParamSpec");
                throw state.ErrorOver(colon.Span, bound.Span, Errors.BoundOnStarredTypeParameter, what, kind);
            }

            if (state.Match(Assign) is not null)
            {
                state.Match(grammar.StarExpression);
            }
        }
        while (state.Match(Comma) is not null);
    }

    private void Check()
    {
        while (MatchItem() && state.Match(Comma) is not null)
        {
        }
    }

    private bool MatchItem() => state.Peek() switch
    {
        Name => MatchNamed(),
        Slash => MatchSlash(),
        Star => MatchStar(),
        DoubleStar => MatchMapping(),
        OpenParen => MatchParenthesised(),
        _ => false,
    };

    private Span? MatchDeclaration(bool allowsStar = false)
    {
        var start = state.Index;
        if (state.Match(Name) is null)
        {
            return null;
        }

        var afterName = state.Index;
        if (!isLambda && state.Match(Colon) is not null
            && state.Match(allowsStar ? grammar.StarExpression : grammar.Expression) is null)
        {
            state.Index = afterName;
        }

        return state.SpanFrom(start);
    }

    private bool MatchNamed()
    {
        var declaration = MatchDeclaration().GetValueOrDefault();
        hasParameter = true;
        if (state.Match(Assign) is not { } sign)
        {
            return hasDefault && !hasStar && IsAtEnd ? throw Errors.ParameterWithoutDefault.At(state.Source, declaration) : true;
        }

        hasDefault = true;
        return state.Peek() is Comma or CloseParen
            ? throw state.ErrorAt(sign, Errors.MissingDefault)
            : state.Match(grammar.Expression) is not null;
    }

    private bool MatchSlash()
    {
        var slash = state.Advance();
        if (hasStar || hasSlash)
        {
            throw state.ErrorAt(slash, hasStar ? Errors.SlashAfterStar : Errors.SecondSlash);
        }

        if (!hasParameter)
        {
            return state.Peek() == Comma ? throw state.ErrorAt(slash, Errors.SlashFirst) : false;
        }

        hasSlash = true;
        return state.Peek() == Star ? throw state.ErrorAt(state.Current, Errors.SlashBesideStar) : true;
    }

    private bool MatchStar()
    {
        var star = state.Advance();
        if (hasStar)
        {
            var isComplete = state.Peek() == Comma || (MatchDeclaration() is not null && IsAtEnd);
            return isComplete ? throw state.ErrorAt(star, Errors.SecondStar) : false;
        }

        hasStar = true;
        if (state.Peek() == Closer || (state.Peek() == Comma && (state.Peek(1) == Closer || state.Peek(1) == DoubleStar)))
        {
            throw state.ErrorAt(isLambda ? state.FurthestToken : star, Errors.BareStarLast);
        }

        return MatchDeclaration(allowsStar: true) is not null && state.Peek() == Assign
            ? throw state.ErrorAt(state.Current, Errors.StarredParameterWithDefault, "var-positional")
            : true;
    }

    private bool MatchMapping()
    {
        state.Advance();
        if (MatchDeclaration() is null)
        {
            return false;
        }

        if (state.Peek() == Assign)
        {
            throw state.ErrorAt(state.Current, Errors.StarredParameterWithDefault, "var-keyword");
        }

        if (state.Match(Comma) is not null
            && (state.Peek() is Star or DoubleStar or Slash ? state.Current.Span : MatchDeclaration()) is { } next)
        {
            throw Errors.ParameterAfterMapping.At(state.Source, next);
        }

        return false;
    }

    // def f(a, (b, c))
    private bool MatchParenthesised()
    {
        if (hasDefault || hasSlash || hasStar)
        {
            return false;
        }

        var opening = state.Advance();
        var hasNames = false;
        while (MatchDeclaration() is not null)
        {
            hasNames = true;
            if (state.Match(Comma) is null)
            {
                break;
            }
        }

        return hasNames && state.Match(CloseParen) is { } closing
            ? throw state.ErrorOver(
                opening.Span, closing.Span, Errors.ParenthesizedParameters, isLambda ? "Lambda expression" : "Function")
            : false;
    }
}
