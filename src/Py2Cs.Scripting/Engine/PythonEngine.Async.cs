using Py2Cs.Runtime;

namespace Py2Cs.Scripting;

// Each of these runs on a thread of its own. A result that can be awaited is awaited, on an asyncio loop of that call's.
public sealed partial class PythonEngine
{
    /// <summary>
    /// As <see cref="Execute(string, CancellationToken)"/>. If the last statement gives a coroutine, that is run.
    /// </summary>
    public Task ExecuteAsync(string source, CancellationToken cancellationToken = default) =>
        OwnThread.Start(() => Complete(Compile(source, cancellationToken), Discard, cancellationToken), cancellationToken);

    /// <inheritdoc cref="ExecuteAsync(string, CancellationToken)"/>
    public Task ExecuteAsync(PythonScript script, CancellationToken cancellationToken = default) =>
        OwnThread.Start(() => Complete(script, Discard, cancellationToken), cancellationToken);

    /// <summary>As <see cref="Evaluate{T}(string, CancellationToken)"/>. A coroutine or a task gives its result.</summary>
    public Task<T> EvaluateAsync<T>(string source, CancellationToken cancellationToken = default) =>
        OwnThread.Start(() => Complete(Compile(source, cancellationToken), Convert<T>, cancellationToken), cancellationToken);

    /// <inheritdoc cref="EvaluateAsync{T}(string, CancellationToken)"/>
    public Task<T> EvaluateAsync<T>(PythonScript script, CancellationToken cancellationToken = default) =>
        OwnThread.Start(() => Complete(script, Convert<T>, cancellationToken), cancellationToken);

    /// <summary>As <see cref="Call{T}(string, object[])"/>. An <c>async def</c> function gives its result.</summary>
    public Task<T> CallAsync<T>(string function, params object?[] arguments) => CallAsync<T>(function, arguments, default);

    /// <inheritdoc cref="CallAsync{T}(string, object[])"/>
    public Task<T> CallAsync<T>(string function, object?[] arguments, CancellationToken cancellationToken)
    {
        ArgumentException.ThrowIfNullOrEmpty(function);
        return OwnThread.Start(
            () => Run(
                session => Convert<T>(session, Awaiting.ResultOf(session.Bridge.Call(session.Resolve(function), arguments))),
                cancellationToken),
            cancellationToken);
    }

    /// <inheritdoc cref="Import"/>
    public Task<ScriptObject> ImportAsync(string module, CancellationToken cancellationToken = default) =>
        OwnThread.Start(() => Import(module, cancellationToken), cancellationToken);

    private static T Convert<T>(Session session, Value result) => session.Bridge.ToHost<T>(result);

    private static bool Discard(Session session, Value result) => true;

    private T Complete<T>(PythonScript script, Func<Session, Value, T> convert, CancellationToken cancellation)
    {
        ArgumentNullException.ThrowIfNull(script);
        return Run(session => convert(session, Awaiting.ResultOf(session.Scripts.Run(script))), cancellation);
    }
}
