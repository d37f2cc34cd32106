using System.Xml.Linq;

namespace Py2Cs.Benchmarks;

/// <summary>Draws the speed-ups as bars on a logarithmic scale, to the right of CPython's line for a gain.</summary>
internal static class SpeedChart
{
    private const int Width = 760, Baseline = 290, Doubling = 100, Top = 50, Bar = 9, Gap = 10;

    private static readonly XNamespace Svg = "http://www.w3.org/2000/svg";
    private static readonly string[] Colours = ["#0b6bcb", "#b5d5f5", "#6aa9e9", "#d9822b"];
    private static readonly double[] Ticks = [0.5, 1, 2, 4, 8, 16];

    public static XElement Draw(SpeedTable table)
    {
        var pitch = (table.Contenders.Length * Bar) + Gap;
        var bottom = Top + (table.Rows.Count * pitch);
        return new XElement(
            Svg + "svg",
            new XAttribute("viewBox", $"0 0 {Width} {bottom + 25}"),
            new XAttribute("font-family", "sans-serif"),
            new XAttribute("font-size", 12),
            new XElement(Svg + "title", "Speed-up over CPython, by program"),
            Box(0, 0, Width, bottom + 25, "white"),
            Label(10, 22, "Times as fast as CPython", "start"),
            table.Contenders.SelectMany((name, index) => (XElement[])
                [Box(Baseline + (index * 110), 12, 12, 12, Colours[index]),
                    Label(Baseline + (index * 110) + 17, 22, name, "start")]),
            Ticks.SelectMany(tick => (XElement[])
                [Box(X(tick), Top - Gap, 1, bottom - Top + Gap, tick == 1 ? "#333" : "#ddd"),
                    Label(X(tick), bottom + 15, $"{tick}x", "middle")]),
            table.Rows.SelectMany((row, index) => Row(row.Name, row.Speeds, Top + (index * pitch))));
    }

    private static IEnumerable<XElement> Row(string name, double?[] speeds, int top) => speeds
        .Select((speed, index) => speed is { } known
            ? Box(Math.Min(X(known), Baseline), top + (index * Bar), Math.Abs(X(known) - Baseline), Bar - 1, Colours[index])
            : Label(Baseline + 4, top + ((index + 1) * Bar), "fails", "start"))
        .Append(Label(10, top + (speeds.Length * Bar / 2) + 4, name, "start"));

    private static int X(double speed) => Baseline + (int)Math.Round(Math.Log2(Math.Clamp(speed, 0.4, 24)) * Doubling);

    private static XElement Box(int x, int y, int width, int height, string colour) => new(
        Svg + "rect", At(x, y), new XAttribute("width", width), new XAttribute("height", height), new XAttribute("fill", colour));

    private static XElement Label(int x, int y, string text, string anchor) =>
        new(Svg + "text", At(x, y), new XAttribute("text-anchor", anchor), text);

    private static XAttribute[] At(int x, int y) => [new("x", x), new("y", y)];
}
