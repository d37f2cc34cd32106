using Py2Cs.Runtime;
using Py2Cs.Syntax;

namespace Py2Cs.Cli;

/// <summary>Decides whether Enter ends an input.</summary>
internal sealed class Completeness(Dialect dialect)
{
    /// <summary>How the messages start that more lines can always mend, blank ones too.</summary>
    private static readonly string[] OpenEnds = ["unexpected EOF", "unterminated triple-quoted"];

    private static readonly string[] OpenBlocks = ["expected an indented block", "expected 'except' or 'finally'"];

    /// <summary>Text with an error that no further line can mend is complete, so that the error is shown.</summary>
    public bool IsComplete(string text) => LargeStack.Run(() =>
    {
        var lastLine = text[(text.LastIndexOf('\n') + 1)..].Trim();
        try
        {
            var body = PythonParser.ParseModule(new SourceText("", text + "\n") { Dialect = dialect }).Body;
            return lastLine.Length == 0 || body is not [.., var statement] || !HasBlock(statement);
        }
        catch (SyntaxErrorException failure)
        {
            var (message, isAtEnd) = (failure.Diagnostic.Message, failure.Diagnostic.Line > text.Count('\n'));
            var isOpen = message.EndsWith("was never closed", StringComparison.Ordinal) || StartsWithAny(message, OpenEnds)
                || lastLine.EndsWith('\\');
            var lacksBlock = (isAtEnd && StartsWithAny(message, OpenBlocks)) || lastLine.StartsWith('@');
            return !isOpen && (lastLine.Length == 0 || !lacksBlock);
        }
    });

    private static bool StartsWithAny(string message, string[] starts) =>
        Array.Exists(starts, start => message.StartsWith(start, StringComparison.Ordinal));

    private static bool HasBlock(Statement statement) => statement is IfStatement or WhileStatement or ForStatement
        or TryStatement or WithStatement or MatchStatement or FunctionDefinition or ClassDefinition;
}
