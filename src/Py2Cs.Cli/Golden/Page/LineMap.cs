using Py2Cs.Compiler;
using Py2Cs.Syntax;
using Py2Cs.Syntax.Tokens;

namespace Py2Cs.Cli.Golden.Page;

/// <summary>Which lines of C# each line of Python became. All lines count from 1.</summary>
/// <remarks>The printer knows that for code. This adds comments, docstrings, lone keywords and continuation lines.</remarks>
internal sealed class LineMap
{
    private readonly SourceText source;
    private readonly string[] code;
    private readonly Dictionary<int, int[]> origins;
    private readonly Dictionary<int, int> firstCode;
    private readonly Dictionary<int, int> leaders = [];

    public LineMap(Translation translation, TokenList scanned)
    {
        (source, code) = (translation.Source, Array.ConvertAll(translation.Readable.Split('\n'), line => line.Trim()));
        origins = translation.Origins.GroupBy(origin => origin.CSharpLine, origin => origin.PythonLine)
            .ToDictionary(group => group.Key, group => group.Distinct().ToArray());
        MapComments(scanned.Comments);
        firstCode = origins.SelectMany(line => line.Value, (line, python) => (Python: python, Code: line.Key))
            .GroupBy(pair => pair.Python, pair => pair.Code).ToDictionary(group => group.Key, group => group.Min());
        MapLogicalLines(scanned.Tokens);
    }

    /// <summary>The Python lines that a line of C# comes from.</summary>
    public int[] OriginsOf(int codeLine) => origins.GetValueOrDefault(codeLine, []);

    /// <summary>For a Python line with no C# of its own, the line that it is a part of.</summary>
    public int? LeaderOf(int pythonLine) => leaders.TryGetValue(pythonLine, out var leader) ? leader : null;

    /// <summary>Comments keep their text, and those with the same text keep their order.</summary>
    private void MapComments(List<Comment> comments)
    {
        var waiting = comments.GroupBy(comment => comment.Text.Trim(), comment => source.LineOf(comment.Span.Start))
            .ToDictionary(group => group.Key, group => new Queue<int>(group));
        foreach (var (index, line) in code.Index())
        {
            if (line.StartsWith("//", StringComparison.Ordinal) && waiting.GetValueOrDefault(line[2..].Trim())?.Count > 0)
            {
                origins[index + 1] = [waiting[line[2..].Trim()].Dequeue()];
            }
        }
    }

    private void MapLogicalLines(List<Token> tokens)
    {
        var (start, definition) = (0, 0);
        foreach (var end in Enumerable.Range(0, tokens.Count).Where(index => tokens[index].Kind == TokenKind.Newline))
        {
            var first = tokens[tokens.FindIndex(start, token => token.Kind is not (TokenKind.Indent or TokenKind.Dedent))];
            var line = source.LineOf(first.Span.Start);
            var isDocstring = first.Kind == TokenKind.PlainString && definition > 0 && !firstCode.ContainsKey(line);
            var leader = isDocstring ? definition : line;
            for (var part = line; part <= source.LineOf(tokens[end].Span.Start); part++)
            {
                if (part != leader && !firstCode.ContainsKey(part))
                {
                    leaders[part] = leader;
                }
            }

            if (tokens[end + 1].Kind == TokenKind.Indent)
            {
                MapHeader(source[first.Span], line, source.LineOf(tokens[end + 2].Span.Start));
            }
            else if (start == 0 && first.Kind == TokenKind.PlainString)
            {
                MapModuleDocstring(line);
            }

            definition = first.Kind is TokenKind.DefKeyword or TokenKind.ClassKeyword or TokenKind.AsyncKeyword ? line : 0;
            start = end + 1;
        }
    }

    /// <summary>A header with no code, such as <c>else:</c>, gets its keyword in the C#, or else the start of its body.</summary>
    private void MapHeader(string keyword, int line, int body)
    {
        if (firstCode.ContainsKey(line) || !firstCode.TryGetValue(body, out var start))
        {
            return;
        }

        var above = start - 1;
        while (above > 0 && code[above - 1] is "{" or "" or ['/', '/', ..])
        {
            above--;
        }

        if (above > 0 && code[above - 1] == keyword)
        {
            origins[above] = [line];
        }
        else
        {
            origins[start] = [line, .. OriginsOf(start)];
        }
    }

    /// <summary>The module's docstring is the one documentation comment that belongs to no definition.</summary>
    private void MapModuleDocstring(int line)
    {
        foreach (var (index, _) in code.Index().Where(text => text.Item.StartsWith("///", StringComparison.Ordinal)))
        {
            origins.TryAdd(index + 1, [line]);
        }
    }
}
