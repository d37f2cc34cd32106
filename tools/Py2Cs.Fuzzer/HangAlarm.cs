namespace Py2Cs.Fuzzer;

/// <summary>Ends the process if one step takes too long, since a thread that hangs cannot be stopped.</summary>
internal static class HangAlarm
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(3);

    /// <summary>Starts the clock. Disposing of the result stops it.</summary>
    public static IDisposable Set(string step) =>
        new Timer(_ => Environment.FailFast($"{step} hangs"), null, Patience, Timeout.InfiniteTimeSpan);
}
