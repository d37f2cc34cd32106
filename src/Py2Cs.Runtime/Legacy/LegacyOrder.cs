namespace Py2Cs.Runtime;

/// <summary>The three-way comparison of Python 1.5, which orders any two values.</summary>
internal static class LegacyOrder
{
    public static int Compare(Value a, Value b)
    {
        if (a.IsFloat && b.IsFloat)
        {
            return a.Double < b.Double ? -1 : a.Double > b.Double ? 1 : 0;
        }

        switch (a.Reference, b.Reference)
        {
            case var _ when a.Is(b):
                return 0;
            case (string left, string right):
                return Math.Sign(string.CompareOrdinal(left, right));
            case (ClassicInstance, _):
                return OfInstance(a, b);
            case (_, ClassicInstance):
                return -OfInstance(b, a);
            case (PyTuple, PyTuple) or (PyList, PyList):
                return OfSequences(a, b);
            case (PyDict left, PyDict right):
                return left.Count != right.Count ? left.Count.CompareTo(right.Count) : OfSequences(Entries(left), Entries(right));
            case var _ when LegacyArithmetic.IsReal(a) && LegacyArithmetic.IsReal(b):
                return a < b ? -1 : a > b ? 1 : 0;
            case var _ when LegacyArithmetic.IsNumber(a) && LegacyArithmetic.IsNumber(b):
                var (x, y) = (PyComplex.From(a), PyComplex.From(b));
                return (x.Real, x.Imaginary).CompareTo((y.Real, y.Imaginary));
            default:
                return a == b ? 0 : OfStrangers(a, b);
        }
    }

    /// <summary>Sorts in place, by <paramref name="function"/> unless that is missing.</summary>
    public static void Sort(PyList list, Value function = default)
    {
        var items = list.Span.ToArray();
        var isPlain = function.IsMissing && (Array.TrueForAll(items, item => item.Reference is string)
            || Array.TrueForAll(items, LegacyArithmetic.IsReal));
        var keys = isPlain ? items : Array.ConvertAll(items, item => (Value)new SortKey(item, function));
        Sorting.Sort(keys, default, reverse: false);
        (list.Items, list.Count) = (isPlain ? keys : Array.ConvertAll(keys, key => ((SortKey)key.Object).Item), keys.Length);
    }

    public static int SignOf(Value result) => Conversions.AsInt(result) is { IsSmallInt: true } number && !LongType.Holds(result)
        ? Math.Sign(number.Bits)
        : throw Error.TypeError("comparison did not return an int");

    private static int OfInstance(Value instance, Value other)
    {
        ThreadState.CheckStack(" in cmp");
        var result = LegacyArithmetic.ByMethod(instance, other, "cmp", (left, right) => Compare(left, right));
        return result.IsMissing ? OfStrangers(instance, other) : SignOf(result);
    }

    private static int OfSequences(Value a, Value b)
    {
        ThreadState.CheckStack(" in cmp");
        for (var index = 0; index < Math.Min(Subscripts.Length(a), Subscripts.Length(b)); index++)
        {
            if (Compare(a[index], b[index]) is not 0 and var order)
            {
                return order;
            }
        }

        return Subscripts.Length(a).CompareTo(Subscripts.Length(b));
    }

    /// <summary>Numbers come first, and the other types in the order of their names.</summary>
    private static int OfStrangers(Value a, Value b)
    {
        return Math.Sign(string.CompareOrdinal(Rank(a), Rank(b))) is not 0 and var order
            ? order
            : Compare(Representation.Identity(a), Representation.Identity(b));

        static string Rank(Value value) =>
            LegacyArithmetic.IsNumber(value) ? "" : LegacyText.NameOf(LegacyAttributes.TypeOf(value));
    }

    private static PyList Entries(PyDict dictionary)
    {
        var entries = DictionaryMethods.Items(dictionary);
        Sort(entries);
        return entries;
    }
}

/// <summary>An item that is being sorted, with the function that orders it or a missing value.</summary>
[BuiltinType("sort key", TypeFlags.Final)]
internal sealed partial class SortKey(Value item, Value function) : PyObject(Class)
{
    public Value Item => item;

    [Method("__lt__")]
    private bool IsLess(SortKey other) =>
        (function.IsMissing ? LegacyOrder.Compare(item, other.Item) : LegacyOrder.SignOf(function.Call(item, other.Item))) < 0;
}
