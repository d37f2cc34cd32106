using Py2Cs.Library;
using Py2Cs.Runtime;

namespace Py2Cs.Scripting;

/// <summary>The modules of one engine: those that its host supplied, those in its folders, and the standard ones.</summary>
internal sealed class EngineModules(EngineOptions options, EngineCompiler compiler) : IModuleSource
{
    private readonly Dictionary<string, string> sources = [];
    private readonly Dictionary<string, Action<MemberTable>> definitions = [];
    private readonly StandardLibrary library = new(options.StandardLibrary);

    public string[] Folders { get; } = [.. options.ModuleFolders.Select(Path.GetFullPath)];

    private SourceModules Files => field ??= new(compiler, library);

    public void Add(string name, string source) => sources[Vacate(name)] = source;

    public void Add(string name, Action<MemberTable> define) => definitions[Vacate(name)] = define;

    /// <summary>Finds a module that is written in C#, which may be a .NET namespace.</summary>
    public Action<MemberTable>? FindDefinition(string name) => definitions.GetValueOrDefault(name)
        ?? LibraryModules.Find(name)
        ?? DotNetNamespaces.Find(name, options.Access.HasFlag(ScriptAccess.DotNet) ? null : options.Namespaces);

    public FoundModule? Find(string name, IReadOnlyList<string> folders)
    {
        var isPackage =
            sources.Keys.Concat(definitions.Keys).Any(other => other.StartsWith(name + ".", StringComparison.Ordinal));
        if (!sources.TryGetValue(name, out var source))
        {
            return definitions.ContainsKey(name) ? null
                : Files.Find(name, Allowed(folders)) ?? (isPackage ? new FoundModule(null, [], null) : null);
        }

        var file = $"<module {name}>";
        Interpreter.Current.Sources[file] = source;
        return new(file, isPackage ? [] : null, () => compiler.LoadModule(file, compiler.Encoding.GetBytes(source)));
    }

    public string? ExplainAbsence(string name, IReadOnlyList<string> folders) => DotNetNamespaces.Exists(name)
        ? "it is a .NET namespace, which the host has not granted"
        : Files.ExplainAbsence(name, Allowed(folders));

    public bool Offers(string path)
    {
        var full = path.Length == 0 || path.Contains('\0') ? "" : Path.GetFullPath(path) + Path.DirectorySeparatorChar;
        return (Directory.Exists(full) || path.EndsWith(".py", StringComparison.Ordinal))
            && (library.Holds(full) || Array.Exists(Folders, folder => full.StartsWith(
                Path.TrimEndingDirectorySeparator(folder) + Path.DirectorySeparatorChar, StringComparison.Ordinal)));
    }

    /// <summary>A script can put any folder on <c>sys.path</c>.</summary>
    private static List<string> Allowed(IReadOnlyList<string> folders) => [.. folders.Where(Permit.ToSee)];

    private string Vacate(string name)
    {
        if (!Array.TrueForAll(name.Split('.'), part => ((Value)part).Invoke("isidentifier").IsTrue))
        {
            throw new ArgumentException($"'{name}' is not the name of a Python module.", nameof(name));
        }

        if (Interpreter.Current.Modules.ContainsKey(name) || Importer.IsUnshadowable(name))
        {
            throw new InvalidOperationException($"The module '{name}' is already imported or built in, and cannot be replaced.");
        }

        sources.Remove(name);
        definitions.Remove(name);
        return name;
    }
}
