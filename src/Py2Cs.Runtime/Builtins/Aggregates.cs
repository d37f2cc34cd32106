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
        foreach (var item in iterable)
        {
            if (item)
            {
                return true;
            }
        }

        return false;
    }

    [Function("all")]
    private static bool All(Value iterable)
    {
        foreach (var item in iterable)
        {
            if (!item)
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
        Value best = default, bestRank = default;
        foreach (var item in iterable)
        {
            var rank = key.IsMissingOrNone ? item : key.Call(item);
            if (best.IsMissing || (wantsGreatest ? rank > bestRank : rank < bestRank))
            {
                (best, bestRank) = (item, rank);
            }
        }

        return best.Or(fallback) is { IsMissing: false } result
            ? result
            : throw Error.ValueError($"{function}() iterable argument is empty");
    }

    /// <summary>Adds ints exactly, then floats and complex numbers with compensation, then anything with <c>+</c>.</summary>
    [Function("sum", "iterable, /, start")]
    public static Value Sum(Value iterable, Value start = default)
    {
        var items = iterable.GetEnumerator();
        var total = start.IsMissing ? 0 : RequireSummable(start);
        while (total.IsSmallInt)
        {
            if (!items.MoveNext())
            {
                return total;
            }

            total = total + items.Current;
        }

        if (total.IsFloat)
        {
            var sum = new CompensatedSum(total.Double);
            while (true)
            {
                if (!items.MoveNext())
                {
                    return sum.Total;
                }

                if (!items.Current.IsFloat && Conversions.AsInt(items.Current).IsMissing)
                {
                    break;
                }

                sum.Add(Conversions.ToDouble(items.Current));
            }

            total = sum.Total + items.Current;
        }

        if (total.Type == PyComplex.Class)
        {
            var (real, imaginary) =
                (new CompensatedSum(PyComplex.From(total).Real), new CompensatedSum(PyComplex.From(total).Imaginary));
            while (true)
            {
                if (!items.MoveNext())
                {
                    return new PyComplex(new(real.Total, imaginary.Total));
                }

                if (items.Current.Type == PyComplex.Class)
                {
                    imaginary.Add(PyComplex.From(items.Current).Imaginary);
                }
                else if (!items.Current.Unboxed.IsFloat && Conversions.AsInt(items.Current).IsMissing)
                {
                    break;
                }

                real.Add(PyComplex.From(items.Current.Unboxed).Real);
            }

            total = (Value)new PyComplex(new(real.Total, imaginary.Total)) + items.Current;
        }

        while (items.MoveNext())
        {
            total = total + items.Current;
        }

        return total;
    }

    private static Value RequireSummable(Value start) => BuiltinBinding.NativeLayout(start.Type).Name switch
    {
        "str" => throw Error.TypeError("sum() can't sum strings [use ''.join(seq) instead]"),
        ("bytes" or "bytearray") and var kind => throw Error.TypeError($"sum() can't sum {kind} [use b''.join(seq) instead]"),
        _ => start,
    };

    /// <summary>Neumaier's summation, which carries the rounding error of each addition along.</summary>
    private struct CompensatedSum(double rounded)
    {
        private double error;

        public readonly double Total => error != 0 && double.IsFinite(error) ? rounded + error : rounded;

        public void Add(double term)
        {
            var next = rounded + term;
            error += Math.Abs(rounded) >= Math.Abs(term) ? rounded - next + term : term - next + rounded;
            rounded = next;
        }
    }
}
