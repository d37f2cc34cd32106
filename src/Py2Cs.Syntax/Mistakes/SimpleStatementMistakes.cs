using Parlot.Fluent;
using Py2Cs.Syntax.Grammar;
using static Py2Cs.Syntax.Tokens.TokenKind;

namespace Py2Cs.Syntax.Mistakes;

/// <summary>Mistakes in assignments, deletions and imports.</summary>
internal sealed class SimpleStatementMistakes(PythonGrammar grammar)
{
    private readonly Parser<string> dottedName = SimpleStatementRules.DottedName();

    public void Attach() => grammar.SimpleStatement.Before = Check;

    private void Check(PythonParseContext state)
    {
        switch (state.Peek())
        {
            case DelKeyword:
                InvalidDeletion(state);
                break;
            case ImportKeyword:
                state.CheckEach(ImportBeforeFrom, InvalidImportedNames);
                break;
            case FromKeyword:
                InvalidImportFrom(state);
                break;
            default:
                var statement = state.LookAhead(grammar.SimpleStatement.Definition);
                if (statement is not (Assignment or AnnotatedAssignment or AugmentedAssignment))
                {
                    state.CheckEach(InvalidAnnotatedTarget, InvalidTarget, InvalidAugmentedTarget);
                }

                break;
        }
    }

    // a, b: int    f(): int
    private void InvalidAnnotatedTarget(PythonParseContext state)
    {
        if (state.Match(grammar.StarNamedExpression) is not { } target)
        {
            return;
        }

        var isBareTuple = state.Match(Comma) is not null;
        if (isBareTuple)
        {
            state.Match(Parsers.ZeroOrMany(grammar.StarNamedExpression.CommaList()));
        }

        if (state.Match(Colon) is null || state.Match(grammar.Expression) is null)
        {
            return;
        }

        if (isBareTuple || target is TupleDisplay or ListDisplay)
        {
            throw state.ErrorAt(target, Errors.AnnotatedSequence, isBareTuple ? "tuple" : target.Describe());
        }

        if (target is not StarredExpression)
        {
            throw state.ErrorAt(target, Errors.InvalidAnnotatedTarget);
        }
    }

    // a = f() = 1
    private void InvalidTarget(PythonParseContext state)
    {
        while (state.Peek() is var first && state.Match(grammar.AssignedValue) is { } target && state.Match(Assign) is not null)
        {
            if (TargetRules.FirstInvalid(target, allowsStar: true) is { } invalid)
            {
                throw state.ErrorAt(
                    invalid, first == YieldKeyword ? Errors.AssignmentToYield : Errors.InvalidTarget, invalid.Describe());
            }
        }
    }

    // a, b += 1
    private void InvalidAugmentedTarget(PythonParseContext state)
    {
        if (state.Match(grammar.StarExpressions) is { } target && state.Match(AugmentedAssign) is not null
            && state.Match(grammar.AssignedValue) is not null)
        {
            throw state.ErrorAt(target, Errors.InvalidAugmentedTarget, target.Describe());
        }
    }

    // del f()
    private void InvalidDeletion(PythonParseContext state)
    {
        if (state.LookAhead(grammar.SimpleStatement.Definition) is null && state.Match(DelKeyword) is not null
            && state.Match(grammar.StarExpressions) is { } targets
            && TargetRules.FirstInvalid(targets, allowsStar: false) is { } invalid)
        {
            throw state.ErrorAt(invalid, Errors.InvalidDeletion, invalid.Describe());
        }
    }

    // import a from b
    private void ImportBeforeFrom(PythonParseContext state)
    {
        var start = state.Index++;
        if (state.Match(dottedName.CommaSeparated()) is not null && state.Match(FromKeyword) is not null
            && state.Match(dottedName) is not null)
        {
            throw Errors.ImportBeforeFrom.At(state.Source, state.SpanFrom(start));
        }
    }

    private void InvalidImportFrom(PythonParseContext state)
    {
        state.Advance();
        var start = state.Index;
        while (state.Peek() is Dot or Ellipsis)
        {
            state.Advance();
        }

        state.Match(dottedName);
        if (state.Index > start && state.Peek() == ImportKeyword)
        {
            InvalidImportedNames(state);
        }
    }

    // import    import a as b.c    from a import b,
    private void InvalidImportedNames(PythonParseContext state)
    {
        var isFrom = state.Index > 0 && state.Tokens[state.Index - 1].Kind is Name or Dot or Ellipsis;
        state.Advance();
        if (state.Peek() == Newline)
        {
            throw state.ErrorAt(state.Current, Errors.MissingImportNames);
        }

        if (isFrom)
        {
            state.Match(OpenParen);
        }

        while (isFrom ? state.Match(Name) is not null : state.Match(dottedName) is not null)
        {
            if ((state.Match(AsKeyword) is not null && !MatchAlias(state)) || state.Match(Comma) is null)
            {
                return;
            }

            if (isFrom && state.Peek() == Newline)
            {
                throw state.Error(Errors.TrailingImportComma);
            }
        }
    }

    private bool MatchAlias(PythonParseContext state)
    {
        if (state.Peek() == Name && state.Peek(1) is Comma or CloseParen or Semicolon or Newline)
        {
            state.Advance();
            return true;
        }

        return state.Match(grammar.Expression) is { } target
            ? throw state.ErrorAt(target, Errors.InvalidImportTarget, target.Describe())
            : false;
    }
}
