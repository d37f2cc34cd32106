namespace Py2Cs.Library;

[BuiltinModule("bisect")]
internal static partial class BisectModule
{
    private const string Parameters = "a, x, lo, hi, *, key";

    private static void Initialize(MemberTable table) =>
        (table["bisect"], table["insort"]) = (table["bisect_right"], table["insort_right"]);

    [Function("bisect_left", Parameters)]
    private static long Left(Value items, Value item, long low = 0, Value high = default, Value key = default) =>
        Search(items, item, low, high, key, isLeft: true);

    [Function("bisect_right", Parameters)]
    private static long Right(Value items, Value item, long low = 0, Value high = default, Value key = default) =>
        Search(items, item, low, high, key, isLeft: false);

    [Function("insort_left", Parameters)]
    private static void InsertLeft(Value items, Value item, long low = 0, Value high = default, Value key = default) =>
        items.Invoke("insert", Left(items, Rank(item, key), low, high, key), item);

    [Function("insort_right", Parameters)]
    private static void InsertRight(Value items, Value item, long low = 0, Value high = default, Value key = default) =>
        items.Invoke("insert", Right(items, Rank(item, key), low, high, key), item);

    private static Value Rank(Value item, Value key) => key.IsMissingOrNone ? item : key.Call(item);

    private static long Search(Value items, Value wanted, long low, Value limit, Value key, bool isLeft)
    {
        var high = low < 0 ? throw Error.ValueError("lo must be non-negative")
            : !limit.IsMissingOrNone && Conversions.ToLong(limit) is not -1 and var given ? given
            : Subscripts.Length(items);
        while (low < high)
        {
            var middle = low + ((high - low) / 2);
            var rank = Rank(items[middle], key);
            (low, high) = (isLeft ? Comparisons.IsLess(rank, wanted) : !Comparisons.IsLess(wanted, rank))
                ? (middle + 1, high)
                : (low, middle);
        }

        return low;
    }
}
