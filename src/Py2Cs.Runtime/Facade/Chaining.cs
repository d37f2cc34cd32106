using static Py2Cs.Runtime.Python;

namespace Py2Cs.Runtime;

/// <summary>
/// What generated code calls after a dot: on a new function, on a display, and on the source of a comprehension.
/// </summary>
public static class Chaining
{
    public static Value WithDefaults(this Value function, params Value[] defaults) =>
        With(function, made => made.Defaults = PyTuple.Of(defaults));

    public static Value WithKeywordDefaults(this Value function, params (Value Name, Value Value)[] defaults) =>
        With(function, made => made.KeywordDefaults = (PyDict)Dict(defaults).Object);

    public static Value WithAnnotations(this Value function, Annotation[] annotations) =>
        With(function, made => made.Annotate = Annotation.Function(made.Code.Scope, annotations));

    public static Value WithTypeParameters(this Value function, params Value[] parameters) =>
        With(function, made => made.TypeParameters = PyTuple.Of(parameters));

    /// <summary><c>**more</c> in a dict display, or <c>*more</c> in a set display.</summary>
    public static Value Merging(this Value display, Value more)
    {
        if (display.Reference is PySet set)
        {
            set.Update(more);
        }
        else
        {
            ((PyDict)display.Object).UpdateFromMapping(
                IsMappingLike(more) ? more : throw Error.TypeError($"'{more.TypeName}' object is not a mapping"));
        }

        return display;
    }

    public static Query Where(this Value source, Func<Value, bool> test) => new(source, test, null);

    public static Query Where(this Value source, Func<Value, Value, bool> test) => new(source, test, null);

    public static Query Select(this Value source, Func<Value, Value> element) => new(source, null, element);

    public static Query Select(this Value source, Func<Value, Value, Value> element) => new(source, null, element);

    public static Value ToDict(this Value source, Func<Value, Value> key, Func<Value, Value> value) =>
        new Query(source, null, null).ToDict(key, value);

    public static Value ToDict(this Value source, Func<Value, Value, Value> key, Func<Value, Value, Value> value) =>
        new Query(source, null, null).ToDict(key, value);

    /// <summary><c>container[start:stop]</c>.</summary>
    public static Value Sliced(this Value container, Value start, Value stop) =>
        PlainSlices.Take(container, start, stop, 1) is { IsMissing: false } part ? part : container[Slice(start, stop)];

    public static Value Sliced(this Value container, Value start, Value stop, Value step) =>
        step.HoldsInt && PlainSlices.Take(container, start, stop, step.Bits) is { IsMissing: false } part
            ? part
            : container[Slice(start, stop, step)];

    /// <summary>Python's <c>in</c>.</summary>
    public static bool In(this Value item, Value container) => Subscripts.Contains(container, item);

    public static bool In(this string item, Value container) => Subscripts.Contains(container, item);

    /// <summary><c>item in (a, b, c)</c>, without making the tuple or list.</summary>
    public static bool IsOneOf(this Value item, params ReadOnlySpan<Value> candidates)
    {
        foreach (var candidate in candidates)
        {
            if (Comparisons.SameOrEqual(candidate, item))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary><c>item in {1, 2, 3}</c>. The set is made only for an item that could tell.</summary>
    public static bool IsInSet(this Value item, params ReadOnlySpan<Value> constants) =>
        item.HoldsInt || item.HoldsText || item.IsNone ? item.IsOneOf(constants) : item.In(ConstantSet([.. constants]));

    private static Value With(Value function, Action<PyFunction> change)
    {
        change((PyFunction)function.Object);
        return function;
    }
}
