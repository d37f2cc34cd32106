namespace Py2Cs.Scripting;

/// <summary>Runs work that may block for long, without taking a thread from the pool.</summary>
internal static class OwnThread
{
    private const TaskCreationOptions Options =
        TaskCreationOptions.LongRunning | TaskCreationOptions.RunContinuationsAsynchronously;

    public static Task<T> Start<T>(Func<T> work, CancellationToken cancellation) =>
        Task.Factory.StartNew(work, cancellation, Options, TaskScheduler.Default);

    /// <summary>Waits for the result. Cancelling ends the wait, and not the work.</summary>
    public static T Wait<T>(Func<T> work, CancellationToken cancellation)
    {
        var task = Start(work, cancellation);
        Task.WaitAny([task], cancellation);
        return task.GetAwaiter().GetResult();
    }
}
