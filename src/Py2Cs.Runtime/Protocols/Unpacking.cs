using System.Runtime.CompilerServices;
using static Py2Cs.Runtime.FastPath;

namespace Py2Cs.Runtime;

/// <summary>Spreads an iterable over the targets of an assignment.</summary>
internal static class Unpacking
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ReadOnlySpan<Value> Exactly(Value iterable, int count)
    {
        while (PlainOrder.AsTuple(iterable) is { Span: var items } && items.Length == count)
        {
            if (Usual)
            {
                return items;
            }
        }

        return ExactlyOther(iterable, count);
    }

    /// <summary>The result may be a list's own items, and so is read at once.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static ReadOnlySpan<Value> ExactlyOther(Value iterable, int count) =>
        iterable.Reference is PyList { IsExact: true } list && list.Count == count ? list.Span : ByIteration(iterable, count);

    /// <summary>One item for each target, of which the starred one gets a list.</summary>
    public static Value[] Starred(Value iterable, int before, int after)
    {
        RequireIterable(iterable);
        var items = iterable.Type.IsHeap ? TakeThenList(iterable, before) : Iteration.ToArray(iterable);
        return items.Length < before + after
            ? throw Error.ValueError($"not enough values to unpack (expected at least {before + after}, got {items.Length})")
            : [.. items.AsSpan(0, before), new PyList(items[before..^after]), .. items.AsSpan(items.Length - after)];
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static Value[] ByIteration(Value iterable, int count)
    {
        if (iterable.Reference is PyTuple tuple && tuple.Span.Length == count
            && tuple.Type.Find(Slot.Iter)?.Function == PyTuple.Class.Find(Slot.Iter)!.Function)
        {
            return tuple.Items;
        }

        if (iterable.Reference is PyList { IsExact: true } list && list.Count == count)
        {
            return list.Span.ToArray();
        }

        RequireIterable(iterable);
        var items = new Value[count];
        var found = 0;
        foreach (var item in iterable)
        {
            if (found == count)
            {
                var isSized = iterable.Type == PyList.Class || iterable.Type == PyTuple.Class || iterable.Type == PyDict.Class;
                throw TooMany(count, isSized ? $", got {Subscripts.Length(iterable)}" : "");
            }

            items[found++] = item;
        }

        return found == count ? items : throw WrongCount(count, found);
    }

    public static PythonException WrongCount(int count, int found) => found > count
        ? TooMany(count, $", got {found}")
        : Error.ValueError($"not enough values to unpack (expected {count}, got {found})");

    private static PythonException TooMany(int count, string total) =>
        Error.ValueError($"too many values to unpack (expected {count}{total})");

    /// <summary>A class can tell that the items after the first few come from listing its iterator.</summary>
    private static Value[] TakeThenList(Value iterable, int count)
    {
        var iterator = Iteration.GetIterator(iterable);
        var steps = Iteration.Adapt(iterator);
        List<Value> first = [];
        while (first.Count < count && steps.Next() is { IsMissing: false } item)
        {
            first.Add(item);
        }

        return [.. first, .. first.Count < count ? [] : Iteration.ToArray(iterator)];
    }

    private static void RequireIterable(Value value)
    {
        if (!Iteration.IsIterable(value))
        {
            throw Error.TypeError($"cannot unpack non-iterable {value.TypeName} object");
        }
    }
}
