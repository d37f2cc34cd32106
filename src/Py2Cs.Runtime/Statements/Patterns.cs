using System.Runtime.CompilerServices;

namespace Py2Cs.Runtime;

/// <summary>The items of a <c>__match_args__</c>, and how each is read; null where they are not distinct names.</summary>
/// <remarks>The source is the member that they came from, where nothing but rebinding that can change them.</remarks>
internal sealed record PositionalAttributes(TypeMember? Source, Value[] Names, Resolution[]? Parts)
{
    /// <summary>Whether an instance's slots hold these attributes, in order, and nothing else.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool AreFirstSlots(Value[] slots)
    {
        if (Parts is not { } parts || parts.Length < slots.Length)
        {
            return false;
        }

        for (var index = 0; index < slots.Length; index++)
        {
            if (parts[index].Shape is null || parts[index].ReadIndex != index || slots[index].IsMissing)
            {
                return false;
            }
        }

        return true;
    }
}

/// <summary>Fetches the parts of a subject that mapping and class patterns go on to match.</summary>
internal static class Patterns
{
    public static Value[]? ValuesAt(Value subject, Value[] keys)
    {
        var values = new Value[keys.Length];
        var plain = subject.Object.Shape == PyDict.ExactShape ? Unsafe.As<PyDict>(subject.Reference) : null;
        var (get, absent) =
            plain is null && keys.Length > 0 ? (Attributes.Get(subject, "get"), new PyObject(PyType.Object)) : default;
        for (var index = 0; index < keys.Length; index++)
        {
            var key = keys[index];
            if (key.IsOneOf(keys.AsSpan(0, index)))
            {
                throw Error.ValueError($"mapping pattern checks duplicate key ({Representation.Repr(key)})");
            }

            var value = plain is null ? get.Call(key, absent) : plain.Find(key);
            if (value.IsMissing || value.Reference == absent)
            {
                return null;
            }

            Value.Put(ref values[index], value);
        }

        return values;
    }

    /// <summary>As <see cref="AttributesOf"/>. The result may be the subject's own slots, and so is read at once.</summary>
    public static Value[]? PositionalAttributesOf(Value subject, Value pattern, int count)
    {
        var instance = subject.Object;
        if (instance.Shape.Type == pattern.Reference)
        {
            if (instance.Shape.Positional is { } known && known.Source?.Owner == pattern.Reference
                && instance.Slots?.Length == count && known.AreFirstSlots(instance.Slots))
            {
                return instance.Slots;
            }
        }
        else if (SurelyFails(instance, pattern))
        {
            return null;
        }

        return AttributesOf(subject, pattern, count, []);
    }

    /// <summary>The same for a pattern that only has keywords, which are literals.</summary>
    public static Value[]? NamedAttributesOf(Value subject, Value pattern, ReadOnlySpan<string> keywords)
    {
        var instance = subject.Object;
        if (instance.Shape.Type != pattern.Reference)
        {
            return SurelyFails(instance, pattern) ? null : AttributesOf(subject, pattern, 0, keywords);
        }

        var areSlots = instance.Slots?.Length == keywords.Length && keywords.Length <= Shape.InlinedSlots;
        for (var index = 0; areSlots && index < keywords.Length; index++)
        {
            areSlots = ReferenceEquals(instance.Shape.ReadableAt((uint)index), keywords[index])
                && !instance.SlotAt(index).IsMissing;
        }

        return areSlots ? instance.Slots : AttributesOf(subject, pattern, 0, keywords);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static Value[]? AttributesOf(Value subject, Value pattern, int positionalCount, ReadOnlySpan<string> keywords)
    {
        var type = pattern.Reference as PyType ?? throw Error.TypeError("called match pattern must be a class");
        if (positionalCount > 0 && keywords.IsEmpty && subject.Object.Shape.Positional is { } known
            && known.Source?.Owner == type && subject.Type == type && positionalCount <= known.Names.Length
            && new Value[positionalCount] is var parts && TryReadSlots(subject.Object, known, parts))
        {
            return parts;
        }

        if (!(type.Type == PyType.Class ? TypeChecks.IsPlainInstance(subject, type) : TypeChecks.IsInstance(subject, pattern)))
        {
            return null;
        }

        var count = positionalCount + keywords.Length;
        var positional = positionalCount == 0 ? [] : PositionalNames(type, positionalCount);
        var values = count == 0 ? [] : new Value[count];
        var instance = subject.Object;
        if (keywords.IsEmpty && positional is [_, ..]
            && TryReadSlots(instance, Remember(instance.Shape, type, positional), values))
        {
            return values;
        }

        for (var index = 0; index < count; index++)
        {
            if (positional is null && index == 0)
            {
                values[0] = subject;
                continue;
            }

            var name = index >= positionalCount ? keywords[index - positionalCount]
                : positional![index].Reference as string
                ?? throw Error.TypeError($"__match_args__ elements must be strings (got {positional[index].TypeName})");
            foreach (var earlier in positional.AsSpan(0, positional is null ? 0 : Math.Min(index, positionalCount)))
            {
                if (earlier.Reference as string == name)
                {
                    throw Error.TypeError($"{type.MessageName}() got multiple sub-patterns for attribute '{name}'");
                }
            }

            var slot = (index < positionalCount ? instance.Shape.Resolve(name) : instance.Shape.Resolve(name, Hashing.Text(name)))
                .ReadIndex;
            values[index] = slot >= 0 && instance.Slots![slot] is { IsMissing: false } stored
                ? stored
                : Attributes.Find(subject, name);
            if (values[index].IsMissing)
            {
                return null;
            }
        }

        return values;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool SurelyFails(PyObject instance, Value pattern) =>
        pattern.Reference is PyType type && type.Type == PyType.Class && !TypeChecks.MayBeInstance(instance.Type, type);

    private static PositionalAttributes Remember(Shape shape, PyType type, Value[] names)
    {
        var source =
            type.Type == PyType.Class && type.Find(Slot.MatchArgs) is { Value.Reference: PyTuple } member ? member : null;
        if (shape.Positional is { } known && known.Names == names && known.Source == source)
        {
            return known;
        }

        var texts = names.Select(name => name.Reference).OfType<string>().Distinct().ToArray();
        var resolved = texts.Length == names.Length ? Array.ConvertAll(texts, shape.Resolve) : null;
        return shape.Positional = new(source, names, resolved);
    }

    /// <summary>Fills in the positional attributes, if they are distinct and each is in a slot.</summary>
    private static bool TryReadSlots(PyObject instance, PositionalAttributes attributes, Value[] values)
    {
        for (var index = 0; index < values.Length; index++)
        {
            var part = attributes.Parts?[index];
            if (part is not { Shape: not null, ReadIndex: >= 0 } || (values[index] = instance.Slots![part.ReadIndex]).IsMissing)
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>The items of <c>__match_args__</c>, or null where the one subpattern matches the subject itself.</summary>
    private static Value[]? PositionalNames(PyType type, int needed)
    {
        var declared = type.Type == PyType.Class && type.Find(Slot.MatchArgs)?.Value.Reference is PyTuple plain
            ? plain
            : Attributes.Find(type, "__match_args__");
        var names = declared.IsMissing ? type.Has(TypeFlags.MatchesSelf) ? null : []
            : declared.Type == PyTuple.Class ? ((PyTuple)declared.Object).Items
            : throw Error.TypeError($"{type.MessageName}.__match_args__ must be a tuple (got {declared.TypeName})");
        var allowed = names?.Length ?? 1;
        return needed <= allowed
            ? names
            : throw Error.TypeError(
                $"{type.MessageName}() accepts {allowed} positional sub-pattern{(allowed == 1 ? "" : "s")} ({needed} given)");
    }
}
