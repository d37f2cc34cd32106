namespace Py2Cs.Runtime;

/// <summary>What a program may do outside its interpreter. The values are those of the engine's public enum.</summary>
[Flags]
internal enum Permissions
{
    None = 0,
    Files = 1,
    Environment = 2,
    Process = 4,
    Threads = 8,
    Reflection = 16,
    DotNet = 32,
    All = Files | Environment | Process | Threads | Reflection | DotNet,
}

/// <summary>Asked wherever the runtime or the library reaches out of the interpreter.</summary>
internal static class Permit
{
    public static bool Has(Permissions needed) => (Interpreter.Current.Host.Permissions & needed) == needed;

    public static void Require(Permissions needed, string action)
    {
        if (!Has(needed))
        {
            throw Refusal(needed, action);
        }
    }

    public static PythonException Refusal(Permissions needed, string action) =>
        Error.New(ExceptionTypes.PermissionError, $"{action} needs ScriptAccess.{needed}, which the host has not granted");

    /// <summary>Whether the runtime may look at a path in order to import it, or to show its source.</summary>
    public static bool ToSee(string path) => Has(Permissions.Files) || Interpreter.Current.Host.Modules.Offers(path);
}
