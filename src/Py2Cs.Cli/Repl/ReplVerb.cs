using CommandLine;
using Py2Cs.Library;
using Py2Cs.Runtime;
using Py2Cs.Scripting;

namespace Py2Cs.Cli;

[Verb("repl", HelpText = "Type Python and see its values. :csharp shows the C# of the last input.")]
internal sealed class ReplVerb : ImportingVerb
{
    protected override int Run(TextWriter output, TextWriter errors)
    {
        var compiler = new SourceCompiler(AssemblyCache.Default) { Dialect = Dialect };
        var host = ProcessHost.Create(new SourceModules(compiler, new StandardLibrary(Library))) with
        {
            SearchPath = ["", .. SearchPath],
            Compiler = compiler,
            FindLibraryModule = DotNetNamespaces.FindAnyModule,
            IsUnbuffered = true,
            IsSupervised = true,
        };
        var (ends, isTerminal) = (new Completeness(Dialect), !Console.IsInputRedirected && !Console.IsOutputRedirected);
        Func<string?> read = isTerminal ? new TerminalInput(ends).Read : () => PipedInput.Read(ends);
        return MainProgram.Run(host, main => new ReplSession(main, compiler, read).Run());
    }
}
