using Py2Cs.Library;
using Py2Cs.Runtime;

namespace Py2Cs.Cli;

/// <summary>Reads inputs with no prompt. It goes through <c>sys.stdin</c>, so that <c>input()</c> gets the next line.</summary>
internal static class PipedInput
{
    public static string? Read(Completeness ends)
    {
        string? text = null;
        while (NextLine() is [_, ..] line)
        {
            text = (text is null ? "" : text + "\n") + line.TrimEnd('\n').TrimEnd('\r');
            if (ends.IsComplete(text))
            {
                break;
            }
        }

        return text;
    }

    /// <summary>A stream that cannot be read has ended.</summary>
    private static string? NextLine()
    {
        string? line = null;
        MainProgram.Guarded(() => line = ((Value)Interpreter.Current.Sys).Attr("stdin").Invoke("readline").AsString);
        return line;
    }
}
