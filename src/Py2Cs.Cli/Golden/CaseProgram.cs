using Py2Cs.Runtime;

namespace Py2Cs.Cli.Golden;

/// <summary>Runs a case whose own files are compiled: in a worker for the command, and in process for our tests.</summary>
internal static class CaseProgram
{
    /// <summary>Gives the exit status.</summary>
    /// <param name="golden">The case.</param>
    /// <param name="load">Gives the code of each of its files.</param>
    /// <param name="host">Has the streams, the rest of the search path, and the source of any other module.</param>
    public static int Run(GoldenCase golden, Func<string, ModuleScope> load, Host host) => MainProgram.Run(
        host with
        {
            Modules = new OwnFiles(golden, load, host.Modules),
            Arguments = [golden.Script],
            SearchPath = [Path.GetDirectoryName(golden.Script)!, .. host.SearchPath],
        },
        main => MainProgram.RunScript(main, golden.Script, load(golden.Script)));

    private sealed class OwnFiles(GoldenCase golden, Func<string, ModuleScope> load, IModuleSource others) : IModuleSource
    {
        public FoundModule? Find(string name, IReadOnlyList<string> folders) =>
            others.Find(name, folders) is var found && found?.FileName is { } file && golden.Files.Contains(file)
                ? found with { Load = () => load(file) }
                : found;

        public string? ExplainAbsence(string name, IReadOnlyList<string> folders) => others.ExplainAbsence(name, folders);
    }
}
