using System.Diagnostics;

namespace Py2Cs.Benchmarks;

internal static class Statistics
{
    public static double Median(this IEnumerable<double> samples) =>
        samples.Order().ToList() is var sorted ? sorted[sorted.Count / 2] : 0;

    public static double GeometricMean(this IEnumerable<double> ratios) => Math.Exp(ratios.Average(Math.Log));

    public static double Seconds(Action work)
    {
        var start = Stopwatch.GetTimestamp();
        work();
        return Stopwatch.GetElapsedTime(start).TotalSeconds;
    }
}
