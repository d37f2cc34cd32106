using System.Buffers;
using System.Text;
using Py2Cs.Unicode;
using static Py2Cs.Syntax.Tokens.TokenKind;

namespace Py2Cs.Syntax.Tokens;

/// <summary>
/// The one pass before the grammar. Logical lines depend on brackets and strings, and f-strings nest, so finding the
/// lines means finding every token; they are kept, and the grammar never looks at a character twice.
/// </summary>
internal sealed class Tokenizer
{
    private const int MaximumBrackets = 200;

    private static readonly SearchValues<char> AsciiWord =
        SearchValues.Create("abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_");

    private readonly List<Token> tokens;
    private readonly List<Comment> comments = [];
    private readonly Stack<Token> brackets = new();
    private readonly Dictionary<string, (TokenKind Kind, string Text)> words = [];
    private readonly Indentation indentation;
    private readonly StringScanner strings;
    private bool isLayoutError;

    private Tokenizer(SourceText source)
    {
        Source = source;
        Text = source.Text.EndsWith('\n') ? source.Text : source.Text + "\n";
        tokens = new(Text.Length / 6);
        indentation = new Indentation(this);
        strings = new StringScanner(this);
    }

    public SourceText Source { get; }

    /// <summary>The source text, which here always ends with a line end.</summary>
    public string Text { get; }

    public int Offset { get; set; }

    public int Depth => brackets.Count;

    public static TokenList Tokenize(SourceText source)
    {
        if (source.Text.IndexOf('\0') is >= 0 and var offset)
        {
            throw Errors.NullByte.At(source, new Span(offset, offset + 1));
        }

        var tokenizer = new Tokenizer(source);
        var error = tokenizer.ScanFile();
        return new TokenList(tokenizer.tokens, tokenizer.comments, error);
    }

    public static bool IsWordCharacter(char character) => char.IsAsciiLetterOrDigit(character) || character is '_' or > '\x7f';

    public char Peek(int ahead = 0) => Offset + ahead < Text.Length ? Text[Offset + ahead] : '\0';

    /// <summary>Adds the token that runs from <paramref name="start"/> to the current offset.</summary>
    public void Add(TokenKind kind, int start, string text = "") =>
        tokens.Add(new Token(kind, new Span(start, Offset), text, Depth));

    public SyntaxErrorException ErrorAt(int offset, ErrorKind kind, params object[] arguments) =>
        kind.At(Source, new Span(offset, offset), arguments);

    /// <summary>An error in the layout of lines, which yields to any error that the parser finds before it.</summary>
    public SyntaxErrorException LayoutErrorAt(int offset, ErrorKind kind, params object[] arguments)
    {
        isLayoutError = true;
        return ErrorAt(offset, kind, arguments);
    }

    /// <summary>Skips spaces and continuations, and inside brackets also comments and line ends.</summary>
    public void SkipSpace()
    {
        while (true)
        {
            switch (Peek())
            {
                case ' ' or '\t' or '\f':
                case '\n' when Depth > 0:
                    Offset++;
                    break;
                case '#' when Depth > 0:
                    ScanComment();
                    break;
                case '\\':
                    SkipContinuation();
                    break;
                case '\0':
                    throw EndOfFileError();
                default:
                    return;
            }
        }
    }

    public void SkipContinuation()
    {
        if (Peek(1) != '\n')
        {
            throw LayoutErrorAt(Offset + 1, Errors.CharacterAfterContinuation);
        }

        Offset += 2;
        if (Offset == Text.Length)
        {
            throw EndOfFileError();
        }
    }

    public void ScanToken()
    {
        if (Source.Dialect == Dialect.Python15 && Legacy.LegacyTokens.TryScan(this))
        {
            return;
        }

        var character = Peek();
        if (char.IsAsciiDigit(character) || (character == '.' && char.IsAsciiDigit(Peek(1))))
        {
            new NumberScanner(this).Scan();
        }
        else if (IsWordCharacter(character))
        {
            ScanWord();
        }
        else if (character is '"' or '\'')
        {
            strings.Scan(Offset);
        }
        else if (char.IsControl(character))
        {
            throw ErrorAt(Offset, Errors.NonPrintableCharacter, (int)character);
        }
        else
        {
            ScanOperator();
        }
    }

    private TokenError? ScanFile()
    {
        try
        {
            while (Offset < Text.Length)
            {
                ScanLine();
            }

            indentation.CloseAll();
            Add(EndOfFile, Offset);
            return null;
        }
        catch (SyntaxErrorException exception)
        {
            Offset = Math.Min(Offset, Text.Length);
            Add(Error, Offset);
            var openBracket = isLayoutError && !strings.IsInFormattedString && Depth > 0 ? brackets.Peek() : null;
            return new TokenError(exception, !isLayoutError && !strings.IsInFormattedString, openBracket);
        }
    }

    private void ScanLine()
    {
        var width = indentation.Measure();
        var isBlank = Peek() is '#' or '\n';
        if (!isBlank)
        {
            indentation.MoveTo(width);
            while (Peek() is not ('#' or '\n'))
            {
                ScanToken();
                SkipSpace();
            }
        }

        var end = Offset;
        if (Peek() == '#')
        {
            ScanComment();
        }

        if (!isBlank)
        {
            Add(Newline, end);
        }

        Offset++;
    }

    private void ScanComment()
    {
        var start = Offset;
        var before = Text.AsSpan(0, start).TrimEnd(" \t\f");
        Offset = Text.IndexOf('\n', start);
        comments.Add(new Comment(new Span(start, Offset), Text[(start + 1)..Offset], before is [] or [.., '\n']));
    }

    private void ScanWord()
    {
        var start = Offset;
        Offset += Text.AsSpan(start).IndexOfAnyExcept(AsciiWord);
        while (IsWordCharacter(Peek()))
        {
            Offset++;
        }

        var spelling = Text.AsSpan(start, Offset - start);
        if (Peek() is '"' or '\'' && StringScanner.IsPrefix(spelling))
        {
            strings.Scan(start);
            return;
        }

        if (!words.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(spelling, out var word))
        {
            var text = spelling.ToString();
            word = Ascii.IsValid(text) ? (Vocabulary.KindOfWord(text), text) : (Name, Normalize(text, start));
            words[text] = word;
        }

        Add(word.Kind, start, word.Text);
    }

    private string Normalize(string name, int start)
    {
        var offset = start;
        foreach (var rune in name.EnumerateRunes())
        {
            var isValid = offset == start
                ? rune.Value == '_' || UnicodeProperties.IsIdentifierStart(rune.Value)
                : UnicodeProperties.IsIdentifierContinue(rune.Value);
            if (!isValid)
            {
                throw PythonRepr.IsPrintable(rune.Value)
                    ? ErrorAt(offset, Errors.InvalidCharacter, rune, rune.Value)
                    : ErrorAt(offset, Errors.NonPrintableCharacter, rune.Value);
            }

            offset += rune.Utf16SequenceLength;
        }

        return UnicodeNormalizer.ToFormKC(name);
    }

    private void ScanOperator()
    {
        var start = Offset;
        var (kind, spelling) = Vocabulary.OperatorAt(Text.AsSpan(start));
        Offset += spelling.Length;
        if (kind is OpenParen or OpenBracket or OpenBrace)
        {
            if (Depth == MaximumBrackets)
            {
                throw ErrorAt(start, Errors.TooManyBrackets);
            }

            brackets.Push(new Token(kind, new Span(start, Offset), spelling, Depth + 1));
            tokens.Add(brackets.Peek());
            return;
        }

        if (kind is CloseParen or CloseBracket or CloseBrace)
        {
            Close(kind, start);
        }

        Add(kind, start, spelling);
    }

    private void Close(TokenKind kind, int start)
    {
        if (!brackets.TryPop(out var opening))
        {
            throw ErrorAt(start, Errors.UnmatchedBracket, Text[start]);
        }

        if ((opening.Kind, kind) is not ((OpenParen, CloseParen) or (OpenBracket, CloseBracket) or (OpenBrace, CloseBrace)))
        {
            var line = Source.LineOf(opening.Span.Start);
            var where = line == Source.LineOf(start) ? "" : $" on line {line}";
            throw ErrorAt(start, Errors.MismatchedBracket, Text[start], opening.Text, where);
        }
    }

    private SyntaxErrorException EndOfFileError() => brackets.TryPeek(out var opening)
        ? LayoutErrorAt(opening.Span.Start, Errors.UnclosedBracket, opening.Text)
        : LayoutErrorAt(Text.Length - 1, Errors.UnexpectedEnd);
}
