namespace Py2Cs.Runtime;

/// <summary>Lists the frames of a traceback, each with its line of source where that can be found.</summary>
internal static class StackListing
{
    /// <summary>After this many equal entries in a row, the rest are only counted.</summary>
    private const int MostRepeats = 3;

    public static List<string> Lines(PyTraceback? traceback)
    {
        List<string> lines = [];
        Dictionary<string, string[]> sources = [];
        string? last = null;
        var repeats = 0;
        for (var entry = traceback; entry?.Frame is { Code: var code }; entry = entry.Next)
        {
            var heading = $"  File \"{code.FileName}\", line {(entry.Line == 0 ? "None" : entry.Line)}, in {code.Name}";
            if (heading != last)
            {
                CountRepeats();
                (last, repeats) = (heading, 0);
            }

            if (++repeats <= MostRepeats)
            {
                var source = code.Scope?.SourceLines
                    ?? (sources.TryGetValue(code.FileName, out var known) ? known : sources[code.FileName] = Read(code.FileName));
                lines.AddRange(
                    source.ElementAtOrDefault(entry.Line - 1)?.Trim() is [_, ..] line ? [heading, "    " + line] : [heading]);
            }
        }

        CountRepeats();
        return lines;

        void CountRepeats() => lines.AddRange(
            repeats > MostRepeats
                ? [$"  [Previous line repeated {repeats - MostRepeats} more time{(repeats == MostRepeats + 1 ? "" : "s")}]"]
                : []);
    }

    public static string[] Read(string fileName)
    {
        try
        {
            return Interpreter.Current.Sources.TryGetValue(fileName, out var text)
                ? text.Split('\n')
                : Permit.ToSee(fileName) ? File.ReadAllLines(fileName) : [];
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException or ArgumentException)
        {
            return [];
        }
    }
}
