namespace Py2Cs.Library;

/// <summary>A module that has been compiled into a converted project.</summary>
/// <param name="Name">Its full Python name.</param>
/// <param name="File">Its source file, relative to the folder that was converted, with forward slashes.</param>
/// <param name="Scope">Gives its generated class's scope.</param>
public sealed record ConvertedModule(string Name, string File, Func<ModuleScope> Scope);

/// <summary>The entry point of a converted project.</summary>
public static class ConvertedProgram
{
    /// <summary>Runs a module as <c>__main__</c>, and gives the exit status.</summary>
    public static int Run(string main, string[] arguments, params ConvertedModule[] modules) =>
        Run(main, arguments, modules, ProcessHost.Create);

    internal static int Run(string main, string[] arguments, ConvertedModule[] modules, Func<IModuleSource, Host> createHost)
    {
        var script = Array.Find(modules, module => module.Name == main)
            ?? throw new ArgumentException($"There is no module '{main}'.", nameof(main));
        var host = HostOf(modules, createHost) with { Arguments = [CompiledModules.PathOf(script.File), .. arguments] };
        if (host.UsesConsole && !main.Contains('.'))
        {
            Precompiler.Start(script.Scope());
        }

        return MainProgram.Run(host, module =>
        {
            if (main.Contains('.'))
            {
                MainProgram.RunModule(module, main);
            }
            else
            {
                MainProgram.RunScript(module, host.Arguments[0], script.Scope());
            }
        });
    }

    internal static Host HostOf(ConvertedModule[] modules, Func<IModuleSource, Host> createHost) =>
        createHost(new CompiledModules(modules)) with { SearchPath = [CompiledModules.PathOf("")] };

    /// <summary>Modules appear to lie beside the executable, which is where their data files are copied.</summary>
    private sealed class CompiledModules(ConvertedModule[] modules) : IModuleSource
    {
        public static string PathOf(string file) =>
            Path.TrimEndingDirectorySeparator(Path.GetFullPath(file.Length == 0 ? "." : file, AppContext.BaseDirectory));

        public string? ExplainAbsence(string name, IReadOnlyList<string> folders) => StandardNames.Contains(name)
            ? "it was not converted with this project; import it by name in one of the project's own modules, and convert again"
            : null;

        public FoundModule? Find(string name, IReadOnlyList<string> folders)
        {
            string[] ownFolder = [PathOf(name.Replace('.', '/'))];
            if (Array.Find(modules, module => module.Name == name) is not { } found)
            {
                return Array.Exists(modules, module => module.Name.StartsWith(name + ".", StringComparison.Ordinal))
                    ? new(null, ownFolder, null)
                    : null;
            }

            return new(PathOf(found.File), found.File.EndsWith("/__init__.py", StringComparison.Ordinal) ? ownFolder : null, () =>
                found.Scope() is { HasRun: false } scope
                    ? scope
                    : throw RunAgain(name, found.Scope()));
        }

        /// <summary>A module whose import is still missing would fail as it did, which optional imports rely on.</summary>
        private static PythonException RunAgain(string name, ModuleScope scope) =>
            scope.MissingImport is { } error && Interpreter.Current.Modules.Find(error.Instance["name"]).IsMissingOrNone
                ? error.Reraised()
                : Error.Unsupported($"running the module '{name}' twice in a converted project");
    }
}

/// <summary>Makes hosts that have the process's own streams and the built-in library.</summary>
internal static class ProcessHost
{
    public static Host Create(IModuleSource modules) => new(modules, LibraryModules.Find)
    {
        Input = Console.OpenStandardInput(),
        Output = PipedOutput.Open(),
        Error = Console.OpenStandardError(),
        UsesConsole = true,
    };
}
