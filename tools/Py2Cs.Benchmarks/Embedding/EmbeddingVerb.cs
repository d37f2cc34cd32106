using System.Diagnostics;
using CommandLine;
using Microsoft.Scripting.Hosting;
using Py2Cs.Scripting;

namespace Py2Cs.Benchmarks;

[Verb("embedding", HelpText = "Measure PythonEngine beside IronPython, in this process once it is warm.")]
internal sealed class EmbeddingVerb : IVerb
{
    private const int CallsInBatch = 200_000;
    private const string Adder = "def add(a, b): return a + b";

    private int scriptCount;

    [Option("engines", Default = 1000, HelpText = "How many engines to make, use and dispose of.")]
    public int Engines { get; init; }

    public int Run()
    {
        using var ours = new PythonEngine();
        using var limited = new PythonEngine(new() { Timeout = TimeSpan.FromMinutes(1) });
        var theirs = IronPython.Hosting.Python.CreateEngine();
        var scope = theirs.CreateScope();
        Array.ForEach([ours, limited], engine => engine.Execute(Adder));
        theirs.Execute(Adder, scope);
        var (ourAdd, limitedAdd) = (ours.GetGlobal<Func<int, int, int>>("add"), limited.GetGlobal<Func<int, int, int>>("add"));
        var theirAdd = scope.GetVariable<Func<int, int, int>>("add");
        var compiled = PythonScript.Compile(NewScript());
        var theirCompiled = theirs.CreateScriptSourceFromString(NewScript()).Compile();

        Console.WriteLine("| Measure | Py2Cs | IronPython | Ratio |\n| --- | ---: | ---: | ---: |");
        Compare(
            "A new engine", "ms", 1e3, () => new PythonEngine().Dispose(), () => Shut(IronPython.Hosting.Python.CreateEngine()));
        Compare(
            "Compiling and running a new 20-line script", "ms", 1e3,
            () => ours.Execute(NewScript()), () => theirs.Execute(NewScript(), scope), seconds: 30);
        Compare("Running it again", "µs", 1e6, () => ours.Execute(compiled), () => theirCompiled.Execute(scope));
        Compare("A call through a delegate", "ns", 1e9 / CallsInBatch, () => Call(ourAdd), () => Call(theirAdd));
        Compare("The same, with a timeout set", "ns", 1e9 / CallsInBatch, () => Call(limitedAdd), () => Call(theirAdd));
        Console.WriteLine($"\n| After this many engines | {string.Join(" | ", Checkpoints)} |\n| --- | ---: | ---: | ---: |");
        Churn("Py2Cs", () =>
        {
            using var engine = new PythonEngine();
            engine.Execute(compiled);
        });
        Churn("IronPython", () =>
        {
            var engine = IronPython.Hosting.Python.CreateEngine();
            engine.Execute(NewScript(), engine.CreateScope());
            Shut(engine);
        });
        StopLatency.Report();
        return 0;
    }

    private int[] Checkpoints => [Engines / 10, Engines / 2, Engines];

    private static void Shut(ScriptEngine engine) => engine.Runtime.Shutdown();

    private static void Call(Func<int, int, int> add)
    {
        var total = 0;
        for (var count = 0; count < CallsInBatch; count++)
        {
            total = add(total, 1);
        }

        Trace.Assert(total == CallsInBatch);
    }

    /// <summary>The two take turns, so that both meet the same machine. The first half of the rounds is for the JIT.</summary>
    private static void Compare(string name, string unit, double scale, Action ours, Action theirs, int seconds = 6)
    {
        var (times, least) = (new List<(double Ours, double Theirs)>(), TimeSpan.FromSeconds(seconds));
        for (var clock = Stopwatch.StartNew(); times.Count < 100 || clock.Elapsed < least;)
        {
            times.Add((Statistics.Seconds(ours), Statistics.Seconds(theirs)));
        }

        var warm = times[(times.Count / 2)..];
        var (first, second) =
            (warm.Select(time => time.Ours).Median() * scale, warm.Select(time => time.Theirs).Median() * scale);
        Console.WriteLine($"| {name} | {first:G3} {unit} | {second:G3} {unit} | {first / second:G2} |");
    }

    private void Churn(string name, Action use)
    {
        List<string> cells = [];
        for (var count = 1; count <= Engines; count++)
        {
            use();
            if (Checkpoints.Contains(count))
            {
                // Unloading takes several collections.
                for (var round = 0; round < 5; round++)
                {
                    GC.Collect();
                    GC.WaitForPendingFinalizers();
                }

                cells.Add($"{GC.GetTotalMemory(true) / 1e6:F1} / {Environment.WorkingSet / 1e6:F0}");
            }
        }

        Console.WriteLine($"| {name}: managed heap / whole process (MB) | {string.Join(" | ", cells)} |");
    }

    /// <summary>Each is a little different, so that no cache can have it.</summary>
    private string NewScript() => $$"""
        RATES = {"book": 0.05, "food": 0.1, "tool": 0.2}

        def discount(total):
            if total > 100:
                return 0.1
            return 0

        def price(lines):
            total = 0
            for kind, cost, count in lines:
                total += cost * count * (1 + RATES[kind])
            return total * (1 - discount(total))

        order = [("book", 12.5, 2), ("food", 3.0, 10), ("tool", 40.0, {{++scriptCount}})]
        kinds = sorted(kind for kind, cost, count in order)
        try:
            result = round(price(order), 2)
        except KeyError:
            result = None
        summary = "%s: %s" % (", ".join(kinds), result)
        """;
}
