using Py2Cs.Runtime;
using Py2Cs.Syntax;

namespace Py2Cs.Compiler.Projects;

/// <summary>Gathers the modules of a project: those of its source tree, and every one that they import.</summary>
/// <remarks>
/// The imports inside the functions of borrowed modules reach most of CPython's library between them, so they are followed
/// one step only. Those in a module's self-test are not followed at all, unless it is the module that the project runs.
/// </remarks>
internal sealed class ModuleSet
{
    private readonly ModuleFinder finder;
    private readonly string main;
    private readonly ProjectOptions options;
    private readonly HashSet<string> added = [];
    private readonly HashSet<string> completed = [];
    private readonly List<string> pending = [];
    private readonly List<string> deferred = [];

    public ModuleSet(SourceTree tree, ImportSources imports, ProjectOptions options)
    {
        (finder, main, this.options) = (new ModuleFinder(tree, imports), tree.Main, options);
        foreach (var (name, path) in tree.Modules)
        {
            Add(name);
            if (finder.Find(name)?.FileName != path)
            {
                Hidden[path] = name;
            }
        }

        ReadPending();
        deferred.ForEach(Add);
        ReadPending();
        Modules.Sort((left, right) => string.CompareOrdinal(left.Name, right.Name));
    }

    public List<ParsedModule> Modules { get; } = [];

    public List<Diagnostic> Errors { get; } = [];

    /// <summary>Faults that the program may never meet, and that do not stop the conversion.</summary>
    public List<Diagnostic> Warnings { get; } = [];

    /// <summary>The names that are imported by code other than CPython's.</summary>
    public HashSet<string> DirectImports { get; } = [];

    /// <summary>Files of the tree that no import can reach, since another module has their name.</summary>
    public SortedDictionary<string, string> Hidden { get; } = new(StringComparer.Ordinal);

    private (SourceText Source, ModuleNode Tree)? Parse(string path, out Diagnostic? error)
    {
        try
        {
            error = null;
            return SourceFile.Read(
                path, File.ReadAllBytes(path), options.DialectOf(path),
                source => (source, LargeStack.Run(() => Transpiler.Check(source))));
        }
        catch (SyntaxErrorException problem)
        {
            error = problem.Diagnostic;
            return null;
        }
    }

    /// <summary>Null for a relative import that leaves the top-level package.</summary>
    private string? AbsoluteName(ParsedModule module, ImportSite site)
    {
        if (Edition.Of(module.Source.Dialect).ImportsSiblingsFirst && module.Package.Length > 0
            && finder.Find($"{module.Package}.{site.Module.Split('.')[0]}")?.FileName is not null)
        {
            return $"{module.Package}.{site.Module}";
        }

        var package = module.Package.Split('.', StringSplitOptions.RemoveEmptyEntries);
        return site.Level == 0 ? site.Module
            : site.Level > package.Length ? null
            : string.Join('.', package.SkipLast(site.Level - 1).Append(site.Module)).TrimEnd('.');
    }

    /// <summary>Adds a module and its packages, if they can be found.</summary>
    private void Add(string name)
    {
        if (name.Length == 0 || !added.Add(name))
        {
            return;
        }

        Add(ParsedModule.ParentOf(name));
        if (finder.Find(name)?.FileName is not null)
        {
            pending.Add(name);
        }

        // The built-in loaders import this when they are asked for a resource.
        Add(name == "importlib.resources" ? "importlib.readers" : "");
    }

    private void AddWhole(string package)
    {
        foreach (var child in completed.Add(package) ? finder.Children(package) : [])
        {
            if (!child.EndsWith(".tests", StringComparison.Ordinal))
            {
                Add(child);
                AddWhole(child);
            }
        }
    }

    /// <summary>Parses in waves. Only the parsing is parallel, so the result does not depend on which thread is first.</summary>
    private void ReadPending()
    {
        while (pending.Count > 0)
        {
            var wave = pending.ConvertAll(name => (Name: name, Location: finder.Find(name)!));
            pending.Clear();
            var results = AllCores.Map(wave, next =>
            {
                options.Progress?.Invoke($"reading {next.Name}");
                return (Parsed: Parse(next.Location.FileName!, out var error), Error: error);
            });
            foreach (var ((name, location), (parsed, error)) in wave.Zip(results))
            {
                var origin = finder.OriginOf(name);
                if (parsed is var (source, tree))
                {
                    Follow(new ParsedModule(name, location.Folders is not null, finder.RootOf(name), origin, source, tree));
                }
                else
                {
                    (origin == ModuleOrigin.Own ? Errors : Warnings).Add(error!);
                }
            }
        }
    }

    private void Follow(ParsedModule module)
    {
        Modules.Add(module);
        var sites = LargeStack.Run(() => new ImportSites(module, module.Name == main));
        var isBorrowed = module.Origin == ModuleOrigin.Borrowed;
        foreach (var site in sites.All)
        {
            var names = Reached(module, site);
            names.ForEach(isBorrowed && site.Setting.IsInFunction ? deferred.Add : Add);
            if (!isBorrowed)
            {
                DirectImports.UnionWith(names);
                Report(module, site);
            }
        }

        if (sites.HasComputedImport && !isBorrowed)
        {
            AddWhole(module.TopName);
        }
    }

    /// <summary>"from package import *" may load any module that the package's __all__ lists.</summary>
    private List<string> Reached(ParsedModule module, ImportSite site) => AbsoluteName(module, site) is { } name
        ? [name, .. site.Members.SelectMany(member => member == "*" ? finder.Children(name) : [$"{name}.{member}"])]
        : [];

    private void Report(ParsedModule module, ImportSite site)
    {
        var setting = site.Setting;
        var isNeverRun = setting.Replaces.Count > 0 && setting.Replaces.All(tried => Problem(module, tried, []) is null);
        if (isNeverRun || Problem(module, site, options.AllowedMissing) is not { } problem)
        {
            return;
        }

        if (module.Origin == ModuleOrigin.Own)
        {
            (setting.IsOptional ? Warnings : Errors).Add(problem);
        }
        else if (setting is { IsOptional: false, IsInFunction: false })
        {
            Warnings.Add(problem);
        }
    }

    private Diagnostic? Problem(ParsedModule module, ImportSite site, IReadOnlyList<string> allowed)
    {
        if (AbsoluteName(module, site) is not { } name)
        {
            var kind = module.Package.Length == 0 ? ImportErrors.NoParentPackage : ImportErrors.BeyondTopLevel;
            return kind.At(module.Source, site.Node.Span).Diagnostic;
        }

        // A member may be any attribute of a module that has code, but of a bare folder only a module.
        var isBareFolder = finder.Find(name) is { FileName: null };
        var missing = finder.FirstMissing(name) ?? site.Members.Where(member => member != "*")
            .Select(member => $"{name}.{member}")
            .FirstOrDefault(member => finder.IsExcluded(member) || (isBareFolder && finder.Find(member) is null));
        return missing is null || allowed.Contains(missing)
            ? null
            : ImportErrors.NotFound.At(module.Source, site.Node.Span, missing, finder.ExplainAbsence(missing)).Diagnostic;
    }
}
