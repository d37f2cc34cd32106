namespace Py2Cs.Library;

/// <summary>Gives tuples of items that a row of positions picks, with the rows in lexicographic order.</summary>
internal abstract class Odometer(PyType type, int[] positions, bool isEmpty) : PyIterator(type)
{
    private bool hasStarted;

    protected int[] Positions => positions;

    public sealed override Value Next()
    {
        isEmpty = isEmpty || (hasStarted && !Advance());
        hasStarted = true;
        if (isEmpty)
        {
            return default;
        }

        if (positions is [var first, var second])
        {
            return PyTuple.Of(PoolAt(0)[first], PoolAt(1)[second]);
        }

        var items = new Value[positions.Length];
        for (var place = 0; place < items.Length; place++)
        {
            items[place] = PoolAt(place)[positions[place]];
        }

        return PyTuple.Of(items);
    }

    protected static int Width(long width) =>
        width < 0 ? throw Error.ValueError("r must be non-negative") : Sequences.CheckedLength(width);

    protected abstract Value[] PoolAt(int place);

    /// <summary>Moves to the next row; false after the last.</summary>
    protected abstract bool Advance();
}

[BuiltinType("itertools.product")]
internal sealed partial class Product(PyType type, Value[][] pools)
    : Odometer(type, new int[pools.Length], Array.Exists(pools, pool => pool.Length == 0))
{
    protected override Value[] PoolAt(int place) => pools[place];

    protected override bool Advance()
    {
        var place = pools.Length - 1;
        while (place >= 0 && ++Positions[place] == pools[place].Length)
        {
            Positions[place--] = 0;
        }

        return place >= 0;
    }

    [Constructor]
    private static Product New(PyType type, Arguments arguments)
    {
        arguments.AllowKeywords("product", "repeat");
        var repeats = Conversions.ToLong(arguments.Keyword("repeat").Or(1));
        var pools = repeats < 0 ? throw Error.ValueError("repeat argument cannot be negative")
            : repeats == 0 ? []
            : Array.ConvertAll([.. arguments.Positional], Iteration.ToArray);
        var width = (double)pools.Length * repeats > int.MaxValue / 2
            ? throw Error.OverflowError("repeat argument too large")
            : pools.Length * repeats;
        var all = new Value[width][];
        Sizes.Tile<Value[]>(all, pools);
        return new(type, all);
    }
}

[BuiltinType("itertools.combinations")]
internal sealed partial class Combinations(PyType type, Value[] pool, int width)
    : Odometer(type, [.. Enumerable.Range(0, Math.Min(width, pool.Length))], width > pool.Length)
{
    protected override Value[] PoolAt(int place) => pool;

    protected override bool Advance()
    {
        var place = width - 1;
        while (place >= 0 && Positions[place] == pool.Length - width + place)
        {
            place--;
        }

        for (var later = place; place >= 0 && later < width; later++)
        {
            Positions[later] = Positions[later == place ? place : later - 1] + 1;
        }

        return place >= 0;
    }

    [Constructor("iterable, r")]
    private static Combinations New(PyType type, Value iterable, long width) =>
        new(type, Iteration.ToArray(iterable), Width(width));
}

[BuiltinType("itertools.combinations_with_replacement")]
internal sealed partial class CombinationsWithReplacement(PyType type, Value[] pool, int width)
    : Odometer(type, new int[width], pool.Length == 0 && width > 0)
{
    protected override Value[] PoolAt(int place) => pool;

    protected override bool Advance()
    {
        var place = Positions.AsSpan().LastIndexOfAnyExcept(pool.Length - 1);
        if (place >= 0)
        {
            Positions.AsSpan(place).Fill(Positions[place] + 1);
        }

        return place >= 0;
    }

    [Constructor("iterable, r")]
    private static CombinationsWithReplacement New(PyType type, Value iterable, long width) =>
        new(type, Iteration.ToArray(iterable), Width(width));
}

[BuiltinType("itertools.permutations")]
internal sealed partial class Permutations(PyType type, Value[] pool, int width)
    : Odometer(type, [.. Enumerable.Range(0, Math.Min(width, pool.Length))], width > pool.Length)
{
    /// <summary>The positions in use, then the others in ascending order.</summary>
    private readonly int[] order = [.. Enumerable.Range(0, pool.Length)];

    protected override Value[] PoolAt(int place) => pool;

    protected override bool Advance()
    {
        // With the unused tail descending, the next permutation of everything is the first that changes the head.
        order.AsSpan(width).Reverse();
        var pivot = order.Length - 2;
        while (pivot >= 0 && order[pivot] > order[pivot + 1])
        {
            pivot--;
        }

        if (pivot < 0)
        {
            return false;
        }

        var successor = order.Length - 1;
        while (order[successor] < order[pivot])
        {
            successor--;
        }

        (order[pivot], order[successor]) = (order[successor], order[pivot]);
        order.AsSpan(pivot + 1).Reverse();
        order.AsSpan(0, width).CopyTo(Positions);
        return true;
    }

    [Constructor("iterable, r")]
    private static Permutations New(PyType type, Value iterable, Value width = default)
    {
        var pool = Iteration.ToArray(iterable);
        return new(type, pool, width.IsMissingOrNone ? pool.Length
            : Conversions.AsInt(width).IsMissing ? throw Error.TypeError("Expected int as r")
            : Width(Conversions.ToLong(width)));
    }
}
