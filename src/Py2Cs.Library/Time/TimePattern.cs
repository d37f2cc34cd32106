using System.Collections.Concurrent;
using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace Py2Cs.Library;

/// <summary>A <c>strptime</c> format in the C locale, as a regular expression with a group for each directive.</summary>
internal sealed class TimePattern
{
    public static readonly DateTimeFormatInfo Names = DateTimeFormatInfo.InvariantInfo;

    private const int MostCached = 100;
    private static readonly ConcurrentDictionary<string, TimePattern> Cache = new();

    private readonly StringBuilder syntax = new(@"\A");
    private readonly string format;

    private TimePattern(string format)
    {
        this.format = format;
        Translate(format);
        Expression = new Regex(syntax.ToString(), RegexOptions.IgnoreCase | RegexOptions.CultureInvariant);
    }

    public Regex Expression { get; }

    /// <summary>The directive of each group.</summary>
    public List<char> Directives { get; } = [];

    public static TimePattern For(string format)
    {
        if (Cache.Count > MostCached)
        {
            Cache.Clear();
        }

        return Cache.GetOrAdd(format, text => new(text));
    }

    private static string AnyOf(IEnumerable<string> names) =>
        string.Join('|', names.Where(name => name.Length > 0).OrderByDescending(name => name.Length).Select(Regex.Escape));

    private static string? SyntaxOf(char directive) => directive switch
    {
        'a' => AnyOf(Names.AbbreviatedDayNames),
        'A' => AnyOf(Names.DayNames),
        'b' or 'h' => AnyOf(Names.AbbreviatedMonthNames),
        'B' => AnyOf(Names.MonthNames),
        'd' or 'e' => @"[12]\d|3[01]|[0 ]?[1-9]",
        'f' => "[0-9]{1,6}",
        'G' or 'Y' => @"\d{4}",
        'H' or 'k' => @"[01]\d|2[0-3]| ?\d",
        'I' or 'l' => "1[0-2]|[0 ]?[1-9]",
        'j' => @"[12]\d\d|3[0-5]\d|36[0-6]|0?[1-9]\d|0{0,2}[1-9]",
        'm' => "1[0-2]|0?[1-9]",
        'M' => @"[0-5]?\d",
        'p' or 'P' => "[ap]m",
        'S' => @"6[01]|[0-5]?\d",
        'u' => "[1-7]",
        'U' or 'W' => @"5[0-3]|[0-4]?\d",
        'V' => @"5[0-3]|[1-4]\d|0[1-9]|\d",
        'w' => "[0-6]",
        'y' => @"\d\d",
        'z' => @"(?-i:Z)|[-+]\d\d:?[0-5]\d(?::?[0-5]\d(?:\.\d{1,6})?)?",
        'Z' => AnyOf(["UTC", "GMT", CalendarTime.ZoneName(isDaylight: false), CalendarTime.ZoneName(isDaylight: true)]),
        _ => null,
    };

    private void Translate(string text)
    {
        for (var index = 0; index < text.Length; index++)
        {
            if (text[index] == '%')
            {
                var start = ++index;
                while (index < text.Length && text[index] is '-' or '_' or '^' or '#' or 'E' or 'O' or (>= '0' and <= '9'))
                {
                    index++;
                }

                AddDirective(index < text.Length
                    ? text[index]
                    : throw Error.ValueError(start == index
                        ? $"stray % in format '{format}'"
                        : $"'{text[start]}' is a bad directive in format '{format}'"));
            }
            else if (!char.IsWhiteSpace(text[index]))
            {
                syntax.Append(Regex.Escape(text[index].ToString()));
            }
            else if (index == 0 || !char.IsWhiteSpace(text[index - 1]))
            {
                syntax.Append(@"\s+");
            }
        }
    }

    private void AddDirective(char directive)
    {
        var expansion = directive switch
        {
            'c' => "%a %b %d %H:%M:%S %Y",
            'r' => "%I:%M:%S %p",
            'R' => "%H:%M",
            'T' or 'X' => "%H:%M:%S",
            'x' => "%m/%d/%y",
            _ => null,
        };
        if (expansion is not null)
        {
            Translate(expansion);
        }
        else if (directive == '%')
        {
            syntax.Append('%');
        }
        else if (Directives.IndexOf(directive) is >= 0 and var first)
        {
            throw Error.New(
                PatternError.Class,
                $"redefinition of group name '{directive}' as group {Directives.Count + 1}; was group {first + 1}");
        }
        else
        {
            var group = SyntaxOf(directive) ?? throw Error.ValueError($"'{directive}' is a bad directive in format '{format}'");
            syntax.Append('(').Append(group).Append(')');
            Directives.Add(directive);
        }
    }
}
