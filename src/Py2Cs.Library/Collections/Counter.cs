namespace Py2Cs.Library;

/// <summary>The methods of <c>collections.Counter</c>.</summary>
[BuiltinMembers]
internal static partial class Counter
{
    /// <summary>Adds one to a mapping's count of each item.</summary>
    public static void Tally(Value mapping, Value iterable)
    {
        bool Inherits(string method) => mapping.Type.Find(method)?.Function == PyDict.Class.Find(method)!.Function;
        var direct = mapping.Reference is PyDict dictionary && Inherits("get") && Inherits("__setitem__") ? dictionary : null;
        foreach (var item in iterable)
        {
            if (direct is null)
            {
                mapping[item] = mapping.Invoke("get", item, 0) + 1;
            }
            else
            {
                direct.Increment(item);
            }
        }
    }

    private static bool IsCounter(Value value) => TypeChecks.IsInstance(value, UserClasses.Current.Counter);

    private static IEnumerable<(
        Value Element, Value Count)> Counts(Value mapping) => LazyIterator.Over(mapping.Invoke("items")).Select(pair =>
    {
        var (element, count) = pair;
        return (element, count);
    });

    /// <summary>A new Counter of the counts that are above zero.</summary>
    private static Value Positive(IEnumerable<(Value Element, Value Count)> counts)
    {
        var result = UserClasses.Current.Counter.Call();
        foreach (var (element, count) in counts.Where(entry => entry.Count > 0))
        {
            result[element] = count;
        }

        return result;
    }

    private static Value Combine(Value self, Value other, Func<Value, Value, Value> both, Func<Value, Value>? onlyInOther)
    {
        if (!IsCounter(other))
        {
            return Value.NotImplemented;
        }

        var own = Counts(self).Select(entry => (entry.Element, both(entry.Count, other[entry.Element])));
        return Positive(onlyInOther is null ? own : own.Concat(
            Counts(other).Where(
                entry => !Subscripts.Contains(self, entry.Element)).Select(entry => (entry.Element, onlyInOther(entry.Count)))));
    }

    private static Value CombineInPlace(Value self, Value source, Func<Value, Value, Value> combine)
    {
        foreach (var (element, count) in Counts(source))
        {
            if (combine(element, count) is { IsMissing: false } result)
            {
                self[element] = result;
            }
        }

        return self.Invoke("_keep_positive");
    }

    private static void Accumulate(Value self, Arguments arguments, bool subtracts)
    {
        var source = arguments.Expect(subtracts ? "subtract" : "update", 0, 1) is [var given] ? given : Value.None;
        if (!source.IsNone && CollectionClasses.IsMapping(source))
        {
            if (!subtracts && !self)
            {
                PyDict.Class.Find("update")!.Call(self, source);
            }
            else
            {
                foreach (var (element, count) in Counts(source))
                {
                    self[element] = subtracts ? self.Invoke("get", element, 0) - count : count + self.Invoke("get", element, 0);
                }
            }
        }
        else if (!source.IsNone && subtracts)
        {
            foreach (var element in source)
            {
                self[element] = self.Invoke("get", element, 0) - 1;
            }
        }
        else if (!source.IsNone)
        {
            Tally(self, source);
        }

        if (arguments.Names is not null)
        {
            self.Invoke(subtracts ? "subtract" : "update", arguments.KeywordDictionary());
        }
    }

    [Method("__init__")]
    private static void Init(Value self, Arguments arguments)
    {
        var source = arguments.Expect("Counter", 0, 1) is [var given] ? given : Value.None;
        Attributes.Get(self, "update").Call(new Arguments([source, .. arguments.KeywordValues], arguments.Names));
    }

    [Method("update")]
    private static void Update(Value self, Arguments arguments) => Accumulate(self, arguments, subtracts: false);

    [Method("subtract")]
    private static void Subtract(Value self, Arguments arguments) => Accumulate(self, arguments, subtracts: true);

    [Method("__missing__")]
    private static long Missing(Value self, Value key) => 0;

    [Method("total")]
    private static Value Total(Value self) => Aggregates.Sum(self.Invoke("values"));

    [Method("most_common", "n")]
    private static Value MostCommon(Value self, Value limit = default)
    {
        var items = new PyList(Iteration.ToArray(self.Invoke("items")));
        items.Sort(new ItemGetter([1]), reverse: true);
        return limit.IsMissingOrNone
            ? items
            : new PyList(items.Span[..(int)Math.Clamp(Conversions.ToLong(limit), 0, items.Count)].ToArray());
    }

    [Method("elements")]
    private static Chain Elements(Value self) =>
        new(Chain.Class, new StarMap(StarMap.Class, Repeat.Class, Iteration.Iterate(self.Invoke("items"))));

    [ClassMethod("fromkeys", "iterable, v")]
    private static Value FromKeys(PyType type, Value keys, Value value = default) =>
        throw Error.New(ExceptionTypes.NotImplementedError, "Counter.fromkeys() is undefined.  Use Counter(iterable) instead.");

    [Method("copy")]
    private static Value Copy(Value self) => self.Type.Call(self);

    [Method("__reduce__")]
    private static PyTuple Reduce(Value self) => PyTuple.Of(self.Type, PyTuple.Of(PyDict.Class.Call(self)));

    [Method("__delitem__")]
    private static void DeleteItem(Value self, Value element) =>
        Conversions.To<PyDict>(self, "self", PyDict.Class).Remove(element);

    [Method("__repr__")]
    private static string Repr(Value self)
    {
        Value entries;
        try
        {
            entries = self ? self.Invoke("most_common") : default;
        }
        catch (PythonException error) when (error.Is(ExceptionTypes.TypeError))
        {
            // The counts cannot be ordered.
            entries = self;
        }

        return $"{self.Type.Name}({(entries.IsMissing ? "" : Representation.Repr(PyDict.Class.Call(entries)))})";
    }

    [Comparisons]
    private static Value Compare(Value self, Value other, CompareOperation operation)
    {
        bool Always(CompareOperation test) =>
            LazyIterator.Over(self).Concat(LazyIterator.Over(other)).All(
                element => Comparisons.Compare(self[element], other[element], test));

        return !IsCounter(other) ? Value.NotImplemented : operation switch
        {
            CompareOperation.NotEqual => !Always(CompareOperation.Equal),
            CompareOperation.Less => Always(CompareOperation.LessOrEqual) && !Always(CompareOperation.Equal),
            CompareOperation.Greater => Always(CompareOperation.GreaterOrEqual) && !Always(CompareOperation.Equal),
            _ => Always(operation),
        };
    }

    [Method("__add__")]
    private static Value Add(Value self, Value other) => Combine(self, other, (a, b) => a + b, count => count);

    [Method("__sub__")]
    private static Value Difference(Value self, Value other) => Combine(self, other, (a, b) => a - b, count => 0 - count);

    [Method("__or__")]
    private static Value Or(Value self, Value other) => Combine(self, other, (a, b) => a < b ? b : a, count => count);

    [Method("__and__")]
    private static Value And(Value self, Value other) => Combine(self, other, (a, b) => a < b ? a : b, null);

    [Method("__pos__")]
    private static Value Plus(Value self) => Positive(Counts(self));

    [Method("__neg__")]
    private static Value Minus(Value self) => Positive(Counts(self).Select(entry => (entry.Element, 0 - entry.Count)));

    [Method("_keep_positive")]
    private static Value KeepPositive(Value self)
    {
        Counts(self).Where(entry => !(entry.Count > 0)).ToList().ForEach(entry => Subscripts.Delete(self, entry.Element));
        return self;
    }

    [Method("__iadd__")]
    private static Value AddInPlace(Value self, Value other) =>
        CombineInPlace(self, other, (element, count) => self[element] + count);

    [Method("__isub__")]
    private static Value SubtractInPlace(Value self, Value other) =>
        CombineInPlace(self, other, (element, count) => self[element] - count);

    [Method("__ior__")]
    private static Value OrInPlace(Value self, Value other) =>
        CombineInPlace(self, other, (element, count) => count > self[element] ? count : default);

    [Method("__iand__")]
    private static Value AndInPlace(Value self, Value other) =>
        CombineInPlace(self, self, (element, count) => other[element] is var limit && limit < count ? limit : default);
}
