namespace Py2Cs.Library;

/// <summary><c>re.RegexFlag</c>. It takes longer to make than the rest of <c>re</c>, so it waits for first use.</summary>
[BuiltinModule("re")]
internal static partial class RegexFlag
{
    /// <summary>In the order of CPython's definitions, which is the order of a repr.</summary>
    private static readonly (string Name, PatternFlags Flag)[] Members =
    [
        ("NOFLAG", PatternFlags.None), ("ASCII", PatternFlags.Ascii), ("A", PatternFlags.Ascii),
        ("IGNORECASE", PatternFlags.IgnoreCase), ("I", PatternFlags.IgnoreCase), ("LOCALE", PatternFlags.Locale),
        ("L", PatternFlags.Locale), ("UNICODE", PatternFlags.Unicode), ("U", PatternFlags.Unicode),
        ("MULTILINE", PatternFlags.Multiline), ("M", PatternFlags.Multiline), ("DOTALL", PatternFlags.DotAll),
        ("S", PatternFlags.DotAll), ("VERBOSE", PatternFlags.Verbose), ("X", PatternFlags.Verbose), ("DEBUG", PatternFlags.Debug),
    ];

    /// <summary>What the module gains on first use.</summary>
    public static IEnumerable<string> Names => [.. Array.ConvertAll(Members, member => member.Name), "RegexFlag"];

    private static PyModule Module => Interpreter.Current.Importer.LoadBuiltin("re")!;

    /// <summary>Some flags as a pattern's repr shows them.</summary>
    public static string Describe(PatternFlags flags)
    {
        var known = Members.Where(member => (flags & member.Flag) != 0).DistinctBy(member => member.Flag).ToArray();
        var rest = known.Aggregate(flags, (left, member) => left & ~member.Flag);
        var names = known.OrderBy(member => member.Flag).Select(member => "re." + member.Name);
        return string.Join('|', rest == 0 ? names : names.Append($"0x{(int)rest:x}"));
    }

    [Function("__getattr__")]
    private static Value Find(string name)
    {
        if (!Names.Contains(name))
        {
            throw Error.AttributeError($"module 're' has no attribute '{name}'", Module, name);
        }

        Complete();
        return Attributes.Get(Module, name);
    }

    [Function("__dir__")]
    private static Value List()
    {
        Complete();
        return Module.Globals;
    }

    private static void Complete()
    {
        var pairs = Members.Select(member => (Value)PyTuple.Of(member.Name, (long)member.Flag)).ToPyList();
        var type = ValueAccess.Imported("enum", "IntFlag").Call("RegexFlag", (Value)pairs, Python.Named("module", "re"));
        type.SetAttrs(
            ("__repr__", ValueAccess.Imported("enum", "global_flag_repr")), ("__str__", Attributes.Get(PyType.Object, "__str__")),
            ("__format__", Attributes.Get(PyType.Object, "__format__")),
            ("_numeric_repr_", ValueAccess.Imported("builtins", "hex")));
        Module.Globals.Update(type.Attr("__members__"));
        Module.Globals["RegexFlag"] = type;
        Module.Globals.Remove("__getattr__");
        Module.Globals.Remove("__dir__");
    }
}
