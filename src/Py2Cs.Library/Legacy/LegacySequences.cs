namespace Py2Cs.Library;

/// <summary>The built-in functions of Python 1.5 that take or make sequences.</summary>
[BuiltinMembers]
internal static partial class LegacySequences
{
    /// <summary>The items of a sequence, which a dictionary is not.</summary>
    public static Value[] Items(Value sequence) => sequence.Reference switch
    {
        PyDict => throw Error.TypeError("argument must be a sequence"),
        ClassicInstance => [.. LazyIterator.Over(sequence)],
        _ => Iteration.ToArray(sequence),
    };

    [Function("list")]
    private static PyList ToList(Value sequence) => new(Items(sequence));

    [Function("tuple")]
    private static Value ToTuple(Value sequence) => sequence.Reference is PyTuple ? sequence : PyTuple.Of(Items(sequence));

    [Function("slice")]
    private static Value Slice(ReadOnlySpan<Value> bounds) => ((Value)PySlice.Class).Call(bounds);

    [Function("xrange")]
    private static PyRange LazyRange(Value first, Value second = default, Value step = default) => new(
        second.IsMissing ? 0 : LegacyArithmetic.ToInt(first),
        LegacyArithmetic.ToInt(second.Or(first)),
        LegacyArithmetic.ToInt(step.Or(1)) is not 0 and var stride ? stride : throw Error.ValueError("zero step for range()"));

    [Function("range")]
    private static PyList Range(Value first, Value second = default, Value step = default) =>
        ToList(LazyRange(first, second, step));

    /// <summary>The shorter sequences are padded with None.</summary>
    [Function("map")]
    private static PyList Map(Value function, Value first, ReadOnlySpan<Value> others)
    {
        var result = new PyList();
        if (others.IsEmpty)
        {
            foreach (var item in Python15.Sequence(first))
            {
                result.Append(function.IsNone ? item : function.Call(item));
            }

            return result;
        }

        var columns = Array.ConvertAll([first, .. others], Items);
        for (var index = 0; Array.Exists(columns, column => index < column.Length); index++)
        {
            var row = Array.ConvertAll(columns, column => column.ElementAtOrDefault(index).Or(Value.None));
            result.Append(function.IsNone ? PyTuple.Of(row) : function.Call(new Arguments(row)));
        }

        return result;
    }

    [Function("filter")]
    private static Value Filter(Value function, Value sequence)
    {
        var kept =
            LazyIterator.Over(Python15.Sequence(sequence)).Where(item => (function.IsNone ? item : function.Call(item)).IsTrue);
        return sequence.Reference switch
        {
            string => string.Concat(kept.Select(item => item.AsString)),
            PyTuple => PyTuple.Of([.. kept]),
            _ => (Value)kept.ToPyList(),
        };
    }

    [Function("reduce")]
    private static Value Reduce(Value function, Value sequence, Value result = default)
    {
        foreach (var item in Python15.Sequence(sequence))
        {
            result = result.IsMissing ? item : function.Call(result, item);
        }

        return result.IsMissing ? throw Error.TypeError("reduce of empty sequence with no initial value") : result;
    }

    [Function("min")]
    private static Value Least(Value first, ReadOnlySpan<Value> others) => Extreme(first, others, -1);

    [Function("max")]
    private static Value Greatest(Value first, ReadOnlySpan<Value> others) => Extreme(first, others, 1);

    private static Value Extreme(Value first, ReadOnlySpan<Value> others, int sign) =>
        (others.IsEmpty ? Items(first) : [first, .. others]) is [_, ..] items
            ? items.Aggregate((best, item) => Python15.Compare(item, best) * sign > 0 ? item : best)
            : throw Error.ValueError("min() or max() of empty sequence");
}
