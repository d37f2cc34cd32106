using System.Runtime.CompilerServices;

namespace Py2Cs.Runtime;

/// <summary>Patterns. Each of these takes a subject apart, or gives null where it does not have the right form.</summary>
public static class Matching
{
    public static bool IsSequence(this Value subject, int length) =>
        subject.Type.Has(TypeFlags.Sequence) && Subscripts.Length(subject) == length;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Value[]? AsSequence(this Value subject, int length) =>
        PlainOrder.AsTuple(subject) is { } tuple ? tuple.Span.Length == length ? tuple.Items : null : Unpack(subject, length);

    /// <summary>For a pattern with a named star.</summary>
    public static Value[]? AsSequence(this Value subject, int before, int after) =>
        HasAtLeast(subject, TypeFlags.Sequence, before + after) ? Unpacking.Starred(subject, before, after) : null;

    /// <summary>For a pattern with <c>*_</c>, whose items are then fetched one by one.</summary>
    public static bool IsSequenceOfAtLeast(this Value subject, int length) => HasAtLeast(subject, TypeFlags.Sequence, length);

    /// <summary>The last item is at distance one.</summary>
    public static Value FromEnd(this Value subject, int distance) => subject[Subscripts.Length(subject) - distance];

    public static bool IsMapping(this Value subject, int leastLength) => HasAtLeast(subject, TypeFlags.Mapping, leastLength);

    public static Value[]? ValuesAt(this Value subject, params Value[] keys) => Patterns.ValuesAt(subject, keys);

    /// <summary>As <see cref="ValuesAt"/>, and then a dict of the other entries.</summary>
    public static Value[]? ValuesAndRest(this Value subject, params Value[] keys)
    {
        if (Patterns.ValuesAt(subject, keys) is not { } values)
        {
            return null;
        }

        var rest = Python.Dict().Merging(subject);
        foreach (var key in keys)
        {
            Subscripts.Delete(rest, key);
        }

        return [.. values, rest];
    }

    /// <summary>Gives the attributes for the positional subpatterns, and then for the named ones.</summary>
    public static Value[]? AsInstance(this Value subject, Value type, int positionalCount, params ReadOnlySpan<string> names) =>
        positionalCount == 0
            ? Patterns.NamedAttributesOf(subject, type, names)
            : Patterns.AttributesOf(subject, type, positionalCount, names);

    public static Value[]? AsInstance(this Value subject, Value type, int positionalCount) =>
        Patterns.PositionalAttributesOf(subject, type, positionalCount);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static Value[]? Unpack(Value subject, int length) =>
        subject.Reference is PyList { IsExact: true } list ? list.Count == length ? Sequences.Copy(list.Span) : null
        : subject.IsSequence(length) ? Unpacking.ByIteration(subject, length)
        : null;

    private static bool HasAtLeast(Value subject, TypeFlags kind, int length) =>
        subject.Type.Has(kind) && (length == 0 || Subscripts.Length(subject) >= length);
}
