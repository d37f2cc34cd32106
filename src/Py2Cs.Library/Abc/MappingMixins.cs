namespace Py2Cs.Library;

/// <summary>What <c>Mapping</c> derives from <c>__getitem__</c>, <c>__iter__</c> and <c>__len__</c>.</summary>
[BuiltinMembers]
internal static partial class MappingMixins
{
    /// <summary>A key's value, or a missing value where the mapping raises KeyError.</summary>
    public static Value Find(Value mapping, Value key)
    {
        try
        {
            return mapping.Object.Shape == PyDict.ExactShape ? ((PyDict)mapping.Object).Find(key) : mapping[key];
        }
        catch (PythonException error) when (error.Is(ExceptionTypes.KeyError))
        {
            return default;
        }
    }

    private static void Initialize(MemberTable table) => table["__reversed__"] = Value.None;

    [Method("get", "key, default")]
    private static Value Get(Value self, Value key, Value fallback = default) => Find(self, key).Or(fallback).Or(Value.None);

    [Method("__contains__")]
    private static bool Contains(Value self, Value key) => !Find(self, key).IsMissing;

    [Method("keys")]
    private static Value Keys(Value self) => CollectionClasses.Current.KeysView.Call(self);

    [Method("items")]
    private static Value Items(Value self) => CollectionClasses.Current.ItemsView.Call(self);

    [Method("values")]
    private static Value Values(Value self) => CollectionClasses.Current.ValuesView.Call(self);

    [Method("__eq__")]
    private static Value Equal(Value self, Value other) => CollectionClasses.IsMapping(other)
        ? (Value)(PyDict.Class.Call(self.Invoke("items")) == PyDict.Class.Call(other.Invoke("items")))
        : Value.NotImplemented;
}

[BuiltinMembers]
internal static partial class MutableMappingMixins
{
    [Method("update")]
    public static void Update(Value self, Arguments arguments)
    {
        if (arguments.Expect("update", 0, 1) is [var source])
        {
            var keys = CollectionClasses.IsMapping(source) ? source
                : Attributes.Find(source, "keys") is { IsMissing: false } list ? list.Call()
                : default;
            foreach (var entry in keys.Or(source))
            {
                var (key, value) = keys.IsMissing ? entry : PyTuple.Of(entry, source[entry]);
                self[key] = value;
            }
        }

        foreach (var (name, value) in arguments.KeywordDictionary())
        {
            self[name] = value;
        }
    }

    [Method("pop", "key, default")]
    private static Value Pop(Value self, Value key, Value fallback = default)
    {
        var value = fallback.IsMissing ? self[key] : MappingMixins.Find(self, key);
        if (!value.IsMissing)
        {
            Subscripts.Delete(self, key);
        }

        return value.Or(fallback);
    }

    [Method("popitem")]
    private static PyTuple PopItem(Value self) =>
        Iteration.Iterate(self).Next() is { IsMissing: false } key
            ? PyTuple.Of(key, Pop(self, key))
            : throw Error.New(ExceptionTypes.KeyError);

    [Method("clear")]
    private static void Clear(Value self) => MutableSetMixins.Drain(self, "popitem", ExceptionTypes.KeyError);

    [Method("setdefault", "key, default")]
    private static Value SetDefault(Value self, Value key, Value fallback = default) =>
        MappingMixins.Find(self, key) is { IsMissing: false } value ? value : self[key] = fallback.Or(Value.None);
}

[BuiltinMembers]
internal static partial class MappingViewMixins
{
    public static Value MappingOf(Value view) => Attributes.Get(view, "_mapping");

    private static void Initialize(MemberTable table) => Subscriptable.Define(table);

    [Method("__init__", "mapping")]
    private static void Init(Value self, Value mapping) => Attributes.Set(self, "_mapping", mapping);

    [Method("__len__")]
    private static long Length(Value self) => Subscripts.Length(MappingOf(self));

    [Method("__repr__")]
    private static string Repr(Value self) => $"{self.Type.Name}({Representation.Repr(MappingOf(self))})";
}

[BuiltinMembers]
internal static partial class KeysViewMixins
{
    [ClassMethod("_from_iterable")]
    private static Value FromIterable(PyType type, Value items) => PySet.Class.Call(items);

    [Method("__contains__")]
    private static bool Contains(Value self, Value key) => Subscripts.Contains(MappingViewMixins.MappingOf(self), key);

    [Method("__iter__")]
    private static LazyIterator Iterate(Value self) => new(LazyIterator.Over(MappingViewMixins.MappingOf(self)));
}

[BuiltinMembers]
internal static partial class ItemsViewMixins
{
    [ClassMethod("_from_iterable")]
    private static Value FromIterable(PyType type, Value items) => PySet.Class.Call(items);

    [Method("__contains__")]
    private static bool Contains(Value self, Value item)
    {
        var (key, value) = item;
        return MappingMixins.Find(MappingViewMixins.MappingOf(self), key) is { IsMissing: false } found
            && Comparisons.SameOrEqual(found, value);
    }

    [Method("__iter__")]
    private static LazyIterator Iterate(Value self)
    {
        var mapping = MappingViewMixins.MappingOf(self);
        return new(LazyIterator.Over(mapping).Select(key => (Value)PyTuple.Of(key, mapping[key])));
    }
}

[BuiltinMembers]
internal static partial class ValuesViewMixins
{
    private static IEnumerable<Value> ValuesOf(Value mapping) => LazyIterator.Over(mapping).Select(key => mapping[key]);

    [Method("__contains__")]
    private static bool Contains(Value self, Value value) =>
        ValuesOf(MappingViewMixins.MappingOf(self)).Any(found => Comparisons.SameOrEqual(found, value));

    [Method("__iter__")]
    private static LazyIterator Iterate(Value self) => new(ValuesOf(MappingViewMixins.MappingOf(self)));
}
