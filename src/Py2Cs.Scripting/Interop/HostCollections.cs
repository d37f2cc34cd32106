using System.Collections;
using System.Reflection;
using System.Runtime.CompilerServices;
using Py2Cs.Library;
using Py2Cs.Runtime;

namespace Py2Cs.Scripting;

/// <summary>Copies Python's containers and iterables into .NET's collections and tuples.</summary>
internal readonly struct HostCollections(HostValues values)
{
    /// <summary>The type that a container becomes where any object will do; null if it is no container.</summary>
    public static Type? NaturalType(Value value) => value.Reference switch
    {
        PyList => typeof(List<object>),
        PyTuple => typeof(object[]),
        AnySet => typeof(HashSet<object>),
        PyDict => value.Elements().All(key => key.AsString is not null)
            ? typeof(Dictionary<string, object>)
            : typeof(Dictionary<object, object>),
        _ => null,
    };

    /// <summary>Gives null where the value is not of a kind that converts to the type.</summary>
    public Converted? Convert(Value value, Type type)
    {
        if (value.AsString is not null || !Iteration.IsIterable(value) || type == typeof(string))
        {
            return null;
        }

        var isMapping = value.Type.Has(TypeFlags.Mapping);
        return type.ArgumentsFor(typeof(IEnumerable<>)) switch
        {
            [var entry] when isMapping => entry.Definition() == typeof(KeyValuePair<,>) ? FromMapping(value, type, entry) : null,
            [var item] => FromItems(value, type, item),
            _ when IsTuple(type) && value.Reference is PyTuple or PyList => ToTuple(value.Elements(), type),
            _ => null,
        };
    }

    private static bool IsTuple(Type type) =>
        type.Definition() == typeof(KeyValuePair<,>) || (type.IsGenericType && type.IsAssignableTo(typeof(ITuple)));

    /// <summary>How to make a type from a list or a dictionary; null if there is no way.</summary>
    private static Func<object, object?>? Finisher(Type type, Type draft, Type item)
    {
        var sequence = typeof(IEnumerable<>).MakeGenericType(item);
        if (type.IsAssignableFrom(draft))
        {
            return made => made;
        }

        if (type.IsSZArray)
        {
            return made => draft.GetMethod(nameof(List<>.ToArray))!.Invoke(made, null);
        }

        var concrete = type.IsInterface ? typeof(HashSet<>).MakeGenericType(item) : type;
        if (!type.IsAssignableFrom(concrete)
            || type.Namespace?.StartsWith("System.Collections", StringComparison.Ordinal) != true)
        {
            return null;
        }

        // The immutable collections are made by a class of the same name that has no type parameters.
        MethodBase? maker = concrete.GetConstructors()
            .FirstOrDefault(method => method.GetParameters() is [var only] && only.ParameterType.IsAssignableFrom(draft));
        maker ??= type.Assembly.GetType($"{type.Namespace}.{TypeNames.Stem(type.Name)}")?.GetMethods()
            .Where(method => method.Name == "CreateRange")
            .Where(method => method.GetGenericArguments().Length == type.GenericTypeArguments.Length)
            .Select(method => method.MakeGenericMethod(type.GenericTypeArguments))
            .FirstOrDefault(method => method.GetParameters() is [var only] && only.ParameterType == sequence);
        return maker is null ? null : made => Overload.Invoke(maker, null, [made]);
    }

    private static IEnumerable<T> Lazily<T>(Bridge bridge, Value iterable)
    {
        var steps = bridge.Gate.Run(() => Iteration.Iterate(iterable));
        while (bridge.Gate.Run(Next) is (true, var item))
        {
            yield return item;
        }

        (bool, T) Next() => steps.Next() is { IsMissing: false } next ? (true, bridge.ToHost<T>(next)) : default;
    }

    private Converted? FromItems(Value value, Type type, Type item)
    {
        var draft = typeof(List<>).MakeGenericType(item);
        if (Finisher(type, draft, item) is not { } finish)
        {
            return null;
        }

        // An iterator may be endless, and can be read only once.
        var isIterator = value.Type.Find(Slot.Len) is null;
        if (isIterator && (values.IsTrial || type.Definition() == typeof(IEnumerable<>)))
        {
            var lazily = typeof(HostCollections).GetMethod(nameof(Lazily), BindingFlags.Static | BindingFlags.NonPublic)!;
            return type.Definition() == typeof(IEnumerable<>)
                ? new(lazily.MakeGenericMethod(item).Invoke(null, [values.Bridge, value]), Converted.Changed)
                : new(null, Converted.Lossy);
        }

        var (made, cost) = ((IList)Activator.CreateInstance(draft)!, 0);
        foreach (var element in value)
        {
            var converted = values.Convert(element, item);
            if (!converted.Fits)
            {
                return converted.In("an item");
            }

            cost = Math.Max(cost, converted.Cost);
            _ = values.IsTrial ? 0 : made.Add(converted.Result);
        }

        return new(values.IsTrial ? null : finish(made), Converted.Near + Math.Min(cost, Converted.Untyped - 4));
    }

    private Converted? FromMapping(Value value, Type type, Type entry)
    {
        var draft = typeof(Dictionary<,>).MakeGenericType(entry.GenericTypeArguments);
        if (Finisher(type, draft, entry) is not { } finish)
        {
            return null;
        }

        var (made, cost) = ((IDictionary)Activator.CreateInstance(draft)!, 0);
        foreach (var (key, content) in value.Entries())
        {
            var (first, second) =
                (values.Convert(key, entry.GenericTypeArguments[0]), values.Convert(content, entry.GenericTypeArguments[1]));
            if (!first.Fits || !second.Fits)
            {
                return first.Fits ? second.In("a value") : first.In("a key");
            }

            if (key.IsNone || (!values.IsTrial && made.Contains(first.Result!)))
            {
                return new(null, 0, key.IsNone ? "has None as a key" : "has two keys that become the same");
            }

            cost = Math.Max(cost, Math.Max(first.Cost, second.Cost));
            if (!values.IsTrial)
            {
                made.Add(first.Result!, second.Result);
            }
        }

        return new(values.IsTrial ? null : finish(made), Converted.Near + Math.Min(cost, Converted.Untyped - 4));
    }

    private Converted ToTuple(Value[] items, Type type)
    {
        // A tuple of more than seven keeps the rest in an eighth part, which is a tuple too.
        const int Direct = 7;
        var parts = type.GenericTypeArguments;
        items = parts.Length > Direct && items.Length > Direct ? [.. items[..Direct], PyTuple.Of(items[Direct..])] : items;
        if (items.Length != parts.Length)
        {
            return new(null, 0, $"should be {TypeNames.Of(type)}, but has {items.Length} items");
        }

        var converter = values;
        var converted = items.Zip(parts, converter.Convert).ToList();
        return converted.Exists(part => !part.Fits) ? converted.Find(part => !part.Fits).In("an item") : new(
            values.IsTrial ? null : Activator.CreateInstance(type, [.. converted.Select(part => part.Result)]),
            converted.Max(part => part.Cost));
    }
}
