using Py2Cs.Syntax.Grammar;
using static Py2Cs.Syntax.Tokens.TokenKind;

namespace Py2Cs.Syntax.Mistakes;

/// <summary>Mistakes in a replacement field of an f-string or t-string.</summary>
internal sealed class FieldMistakes(PythonGrammar grammar)
{
    public void Attach() => grammar.Field.OnFailure = Check;

    private void Check(PythonParseContext state)
    {
        var letter = StringRules.LetterAround(state, state.Index);
        state.Advance();
        if (state.Peek() is Assign or Exclamation or Colon or CloseBrace)
        {
            throw state.ErrorAt(state.Current, Errors.EmptyField, letter, state.Current.Text);
        }

        if (state.Match(grammar.AssignedValue) is null)
        {
            throw state.ErrorAt(state.Current, Errors.ExpectedFieldExpression, letter);
        }

        var expected = state.Match(Assign) is null ? "'=', or '!', or ':', or '}'" : "'!', or ':', or '}'";
        if (state.Match(Exclamation) is not null)
        {
            if (state.Match(Name) is null)
            {
                var error = state.Peek() is Colon or CloseBrace ? Errors.MissingConversion : Errors.InvalidConversion;
                throw state.ErrorAt(state.Current, error, letter, "");
            }

            expected = "':' or '}'";
        }

        if (state.Match(Colon) is not null)
        {
            while (state.Match(FormatText) is not null || (state.Peek() == OpenBrace && state.Match(grammar.Field) is not null))
            {
            }

            expected = "'}', or format specs";
        }

        throw state.ErrorAt(state.Current, Errors.ExpectedFieldDelimiter, letter, expected);
    }
}
