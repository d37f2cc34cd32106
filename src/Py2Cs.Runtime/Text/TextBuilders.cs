using System.Text;

namespace Py2Cs.Runtime;

/// <summary>Lends out one builder for each thread, since making a short str should allocate nothing else.</summary>
internal static class TextBuilders
{
    private const int FirstCapacity = 256;
    private const int MostKept = 1 << 18;

    [ThreadStatic]
    private static StringBuilder? spare;

    public static StringBuilder Rent()
    {
        var builder = spare ?? new StringBuilder(FirstCapacity);
        spare = null;
        return builder;
    }

    /// <summary>Gives the text, and takes the builder back.</summary>
    public static string Finish(this StringBuilder builder)
    {
        var text = builder.ToString();
        spare = builder.Capacity <= MostKept ? builder.Clear() : null;
        return text;
    }
}
