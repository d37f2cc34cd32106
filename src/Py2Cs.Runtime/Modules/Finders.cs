namespace Py2Cs.Runtime;

/// <summary>The finder and loader of the modules that are written in C#.</summary>
[BuiltinType("_frozen_importlib.BuiltinImporter")]
internal static partial class BuiltinImporter
{
    [StaticMethod("find_spec", "fullname, path, target")]
    private static PyModuleSpec? FindSpec(string name, Value path = default, Value target = default) =>
        Interpreter.Current.Importer.IsBuiltin(name, path) ? PyModuleSpec.OfBuiltin(name) : null;

    [StaticMethod("create_module", "spec")]
    private static PyModule Create(Value spec) => Load(Attributes.Get(spec, "name").ToString());

    [StaticMethod("load_module", "fullname")]
    private static PyModule Load(string name) => Interpreter.Current.Importer.LoadBuiltin(name)
        ?? throw Error.ImportError(ExceptionTypes.ImportError, $"'{name}' is not a built-in module", name);

    /// <summary>Such a module is whole once it is made, and has neither code nor source.</summary>
    [StaticMethod("exec_module")]
    [StaticMethod("get_code")]
    [StaticMethod("get_source")]
    private static Value Nothing(Value module) => Value.None;

    [StaticMethod("is_package", "fullname")]
    private static bool IsPackage(Value name) => false;
}

/// <summary>No module is frozen, but programs expect this finder in <c>sys.meta_path</c>.</summary>
[BuiltinType("_frozen_importlib.FrozenImporter")]
internal static partial class FrozenImporter
{
    [StaticMethod("find_spec", "fullname, path, target")]
    private static Value FindSpec(string name, Value path = default, Value target = default) => Value.None;
}

/// <summary>Searches <c>sys.path</c> or a <c>__path__</c> through <c>sys.path_hooks</c>, and then the host's modules.</summary>
[BuiltinType("_frozen_importlib_external.PathFinder")]
internal static partial class PathFinder
{
    private static Value Cache => Attributes.Get(Interpreter.Current.Sys, "path_importer_cache");

    [StaticMethod("find_spec", "fullname, path, target")]
    private static Value FindSpec(string name, Value path = default, Value target = default)
    {
        var interpreter = Interpreter.Current;
        var folders = Importer.Folders(path.IsMissingOrNone ? Attributes.Get(interpreter.Sys, "path") : path);
        List<string> portions = [];
        foreach (var finder in folders.Select(FinderFor).Where(finder => !finder.IsNone))
        {
            var spec = Attributes.Get(finder, "find_spec").Call(name, target.Or(Value.None));
            if (spec.IsNone)
            {
                continue;
            }

            if (!Attributes.Get(spec, "loader").IsNone)
            {
                return spec;
            }

            portions.AddRange(Importer.Folders(Attributes.Get(spec, "submodule_search_locations")));
        }

        // Borrowed and converted modules are on no path, so a search of given folders must not turn them up.
        var found = path.IsMissingOrNone || name.Contains('.') ? interpreter.Host.Modules.Find(name, folders) : null;
        found = found?.FileName is null && portions.Count > 0 ? new FoundModule(null, portions, null) : found;
        return found is null ? Value.None : PyModuleSpec.Of(name, found);
    }

    private static Value FinderFor(string entry)
    {
        entry = entry.Length == 0 ? Environment.CurrentDirectory : entry;
        if (!Subscripts.Contains(Cache, entry))
        {
            var hooks = Iteration.ToArray(Attributes.Get(Interpreter.Current.Sys, "path_hooks"));
            var finders = hooks.Select(hook => ModuleSpecs.Ask(hook, "__call__", entry));
            Subscripts.Set(Cache, entry, finders.FirstOrDefault(finder => !finder.IsNone, Value.None));
        }

        return Cache[entry];
    }

    [StaticMethod("invalidate_caches")]
    private static void InvalidateCaches()
    {
        foreach (var entry in Iteration.ToArray(Cache))
        {
            if (Cache[entry].IsNone || !Path.IsPathRooted(entry.ToString()))
            {
                Attributes.Get(Cache, "pop").Call(entry);
            }
            else if (Attributes.Find(Cache[entry], "invalidate_caches") is { IsMissing: false } invalidate)
            {
                invalidate.Call();
            }
        }
    }

    [StaticMethod("find_distributions")]
    private static Value FindDistributions(Arguments arguments)
    {
        var finder = Attributes.Get(Interpreter.Current.Import("importlib.metadata"), "MetadataPathFinder");
        return Attributes.Get(finder, "find_distributions").Object.Call(arguments);
    }
}

/// <summary>Finds modules in one folder, given the loader for each suffix.</summary>
[BuiltinType("_frozen_importlib_external.FileFinder", TypeFlags.HasDictionary | TypeFlags.WeakReferences)]
internal sealed partial class FileFinder(PyType type) : PyObject(type)
{
    private (string Suffix, Value Loader)[] loaders = [];

    [Getter("path")]
    public Value Folder { get; set; } = ".";

    /// <summary>Whether it finds just what an import without hooks does.</summary>
    public bool IsStandard => Type == Class && loaders is [(".py", var loader)] && loader.Reference == SourceFileLoader.Class;

    [Constructor]
    private static FileFinder New(PyType type, Arguments arguments) => new(type);

    [ClassMethod("path_hook")]
    private static FileFinderHook Hook(PyType type, ReadOnlySpan<Value> details) => new(type, [.. details]);

    [Method("__init__")]
    private void Init(string path, ReadOnlySpan<Value> details)
    {
        Folder = Path.GetFullPath(path.Length == 0 ? "." : path);
        loaders = [.. details.ToArray().SelectMany(
            detail => Iteration.ToArray(detail[1]).Select(suffix => (suffix.ToString(), detail[0])))];
    }

    [Method("find_spec", "fullname, target")]
    private PyModuleSpec? FindSpec(string name, Value target = default)
    {
        if (ModuleFiles.LastPart(name) is not { } last || !Permit.ToSee(Folder.ToString()))
        {
            return null;
        }

        var stem = Path.Combine(Folder.ToString(), last);
        foreach (var start in (ReadOnlySpan<string>)[Path.Combine(stem, "__init__"), stem])
        {
            if (Array.Find(loaders, entry => File.Exists(start + entry.Suffix)) is ({ } suffix, var loader))
            {
                var folders = start == stem ? Value.None : new PyList([stem]);
                return ModuleSpecs.FromFile(name, start + suffix, loader.Call(name, start + suffix), folders);
            }
        }

        return Directory.Exists(stem) ? new PyModuleSpec(name, Value.None) { Locations = new PyList([stem]) } : null;
    }

    /// <summary>The folder is read afresh at each search.</summary>
    [Method("invalidate_caches")]
    private Value InvalidateCaches() => Value.None;

    [Method("__repr__")]
    private string Repr() => $"FileFinder({Representation.Repr(Folder)})";
}

/// <summary>An entry of <c>sys.path_hooks</c> that gives each folder a <see cref="FileFinder"/>.</summary>
/// <param name="finder">The finder's class.</param>
/// <param name="details">Pairs of a loader and its suffixes; null for Python source alone.</param>
[BuiltinType("path_hook_for_FileFinder", TypeFlags.Final)]
internal sealed partial class FileFinderHook(PyType? finder = null, Value[]? details = null) : PyObject(Class)
{
    public bool IsStandard => details is null;

    [Getter("__name__")]
    private string Name() => Type.Name;

    [Method("__call__")]
    private Value Create(string path) => path.Length == 0 || (Permit.ToSee(path) && Directory.Exists(path))
        ? ((Value)(finder ?? FileFinder.Class))
            .Call((Value[])[path, .. details ?? [PyTuple.Of(SourceFileLoader.Class, PyTuple.Of(".py"))]])
        : throw Error.ImportError(ExceptionTypes.ImportError, "only directories are supported", Value.None, path);
}
