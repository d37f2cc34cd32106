using CommandLine;
using Py2Cs.Compiler;

namespace Py2Cs.Cli;

[Verb("emit", HelpText = "Print the readable C# for a file.")]
internal sealed class EmitVerb : DialectVerb
{
    [Value(0, MetaName = "FILE", Required = true, HelpText = "The Python file.")]
    public string File { get; set; } = "";

    [Option("plumbing", HelpText = "Print the companion file instead.")]
    public bool Plumbing { get; set; }

    protected override int Run(TextWriter output, TextWriter errors) => Print(File, output, errors, source =>
    {
        var translation = Transpiler.Translate(source, ModuleName.ForFile(File));
        return Plumbing ? translation.Companion : translation.Readable;
    });
}
