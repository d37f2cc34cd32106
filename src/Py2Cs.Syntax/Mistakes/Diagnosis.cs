using Parlot.Fluent;
using Py2Cs.Syntax.Grammar;
using Py2Cs.Syntax.Tokens;
using static Py2Cs.Syntax.Tokens.TokenKind;

namespace Py2Cs.Syntax.Mistakes;

/// <summary>
/// Explains a failed parse. The file is parsed again by a second copy of the grammar, whose rules carry checks for
/// known mistakes, so valid programs pay nothing for good messages.
/// </summary>
internal static class Diagnosis
{
    private static readonly Lazy<PythonGrammar> CheckedGrammar = new(() =>
    {
        var grammar = new PythonGrammar();
        new ExpressionMistakes(grammar).Attach();
        new DisplayMistakes(grammar).Attach();
        new ArgumentMistakes(grammar).Attach();
        new SimpleStatementMistakes(grammar).Attach();
        new CompoundStatementMistakes(grammar).Attach();
        new PatternMistakes(grammar).Attach();
        new FieldMistakes(grammar).Attach();
        ParameterMistakes.Attach(grammar);
        return grammar;
    });

    /// <summary>Chooses among the error that the parse <paramref name="raised"/>, a known mistake, and the tokenizer's.</summary>
    public static SyntaxErrorException Explain(
        PythonParseContext state,
        Func<PythonGrammar, Parser<IReadOnlyList<Statement>>> start,
        SyntaxErrorException? raised,
        TokenError? tokenError)
    {
        var stop = state.FurthestToken;
        var error = raised ?? (stop.Kind == Error ? null
            : state.Source.Dialect == Dialect.Python15 ? Legacy.LegacyMistakes.Find(state)
            : FindMistake(state, start(CheckedGrammar.Value)));
        if (tokenError is not null && state.FurthestToken.Kind == Error)
        {
            return tokenError.Exception;
        }

        if (error is null && stop.Kind is Indent or Dedent)
        {
            return state.Error(stop.Kind == Indent ? Errors.UnexpectedIndent : Errors.UnexpectedUnindent);
        }

        if (tokenError is { OverridesParser: true })
        {
            return tokenError.Exception;
        }

        var line = state.Source.LineOf(state.FurthestToken.Span.Start);
        if (tokenError?.OpenBracket is { } bracket && state.Source.LineOf(bracket.Span.Start) < line)
        {
            return state.ErrorAt(bracket, Errors.UnclosedBracket, bracket.Text);
        }

        return error ?? (stop.Kind == EndOfFile
            ? Errors.InvalidSyntax.At(state.Source, state.Source.LineOf(stop.Span.Start - 1), 0)
            : state.ErrorAt(stop, Errors.InvalidSyntax));
    }

    private static SyntaxErrorException? FindMistake(PythonParseContext state, Parser<IReadOnlyList<Statement>> start)
    {
        (state.Index, state.IsDiagnosing, state.UsesDiamondOperator, state.Memo) = (0, true, false, []);
        try
        {
            state.Match(start);
            return null;
        }
        catch (SyntaxErrorException mistake)
        {
            // The checks nest deeper than the grammar, which had room enough.
            return mistake.Diagnostic.Code == Errors.TooComplex.Code ? null : mistake;
        }
    }
}
