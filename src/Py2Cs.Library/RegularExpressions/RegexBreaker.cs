using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;

namespace Py2Cs.Library;

/// <summary>Lets another thread end a match that is under way.</summary>
/// <remarks>
/// A Regex cannot be cancelled, but one that has a timeout keeps looking at its deadline, and this moves the deadline into the
/// past. The Regex uses the same runner for every match, since only one thread at a time is in its interpreter.
/// </remarks>
internal sealed class RegexBreaker
{
    /// <summary>The longest that a Regex takes.</summary>
    public static readonly TimeSpan Timeout = TimeSpan.FromMilliseconds(int.MaxValue - 1);

    private readonly Action expire;

    public RegexBreaker(Regex regex)
    {
        var runner = RunnerOf(regex) = CreateRunner(regex);
        expire = () => DeadlineOf(runner) = 0;
    }

    /// <summary>The runner of the last match.</summary>
    [UnsafeAccessor(UnsafeAccessorKind.Field, Name = "_runner")]
    public static extern ref RegexRunner? RunnerOf(Regex regex);

    public Watching Watch()
    {
        ThreadState.HandleSignals();
        var thread = ThreadState.Current;
        thread.BreakOff = expire;
        return new(thread);
    }

    [UnsafeAccessor(UnsafeAccessorKind.Method, Name = "CreateRunner")]
    private static extern RegexRunner CreateRunner(Regex regex);

    [UnsafeAccessor(UnsafeAccessorKind.Field, Name = "_timeoutOccursAt")]
    private static extern ref long DeadlineOf(RegexRunner runner);

    internal readonly struct Watching(ThreadState thread) : IDisposable
    {
        public void Dispose() => thread.BreakOff = null;
    }
}
