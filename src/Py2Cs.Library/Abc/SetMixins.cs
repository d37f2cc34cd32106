namespace Py2Cs.Library;

/// <summary>What <c>Set</c> derives from <c>__contains__</c>, <c>__iter__</c> and <c>__len__</c>.</summary>
[BuiltinMembers]
internal static partial class SetMixins
{
    /// <summary>An operand as a Set; a missing value if it is not even iterable.</summary>
    public static Value AsSet(Value self, Value other) =>
        IsSet(other) ? other : IsIterable(other) ? self.Invoke("_from_iterable", other) : default;

    private static bool IsSet(Value value) => TypeChecks.IsInstance(value, CollectionClasses.Current.Set);

    private static bool IsIterable(Value value) => value.Type.Find(Slot.Iter) is { Value.IsNone: false };

    private static IEnumerable<Value> Select(Value items, Value container, bool isMember) =>
        LazyIterator.Over(items).Where(item => Subscripts.Contains(container, item) == isMember);

    private static Value Build(Value self, IEnumerable<Value> items) => self.Invoke("_from_iterable", new LazyIterator(items));

    [ClassMethod("_from_iterable")]
    private static Value FromIterable(PyType type, Value items) => type.Call(items);

    [Method("__le__")]
    private static Value AtMost(Value self, Value other) =>
        IsSet(other)
            ? Subscripts.Length(self) <= Subscripts.Length(other) && !Select(self, other, false).Any()
            : Value.NotImplemented;

    [Method("__ge__")]
    private static Value AtLeast(Value self, Value other) =>
        IsSet(other)
            ? Subscripts.Length(self) >= Subscripts.Length(other) && !Select(other, self, false).Any()
            : Value.NotImplemented;

    [Method("__lt__")]
    private static Value Less(Value self, Value other) =>
        !IsSet(other) ? Value.NotImplemented
            : Subscripts.Length(self) < Subscripts.Length(other) ? self.Invoke("__le__", other)
            : false;

    [Method("__gt__")]
    private static Value Greater(Value self, Value other) =>
        !IsSet(other) ? Value.NotImplemented
            : Subscripts.Length(self) > Subscripts.Length(other) ? self.Invoke("__ge__", other)
            : false;

    [Method("__eq__")]
    private static Value Equal(Value self, Value other) =>
        !IsSet(other) ? Value.NotImplemented
            : Subscripts.Length(self) == Subscripts.Length(other) ? self.Invoke("__le__", other)
            : false;

    [Method("isdisjoint", "other")]
    private static bool IsDisjoint(Value self, Value other) => !Select(other, self, true).Any();

    [Method("__and__")]
    [Method("__rand__")]
    private static Value And(Value self, Value other) =>
        IsIterable(other) ? Build(self, Select(other, self, true)) : Value.NotImplemented;

    [Method("__or__")]
    [Method("__ror__")]
    private static Value Or(Value self, Value other) =>
        IsIterable(other) ? Build(self, LazyIterator.Over(self).Concat(LazyIterator.Over(other))) : Value.NotImplemented;

    [Method("__sub__")]
    private static Value Subtract(Value self, Value other) =>
        AsSet(self, other) is { IsMissing: false } set ? Build(self, Select(self, set, false)) : Value.NotImplemented;

    [Method("__rsub__")]
    private static Value ReflectedSubtract(Value self, Value other) =>
        AsSet(self, other) is { IsMissing: false } set ? Build(self, Select(set, self, false)) : Value.NotImplemented;

    [Method("__xor__")]
    [Method("__rxor__")]
    private static Value Xor(Value self, Value other) =>
        AsSet(self, other) is { IsMissing: false } set ? (self - set) | (set - self) : Value.NotImplemented;

    [Method("_hash")]
    private static long Hash(Value self) => ItemHashing.Set(
        LazyIterator.Over(self).Aggregate(
            0UL, (members, item) => members ^ ItemHashing.SetMember(Hashing.Hash(item))), Subscripts.Length(self));
}

[BuiltinMembers]
internal static partial class MutableSetMixins
{
    /// <summary>Calls a method that removes an item until it raises <paramref name="emptiness"/>.</summary>
    public static void Drain(Value self, string method, PyType emptiness)
    {
        try
        {
            while (true)
            {
                self.Invoke(method);
            }
        }
        catch (PythonException error) when (error.Is(emptiness))
        {
            // Nothing is left.
        }
    }

    private static Value ForEach(Value self, Value items, string method)
    {
        foreach (var item in items)
        {
            self.Invoke(method, item);
        }

        return self;
    }

    [Method("remove", "value")]
    private static void Remove(Value self, Value item) =>
        self.Invoke("discard", Subscripts.Contains(self, item) ? item : throw Error.KeyError(item));

    [Method("pop")]
    private static Value Pop(Value self)
    {
        var item = Iteration.Iterate(self).Next();
        self.Invoke("discard", item.IsMissing ? throw Error.New(ExceptionTypes.KeyError) : item);
        return item;
    }

    [Method("clear")]
    private static void Clear(Value self) => Drain(self, "pop", ExceptionTypes.KeyError);

    [Method("__ior__")]
    private static Value OrInPlace(Value self, Value other) => ForEach(self, other, "add");

    [Method("__iand__")]
    private static Value AndInPlace(Value self, Value other) => ForEach(self, self - other, "discard");

    [Method("__isub__")]
    private static Value SubtractInPlace(Value self, Value other)
    {
        _ = other.Is(self) ? self.Invoke("clear") : ForEach(self, other, "discard");
        return self;
    }

    [Method("__ixor__")]
    private static Value XorInPlace(Value self, Value other)
    {
        if (other.Is(self))
        {
            return SubtractInPlace(self, other);
        }

        foreach (var item in SetMixins.AsSet(self, other).Or(other))
        {
            self.Invoke(Subscripts.Contains(self, item) ? "discard" : "add", item);
        }

        return self;
    }
}
