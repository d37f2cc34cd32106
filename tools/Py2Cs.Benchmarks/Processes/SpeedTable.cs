namespace Py2Cs.Benchmarks;

/// <summary>Each contender's speed-up over CPython, printed a row at a time. A null is a program that it failed.</summary>
internal sealed class SpeedTable
{
    public SpeedTable(string[] contenders)
    {
        Contenders = contenders;
        Print(["Program", "CPython (s)", .. contenders, "Peak MB: CPython, run"]);
        Print(["---", .. Enumerable.Repeat("---:", contenders.Length + 2)]);
    }

    public string[] Contenders { get; }

    public List<(string Name, double?[] Speeds)> Rows { get; } = [];

    /// <summary>The first cost is CPython's.</summary>
    public void Add(string name, List<Cost?> costs)
    {
        double?[] speeds = [.. costs.Skip(1).Select(cost => costs[0]?.Seconds / cost?.Seconds)];
        Rows.Add((name, speeds));
        Print([name, $"{costs[0]?.Seconds:F2}", .. speeds.Select(Cell), $"{costs[0]?.Megabytes:F0}, {costs[1]?.Megabytes:F0}"]);
    }

    /// <summary>Gives the means over all the programs, and where a contender failed some, over those that all ran.</summary>
    public void Finish()
    {
        var common = Rows.FindAll(row => Array.TrueForAll(row.Speeds, speed => speed is not null));
        PrintMeans(Rows);
        PrintMeans(common.Count < Rows.Count ? common : []);
    }

    private static string Cell(double? speed) => speed is null ? "fails" : $"{speed:F2}x";

    private static void Print(string[] cells) => Console.WriteLine($"| {string.Join(" | ", cells)} |");

    private void PrintMeans(List<(string Name, double?[] Speeds)> rows)
    {
        if (rows.Count > 0)
        {
            var means = Contenders.Select((_, column) => rows.ConvertAll(row => row.Speeds[column]))
                .Select(speeds => speeds.Contains(null) ? "" : Cell(speeds.Cast<double>().GeometricMean()));
            Print([$"Geometric mean of {rows.Count}", "", .. means, ""]);
        }
    }
}
