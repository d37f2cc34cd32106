namespace Py2Cs.Syntax.Tokens;

/// <summary>Finds the end of a number, and checks its form.</summary>
internal readonly struct NumberScanner(Tokenizer tokenizer)
{
    private static readonly string[] KeywordsAfterNumber = ["and", "else", "for", "not", "or"];

    public void Scan()
    {
        var start = tokenizer.Offset;
        switch (tokenizer.Peek(), tokenizer.Peek(1))
        {
            case ('0', 'x' or 'X'):
                ScanPrefixed(16, "hexadecimal");
                break;
            case ('0', 'o' or 'O'):
                ScanPrefixed(8, "octal");
                break;
            case ('0', 'b' or 'B'):
                ScanPrefixed(2, "binary");
                break;
            default:
                ScanDecimal();
                break;
        }

        tokenizer.Add(TokenKind.Number, start);
    }

    private void ScanPrefixed(int radix, string name)
    {
        tokenizer.Offset += 2;
        Skip('_');
        ScanDigits(radix, name);
        CheckEnd(name);
    }

    private void ScanDecimal()
    {
        var start = tokenizer.Offset;
        if (IsDigit(10))
        {
            ScanDigits(10, "decimal");
        }

        var integerEnd = tokenizer.Offset;
        if (Skip('.') && IsDigit(10))
        {
            ScanDigits(10, "decimal");
        }

        var hasLetterE = tokenizer.Peek() is 'e' or 'E';
        if (hasLetterE && tokenizer.Peek(1) is '+' or '-' or (>= '0' and <= '9'))
        {
            tokenizer.Offset += tokenizer.Peek(1) is '+' or '-' ? 2 : 1;
            ScanDigits(10, "decimal");
        }

        if (Skip('j') || Skip('J'))
        {
            CheckEnd("imaginary");
            return;
        }

        var zeros = tokenizer.Text.AsSpan(start, integerEnd - start).IndexOfAnyExcept('0', '_');
        if (tokenizer.Offset == integerEnd && zeros > 0 && !hasLetterE)
        {
            throw Errors.LeadingZeros.At(tokenizer.Source, new Span(start, start + zeros));
        }

        CheckEnd("decimal");
    }

    private void ScanDigits(int radix, string name)
    {
        do
        {
            var start = tokenizer.Offset;
            while (IsDigit(radix))
            {
                tokenizer.Offset++;
            }

            if (IsDigit(10))
            {
                throw tokenizer.ErrorAt(tokenizer.Offset, Errors.InvalidDigit, tokenizer.Peek(), name);
            }

            if (tokenizer.Offset == start)
            {
                throw tokenizer.ErrorAt(start - 1, Errors.InvalidNumber, name);
            }
        }
        while (Skip('_'));
    }

    /// <summary>A letter may follow a number only where it starts a keyword, as in <c>1if x else 2</c>.</summary>
    private void CheckEnd(string name)
    {
        var rest = tokenizer.Text.AsSpan(tokenizer.Offset);
        if (!(char.IsAsciiLetter(rest[0]) || rest[0] == '_') || rest is ['i', 'f' or 'n' or 's', ..])
        {
            return;
        }

        foreach (var keyword in KeywordsAfterNumber)
        {
            if (rest.StartsWith(keyword) && !Tokenizer.IsWordCharacter(rest[keyword.Length]))
            {
                return;
            }
        }

        throw tokenizer.ErrorAt(tokenizer.Offset - 1, Errors.InvalidNumber, name);
    }

    private bool IsDigit(int radix) =>
        radix == 16 ? char.IsAsciiHexDigit(tokenizer.Peek()) : (uint)(tokenizer.Peek() - '0') < radix;

    private bool Skip(char character)
    {
        var isThere = tokenizer.Peek() == character;
        tokenizer.Offset += isThere ? 1 : 0;
        return isThere;
    }
}
