using CommandLine;
using Py2Cs.Syntax;

namespace Py2Cs.Cli;

/// <summary>The option of the verbs that read Python.</summary>
internal abstract class DialectVerb : IVerb
{
    [Option("python", MetaValue = "3.14|1.5", HelpText = "The Python that the code is written in. The default is 3.14.")]
    public string? Version { get; set; }

    protected bool IsPython15 => Version is "1.5" or "1.5.2";

    protected Dialect Dialect => IsPython15 ? Dialect.Python15 : Dialect.Python314;

    public int Execute(TextWriter output, TextWriter errors)
    {
        if (IsPython15 || Version is null or "3.14")
        {
            return Run(output, errors);
        }

        errors.WriteLine($"py2cs: --python is 3.14 or 1.5, not '{Version}'");
        return ExitStatus.UsageError;
    }

    protected abstract int Run(TextWriter output, TextWriter errors);

    /// <summary>Prints what the verb makes of one file, or the file's syntax error.</summary>
    protected int Print(string path, TextWriter output, TextWriter errors, Func<SourceText, string> describe) =>
        InputFiles.Print(path, Dialect, output, errors, describe);
}
