namespace Py2Cs.Library;

/// <summary>The attribute protocol as methods, for modules that CPython writes in Python and so work on any object.</summary>
internal static class ValueAccess
{
    public static Value Attr(this Value target, string name) =>
        Resolve(target, name) is { ReadIndex: >= 0 and var slot } && target.Object.Slots![slot] is { IsMissing: false } own
            ? own
            : Attributes.Get(target, name);

    /// <summary>The attribute, or a missing value.</summary>
    public static Value FindAttr(this Value target, string name) => Attributes.Find(target, name);

    public static bool HasAttr(this Value target, string name) => !Attributes.Find(target, name).IsMissing;

    public static void SetAttr(this Value target, string name, Value value) => Attributes.Set(target, name, value);

    public static void SetAttrs(this Value target, params ReadOnlySpan<(string Name, Value Value)> attributes)
    {
        foreach (var (name, value) in attributes)
        {
            if (Resolve(target, name)?.TryWrite(target.Object, name, value.Or(Value.None)) != true)
            {
                Attributes.Set(target, name, value.Or(Value.None));
            }
        }
    }

    public static string Repr(this Value value) => Representation.Repr(value);

    public static Value[] Elements(this Value iterable) => Iteration.ToArray(iterable);

    /// <summary>The truth of an argument or a look-up that may be missing.</summary>
    public static bool IsSet(this Value value) => !value.IsMissing && value.IsTrue;

    /// <summary>The value, with None counting as missing.</summary>
    public static Value OrIfNone(this Value value, Value fallback) => value.IsMissingOrNone ? fallback : value;

    /// <summary>A new dict with the entries of a mapping.</summary>
    public static PyDict Entries(this Value mapping)
    {
        var entries = new PyDict();
        entries.Update(mapping);
        return entries;
    }

    public static PyList ToPyList(this IEnumerable<Value> items) => items.ToPyList(item => item);

    public static PyList ToPyList(this IEnumerable<string> texts) => texts.ToPyList(text => text);

    /// <summary>LINQ has no precompiled code for values, so each first use of it would wait for the JIT.</summary>
    public static PyList ToPyList<T>(this IEnumerable<T> items, Func<T, Value> convert)
    {
        var list = new PyList();
        foreach (var item in items)
        {
            list.Append(convert(item));
        }

        return list;
    }

    public static Value Imported(string module, string name) => Interpreter.Current.Import(module).Attr(name);

    /// <summary>How an instance of a class keeps an attribute. This is quick for a name that is a literal.</summary>
    private static Resolution? Resolve(Value target, string name) =>
        target.Type.IsHeap ? target.Object.Shape.Resolve(name, Hashing.Text(name)) : null;
}
