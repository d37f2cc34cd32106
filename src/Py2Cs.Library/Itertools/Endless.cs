namespace Py2Cs.Library;

[BuiltinType("itertools.count")]
internal sealed partial class Counting(PyType type, Value next, Value step) : PyIterator(type)
{
    public override Value Next()
    {
        var item = next;
        Value.Store(ref next, item + step);
        return item;
    }

    [Constructor("start, step")]
    private static Counting New(PyType type, Value start = default, Value step = default)
    {
        var (first, stride) = (RequireNumber(start.Or(0)), RequireNumber(step.Or(1)));
        return new(type, IsOne(stride) ? Conversions.AsInt(first).Or(first) : first, stride);
    }

    private static Value RequireNumber(Value value) =>
        value.Reference is PyComplex
            || (value.Type.Find(Slot.Index) ?? value.Type.Find(Slot.Float) ?? value.Type.Find("__int__")) is not null
            ? value
            : throw Error.TypeError("a number is required");

    private static bool IsOne(Value step) => Conversions.AsInt(step).Is(1);

    [Method("__repr__")]
    private string Repr() => $"{Type.Name}({Sequences.Join(IsOne(step) ? [next] : [next, step])})";
}

[BuiltinType("itertools.cycle")]
internal sealed partial class Cycle(PyType type, PyIterator? source) : PyIterator(type)
{
    private readonly PyList seen = new();
    private int position = -1;

    public override Value Next()
    {
        if (source?.Next() is { IsMissing: false } item)
        {
            seen.Append(item);
            return item;
        }

        source = null;
        position = position + 1 < seen.Count ? position + 1 : 0;
        return seen.Count == 0 ? default : seen.Items[position];
    }

    [Constructor]
    private static Cycle New(PyType type, Arguments arguments)
    {
        arguments.LeaveKeywordsToSubclass(Class, type);
        return new(type, Iteration.Iterate(arguments.Expect("cycle", 1, 1)[0]));
    }
}

/// <summary>It repeats without end where <paramref name="remaining"/> is negative.</summary>
[BuiltinType("itertools.repeat")]
internal sealed partial class Repeat(PyType type, Value item, long remaining) : PyIterator(type)
{
    public override Value Next()
    {
        if (remaining == 0)
        {
            return default;
        }

        remaining -= remaining > 0 ? 1 : 0;
        return item;
    }

    [Constructor("object, times")]
    private static Repeat New(PyType type, Value item, Value times = default) =>
        new(type, item, times.IsMissing ? -1 : Math.Max(0, Conversions.ToLong(times)));

    [Method("__length_hint__")]
    private long LengthHint() => remaining < 0 ? throw Error.TypeError("len() of unsized object") : remaining;

    [Method("__repr__")]
    private string Repr() => $"{Type.Name}({Sequences.Join(remaining < 0 ? [item] : [item, remaining])})";
}
