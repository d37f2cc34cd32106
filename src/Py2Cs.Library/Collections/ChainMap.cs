namespace Py2Cs.Library;

/// <summary>The methods of <c>collections.ChainMap</c>.</summary>
[BuiltinMembers]
internal static partial class ChainMap
{
    private static Value[] Maps(Value self) => Iteration.ToArray(Attributes.Get(self, "maps"));

    private static Value Front(Value self) => Attributes.Get(self, "maps")[0];

    private static Value Like(Value self, params ReadOnlySpan<Value> maps) => ((Value)self.Type).Call(maps);

    /// <summary>Runs a removal from the first mapping, rewording its KeyError.</summary>
    private static Value Removing(Func<Value> remove, Value key)
    {
        try
        {
            return remove();
        }
        catch (PythonException error) when (error.Is(ExceptionTypes.KeyError))
        {
            throw Error.KeyError(
                key.IsMissing
                    ? "No keys found in the first mapping."
                    : $"Key not found in the first mapping: {Representation.Repr(key)}");
        }
    }

    private static PyDict AllKeys(Value self)
    {
        var keys = new PyDict();
        foreach (var key in Enumerable.Reverse(Maps(self)).SelectMany(LazyIterator.Over))
        {
            keys[key] = Value.None;
        }

        return keys;
    }

    [Method("__init__")]
    private static void Init(Value self, ReadOnlySpan<Value> maps) =>
        Attributes.Set(self, "maps", new PyList(maps.IsEmpty ? [new PyDict()] : [.. maps]));

    [Method("__missing__")]
    private static Value Missing(Value self, Value key) => throw Error.KeyError(key);

    [Method("__getitem__")]
    private static Value GetItem(Value self, Value key)
    {
        foreach (var mapping in Attributes.Get(self, "maps"))
        {
            if (MappingMixins.Find(mapping, key) is { IsMissing: false } value)
            {
                return value;
            }
        }

        return self.Invoke("__missing__", key);
    }

    [Method("get", "key, default")]
    private static Value Get(Value self, Value key, Value fallback = default) =>
        Subscripts.Contains(self, key) ? self[key] : fallback.Or(Value.None);

    [Method("__len__")]
    private static int Length(Value self) => AllKeys(self).Count;

    [Method("__iter__")]
    private static Value Iterate(Value self) => Iteration.GetIterator(AllKeys(self));

    [Method("__contains__")]
    private static bool Contains(Value self, Value key) => Array.Exists(Maps(self), mapping => Subscripts.Contains(mapping, key));

    [Method("__bool__")]
    private static bool Bool(Value self) => Array.Exists(Maps(self), mapping => mapping.IsTrue);

    [Method("__repr__")]
    private static string Repr(Value self) =>
        Representation.Guarded(self.Object, "...", () => $"{self.Type.Name}({Sequences.Join(Maps(self))})");

    [ClassMethod("fromkeys")]
    private static Value FromKeys(PyType type, Value keys, Value value = default) =>
        type.Call(((Value)PyDict.Class).Invoke("fromkeys", keys, value.Or(Value.None)));

    [Method("copy")]
    [Method("__copy__")]
    private static Value Copy(Value self) => Like(self, [Front(self).Invoke("copy"), .. Maps(self)[1..]]);

    [Method("new_child")]
    private static Value NewChild(Value self, Arguments arguments)
    {
        var entries = arguments.KeywordDictionary();
        var given = arguments.Expect("new_child", 0, 1) is [var first] ? first : entries.Remove("m");
        if (!given.IsMissingOrNone && entries.Count > 0)
        {
            given.Invoke("update", entries);
        }

        return Like(self, [given.IsMissingOrNone ? entries : given, .. Maps(self)]);
    }

    [Getter("parents")]
    private static Value Parents(Value self) => Like(self, [.. Maps(self).Skip(1)]);

    [Method("__setitem__")]
    private static void SetItem(Value self, Value key, Value value) => Subscripts.Set(Front(self), key, value);

    [Method("__delitem__")]
    private static void DeleteItem(Value self, Value key) => Removing(
        () =>
        {
            Subscripts.Delete(Front(self), key);
            return default;
        },
        key);

    [Method("popitem")]
    private static Value PopItem(Value self) => Removing(() => Front(self).Invoke("popitem"), default);

    [Method("pop")]
    private static Value Pop(Value self, Value key, Value fallback = default) =>
        Removing(() => Front(self).Invoke("pop", fallback.IsMissing ? [key] : [key, fallback]), key);

    [Method("clear")]
    private static void Clear(Value self) => Front(self).Invoke("clear");

    [Method("__ior__")]
    private static Value OrInPlace(Value self, Value other)
    {
        Front(self).Invoke("update", other);
        return self;
    }

    [Method("__or__")]
    private static Value Or(Value self, Value other) =>
        CollectionClasses.IsMapping(other) ? OrInPlace(self.Invoke("copy"), other) : Value.NotImplemented;

    [Method("__ror__")]
    private static Value ReflectedOr(Value self, Value other)
    {
        if (!CollectionClasses.IsMapping(other))
        {
            return Value.NotImplemented;
        }

        var merged = new PyDict();
        Array.ForEach([other, .. Enumerable.Reverse(Maps(self))], merged.Update);
        return Like(self, merged);
    }
}
