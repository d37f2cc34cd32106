namespace Py2Cs.Syntax;

/// <summary>The text of one source file, with the means to turn offsets into lines and columns.</summary>
public sealed class SourceText
{
    private readonly List<int> lineStarts = [0];

    public SourceText(string path, string text)
    {
        Path = path;
        Text = text.Contains('\r') ? text.Replace("\r\n", "\n", StringComparison.Ordinal).Replace('\r', '\n') : text;
        for (var end = Text.IndexOf('\n'); end >= 0; end = Text.IndexOf('\n', end + 1))
        {
            lineStarts.Add(end + 1);
        }
    }

    public string Path { get; }

    public Dialect Dialect { get; init; }

    /// <summary>The text, in which every line end is <c>\n</c>.</summary>
    public string Text { get; }

    public string this[Span span] => Text[span.Start..span.End];

    /// <summary>Decodes a file by its byte order mark or its <c>coding</c> line, and otherwise as UTF-8.</summary>
    /// <exception cref="SyntaxErrorException">The encoding is unknown, or the bytes are not valid in it.</exception>
    public static SourceText FromBytes(string path, byte[] bytes) => new(path, SourceDecoder.Decode(path, bytes));

    /// <summary>Decodes a file of some dialect. In Python 1.5 each byte is a character.</summary>
    /// <exception cref="SyntaxErrorException">The encoding is unknown, or the bytes are not valid in it.</exception>
    public static SourceText FromBytes(string path, byte[] bytes, Dialect dialect) => dialect == Dialect.Python15
        ? new(path, System.Text.Encoding.Latin1.GetString(bytes)) { Dialect = dialect }
        : FromBytes(path, bytes);

    /// <summary>The line that holds an offset, counted from 1.</summary>
    public int LineOf(int offset)
    {
        var index = lineStarts.BinarySearch(offset);
        return index >= 0 ? index + 1 : ~index;
    }

    /// <summary>The column of an offset, counted from 1 in code points.</summary>
    public int ColumnOf(int offset)
    {
        var start = lineStarts[LineOf(offset) - 1];
        var column = offset - start + 1;
        for (var index = start + 1; index < Math.Min(offset, Text.Length); index++)
        {
            column -= char.IsSurrogatePair(Text[index - 1], Text[index]) ? 1 : 0;
        }

        return column;
    }

    /// <summary>A line without its line end, or the empty string if there is no such line.</summary>
    public string LineText(int line)
    {
        if (line < 1 || line > lineStarts.Count)
        {
            return "";
        }

        return Text[lineStarts[line - 1]..(line < lineStarts.Count ? lineStarts[line] - 1 : Text.Length)];
    }
}
