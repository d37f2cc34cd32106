using Py2Cs.Syntax;

namespace Py2Cs.LibraryCheck;

/// <summary>The tree equals <c>ast.dump</c>'s.</summary>
internal sealed class TreeCheck : IFileCheck
{
    private const int Context = 80;

    public string Name => "tree";

    public string? FindDifference(ReferenceFile reference, SourceText source, ModuleNode module)
    {
        var dump = TreeDump.Dump(module);
        if (dump == reference.Dump || ToAscii(dump) == ToAscii(reference.Dump))
        {
            return null;
        }

        var offset = dump.AsSpan().CommonPrefixLength(reference.Dump);
        return $"\n  CPython: {Around(reference.Dump, offset)}\n  Py2Cs:   {Around(dump, offset)}";
    }

    /// <summary>
    /// Escapes as <c>ascii</c> does. Another CPython has another Unicode version, and finds other characters printable.
    /// </summary>
    private static string ToAscii(string dump) => string.Concat(dump.EnumerateRunes().Select(rune => rune.Value switch
    {
        < 0x80 => rune.ToString(),
        <= 0xFF => $@"\x{rune.Value:x2}",
        <= 0xFFFF => $@"\u{rune.Value:x4}",
        _ => $@"\U{rune.Value:x8}",
    }));

    private static string Around(string text, int offset) =>
        text[Math.Max(0, offset - Context)..Math.Min(text.Length, offset + Context)];
}
