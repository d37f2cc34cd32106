using System.Runtime.CompilerServices;

namespace Py2Cs.Runtime;

// Displays and comprehensions. The arrays become the property of what is made from them.
public abstract partial class Python
{
    public static Value Tuple(params Value[] items) => PyTuple.Of(items);

    public static Value Tuple(Value first, Value second) => PyTuple.Of(first, second);

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static Value List(params Value[] items) => new PyList(items);

    public static Value Set(params Value[] items)
    {
        var set = new PySet();
        foreach (var item in items)
        {
            set.Add(item);
        }

        return set;
    }

    /// <summary>A set display of constants, which CPython builds by way of another set.</summary>
    public static Value ConstantSet(params Value[] items) => Set().Merging(Set(Iteration.ToArray(Set(items))));

    public static Value Dict(params (Value Key, Value Value)[] entries) => PyDict.Of(entries);

    public static Value Slice(Value start, Value stop) => new PySlice(start, stop, None);

    public static Value Slice(Value start, Value stop, Value step) => new PySlice(start, stop, step);

    /// <summary><c>*items</c> in a display.</summary>
    public static Value[] Spread(Value items) =>
        Iteration.IsIterable(items)
            ? Iteration.ToArray(items)
            : throw Error.TypeError($"Value after * must be an iterable, not {items.TypeName}");

    /// <summary>Adds to the list or set that a comprehension is building.</summary>
    public static void AddTo(Value result, Value item)
    {
        if (result.Reference is PyList list)
        {
            list.Append(item);
        }
        else
        {
            ((PySet)result.Object).Add(item);
        }
    }

    /// <summary>Takes hold of the outermost iterator of a generator expression.</summary>
    public static Enumerator Iterate(Value iterable) => new(iterable);

    public static AsyncEnumerator IterateAsync(Value iterable) => new(iterable);

    /// <summary>Gives a new generator expression its name.</summary>
    public static Value Started(Code code, Value generator) =>
        ((Routine)generator.Object).Describe(code, code.Name, code.QualifiedName);

    internal static bool IsMappingLike(Value value) => value.Reference is PyDict || !Attributes.Find(value, "keys").IsMissing;
}
