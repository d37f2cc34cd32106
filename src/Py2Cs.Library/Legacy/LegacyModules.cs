namespace Py2Cs.Library;

/// <summary>The modules of Python 1.5. Each is an object of its own, so the modules of Python 3.14 stay as they are.</summary>
[BuiltinModule("_python15")]
internal static partial class LegacyModules
{
    private static readonly Dictionary<string, Action<MemberTable>> Definitions = new()
    {
        ["__builtin__"] = LegacyBuiltins.Define,
        ["bisect"] = table => table.Take("bisect", "bisect insort"),
        ["cStringIO"] = LegacyFile.DefineStringIO,
        ["cmath"] = table =>
            table.Take("cmath", "acos acosh asin asinh atan atanh cos cosh e exp log log10 pi sin sinh sqrt tan tanh"),
        ["copy"] = LegacyCopy.Define,
        ["errno"] = table => table.TakeWhere("errno", name => name is ['E', ..] or "errorcode"),
        ["exceptions"] = LegacyBuiltins.DefineExceptions,
        ["getopt"] = LegacyGetopt.Define,
        ["math"] = LegacyMath.Define,
        ["operator"] = LegacyOperator.Define,
        ["os"] = LegacyOs.Define,
        ["os.path"] = LegacyPath.Define,
        ["re"] = LegacyRe.Define,
        ["stat"] = table => table.TakeWhere("stat", name => name is ['S', '_' or 'T', ..]),
        ["string"] = LegacyString.Define,
        ["StringIO"] = LegacyFile.DefineStringIO,
        ["sys"] = LegacySys.Define,
        ["time"] = LegacyTime.Define,
        ["traceback"] = LegacyTraceback.Define,
        ["types"] = LegacyTypes.Define,
        ["UserDict"] = LegacyContainers.DefineDictionary,
        ["UserList"] = LegacyContainers.DefineList,
        ["whrandom"] = LegacyRandom.Define,
        ["random"] = LegacyRandom.Define,
    };

    /// <summary>Well-known modules of the time that later Pythons dropped or renamed.</summary>
    private static readonly string[] Dropped =
    [
        "anydbm", "cPickle", "cgi", "commands", "ConfigParser", "htmllib", "httplib", "md5", "mimetools", "new", "popen2",
        "Queue", "rand", "regex", "regsub", "rexec", "rfc822", "sgmllib", "sha", "SocketServer", "strop", "thread", "Tkinter",
        "urlparse",
    ];

    public static IReadOnlyCollection<string> Names => Definitions.Keys;

    public static string? ExplainAbsence(string name) => StandardNames.Contains(name) || Dropped.Contains(name)
        ? "Py2Cs does not have this module for Python 1.5; 'py2cs modules --python 1.5' lists those that it has"
        : null;

    /// <summary>Makes a module, once.</summary>
    [Function("load")]
    public static PyModule Load(string name)
    {
        var loaded = Interpreter.Current.State<Dictionary<string, PyModule>>();
        if (!loaded.TryGetValue(name, out var module))
        {
            module = loaded[name] = new PyModule(name) { IsBuiltin = true };
            LegacyState.RemoveLaterGlobals(module.Globals);
            Definitions[name](new MemberTable(module));
        }

        return module;
    }

    /// <summary>
    /// A member of a module of Python 3.14. No file of the program hides that module, or those that it imports.
    /// </summary>
    public static Value Later(string module, string name) => Attributes.Get(LaterModule(module), name);

    /// <summary>Adds members that have not changed since, whose names are parted by spaces.</summary>
    public static void Take(this MemberTable table, string module, string names) =>
        Array.ForEach(names.Split(' '), name => table[name] = Later(module, name));

    private static PyModule LaterModule(string name)
    {
        var sys = Interpreter.Current.Sys.Globals;
        var path = sys["path"];
        try
        {
            sys["path"] = new PyList();
            return Interpreter.Current.Importer.LoadBuiltin(name)!;
        }
        finally
        {
            sys["path"] = path;
        }
    }

    private static void TakeWhere(this MemberTable table, string module, Func<string, bool> isWanted) =>
        table.Take(module, string.Join(' ', Later(module, "__dict__").Elements().Select(name => name.AsString!).Where(isWanted)));
}
