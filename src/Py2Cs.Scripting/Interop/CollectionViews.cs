using System.Collections;
using System.Collections.Immutable;
using System.Runtime.CompilerServices;
using Py2Cs.Library;
using Py2Cs.Runtime;

namespace Py2Cs.Scripting;

/// <summary>
/// Makes the host's collections behave as Python's. They are not copied, so each side sees the other's changes.
/// </summary>
internal static class CollectionViews
{
    private static readonly ConditionalWeakTable<Type, CollectionAccess?> Accesses = [];

    public static T AccessTo<T>(Value self)
        where T : CollectionAccess => Accesses.GetValue(HostObject.Of(self).Target.GetType(), CollectionAccess.For) as T
        ?? throw Error.TypeError($"'{self.TypeName}' is not that kind of collection");

    public static void Define(Type type, PyType named)
    {
        if (!type.IsAssignableTo(typeof(IEnumerable)))
        {
            return;
        }

        var (access, kinds) = (Accesses.GetValue(type, CollectionAccess.For), CollectionClasses.Current);
        LibraryClass.Extend(named, EnumerableView.Define);
        LibraryClass.Extend(named, access is null ? null : SizedView.Define);
        if (access is ListAccess)
        {
            Adopt(named, kinds.MutableSequence, ListView.Define, SequenceMixins.Define, MutableSequenceMixins.Define);
        }
        else if (access is DictionaryAccess)
        {
            Adopt(named, kinds.MutableMapping, DictionaryView.Define, MappingMixins.Define, MutableMappingMixins.Define);
        }
        else if (type.ArgumentsFor(typeof(IReadOnlySet<>)) is not null || type.ArgumentsFor(typeof(ISet<>)) is not null)
        {
            Adopt(named, kinds.Set, SetView.Define, SetMixins.Define, MutableSetMixins.Define);
        }
    }

    private static void Adopt(PyType named, PyType kind, Action<MemberTable> own, params Action<MemberTable>[] mixins)
    {
        Array.ForEach([.. mixins, own], define => LibraryClass.Extend(named, define));
        AbcMeta.Register(kind, named);
    }
}

/// <summary>Steps through a host's sequence.</summary>
[BuiltinType("dotnet.Iterator", TypeFlags.Final)]
internal sealed partial class HostIterator(Bridge bridge, IEnumerator? steps) : PyIterator(Class)
{
    public override Value Next()
    {
        var (hasItem, item) = steps is null ? default : bridge.Gate.CallOut(steps, Step);
        steps = hasItem ? steps : null;
        return hasItem ? bridge.ToPython(item) : default;
    }

    private static (bool HasItem, object? Item) Step(IEnumerator steps)
    {
        if (steps.MoveNext())
        {
            return (true, steps.Current);
        }

        (steps as IDisposable)?.Dispose();
        return default;
    }

    /// <summary>Disposes of an enumerator that was not read to its end, as closing a generator would.</summary>
    [Method("close")]
    private void Close()
    {
        (var open, steps) = (steps as IDisposable, null);
        bridge.Gate.CallOutEvenIfStopped(open, static open =>
        {
            open?.Dispose();
            return true;
        });
    }
}

[BuiltinMembers]
internal static partial class EnumerableView
{
    [Method("__iter__")]
    private static HostIterator Iterate(Value self) =>
        new(HostObject.Of(self).Bridge, HostObject.Of(self).Use((IEnumerable items) => items.GetEnumerator()));
}

[BuiltinMembers]
internal static partial class SizedView
{
    [Method("__len__")]
    public static int Length(Value self) =>
        HostObject.Of(self).Use<object, int>(CollectionViews.AccessTo<CollectionAccess>(self).Count);
}

[BuiltinMembers]
internal static partial class SetView
{
    [ClassMethod("_from_iterable")]
    private static Value Collect(PyType type, Value items) => PySet.Class.Call(items);

    [Method("__contains__")]
    private static bool Contains(Value self, Value item) => Fits(self, item) && self.Invoke("Contains", item).IsTrue;

    [Method("add")]
    private static void Add(Value self, Value item) => Changeable(self).Invoke("Add", item);

    [Method("discard")]
    private static void Discard(Value self, Value item) =>
        _ = Fits(self, item) ? Changeable(self).Invoke("Remove", item) : default;

    [Method("__repr__")]
    [Method("__str__")]
    private static string Repr(Value self) => Representation.Repr(PySet.Class.Call(self));

    /// <summary>The <c>Add</c> of an immutable set gives another set.</summary>
    private static Value Changeable(Value self) => HostObject.Of(self).Target.GetType() is var type
        && type.ArgumentsFor(typeof(ISet<>)) is not null && type.ArgumentsFor(typeof(IImmutableSet<>)) is null
            ? self
            : throw Error.TypeError($"'{self.TypeName}' is read-only");

    private static bool Fits(Value self, Value item) => new HostValues(HostObject.Of(self).Bridge, isTrial: true)
        .Convert(item, CollectionViews.AccessTo<CollectionAccess>(self).ItemType).Fits;
}
