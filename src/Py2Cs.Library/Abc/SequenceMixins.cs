namespace Py2Cs.Library;

/// <summary>What <c>Sequence</c> derives from <c>__getitem__</c> and <c>__len__</c>.</summary>
[BuiltinMembers]
internal static partial class SequenceMixins
{
    [Method("__iter__")]
    private static SequenceIterator Iterate(Value self) => new(self);

    [Method("__reversed__")]
    private static PyReversed Reversed(Value self) => new(PyReversed.Class, self, Subscripts.Length(self) - 1);

    [Method("__contains__")]
    private static bool Contains(Value self, Value value) =>
        LazyIterator.Over(self).Any(item => Comparisons.SameOrEqual(item, value));

    [Method("count", "value")]
    private static long Count(Value self, Value value) =>
        LazyIterator.Over(self).LongCount(item => Comparisons.SameOrEqual(item, value));

    [Method("index", "value, start, stop")]
    private static long IndexOf(Value self, Value value, Value start = default, Value stop = default)
    {
        long Bound(Value given, long fallback) => given.IsMissingOrNone ? fallback
            : PySlice.Saturate(given) is var bound && bound < 0 ? Math.Max(0, bound + Subscripts.Length(self))
            : bound;

        try
        {
            for (var (index, end) = (Bound(start, 0), Bound(stop, long.MaxValue)); index < end; index++)
            {
                if (Comparisons.SameOrEqual(self[index], value))
                {
                    return index;
                }
            }
        }
        catch (PythonException error) when (error.Is(ExceptionTypes.IndexError))
        {
            // The sequence has ended.
        }

        throw Error.New(ExceptionTypes.ValueError);
    }
}

[BuiltinMembers]
internal static partial class MutableSequenceMixins
{
    [Method("append", "value")]
    private static void Append(Value self, Value value) => self.Invoke("insert", Subscripts.Length(self), value);

    [Method("clear")]
    private static void Clear(Value self) => MutableSetMixins.Drain(self, "pop", ExceptionTypes.IndexError);

    [Method("reverse")]
    private static void Reverse(Value self)
    {
        for (var (low, high) = (0L, Subscripts.Length(self) - 1); low < high; low++, high--)
        {
            (self[low], self[high]) = (self[high], self[low]);
        }
    }

    [Method("extend", "values")]
    private static void Extend(Value self, Value values)
    {
        foreach (var value in values.Is(self) ? PyTuple.From(values) : values)
        {
            self.Invoke("append", value);
        }
    }

    [Method("pop", "index")]
    private static Value Pop(Value self, Value index = default)
    {
        var value = self[index.Or(-1)];
        Subscripts.Delete(self, index.Or(-1));
        return value;
    }

    [Method("remove", "value")]
    private static void Remove(Value self, Value value) => Subscripts.Delete(self, self.Invoke("index", value));

    [Method("__iadd__")]
    private static Value AddInPlace(Value self, Value values)
    {
        self.Invoke("extend", values);
        return self;
    }
}
