using System.IO.Enumeration;
using System.Text.Encodings.Web;
using System.Text.Json;
using CommandLine;
using Py2Cs.Compiler;
using Py2Cs.Runtime;
using Py2Cs.Syntax;

namespace Py2Cs.Cli;

[Verb("check", HelpText = "Report the syntax errors in files and folders, and run nothing.")]
internal sealed class CheckVerb : DialectVerb
{
    private static readonly JsonSerializerOptions Json =
        new() { WriteIndented = true, NewLine = "\n", Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    [Value(0, MetaName = "PATH...", Required = true, HelpText = "Python files, or folders to search for them.")]
    public IEnumerable<string> Paths { get; set; } = [];

    [Option("format", Default = "text", MetaValue = "text|json", HelpText = "How to print the errors.")]
    public string Format { get; set; } = "text";

    protected override int Run(TextWriter output, TextWriter errors)
    {
        if (Format is not ("text" or "json"))
        {
            errors.WriteLine($"py2cs check: --format is text or json, not '{Format}'");
            return ExitStatus.UsageError;
        }

        List<Diagnostic> found = [];
        var couldReadAll = true;
        foreach (var path in Paths.SelectMany(Expand).Distinct())
        {
            try
            {
                LargeStack.Run(() => SourceFile.Read(path, InputFiles.Read(path), Dialect, source => Transpiler.Bind(source)));
            }
            catch (SyntaxErrorException error)
            {
                found.Add(error.Diagnostic);
            }
            catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
            {
                errors.WriteLine($"py2cs: {exception.Message}");
                couldReadAll = false;
            }
        }

        var records = found.Select(error =>
            new { file = error.Path, line = error.Line, column = error.Column, code = error.Code, type = error.Type, message = error.Message });
        var lines = found.ConvertAll(error => $"{InputFiles.OneLine(error)}\n{InputFiles.HintLine(error)}".TrimEnd('\n'));
        (Format == "json" ? [JsonSerializer.Serialize(records, Json)] : lines).ForEach(output.WriteLine);
        return found.Count == 0 && couldReadAll ? ExitStatus.Success : ExitStatus.InputError;
    }

    private static IEnumerable<string> Expand(string path) =>
        Directory.Exists(path) ? FilesUnder(path).Order(StringComparer.Ordinal) : [path];

    /// <summary>A link to a folder is not followed, since it may lead back to where it is.</summary>
    private static FileSystemEnumerable<string> FilesUnder(string folder) =>
        new(folder, (ref entry) => entry.ToSpecifiedFullPath(), new EnumerationOptions { RecurseSubdirectories = true })
        {
            ShouldIncludePredicate = (ref entry) => !entry.IsDirectory && entry.FileName.EndsWith(".py"),
            ShouldRecursePredicate = (ref entry) => !entry.Attributes.HasFlag(FileAttributes.ReparsePoint),
        };
}
