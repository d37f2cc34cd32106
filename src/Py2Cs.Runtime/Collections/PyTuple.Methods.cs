namespace Py2Cs.Runtime;

// The methods of tuple.
internal sealed partial class PyTuple
{
    public const string BadIndex = "tuple index out of range";

    /// <summary><c>tuple(iterable)</c>.</summary>
    public static PyTuple From(Value iterable) =>
        iterable.Reference is PyList { IsExact: true } list
            ? CopyOf(list.Span)
            : PlainOrder.AsTuple(iterable) ?? Of(Iteration.ToArray(iterable));

    [Method("__hash__")]
    public long Hash()
    {
        if (Span is [{ Reference: PyTuple }, ..] or [.., { Reference: PyTuple }])
        {
            ThreadState.CheckStack();
        }

        return ItemHashing.Tuple(Span);
    }

    [Method("__getitem__")]
    public Value GetItem(Value key)
    {
        if (key.Reference is not PySlice slice)
        {
            return Span[(int)Sequences.Position(Sequences.Subscript(key, "tuple"), Span.Length, BadIndex)];
        }

        return Slice(slice.Unpack());
    }

    public PyTuple Slice(SliceBounds bounds) => bounds.Resolve(Span.Length) switch
    {
        (0, 1, var count) when count == Span.Length && Shape == ExactShape => this,
        (var start, 1, var count) => CopyOf(Span.Slice(start, count)),
        _ => Of(Sequences.Slice(Span, bounds)),
    };

    [Comparisons]
    public Value Compare(Value other, CompareOperation operation)
    {
        if (other.Reference is not PyTuple { Span: var others })
        {
            return Value.NotImplemented;
        }

        var items = Span;
        for (var index = 0; index < items.Length && index < others.Length; index++)
        {
            if (!Comparisons.SameOrEqual(items[index], others[index]))
            {
                return Sequences.CompareDifferent(items[index], others[index], operation);
            }
        }

        return Comparisons.Holds(items.Length.CompareTo(others.Length), operation);
    }

    [Constructor]
    private static PyTuple New(PyType type, Arguments arguments)
    {
        arguments.LeaveKeywordsToSubclass(Class, type);
        return Create(type, arguments.Expect("tuple", 0, 1) is [var iterable] ? iterable : Empty);
    }

    [Shortcut("__new__")]
    private static PyTuple Create(PyType type, Value iterable) =>
        type == Class ? From(iterable) : new(type, From(iterable).Items);

    private int Search(Value item, long start, long stop)
    {
        for (var index = start; index < Span.Length && index < stop; index++)
        {
            if (Comparisons.SameOrEqual(Span[(int)index], item))
            {
                return (int)index;
            }
        }

        return -1;
    }

    [Method("index")]
    private Outcome IndexOf(Value item, Value start = default, Value stop = default)
    {
        var length = Span.Length;
        var index = Search(item, Sequences.SearchBound(start, 0, length), Sequences.SearchBound(stop, length, length));
        return index >= 0 ? index : Error.ValueError("tuple.index(x): x not in tuple");
    }

    [Method("count")]
    private int CountOf(Value item)
    {
        var found = 0;
        foreach (var candidate in Items)
        {
            found += Comparisons.SameOrEqual(candidate, item) ? 1 : 0;
        }

        return found;
    }

    [Method("__contains__")]
    private bool Contains(Value item) => Search(item, 0, Span.Length) >= 0;

    [Method("__len__")]
    private int Length() => Span.Length;

    [Method("__sizeof__")]
    private long SizeOf() => 32 + (16L * Span.Length);

    [Method("__iter__")]
    private TupleIterator Iterate() => new(this);

    [Method("__getnewargs__")]
    private PyTuple GetNewArguments() => Of(Of(Items));

    [Method("__add__")]
    public PyTuple Add(Value other) => other.Reference switch
    {
        PyTuple tuple when Span.Length == 0 && tuple.Shape == ExactShape => tuple,
        PyTuple { Span.Length: 0 } when Shape == ExactShape => this,
        PyTuple tuple => Of(Sequences.Concatenate(Span, tuple.Span)),
        _ => throw Error.TypeError($"can only concatenate tuple (not \"{other.TypeName}\") to tuple"),
    };

    [Method("__mul__")]
    [Method("__rmul__")]
    private PyTuple Multiply(Value times)
    {
        var count = Sequences.RepeatCount(times);
        return count == 1 && Shape == ExactShape ? this : Of(Sequences.Repeat(Items, count));
    }

    [Method("__repr__")]
    private string Repr() => Span.Length == 0
        ? "()"
        : Representation.Guarded(this, "(...)", () => $"({Sequences.Join(Items)}{(Span.Length == 1 ? "," : "")})");
}
