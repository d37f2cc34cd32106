using Py2Cs.Library;
using Py2Cs.Runtime;

namespace Py2Cs.Scripting;

/// <summary>What a host's list or array needs, beyond the mixins of <c>MutableSequence</c>, to stand for a Python list.</summary>
[BuiltinMembers]
internal static partial class ListView
{
    private static void Initialize(MemberTable table) => EnumerableView.Define(table);

    [Method("copy")]
    [Method("__copy__")]
    private static Value Copy(Value self) => HostObject.Of(self).Snapshot();

    [Method("__getitem__")]
    private static Value Get(Value self, Value key)
    {
        if (key.Reference is PySlice)
        {
            return Copy(self)[key];
        }

        var (list, access, index) = (HostObject.Of(self), CollectionViews.AccessTo<ListAccess>(self), Position(self, key));
        return list.Bridge.ToPython(list.Use((object items) => access.Get(items, index)));
    }

    [Method("__setitem__")]
    private static void Set(Value self, Value key, Value value)
    {
        if (key.Reference is not PySlice slice)
        {
            Splice(self, Position(self, key), 1, [value]);
            return;
        }

        var (items, (start, step, count)) = (value.Elements(), slice.Resolve(SizedView.Length(self)));
        if (step == 1)
        {
            Splice(self, start, count, items);
            return;
        }

        Rewrite(self, copy => Subscripts.Set(copy, key, PyTuple.Of(items)));
    }

    [Method("__delitem__")]
    private static void Delete(Value self, Value key)
    {
        var (start, step, count) = (key.Reference as PySlice)?.Resolve(SizedView.Length(self)) ?? (Position(self, key), 1, 1);
        foreach (var index in Enumerable.Range(0, count).Select(index => start + (index * step)).OrderDescending())
        {
            Splice(self, index, 1, []);
        }
    }

    [Method("insert")]
    private static void Insert(Value self, long index, Value item) =>
        Splice(self, (int)Math.Min(Sequences.SearchBound(index, 0, SizedView.Length(self)), SizedView.Length(self)), 0, [item]);

    [Method("sort")]
    private static void Sort(Value self, Arguments arguments)
    {
        var copy = Copy(self);
        copy.Attr("sort").Call(arguments);
        Splice(self, 0, SizedView.Length(self), copy.Elements());
    }

    [Method("__add__")]
    private static Value Add(Value self, Value other) => Copy(self) + Plain(other);

    [Method("__mul__")]
    [Method("__rmul__")]
    private static Value Repeat(Value self, Value times) => Copy(self) * times;

    [Comparisons]
    private static Value Compare(Value self, Value other, CompareOperation operation) =>
        Plain(other) is { Reference: PyList } list ? Comparisons.Compare(Copy(self), list, operation) : Value.NotImplemented;

    [Method("__repr__")]
    [Method("__str__")]
    private static string Repr(Value self) => Representation.Repr(Copy(self));

    private static Value Plain(Value other) => other.Reference is HostObject view ? view.Snapshot().Or(other) : other;

    private static int Position(Value self, Value key) =>
        Sequences.Position(Sequences.Subscript(key, "list"), SizedView.Length(self), "list index out of range");

    private static void Rewrite(Value self, Action<Value> change)
    {
        var copy = Copy(self);
        change(copy);
        Splice(self, 0, SizedView.Length(self), copy.Elements());
    }

    private static void Splice(Value self, int start, int removed, Value[] added)
    {
        var (list, access) = (HostObject.Of(self), CollectionViews.AccessTo<ListAccess>(self));
        var items = Array.ConvertAll(added, item => list.Bridge.ToArgument(item, access.ItemType, $"an item of {self.TypeName}"));
        list.Use((object target) => access.Splice(target, start, removed, items));
    }
}
