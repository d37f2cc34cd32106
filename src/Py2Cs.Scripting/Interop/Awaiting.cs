using System.Reflection;
using Py2Cs.Library;
using Py2Cs.Runtime;

namespace Py2Cs.Scripting;

/// <summary>Lets Python await .NET's tasks, and .NET Python's coroutines.</summary>
internal static class Awaiting
{
    private static readonly Code Waiting = new(null, "Task", 1, "") { Kind = CodeKind.Coroutine };

    public static bool IsAwaitable(Value value) => value.Type == CoroutineType.Class || value.Type.Find("__await__") is not null;

    /// <summary>What a kind of task gives, or <c>void</c>; null for any other type.</summary>
    public static Type? ResultTypeOf(Type type) => type == typeof(Task) || type == typeof(ValueTask) ? typeof(void)
        : type.Definition() == typeof(Task<>) || type.Definition() == typeof(ValueTask<>) ? type.GenericTypeArguments[0]
        : null;

    /// <summary>Runs an awaitable to its end on a new loop. Any other value is its own result.</summary>
    public static Value ResultOf(Value value) =>
        IsAwaitable(value) ? ValueAccess.Imported("asyncio", "run").Call(FutureFunctions.ToCoroutine(value)) : value;

    /// <summary>Starts an awaitable as a call of its own into the engine, and gives a task of the type asked for.</summary>
    public static object Start(Bridge bridge, Value awaitable, Type type)
    {
        var result = ResultTypeOf(type)!;
        var task = typeof(Awaiting).GetMethod(nameof(StartTask), BindingFlags.Static | BindingFlags.NonPublic)!
            .MakeGenericMethod(result == typeof(void) ? typeof(ScriptObject) : result).Invoke(null, [bridge, awaitable])!;
        return type.IsValueType ? Activator.CreateInstance(type, task)! : task;
    }

    /// <summary>A coroutine that ends as a task does.</summary>
    public static Value Follow(Bridge bridge, Task task, Func<Value> result) =>
        Python.Started(Waiting, Wait(bridge, task, result));

    /// <summary>The result of a task that has succeeded.</summary>
    public static Value ResultOf(Bridge bridge, Task task)
    {
        // An async method that gives nothing makes a Task<T> of a private T.
        var property = task.GetType().GetProperty(nameof(Task<>.Result));
        return property is null || property.PropertyType.Name == "VoidTaskResult"
            ? Value.None
            : bridge.ToPython(property.GetValue(task));
    }

    private static Task<T> StartTask<T>(Bridge bridge, Value awaitable)
    {
        var cancellation = (ThreadState.Current.Limits as RunLimits)?.Cancellation ?? default;
        return OwnThread.Start(() => bridge.Gate.Run(() => bridge.ToHost<T>(ResultOf(awaitable)), cancellation), cancellation);
    }

    private static async Coroutine<Value> Wait(Bridge bridge, Task task, Func<Value> result)
    {
        if (!task.IsCompleted)
        {
            var future = LoopThread.RunningLoop.NewFuture();
            _ = task.ContinueWith(_ => Wake(bridge, future), TaskScheduler.Default);
            await future;
        }

        Supervision.Inspect(0);
        return task.IsCanceled ? throw Error.New(AsyncErrors.Cancelled)
            : task.Exception is { InnerException: { } failure } ? throw bridge.Exceptions.ToPython(failure)
            : result();
    }

    private static void Wake(Bridge bridge, PyFuture future)
    {
        try
        {
            bridge.Gate.Run(future.WakeFromThread);
        }
        catch (ObjectDisposedException)
        {
            // Nothing is waiting any more.
        }
    }
}
