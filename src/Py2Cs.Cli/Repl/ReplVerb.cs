using CommandLine;
using Py2Cs.Library;
using Py2Cs.Runtime;
using Py2Cs.Scripting;

namespace Py2Cs.Cli;

[Verb("repl", HelpText = "Type Python and see its values. :csharp shows the C# of the last input.")]
internal sealed class ReplVerb : ImportingVerb
{
    public override int Execute(TextWriter output, TextWriter errors)
    {
        var compiler = new SourceCompiler(AssemblyCache.Default);
        var host = ProcessHost.Create(new SourceModules(compiler, new StandardLibrary(Library))) with
        {
            SearchPath = ["", .. SearchPath],
            Compiler = compiler,
            FindLibraryModule = DotNetNamespaces.FindAnyModule,
            IsUnbuffered = true,
            IsSupervised = true,
        };
        var isTerminal = !Console.IsInputRedirected && !Console.IsOutputRedirected;
        return MainProgram.Run(
            host, main => new ReplSession(main, compiler, isTerminal ? new TerminalInput().Read : PipedInput.Read).Run());
    }
}
