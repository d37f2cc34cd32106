using System.Diagnostics.CodeAnalysis;
using Py2Cs.Runtime;

namespace Py2Cs.Scripting;

/// <summary>A Python interpreter inside a .NET application. It shares no Python state with any other.</summary>
/// <remarks>
/// Any thread may use it. Calls that overlap take turns, as Python's threads do. Each call that runs Python may throw
/// <see cref="PythonException"/>, or what <see cref="EngineOptions"/> says of a limit; the engine is usable afterwards. A value
/// that does not convert to the type asked for throws <see cref="InvalidCastException"/> or <see cref="OverflowException"/>.
/// </remarks>
public sealed partial class PythonEngine : IDisposable
{
    private Session? session;

    /// <summary>Makes an engine whose scripts have no limits and no access.</summary>
    public PythonEngine()
        : this(new EngineOptions())
    {
    }

    /// <summary>Makes an engine.</summary>
    public PythonEngine(EngineOptions options)
    {
        ArgumentNullException.ThrowIfNull(options);
        session = new Session(options);
    }

    private Session Session => session ?? throw new ObjectDisposedException(nameof(PythonEngine));

    /// <summary>Runs statements in the engine's global namespace.</summary>
    public void Execute(string source, CancellationToken cancellationToken = default) =>
        Execute(Compile(source, cancellationToken), cancellationToken);

    /// <summary>Runs a script in the engine's global namespace.</summary>
    public void Execute(PythonScript script, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(script);
        Run(session => session.Scripts.Run(script), cancellationToken);
    }

    /// <summary>Gives the value of an expression, which may follow statements, as plain .NET data where it is that.</summary>
    public object? Evaluate(string source, CancellationToken cancellationToken = default) =>
        Evaluate<object?>(source, cancellationToken);

    /// <summary>Gives the value of an expression, which may follow statements.</summary>
    public T Evaluate<T>(string source, CancellationToken cancellationToken = default) =>
        Evaluate<T>(Compile(source, cancellationToken), cancellationToken);

    /// <summary>Runs a script, and gives the value of the expression that it ends with.</summary>
    public T Evaluate<T>(PythonScript script, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(script);
        return Run(session => session.Bridge.ToHost<T>(session.Scripts.Run(script)), cancellationToken);
    }

    /// <summary>Imports a module by its full name. No global is bound.</summary>
    public ScriptObject Import(string module, CancellationToken cancellationToken = default)
    {
        ArgumentException.ThrowIfNullOrEmpty(module);
        return Run(session => new ScriptObject(session.Bridge, Interpreter.Current.Import(module)), cancellationToken);
    }

    /// <summary>Binds a global. A <see cref="Type"/> becomes a class that scripts can call, with its static members.</summary>
    public void SetGlobal(string name, object? value)
    {
        ArgumentException.ThrowIfNullOrEmpty(name);
        Run(session => session.Globals[name] = session.Bridge.Hand(value), default);
    }

    /// <summary>Reads a global. A function can be read as any delegate type that fits it.</summary>
    /// <exception cref="PythonException">There is no such name.</exception>
    public T GetGlobal<T>(string name, CancellationToken cancellationToken = default)
    {
        ArgumentException.ThrowIfNullOrEmpty(name);
        return Run(session => session.Bridge.ToHost<T>(session.Resolve(name)), cancellationToken);
    }

    /// <summary>Reads a global, if there is one of that name.</summary>
    public bool TryGetGlobal<T>(string name, [MaybeNullWhen(false)] out T value)
    {
        ArgumentException.ThrowIfNullOrEmpty(name);
        (var isFound, value) = Run(
            session =>
                session.Globals.Find(name) is { IsMissing: false } found ? (true, session.Bridge.ToHost<T>(found)) : default,
            default);
        return isFound;
    }

    /// <summary>Calls a global function, or one that a dotted name finds, and gives its result as plain .NET data.</summary>
    public object? Call(string function, params object?[] arguments) => Call<object?>(function, arguments, default);

    /// <summary>Calls a global function, or one that a dotted name finds.</summary>
    public T Call<T>(string function, params object?[] arguments) => Call<T>(function, arguments, default);

    /// <inheritdoc cref="Call{T}(string, object[])"/>
    public T Call<T>(string function, object?[] arguments, CancellationToken cancellationToken)
    {
        ArgumentException.ThrowIfNullOrEmpty(function);
        return Run(
            session => session.Bridge.ToHost<T>(session.Bridge.Call(session.Resolve(function), arguments)), cancellationToken);
    }

    /// <summary>
    /// Supplies a module as source text, which runs when it is first imported. A dotted name implies its packages.
    /// </summary>
    public void AddModule(string name, string source)
    {
        ArgumentNullException.ThrowIfNull(source);
        AddModule(name, session => session.Modules.Add(name, source));
    }

    /// <summary>Supplies a module whose members are the host's values, delegates and types.</summary>
    public void AddModule(string name, IReadOnlyDictionary<string, object?> members)
    {
        var copied = new Dictionary<string, object?>(members);
        AddModule(name, session => session.Modules.Add(name, table => HostModules.Define(table, copied)));
    }

    /// <summary>Supplies a module whose members are the public static members of a type.</summary>
    public void AddModule(string name, Type type)
    {
        ArgumentNullException.ThrowIfNull(type);
        AddModule(name, session => session.Modules.Add(name, table => HostModules.Define(table, type)));
    }

    /// <summary>
    /// Runs the scripts' exit handlers, removes their event handlers and stops any call that is under way. Their code is
    /// unloaded once the host has let go of the objects and delegates that it got from them.
    /// </summary>
    public void Dispose() => Interlocked.Exchange(ref session, null)?.Close();

    private void AddModule(string name, Action<Session> add)
    {
        ArgumentException.ThrowIfNullOrEmpty(name);
        var current = Session;
        current.Bridge.Gate.Run(() => add(current));
    }

    private PythonScript Compile(string source, CancellationToken cancellation) =>
        PythonScript.Of(source, Session.Scripts.Version, cancellation);

    private T Run<T>(Func<Session, T> work, CancellationToken cancellation)
    {
        var current = Session;
        return current.Bridge.Gate.Run(() => work(current), cancellation);
    }
}
