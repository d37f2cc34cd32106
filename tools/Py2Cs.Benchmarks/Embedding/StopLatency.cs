using System.Diagnostics;
using Py2Cs.Scripting;

namespace Py2Cs.Benchmarks;

/// <summary>Measures how long a script goes on after its time is up, or after it is cancelled.</summary>
internal static class StopLatency
{
    private const int Rounds = 10;

    private static readonly TimeSpan Allowed = TimeSpan.FromMilliseconds(100);

    private static readonly (string Name, string Source)[] Scripts =
    [
        ("`while True: pass`", "while True: pass"),
        ("A bare `except:` in a loop", "while True:\n  try:\n    while True: pass\n  except: pass"),
        ("`time.sleep`", "import time\ntime.sleep(100)"),
        ("`sum(itertools.count())`", "import itertools\nsum(itertools.count())"),
        ("A backtracking regex", "import re\nre.match('(a+)+$', 'a' * 60 + 'b')"),
    ];

    public static void Report()
    {
        Console.WriteLine($"\n| Stopping, the worst of {Rounds} | Timeout (ms) | Cancellation (ms) |\n| --- | ---: | ---: |");
        using var timed = new PythonEngine(new() { Timeout = Allowed });
        using var free = new PythonEngine();
        foreach (var (name, source) in Scripts)
        {
            var script = PythonScript.Compile(source);
            var late = Worst<TimeoutException>(() => timed.Execute(script));
            var cancelled = Worst<OperationCanceledException>(() =>
            {
                using var cancellation = new CancellationTokenSource(Allowed);
                free.Execute(script, cancellation.Token);
            });
            Console.WriteLine($"| {name} | {late:F0} | {cancelled:F0} |");
        }
    }

    private static double Worst<TStop>(Action run)
        where TStop : Exception => Enumerable.Range(0, Rounds).Max(_ =>
    {
        var clock = Stopwatch.StartNew();
        try
        {
            run();
            throw new InvalidOperationException("The script ended by itself.");
        }
        catch (TStop)
        {
            return (clock.Elapsed - Allowed).TotalMilliseconds;
        }
    });
}
