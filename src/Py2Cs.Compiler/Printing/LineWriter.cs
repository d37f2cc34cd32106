using System.Buffers;

namespace Py2Cs.Compiler.Printing;

/// <summary>Writes indented lines, and records where the line marks go.</summary>
internal sealed class LineWriter
{
    public const int IndentSize = 4;

    private const int FirstCapacity = 256;

    /// <summary>Rented, since the text of a large module would otherwise bring on full collections.</summary>
    private char[] text = ArrayPool<char>.Shared.Rent(FirstCapacity);

    private int length;
    private int lineNumber = 1;
    private int lineStart;
    private int codeEnd;
    private string pendingMarks = "";
    private bool wantsBlankLine;
    private bool wantsSpace;

    public int Depth { get; set; }

    public int Column => IsAtLineStart ? Depth * IndentSize : length - lineStart;

    /// <summary>Tells the lines apart.</summary>
    public int Line => lineStart;

    public List<Insertion> Marks { get; } = [];

    /// <summary>The Python line that what is written next comes from, or 0.</summary>
    public int PythonLine { get; set; }

    public List<Origin> Origins { get; } = [];

    private bool IsAtLineStart => length == lineStart;

    public void Write(string piece, bool isComment = false)
    {
        if (IsAtLineStart)
        {
            if (wantsBlankLine && length > 1 && text[length - 2] != '{' && piece != "}")
            {
                NewLine();
            }

            Extend(Depth * IndentSize).Fill(' ');
        }
        else if (wantsSpace)
        {
            Extend(1)[0] = ' ';
        }

        (wantsBlankLine, wantsSpace) = (false, false);
        if (pendingMarks.Length > 0 && !isComment)
        {
            Marks.Add(new Insertion(length, pendingMarks));
            pendingMarks = "";
        }

        var origin = new Origin(lineNumber, PythonLine);
        if (PythonLine > 0 && (Origins.Count == 0 || Origins[^1] != origin))
        {
            Origins.Add(origin);
        }

        piece.CopyTo(Extend(piece.Length));
        codeEnd = isComment ? codeEnd : length;
    }

    public void MarkBeforeNext(string mark) => pendingMarks = mark.Length == 0 ? pendingMarks : pendingMarks + mark;

    /// <summary>Puts a mark straight after the last token, ahead of any comment that follows it.</summary>
    public void MarkAfterLast(string mark)
    {
        if (mark.Length > 0)
        {
            Marks.Add(new Insertion(codeEnd, mark));
        }
    }

    public void Space() => wantsSpace = true;

    public void EndLine()
    {
        if (!IsAtLineStart)
        {
            NewLine();
        }
    }

    /// <summary>Asks for one blank line, which is left out next to a brace.</summary>
    public void BlankLine()
    {
        EndLine();
        wantsBlankLine = true;
    }

    /// <summary>Gives the text, after which nothing more may be written.</summary>
    public string Finish()
    {
        var whole = new string(text, 0, length);
        ArrayPool<char>.Shared.Return(text);
        text = [];
        return whole;
    }

    private Span<char> Extend(int count)
    {
        if (length + count > text.Length)
        {
            var larger = ArrayPool<char>.Shared.Rent(2 * (length + count));
            text.AsSpan(0, length).CopyTo(larger);
            ArrayPool<char>.Shared.Return(text);
            text = larger;
        }

        length += count;
        return text.AsSpan(length - count, count);
    }

    private void NewLine()
    {
        Extend(1)[0] = '\n';
        lineStart = length;
        lineNumber++;
    }
}
