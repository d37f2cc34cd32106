using Py2Cs.Library;
using Py2Cs.Runtime;

namespace Py2Cs.Scripting;

/// <summary>All that an engine holds until it is disposed.</summary>
internal sealed class Session
{
    private readonly Interpreter interpreter;

    public Session(EngineOptions options)
    {
        options.Validate();
        var cache = options.CacheFolder is { } folder ? new AssemblyCache(Path.GetFullPath(folder)) : null;
        var compiler = new EngineCompiler(cache) { IsPython15 = options.Version == PythonVersion.Python15 };
        Modules = new(options, compiler);
        using var absence = new LibraryGate.Absence(ThreadState.Current);
        interpreter = new Interpreter(new Host(Modules, Modules.FindDefinition)
        {
            Input = new ReaderStream(options.Input ?? TextReader.Null, compiler.Encoding),
            Output = new WriterStream(() => options.Output ?? Console.Out, compiler.Encoding),
            Error = new WriterStream(() => options.Error ?? Console.Error, compiler.Encoding),
            IsUnbuffered = true,
            IsSupervised = true,
            Permissions = (Permissions)options.Access,
            SearchPath = Modules.Folders,
            Compiler = compiler,
        });
        var main = new PyModule("__main__");
        main.Globals["__builtins__"] = interpreter.Builtins;
        interpreter.Modules["__main__"] = main;
        (Globals, Scripts, Bridge) = (main.Globals, new(main.Globals, options.Version), Bridge.Current);
        Bridge.HasBools = !compiler.IsPython15;
        Bridge.Gate.Open(options);
    }

    public PyDict Globals { get; }

    public LoadedScripts Scripts { get; }

    public EngineModules Modules { get; }

    public Bridge Bridge { get; }

    /// <summary>A global or a built-in; missing if there is neither.</summary>
    public Value Find(string name) => Globals.Find(name).Or(interpreter.Builtins.Globals.Find(name));

    /// <summary>As <see cref="Find"/>, for a name that may go on with attributes. Raises NameError.</summary>
    public Value Resolve(string path) => path.Split('.') is [var first, .. var rest] && Find(first) is { IsMissing: false } found
        ? rest.Aggregate(found, Attributes.Get)
        : throw Global.NotDefined(path.Split('.')[0]);

    /// <summary>Ends as a program does, under the engine's limits, and then stops whatever is still running.</summary>
    public void Close()
    {
        try
        {
            Bridge.Gate.Run(() =>
            {
                try
                {
                    MainProgram.ShutDown(interpreter, 0);
                }
                finally
                {
                    Bridge.Events.RemoveAll();
                    interpreter.IsClosed = true;
                }
            });
        }
        catch (Exception failure) when (failure is TimeoutException or InsufficientMemoryException or PythonException)
        {
            // Dispose must not throw.
        }
    }
}
