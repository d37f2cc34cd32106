namespace Py2Cs.Syntax.Tokens;

/// <summary>Turns the white space at the start of lines into indent and dedent tokens.</summary>
internal sealed class Indentation(Tokenizer tokenizer)
{
    private const int MaximumLevels = 100;
    private const int TabSize = 8;

    private readonly Stack<Width> levels = new([default]);

    /// <summary>Skips a line's leading white space.</summary>
    public Width Measure()
    {
        var width = default(Width);
        var continuedAt = 0;
        while (tokenizer.Peek() is (' ' or '\t' or '\f' or '\\') and var character)
        {
            if (character == '\\')
            {
                continuedAt = continuedAt == 0 ? width.Columns : continuedAt;
                tokenizer.SkipContinuation();
                continue;
            }

            var step = character == '\t' ? TabSize - (width.Columns % TabSize) : 1;
            width = character == '\f' ? default : new Width(width.Columns + step, width.Characters + 1);
            tokenizer.Offset++;
        }

        // Python 1.5 goes by columns alone.
        width = tokenizer.Source.Dialect == Dialect.Python15 ? new Width(width.Columns, width.Columns) : width;
        return continuedAt == 0 ? width : new Width(continuedAt, continuedAt);
    }

    public void MoveTo(Width width)
    {
        if (width.Columns > levels.Peek().Columns)
        {
            Indent(width);
            return;
        }

        var dedents = 0;
        for (; width.Columns < levels.Peek().Columns; dedents++)
        {
            levels.Pop();
        }

        if (width.Columns != levels.Peek().Columns)
        {
            throw tokenizer.LayoutErrorAt(tokenizer.Text.IndexOf('\n', tokenizer.Offset), Errors.UnmatchedUnindent);
        }

        if (width.Characters != levels.Peek().Characters)
        {
            throw ErrorAtLineStart(Errors.InconsistentTabs);
        }

        for (; dedents > 0; dedents--)
        {
            tokenizer.Add(TokenKind.Dedent, tokenizer.Offset);
        }
    }

    public void CloseAll() => MoveTo(default);

    private void Indent(Width width)
    {
        if (levels.Count == MaximumLevels)
        {
            throw ErrorAtLineStart(Errors.TooManyIndents);
        }

        if (width.Characters <= levels.Peek().Characters)
        {
            throw ErrorAtLineStart(Errors.InconsistentTabs);
        }

        levels.Push(width);
        tokenizer.Add(TokenKind.Indent, tokenizer.Offset);
    }

    private SyntaxErrorException ErrorAtLineStart(ErrorKind kind) =>
        tokenizer.LayoutErrorAt(tokenizer.Text.LastIndexOf('\n', tokenizer.Offset) + 1, kind);

    /// <summary>Two lines must compare alike by both measures, so that the width of a tab cannot matter.</summary>
    internal readonly record struct Width(int Columns, int Characters);
}
