using System.Collections;
using System.Runtime.InteropServices;
using System.Security.Cryptography;

namespace Py2Cs.Library;

/// <summary>The parts of <c>os</c> that are about the process and the system.</summary>
[BuiltinModule("os")]
internal static partial class ProcessFunctions
{
    /// <summary>These raise an error that names them. <see cref="WholeSystemModule"/> has the rest that is left out.</summary>
    private static readonly string[] Refused =
    [
        "system", "popen", "dup", "dup2", "kill", "waitpid", "waitstatus_to_exitcode", "WIFSTOPPED", "WSTOPSIG", "execv",
        "execvp", "getlogin",
    ];

    private static readonly PyType TimesResult = StructSequence.NewType(
        "posix.times_result", "user system children_user children_system elapsed", isConstructible: true);

    public static (uint User, uint Group) Identity() =>
        OperatingSystem.IsWindows() ? (0, 0) : (EffectiveUser(), EffectiveGroup());

    public static Value Variables => Attributes.Get(Interpreter.Current.Import("os"), "environ");

    private static void Initialize(MemberTable table)
    {
        var isWindows = OperatingSystem.IsWindows();
        var paths = Interpreter.Current.Modules["os.path"] = table["path"] = Interpreter.Current.Import(
            isWindows ? "ntpath" : "posixpath");
        Array.ForEach(
            ["sep", "altsep", "extsep", "pathsep", "curdir", "pardir", "defpath", "devnull"],
            name => table[name] = Attributes.Get(paths, name));
        (table["name"], table["linesep"], table["error"], table["stat_result"]) =
            (isWindows ? "nt" : "posix", Environment.NewLine, ExceptionTypes.OSError, FileStatus.ResultType);
        (table["F_OK"], table["X_OK"], table["W_OK"], table["R_OK"], table["EX_OK"], table["supports_bytes_environ"]) =
            (0, 1, 2, 4, 0, false);
        Array.ForEach(
            ["supports_dir_fd", "supports_fd", "supports_follow_symlinks", "supports_effective_ids"],
            name => table[name] = new PySet());
        Array.ForEach(Refused, name => table.Refuse($"os.{name}", name));
        table.Export(
            LibraryClass.Abstract(
                "os.PathLike",
                [(PyType)Attributes.Get(Interpreter.Current.Import("abc"), "ABC").Object],
                PathLikeMembers.Define));
        table[
            "environ"] = ((Value)LibraryClass.Abstract(
                "os._Environ",
                [CollectionClasses.Current.MutableMapping],
                EnvironmentMembers.Define,
                hasDictionary: true)).Call();
        if (!isWindows)
        {
            UnixIdentity.Define(table);
            SystemIdentity.Define(table);
            table["WNOHANG"] = 1;
        }
        else
        {
            Array.ForEach(["umask", "getppid", "startfile"], name => table.Refuse($"os.{name} on Windows", name));
        }

        table.Export(TimesResult);
        table.Withhold(Permissions.Environment, "putenv unsetenv uname getppid getuid geteuid getgid getegid");
        table.Withhold(Permissions.Process, "_exit abort umask");
    }

    [Function("fspath", "path")]
    private static Value FileSystemPath(Value path) => FileIO.PathOf(path);

    [Function("fsdecode", "filename")]
    private static string Decode(Value path) => new OsPath(path).Text;

    [Function("fsencode", "filename")]
    private static PyBytes Encode(Value path) => OsPath.Encode(Decode(path));

    [Function("getenv", "key, default")]
    private static Value GetVariable(Value name, Value fallback = default) =>
        Variables.Invoke("get", name, fallback.Or(Value.None));

    [Function("putenv")]
    private static void SetVariable(Value name, Value value) =>
        Environment.SetEnvironmentVariable(EnvironmentMembers.NameOf(Decode(name)), Decode(value));

    [Function("unsetenv")]
    private static void ClearVariable(Value name) =>
        Environment.SetEnvironmentVariable(EnvironmentMembers.NameOf(Decode(name)), null);

    [Function("reload_environ")]
    private static void Reload() => Variables.Invoke("__init__");

    [Function("get_exec_path", "env")]
    private static Value SearchPath(Value variables = default)
    {
        var path = variables.OrIfNone(Variables).Invoke("get", "PATH").OrIfNone(ValueAccess.Imported("os", "defpath"));
        return ((Value)Decode(path)).Invoke("split", ValueAccess.Imported("os", "pathsep"));
    }

    /// <summary>No child process is ever started.</summary>
    [Function("times")]
    private static PyTuple Times() => StructSequence.Create(
        TimesResult,
        [
            Environment.CpuUsage.UserTime.TotalSeconds, Environment.CpuUsage.PrivilegedTime.TotalSeconds, 0.0, 0.0,
            OperatingSystem.IsWindows() ? 0.0 : Environment.TickCount64 / 1e3,
        ]);

    [Function("getpid")]
    private static int ProcessId() => Environment.ProcessId;

    [Function("cpu_count")]
    [Function("process_cpu_count")]
    private static int ProcessorCount() => Environment.ProcessorCount;

    [Function("urandom")]
    private static PyBytes RandomBytes(int count) =>
        count < 0 ? throw Error.ValueError("negative argument not allowed") : new(RandomNumberGenerator.GetBytes(count));

    [Function("strerror")]
    private static string DescribeError(int number) => OsErrors.Describe(number);

    [Function("_exit", "status")]
    private static void Exit(int status) => Environment.Exit(status);

    [Function("abort")]
    private static void Abort() => Environment.Exit(134);

    [LibraryImport("libc", EntryPoint = "geteuid")]
    private static partial uint EffectiveUser();

    [LibraryImport("libc", EntryPoint = "getegid")]
    private static partial uint EffectiveGroup();
}

[BuiltinMembers]
internal static partial class UnixIdentity
{
    private static void Initialize(MemberTable table)
    {
        const int FirstStatus = 64;
        const string Statuses = "USAGE DATAERR NOINPUT NOUSER NOHOST UNAVAILABLE SOFTWARE OSERR "
            + "OSFILE CANTCREAT IOERR TEMPFAIL PROTOCOL NOPERM CONFIG";
        foreach (var (index, name) in Statuses.Split(' ').Index())
        {
            table["EX_" + name] = FirstStatus + index;
        }
    }

    [Function("umask")]
    private static int ChangeMask(int mask) => SetMask(mask & 0x1FF) & 0x1FF;

    [Function("getppid")]
    private static int Parent() => ParentProcess();

    [LibraryImport("libc", EntryPoint = "umask")]
    private static partial int SetMask(int mask);

    [LibraryImport("libc", EntryPoint = "getppid")]
    private static partial int ParentProcess();

    [Function("getuid")]
    [Function("geteuid")]
    private static long User() => ProcessFunctions.Identity().User;

    [Function("getgid")]
    [Function("getegid")]
    private static long Group() => ProcessFunctions.Identity().Group;
}

[BuiltinMembers]
internal static partial class PathLikeMembers
{
    private static void Initialize(MemberTable table)
    {
        Subscriptable.Define(table);
        var method =
            LibraryFunction.Create("PathLike.__fspath__", "self", _ => throw Error.New(ExceptionTypes.NotImplementedError));
        Attributes.Set(method, "__isabstractmethod__", true);
        table["__fspath__"] = method;
    }

    [ClassMethod("__subclasshook__")]
    private static Value Recognize(PyType type, PyType candidate) =>
        type.FullName == "os.PathLike" && candidate.Find("__fspath__") is { Value.IsNone: false } ? true : Value.NotImplemented;
}

/// <summary><c>os.environ</c>: a copy of the process's environment, which each interpreter changes for itself.</summary>
[BuiltinMembers]
internal static partial class EnvironmentMembers
{
    public static string NameOf(string name) =>
        name.Length == 0 || name.AsSpan().ContainsAny('=', '\0')
            ? throw Error.ValueError("illegal environment variable name")
            : name;

    private static PyDict Data(Value self) => (PyDict)Attributes.Get(self, "_data").Object;

    private static string Text(Value value) => value.AsString ?? throw Error.TypeError($"str expected, not {value.TypeName}");

    private static string Key(Value name) => OperatingSystem.IsWindows() ? Text(name).ToUpperInvariant() : Text(name);

    [Method("__init__")]
    private static void Init(Value self)
    {
        Attributes.Set(self, "_data", new PyDict());
        var variables = Permit.Has(Permissions.Environment) ? Environment.GetEnvironmentVariables().Cast<DictionaryEntry>() : [];
        foreach (var variable in variables.OrderBy(entry => (string)entry.Key, StringComparer.Ordinal))
        {
            Data(self)[Key((string)variable.Key)] = (string?)variable.Value ?? "";
        }
    }

    [Method("__getitem__")]
    private static Value Get(Value self, Value name) => Data(self)[Key(name)];

    [Method("get", "key, default")]
    private static Value Find(Value self, Value name, Value fallback = default) =>
        Data(self).Find(Key(name)).Or(fallback).Or(Value.None);

    [Method("__contains__")]
    private static bool Contains(Value self, Value name) => !Data(self).Find(Key(name)).IsMissing;

    [Method("__setitem__")]
    private static void Set(Value self, Value name, Value value) =>
        Data(self)[NameOf(Key(name))] = Text(value).Contains('\0') ? throw Error.ValueError("embedded null byte") : Text(value);

    [Method("__delitem__")]
    private static void Delete(Value self, Value name) => Subscripts.Delete(Data(self), Key(name));

    [Method("__iter__")]
    private static Value Iterate(Value self) => Iteration.GetIterator(Copy(self));

    [Method("__len__")]
    private static int Length(Value self) => Data(self).Count;

    [Method("copy")]
    private static PyDict Copy(Value self) => Data(self).Copy();

    [Method("__or__")]
    private static Value Or(Value self, Value other) =>
        CollectionClasses.IsMapping(other) ? Chaining.Merging(Copy(self), other) : Value.NotImplemented;

    [Method("__ror__")]
    private static Value ReflectedOr(Value self, Value other) =>
        CollectionClasses.IsMapping(other) ? Python.Dict().Merging(other).Merging(Data(self)) : Value.NotImplemented;

    [Method("__ior__")]
    private static Value Update(Value self, Value other)
    {
        self.Invoke("update", other);
        return self;
    }

    [Method("__repr__")]
    private static string Repr(Value self) => $"environ({Representation.Repr(Data(self))})";
}
