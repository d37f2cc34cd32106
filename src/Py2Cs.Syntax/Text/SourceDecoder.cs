using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace Py2Cs.Syntax;

/// <summary>Turns a file's bytes into text, as PEP 263 describes. UTF-16 with a byte order mark is read too.</summary>
internal static partial class SourceDecoder
{
    private static readonly UTF8Encoding Utf8 = new(encoderShouldEmitUTF8Identifier: false, throwOnInvalidBytes: true);

    public static string Decode(string path, ReadOnlySpan<byte> bytes)
    {
        if (bytes is [0xFF, 0xFE, ..] or [0xFE, 0xFF, ..])
        {
            var utf16 = new UnicodeEncoding(bigEndian: bytes[0] == 0xFE, byteOrderMark: false, throwOnInvalidBytes: true);
            return Decode(path, bytes[2..], utf16, Errors.UndecodableBytes, "utf-16");
        }

        var hasMark = bytes is [0xEF, 0xBB, 0xBF, ..];
        bytes = hasMark ? bytes[3..] : bytes;
        var head = new SourceText(path, Encoding.Latin1.GetString(FirstTwoLines(bytes)));
        if (!head.Text.Contains("coding", StringComparison.Ordinal)
            || CodingLine().Match(head.Text) is not { Success: true } match)
        {
            return Decode(path, bytes, Utf8, Errors.UndeclaredEncoding, "utf-8");
        }

        var name = match.Groups["name"];
        var place = new Span(name.Index, name.Index + name.Length);
        var encoding = Find(name.Value) ?? throw Errors.UnknownEncoding.At(head, place, name.Value);
        if (hasMark && encoding.CodePage != Utf8.CodePage)
        {
            throw Errors.EncodingContradictsMark.At(head, place, name.Value);
        }

        return Decode(path, bytes, encoding, Errors.UndecodableBytes, name.Value);
    }

    private static ReadOnlySpan<byte> FirstTwoLines(ReadOnlySpan<byte> bytes)
    {
        var secondLine = bytes.IndexOf((byte)'\n') + 1;
        var length = bytes[secondLine..].IndexOf((byte)'\n');
        return length < 0 ? bytes : bytes[..(secondLine + length)];
    }

    private static string Decode(string path, ReadOnlySpan<byte> bytes, Encoding encoding, ErrorKind error, string name)
    {
        try
        {
            return encoding.GetString(bytes);
        }
        catch (DecoderFallbackException failure)
        {
            var lenient = (Encoding)encoding.Clone();
            lenient.DecoderFallback = new DecoderReplacementFallback("\uFFFD");
            var index = Math.Clamp(failure.Index, 0, bytes.Length - 1);
            var source = new SourceText(path, lenient.GetString(bytes));
            var offset = new SourceText(path, lenient.GetString(bytes[..index])).Text.Length;
            throw error.At(source, new Span(offset, offset + 1), bytes[index], source.LineOf(offset), name);
        }
    }

    private static Encoding? Find(string declared)
    {
        var name = EditorSuffix().Replace(declared.ToLowerInvariant().Replace('_', '-'), "");
        name = name switch
        {
            "utf8" or "u8" or "utf" or "cp65001" => "utf-8",
            "latin-1" or "latin" or "l1" or "iso-latin-1" or "8859" => "iso-8859-1",
            "sjis" or "shiftjis" or "s-jis" or "mskanji" => "shift_jis",
            "mac-roman" or "macroman" => "macintosh",
            "mac-cyrillic" or "mac-greek" or "mac-turkish" => "x-" + name,
            "eucjp" or "euckr" => name.Insert(3, "-"),
            _ when name.StartsWith("iso8859", StringComparison.Ordinal) => name.Insert(3, "-"),
            _ when name.StartsWith("latin-", StringComparison.Ordinal) => name.Remove(5, 1),
            _ => name,
        };
        var (encoder, decoder) = (EncoderFallback.ExceptionFallback, DecoderFallback.ExceptionFallback);
        var provider = CodePagesEncodingProvider.Instance;
        if (name.StartsWith("cp", StringComparison.Ordinal)
            && ushort.TryParse(name.AsSpan(2), NumberStyles.None, CultureInfo.InvariantCulture, out var page)
            && page > 0
            && provider.GetEncoding(page, encoder, decoder) is { } numbered)
        {
            return numbered;
        }

        try
        {
            return provider.GetEncoding(name, encoder, decoder) ?? Encoding.GetEncoding(name, encoder, decoder);
        }
        catch (Exception failure) when (failure is ArgumentException or NotSupportedException)
        {
            return null;
        }
    }

    [GeneratedRegex(@"\A([ \t\f]*(#.*)?\n)??[ \t\f]*#.*?coding[:=][ \t]*(?<name>[-_.a-zA-Z0-9]+)")]
    private static partial Regex CodingLine();

    [GeneratedRegex("(?<=^(utf-8|latin-1|iso-8859-1|iso-latin-1))-.*")]
    private static partial Regex EditorSuffix();
}
