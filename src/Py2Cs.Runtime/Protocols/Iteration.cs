using System.Runtime.CompilerServices;

namespace Py2Cs.Runtime;

/// <summary>A built-in iterator. Its type gets <c>__iter__</c> and <c>__next__</c> from the source generator.</summary>
internal abstract class PyIterator(PyType type) : PyObject(type)
{
    /// <summary>The next item, or a missing value at the end.</summary>
    public abstract Value Next();

    public override PyIterator? PlainIterator() => Type.IsHeap ? null : this;

    /// <summary>What <c>__next__</c> raises once <see cref="Next"/> has given a missing value.</summary>
    public virtual PythonException Stop() => Error.New(ExceptionTypes.StopIteration);

    /// <summary>As <see cref="Next"/>, with no call for the iterator of a list or a tuple.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Value NextQuickly() => this is ListIterator items ? items.Next() : this is TupleIterator parts ? parts.Next() : Next();

    /// <summary>Some or all of the items that it has yet to give, where finding them changes nothing; else none.</summary>
    public virtual ReadOnlySpan<Value> Ahead() => default;

    /// <summary>Passes over items that were read ahead.</summary>
    public virtual void Skip(int count)
    {
    }

    /// <summary>The next item unpacked into two, of which it gives the first. Makers of pairs then need no tuple.</summary>
    public virtual Value NextPair(out Value second)
    {
        var first = second = Next();
        if (!first.IsMissing)
        {
            (first, second) = first;
        }

        return first;
    }
}

/// <summary>The iterator protocol, without StopIteration wherever no Python code raises it.</summary>
internal static class Iteration
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsIterable(Value value) => (value.Type.Find(Slot.Iter) ?? value.Type.Find(Slot.GetItem)) is not null;

    /// <summary><c>iter(value)</c>: the iterator as a Python program sees it.</summary>
    public static Value GetIterator(Value iterable)
    {
        var method = iterable.Type.Find(Slot.Iter);
        if (method is null && iterable.Type.Find(Slot.GetItem) is not null)
        {
            return new SequenceIterator(iterable);
        }

        if (method is null || method.Value.IsNone)
        {
            throw Error.TypeError($"'{iterable.TypeName}' object is not iterable");
        }

        var iterator = method.Call(iterable);
        return iterator.Type.Find(Slot.Next) is null
            ? throw Error.TypeError($"iter() returned non-iterator of type '{iterator.TypeName}'")
            : iterator;
    }

    /// <summary><c>iter(value)</c> for the runtime's own use. The result may be an adapter: never hand it to Python.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static PyIterator Iterate(Value iterable) => iterable.Reference switch
    {
        PyList list when list.IsExact => new ListIterator(list),
        PyTuple tuple when tuple.Shape == PyTuple.ExactShape => new TupleIterator(tuple),
        string text => new StrIterator(text),
        _ when iterable.Object.Shape == GeneratorType.ExactShape => Unsafe.As<Routine>(iterable.Reference!),
        _ when iterable.Object.Shape == PyDict.ExactShape =>
            new DictIterator(Unsafe.As<PyDict>(iterable.Reference!), DictPart.Keys, isReversed: false),
        PySet set when set.Shape == PySet.ExactShape => new SetIterator(set),
        WatchedGenerator watched => watched,
        _ => (Supervision.IsInUse ? null : iterable.Object.PlainIterator()) ?? Adapt(GetIterator(iterable)),
    };

    /// <summary>Makes a Python iterator steppable.</summary>
    public static PyIterator Adapt(Value iterator) =>
        (iterator.Object.Shape == GeneratorType.ExactShape ? Unsafe.As<Routine>(iterator.Reference!)
            : iterator.Reference is PyIterator { Type.IsHeap: false } builtin ? builtin
            : (PyIterator)new Adapter(iterator)) is var steps
        && Supervision.Applies && steps is not Routine ? new SupervisedIterator(steps) : steps;

    /// <summary>The Python iterator behind a result of <see cref="Iterate"/>.</summary>
    public static Value Unwrap(PyIterator iterator) => iterator switch
    {
        SupervisedIterator supervised => Unwrap(supervised.Inner),
        Adapter adapter => adapter.Inner,
        _ => iterator,
    };

    /// <summary>The items, in an array that nothing else refers to.</summary>
    public static Value[] ToArray(Value iterable)
    {
        if (iterable.Reference is PyTuple tuple && tuple.Shape == PyTuple.ExactShape)
        {
            return tuple.Span.ToArray();
        }

        if (iterable.Reference is PyList list && list.IsExact)
        {
            return list.Span.ToArray();
        }

        var items = new PyList();
        items.Extend(iterable);
        return items.Count == items.Items.Length ? items.Items : items.Span.ToArray();
    }

    /// <summary>The items, for an operation that lists the iterator, and so calls its <c>__iter__</c> too.</summary>
    public static Value[] ToArrayByIterator(Value iterable) => ToArray(iterable.Type.IsHeap ? GetIterator(iterable) : iterable);

    /// <summary><c>operator.length_hint</c>.</summary>
    public static long LengthHint(Value iterable, long fallback)
    {
        try
        {
            if (iterable.Type.Find(Slot.Len) is not null)
            {
                return Subscripts.Length(iterable);
            }
        }
        catch (PythonException error) when (error.Is(ExceptionTypes.TypeError))
        {
            // An object may have __len__ and still not know its length.
        }

        Value hint;
        try
        {
            hint = iterable.Type.Find("__length_hint__")?.Call(iterable) ?? Value.NotImplemented;
        }
        catch (PythonException error) when (error.Is(ExceptionTypes.TypeError))
        {
            return fallback;
        }

        return hint.IsNotImplemented ? fallback
            : Conversions.AsInt(hint).IsMissing
                ? throw Error.TypeError($"__length_hint__ must be an integer, not {hint.TypeName}")
            : Conversions.ToLong(hint) is >= 0 and var length ? length
            : throw Error.ValueError("__length_hint__() should return >= 0");
    }

    /// <summary>The <c>__reduce__</c> of an iterator that a built-in function remakes from a source and a position.</summary>
    public static PyTuple Reduce(string function, Value source, Value state = default) =>
        Reduce(function, () => (source, state));

    /// <summary>Asks for the source and the position last: finding the function can run code that moves the iterator.</summary>
    public static PyTuple Reduce(string function, Func<(Value Source, Value State)> describe)
    {
        var maker = Builtin(function);
        var (source, state) = describe();
        return state.IsMissing ? PyTuple.Of(maker, PyTuple.Of(source)) : PyTuple.Of(maker, PyTuple.Of(source), state);
    }

    /// <summary>A built-in function as the running code sees it.</summary>
    public static Value Builtin(string name) =>
        (PyFrame.Running()?.Code.Scope?.FindBuiltin(name) ?? Interpreter.Current.Builtins.Globals.Find(name))
            is { IsMissing: false } function ? function : throw Error.AttributeError(name);

    private sealed class Adapter(Value inner) : PyIterator(PyType.Object)
    {
        public Value Inner => inner;

        public override Value Next()
        {
            var method = inner.Type.Find(Slot.Next) ?? throw Error.TypeError($"'{inner.TypeName}' object is not an iterator");
            try
            {
                return method.Ask(ExceptionTypes.StopIteration, inner);
            }
            catch (PythonException error) when (error.IsAnswer(ExceptionTypes.StopIteration))
            {
                return default;
            }
        }
    }
}

/// <summary>Iterates over an object that has only <c>__getitem__</c>.</summary>
[BuiltinType("iterator", TypeFlags.Final)]
internal sealed partial class SequenceIterator(Value sequence) : PyIterator(Class)
{
    private long index;

    public override Value Next()
    {
        try
        {
            var item = sequence.IsMissing ? default
                : index == long.MaxValue ? throw Error.OverflowError("iter index too large")
                : sequence.Type.Find(Slot.GetItem)?.Ask(ExceptionTypes.IndexError, sequence, index) ?? sequence[index];
            index++;
            return item.IsMissing ? sequence = default : item;
        }
        catch (PythonException error)
            when (error.IsAnswer(ExceptionTypes.IndexError) || error.IsAnswer(ExceptionTypes.StopIteration))
        {
            return sequence = default;
        }
    }

    [Method("__length_hint__")]
    private Value LengthHint() => sequence.IsMissing ? 0
        : sequence.Type.Find(Slot.Len) is null ? Value.NotImplemented
        : Math.Max(0, Subscripts.Length(sequence) - index);

    [Method("__reduce__")]
    private PyTuple Reduce() =>
        Iteration.Reduce("iter", () => sequence.IsMissing ? (PyTuple.Empty, default(Value)) : (sequence, index));

    [Method("__setstate__")]
    private void SetState(long position) => index = Math.Max(0, position);
}
