using System.Runtime.CompilerServices;
using System.Text;

namespace Py2Cs.Runtime;

// The methods of dict.
internal partial class PyDict
{
    /// <summary>Takes the entries of a mapping, or the pairs of any other iterable.</summary>
    public void Update(Value mappingOrPairs)
    {
        var hasNoKeys = mappingOrPairs.Reference is PyList { IsExact: true } or PyIterator { Type.IsHeap: false };
        if (mappingOrPairs.Object.Shape == ExactShape || (!hasNoKeys && !Attributes.Find(mappingOrPairs, "keys").IsMissing))
        {
            UpdateFromMapping(mappingOrPairs);
            return;
        }

        var index = 0;
        foreach (var pair in mappingOrPairs)
        {
            var items = PlainOrder.AsTuple(pair) is { } tuple ? tuple.Span
                : pair.Reference is PyList { IsExact: true } list ? list.Span
                : PairItems(pair, index);
            if (items.Length != 2)
            {
                throw Error.ValueError($"dictionary update sequence element #{index} has length {items.Length}; 2 is required");
            }

            this[items[0]] = items[1];
            index++;
        }
    }

    /// <summary>Takes the entries of anything with <c>keys()</c>; raises AttributeError where there is no such method.</summary>
    /// <returns>The key that it stopped at, or a missing value.</returns>
    public Value UpdateFromMapping(Value mapping, bool stopsAtRepeatedKey = false)
    {
        if (mapping.Reference is PyDict other && other.IteratesPlainly)
        {
            Merge(other);
            return default;
        }

        var keys = Attributes.Get(mapping, "keys").Call();
        if (!Iteration.IsIterable(keys))
        {
            throw Error.TypeError($"{mapping.TypeName}.keys() returned a non-iterable (type {keys.TypeName})");
        }

        foreach (var key in Iteration.ToArray(keys))
        {
            if (stopsAtRepeatedKey && ContainsKey(key))
            {
                return key;
            }

            this[key] = mapping[key];
        }

        return default;
    }

    /// <summary>What <c>dict()</c> and <c>update()</c> do with their arguments.</summary>
    public void Update(string function, Arguments arguments)
    {
        if (arguments.Expect(function, 0, 1) is [var source])
        {
            Update(source);
        }

        var values = arguments.KeywordValues;
        Reserve(values.Length);
        for (var index = 0; index < values.Length; index++)
        {
            this[arguments.Names![index]] = values[index];
        }
    }

    [Method("__contains__")]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool ContainsKey(Value key) => PositionOf(key) >= 0;

    [Method("setdefault")]
    public Value SetDefault(Value key, Value fallback = default)
    {
        var (hash, position) = Seek(key);
        if (position >= 0)
        {
            return entries[position].Value;
        }

        fallback = fallback.Or(Value.None);
        Append(key, hash, fallback);
        Watcher?.Changed(key);
        return fallback;
    }

    public override Value PlainItem(Value key) => Type.ActsAsDict ? GetItem(key) : default;

    public override bool TrySetPlainItem(Value key, Value value)
    {
        if (!Type.ActsAsDict)
        {
            return false;
        }

        this[key] = value;
        return true;
    }

    public bool HasSameEntries(PyDict other)
    {
        if (Count != other.Count)
        {
            return false;
        }

        for (var position = First; position < Used; position++)
        {
            var entry = entries[position];
            if (!entry.Key.IsMissing && (other.PositionOf(entry.Key, StoredHash(position)) is var found && (found < 0
                || !Comparisons.SameOrEqual(entry.Value, other.entries[found].Value))))
            {
                return false;
            }
        }

        return true;
    }

    [Method("__repr__")]
    public string Repr() => Count == 0 ? "{}" : Representation.Guarded(this, "{...}", () =>
    {
        var text = new StringBuilder("{");
        var separator = "";
        foreach (var (key, value) in this)
        {
            text.Append(separator).Append(Representation.Repr(key)).Append(": ").Append(Representation.Repr(value));
            separator = ", ";
        }

        return text.Append('}').ToString();
    });

    private bool IteratesPlainly => Shape == ExactShape || Type.Find(Slot.Iter)!.Function == Class.Find(Slot.Iter)!.Function;

    private static Value[] PairItems(Value pair, int index)
    {
        try
        {
            return Iteration.IsIterable(pair) ? Iteration.ToArray(pair) : throw Error.TypeError("object is not iterable");
        }
        catch (PythonException error) when (error.Is(ExceptionTypes.TypeError))
        {
            error.Instance.AddNote($"Cannot convert dictionary update sequence element #{index} to a sequence");
            throw;
        }
    }

    [Constructor]
    private static PyDict New(PyType type, Arguments arguments) => new(type);

    [ClassMethod("fromkeys")]
    private static Value FromKeys(PyType type, Value keys, Value value = default)
    {
        var result = type.Call();
        value = value.Or(Value.None);
        if (result.Reference is PyDict plain && plain.Shape == ExactShape && plain.TryFill(keys, value))
        {
            return result;
        }

        foreach (var key in keys)
        {
            result[key] = value;
        }

        return result;
    }

    /// <summary>Takes the keys of a plain dict, set or frozenset, with the hashes that it has for them.</summary>
    private bool TryFill(Value keys, Value value)
    {
        if (keys.Reference is PyDict other && other.Shape == ExactShape)
        {
            for (var walk = other.GetEnumerator(); walk.MoveNext();)
            {
                Set(walk.Current.Key, walk.CurrentHash, value);
            }

            return true;
        }

        if (keys.Reference is not AnySet { Type.IsHeap: false } set)
        {
            return false;
        }

        foreach (var (key, hash) in set)
        {
            Set(key, hash, value);
        }

        return true;
    }

    private void Merge(PyDict other)
    {
        if (Count == 0 && Watcher is null && other.Count == other.Used)
        {
            Duplicate(other);
            return;
        }

        var count = other.Count;
        for (var position = other.First; position < other.Used; position++)
        {
            var entry = other.entries[position];
            if (!entry.Key.IsMissing)
            {
                Set(entry.Key, other.StoredHash(position), entry.Value);
            }

            if (other.Count != count)
            {
                throw Error.RuntimeError("dict mutated during update");
            }
        }
    }

    [Method("__init__")]
    private void Init(Arguments arguments) => Update("dict", arguments);

    [Method("update")]
    private void UpdateMethod(Arguments arguments) => Update("update", arguments);

    [Method("__getitem__")]
    private Value GetItem(Value key) => Find(key) is { IsMissing: false } value
        ? value
        : Type.Find(Slot.Missing)?.Call(this, key) ?? throw Error.KeyError(key);

    [Method("__setitem__")]
    private void SetItem(Value key, Value value) => this[key] = value;

    [Method("__delitem__")]
    private void DeleteItem(Value key) => _ = Remove(key).IsMissing ? throw Error.KeyError(key) : 0;

    [Method("get")]
    private Value Get(Value key, Value fallback = default) =>
        Find(key) is { IsMissing: false } value ? value : fallback.Or(Value.None);

    [Method("pop")]
    private Outcome Pop(Value key, Value fallback = default) =>
        (Count == 0 ? fallback : Remove(key).Or(fallback)) is { IsMissing: false } value ? value : Error.KeyError(key);

    [Method("popitem")]
    private Outcome PopItem() => Count == 0
        ? Error.KeyError("popitem(): dictionary is empty")
        : (Value)PyTuple.Of(entries[Last()].Key, RemoveAt(Last()));

    [Method("copy")]
    private PyDict CopyMethod()
    {
        // CPython compares no keys in copying a dict that has few gaps.
        if (Count > 0 && Count >= Used * 2L / 3 && IteratesPlainly)
        {
            return Copy();
        }

        var copy = new PyDict();
        copy.UpdateFromMapping(this);
        return copy;
    }

    [Method("keys")]
    private DictKeys Keys() => new(DictKeys.Class, this);

    [Method("values")]
    private DictValues Values() => new(DictValues.Class, this);

    [Method("items")]
    private DictItems Items() => new(DictItems.Class, this);

    [Method("__len__")]
    private int Length() => Count;

    [Method("__sizeof__")]
    private long SizeOf() => 48 + (48L * entries.Length);

    [Method("__iter__")]
    private DictIterator Iterate() => new(this, DictPart.Keys, isReversed: false);

    [Method("__reversed__")]
    private DictIterator Reversed() => new(this, DictPart.Keys, isReversed: true);

    [Method("__or__")]
    private Value Or(Value other) => other.Reference is PyDict ? CopyMethod().OrInPlace(other) : Value.NotImplemented;

    [Method("__ror__")]
    private Value ReflectedOr(Value other) => other.Reference is PyDict left ? left.Or(this) : Value.NotImplemented;

    [Method("__ior__")]
    private PyDict OrInPlace(Value other)
    {
        Update(other);
        return this;
    }

    [Comparisons]
    private Value Compare(Value other, CompareOperation operation) =>
        other.Reference is PyDict dictionary && operation is CompareOperation.Equal or CompareOperation.NotEqual
            ? HasSameEntries(dictionary) == (operation == CompareOperation.Equal)
            : Value.NotImplemented;
}
