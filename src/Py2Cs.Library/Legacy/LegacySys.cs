namespace Py2Cs.Library;

/// <summary>The <c>sys</c> of Python 1.5.</summary>
[BuiltinMembers]
internal static partial class LegacySys
{
    [Function("exc_info")]
    private static PyTuple Details() => LegacyExceptions.Details();

    [Function("__getattr__")]
    private static Value Computed(string name) =>
        Array.IndexOf(["exc_type", "exc_value", "exc_traceback"], name) is >= 0 and var index
        ? Details().Items[index]
        : throw Error.AttributeError(name, default, name);

    /// <summary>Threads change places by time here, so this has nothing to tune.</summary>
    [Function("setcheckinterval")]
    private static void SetCheckInterval(long interval) => _ = interval;

    private static void Initialize(MemberTable table)
    {
        table.Take("sys", "exec_prefix executable exit modules path prefix setprofile settrace");
        table.Refuse("reference counts", "getrefcount");
        table["argv"] = ByteStrings.FromSystem(LegacyModules.Later("sys", "argv"));
        table["platform"] = OperatingSystem.IsLinux() ? "linux2" : LegacyModules.Later("sys", "platform");
        (table["version"], table["hexversion"], table["maxint"]) = ("1.5.2 (Py2Cs)", 0x010502F0, long.MaxValue);
        table["builtin_module_names"] =
            PyTuple.Of([.. LegacyModules.Names.Order(StringComparer.Ordinal).Select(name => (Value)name)]);
        foreach (var name in (ReadOnlySpan<string>)["stdin", "stdout", "stderr"])
        {
            table[name] = table[$"__{name}__"] = LegacyFile.Standard(name);
        }

        Interpreter.Current.ShutdownActions.Add(() =>
        {
            if (table.Members.Remove("exitfunc") is { IsMissingOrNone: false } handler)
            {
                handler.Call();
            }
        });
    }
}
