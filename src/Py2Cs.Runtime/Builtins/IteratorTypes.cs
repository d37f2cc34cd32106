namespace Py2Cs.Runtime;

[BuiltinType("enumerate", TypeFlags.Generic)]
internal sealed partial class PyEnumerate(PyType type, PyIterator source, Value index) : PyIterator(type)
{
    public override Value Next() =>
        NextPair(out var item) is { IsMissing: false } number ? PyTuple.Of(number, item) : default(Value);

    public sealed override Value NextPair(out Value second)
    {
        second = source.NextQuickly();
        if (second.IsMissing)
        {
            return default;
        }

        var number = index;
        Value.Store(ref index, number + 1);
        return number;
    }

    public ReadOnlySpan<Value> Ahead(out long first)
    {
        first = index.Bits;
        return index.IsSmallInt && first < long.MaxValue - int.MaxValue ? source.Ahead() : default;
    }

    public override void Skip(int count)
    {
        source.Skip(count);
        Value.Store(ref index, index.Bits + count);
    }

    [Constructor("iterable, start")]
    private static PyEnumerate New(PyType type, Value iterable, Value start = default)
    {
        var index = start.IsMissing ? 0 : Conversions.Index(start);
        return new(type, Iteration.Iterate(iterable), index);
    }

    [Method("__reduce__")]
    private PyTuple Reduce() => PyTuple.Of(Type, PyTuple.Of(Iteration.Unwrap(source), index));
}

/// <summary>Takes an item from each of several iterators at once, for <c>zip</c> and <c>map</c>.</summary>
internal abstract class ParallelIterator(PyType type, PyIterator[] sources, bool isStrict) : PyIterator(type)
{
    protected PyIterator[] Sources => sources;

    protected bool IsStrict { get; set; } = isStrict;

    protected static PyIterator[] IterateEach(ReadOnlySpan<Value> iterables)
    {
        var iterators = new PyIterator[iterables.Length];
        for (var index = 0; index < iterators.Length; index++)
        {
            iterators[index] = Iteration.Iterate(iterables[index]);
        }

        return iterators;
    }

    protected static bool ReadStrict(string function, Arguments arguments)
    {
        arguments.AllowKeywords(function, "strict");
        return arguments.Keyword("strict") is { IsMissing: false, IsTrue: true };
    }

    protected bool Fill(Span<Value> items, string function)
    {
        for (var index = 0; index < items.Length; index++)
        {
            items[index] = sources[index].Next();
            if (items[index].IsMissing)
            {
                if (IsStrict)
                {
                    CheckEnd(index, function);
                }

                return false;
            }
        }

        return true;
    }

    protected PyTuple Reduce(ReadOnlySpan<Value> leading)
    {
        var arguments = PyTuple.Of([.. leading, .. Array.ConvertAll(sources, Iteration.Unwrap)]);
        return IsStrict ? PyTuple.Of(Type, arguments, true) : PyTuple.Of(Type, arguments);
    }

    private void CheckEnd(int ended, string function)
    {
        var odd = ended > 0 ? ended : Array.FindIndex(sources, 1, source => !source.Next().IsMissing);
        if (odd > 0)
        {
            var others = odd == 1 ? "argument 1" : $"arguments 1-{odd}";
            throw Error.ValueError($"{function}() argument {odd + 1} is {(ended > 0 ? "shorter" : "longer")} than {others}");
        }
    }
}

[BuiltinType("zip")]
internal sealed partial class PyZip(PyType type, PyIterator[] sources, bool isStrict) : ParallelIterator(type, sources, isStrict)
{
    public override Value Next()
    {
        if (Sources is [var left, var right] && !IsStrict)
        {
            return left.Next() is { IsMissing: false } first && right.Next() is { IsMissing: false } second
                ? PyTuple.Of(first, second)
                : default(Value);
        }

        var items = new Value[Sources.Length];
        return items.Length > 0 && Fill(items, "zip") ? PyTuple.Of(items) : default(Value);
    }

    public override Value NextPair(out Value second)
    {
        if (Sources is not [var left, var right] || IsStrict)
        {
            return base.NextPair(out second);
        }

        var first = left.NextQuickly();
        var other = second = first.IsMissing ? default : right.NextQuickly();
        return other.IsMissing ? default : first;
    }

    /// <summary>An iterator that serves two lanes gives each only some of its items.</summary>
    public ReadOnlySpan<Value> Ahead(int lane, int count)
    {
        for (var earlier = 0; earlier < lane && Sources.Length == count; earlier++)
        {
            if (Sources[earlier] == Sources[lane])
            {
                return default;
            }
        }

        return Sources.Length == count ? Sources[lane].Ahead() : default;
    }

    public override void Skip(int count)
    {
        foreach (var source in Sources)
        {
            source.Skip(count);
        }
    }

    [Constructor]
    private static PyZip New(PyType type, Arguments arguments)
    {
        var isStrict = ReadStrict("zip", arguments);
        return new(type, IterateEach(arguments.Positional), isStrict);
    }

    [Shortcut("__new__")]
    private static PyZip Pair(PyType type, Value first, Value second) => new(type, IterateEach([first, second]), false);

    [Method("__reduce__")]
    private PyTuple Reduce() => Reduce([]);

    [Method("__setstate__")]
    private void SetState(bool isStrict) => IsStrict = isStrict;
}

[BuiltinType("map")]
internal sealed partial class PyMap(PyType type, Value function, PyIterator[] sources, bool isStrict)
    : ParallelIterator(type, sources, isStrict)
{
    public override Value Next()
    {
        try
        {
            if (Sources is [var only])
            {
                return only.Next() is { IsMissing: false } item ? function.Call(item) : default;
            }

            var buffer = default(ArgumentBuffer);
            var items = Sources.Length <= ArgumentBuffer.Length
                ? ((Span<Value>)buffer)[..Sources.Length]
                : new Value[Sources.Length];
            return !Fill(items, "map") ? default : items.Length == 2 ? function.Call(items[0], items[1]) : function.Call(items);
        }
        catch (PythonException error) when (error.IsAnswer(ExceptionTypes.StopIteration))
        {
            // Whoever is iterating cannot tell the function's StopIteration from the iterator's own.
            return default;
        }
    }

    [Constructor]
    private static PyMap New(PyType type, Arguments arguments)
    {
        var isStrict = ReadStrict("map", arguments);
        return arguments.Positional is [var function, _, ..]
            ? new(type, function, IterateEach(arguments.Positional[1..]), isStrict)
            : throw Error.TypeError("map() must have at least two arguments.");
    }

    [Method("__reduce__")]
    private PyTuple Reduce() => Reduce([function]);

    [Method("__setstate__")]
    private void SetState(bool isStrict) => IsStrict = isStrict;
}

[BuiltinType("filter")]
internal sealed partial class PyFilter(PyType type, Value predicate, PyIterator source) : PyIterator(type)
{
    public override Value Next()
    {
        try
        {
            while (source.Next() is { IsMissing: false } item)
            {
                if (predicate.IsNone ? item : predicate.Call(item))
                {
                    return item;
                }
            }

            return default;
        }
        catch (PythonException error) when (error.IsAnswer(ExceptionTypes.StopIteration))
        {
            return default;
        }
    }

    [Constructor]
    private static PyFilter New(PyType type, Arguments arguments)
    {
        arguments.LeaveKeywordsToSubclass(Class, type);
        var given = arguments.Expect("filter", 2, 2);
        return new(type, given[0], Iteration.Iterate(given[1]));
    }

    [Method("__reduce__")]
    private PyTuple Reduce() => PyTuple.Of(Type, PyTuple.Of(predicate, Iteration.Unwrap(source)));
}

[BuiltinType("reversed")]
internal sealed partial class PyReversed(PyType type, Value sequence, long index) : PyIterator(type)
{
    public override Value Next()
    {
        try
        {
            if (index >= 0)
            {
                return sequence[index--];
            }
        }
        catch (PythonException error)
            when (error.IsAnswer(ExceptionTypes.IndexError) || error.IsAnswer(ExceptionTypes.StopIteration))
        {
            index = -1;
        }

        return sequence = default;
    }

    [Constructor]
    private static Value New(PyType type, Value sequence)
    {
        var method = sequence.Type.Find("__reversed__");
        return method is { Value.IsNone: false } ? method.Call(sequence)
            : method is null && sequence.Type.Find(Slot.GetItem) is not null
                ? new PyReversed(type, sequence, Subscripts.Length(sequence) - 1)
            : throw Error.TypeError($"'{sequence.TypeName}' object is not reversible");
    }

    [Method("__length_hint__")]
    private long LengthHint() => sequence.IsMissing || Subscripts.Length(sequence) <= index ? 0 : index + 1;

    [Method("__reduce__")]
    private PyTuple Reduce() =>
        sequence.IsMissing ? PyTuple.Of(Type, PyTuple.Of(PyTuple.Empty)) : PyTuple.Of(Type, PyTuple.Of(sequence), index);

    [Method("__setstate__")]
    private void SetState(long position) =>
        index = sequence.IsMissing ? -1 : Math.Clamp(position, -1, Subscripts.Length(sequence) - 1);
}

/// <summary><c>iter(function, sentinel)</c>.</summary>
[BuiltinType("callable_iterator", TypeFlags.Final)]
internal sealed partial class CallableIterator(Value function, Value sentinel) : PyIterator(Class)
{
    public override Value Next()
    {
        try
        {
            var item = function.IsMissing ? default : function.Call();
            return function.IsMissing || Comparisons.SameOrEqual(sentinel, item) ? function = default : item;
        }
        catch (PythonException error) when (error.IsAnswer(ExceptionTypes.StopIteration))
        {
            return function = default;
        }
    }

    [Method("__reduce__")]
    private PyTuple Reduce() =>
        PyTuple.Of(Iteration.Builtin("iter"), function.IsMissing ? PyTuple.Of([PyTuple.Empty]) : PyTuple.Of(function, sentinel));
}

/// <summary><c>anext(iterator, default)</c>: awaits the next step, and returns the default if the iteration ends.</summary>
[BuiltinType("anext_awaitable", TypeFlags.Final)]
internal sealed partial class NextOrDefault(Value awaitable, Value fallback) : PyObject(Class)
{
    private Value steps;

    [Method("__await__")]
    [Method("__iter__")]
    private NextOrDefault Await() => this;

    [Method("__next__")]
    private Value Next() => Forward("__next__", []);

    [Method("send")]
    private Value Send(Value value) => Forward("send", [value]);

    [Method("throw")]
    private Value Throw(ReadOnlySpan<Value> arguments) => Forward("throw", arguments);

    [Method("close")]
    private Value Close() => Forward("close", []);

    private Value Forward(string method, ReadOnlySpan<Value> arguments)
    {
        if (steps.IsMissing)
        {
            steps = awaitable.Type == CoroutineType.Class
                ? new CoroutineWrapper((Routine)awaitable.Object)
                : Delegation.AwaitableOf(awaitable);
        }

        try
        {
            return Attributes.Get(steps, method).Call(arguments);
        }
        catch (PythonException error) when (error.Is(ExceptionTypes.StopAsyncIteration))
        {
            throw Error.New(ExceptionTypes.StopIteration, fallback);
        }
    }
}
