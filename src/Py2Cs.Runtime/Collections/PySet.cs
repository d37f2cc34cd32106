namespace Py2Cs.Runtime;

[BuiltinType("set", TypeFlags.MatchesSelf | TypeFlags.Unhashable | TypeFlags.Generic | TypeFlags.WeakReferences)]
internal sealed partial class PySet(PyType type) : AnySet(type)
{
    public static readonly Shape ExactShape = Class.EmptyShape;

    public PySet()
        : this(Class)
    {
    }

    [Method("add")]
    public void Add(Value key) => Add(key, Hashing.Hash(key, Role));

    /// <summary>Removes the items of an iterable, and gives this set.</summary>
    public PySet RemoveAll(Value other)
    {
        DiscardAll(other);
        return this;
    }

    /// <summary>Removes the items of an iterable that are members and adds the others, and gives this set.</summary>
    public PySet Toggle(Value other)
    {
        if (other.Reference == this)
        {
            Reset();
        }
        else if (other.Object.Shape == PyDict.ExactShape)
        {
            for (var walk = ((PyDict)other.Object).GetEnumerator(); walk.MoveNext();)
            {
                var (key, hash) = (walk.Current.Key, walk.CurrentHash);
                if (!Discard(key, hash))
                {
                    Add(key, hash);
                }
            }
        }
        else
        {
            ToggleAll(other.Reference as AnySet ?? PyFrozenSet.From(other));
        }

        return this;
    }

    protected override AnySet NewEmpty() => new PySet();

    private static void Initialize(MemberTable table) => AnySet.Define(table);

    [Constructor]
    private static PySet New(PyType type, Arguments arguments) => new(type);

    [Method("__init__")]
    private void Init(Value iterable = default)
    {
        if (Count > 0 || Type.IsHeap)
        {
            Reset();
        }

        if (!iterable.IsMissing)
        {
            Update(iterable);
        }
    }

    [Method("clear")]
    private void Clear() => Reset();

    [Method("copy")]
    private AnySet CopyMethod() => Copy();

    [Method("discard")]
    private void DiscardMember(Value key) => Discard(key, LookupHash(key));

    [Method("remove")]
    private Outcome Remove(Value key) => Discard(key, LookupHash(key)) ? Value.None : Error.KeyError(key);

    [Method("pop")]
    private Outcome Pop() => Count == 0 ? Error.KeyError("pop from an empty set") : TakeAny();

    [Method("update")]
    private void UpdateFromEach(ReadOnlySpan<Value> others)
    {
        foreach (var other in others)
        {
            Update(other);
        }
    }

    [Method("difference_update")]
    private void DifferenceUpdate(ReadOnlySpan<Value> others)
    {
        foreach (var other in others)
        {
            DiscardAll(other);
        }
    }

    [Method("intersection_update")]
    private void IntersectionUpdate(ReadOnlySpan<Value> others) => TakeOver(Intersection(others));

    [Method("symmetric_difference_update")]
    private void SymmetricDifferenceUpdate(Value other) => Toggle(other);

    [Method("__ior__")]
    private Value OrInPlace(Value other)
    {
        if (other.Reference is not AnySet)
        {
            return Value.NotImplemented;
        }

        Update(other);
        return this;
    }

    [Method("__iand__")]
    private Value AndInPlace(Value other)
    {
        if (other.Reference is not AnySet)
        {
            return Value.NotImplemented;
        }

        TakeOver(Intersect(other));
        return this;
    }

    [Method("__isub__")]
    private Value SubtractInPlace(Value other) => other.Reference is AnySet ? RemoveAll(other) : Value.NotImplemented;

    [Method("__ixor__")]
    private Value XorInPlace(Value other) => other.Reference is AnySet ? Toggle(other) : Value.NotImplemented;
}

[BuiltinType("frozenset", TypeFlags.MatchesSelf | TypeFlags.Generic | TypeFlags.WeakReferences)]
internal sealed partial class PyFrozenSet(PyType type) : AnySet(type)
{
    private long hash = -1;

    /// <summary><c>frozenset(iterable)</c>.</summary>
    public static PyFrozenSet From(Value iterable) => Create(Class, iterable);

    protected override AnySet NewEmpty() => new PyFrozenSet(Class);

    private static void Initialize(MemberTable table) => AnySet.Define(table);

    [Constructor]
    private static PyFrozenSet New(PyType type, Arguments arguments)
    {
        arguments.LeaveKeywordsToSubclass(Class, type);
        return arguments.Expect(type.Name, 0, 1) is [var iterable] ? Create(type, iterable) : new(type);
    }

    [Shortcut("__new__")]
    private static PyFrozenSet Create(PyType type, Value iterable)
    {
        if (type == Class && iterable.Type == Class)
        {
            return (PyFrozenSet)iterable.Object;
        }

        var set = new PyFrozenSet(type);
        set.Update(iterable);
        return set;
    }

    [Method("copy")]
    private AnySet CopyMethod() => Type == Class ? this : Copy();

    [Method("__hash__")]
    private long Hash() => hash == -1 ? hash = ContentHash() : hash;
}
