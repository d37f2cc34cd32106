using System.Globalization;
using System.Text;

namespace Py2Cs.Compiler.Printing;

/// <summary>Writes indented lines, and records which Python line each stretch of them comes from.</summary>
internal sealed class LineWriter
{
    private const int IndentSize = 4;

    private readonly StringBuilder text = new();
    private readonly StringBuilder table = new();
    private int line = 1;
    private int lineStart;
    private string? recordedPlace;
    private bool wantsBlankLine;
    private bool wantsSpace;

    public int Depth { get; set; }

    /// <summary>The place of whatever is written next.</summary>
    public string? Place { get; set; }

    public int Column => IsAtLineStart ? Depth * IndentSize : text.Length - lineStart;

    public string Text => text.ToString();

    /// <summary>The text of the runtime's line table.</summary>
    public string LineTable => table.ToString();

    private bool IsAtLineStart => text.Length == lineStart;

    public void Write(string piece)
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
        if (Place is not null && Place != recordedPlace)
        {
            table.Append(CultureInfo.InvariantCulture, $"{line} {text.Length - lineStart + 1} {recordedPlace = Place};");
        }

        text.Append(piece);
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
        (line, lineStart) = (line + 1, text.Length);
    }
}
