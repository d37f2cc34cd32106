namespace Py2Cs.Runtime;

/// <summary>Finds, runs and records modules, by absolute name.</summary>
internal sealed class Importer(Interpreter interpreter)
{
    /// <summary>CPython has these before it looks at <c>sys.path</c>, so no file can hide them.</summary>
    private static readonly HashSet<string> Unshadowable =
        ["sys", "builtins", "abc", "atexit", "codecs", "errno", "gc", "io", "itertools", "os", "stat", "time"];

    private readonly Dictionary<string, PyModule> builtins = [];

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
        var known = interpreter.Modules.Find(name);
        if (!known.IsMissing)
        {
            return known.IsNone ? throw NotFound(name, $"import of {name} halted; None in sys.modules") : known;
        }

        var dot = name.LastIndexOf('.');
        var package = dot < 0 ? default : Import(name[..dot]);
        if (interpreter.Modules.Find(name) is { IsMissing: false } importedByPackage)
        {
            return importedByPackage;
        }

        var found = Unshadowable.Contains(name) ? null : Find(name, package);
        var module = found is null or { YieldsToBuiltin: true }
            && LoadBuiltin(name) is { } builtin ? interpreter.Modules[name] = builtin
            : found is null ? default
            : Execute(name, Create(name, found), found);
        if (!package.IsMissing && !module.IsMissing)
        {
            Attributes.Set(package, name[(dot + 1)..], module);
        }

        return module;
    }

    /// <summary>Locates a module that is written in Python, given its imported package or a missing value.</summary>
    public FoundModule? Find(string name, Value package) => interpreter.Host.Modules.Find(name, FoldersFor(name, package));

    /// <summary>Makes a module that is written in C#, once; null where there is none of that name.</summary>
    public PyModule? LoadBuiltin(string name)
    {
        if (builtins.TryGetValue(name, out var module) || FindDefinition(name) is not { } define)
        {
            return module;
        }

        interpreter.Modules[name] = builtins[name] = module = new PyModule(name) { IsBuiltin = true };
        var spec = new PyModuleSpec(name, "built-in", Value.None);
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
        var folders = found.Folders is null ? Value.None : new PyList([.. found.Folders.Select(folder => (Value)folder)]);
        var spec = new PyModuleSpec(name, found.FileName, folders);
        module.Globals["__package__"] = spec.Parent;
        module.Globals["__spec__"] = spec;
        if (!folders.IsNone)
        {
            module.Globals["__path__"] = folders;
        }

        module.Globals["__file__"] = found.FileName ?? Value.None;
        module.Globals["__cached__"] = Value.None;
        return module;
    }

    private static PythonException NotFound(string name, string message) =>
        Error.ImportError(ExceptionTypes.ModuleNotFoundError, message, name);

    private List<string> FoldersFor(string name, Value package)
    {
        var path = package.IsMissing ? Attributes.Get(interpreter.Sys, "path") : Attributes.Find(package, "__path__");
        return !path.IsMissing ? [.. Iteration.ToArray(path).Select(entry => entry.AsString).OfType<string>()]
            : package.Reference is PyModule { IsBuiltin: true } ? []
            : throw NotFound(name, $"No module named '{name}'; '{name[..name.LastIndexOf('.')]}' is not a package");
    }

    private Action<MemberTable>? FindDefinition(string name) =>
        RuntimeModules.Find(name) ?? interpreter.Host.FindLibraryModule(name);

    private Value Execute(string name, PyModule module, FoundModule found)
    {
        var code = found.Load?.Invoke();
        interpreter.Modules[name] = module;
        module.IsInitializing = true;
        var succeeded = false;
        try
        {
            code?.Run(found.FileName!, module.Globals);
            succeeded = true;
        }
        finally
        {
            module.IsInitializing = false;
            if (!succeeded)
            {
                interpreter.Modules.Remove(name);
            }
        }

        // A module may have put something else in its own place.
        return interpreter.Modules[name];
    }
}
