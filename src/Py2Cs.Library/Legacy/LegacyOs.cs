namespace Py2Cs.Library;

/// <summary>The <c>os</c> of Python 1.5.</summary>
internal static class LegacyOs
{
    public static void Define(MemberTable table)
    {
        table.Take("os", "curdir defpath linesep name pardir pathsep sep F_OK R_OK W_OK X_OK");
        AddCalls(
            table,
            name => Interpreter.Current.Importer.LoadBuiltin("os")!.Globals.Find(name),
            "_exit access chdir chmod getcwd getgid getpid getppid getuid link listdir lstat makedirs mkdir putenv readlink "
            + "remove removedirs rename renames rmdir stat strerror symlink times umask uname unlink utime");
        table.Refuse("starting processes", "execl execv execve execvp fork popen system wait waitpid");
        table.Refuse("file descriptors in Python 1.5", "close dup dup2 fdopen fstat lseek open pipe read write");
        table["altsep"] = Value.None;
        table["error"] = LegacyState.Current.Exceptions["OSError"];
        table["path"] = LegacyModules.Load("os.path");
        var variables = new PyDict();
        foreach (var (name, value) in LegacyModules.Later("os", "environ").Invoke("items"))
        {
            variables[ByteStrings.FromSystem(name)] = ByteStrings.FromSystem(value);
        }

        table["environ"] = variables;
    }

    /// <summary>Adds those of some functions of Python 3.14 that this system has, for strings of bytes.</summary>
    public static void AddCalls(MemberTable table, Func<string, Value> find, string names)
    {
        foreach (var name in names.Split(' '))
        {
            if (find(name) is { IsMissing: false } function)
            {
                table[name] = LibraryFunction.Variadic(name, arguments => Call(function, arguments));
            }
        }
    }

    private static Value Call(Value function, Arguments arguments)
    {
        LegacyFile.FlushAll();
        try
        {
            var given = Array.ConvertAll(arguments.Values.ToArray(), ByteStrings.ToSystem);
            return ByteStrings.FromSystem(function.Call(new Arguments(given, arguments.Names)));
        }
        catch (PythonException error) when (LegacyExceptions.BlameSystem(error))
        {
            throw;
        }
    }
}
