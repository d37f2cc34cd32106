using Py2Cs.Compiler.Binding;
using Py2Cs.Compiler.Naming;
using Py2Cs.Runtime;
using Py2Cs.Syntax;

namespace Py2Cs.Compiler.Projects;

/// <summary>A module of a project.</summary>
/// <param name="Name">Its full Python name.</param>
/// <param name="File">Where that name puts its source, with forward slashes.</param>
/// <param name="Translation">Its C#.</param>
internal sealed record ProjectModule(string Name, string File, Translation Translation);

/// <summary>Gathers the modules of a project: those that it is given, and every one that they import.</summary>
/// <param name="rootNamespace">The C# namespace of top-level modules.</param>
/// <param name="searchPath">The folders that imports are looked for in.</param>
/// <param name="isBuiltin">Whether the runtime has a module of its own by some name.</param>
internal sealed class ModuleSet(string rootNamespace, IReadOnlyList<string> searchPath, Func<string, bool> isBuiltin)
{
    private readonly Dictionary<string, FoundModule?> found = [];
    private readonly Dictionary<string, string> namespaces = new() { [""] = rootNamespace };
    private readonly HashSet<string> takenNames = new(StringComparer.OrdinalIgnoreCase);
    private readonly Queue<(string Name, FoundModule Location)> pending = [];

    public List<ProjectModule> Modules { get; } = [];

    public List<Diagnostic> Errors { get; } = [];

    /// <summary>Whether any module mentions <c>exec</c>, <c>eval</c> or <c>compile</c>.</summary>
    public bool NeedsCompiler { get; private set; }

    /// <summary>Adds a script, whose file name need not be one that could be imported.</summary>
    public void AddScript(string name, string path) => pending.Enqueue((name, found[name] = new FoundModule(path, null, null)));

    /// <summary>Adds a module and its packages, if they can be found.</summary>
    public FoundModule? Add(string name)
    {
        if (found.TryGetValue(name, out var known))
        {
            return known;
        }

        var dot = name.LastIndexOf('.');
        var location = ModuleFiles.Find(name, dot < 0 ? searchPath : Add(name[..dot])?.Folders ?? []);
        found[name] = location = location is { YieldsToBuiltin: true } && isBuiltin(name) ? null : location;
        if (location?.FileName is not null)
        {
            pending.Enqueue((name, location));
        }

        return location;
    }

    public void Translate()
    {
        while (pending.TryDequeue(out var next))
        {
            var (name, path, isPackage) = (next.Name, next.Location.FileName!, next.Location.Folders is not null);
            var package = isPackage ? name : name[..Math.Max(0, name.LastIndexOf('.'))];
            var space = NamespaceOf(package);
            try
            {
                var stem = Unique(space, Identifiers.Pascal(name.Split('.')[^1]), "Module");
                var translation = Transpiler.Translate(SourceText.FromBytes(path, File.ReadAllBytes(path)), new ModuleName(space, stem));
                Modules.Add(new ProjectModule(name, name.Replace('.', '/') + (isPackage ? "/__init__.py" : ".py"), translation));
                Follow(translation.Tree, package);
            }
            catch (SyntaxErrorException error)
            {
                Errors.Add(error.Diagnostic);
            }
        }
    }

    private static IEnumerable<string> Imported(Node node, string package)
    {
        if (node is not ImportFromStatement import)
        {
            return (node as ImportStatement)?.Names.Select(alias => alias.Name) ?? [];
        }

        var anchor = import.Level == 0 ? [] : package.Split('.').SkipLast(import.Level - 1);
        var module = string.Join('.', anchor.Append(import.Module).Where(part => !string.IsNullOrEmpty(part)));
        return module.Length == 0 ? [] : [module, .. import.Names.Select(alias => $"{module}.{alias.Name}")];
    }

    private void Follow(ModuleNode tree, string package)
    {
        foreach (var node in tree.SelfAndDescendants().OrderBy(node => node.Span.Start))
        {
            NeedsCompiler |= node is NameExpression { Name: "exec" or "eval" or "compile" };
            foreach (var name in Imported(node, package))
            {
                // "from package import *" may load any module that the package's __all__ lists.
                var siblings = name.EndsWith(".*", StringComparison.Ordinal)
                    ? (Add(name[..^2])?.Folders ?? []).SelectMany(folder => Directory.GetFileSystemEntries(folder).Order(StringComparer.Ordinal))
                        .Select(Path.GetFileNameWithoutExtension).Where(stem => stem is not ("__init__" or "__main__")).Select(stem => name[..^1] + stem)
                    : [name];
                siblings.ToList().ForEach(module => Add(module));
            }
        }
    }

    private string NamespaceOf(string package)
    {
        if (!namespaces.TryGetValue(package, out var space))
        {
            var outer = NamespaceOf(package[..Math.Max(0, package.LastIndexOf('.'))]);
            var stem = Identifiers.Pascal(package.Split('.')[^1]);
            namespaces[package] = space = $"{outer}.{Unique(outer, ProjectNames.IsSafeNamespace(stem) ? stem : stem + "Package", "")}";
        }

        return space;
    }

    /// <summary>Names must differ by more than case, since each is also a file or a folder.</summary>
    private string Unique(string space, string stem, string suffix) =>
        Enumerable.Range(1, int.MaxValue).Select(number => number == 1 ? stem : stem + number).First(name => takenNames.Add($"{space}.{name}{suffix}"));
}

internal static class ProjectNames
{
    private static readonly string[] Taken = ["Program", "Bin", "Obj", "Runtime", "Data", "Plumbing", "MethodImpl", "MethodImplOptions"];

    /// <summary>Whether a namespace of this name would hide nothing, and its folder would be free.</summary>
    public static bool IsSafeNamespace(string name) => !Identifiers.Reserved.Contains(name) && !Identifiers.RuntimeFunctions.Contains(name)
        && !Taken.Contains(name, StringComparer.OrdinalIgnoreCase) && !name.EndsWith("Plumbing", StringComparison.Ordinal);
}
