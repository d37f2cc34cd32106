namespace Py2Cs.Library;

/// <summary>A dict whose order counts. The order is that of the dict's own entries.</summary>
[BuiltinType(
    "collections.OrderedDict",
    TypeFlags.HasDictionary | TypeFlags.WeakReferences | TypeFlags.Unhashable,
    Base = typeof(PyDict))]
internal sealed partial class OrderedDict(PyType type) : PyDict(type)
{
    /// <summary>Changes with the order of the keys, which spoils iterators.</summary>
    public int Version { get; private set; }

    [Constructor]
    private static OrderedDict New(PyType type, Arguments arguments) => new(type);

    [ClassMethod("fromkeys", "iterable, value")]
    private static Value FromKeys(PyType type, Value keys, Value value = default) =>
        PyDict.Class.Find("fromkeys")!.Value.Call(type, keys, value.Or(Value.None));

    /// <summary>Stores through <c>__setitem__</c>, which a subclass may have replaced.</summary>
    private static Value Absorb(Value target, Value source)
    {
        if (Attributes.Find(source, "keys") is { IsMissing: false } keys)
        {
            foreach (var key in source.Object.Shape == ExactShape ? PyTuple.From(source) : keys.Call())
            {
                target[key] = source[key];
            }

            return target;
        }

        foreach (var pair in Attributes.Find(source, "items") is { IsMissing: false } items ? items.Call() : source)
        {
            var parts = Iteration.Iterate(pair);
            var key = parts.Next();
            var value = key.IsMissing ? throw Error.ValueError("need more than 0 values to unpack") : parts.Next();
            target[key] = value.IsMissing ? throw Error.ValueError("need more than 1 value to unpack")
                : parts.Next().IsMissing ? value
                : throw Error.ValueError("too many values to unpack (expected 2)");
        }

        return target;
    }

    [Method("__init__")]
    private void Init(Arguments arguments) => UpdateMethod(arguments.Positional.Length > 1
        ? throw Error.TypeError($"expected at most 1 argument, got {arguments.Positional.Length}")
        : arguments);

    [Method("update")]
    private void UpdateMethod(Arguments arguments)
    {
        if (arguments.Positional.Length > 1)
        {
            throw Error.TypeError($"update() takes at most 1 positional argument ({arguments.Positional.Length} given)");
        }

        if (arguments.Positional is [var source])
        {
            Absorb(this, source);
        }

        if (arguments.Names is not null)
        {
            Absorb(this, arguments.KeywordDictionary());
        }
    }

    [Method("__setitem__")]
    private void SetItem(Value key, Value value)
    {
        var count = Count;
        this[key] = value;
        Version += Count - count;
    }

    [Method("__delitem__")]
    private void DeleteItem(Value key) => Pop(key);

    [Method("pop", "key, default")]
    private Value Pop(Value key, Value fallback = default)
    {
        var value = Remove(key);
        Version += value.IsMissing ? 0 : 1;
        return value.Or(fallback) is { IsMissing: false } result ? result : throw Error.KeyError(key);
    }

    [Method("popitem", "last")]
    private PyTuple PopItem(bool last = true)
    {
        var position = Count == 0 ? throw Error.KeyError("dictionary is empty") : last ? Last() : First;
        Version++;
        return PyTuple.Of(EntryAt(position).Key, RemoveAt(position));
    }

    [Method("move_to_end", "key, last")]
    private void Move(Value key, bool last = true)
    {
        var position = PositionOf(key) is >= 0 and var found ? found : throw Error.KeyError(key);
        if (position != (last ? Last() : First))
        {
            Version++;
            MoveToEnd(position, last);
        }
    }

    [Method("setdefault", "key, default")]
    private Value SetDefaultMethod(Value key, Value fallback = default) =>
        Subscripts.Contains(this, key) ? ((Value)this)[key] : ((Value)this)[key] = fallback.Or(Value.None);

    [Method("clear")]
    private void ClearMethod()
    {
        Version++;
        Clear();
    }

    [Method("copy")]
    private Value CopyMethod()
    {
        var copy = Type.Call();
        foreach (var key in Iteration.ToArray(Iterate()))
        {
            copy[key] = ((Value)this)[key];
        }

        return copy;
    }

    [Method("keys")]
    private DictKeys Keys() => new(OrderedViews.Keys, this);

    [Method("values")]
    private DictValues Values() => new(OrderedViews.Values, this);

    [Method("items")]
    private DictItems Items() => new(OrderedViews.Items, this);

    [Method("__iter__")]
    private OrderedIterator Iterate() => new(this, new DictIterator(this, DictPart.Keys, isReversed: false));

    [Method("__reversed__")]
    private OrderedIterator Reversed() => new(this, new DictIterator(this, DictPart.Keys, isReversed: true));

    [Method("__or__")]
    private Value Or(Value other) => other.Reference is PyDict ? Absorb(Type.Call(this), other) : Value.NotImplemented;

    [Method("__ror__")]
    private Value ReflectedOr(Value other) => other.Reference is PyDict ? Absorb(Type.Call(other), this) : Value.NotImplemented;

    [Method("__ior__")]
    private Value OrInPlace(Value other) => Absorb(this, other);

    [Comparisons]
    private Value Compare(Value other, CompareOperation operation)
    {
        if (other.Reference is not PyDict dictionary || operation is not (CompareOperation.Equal or CompareOperation.NotEqual))
        {
            return Value.NotImplemented;
        }

        var isEqual = HasSameEntries(dictionary) && (dictionary is not OrderedDict ordered
            || LazyIterator.Over(Iterate()).SequenceEqual(LazyIterator.Over(ordered.Iterate())));
        return isEqual == (operation == CompareOperation.Equal);
    }

    [Method("__reduce__")]
    private PyTuple Reduce() =>
        PyTuple.Of(
            Type,
            PyTuple.Empty,
            ((Value)this).Invoke("__getstate__"),
            Value.None,
            Iteration.GetIterator(((Value)this).Invoke("items")));

    [Method("__repr__")]
    private string ReprMethod() =>
        Count == 0
            ? $"{Type.Name}()"
            : Representation.Guarded(this, "...", () => $"{Type.Name}({Representation.Repr(PyDict.Class.Call(this))})");
}

[BuiltinMembers]
internal static partial class OrderedViews
{
    public static readonly PyType Keys = new("odict_keys", [DictKeys.Class], TypeFlags.Final, Define);
    public static readonly PyType Values = new("odict_values", [DictValues.Class], TypeFlags.Final, Define);
    public static readonly PyType Items = new("odict_items", [DictItems.Class], TypeFlags.Final, Define);

    [Method("__iter__")]
    private static OrderedIterator Iterate(DictView self) =>
        new((OrderedDict)self.Dictionary, new(self.Dictionary, self.Part, isReversed: false));

    [Method("__reversed__")]
    private static OrderedIterator Reversed(DictView self) =>
        new((OrderedDict)self.Dictionary, new(self.Dictionary, self.Part, isReversed: true));
}

[BuiltinType("odict_iterator", TypeFlags.Final)]
internal sealed partial class OrderedIterator(OrderedDict dictionary, DictIterator entries) : PyIterator(Class)
{
    private readonly int version = dictionary.Version;
    private int remaining = dictionary.Count;

    public override Value Next()
    {
        if (remaining == 0)
        {
            return default;
        }

        remaining = version == dictionary.Version ? remaining - 1 : 0;
        return version == dictionary.Version ? entries.Next() : throw Error.RuntimeError("OrderedDict mutated during iteration");
    }

    [Method("__reduce__")]
    private Value Reduce() => ((Value)entries).Invoke("__reduce__");
}
