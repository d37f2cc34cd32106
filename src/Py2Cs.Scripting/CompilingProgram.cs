using Py2Cs.Library;

namespace Py2Cs.Scripting;

/// <summary>The entry point of a converted project that uses <c>exec</c>, <c>eval</c> or <c>compile</c>.</summary>
public static class CompilingProgram
{
    /// <summary>Runs a module as <c>__main__</c>, and gives the exit status.</summary>
    public static int Run(string main, string[] arguments, params ConvertedModule[] modules) =>
        ConvertedProgram.Run(
            main, arguments, modules, source => ProcessHost.Create(source) with { Compiler = new SourceCompiler(null) });
}
