using CommandLine;

namespace Py2Cs.Fuzzer;

/// <summary>A run over consecutive seeds. Each seed makes one input, whatever the seeds around it.</summary>
internal abstract class FuzzVerb
{
    [Option("seed", HelpText = "The first seed. The default is a random one.")]
    public int Seed { get; init; } = Random.Shared.Next(1_000_000_000);

    [Option("count", HelpText = "How many seeds to try. The default is 1000.")]
    public int Count { get; init; } = 1000;

    [Option("minutes", HelpText = "Stop after this long, even if seeds are left.")]
    public double Minutes { get; init; } = double.PositiveInfinity;

    [Option("findings", HelpText = "The folder for the inputs that fail. The default is artifacts/fuzz.")]
    public string Findings { get; init; } = Path.Combine("artifacts", "fuzz");

    /// <summary>Gives the exit status: 1 if anything was found.</summary>
    public abstract int Run(TextWriter output);

    protected IEnumerable<int> Seeds()
    {
        var clock = System.Diagnostics.Stopwatch.StartNew();
        return Enumerable.Range(Seed, Math.Clamp(Count, 0, int.MaxValue - Math.Max(Seed, 0)))
            .TakeWhile(_ => clock.Elapsed.TotalMinutes < Minutes);
    }

    /// <summary>Gives the path of the new file.</summary>
    protected string Save(string name, byte[] content)
    {
        var path = Path.Combine(Directory.CreateDirectory(Findings).FullName, name);
        File.WriteAllBytes(path, content);
        return path;
    }
}
