namespace Py2Cs.Library;

/// <summary>The <c>os.path</c> of Python 1.5.</summary>
[BuiltinMembers]
internal static partial class LegacyPath
{
    private static PyDict Own => LegacyModules.Load("os.path").Globals;

    private static PyDict System => LegacyModules.Load("os").Globals;

    /// <summary>The visitor may change the list of names, to choose the folders that are entered.</summary>
    [Function("walk")]
    private static void Walk(Value top, Value visit, Value argument)
    {
        Value names;
        try
        {
            names = System["listdir"].Call(top);
        }
        catch (PythonException error) when (error.Is(ExceptionTypes.OSError))
        {
            return;
        }

        visit.Call(argument, top, names);
        foreach (var name in names)
        {
            var path = Own["join"].Call(top, name);
            if (Own["isdir"].Call(path).IsTrue && !Own["islink"].Call(path).IsTrue)
            {
                Walk(path, visit, argument);
            }
        }
    }

    [Function("getatime")]
    private static Value Accessed(Value path) => System["stat"].Call(path)[7];

    [Function("getmtime")]
    private static Value Modified(Value path) => System["stat"].Call(path)[8];

    /// <summary>A dot that starts a file's name starts an extension too.</summary>
    [Function("splitext")]
    private static PyTuple SplitExtension(string path) =>
        path.LastIndexOf('.') is var dot && dot > path.LastIndexOfAny(['/', Path.DirectorySeparatorChar])
            ? PyTuple.Of(path[..dot], path[dot..])
            : PyTuple.Of(path, "");

    private static void Initialize(MemberTable table) => LegacyOs.AddCalls(
        table,
        name => LegacyModules.Later("os", "path").FindAttr(name),
        "abspath basename commonprefix dirname exists expanduser expandvars getsize isabs isdir isfile islink ismount join "
        + "normcase normpath samefile split splitdrive");
}
