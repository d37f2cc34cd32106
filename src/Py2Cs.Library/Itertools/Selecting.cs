namespace Py2Cs.Library;

[BuiltinType("itertools.compress")]
internal sealed partial class Compress(PyType type, PyIterator source, PyIterator selectors) : PyIterator(type)
{
    public override Value Next()
    {
        while (source.Next() is { IsMissing: false } item && selectors.Next() is { IsMissing: false } selector)
        {
            if (selector)
            {
                return item;
            }
        }

        return default;
    }

    [Constructor("data, selectors")]
    private static Compress New(PyType type, Value data, Value selectors) =>
        new(type, Iteration.Iterate(data), Iteration.Iterate(selectors));
}

[BuiltinType("itertools.dropwhile")]
internal sealed partial class DropWhile(PyType type, (Value Predicate, PyIterator Source) given) : CallingIterator(type)
{
    private bool hasStarted;

    protected override Value Step()
    {
        while (given.Source.Next() is { IsMissing: false } item)
        {
            if (hasStarted || !given.Predicate.Call(item))
            {
                hasStarted = true;
                return item;
            }
        }

        return default;
    }

    [Constructor]
    private static DropWhile New(PyType type, Arguments arguments) => new(type, FunctionAndSource(Class, type, arguments));
}

[BuiltinType("itertools.takewhile")]
internal sealed partial class TakeWhile(PyType type, (Value Predicate, PyIterator Source) given) : CallingIterator(type)
{
    private bool hasStopped;

    protected override Value Step()
    {
        var item = hasStopped ? default : given.Source.Next();
        hasStopped |= !item.IsMissing && !given.Predicate.Call(item);
        return hasStopped ? default : item;
    }

    [Constructor]
    private static TakeWhile New(PyType type, Arguments arguments) => new(type, FunctionAndSource(Class, type, arguments));
}

[BuiltinType("itertools.filterfalse")]
internal sealed partial class FilterFalse(PyType type, (Value Predicate, PyIterator Source) given) : CallingIterator(type)
{
    protected override Value Step()
    {
        while (given.Source.Next() is { IsMissing: false } item)
        {
            if (!(given.Predicate.IsNone ? item : given.Predicate.Call(item)))
            {
                return item;
            }
        }

        return default;
    }

    [Constructor]
    private static FilterFalse New(PyType type, Arguments arguments) => new(type, FunctionAndSource(Class, type, arguments));
}

[BuiltinType("itertools.islice")]
internal sealed partial class ISlice(PyType type, PyIterator? source, long wanted, long stop, long step) : PyIterator(type)
{
    private const string Range = "must be None or an integer: 0 <= x <= sys.maxsize.";

    private long position;

    public override Value Next()
    {
        // An exception from the source ends the slice too.
        var (items, item) = (source, default(Value));
        try
        {
            while (items is not null && position < wanted)
            {
                position++;
                items = items.Next().IsMissing ? null : items;
            }

            item = items is null || position >= stop ? default : items.Next();
        }
        finally
        {
            if (item.IsMissing)
            {
                source = null;
            }
        }

        position++;
        wanted = step > stop - wanted ? stop : wanted + step;
        return item;
    }

    [Constructor]
    private static ISlice New(PyType type, Arguments arguments)
    {
        arguments.LeaveKeywordsToSubclass(Class, type);
        var given = arguments.Expect("islice", 2, 4);
        var stop = Bound(given[given.Length == 2 ? 1 : 2], long.MaxValue);
        var start = stop == -1 ? throw Error.ValueError($"Stop argument for islice() {Range}")
            : given.Length == 2 ? 0
            : Bound(given[1], 0);
        var step = start < 0 || stop < 0 ? throw Error.ValueError($"Indices for islice() {Range}")
            : given.Length == 4 ? Bound(given[3], 1)
            : 1;
        return step < 1
            ? throw Error.ValueError("Step for islice() must be a positive integer or None.")
            : new(type, Iteration.Iterate(given[0]), start, stop, step);
    }

    private static long Bound(Value given, long fallback) =>
        given.IsNone ? fallback : Conversions.FindIndex(given) is { IsSmallInt: true } index ? index.Bits : -1;
}
