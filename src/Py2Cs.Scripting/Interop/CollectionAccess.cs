using System.Collections;

namespace Py2Cs.Scripting;

/// <summary>Reaches a kind of .NET collection without naming its item type. These run the host's code.</summary>
/// <remarks>A read-only collection throws <see cref="NotSupportedException"/> on any change.</remarks>
internal abstract class CollectionAccess
{
    /// <summary>The type of an item, or of a dictionary's key.</summary>
    public abstract Type ItemType { get; }

    /// <summary>Null for a type that is no collection, though it may be enumerable.</summary>
    public static CollectionAccess? For(Type type)
    {
        var (access, arguments) =
            Implements(typeof(IDictionary<,>), typeof(IReadOnlyDictionary<,>)) is { } entry ? (typeof(DictionaryAccess<,>), entry)
            : Implements(typeof(IList<>), typeof(IReadOnlyList<>)) is { } item ? (typeof(ListAccess<>), item)
            : Implements(typeof(ICollection<>), typeof(IReadOnlyCollection<>)) is { } member ? (typeof(BagAccess<>), member)
            : type.IsAssignableTo(typeof(IDictionary)) ? (typeof(DictionaryAccess<,>), [typeof(object), typeof(object)])
            : type.IsAssignableTo(typeof(IList)) && !type.IsArray ? (typeof(ListAccess<>), [typeof(object)])
            : type.IsAssignableTo(typeof(ICollection)) ? (typeof(BagAccess<>), new[] { typeof(object) })
            : default;
        return access is null ? null : (CollectionAccess?)Activator.CreateInstance(access.MakeGenericType(arguments));

        Type[]? Implements(Type changeable, Type readOnly) => type.ArgumentsFor(changeable) ?? type.ArgumentsFor(readOnly);
    }

    public abstract int Count(object collection);

    protected static int CountOf<T>(object collection) =>
        (collection as ICollection<T>)?.Count ?? (collection as IReadOnlyCollection<T>)?.Count ?? ((ICollection)collection).Count;

    protected static T Changeable<T>(object collection) =>
        collection is T changeable ? changeable : throw new NotSupportedException("The collection is read-only.");
}

/// <summary>A collection with no order or keys, such as a set or a queue.</summary>
internal sealed class BagAccess<T> : CollectionAccess
{
    public override Type ItemType => typeof(T);

    public override int Count(object collection) => CountOf<T>(collection);
}

internal abstract class ListAccess : CollectionAccess
{
    public abstract object? Get(object list, int index);

    /// <summary>Replaces some items by others, which need not be as many.</summary>
    public abstract bool Splice(object list, int start, int removed, object?[] added);
}

internal sealed class ListAccess<T> : ListAccess
{
    public override Type ItemType => typeof(T);

    public override int Count(object collection) => CountOf<T>(collection);

    public override object? Get(object list, int index) =>
        list is IReadOnlyList<T> readable ? readable[index] : list is IList<T> typed ? typed[index] : ((IList)list)[index];

    public override bool Splice(object list, int start, int removed, object?[] added)
    {
        var typed = list as IList<T>;
        var untyped = typed is null ? Changeable<IList>(list) : null;
        if (removed != added.Length && list is IList { IsFixedSize: true, IsReadOnly: false })
        {
            throw new NotSupportedException("The collection has a fixed size.");
        }

        for (var index = 0; index < Math.Min(removed, added.Length); index++)
        {
            typed?[start + index] = (T)added[index]!;
            untyped?[start + index] = added[index];
        }

        for (var index = removed; index < added.Length; index++)
        {
            typed?.Insert(start + index, (T)added[index]!);
            untyped?.Insert(start + index, added[index]);
        }

        for (var index = removed - 1; index >= added.Length; index--)
        {
            typed?.RemoveAt(start + index);
            untyped?.RemoveAt(start + index);
        }

        return true;
    }
}

internal abstract class DictionaryAccess : CollectionAccess
{
    public abstract Type ValueType { get; }

    public abstract IEnumerable Keys(object dictionary);

    public abstract (bool IsFound, object? Value) Find(object dictionary, object key);

    public abstract bool Set(object dictionary, object key, object? value);

    public abstract bool Remove(object dictionary, object key);
}

internal sealed class DictionaryAccess<TKey, TValue> : DictionaryAccess
    where TKey : notnull
{
    public override Type ItemType => typeof(TKey);

    public override Type ValueType => typeof(TValue);

    public override int Count(object collection) => CountOf<KeyValuePair<TKey, TValue>>(collection);

    public override IEnumerable Keys(object dictionary) => dictionary is IEnumerable<KeyValuePair<TKey, TValue>> entries
        ? entries.Select(entry => entry.Key)
        : ((IDictionary)dictionary).Keys;

    public override (bool IsFound, object? Value) Find(object dictionary, object key) => dictionary switch
    {
        IReadOnlyDictionary<TKey, TValue> typed => (typed.TryGetValue((TKey)key, out var value), value),
        IDictionary<TKey, TValue> typed => (typed.TryGetValue((TKey)key, out var value), value),
        _ => (((IDictionary)dictionary).Contains(key), ((IDictionary)dictionary)[key]),
    };

    public override bool Set(object dictionary, object key, object? value)
    {
        if (dictionary is IDictionary<TKey, TValue> typed)
        {
            typed[(TKey)key] = (TValue)value!;
        }
        else
        {
            Changeable<IDictionary>(dictionary)[key] = value;
        }

        return true;
    }

    public override bool Remove(object dictionary, object key)
    {
        if (dictionary is IDictionary<TKey, TValue> typed)
        {
            return typed.Remove((TKey)key);
        }

        var isFound = Changeable<IDictionary>(dictionary).Contains(key);
        ((IDictionary)dictionary).Remove(key);
        return isFound;
    }
}
