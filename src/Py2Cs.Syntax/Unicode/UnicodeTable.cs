using System.Globalization;
using System.IO.Compression;

namespace Py2Cs.Unicode;

/// <summary>
/// Reads the tables of <c>tools/syntax/generate_unicode_tables.py</c>. This folder depends on nothing outside it.
/// </summary>
internal static class UnicodeTable
{
    public static IEnumerable<string[]> Rows(string name, Type? owner = null)
    {
        var resource = (owner ?? typeof(UnicodeTable)).Assembly.GetManifestResourceStream("Unicode." + name)
            ?? throw new InvalidOperationException($"The Unicode table '{name}' is not embedded.");
        using var reader = new StreamReader(new ZLibStream(resource, CompressionMode.Decompress));
        while (reader.ReadLine() is { } line)
        {
            yield return line.Split(';');
        }
    }

    public static int Number(string field) => int.Parse(field, NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture);

    public static int[] Numbers(string field) =>
        Array.ConvertAll(field.Split(' ', StringSplitOptions.RemoveEmptyEntries), Number);
}
