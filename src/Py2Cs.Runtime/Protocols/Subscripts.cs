using System.Runtime.CompilerServices;

namespace Py2Cs.Runtime;

/// <summary>The container protocol: subscripts, <c>len()</c> and <c>in</c>.</summary>
internal static class Subscripts
{
    /// <remarks>This ends in every call that it makes, so it saves no registers.</remarks>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static Value Get(Value target, Value key)
    {
        if (target.HoldsText)
        {
            var text = Unsafe.As<string>(target.Reference!);
            return key.HoldsInt && (ulong)key.Bits < (ulong)text.Length && CodePoints.IsNarrow(target)
                ? CodePoints.ToValue(text[(int)key.Bits])
                : GetFromText(target, key);
        }

        var instance = Unsafe.As<PyObject>(target.Reference!);
        if (instance.Shape == PyDict.ExactShape)
        {
            var dictionary = Unsafe.As<PyDict>(instance);
            return dictionary.QuickPositionOf(key) is >= 0 and var position
                ? dictionary.EntryAt(position).Value
                : GetEntry(dictionary, key);
        }

        if (instance is PyList { IsExact: true } list && key.HoldsInt && (ulong)~key.Bits < (uint)list.Count)
        {
            return list.At(list.Count + key.Bits);
        }

        return instance.Shape == PyTuple.ExactShape && key.HoldsInt && Unsafe.As<PyTuple>(instance).Span is var items
            && (ulong)key.Bits < (ulong)items.Length
            ? items[(int)key.Bits]
            : GetOther(target, key);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static void Set(Value target, Value key, Value value)
    {
        if (target.Object.Shape == PyDict.ExactShape && Unsafe.As<PyDict>(target.Reference!) is { Watcher: null } dictionary
            && dictionary.QuickPositionOf(key) is >= 0 and var position)
        {
            dictionary.ReplaceAt(position, value);
        }
        else
        {
            SetOther(target, key, value);
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static Value GetFromText(Value text, Value key) => StrType.GetItem(text, key);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static Value GetEntry(PyDict dictionary, Value key) =>
        dictionary.Find(key) is { IsMissing: false } value ? value : throw Error.KeyError(key);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static Value GetOther(Value target, Value key)
    {
        var instance = Unsafe.As<PyObject>(target.Reference!);
        if (instance is PyList { IsExact: true } list)
        {
            return list.GetItem(key);
        }

        return instance.PlainItem(key) is { IsMissing: false } item ? item : GetByMethod(target, key);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void SetOther(Value target, Value key, Value value)
    {
        var instance = target.Object;
        if (instance.Shape == PyDict.ExactShape)
        {
            Unsafe.As<PyDict>(instance)[key] = value;
        }
        else if (instance is PyList { IsExact: true } list)
        {
            list.SetItem(key, value);
        }
        else if (!instance.TrySetPlainItem(key, value))
        {
            SetByMethod(target, key, value);
        }
    }

    public static void Delete(Value target, Value key)
    {
        if (target.Type.Find(Slot.DelItem) is { } method)
        {
            method.Call(target, key);
            return;
        }

        if (target.Type.Find(Slot.SetItem) is not null)
        {
            throw Error.AttributeError("__delitem__");
        }

        var isSequence = target.Type.IsHeap || (target.Type.Find(Slot.Len) ?? target.Type.Find(Slot.Contains)) is not null;
        var verb = isSequence && key.Type.Find(Slot.Index) is not null ? "doesn't" : "does not";
        throw Error.TypeError($"'{target.TypeName}' object {verb} support item deletion");
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long Length(Value target)
    {
        if (target.Reference is PyList list && list.IsExact)
        {
            return list.Count;
        }

        if (target.Reference is string text && CodePoints.IsNarrow(target))
        {
            return text.Length;
        }

        return target.Object.PlainLength is >= 0 and var length ? length : LengthByMethod(target);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static long LengthByMethod(Value target)
    {
        var method = target.Type.Find(Slot.Len) ?? throw Error.TypeError($"object of type '{target.TypeName}' has no len()");
        var length = method.Call(target);
        length = length.IsSmallInt ? length : Conversions.Index(length);
        return length < 0 ? throw Error.ValueError("__len__() should return >= 0")
            : length.IsSmallInt ? length.Bits
            : throw Error.OverflowError("cannot fit 'int' into an index-sized integer");
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static bool Contains(Value container, Value item)
    {
        var instance = container.Object;
        if (instance.Shape == PyDict.ExactShape)
        {
            return Unsafe.As<PyDict>(instance).ContainsKey(item);
        }

        if (instance.Shape == PySet.ExactShape)
        {
            return Unsafe.As<PySet>(instance).Contains(item);
        }

        // A packed str is ASCII, and so no half of anything.
        return container.HoldsText && item is { HoldsText: true, Bits: < 0 } && Unsafe.As<string>(item.Reference) is [var unit]
            ? Unsafe.As<string>(container.Reference!).Contains(unit)
            : ContainsOther(container, item);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static bool ContainsOther(Value container, Value item)
    {
        if (container.Reference is string text && item.Reference is string needle)
        {
            return TextSearch.First(text, needle) >= 0;
        }

        if (container.Reference is PyList { IsExact: true } list)
        {
            return list.Contains(item);
        }

        if (container.Type.Find(Slot.Contains) is { } method)
        {
            return method.Value.IsNone
                ? throw Error.TypeError($"'{container.TypeName}' object is not a container")
                : method.Call(container, item).IsTrue;
        }

        if (!Iteration.IsIterable(container))
        {
            throw Error.TypeError($"argument of type '{container.TypeName}' is not a container or iterable");
        }

        foreach (var candidate in container)
        {
            if (Comparisons.SameOrEqual(candidate, item))
            {
                return true;
            }
        }

        return false;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static Value GetByMethod(Value target, Value key) =>
        target.Type.Find(Slot.GetItem)?.Call(target, key) ?? GetFromClass(target, key);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void SetByMethod(Value target, Value key, Value value)
    {
        var method = target.Type.Find(Slot.SetItem) ?? throw (target.Type.Find(Slot.DelItem) is null
            ? Error.TypeError($"'{target.TypeName}' object does not support item assignment")
            : Error.AttributeError("__setitem__"));
        method.Call(target, key, value);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static Value GetFromClass(Value target, Value key)
    {
        if (target.Reference is not PyType type)
        {
            throw Error.TypeError($"'{target.TypeName}' object is not subscriptable");
        }

        return type == PyType.Class ? PyGenericAlias.Create(type, key)
            : Attributes.Find(type, "__class_getitem__") is { IsMissingOrNone: false } method ? method.Call(key)
            : throw Error.TypeError($"type '{type.MessageName}' is not subscriptable");
    }
}
