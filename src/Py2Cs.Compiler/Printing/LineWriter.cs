using System.Text;

namespace Py2Cs.Compiler.Printing;

/// <summary>Writes indented lines, and records where the line marks go.</summary>
internal sealed class LineWriter
{
    public const int IndentSize = 4;

    private readonly StringBuilder text = new();
    private int lineNumber = 1;
    private int lineStart;
    private int codeEnd;
    private string pendingMarks = "";
    private bool wantsBlankLine;
    private bool wantsSpace;

    public int Depth { get; set; }

    public int Column => IsAtLineStart ? Depth * IndentSize : text.Length - lineStart;

    /// <summary>Tells the lines apart.</summary>
    public int Line => lineStart;

    public string Text => text.ToString();

    public List<Insertion> Marks { get; } = [];

    /// <summary>The Python line that what is written next comes from, or 0.</summary>
    public int PythonLine { get; set; }

    public List<Origin> Origins { get; } = [];

    private bool IsAtLineStart => text.Length == lineStart;

    public void Write(string piece, bool isComment = false)
    {
        if (IsAtLineStart)
        {
            if (wantsBlankLine && text.Length > 1 && text[^2] != '{' && piece != "}")
            {
                NewLine();
            }

            text.Append(' ', Depth * IndentSize);
        }
        else if (wantsSpace)
        {
            text.Append(' ');
        }

        (wantsBlankLine, wantsSpace) = (false, false);
        if (pendingMarks.Length > 0 && !isComment)
        {
            Marks.Add(new Insertion(text.Length, pendingMarks));
            pendingMarks = "";
        }

        var origin = new Origin(lineNumber, PythonLine);
        if (PythonLine > 0 && (Origins.Count == 0 || Origins[^1] != origin))
        {
            Origins.Add(origin);
        }

        text.Append(piece);
        codeEnd = isComment ? codeEnd : text.Length;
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

    private void NewLine()
    {
        text.Append('\n');
        lineStart = text.Length;
        lineNumber++;
    }
}
