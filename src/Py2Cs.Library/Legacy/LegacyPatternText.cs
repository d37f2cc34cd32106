using System.Text.RegularExpressions;

namespace Py2Cs.Library;

/// <summary>Respells the patterns and templates of Python 1.5 for the <c>re</c> of today, which is stricter.</summary>
internal static partial class LegacyPatternText
{
    /// <summary>Flags may stand anywhere, an unknown escape is its letter, and <c>{,</c> is no repeat.</summary>
    public static string Pattern(string pattern)
    {
        var flags = "";
        var body = PatternPart().Replace(pattern, part => part.Value switch
        {
            ['\\', var letter] => Escape(letter, "AbBdDsSwWZafnrtvx"),
            ['[', .. var members, ']'] => $"[{ClassPart().Replace(members, Member)}]",
            ['(', '?', .. var letters, ')'] => Hoist(letters),
            _ => @"\{,",
        });
        return flags.Length == 0 ? body : $"(?{flags}){body}";

        string Hoist(string letters)
        {
            flags += letters.Replace("L", "", StringComparison.Ordinal);
            return "";
        }
    }

    /// <summary>An unknown escape keeps its backslash.</summary>
    public static string Template(string template) => TemplateEscape().Replace(
        template, escape =>
            char.IsAsciiLetter(escape.Value[1]) && !"abfgnrtv".Contains(escape.Value[1]) ? $@"\{escape}" : $"{escape}");

    private static string Member(Match part) => part.Value is ['\\', var letter] ? Escape(letter, "bdDsSwWafnrtvx") : $@"\{part}";

    private static string Escape(char letter, string known) =>
        char.IsAsciiLetter(letter) && !known.Contains(letter) ? $"{letter}" : $@"\{letter}";

    [GeneratedRegex(@"\\.|\[(?>\^?\]?)(?:\\.|[^\]\\])*\]|\(\?[iLmsx]+\)|\{,", RegexOptions.Singleline)]
    private static partial Regex PatternPart();

    [GeneratedRegex(@"\\.|[\[&|~]", RegexOptions.Singleline)]
    private static partial Regex ClassPart();

    [GeneratedRegex(@"\\.", RegexOptions.Singleline)]
    private static partial Regex TemplateEscape();
}
