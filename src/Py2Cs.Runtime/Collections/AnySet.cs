using System.Runtime.CompilerServices;

namespace Py2Cs.Runtime;

/// <summary>The methods that set and frozenset share.</summary>
[BuiltinMembers]
internal abstract partial class AnySet(PyType type) : SetTable(type)
{
    [Method("__contains__")]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Contains(Value key) => Contains(key, LookupHash(key));

    /// <summary>The hash that a frozenset of the same members has.</summary>
    public long ContentHash()
    {
        var members = 0UL;
        foreach (var cell in this)
        {
            members ^= ItemHashing.SetMember(cell.Hash);
        }

        return ItemHashing.Set(members, Count);
    }

    public AnySet Intersect(Value other)
    {
        if (other.Reference == this)
        {
            return Copy();
        }

        var result = NewEmpty();
        if (other.Reference is AnySet set)
        {
            var (walked, searched) = set.Count > Count ? (this, set) : (set, this);
            foreach (var (key, hash) in walked)
            {
                if (searched.Contains(key, hash))
                {
                    result.Add(key, hash);
                }
            }

            return result;
        }

        foreach (var key in other)
        {
            var hash = Hashing.Hash(key);
            if (Contains(key, hash))
            {
                result.Add(key, hash);
                if (result.Count >= Count)
                {
                    break;
                }
            }
        }

        return result;
    }

    /// <summary>A set that is looked for stands for the equal frozenset.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected static long LookupHash(Value key) =>
        key.Reference is PySet set && set.Type.Find(Slot.Hash)!.Value.IsNone ? set.ContentHash() : Hashing.Hash(key, Role);

    /// <summary>A plain set or frozenset, whichever this is or derives from.</summary>
    protected abstract AnySet NewEmpty();

    protected AnySet Copy()
    {
        var copy = NewEmpty();
        copy.Update(this);
        return copy;
    }

    [Method("intersection")]
    protected AnySet Intersection(ReadOnlySpan<Value> others)
    {
        var result = others.IsEmpty ? Copy() : this;
        foreach (var other in others)
        {
            result = result.Intersect(other);
        }

        return result;
    }

    protected void DiscardAll(Value other)
    {
        if (other.Reference == this)
        {
            Reset();
        }
        else if (other.Reference is AnySet set)
        {
            foreach (var (key, hash) in set.Count / 8 > Count ? Intersect(set) : set)
            {
                Discard(key, hash);
            }
        }
        else
        {
            foreach (var key in other)
            {
                Discard(key, Hashing.Hash(key, Role));
            }
        }

        Compact();
    }

    protected void ToggleAll(AnySet other)
    {
        foreach (var (key, hash) in other)
        {
            if (!Discard(key, hash))
            {
                Add(key, hash);
            }
        }
    }

    private bool IsWithin(AnySet other)
    {
        if (Count > other.Count)
        {
            return false;
        }

        foreach (var (key, hash) in this)
        {
            if (!other.Contains(key, hash))
            {
                return false;
            }
        }

        return true;
    }

    private AnySet Without(Value other)
    {
        var set = other.Reference as AnySet;
        var dictionary = other.Object.Shape == PyDict.ExactShape ? (PyDict)other.Object : null;
        if ((set?.Count ?? dictionary?.Count) is not { } size || Count / 4 > size)
        {
            var copy = Copy();
            copy.DiscardAll(other);
            return copy;
        }

        var result = NewEmpty();
        foreach (var (key, hash) in this)
        {
            if (set is null ? dictionary!.Find(key, hash).IsMissing : !set.Contains(key, hash))
            {
                result.Add(key, hash);
            }
        }

        return result;
    }

    [Method("union")]
    private AnySet Union(ReadOnlySpan<Value> others)
    {
        var result = Copy();
        foreach (var other in others)
        {
            if (other.Reference != this)
            {
                result.Update(other);
            }
        }

        return result;
    }

    [Method("difference")]
    private AnySet Difference(ReadOnlySpan<Value> others)
    {
        var result = others.IsEmpty ? Copy() : Without(others[0]);
        for (var index = 1; index < others.Length; index++)
        {
            result.DiscardAll(others[index]);
        }

        return result;
    }

    [Method("symmetric_difference")]
    private AnySet SymmetricDifference(Value other)
    {
        var result = NewEmpty();
        result.Update(other);
        result.ToggleAll(this);
        return result;
    }

    [Method("issubset")]
    private bool IsSubset(Value other) => other.Reference is AnySet set ? IsWithin(set) : Intersect(other).Count == Count;

    [Method("issuperset")]
    private bool IsSuperset(Value other) => other.Reference is AnySet set ? set.IsWithin(this) : Each(other, isMember: true);

    [Method("isdisjoint")]
    private bool IsDisjoint(Value other) => other.Reference is AnySet { Type.IsHeap: false } set && set.Count > Count
        ? set.Each(this, isMember: false)
        : Each(other, isMember: false);

    private bool Each(Value items, bool isMember)
    {
        foreach (var key in items)
        {
            if (Contains(key, Hashing.Hash(key, Role)) != isMember)
            {
                return false;
            }
        }

        return true;
    }

    [Method("__or__")]
    private Value Or(Value other) => other.Reference is AnySet ? Union([other]) : Value.NotImplemented;

    [Method("__ror__")]
    private Value ReflectedOr(Value other) => (other.Reference as AnySet)?.Or(this) ?? Value.NotImplemented;

    [Method("__and__")]
    private Value And(Value other) => other.Reference is AnySet ? Intersect(other) : Value.NotImplemented;

    [Method("__rand__")]
    private Value ReflectedAnd(Value other) => (other.Reference as AnySet)?.And(this) ?? Value.NotImplemented;

    [Method("__sub__")]
    private Value Subtract(Value other) => other.Reference is AnySet ? Without(other) : Value.NotImplemented;

    [Method("__rsub__")]
    private Value ReflectedSubtract(Value other) => (other.Reference as AnySet)?.Subtract(this) ?? Value.NotImplemented;

    [Method("__xor__")]
    private Value Xor(Value other) => other.Reference is AnySet ? SymmetricDifference(other) : Value.NotImplemented;

    [Method("__rxor__")]
    private Value ReflectedXor(Value other) => (other.Reference as AnySet)?.Xor(this) ?? Value.NotImplemented;

    [Comparisons]
    private Value Compare(Value other, CompareOperation operation) => other.Reference is not AnySet set
        ? Value.NotImplemented
        : operation switch
        {
            CompareOperation.NotEqual => Count != set.Count || !IsWithin(set),
            _ when !Comparisons.Holds(Count.CompareTo(set.Count), operation) => false,
            CompareOperation.Greater or CompareOperation.GreaterOrEqual => set.IsWithin(this),
            _ => IsWithin(set),
        };

    [Method("__len__")]
    private int Length() => Count;

    [Method("__sizeof__")]
    private long SizeOf() => 40 + (24L * Cells.Length);

    [Method("__iter__")]
    private SetIterator Iterate() => new(this);

    [Method("__reduce__")]
    private PyTuple Reduce() =>
        PyTuple.Of(Type, PyTuple.Of(new PyList(Iteration.ToArray(this))), Attributes.Get(this, "__getstate__").Call());

    [Method("__repr__")]
    private string Repr() => Count == 0 ? $"{Type.MessageName}()" : Representation.Guarded(this, $"{Type.MessageName}(...)", () =>
    {
        var members = Sequences.Join(Iteration.ToArray(this));
        return Type == PySet.Class ? $"{{{members}}}" : $"{Type.MessageName}({{{members}}})";
    });
}
