using System.Text.RegularExpressions;
using Py2Cs.Syntax;

namespace Py2Cs.Compiler.Projects;

/// <summary>All that a conversion takes in: the modules, the one to run, their data files and their licences.</summary>
internal sealed partial class ProjectSource
{
    private readonly ModuleSet set;

    /// <param name="path">A script, a package, or a folder of modules.</param>
    /// <param name="imports">Where else imports are found.</param>
    /// <param name="output">The folder being written, which is no part of the source even if it lies inside it.</param>
    /// <param name="options">The user's choices.</param>
    public ProjectSource(string path, ImportSources imports, string output, ProjectOptions? options = null)
        : this(SourceTree.Of(path, imports.Folders, output, options ?? new()), imports, options ?? new())
    {
        if (MSBuildEscape().Match(Path.GetFullPath(output)) is { Success: true } escape)
        {
            Notes.Add($"MSBuild reads '{escape}' in a path as an escape, so move the project elsewhere before you build it");
        }
    }

    public ProjectSource(SourceTree tree, ImportSources imports, ProjectOptions options)
    {
        (Main, Options, Names) = (tree.Main, options, new ProjectNames(tree.Title, options));
        set = new ModuleSet(tree, imports, options);
        Compiler = CompilerUse.Find(set);
        var byOrigin = Modules.ToLookup(module => module.Origin);
        Copy("Data", tree.DataFiles);
        Copy("Data", DataFiles.Of(byOrigin[ModuleOrigin.Own], tree));
        Copy("ThirdParty/Data", DataFiles.Of(byOrigin[ModuleOrigin.ThirdParty], tree));
        foreach (var package in byOrigin[ModuleOrigin.ThirdParty].GroupBy(module => (module.TopName, module.Root)))
        {
            Add(new Distribution([.. package]));
        }

        if (byOrigin[ModuleOrigin.Borrowed].FirstOrDefault() is { } borrowed)
        {
            AddLicenceOfCPython(borrowed.Root);
        }

        var setAside = string.Join(", ", tree.SetAside);
        Notes.AddRange(setAside.Length == 0 ? [] : [$"converted only as far as they are imported: {setAside}"]);
        Notes.AddRange(set.Hidden.Select(file => $"'{file.Key}' is left out, since importing '{file.Value}' does not find it"));
        Notes.AddRange(tree.Exclusions.Unused.Select(glob => $"--exclude '{glob}' matches nothing"));
    }

    public ProjectOptions Options { get; }

    public ProjectNames Names { get; }

    /// <summary>The module that runs as <c>__main__</c>.</summary>
    public string Main { get; }

    public IReadOnlyList<ParsedModule> Modules => set.Modules;

    /// <summary>The first place that needs the compiler at run time, or null.</summary>
    public CompilerUse? Compiler { get; }

    /// <summary>The files that go into the project as they are, by their path in it.</summary>
    public SortedDictionary<string, string> Copies { get; } = new(StringComparer.Ordinal);

    public List<Diagnostic> Errors => InOrder(set.Errors);

    public List<Diagnostic> Warnings => InOrder(set.Warnings);

    /// <summary>What the user should know, and that has no place in a file.</summary>
    public List<string> Notes { get; } = [];

    /// <summary>Translates every module. Call it once.</summary>
    public List<ProjectModule> Translate()
    {
        var started = 0;
        return
        [
            .. AllCores.Map([.. Modules.Zip(Names.Of(Modules))], pair =>
            {
                var (module, name) = pair;
                Options.Progress?.Invoke($"converting {Interlocked.Increment(ref started)} of {Modules.Count}: {module.Name}");
                return new ProjectModule(module.Name, module.File, Transpiler.Translate(module.Source, name), module.Origin);
            }),
        ];
    }

    [GeneratedRegex("%[0-9a-fA-F]{2}")]
    private static partial Regex MSBuildEscape();

    private static List<Diagnostic> InOrder(List<Diagnostic> diagnostics) =>
        [.. diagnostics.OrderBy(fault => fault.Path, StringComparer.Ordinal).ThenBy(fault => (fault.Line, fault.Column))];

    private void Copy(string folder, SortedDictionary<string, string> files)
    {
        foreach (var (relative, path) in files)
        {
            Copies[$"{folder}/{relative}"] = path;
        }
    }

    private void Add(Distribution package)
    {
        var licences = package.Licences();
        licences.ForEach(file => Copies[$"ThirdParty/Licenses/{package.Name}/{file.Relative}"] = file.Path);
        package.Metadata.ToList().ForEach(file => Copies[$"ThirdParty/Data/{file.Relative}"] = file.Path);
        if (licences.Count == 0)
        {
            Notes.Add($"no licence file was found for '{package.Name}'; add it before you distribute the project");
        }
    }

    /// <summary>The licence is in the library on Unix, and beside it on Windows.</summary>
    private void AddLicenceOfCPython(string library)
    {
        string[] places = ["LICENSE.txt", "../LICENSE.txt", "../LICENSE"];
        if (places.Select(place => Path.GetFullPath(place, library)).FirstOrDefault(File.Exists) is { } licence)
        {
            Copies["Borrowed/LICENSE.txt"] = licence;
        }
        else
        {
            Notes.Add($"no licence file was found in '{library}'; add CPython's before you distribute the project");
        }
    }
}
