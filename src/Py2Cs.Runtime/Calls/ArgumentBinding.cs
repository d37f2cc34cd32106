using System.Runtime.CompilerServices;

namespace Py2Cs.Runtime;

/// <summary>Matches the arguments of a call to the parameters of a Python function.</summary>
internal static class ArgumentBinding
{
    /// <summary>Fills <paramref name="bound"/>, which starts out empty, with a value for each parameter.</summary>
    /// <remarks>The caller has given values to the parameters before <paramref name="first"/>, which are positional.</remarks>
    public static void Bind(PyFunction function, Arguments arguments, Span<Value> bound, int first = 0)
    {
        var signature = function.Code.Signature;
        var positional = arguments.Positional;
        var taken = Math.Min(positional.Length, signature.PositionalCount - first);
        for (var index = 0; index < taken; index++)
        {
            Value.Put(ref bound[first + index], positional[index]);
        }

        if (signature.VarPositional is not null)
        {
            bound[signature.Names.Length] = PyTuple.CopyOf(positional[taken..]);
        }

        var extra = signature.VarKeyword is null ? null : new PyDict();
        if (extra is not null)
        {
            bound[^1] = extra;
        }

        if (arguments.Names is not null)
        {
            BindKeywords(function, arguments, bound, extra);
        }

        if (positional.Length > taken && signature.VarPositional is null)
        {
            throw TooMany(function, first + positional.Length, bound);
        }

        if (first + taken < signature.Names.Length && !TryFillDefaults(function, bound, first + taken))
        {
            throw Missing(function, [.. bound]);
        }
    }

    /// <summary>Gives its default to each parameter from a position on that has no value. False if one has none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryFillDefaults(PyFunction function, Span<Value> bound, int start)
    {
        var signature = function.Code.Signature;
        var defaults = function.Defaults is { } tuple ? tuple.Span : default;
        var isComplete = true;
        for (var index = start; index < signature.Names.Length; index++)
        {
            if (bound[index].IsMissing)
            {
                var fromEnd = signature.PositionalCount - index;
                var value = fromEnd > defaults.Length ? default
                    : fromEnd > 0 ? defaults[^fromEnd]
                    : function.KeywordDefaults is { } keywords && signature.KeywordOnly[-fromEnd] is var (key, hash)
                        ? keywords.Find(key, hash)
                    : default;
                Value.Put(ref bound[index], value);
                isComplete &= !value.IsMissing;
            }
        }

        return isComplete;
    }

    private static void BindKeywords(PyFunction function, Arguments arguments, Span<Value> bound, PyDict? extra)
    {
        var values = arguments.KeywordValues;
        for (var keyword = 0; keyword < values.Length; keyword++)
        {
            var name = arguments.Names![keyword];
            var index = function.Code.Signature.IndexOfKeyword(name);
            if (index < 0)
            {
                (extra ?? throw Unexpected(function, name, arguments.Names))[name] = values[keyword];
            }
            else
            {
                bound[index] = bound[index].IsMissing
                    ? values[keyword]
                    : throw Error.TypeError($"{function.QualifiedName}() got multiple values for argument '{name}'");
            }
        }
    }

    private static PythonException Missing(PyFunction function, Value[] bound)
    {
        var signature = function.Code.Signature;
        var isPositional = Array.FindIndex(bound, value => value.IsMissing) < signature.PositionalCount;
        var names = signature.Names
            .Where((_, index) => bound[index].IsMissing && (index < signature.PositionalCount) == isPositional)
            .Select(name => $"'{name}'")
            .ToArray();
        var list = names.Length <= 2 ? string.Join(" and ", names) : $"{string.Join(", ", names[..^1])}, and {names[^1]}";
        var kind = isPositional ? "positional" : "keyword-only";
        return Error.TypeError(
            $"{function.QualifiedName}() missing {names.Length} required {kind} argument{Plural(names.Length)}: {list}");
    }

    private static PythonException Unexpected(PyFunction function, string name, string[] passed)
    {
        var signature = function.Code.Signature;
        var misused = signature.Names.Take(signature.PositionalOnlyCount).Intersect(passed).ToList();
        return misused.Count == 0
            ? Arguments.UnexpectedKeyword(function.QualifiedName, name, signature.Names.Skip(signature.PositionalOnlyCount))
            : Error.TypeError(
                $"{function.QualifiedName}() got some positional-only arguments passed as keyword arguments: '{string.Join(", ", misused)}'");
    }

    private static PythonException TooMany(PyFunction function, int given, Span<Value> bound)
    {
        var signature = function.Code.Signature;
        var most = signature.PositionalCount;
        var optional = function.Defaults?.Items.Length ?? 0;
        var keywords = bound[most..signature.Names.Length].ToArray().Count(value => !value.IsMissing);
        var takes = optional > 0
            ? $"from {most - optional} to {most} positional arguments"
            : $"{most} positional argument{Plural(most)}";
        var got = keywords == 0
            ? $"{given} {(given == 1 ? "was" : "were")}"
            : $"{given} positional argument{Plural(given)} (and {keywords} keyword-only argument{Plural(keywords)}) were";
        return Error.TypeError($"{function.QualifiedName}() takes {takes} but {got} given");
    }

    private static string Plural(int count) => count == 1 ? "" : "s";
}
