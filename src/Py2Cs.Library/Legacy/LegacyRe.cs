namespace Py2Cs.Library;

/// <summary>The <c>re</c> of Python 1.5, whose classes of characters are ASCII.</summary>
[BuiltinMembers]
internal static partial class LegacyRe
{
    private const int AsciiOnly = 256;

    /// <summary>Each flag's value then and now. The locale is always C.</summary>
    private static readonly (string Letter, string Name, int Then, int Now)[] Flags =
    [
        ("I", "IGNORECASE", 1, 2), ("L", "LOCALE", 512, 0), ("M", "MULTILINE", 8, 8), ("S", "DOTALL", 16, 16),
        ("X", "VERBOSE", 2, 64),
    ];

    [Function("compile", "pattern, flags")]
    private static LegacyPattern Compile(Value pattern, int flags = 0)
    {
        if (pattern.Reference is LegacyPattern compiled)
        {
            return compiled;
        }

        var source = Conversions.ToText(pattern, "a pattern");
        var later = Flags.Sum(flag => (flags & flag.Then) == 0 ? 0 : flag.Now) | AsciiOnly;
        return new(
            LegacyModules.Later("re", "compile").Call((Value)LegacyPatternText.Pattern(source), (Value)later), source, flags);
    }

    [Function("match", "pattern, string, flags")]
    private static Value Match(Value pattern, Value text, int flags = 0) => Compile(pattern, flags).Inner.Invoke("match", text);

    [Function("search", "pattern, string, flags")]
    private static Value Search(Value pattern, Value text, int flags = 0) => Compile(pattern, flags).Inner.Invoke("search", text);

    [Function("findall", "pattern, string")]
    private static Value FindAll(Value pattern, Value text) => Compile(pattern).Inner.Invoke("findall", text);

    [Function("split", "pattern, string, maxsplit")]
    private static PyList Split(Value pattern, string text, int most = 0) => Compile(pattern).Split(text, most);

    [Function("sub", "pattern, repl, string, count")]
    private static Value Replace(Value pattern, Value replacement, string text, int most = 0) =>
        Compile(pattern).Replace(replacement, text, most);

    [Function("subn", "pattern, repl, string, count")]
    private static PyTuple ReplaceCounting(Value pattern, Value replacement, string text, int most = 0) =>
        Compile(pattern).ReplaceCounting(replacement, text, most);

    [Function("escape")]
    private static string Escape(string text) => string.Concat(
        text.Select(unit => char.IsAsciiLetterOrDigit(unit) || unit == '_' ? $"{unit}" : unit == 0 ? @"\000" : $@"\{unit}"));

    private static void Initialize(MemberTable table)
    {
        Array.ForEach(Flags, flag => table[flag.Name] = table[flag.Letter] = flag.Then);
        table["error"] = LegacyState.Current.Exceptions.PatternError;
    }
}
