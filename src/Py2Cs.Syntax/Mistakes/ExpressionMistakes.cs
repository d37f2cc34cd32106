using Py2Cs.Syntax.Grammar;
using static Py2Cs.Syntax.Tokens.TokenKind;

namespace Py2Cs.Syntax.Mistakes;

/// <summary>Mistakes between and around operators.</summary>
internal sealed class ExpressionMistakes(PythonGrammar grammar)
{
    private static readonly string[] SoftKeywords = ["match", "case", "type", "_"];

    public void Attach()
    {
        grammar.Expression.Before = state => state.CheckEach(
            TextBetweenStrings, MissingComma, IncompleteConditional, StatementBeforeIf, LambdaInField, MissingCallParentheses);
        grammar.NamedExpression.Before = state => state.CheckEach(InvalidWalrusTarget, AssignmentForComparison);
        grammar.Factor.OnFailure = NotAfterOperator;
        grammar.Starred.Before = InvalidStar;
    }

    private static bool IsOldStatement(Expression node) => node is NameExpression { Name: "print" or "exec" };

    // "a "quoted" word"
    private void TextBetweenStrings(PythonParseContext state)
    {
        if (state.Match(PlainString) is null)
        {
            return;
        }

        var words = new List<Expression>();
        while (state.Peek() is not (PlainString or FormatStart)
            && state.MatchUnchecked(grammar.Expression.Definition) is { } word)
        {
            words.Add(word);
        }

        if (words.Count > 0 && state.Peek() == PlainString)
        {
            throw state.ErrorOver(words[0].Span, words[^1].Span, Errors.TextBetweenStrings);
        }
    }

    // [a b]
    private void MissingComma(PythonParseContext state)
    {
        if ((state.Peek() == Name && state.Peek(1) == PlainString) || SoftKeywords.Any(state.Current.Is))
        {
            return;
        }

        if (state.Match(grammar.Disjunction) is { } left && state.MatchUnchecked(grammar.Expression.Definition) is { } right
            && !IsOldStatement(left) && state.Tokens[state.Index - 1].Depth > 0)
        {
            throw state.ErrorOver(left.Span, right.Span, Errors.MissingComma);
        }
    }

    // a if b    a if b else pass
    private void IncompleteConditional(PythonParseContext state)
    {
        if (state.Match(grammar.Disjunction) is not { } body || state.Match(IfKeyword) is null
            || state.Match(grammar.Disjunction) is not { } test || state.Peek() == Colon)
        {
            return;
        }

        if (state.Match(ElseKeyword) is null)
        {
            throw state.ErrorOver(body.Span, test.Span, Errors.MissingElse);
        }

        if (state.Match(grammar.Expression) is null)
        {
            throw state.ErrorAt(state.Current, Errors.StatementAfterElse);
        }
    }

    // pass if a else b
    private void StatementBeforeIf(PythonParseContext state)
    {
        if ((state.Match(PassKeyword) ?? state.Match(BreakKeyword) ?? state.Match(ContinueKeyword)) is { } statement
            && state.Match(IfKeyword) is not null && state.Match(grammar.Disjunction) is not null
            && state.Match(ElseKeyword) is not null && state.Match(grammar.SimpleStatement) is not null)
        {
            throw state.ErrorAt(statement, Errors.StatementBeforeIf);
        }
    }

    // f"{lambda x: x}"
    private void LambdaInField(PythonParseContext state)
    {
        if (state.Match(LambdaKeyword) is { } keyword && state.Match(grammar.LambdaParameters) is not null
            && state.Match(Colon) is { } colon && state.Peek() == FormatText)
        {
            throw state.ErrorOver(keyword.Span, colon.Span, Errors.LambdaInField, StringRules.LetterAround(state, state.Index));
        }
    }

    // print "text"
    private void MissingCallParentheses(PythonParseContext state)
    {
        if (state.Match(Name) is not { } name || state.Peek() == OpenParen)
        {
            return;
        }

        // After another name, one operand is read for the mistakes in it. Reading a whole list would take quadratic time.
        var isOld = name.Text is "print" or "exec";
        if (state.Match(isOld ? grammar.StarExpressions : grammar.StarExpression) is { } operand && isOld)
        {
            throw state.ErrorOver(name.Span, operand.Span, Errors.StatementCalledWithoutParentheses, name.Text);
        }
    }

    // (a.b := 1)
    private void InvalidWalrusTarget(PythonParseContext state)
    {
        if (!(state.Peek() == Name && state.Peek(1) == Walrus) && state.Match(grammar.Expression) is { } target
            && state.Match(Walrus) is not null && state.Match(grammar.Expression) is not null)
        {
            throw state.ErrorAt(target, Errors.InvalidWalrusTarget, target.Describe());
        }
    }

    // if a = 1:
    private void AssignmentForComparison(PythonParseContext state)
    {
        var (start, first) = (state.Index, state.Current);
        if (first.Kind is TrueKeyword or FalseKeyword or NoneKeyword || StartsWithSequence(state)
            || state.Match(grammar.BitwiseOr) is not { } left)
        {
            return;
        }

        var isName = first.Kind == Name && state.Index == start + 1;
        if (state.Match(Assign) is not null && state.Match(grammar.BitwiseOr) is { } right
            && state.Peek() is not (Assign or Walrus))
        {
            throw isName
                ? state.ErrorOver(left.Span, right.Span, Errors.AssignmentForComparison)
                : state.ErrorAt(left, Errors.AssignmentInExpression, left.Describe());
        }
    }

    private bool StartsWithSequence(PythonParseContext state) => state.Peek() is OpenParen or OpenBracket
        && state.LookAhead(grammar.Atom)
            is (ListDisplay or TupleDisplay or Comprehension { Kind: ComprehensionKind.Generator }) and var atom
        && atom.Span.Start == state.Current.Span.Start;

    // a + not b
    private void NotAfterOperator(PythonParseContext state)
    {
        if (state.Index == 0 || state.Peek() != NotKeyword)
        {
            return;
        }

        var isAfterOperator = state.Tokens[state.Index - 1].Kind switch
        {
            Plus or Minus or Tilde or Slash or DoubleSlash or Percent => true,
            Star or AtSign => state.Index > 1 && state.Tokens[state.Index - 2].Kind is Name or Number or PlainString or FormatEnd
                or CloseParen or CloseBracket or CloseBrace or TrueKeyword or FalseKeyword or NoneKeyword or Ellipsis,
            _ => false,
        };
        if (isAfterOperator && state.Match(grammar.Inversion) is { } negation)
        {
            throw state.ErrorAt(negation, Errors.NotAfterOperator);
        }
    }

    // f(*)    f(*a=1)
    private void InvalidStar(PythonParseContext state)
    {
        if (state.Match(Star) is not { } star)
        {
            return;
        }

        if (state.Match(grammar.Expression) is null)
        {
            throw state.Error(Errors.InvalidStar);
        }

        if (state.Match(Assign) is not null && state.Match(grammar.Expression) is { } value)
        {
            throw state.ErrorOver(star.Span, value.Span, Errors.AssignmentToUnpacking, "iterable");
        }
    }
}
