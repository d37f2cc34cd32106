using CommandLine;
using Py2Cs.Runtime;
using Py2Cs.Syntax;

namespace Py2Cs.Cli;

[Verb("ast", HelpText = "Print a file's syntax tree, as CPython 3.14's ast.dump does.")]
internal sealed class AstVerb : IVerb
{
    [Value(0, MetaName = "FILE", Required = true, HelpText = "The Python file.")]
    public string File { get; set; } = "";

    public int Execute(TextWriter output, TextWriter errors) =>
        InputFiles.Print(
            File, output, errors, source => LargeStack.Run(() => TreeDump.Dump(PythonParser.ParseModule(source))) + "\n");
}
