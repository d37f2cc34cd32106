namespace Py2Cs.Library;

/// <summary>The import of Python 1.5, which looks in the importer's own package first and has its own standard modules.</summary>
[BuiltinMembers]
internal static partial class LegacyImports
{
    private static Importer Importer => Interpreter.Current.Importer;

    [Function("__import__")]
    private static Value Import(
        string name, Value globals = default, Value locals = default, Value fromList = default, Value level = default)
    {
        Interpreter.Current.Sys.Globals["path"] = LegacyState.Current.Sys.Globals["path"];
        var head = name.Split('.')[0];
        var prefix = PackageOf(globals) is { } package && IsFile($"{package}.{head}") ? package + "." : "";
        if (prefix.Length == 0 && LegacyModules.Names.Contains(head) && (head is "sys" or "os" or "time" or "errno"
            || Importer.Find(head, default) is not { FileName: not null, YieldsToBuiltin: false }))
        {
            return !LegacyModules.Names.Contains(name)
                ? throw NotFound(name)
                : LegacyModules.Load(fromList.IsSet() ? name : head);
        }

        // A host may have modules of its own, or .NET's namespaces.
        var isHosts = LibraryModules.Find(head) is null && Interpreter.Current.Host.FindLibraryModule(head) is not null;
        if (!isHosts && !IsFile(prefix + head))
        {
            throw NotFound(name);
        }

        var module =
            LegacyModules.Later("builtins", "__import__").Call(prefix + name, Value.None, Value.None, fromList.Or(Value.None));
        return !isHosts && module.Reference is PyModule { IsBuiltin: true }
            ? throw Error.Unsupported($"a module of one's own named '{head}'")
            : fromList.IsSet() ? module
            : Interpreter.Current.Modules[prefix + head];
    }

    [Function("reload")]
    private static Value Reload(PyModule module)
    {
        if (!module.IsBuiltin)
        {
            var found = Find(module.Name!) is { Load: not null } source ? source : throw NotFound(module.Name!);
            found.Load!().Run(found.FileName!, module.Globals);
        }

        return module;
    }

    private static string? PackageOf(Value globals) =>
        globals.Reference is not PyDict names || names.Find("__name__").AsString is not { } name ? null
        : names.ContainsKey("__path__") ? name
        : name.Contains('.') ? name[..name.LastIndexOf('.')]
        : null;

    private static FoundModule? Find(string name) =>
        Importer.Find(name, name.Contains('.') ? Importer.Import(name[..name.LastIndexOf('.')]) : default);

    /// <summary>Whether a module is the program's own. A folder with no <c>__init__.py</c> is no package.</summary>
    private static bool IsFile(string name) =>
        Interpreter.Current.Modules.Find(name) is { IsMissingOrNone: false, Reference: not PyModule { IsBuiltin: true } }
        || Find(name) is { YieldsToBuiltin: false };

    private static PythonException NotFound(string name) => Error.New(
        ExceptionTypes.ImportError,
        $"No module named {name}{(LegacyModules.ExplainAbsence(name) is { } reason ? ": " + reason : "")}");
}
