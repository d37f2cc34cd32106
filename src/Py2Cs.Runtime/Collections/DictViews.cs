namespace Py2Cs.Runtime;

/// <summary>What the three views of a dict share.</summary>
[BuiltinMembers]
internal abstract partial class DictView(PyType type, PyDict dictionary, DictPart part) : PyObject(type)
{
    public PyDict Dictionary => dictionary;

    public DictPart Part => part;

    /// <summary>The views of an OrderedDict are of subtypes, which iterate in their own way.</summary>
    public override PyIterator? PlainIterator() => Type.Base == PyType.Object ? Iterate() : null;

    [Getter("mapping")]
    private PyMappingProxy Mapping() => new(dictionary);

    [Method("__len__")]
    private int Length() => dictionary.Count;

    [Method("__iter__")]
    private DictIterator Iterate() => new(dictionary, part, isReversed: false);

    [Method("__reversed__")]
    private DictIterator Reversed() => new(dictionary, part, isReversed: true);

    [Method("__repr__")]
    private string Repr() =>
        Representation.Guarded(this, "...", () => $"{Type.Name}([{Sequences.Join(Iteration.ToArray(this))}])");
}

/// <summary>The set operations of the views of keys and of items.</summary>
[BuiltinMembers]
internal abstract partial class DictSetView(PyType type, PyDict dictionary, DictPart part) : DictView(type, dictionary, part)
{
    [Method("__contains__")]
    public abstract bool Contains(Value item);

    private static void Initialize(MemberTable table) => DictView.Define(table);

    private static PySet ToSet(Value operand)
    {
        var set = new PySet();
        set.Update(operand.Reference is DictKeys keys && keys.Dictionary.Shape == PyDict.ExactShape ? keys.Dictionary : operand);
        return set;
    }

    /// <summary>Whether every item of one container is, or else every item is not, in the other.</summary>
    private static bool Each(Value items, Value container, bool isMember)
    {
        foreach (var item in items)
        {
            if (Subscripts.Contains(container, item) != isMember)
            {
                return false;
            }
        }

        return true;
    }

    [Method("__sub__")]
    private static PySet Subtract(Value left, Value right) => ToSet(left).RemoveAll(right);

    [Method("__rsub__")]
    private static PySet ReflectedSubtract(Value right, Value left) => Subtract(left, right);

    [Method("__or__")]
    private static PySet Or(Value left, Value right)
    {
        var set = ToSet(left);
        set.Update(right);
        return set;
    }

    [Method("__ror__")]
    private static PySet ReflectedOr(Value right, Value left) => Or(left, right);

    [Method("__xor__")]
    private static PySet Xor(Value left, Value right)
    {
        if (left.Reference is not DictItems first || right.Reference is not DictItems second)
        {
            return ToSet(left).Toggle(right);
        }

        // Items that are in both need not be hashable.
        var (rest, set) = (first.Dictionary.Copy(), new PySet());
        foreach (var (key, value) in second.Dictionary)
        {
            if (rest.Find(key) is { IsMissing: false } own && Comparisons.SameOrEqual(own, value))
            {
                rest.Remove(key);
            }
            else
            {
                set.Add(PyTuple.Of(key, value));
            }
        }

        set.Update(new DictItems(DictItems.Class, rest));
        return set;
    }

    [Method("__rxor__")]
    private static PySet ReflectedXor(Value right, Value left) => Xor(left, right);

    [Method("__and__")]
    [Method("__rand__")]
    private Value And(Value other)
    {
        if (other.Reference is PySet members && members.Shape == PySet.ExactShape && Dictionary.Count <= members.Count)
        {
            return members.Intersect(this);
        }

        var (searched, walked) = other.Reference is DictSetView view && view.Dictionary.Count > Dictionary.Count
            ? (view, (Value)this)
            : (this, other);
        var set = new PySet();
        foreach (var item in walked)
        {
            if (searched.Contains(item))
            {
                set.Add(item);
            }
        }

        return set;
    }

    [Method("isdisjoint")]
    private bool IsDisjoint(Value other) =>
        other.Reference is DictSetView or AnySet && Subscripts.Length(other) > Dictionary.Count
        ? Each(this, other, isMember: false)
        : Each(other, this, isMember: false);

    [Comparisons]
    private Value Compare(Value other, CompareOperation operation)
    {
        if (other.Reference is not (DictSetView or AnySet))
        {
            return Value.NotImplemented;
        }

        var order = ((long)Dictionary.Count).CompareTo(Subscripts.Length(other));
        return operation switch
        {
            CompareOperation.NotEqual => order != 0 || !Each(this, other, isMember: true),
            _ when !Comparisons.Holds(order, operation) => false,
            CompareOperation.Greater or CompareOperation.GreaterOrEqual => Each(other, this, isMember: true),
            _ => Each(this, other, isMember: true),
        };
    }
}

[BuiltinType("dict_keys", TypeFlags.Final | TypeFlags.Unhashable)]
internal sealed partial class DictKeys(PyType type, PyDict dictionary) : DictSetView(type, dictionary, DictPart.Keys)
{
    public override bool Contains(Value item) => Dictionary.ContainsKey(item);

    private static void Initialize(MemberTable table) => DictSetView.Define(table);
}

[BuiltinType("dict_items", TypeFlags.Final | TypeFlags.Unhashable)]
internal sealed partial class DictItems(PyType type, PyDict dictionary) : DictSetView(type, dictionary, DictPart.Items)
{
    public override bool Contains(Value item) => item.Reference is PyTuple { Items: [var key, var value] }
        && Dictionary.Find(key) is { IsMissing: false } found && Comparisons.SameOrEqual(found, value);

    private static void Initialize(MemberTable table) => DictSetView.Define(table);
}

[BuiltinType("dict_values", TypeFlags.Final)]
internal sealed partial class DictValues(PyType type, PyDict dictionary) : DictView(type, dictionary, DictPart.Values)
{
    private static void Initialize(MemberTable table) => DictView.Define(table);
}
