using Parlot;
using Parlot.Fluent;
using Parlot.Rewriting;
using Py2Cs.Syntax.Tokens;

namespace Py2Cs.Syntax.Grammar;

/// <summary>The parsers of single tokens.</summary>
internal static class Terminals
{
    /// <summary>Takes a token of any of the given kinds.</summary>
    public static Parser<Token> Take(params TokenKind[] kinds) => new TokenParser(kinds, consumes: true);

    /// <summary>Matches before a token of any of the given kinds, and leaves it.</summary>
    public static Parser<Token> Ahead(params TokenKind[] kinds) => new TokenParser(kinds, consumes: false);

    public static Parser<Token> SoftKeyword(string word) =>
        Ahead(TokenKind.Name).Build((token, state, _) => token.Is(word) ? state.Advance() : null);

    /// <summary>Takes a token whose absence can have no other explanation.</summary>
    public static Parser<Token> Require(TokenKind kind, string spelling) => Take(kind).Else(context =>
    {
        var state = (PythonParseContext)context;
        throw state.ErrorAt(state.Current, Errors.ExpectedToken, spelling);
    });

    private sealed class TokenParser : Parser<Token>, ISeekable
    {
        private readonly bool[] accepted = new bool[128];
        private readonly bool consumes;

        public TokenParser(TokenKind[] kinds, bool consumes)
        {
            this.consumes = consumes;
            ExpectedChars = new char[kinds.Length];
            for (var index = 0; index < kinds.Length; index++)
            {
                ExpectedChars[index] = (char)kinds[index];
                accepted[(int)kinds[index]] = true;
            }
        }

        public bool CanSeek => true;

        public char[] ExpectedChars { get; }

        public bool SkipWhitespace => false;

        public override bool Parse(ParseContext context, ref ParseResult<Token> result)
        {
            if (!accepted[context.Scanner.Cursor.Current])
            {
                return false;
            }

            var state = (PythonParseContext)context;
            var start = state.Index;
            var token = consumes ? state.Advance() : state.Current;
            result.Set(start, state.Index, token);
            return true;
        }
    }
}
