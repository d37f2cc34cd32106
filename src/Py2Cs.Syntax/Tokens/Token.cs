namespace Py2Cs.Syntax.Tokens;

/// <summary>
/// Parlot reads a kind as one character. The values stay in ASCII, where its choice tables are arrays, and clear of
/// the line ends, which its cursor treats specially.
/// </summary>
internal enum TokenKind
{
    EndOfFile = 14, Newline, Indent, Dedent,

    /// <summary>Stands where the tokenizer met an error; nothing follows it.</summary>
    Error,

    /// <summary>A character that is harmless to the tokenizer and that no rule accepts, such as <c>$</c>.</summary>
    Stray,

    Name, Number, PlainString, FormatStart, FormatText, FormatEnd,

    OpenParen, CloseParen, OpenBracket, CloseBracket, OpenBrace, CloseBrace,
    Colon, Comma, Semicolon, Dot, Ellipsis, Arrow, Assign, Walrus, AugmentedAssign, Exclamation,
    Plus, Minus, Star, DoubleStar, Slash, DoubleSlash, Percent, AtSign, Ampersand, Bar, Caret, Tilde, LeftShift, RightShift,
    Less, LessEqual, Greater, GreaterEqual, EqualEqual, NotEqual, LessGreater,

    FalseKeyword, NoneKeyword, TrueKeyword, AndKeyword, AsKeyword, AssertKeyword, AsyncKeyword, AwaitKeyword, BreakKeyword,
    ClassKeyword, ContinueKeyword, DefKeyword, DelKeyword, ElifKeyword, ElseKeyword, ExceptKeyword, FinallyKeyword, ForKeyword,
    FromKeyword, GlobalKeyword, IfKeyword, ImportKeyword, InKeyword, IsKeyword, LambdaKeyword, NonlocalKeyword, NotKeyword,
    OrKeyword, PassKeyword, RaiseKeyword, ReturnKeyword, TryKeyword, WhileKeyword, WithKeyword, YieldKeyword,

    // Python 1.5 alone has these.
    PrintKeyword, ExecKeyword, Backquote,
}

/// <summary>A token. It is a class so that Parlot's generic parsers share their machine code between tokens and nodes.</summary>
internal sealed class Token(TokenKind kind, Span span, string text, int depth)
{
    public TokenKind Kind { get; } = kind;

    public Span Span { get; } = span;

    /// <summary>
    /// A name in normal form, an operator's spelling, or the lower-case prefix of the string that this is part of.
    /// </summary>
    public string Text { get; } = text;

    /// <summary>How many brackets are open after this token.</summary>
    public int Depth { get; } = depth;

    /// <summary>Whether this is a soft keyword, which must be spelled in ASCII.</summary>
    public bool Is(string word) => Kind == TokenKind.Name && Text == word && Span.End - Span.Start == word.Length;
}

/// <summary>An error of the tokenizer. It is held back, since the parser may find an earlier one.</summary>
/// <param name="Exception">The error.</param>
/// <param name="OverridesParser">Whether it is reported even if the parser fails before it gets this far.</param>
/// <param name="OpenBracket">The innermost bracket that was open, where that is a likelier cause than the parser's.</param>
internal sealed record TokenError(SyntaxErrorException Exception, bool OverridesParser, Token? OpenBracket);

/// <summary>The tokens of a file. The last is the end of the file or, with <paramref name="Error"/>, an error.</summary>
internal sealed record TokenList(List<Token> Tokens, List<Comment> Comments, TokenError? Error);
