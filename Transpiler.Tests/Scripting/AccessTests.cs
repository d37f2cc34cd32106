using Py2Cs.Scripting;

namespace Transpiler.Tests.Scripting;

public sealed class AccessTests : IDisposable
{
    private const string Refused = """
        def refused(*attempts):
            allowed = []
            for index, attempt in enumerate(attempts):
                try:
                    attempt()
                    allowed.append(index)
                except (PermissionError, AttributeError, ImportError):
                    pass
            return allowed

        """;

    private readonly TemporaryFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_script_has_no_files_unless_they_are_granted()
    {
        var secret = folder.Write("secret.py", "WORD = 'swordfish'\n");
        using var engine = Engine(ScriptAccess.All & ~ScriptAccess.Files);
        Assert.Empty(engine.Evaluate<int[]>(Refused + """
            import importlib.util, io, os, sys
            folder = os.path.dirname(path)
            new = os.path.join(folder, "new")
            sys.path.append(folder)
            def load():
                spec = importlib.util.spec_from_file_location("secret", path)
                spec.loader.exec_module(importlib.util.module_from_spec(spec))
            refused(
                lambda: open(path), lambda: open(new, "w"), lambda: io.FileIO(path), lambda: os.open(path, os.O_RDONLY),
                lambda: os.listdir(folder), lambda: list(os.scandir(folder)), lambda: os.stat(path), lambda: os.remove(path),
                lambda: os.rename(path, new), lambda: os.link(path, new), lambda: os.symlink(path, new), lambda: os.mkdir(new),
                lambda: os.makedirs(new), lambda: os.rmdir(folder), lambda: os.chmod(path, 0), lambda: os.utime(path),
                lambda: os.truncate(path, 0), lambda: os.readlink(path), lambda: os.chdir(folder), os.getcwd, os.pipe,
                lambda: os.path.getsize(path), lambda: __import__("secret"), load)
            """));
        Assert.False(engine.Evaluate<bool>("os.path.exists(path)"));
        var error = Assert.Throws<PythonException>(() => engine.Execute("exec(compile('1 / 0', path, 'exec'))"));
        Assert.DoesNotContain("swordfish", error.PythonTraceback);
        Assert.Equal([secret], Directory.GetFileSystemEntries(folder.Root));
        using var granted = Engine(ScriptAccess.Files);
        Assert.Equal("WORD = 'swordfish'\n", granted.Evaluate<string>("open(path).read()"));
    }

    [Fact]
    public void A_script_has_no_environment_process_or_threads_unless_they_are_granted()
    {
        using var engine = Engine(ScriptAccess.None);
        Assert.Equal(0, engine.Evaluate<int>("import os, sys\nlen(os.environ) + len(sys.orig_argv) + len(sys.executable)"));
        Assert.Empty(engine.Evaluate<int[]>(Refused + """
            import socket, threading, time
            refused(
                lambda: os.putenv("PY2CS_TEST", "1"), lambda: os.unsetenv("PY2CS_TEST"), lambda: os.uname(), socket.gethostname,
                lambda: os.umask(0o22), lambda: time.tzset(), threading.Thread(target=print).start)
            """));
        Assert.Contains(
            "ScriptAccess.Process", Assert.Throws<PythonException>(() => engine.Execute("os._exit('no status')")).Message);
        using var granted = Engine(ScriptAccess.Environment | ScriptAccess.Threads);
        Assert.Equal(
            [Environment.GetEnvironmentVariable("PATH")],
            granted.Evaluate<string[]>("""
                import os, threading
                found = []
                thread = threading.Thread(target=lambda: found.append(os.environ["PATH"]))
                thread.start()
                thread.join()
                found
                """));
    }

    [Fact]
    public void An_object_leads_to_no_other_type_and_not_to_its_own_statics()
    {
        using var engine = Engine(ScriptAccess.None);
        engine.SetGlobal("version", new Version(1, 2));
        engine.SetGlobal(
            "holder", new { Kind = typeof(File), Kinds = new[] { typeof(File) }, Run = (Action)(() => throw new IOException()) });
        Assert.Empty(engine.Evaluate<int[]>(Refused + """
            def site():
                try: holder.Run()
                except OSError as error: error.TargetSite
            refused(
                lambda: version.GetType(), lambda: type(version)(3, 4), lambda: type(version).Parse, lambda: version.Parse,
                lambda: holder.Kind, lambda: holder.Kinds[0], lambda: holder.Run.Method, lambda: holder.Run.Target, site,
                lambda: __import__("System"))
            """));
        engine.SetGlobal("Version", typeof(Version));
        Assert.Equal(new Version(3, 4), engine.Evaluate<Version>("max(Version(3, 4), Version.Parse('2.0'))"));
        using var granted = Engine(ScriptAccess.Reflection);
        granted.SetGlobal("version", new Version(1, 2));
        Assert.Equal("System.Version", granted.Evaluate<string>("version.GetType().FullName"));
    }

    [Fact]
    public void Namespaces_are_granted_one_by_one_or_all_together()
    {
        using var narrow = new PythonEngine(new() { Namespaces = ["System.Text"] });
        Assert.Equal("a1", narrow.Evaluate<string>("from System.Text import StringBuilder\nstr(StringBuilder('a').Append(1))"));
        Assert.Empty(narrow.Evaluate<int[]>(Refused + """
            import System
            refused(lambda: System.Environment, lambda: System.IO, lambda: __import__("System.Text.Json"))
            """));
        using var wide = Engine(ScriptAccess.DotNet);
        Assert.Equal(
            [3, 7, 2],
            wide.Evaluate<List<int>>("""
                import System
                from System import *
                from System.Collections.Generic import List
                from Transpiler.Tests.Scripting import Level
                numbers = List[int]([3, System.Math.Max(5, 7)])
                numbers.Add(Level.High)
                numbers
                """));
    }

    private PythonEngine Engine(ScriptAccess access)
    {
        var engine = new PythonEngine(new() { Access = access });
        engine.SetGlobal("path", folder.PathTo("secret.py"));
        return engine;
    }
}
