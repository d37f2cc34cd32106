using CommandLine;
using Py2Cs.Runtime;
using Py2Cs.Syntax;

namespace Py2Cs.Cli;

[Verb("ast", HelpText = "Print a file's syntax tree, as CPython 3.14's ast.dump does.")]
internal sealed class AstVerb : DialectVerb
{
    [Value(0, MetaName = "FILE", Required = true, HelpText = "The Python file.")]
    public string File { get; set; } = "";

    protected override int Run(TextWriter output, TextWriter errors) =>
        Print(
            File, output, errors, source => LargeStack.Run(() => TreeDump.Dump(PythonParser.ParseModule(source))) + "\n");
}
