namespace Py2Cs.Runtime;

/// <summary>The methods of str that look for a substring.</summary>
[BuiltinMembers]
internal static partial class StrSearching
{
    [Method("__contains__")]
    private static bool Contains(string self, Value item) => item.AsString is { } needle
        ? TextSearch.First(self, needle) >= 0
        : throw Error.TypeError($"'in <string>' requires string as left operand, not {item.TypeName}");

    [Method("find")]
    private static long Find(Value self, string needle, Value start = default, Value end = default) =>
        Locate(self, needle, start, end, isLast: false);

    [Method("rfind")]
    private static long FindLast(Value self, string needle, Value start = default, Value end = default) =>
        Locate(self, needle, start, end, isLast: true);

    [Method("index")]
    private static Outcome Index(Value self, string needle, Value start = default, Value end = default) =>
        Found(Find(self, needle, start, end));

    [Method("rindex")]
    private static Outcome LastIndex(Value self, string needle, Value start = default, Value end = default) =>
        Found(FindLast(self, needle, start, end));

    [Method("count")]
    private static long Count(Value self, string needle, Value start = default, Value end = default) =>
        TryWindow(self, start, end, out var window) ? TextSearch.Count(window, needle) : 0;

    [Method("startswith")]
    private static bool StartsWith(Value self, Value prefix, Value start = default, Value end = default) =>
        HasAffix(self, prefix, start, end, isSuffix: false);

    [Method("endswith")]
    private static bool EndsWith(Value self, Value suffix, Value start = default, Value end = default) =>
        HasAffix(self, suffix, start, end, isSuffix: true);

    [Method("removeprefix")]
    private static string RemovePrefix(string self, string prefix) =>
        self.AsSpan().StartsWith(prefix) ? self[prefix.Length..] : self;

    [Method("removesuffix")]
    private static string RemoveSuffix(string self, string suffix) =>
        TextSearch.EndsWith(self, suffix) ? self[..^suffix.Length] : self;

    private static Outcome Found(long index) => index >= 0 ? index : Error.ValueError("substring not found");

    private static int Locate(Value self, string needle, Value start, Value end, bool isLast)
    {
        var text = new IndexedText(self);
        var (first, last) = Sizes.Window(start, end, text.Length);
        var found = first > last ? -1
            : isLast ? TextSearch.Last(text.Span(first, last), needle)
            : TextSearch.First(text.Span(first, last), needle);
        return found < 0 ? -1 : text.IndexOf(text.OffsetOf(first) + found);
    }

    private static bool TryWindow(Value self, Value start, Value end, out ReadOnlySpan<char> window)
    {
        if (start.IsMissing)
        {
            window = self.AsString;
            return true;
        }

        var text = new IndexedText(self);
        var (first, last) = Sizes.Window(start, end, text.Length);
        window = first <= last ? text.Span(first, last) : default;
        return first <= last;
    }

    private static bool HasAffix(Value self, Value affixes, Value start, Value end, bool isSuffix)
    {
        var isValid = TryWindow(self, start, end, out var window);
        var (name, tuple) = (isSuffix ? "endswith" : "startswith", affixes.Reference as PyTuple);
        foreach (var affix in tuple is null ? new ReadOnlySpan<Value>(in affixes) : tuple.Items)
        {
            var text = affix.AsString ?? throw Error.TypeError(tuple is null
                ? $"{name} first arg must be str or a tuple of str, not {affix.TypeName}"
                : $"tuple for {name} must only contain str, not {affix.TypeName}");
            if (isValid && (isSuffix ? TextSearch.EndsWith(window, text) : window.StartsWith(text)))
            {
                return true;
            }
        }

        return false;
    }
}
