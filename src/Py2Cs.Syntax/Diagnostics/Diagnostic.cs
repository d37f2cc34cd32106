namespace Py2Cs.Syntax;

/// <summary>An error in a source file. The positions are those of CPython's <c>SyntaxError</c>: from 1, in code points.</summary>
/// <param name="Code">The stable code of this kind of error, such as <c>PY1201</c>.</param>
/// <param name="Type">SyntaxError, IndentationError or TabError.</param>
/// <param name="Message">What is wrong.</param>
/// <param name="Path">The file.</param>
/// <param name="Line">The line on which the error starts.</param>
/// <param name="Column">The column at which it starts; 0 where it stands before the line's first character.</param>
/// <param name="EndLine">The line on which it ends.</param>
/// <param name="EndColumn">The column after its end.</param>
/// <param name="LineText">The text of <paramref name="Line"/>, without its line end.</param>
public sealed record Diagnostic(
    string Code, string Type, string Message, string Path, int Line, int Column, int EndLine, int EndColumn, string LineText)
{
    /// <summary>Advice that is no part of CPython's message, or null.</summary>
    public string? Hint { get; init; }

    public override string ToString() => $"{Path}({Line},{Column}): error {Code}: {Message}";
}

/// <summary>Thrown for source text that is not valid Python.</summary>
public sealed class SyntaxErrorException(Diagnostic diagnostic) : Exception(diagnostic.ToString())
{
    public Diagnostic Diagnostic { get; } = diagnostic;
}
