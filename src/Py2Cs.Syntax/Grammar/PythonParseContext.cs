using Parlot;
using Parlot.Fluent;
using Py2Cs.Syntax.Tokens;

namespace Py2Cs.Syntax.Grammar;

/// <summary>
/// The state of one parse. Parlot scans a string with one character for each token, its kind, so an offset there is
/// an index into <see cref="Tokens"/>. Indents thereby have a width, and <c>OneOf</c> picks by the next token.
/// </summary>
internal sealed class PythonParseContext(SourceText source, TokenList tokens)
    : ParseContext(new Scanner(KindsOf(tokens.Tokens)), useNewLines: false, disableLoopDetection: true, CancellationToken.None)
{
    public SourceText Source { get; } = source;

    public List<Token> Tokens { get; } = tokens.Tokens;

    public List<Comment> Comments { get; } = tokens.Comments;

    /// <summary>The index of the next token.</summary>
    public int Index
    {
        get => Scanner.Cursor.Offset;
        set => Scanner.Cursor.ResetPosition(new TextPosition(value, 1, value + 1));
    }

    public Token Current => Tokens[Index];

    /// <summary>The index of the furthest token that a rule has looked at. An unexplained error is reported there.</summary>
    public int Furthest { get; set; }

    public Token FurthestToken => Tokens[Furthest];

    /// <summary>How many rules are active.</summary>
    public int Depth { get; set; }

    /// <summary>How many rules have been tried: a measure of work that does not depend on the machine.</summary>
    public long Steps { get; set; }

    /// <summary>Whether <c>from __future__ import barry_as_FLUFL</c> has swapped <c>!=</c> for <c>&lt;&gt;</c>.</summary>
    public bool UsesDiamondOperator { get; set; }

    /// <summary>Whether rules run their checks for known mistakes.</summary>
    public bool IsDiagnosing { get; set; }

    /// <summary>What each rule gave at each token. Checks parse the same text repeatedly, so only they need this.</summary>
    public Dictionary<(object Rule, int Index), (object? Value, int End)>? Memo { get; set; }

    public Token Advance()
    {
        var token = Current;
        Scanner.Cursor.Advance();
        Furthest = Math.Max(Furthest, Index);
        return token;
    }

    /// <summary>Takes the next token if it is of the given kind, without looking at the one after it.</summary>
    public Token? Match(TokenKind kind)
    {
        Furthest = Math.Max(Furthest, Index);
        return Current.Kind == kind ? Tokens[Index++] : null;
    }

    /// <summary>The kind of the next token, or of one after it.</summary>
    public TokenKind Peek(int ahead = 0)
    {
        var index = Math.Min(Index + ahead, Tokens.Count - 1);
        Furthest = Math.Max(Furthest, index);
        return Tokens[index].Kind;
    }

    /// <summary>Runs a parser here, and gives null if it does not match.</summary>
    public T? Match<T>(Parser<T> parser)
        where T : class
    {
        Furthest = Math.Max(Furthest, Index);
        var result = default(ParseResult<T>);
        return parser.Parse(this, ref result) ? result.Value : null;
    }

    /// <summary>From the token at <paramref name="start"/> to the last one taken that is not layout.</summary>
    public Span SpanFrom(int start)
    {
        var last = Index - 1;
        while (last >= start && Tokens[last].Kind is TokenKind.Newline or TokenKind.Dedent)
        {
            last--;
        }

        var offset = Tokens[start].Span.Start;
        return new Span(offset, last < start ? offset : Tokens[last].Span.End);
    }

    public SyntaxErrorException ErrorAt(Node node, ErrorKind kind, params object[] arguments) =>
        kind.At(Source, node.Span, arguments);

    public SyntaxErrorException ErrorOver(Span first, Span last, ErrorKind kind, params object[] arguments) =>
        kind.At(Source, first with { End = last.End }, arguments);

    /// <summary>Reports an error at the furthest token that has been looked at.</summary>
    public SyntaxErrorException Error(ErrorKind kind, params object[] arguments) => ErrorAt(FurthestToken, kind, arguments);

    /// <summary>Reports an error at a token. Indents, dedents and the end of the file have no characters of their own.</summary>
    public SyntaxErrorException ErrorAt(Token token, ErrorKind kind, params object[] arguments)
    {
        if (token.Kind is not (TokenKind.Indent or TokenKind.Dedent or TokenKind.EndOfFile))
        {
            return kind.At(Source, token.Span, arguments);
        }

        var before = token.Span.Start - 1;
        return token.Span.Start >= Source.Text.Length
            ? kind.At(Source, new Span(before, before), arguments)
            : kind.At(Source, Source.LineOf(token.Span.Start), Source.ColumnOf(token.Span.Start) - 1, arguments);
    }

    private static string KindsOf(List<Token> tokens) => string.Create(tokens.Count, tokens, static (kinds, tokens) =>
    {
        for (var index = 0; index < kinds.Length; index++)
        {
            kinds[index] = (char)tokens[index].Kind;
        }
    });
}
