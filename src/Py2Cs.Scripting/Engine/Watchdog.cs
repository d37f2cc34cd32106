namespace Py2Cs.Scripting;

/// <summary>One thread that prompts every call that has limits. A timer would fail a host whose thread pool is busy.</summary>
internal static class Watchdog
{
    public static readonly TimeSpan Interval = TimeSpan.FromMilliseconds(5);

    /// <summary>The thread ends after this many rounds with nothing to watch.</summary>
    private const int IdleRounds = 200;

    private static readonly Lock Guard = new();
    private static readonly HashSet<RunLimits> Watched = [];
    private static bool isRunning;

    public static void Add(RunLimits limits)
    {
        lock (Guard)
        {
            Watched.Add(limits);
            if (!isRunning)
            {
                new Thread(Patrol) { IsBackground = true, Name = "Py2Cs watchdog" }.UnsafeStart();
                isRunning = true;
            }
        }
    }

    /// <summary>Once this returns, the call is prompted no more.</summary>
    public static void Remove(RunLimits limits)
    {
        lock (Guard)
        {
            Watched.Remove(limits);
        }
    }

    private static void Patrol()
    {
        for (var idle = 0; ;)
        {
            Thread.Sleep(Interval);
            lock (Guard)
            {
                idle = PromptAll() ? 0 : idle + 1;
                if (idle == IdleRounds)
                {
                    isRunning = false;
                    return;
                }
            }
        }
    }

    private static bool PromptAll()
    {
        foreach (var limits in Watched)
        {
            limits.Prompt();
        }

        return Watched.Count > 0;
    }
}
