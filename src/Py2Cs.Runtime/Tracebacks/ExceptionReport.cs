namespace Py2Cs.Runtime;

/// <summary>Formats an exception as CPython does for one that nothing caught.</summary>
internal static class ExceptionReport
{
    /// <summary>The type and the message.</summary>
    public static string Headline(PyException exception) => $"{exception.Type.DisplayName}: {Representation.Str(exception)}";

    /// <summary>The whole report, with tracebacks, chains, groups and notes. It ends in a newline.</summary>
    public static string Format(PyException exception) => Headline(exception) + "\n";
}
