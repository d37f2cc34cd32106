using Py2Cs.Library;
using Py2Cs.Runtime;
using Py2Cs.Syntax;

namespace Py2Cs.Scripting;

/// <summary>A Python exception that no script caught, or a syntax error. Any thread may read it, at any time.</summary>
/// <remarks>
/// <see cref="Exception.InnerException"/> is the host's own exception where it began as one, and otherwise its Python cause.
/// </remarks>
public sealed class PythonException : Exception
{
    private const int MostCauses = 20;

    private readonly string[] types;

    internal PythonException(Diagnostic error)
        : base($"{error.Type}: {error.Message} ({error.Path}, line {error.Line})")
    {
        types = [.. ExceptionTypes.All.First(type => type.Name == error.Type).Mro.Select(type => type.Name)];
        (PythonMessage, FileName, Line, Column) = (error.Message, error.Path, error.Line, error.Column);
        (EndLine, EndColumn) = (error.EndLine, error.EndColumn);
        var indent = error.LineText.Length - error.LineText.TrimStart().Length;
        var width = Math.Max(1, (EndLine > Line ? error.LineText.Length + 1 : EndColumn) - Column);
        var caret = Column > indent ? $"    {new string(' ', Column - 1 - indent)}{new string('^', width)}\n" : "";
        PythonTraceback =
            $"  File \"{FileName}\", line {Line}\n    {error.LineText[indent..]}\n{caret}{error.Type}: {error.Message}\n";
    }

    private PythonException(PyException raised, string headline, Exception? inner)
        : base(headline, inner)
    {
        Origin = new(Interpreter.Current, raised);
        types = Array.ConvertAll(raised.Type.Mro, type => type.DisplayName);
        PythonMessage = headline[Math.Min(headline.Length, types[0].Length + ": ".Length)..];
        PythonTraceback = Texts.FromPython(ExceptionReport.Format(raised));
        (FileName, Line) = PlaceOf(raised);
        if (raised.Type.IsSubtypeOf(ExceptionTypes.SyntaxError) && raised["lineno"].IsSmallInt)
        {
            (FileName, PythonMessage) = (raised["filename"].AsString, raised["msg"].AsString ?? PythonMessage);
            (Line, Column, EndLine, EndColumn) = (Field("lineno"), Field("offset"), Field("end_lineno"), Field("end_offset"));
        }

        int Field(string name) => raised[name].IsSmallInt ? (int)raised[name].Bits : 0;
    }

    /// <summary>The class, as a traceback names it: <c>ValueError</c>, or <c>pricing.PricingError</c>.</summary>
    public string PythonType => types[0];

    /// <summary>Python's <c>str()</c> of the exception; for a syntax error, its message without the place.</summary>
    public string PythonMessage { get; }

    /// <summary>What Python would have printed.</summary>
    public string PythonTraceback { get; }

    /// <summary>The script or file where it was raised; null if no Python code was running.</summary>
    public string? FileName { get; }

    /// <summary>The line where it was raised, from 1; or 0.</summary>
    public int Line { get; }

    /// <summary>For a syntax error, the column where it starts, from 1 and in code points; else 0.</summary>
    public int Column { get; }

    /// <summary>For a syntax error, the line where it ends; else 0.</summary>
    public int EndLine { get; }

    /// <summary>For a syntax error, the column after its end; else 0.</summary>
    public int EndColumn { get; }

    /// <summary>What to raise if this is thrown back into the interpreter that it came from.</summary>
    internal (Interpreter Interpreter, PyException Instance)? Origin { get; }

    /// <summary>Whether the exception's class, or a base of it, has this name in the form of <see cref="PythonType"/>.</summary>
    public bool Is(string pythonType) => types.Contains(pythonType);

    /// <summary>The usual description, and then the Python traceback.</summary>
    public override string ToString() => $"{base.ToString()}{Environment.NewLine}{PythonTraceback.TrimEnd()}";

    /// <summary>Python lets a chain of causes be a loop, so only so many are followed.</summary>
    internal static PythonException Describe(PyException raised, int depth = 0)
    {
        var earlier = raised.Cause ?? (raised.SuppressContext ? null : raised.Context);
        var inner = HostExceptions.OriginalOf(raised) ?? (earlier is null || depth == MostCauses
            ? null
            : HostExceptions.OriginalOf(earlier) ?? Describe(earlier, depth + 1));
        return new(raised, Texts.FromPython(ExceptionSummary.Headline(raised)), inner);
    }

    internal static (string? FileName, int Line) PlaceOf(PyException raised)
    {
        var innermost = raised.Traceback;
        while (innermost?.Next is not null)
        {
            innermost = innermost.Next;
        }

        return (innermost?.Frame.Code.FileName, innermost?.Line ?? 0);
    }
}
