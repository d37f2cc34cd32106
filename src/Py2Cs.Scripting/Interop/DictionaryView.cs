using Py2Cs.Library;
using Py2Cs.Runtime;

namespace Py2Cs.Scripting;

/// <summary>What a host's dictionary needs, beyond the mixins of <c>MutableMapping</c>, to stand for a Python dict.</summary>
[BuiltinMembers]
internal static partial class DictionaryView
{
    [Method("copy")]
    [Method("__copy__")]
    private static Value Copy(Value self) => HostObject.Of(self).Snapshot();

    [Method("__iter__")]
    private static HostIterator Iterate(Value self)
    {
        var (view, access) = Open(self);
        return new(view.Bridge, view.Use((object target) => access.Keys(target).GetEnumerator()));
    }

    [Method("__getitem__")]
    private static Value Get(Value self, Value key) =>
        Find(self, key) is { IsMissing: false } value ? value : throw Error.KeyError(key);

    [Method("get", "key, default")]
    private static Value GetOr(Value self, Value key, Value fallback = default) => Find(self, key).Or(fallback).Or(Value.None);

    [Method("__contains__")]
    private static bool Contains(Value self, Value key) => !Find(self, key).IsMissing;

    [Method("__setitem__")]
    private static void Set(Value self, Value key, Value value)
    {
        var (view, access) = Open(self);
        var name = view.Bridge.ToArgument(key, access.ItemType, $"a key of {self.TypeName}")
            ?? throw Error.TypeError($"a key of {self.TypeName} cannot be None");
        var content = view.Bridge.ToArgument(value, access.ValueType, $"a value of {self.TypeName}");
        view.Use((object target) => access.Set(target, name, content));
    }

    [Method("__delitem__")]
    private static void Delete(Value self, Value key)
    {
        var (view, access) = Open(self);
        if (KeyOf(self, key) is not { } name || !view.Use((object target) => access.Remove(target, name)))
        {
            throw Error.KeyError(key);
        }
    }

    [Method("__or__")]
    private static Value Merge(Value self, Value other) =>
        CollectionClasses.IsMapping(other) ? Copy(self).Merging(other) : Value.NotImplemented;

    [Method("__repr__")]
    [Method("__str__")]
    private static string Repr(Value self) => Representation.Repr(Copy(self));

    private static (HostObject View, DictionaryAccess Access) Open(Value self) =>
        (HostObject.Of(self), CollectionViews.AccessTo<DictionaryAccess>(self));

    /// <summary>Null for what cannot be a key, and so is absent.</summary>
    private static object? KeyOf(Value self, Value key) =>
        new HostValues(HostObject.Of(self).Bridge).Convert(key, Open(self).Access.ItemType).Result;

    private static Value Find(Value self, Value key)
    {
        var (view, access) = Open(self);
        return KeyOf(self, key) is { } name && view.Use((object target) => access.Find(target, name)) is (true, var value)
            ? view.Bridge.ToPython(value)
            : default;
    }
}
