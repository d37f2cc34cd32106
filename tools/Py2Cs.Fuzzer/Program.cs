using System.ComponentModel;
using CommandLine;
using Py2Cs.Fuzzer.Comparing;
using Py2Cs.Fuzzer.Mutating;

namespace Py2Cs.Fuzzer;

internal static class Program
{
    private static int Main(string[] arguments)
    {
        try
        {
            var result = Parser.Default.ParseArguments<CompareVerb, MutateVerb>(arguments);
            return result.Value is FuzzVerb verb ? verb.Run(Console.Out)
                : result.Errors.IsHelp() || result.Errors.IsVersion() ? 0
                : 2;
        }
        catch (Exception failure) when (failure is Win32Exception or IOException or UnauthorizedAccessException)
        {
            Console.Error.WriteLine(failure.Message);
            return 2;
        }
    }
}
