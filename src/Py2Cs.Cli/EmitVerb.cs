using CommandLine;
using Py2Cs.Cli.Golden;
using Py2Cs.Cli.Golden.Page;
using Py2Cs.Compiler;

namespace Py2Cs.Cli;

[Verb("emit", HelpText = "Print the readable C# for a file.")]
internal sealed class EmitVerb : DialectVerb
{
    [Value(0, MetaName = "FILE", Required = true, HelpText = "The Python file.")]
    public string File { get; set; } = "";

    [Option("plumbing", HelpText = "Print the companion file instead.")]
    public bool Plumbing { get; set; }

    [Option("html", MetaValue = "FILE", HelpText = "Write a page with the Python beside its C# instead.")]
    public string? Html { get; set; }

    protected override int Run(TextWriter output, TextWriter errors)
    {
        var mistake = Plumbing && Html is not null ? "give --plumbing or --html, not both" : WholeFile.Objection("--html", Html);
        if (mistake is not null)
        {
            errors.WriteLine($"py2cs emit: {mistake}");
            return ExitStatus.UsageError;
        }

        return Print(File, output, errors, source =>
        {
            var translation = Transpiler.Translate(source, ModuleName.ForFile(File));
            if (Html is null)
            {
                return Plumbing ? translation.Companion : translation.Readable;
            }

            WholeFile.Write(Html, SideBySide.Page(translation));
            return "";
        });
    }
}
