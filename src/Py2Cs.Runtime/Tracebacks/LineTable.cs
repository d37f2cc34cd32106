using System.Globalization;

namespace Py2Cs.Runtime;

/// <summary>Maps positions in a module's C# to lines of its Python.</summary>
/// <remarks>
/// The text has an entry for each place where either changes, in order, separated by semicolons. An entry is the C# line
/// and column, the Python line, and the index of the <see cref="Code"/>, complemented inside a comprehension.
/// </remarks>
internal sealed class LineTable
{
    private readonly long[] positions;
    private readonly (int Line, int Code)[] targets;

    public LineTable(string text)
    {
        var entries = text.Split(';', StringSplitOptions.RemoveEmptyEntries)
            .Select(entry => Array.ConvertAll(entry.Split(' '), number => int.Parse(number, CultureInfo.InvariantCulture)))
            .ToList();
        positions = [.. entries.Select(entry => Position(entry[0], entry[1]))];
        targets = [.. entries.Select(entry => (entry[2], entry[3]))];
    }

    public (int Line, int Code)? Find(int line, int column)
    {
        var index = Array.BinarySearch(positions, Position(line, column));
        index = index < 0 ? ~index - 1 : index;
        return index < 0 ? null : targets[index];
    }

    private static long Position(int line, int column) => ((long)line << 32) + column;
}
