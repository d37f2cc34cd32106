namespace Py2Cs.Syntax.Tokens;

/// <summary>Finds the end of a string, and splits an f-string or t-string into text and the tokens of its fields.</summary>
internal sealed class StringScanner(Tokenizer tokenizer)
{
    private const int MaximumNestedStrings = 149;
    private const int MaximumNestedFields = 3;

    private static readonly string[] IncompatiblePrefixes = ["ub", "ur", "uf", "ut", "bf", "bt", "ft"];

    private readonly Stack<Opening> open = new();

    public bool IsInFormattedString => open.Count > 0;

    /// <summary>Whether a word consists of prefix letters, none of them twice.</summary>
    public static bool IsPrefix(ReadOnlySpan<char> word)
    {
        var seen = 0;
        foreach (var letter in word)
        {
            var index = "bBfFrRtTuU".IndexOf(letter);
            if (index < 0 || (seen & (1 << (index / 2))) != 0)
            {
                return false;
            }

            seen |= 1 << (index / 2);
        }

        return true;
    }

    /// <summary>Scans the string whose prefix begins at <paramref name="start"/>. The tokenizer stands at its quote.</summary>
    public void Scan(int start)
    {
        var prefix = tokenizer.Text[start..tokenizer.Offset].ToLowerInvariant();
        if (prefix.Length > 1)
        {
            CheckPrefix(prefix, start);
        }

        var isTriple = tokenizer.Peek(1) == tokenizer.Peek() && tokenizer.Peek(2) == tokenizer.Peek();
        var opening = new Opening(start, prefix, tokenizer.Peek(), isTriple ? 3 : 1);
        tokenizer.Offset += opening.Quotes;
        if (!prefix.AsSpan().ContainsAny('f', 't'))
        {
            ScanPlain(opening);
            return;
        }

        if (open.Count == MaximumNestedStrings)
        {
            throw tokenizer.ErrorAt(tokenizer.Offset - 1, Errors.TooManyNestedStrings);
        }

        tokenizer.Add(TokenKind.FormatStart, start, prefix);
        open.Push(opening);
        ScanParts(opening, openFields: 0);
        open.Pop();
    }

    private void CheckPrefix(string prefix, int start)
    {
        if (Array.Find(IncompatiblePrefixes, pair => pair.All(prefix.Contains)) is { } clash)
        {
            throw Errors.IncompatiblePrefixes.At(tokenizer.Source, new Span(start, tokenizer.Offset), clash[0], clash[1]);
        }
    }

    private void ScanPlain(Opening opening)
    {
        var hasEscapedQuote = false;
        while (!IsAtClosingQuote(opening))
        {
            if (IsCutOff(opening))
            {
                if (open.TryPeek(out var outer) && (outer.Quote, outer.Quotes) == (opening.Quote, opening.Quotes))
                {
                    throw tokenizer.ErrorAt(opening.Start, Errors.ExpectedClosingBrace, outer.Letter);
                }

                throw hasEscapedQuote && opening.Quotes == 1
                    ? tokenizer.ErrorAt(opening.Start, Errors.UnterminatedAfterEscapedQuote, CurrentLine())
                    : Unterminated(opening, "string");
            }

            if (tokenizer.Peek() == '\\')
            {
                tokenizer.Offset++;
                hasEscapedQuote |= tokenizer.Peek() == opening.Quote;
            }

            tokenizer.Offset++;
        }

        tokenizer.Offset += opening.Quotes;
        tokenizer.Add(TokenKind.PlainString, opening.Start, opening.Prefix);
    }

    /// <summary>Scans text and fields, to the closing quote (true) or to the brace that ends a format spec (false).</summary>
    private bool ScanParts(Opening opening, int openFields)
    {
        while (true)
        {
            ScanText(opening, isFormatSpec: openFields > 0);
            var start = tokenizer.Offset;
            switch (tokenizer.Peek())
            {
                case '{':
                    if (ScanField(opening, openFields + 1))
                    {
                        return true;
                    }

                    break;
                case '}':
                    return openFields > 0 ? false : throw tokenizer.ErrorAt(start, Errors.SingleClosingBrace, opening.Letter);
                default:
                    tokenizer.Offset += opening.Quotes;
                    tokenizer.Add(TokenKind.FormatEnd, start);
                    return true;
            }
        }
    }

    private void ScanText(Opening opening, bool isFormatSpec)
    {
        var start = tokenizer.Offset;
        var isInCharacterName = false;
        while (!IsAtClosingQuote(opening))
        {
            var (current, next) = (tokenizer.Peek(), tokenizer.Peek(1));
            if (IsCutOff(opening))
            {
                throw isFormatSpec && current == '\n'
                    ? tokenizer.ErrorAt(tokenizer.Offset, Errors.NewlineInFormatSpec, opening.Letter)
                    : Unterminated(opening, opening.Letter + "-string");
            }

            if (current == '}' && isInCharacterName)
            {
                isInCharacterName = false;
            }
            else if (current is '{' or '}')
            {
                if (next != current || isFormatSpec)
                {
                    break;
                }

                tokenizer.Offset++;
            }
            else if (current == '\\' && next is not ('{' or '}'))
            {
                var startsName = next == 'N' && tokenizer.Peek(2) == '{' && !opening.Prefix.Contains('r');
                isInCharacterName |= startsName;
                tokenizer.Offset += startsName ? 2 : 1;
            }

            tokenizer.Offset++;
        }

        // A format spec always ends in text, if only empty, so that {lambda x:{y}} cannot be read as one expression.
        if (tokenizer.Offset > start || (isFormatSpec && tokenizer.Peek() == '}'))
        {
            tokenizer.Add(TokenKind.FormatText, start, opening.Prefix);
        }
    }

    /// <summary>Returns whether the string ended inside the field, which is for the parser to report.</summary>
    private bool ScanField(Opening opening, int openFields)
    {
        if (openFields > MaximumNestedFields)
        {
            throw tokenizer.ErrorAt(tokenizer.Offset - 1, Errors.FieldsNestedTooDeeply, opening.Letter);
        }

        var outside = tokenizer.Depth;
        tokenizer.ScanToken();
        while (tokenizer.Depth > outside)
        {
            tokenizer.SkipSpace();
            var (start, current) = (tokenizer.Offset, tokenizer.Peek());
            if (tokenizer.Depth == outside + 1 && current is ')' or ']' && openFields == 1)
            {
                throw tokenizer.ErrorAt(start, Errors.UnmatchedBracketInField, opening.Letter, current);
            }

            if (tokenizer.Depth == outside + 1 && current == ':')
            {
                tokenizer.Offset++;
                tokenizer.Add(TokenKind.Colon, start, ":");
                if (ScanParts(opening, openFields))
                {
                    return true;
                }
            }

            tokenizer.ScanToken();
        }

        return false;
    }

    private bool IsAtClosingQuote(Opening opening) => tokenizer.Peek() == opening.Quote
        && (opening.Quotes == 1 || (tokenizer.Peek(1) == opening.Quote && tokenizer.Peek(2) == opening.Quote));

    private bool IsCutOff(Opening opening) => tokenizer.Peek() == '\0' || (tokenizer.Peek() == '\n' && opening.Quotes == 1);

    private int CurrentLine() => tokenizer.Source.LineOf(Math.Min(tokenizer.Offset, tokenizer.Text.Length - 1));

    private SyntaxErrorException Unterminated(Opening opening, string what) => tokenizer.ErrorAt(
        opening.Start, Errors.UnterminatedString, opening.Quotes == 3 ? "triple-quoted " + what : what, CurrentLine());

    private readonly record struct Opening(int Start, string Prefix, char Quote, int Quotes)
    {
        public char Letter => Prefix.Contains('t') ? 't' : 'f';
    }
}
