using Parlot.Fluent;
using Py2Cs.Syntax.Grammar;
using Py2Cs.Syntax.Tokens;
using static Py2Cs.Syntax.Tokens.TokenKind;

namespace Py2Cs.Syntax.Mistakes;

/// <summary>Mistakes in the headers of compound statements, and missing colons and blocks.</summary>
internal sealed class CompoundStatementMistakes(PythonGrammar grammar)
{
    public void Attach()
    {
        grammar.Suite.OnFailure = InvalidSuite;
        grammar.CompoundStatement.OnFailure = InvalidHeader;
        grammar.WithItem.Before = InvalidWithTarget;
        grammar.Handler.OnFailure = InvalidHandler;
    }

    // A header with no colon, or with no indented block after it.
    private static void InvalidSuite(PythonParseContext state)
    {
        var start = state.Index;
        while (start > 0 && state.Tokens[start - 1].Kind is not (Newline or Indent or Dedent))
        {
            start--;
        }

        // CPython has no specific messages for "except A, B".
        var listsTypes = state.Tokens[start].Kind == ExceptKeyword
            && state.Tokens[start..state.Index].Exists(token => token is { Kind: Comma, Depth: 0 });
        if (state.Peek() == Newline && !listsTypes)
        {
            throw state.Error(Errors.ExpectedToken, ":");
        }

        if (state.Peek() == Colon && state.Peek(1) == Newline && state.Peek(2) != Indent)
        {
            var keyword = state.Tokens[state.Tokens[start].Kind == AsyncKeyword ? start + 1 : start];
            var header = keyword.Kind switch
            {
                DefKeyword => "function definition",
                ClassKeyword => "class definition",
                ExceptKeyword when state.Tokens[start + 1].Kind == Star => "'except*' statement",
                _ => $"'{keyword.Text}' statement",
            };
            var error = listsTypes ? Errors.ExpectedIndentedHandler : Errors.ExpectedIndentedBlock;
            throw state.Error(error, header, state.Source.LineOf(keyword.Span.Start));
        }
    }

    private static void Require(PythonParseContext state, TokenKind kind, string spelling)
    {
        if (state.Match(kind) is null)
        {
            throw state.ErrorAt(state.Current, Errors.ExpectedToken, spelling);
        }
    }

    private void InvalidHeader(PythonParseContext state)
    {
        while (state.Match(AtSign) is not null)
        {
            if (state.Match(grammar.NamedExpression) is null || state.Match(Newline) is null)
            {
                return;
            }
        }

        if (state.Current.Is("match"))
        {
            InvalidMatch(state);
        }
        else if (state.Match(TryKeyword) is not null)
        {
            MissingHandler(state);
        }
        else
        {
            InvalidLoopOrFunction(state);
        }
    }

    private void InvalidLoopOrFunction(PythonParseContext state)
    {
        state.Match(AsyncKeyword);
        if (state.Match(ForKeyword) is not null)
        {
            DisplayMistakes.InvalidLoopTarget(grammar, state);
        }
        else if (state.Match(DefKeyword) is not null && state.Match(Name) is not null)
        {
            InvalidSignature(state);
        }
    }

    private void InvalidMatch(PythonParseContext state)
    {
        // A line such as "match (a)" is a valid call, whatever is wrong further on, unless a block follows it.
        var start = state.Index;
        var subject = Terminals.Take(Name).SkipAnd(CompoundStatementRules.Subject(grammar));
        if (state.Match(subject) is null)
        {
            return;
        }

        var end = state.Index;
        state.Index = start;
        if (state.Tokens[end].Kind != Newline || state.Match(grammar.SimpleStatements) is null || state.Peek() == Indent)
        {
            state.Index = end;
            InvalidSuite(state);
        }
    }

    private void MissingHandler(PythonParseContext state)
    {
        if (state.Match(grammar.Suite) is not null && state.Peek() is not (ExceptKeyword or FinallyKeyword))
        {
            throw state.Error(Errors.MissingHandler);
        }
    }

    private void InvalidSignature(PythonParseContext state)
    {
        state.Match(grammar.TypeParameters);
        Require(state, OpenParen, "(");
        if (state.Match(grammar.Parameters) is not null && state.Match(CloseParen) is not null)
        {
            state.Match(Terminals.Take(Arrow).SkipAnd(grammar.Expression));
            Require(state, Colon, ":");
        }
    }

    // with a as f():
    private void InvalidWithTarget(PythonParseContext state)
    {
        if (state.Match(grammar.Expression) is not null && state.Match(AsKeyword) is not null
            && state.Match(grammar.Expression) is { } target && state.Peek() is Comma or CloseParen or Colon
            && TargetRules.FirstInvalid(target, allowsStar: true) is { } invalid)
        {
            throw state.ErrorAt(invalid, Errors.InvalidTarget, invalid.Describe());
        }
    }

    // except*:    except A, B as c:    except A as b.c:
    private void InvalidHandler(PythonParseContext state)
    {
        state.Advance();
        var isStar = state.Match(Star) is not null;
        if (isStar && state.Peek() is Colon or Newline)
        {
            throw state.Error(Errors.MissingExceptionType);
        }

        if (state.Match(grammar.Expression) is not { } type)
        {
            return;
        }

        if (state.Match(grammar.Expression.AfterComma()) is { } others)
        {
            if (others.Count > 0 && state.Match(AsKeyword) is not null && state.Match(Name) is { } name && state.Peek() == Colon)
            {
                throw state.ErrorOver(type.Span, name.Span, Errors.BareExceptionTypesWithName);
            }
        }
        else if (state.Match(AsKeyword) is not null && state.Match(grammar.Expression) is { } target
            && state.Match(grammar.Suite) is not null)
        {
            throw state.ErrorAt(target, Errors.InvalidHandlerName, isStar ? "except*" : "except", target.Describe());
        }
    }
}
