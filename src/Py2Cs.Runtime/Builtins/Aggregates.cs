namespace Py2Cs.Runtime;

/// <summary>The built-in functions that consume an iterable.</summary>
[BuiltinModule("builtins")]
internal static partial class Aggregates
{
    /// <summary><c>sorted()</c>.</summary>
    [Shortcut("sorted")]
    public static PyList Sorted(Value iterable)
    {
        var list = PyList.From(iterable);
        list.Sort();
        return list;
    }

    [Function("sorted")]
    private static PyList Sorted(Arguments arguments)
    {
        var list = PyList.From(arguments.Expect("sorted", 1, 1)[0]);
        arguments.AllowKeywords("sort", "key", "reverse");
        list.Sort(arguments.Keyword("key"), arguments.Keyword("reverse") is { IsMissing: false, IsTrue: true });
        return list;
    }

    [Function("any")]
    private static bool Any(Value iterable)
    {
        for (var items = iterable.GetEnumerator(); items.MoveNext(TruthSink.Falses);)
        {
            if (items.Current)
            {
                return true;
            }
        }

        return false;
    }

    [Function("all")]
    private static bool All(Value iterable)
    {
        for (var items = iterable.GetEnumerator(); items.MoveNext(TruthSink.Trues);)
        {
            if (!items.Current)
            {
                return false;
            }
        }

        return true;
    }

    [Function("min")]
    private static Value Min(Arguments arguments) => Extreme("min", arguments);

    [Function("max")]
    private static Value Max(Arguments arguments) => Extreme("max", arguments);

    [Shortcut("min")]
    private static Value Min(Value a, Value b = default, Value c = default)
    {
        if (b.IsMissing)
        {
            return Extreme("min", a, default, default);
        }

        var least = b < a ? b : a;
        return !c.IsMissing && c < least ? c : least;
    }

    [Shortcut("max")]
    private static Value Max(Value a, Value b = default, Value c = default)
    {
        if (b.IsMissing)
        {
            return Extreme("max", a, default, default);
        }

        var greatest = b > a ? b : a;
        return !c.IsMissing && c > greatest ? c : greatest;
    }

    private static Value Extreme(string function, Arguments arguments)
    {
        var given = arguments.Expect(function, 1, int.MaxValue);
        arguments.AllowKeywords(function, "key", "default");
        var fallback = arguments.Keyword("default");
        return given.Length > 1 && !fallback.IsMissing
            ? throw Error.TypeError($"Cannot specify a default for {function}() with multiple positional arguments")
            : Extreme(function, given.Length == 1 ? given[0] : new PyList([.. given]), arguments.Keyword("key"), fallback);
    }

    private static Value Extreme(string function, Value iterable, Value key, Value fallback)
    {
        var wantsGreatest = function == "max";
        var best =
            key.IsMissingOrNone ? Extremum.Of(iterable.GetEnumerator(), wantsGreatest) : ByKey(iterable, key, wantsGreatest);
        return best.Or(fallback) is { IsMissing: false } result
            ? result
            : throw Error.ValueError($"{function}() iterable argument is empty");
    }

    private static Value ByKey(Value iterable, Value key, bool wantsGreatest)
    {
        Value best = default, bestRank = default;
        foreach (var item in iterable)
        {
            var rank = key.Call(item);
            if (best.IsMissing || (wantsGreatest ? rank > bestRank : rank < bestRank))
            {
                (best, bestRank) = (item, rank);
            }
        }

        return best;
    }

    [Function("sum", "iterable, /, start")]
    public static Value Sum(Value iterable, Value start = default) =>
        Summation.Of(iterable.GetEnumerator(), start.IsMissing ? 0 : RequireSummable(start));

    private static Value RequireSummable(Value start) => BuiltinBinding.NativeLayout(start.Type).Name switch
    {
        "str" => throw Error.TypeError("sum() can't sum strings [use ''.join(seq) instead]"),
        ("bytes" or "bytearray") and var kind => throw Error.TypeError($"sum() can't sum {kind} [use b''.join(seq) instead]"),
        _ => start,
    };
}
