namespace Py2Cs.Runtime;

/// <summary>Finds, runs and records modules, by absolute name.</summary>
internal sealed class Importer(Interpreter interpreter)
{
    /// <summary>CPython has these before it looks at <c>sys.path</c>, so no file can hide them.</summary>
    private static readonly HashSet<string> Unshadowable =
        ["sys", "builtins", "abc", "atexit", "codecs", "errno", "gc", "io", "itertools", "os", "stat", "time"];

    private readonly Dictionary<string, PyModule> builtins = [];
    private readonly ImportTurns turns = new();

    public static bool IsUnshadowable(string name) => Unshadowable.Contains(name);

    public Value Import(string name)
    {
        if (TryImport(name) is { IsMissing: false } module)
        {
            return module;
        }

        var dot = name.LastIndexOf('.');
        var reason = interpreter.Host.Modules.ExplainAbsence(name, FoldersFor(name, dot < 0 ? default : Import(name[..dot])));
        throw NotFound(name, $"No module named {Representation.Repr(name)}{(reason is null ? "" : ": ")}{reason}");
    }

    /// <summary>Gives a missing value where there is no such module, but its package is in order.</summary>
    public Value TryImport(string name)
    {
        turns.WaitFor(name);
        var known = interpreter.Modules.Find(name);
        if (!known.IsMissing)
        {
            return known.IsNone ? throw NotFound(name, $"import of {name} halted; None in sys.modules") : known;
        }

        // As in CPython, a package that another thread is still running need not be waited for.
        var dot = name.LastIndexOf('.');
        var package = dot < 0 ? default
            : interpreter.Modules.Find(name[..dot]) is { IsMissingOrNone: false } started ? started
            : Import(name[..dot]);
        turns.WaitFor(name);
        if (interpreter.Modules.Find(name) is { IsMissing: false } importedByPackage)
        {
            return importedByPackage;
        }

        using var turn = turns.Take(name);
        var module = Unshadowable.Contains(name) ? interpreter.Modules[name] = LoadBuiltin(name)
            : HasHooks() ? LoadThroughHooks(name, package)
            : LoadDirectly(name, package);
        if (!package.IsMissing && !module.IsMissing)
        {
            Attributes.Set(package, name[(dot + 1)..], module);
        }

        return module;
    }

    /// <summary>Locates a module that is written in Python, given its imported package or a missing value.</summary>
    public FoundModule? Find(string name, Value package) => interpreter.Host.Modules.Find(name, FoldersFor(name, package));

    /// <summary>Whether a module is written in C# and no file hides it, given its package's <c>__path__</c> or None.</summary>
    public bool IsBuiltin(string name, Value path) => FindDefinition(name) is not null && (Unshadowable.Contains(name)
        || interpreter.Host.Modules.Find(name, Folders(path.IsMissingOrNone ? Attributes.Get(interpreter.Sys, "path") : path))
            is null or { YieldsToBuiltin: true });

    /// <summary>Makes a module that is written in C#, once; null where there is none of that name.</summary>
    public PyModule? LoadBuiltin(string name)
    {
        if (builtins.TryGetValue(name, out var module) || FindDefinition(name) is not { } define)
        {
            return module;
        }

        interpreter.Modules[name] = builtins[name] = module = new PyModule(name) { IsBuiltin = true };
        var spec = PyModuleSpec.OfBuiltin(name);
        module.Globals["__loader__"] = spec.Loader;
        module.Globals["__spec__"] = spec;
        module.Globals["__package__"] = spec.Parent;
        try
        {
            define(new MemberTable(module));
        }
        catch (PythonException)
        {
            builtins.Remove(name);
            interpreter.Modules.Remove(name);
            throw;
        }

        return module;
    }

    /// <summary>Makes the module object, before any of its code has run.</summary>
    public static PyModule Create(string name, FoundModule found)
    {
        var module = new PyModule(name);
        ModuleSpecs.Describe(module, PyModuleSpec.Of(name, found), replaces: true);
        return module;
    }

    /// <summary>The entries of a search path that are text.</summary>
    public static List<string> Folders(Value path)
    {
        List<string> folders = [];
        foreach (var entry in Iteration.ToArray(path))
        {
            if (entry.AsString is { } folder)
            {
                folders.Add(folder);
            }
        }

        return folders;
    }

    /// <summary>What finders are given to search: a package's <c>__path__</c>, or None for a top-level module.</summary>
    public static Value PathOf(string name, Value package) => package.IsMissing ? Value.None
        : Attributes.Find(package, "__path__") is { IsMissing: false } path ? path
        : package.Reference is PyModule { IsBuiltin: true } ? new PyList()
        : throw NotFound(name, $"No module named '{name}'; '{name[..name.LastIndexOf('.')]}' is not a package");

    /// <summary>Runs a module's code with the module in <c>sys.modules</c>, where it stays only if that succeeds.</summary>
    public Value Execute(string name, Value module, Action run)
    {
        interpreter.Modules[name] = module;
        (module.Reference as PyModule)?.IsInitializing = true;
        var succeeded = false;
        try
        {
            run();
            succeeded = true;
        }
        finally
        {
            (module.Reference as PyModule)?.IsInitializing = false;
            if (!succeeded)
            {
                interpreter.Modules.Remove(name);
            }
        }

        // A module may have put something else in its own place.
        return interpreter.Modules[name];
    }

    private static PythonException NotFound(string name, string message) =>
        Error.ImportError(ExceptionTypes.ModuleNotFoundError, message, name);

    private static Value LoadThroughHooks(string name, Value package) =>
        ModuleSpecs.Find(name, PathOf(name, package), Value.None) is { IsNone: false } spec ? ModuleSpecs.Load(spec) : default;

    private List<string> FoldersFor(string name, Value package) =>
        Folders(package.IsMissing ? Attributes.Get(interpreter.Sys, "path") : PathOf(name, package));

    private Action<MemberTable>? FindDefinition(string name) =>
        RuntimeModules.Find(name) ?? interpreter.Host.FindLibraryModule(name);

    /// <summary>Whether the program has changed the finders. Until it does, imports need not go through them.</summary>
    private bool HasHooks()
    {
        var sys = interpreter.Sys.Globals;
        if (sys.Find("meta_path").Reference is not PyList { Count: 3 } finders
            || sys.Find("path_hooks").Reference is not PyList { Count: 1 } hooks
            || sys.Find("path_importer_cache").Reference is not PyDict cache)
        {
            // While sys is being made it has none of these.
            return sys.ContainsKey("meta_path");
        }

        foreach (var (_, finder) in cache)
        {
            if (finder is { IsNone: false, Reference: not FileFinder { IsStandard: true } })
            {
                return true;
            }
        }

        return finders.Items[0].Reference != BuiltinImporter.Class || finders.Items[1].Reference != FrozenImporter.Class
            || finders.Items[2].Reference != PathFinder.Class
            || hooks.Items[0].Reference is not FileFinderHook { IsStandard: true };
    }

    private Value LoadDirectly(string name, Value package)
    {
        var found = Find(name, package);
        if (found is null or { YieldsToBuiltin: true } && LoadBuiltin(name) is { } builtin)
        {
            return interpreter.Modules[name] = builtin;
        }

        if (found is null)
        {
            return default;
        }

        var (module, code) = (Create(name, found), found.Load?.Invoke());
        return Execute(name, module, () => code?.Run(found.FileName!, module.Globals));
    }
}
