using System.ComponentModel;
using CommandLine;

namespace Py2Cs.Benchmarks;

/// <summary>One set of measures. It prints Markdown tables, and gives the exit status.</summary>
internal interface IVerb
{
    int Run();
}

internal static class Program
{
    private static int Main(string[] arguments)
    {
        try
        {
            var result = Parser.Default.ParseArguments<ProgramsVerb, CompilerVerb, EmbeddingVerb>(arguments);
            return result.Value is IVerb verb ? verb.Run() : result.Errors.IsHelp() || result.Errors.IsVersion() ? 0 : 2;
        }
        catch (Exception failure) when (failure is Win32Exception or IOException)
        {
            Console.Error.WriteLine(failure.Message);
            return 2;
        }
    }
}
