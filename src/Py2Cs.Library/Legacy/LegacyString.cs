namespace Py2Cs.Library;

/// <summary>The <c>string</c> module of Python 1.5, in the C locale: only ASCII has case or is white space.</summary>
[BuiltinMembers]
internal static partial class LegacyString
{
    private const string Lowercase = "abcdefghijklmnopqrstuvwxyz";
    private const string Whitespace = "\t\n\v\f\r ";

    private static readonly char[] Spaces = Whitespace.ToCharArray();

    [Function("strip")]
    public static string Strip(string text) => text.Trim(Spaces);

    [Function("lstrip")]
    private static string StripStart(string text) => text.TrimStart(Spaces);

    [Function("rstrip")]
    private static string StripEnd(string text) => text.TrimEnd(Spaces);

    [Function("lower")]
    private static string Lower(string text) => Flip(text, char.IsAsciiLetterUpper);

    [Function("upper")]
    private static string Upper(string text) => Flip(text, char.IsAsciiLetterLower);

    [Function("swapcase")]
    private static string SwapCase(string text) => Flip(text, char.IsAsciiLetter);

    [Function("capitalize")]
    private static string Capitalize(string text) => text.Length == 0 ? "" : Upper(text[..1]) + Lower(text[1..]);

    [Function("capwords", "s, sep")]
    private static string CapitalizeWords(string text, string? separator = null) =>
        string.Join(separator ?? " ", ((Value)Split(text, separator)).Elements().Select(word => Capitalize(word.AsString!)));

    /// <summary>A limit of zero is no limit.</summary>
    [Function("split", "s, sep, maxsplit")]
    [Function("splitfields", "s, sep, maxsplit")]
    private static PyList Split(string text, string? separator = null, int most = 0)
    {
        var count = most is > 0 and < int.MaxValue ? most + 1 : int.MaxValue;
        return separator switch
        {
            null => text.Split(Spaces, count, StringSplitOptions.RemoveEmptyEntries).ToPyList(),
            "" => throw Error.ValueError("empty separator"),
            _ => text.Split(separator, count).ToPyList(),
        };
    }

    [Function("join", "words, sep")]
    [Function("joinfields", "words, sep")]
    private static string Join(Value words, string separator = " ") => string.Join(separator, Array.ConvertAll(
        LegacySequences.Items(words), word =>
            word.AsString ?? throw Error.TypeError("first argument must be sequence of strings")));

    [Function("replace")]
    private static Value Replace(string text, string old, string replacement, long most = 0) => old.Length == 0
        ? throw Error.ValueError("empty pattern string")
        : ((Value)text).Invoke("replace", old, replacement, most > 0 ? most : -1);

    [Function("center")]
    private static string Center(string text, int width) => width - text.Length is > 0 and var gap
        ? text.PadLeft(text.Length + (gap / 2) + (gap & width & 1)).PadRight(width)
        : text;

    [Function("zfill")]
    private static Value ZeroFill(Value value, long width) =>
        ((Value)(value.AsString ?? LegacyText.Repr(value))).Invoke("zfill", width);

    [Function("atoi")]
    private static Value ToInt(string text, int radix = 10) => LegacyNumbers.Parse(text, radix, isLong: false, "atoi");

    [Function("atol")]
    private static Value ToLong(string text, int radix = 10) => LegacyNumbers.Parse(text, radix, isLong: true, "atol");

    [Function("atof")]
    private static double ToFloat(string text) => LegacyNumbers.ParseFloat(text, "atof");

    [Function("maketrans")]
    private static string MakeTable(string from, string to) => from.Length != to.Length
        ? throw Error.ValueError("maketrans arguments must have same length")
        : string.Concat(
            Enumerable.Range(0, 256).Select(code => from.LastIndexOf((char)code) is >= 0 and var at ? to[at] : (char)code));

    [Function("translate")]
    private static string Translate(string text, string table, string deleted = "") => table.Length != 256
        ? throw Error.ValueError("translation table must be 256 characters long")
        : string.Concat(text.Where(unit => !deleted.Contains(unit)).Select(unit => unit < 256 ? table[unit] : unit));

    private static string Flip(string text, Func<char, bool> changes) =>
        new(Array.ConvertAll(text.ToCharArray(), unit => changes(unit) ? (char)(unit ^ ' ') : unit));

    private static void Initialize(MemberTable table)
    {
        foreach (var name in (ReadOnlySpan<string>)["count", "expandtabs", "find", "index", "ljust", "rfind", "rindex", "rjust"])
        {
            table[name] = StrType.Class.Dictionary[name];
        }

        foreach (var name in (ReadOnlySpan<string>)["index", "atoi", "atof", "atol"])
        {
            table[name + "_error"] = LegacyState.Current.Exceptions["ValueError"];
        }

        table.Take("string", "digits hexdigits octdigits");
        (table["lowercase"], table["uppercase"]) = (Lowercase, Upper(Lowercase));
        (table["letters"], table["whitespace"]) = (Lowercase + Upper(Lowercase), Whitespace);
    }
}
