using System.Globalization;
using System.Text;

namespace Py2Cs.Cli.Golden;

/// <summary>Makes a user's text fit to show in a terminal, a page or XML.</summary>
internal static class VisibleText
{
    /// <summary>Spells out the characters that would act instead of showing. Tabs and line feeds stay.</summary>
    public static string Of(string text)
    {
        if (!text.AsSpan().ContainsAnyExceptInRange(' ', '~'))
        {
            return text;
        }

        var shown = new StringBuilder(text.Length);
        for (var index = 0; index < text.Length; index++)
        {
            var unit = text[index];
            _ = (int)unit switch
            {
                _ when char.IsSurrogatePair(text, index) => shown.Append(unit).Append(text[++index]),
                '\t' or '\n' => shown.Append(unit),
                '\r' => shown.Append(@"\r"),
                < ' ' or 0x7F or (>= ExpectedOutput.StrayByteBase + 0x80 and <= ExpectedOutput.StrayByteBase + 0xFF) =>
                    shown.Append(CultureInfo.InvariantCulture, $@"\x{unit & 0xFF:x2}"),
                (>= 0x80 and <= 0x9F) or (>= 0x2028 and <= 0x202E) or (>= 0x2066 and <= 0x2069) or (>= 0xD800 and <= 0xDFFF)
                    or 0xFEFF or >= 0xFFFE => shown.Append(CultureInfo.InvariantCulture, $@"\u{(int)unit:x4}"),
                _ => shown.Append(unit),
            };
        }

        return shown.ToString();
    }

    /// <summary>The start and the end of a text that is too long to read.</summary>
    public static string Abridge(string text, int most) => text.Length <= most
        ? text
        : $"{text[..(most / 2)]} [... {text.Length - most} more characters ...] {text[^(most / 2)..]}";

    /// <summary>Such as "1 case" or "2 cases".</summary>
    public static string Count(int count, string noun) => $"{count} {noun}{(count == 1 ? "" : "s")}";
}
