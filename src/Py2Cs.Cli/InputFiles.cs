using Py2Cs.Compiler;
using Py2Cs.Syntax;

namespace Py2Cs.Cli;

/// <summary>Reads the files that the user names, and reports what is wrong with them.</summary>
internal static class InputFiles
{
    /// <exception cref="IOException">With a message that names the file and the cause.</exception>
    public static byte[] Read(string path) =>
        Directory.Exists(path) ? throw new IOException($"can't open file '{path}': it is a folder")
        : File.Exists(path) ? File.ReadAllBytes(path)
        : throw new IOException($"can't open file '{path}': No such file or directory");

    /// <summary>Prints what a verb makes of one file, or the file's syntax error.</summary>
    public static int Print(string path, Dialect dialect, TextWriter output, TextWriter errors, Func<SourceText, string> describe)
    {
        try
        {
            output.Write(SourceFile.Read(path, Read(path), dialect, describe));
            return ExitStatus.Success;
        }
        catch (SyntaxErrorException error)
        {
            errors.Write(WithCaret(error.Diagnostic));
            return ExitStatus.InputError;
        }
    }

    /// <summary>The form that editors and MSBuild recognise.</summary>
    public static string OneLine(Diagnostic error, string severity = "error") =>
        $"{error.Path}({error.Line},{error.Column}): {severity} {error.Code}: {error.Message}";

    public static string WithCaret(Diagnostic error)
    {
        var lead =
            string.Concat(error.LineText.EnumerateRunes().Take(error.Column - 1).Select(rune => rune.Value == '\t' ? '\t' : ' '));
        var width = error.EndLine == error.Line ? Math.Max(1, error.EndColumn - error.Column) : 1;
        return $"{OneLine(error)}\n    {error.LineText}\n    {lead}{new string('^', width)}\n{HintLine(error)}";
    }

    public static string HintLine(Diagnostic error) => error.Hint is null ? "" : $"    hint: {error.Hint}\n";
}
