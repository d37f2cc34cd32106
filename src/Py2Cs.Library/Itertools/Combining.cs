namespace Py2Cs.Library;

[BuiltinType("itertools.accumulate")]
internal sealed partial class Accumulate(PyType type, PyIterator source, Value function, Value initial) : CallingIterator(type)
{
    private Value total;

    protected override Value Step()
    {
        if (!initial.IsMissingOrNone)
        {
            (total, initial) = (initial, default);
            return total;
        }

        var item = source.Next();
        return item.IsMissing ? item
            : total = total.IsMissing ? item
            : function.IsMissingOrNone ? total + item
            : function.Call(total, item);
    }

    [Constructor("iterable, func, *, initial")]
    private static Accumulate New(PyType type, Value iterable, Value function = default, Value initial = default) =>
        new(type, Iteration.Iterate(iterable), function, initial);
}

[BuiltinType("itertools.starmap")]
internal sealed partial class StarMap(PyType type, Value function, PyIterator source) : CallingIterator(type)
{
    protected override Value Step() =>
        source.Next() is { IsMissing: false } item ? function.Call(new Arguments(PyTuple.From(item).Items)) : default;

    [Constructor]
    private static StarMap New(PyType type, Arguments arguments)
    {
        var (function, source) = FunctionAndSource(Class, type, arguments);
        return new(type, function, source);
    }
}

[BuiltinType("itertools.chain", TypeFlags.Generic)]
internal sealed partial class Chain(PyType type, PyIterator? iterables) : PyIterator(type)
{
    private PyIterator? current;

    public override Value Next()
    {
        ThreadState.CheckStack();
        while (iterables is { } rest)
        {
            if (current?.Next() is { IsMissing: false } item)
            {
                return item;
            }

            // A failure to get the next iterator ends the chain.
            current = null;
            try
            {
                current = rest.Next() is { IsMissing: false } iterable ? Iteration.Iterate(iterable) : null;
            }
            finally
            {
                iterables = current is null ? null : iterables;
            }
        }

        return default;
    }

    [Constructor]
    private static Chain New(PyType type, Arguments arguments)
    {
        arguments.LeaveKeywordsToSubclass(Class, type);
        return FromIterable(type, PyTuple.Of([.. arguments.Positional]));
    }

    [ClassMethod("from_iterable")]
    private static Chain FromIterable(PyType type, Value iterables) => new(type, Iteration.Iterate(iterables));
}

[BuiltinType("itertools.zip_longest")]
internal sealed partial class ZipLongest(PyType type, PyIterator?[] sources, Value filler) : PyIterator(type)
{
    private int active = sources.Length;

    public override Value Next()
    {
        var items = new Value[sources.Length];
        for (var index = 0; index < items.Length && active > 0; index++)
        {
            var item = sources[index]?.Next() ?? filler;
            if (item.IsMissing && sources[index] is not null)
            {
                sources[index] = null;
                active--;
            }

            items[index] = item.Or(filler);
        }

        return active > 0 ? PyTuple.Of(items) : default(Value);
    }

    [Constructor]
    private static ZipLongest New(PyType type, Arguments arguments) => arguments.Names is null or ["fillvalue"]
        ? new(type, Array.ConvertAll([.. arguments.Positional], Iteration.Iterate), arguments.Keyword("fillvalue").Or(Value.None))
        : throw Error.TypeError("zip_longest() got an unexpected keyword argument");
}

/// <summary>One of several readers of an iterator. They share a linked list of what it has given.</summary>
[BuiltinType("itertools._tee", TypeFlags.Final | TypeFlags.WeakReferences)]
internal sealed partial class Tee(PyIterator source, Tee.Link link) : PyIterator(Class)
{
    [Constructor]
    public static Tee New(PyType type, Value iterable) =>
        Iteration.Iterate(iterable) is var iterator && iterator is Tee tee ? tee.Copy() : new(iterator, new Link());

    public override Value Next()
    {
        var current = link;
        if (current.Following is null)
        {
            current.IsFilling = current.IsFilling ? throw Error.RuntimeError("cannot re-enter the tee iterator") : true;
            try
            {
                current.Item = source.Next();
                current.Following = current.Item.IsMissing ? null : new Link();
            }
            finally
            {
                current.IsFilling = false;
            }
        }

        link = current.Following ?? current;
        return current.Item;
    }

    [Method("__copy__")]
    private Tee Copy() => new(source, link);

    internal sealed class Link
    {
        public Value Item { get; set; }

        public Link? Following { get; set; }

        public bool IsFilling { get; set; }
    }
}
