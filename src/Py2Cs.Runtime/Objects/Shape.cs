using System.Collections.Concurrent;
using System.Runtime.CompilerServices;

namespace Py2Cs.Runtime;

/// <summary>
/// Says which attribute each slot of an instance holds. Instances of a type that gained the same attributes in the
/// same order share a shape, so one comparison validates a cached lookup.
/// </summary>
/// <remarks>
/// The type's <c>__slots__</c> come first. After them stand either the attributes in <see cref="Names"/>, or, once
/// the program has asked for <c>__dict__</c> or deleted an attribute, that dictionary alone.
/// </remarks>
internal sealed class Shape(PyType type, string[] names, bool usesDictionary = false)
{
    /// <summary>An instance with more attributes than this keeps them in a dictionary.</summary>
    public const int MostNames = 64;

    /// <summary>How many slots inlined code can reach.</summary>
    public const int InlinedSlots = 24;

    private const int MostTransitions = 32;
    private const int MostResolutions = 1024;
    private const int MostRecent = 256;

    private static readonly Resolution[] NoneRecent = [Resolution.Empty];

    public readonly PyType Type = type;

    /// <summary>
    /// The interned name of each slot that needs no more than a load, and then of each that needs no more than a store. Inlined
    /// code checks this and not the shape itself, so one check serves all the classes that keep an attribute in one place.
    /// </summary>
    private PlainSlots plain;

    /// <summary>Indexed by the name's hash. It grows when two names collide.</summary>
    private Resolution[] recent = NoneRecent;

    private ConcurrentDictionary<string, Shape>? transitions;
    private Shape? latestTransition;
    private ConcurrentDictionary<string, Resolution>? resolutions;
    private int resolutionCount;
    private Shape?[]? byItemCount;

    public string[] Names { get; } = names;

    /// <summary>How many slots are taken, where there is no dictionary.</summary>
    public int SlotCount { get; } = type.MemberCount + names.Length;

    public bool UsesDictionary { get; } = usesDictionary;

    /// <summary>How many slots hold the items of a tuple, so that its named fields are read as any attribute is.</summary>
    public int ItemCount { get; private init; }

    /// <summary>What a class pattern last took from an instance of this shape.</summary>
    public PositionalAttributes? Positional { get; set; }

    /// <summary>Takes an index below <see cref="InlinedSlots"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref string? ReadableAt(uint index) => ref Unsafe.Add(ref plain[0], index);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref string? WritableAt(uint index) => ref Unsafe.Add(ref plain[InlinedSlots], index);

    /// <summary>The slot of an attribute, or -1.</summary>
    public int IndexOf(string name)
    {
        var position = Names.Length - 1;
        while (position >= 0 && Names[position] != name)
        {
            position--;
        }

        return position < 0 ? -1 : Type.MemberCount + position;
    }

    /// <summary>The shape with one more attribute, or null where a dictionary would serve better.</summary>
    public Shape? With(string name)
    {
        if (latestTransition is { } latest && latest.Names[^1] == name)
        {
            return latest;
        }

        transitions ??= new(concurrencyLevel: 1, capacity: 1);
        if (transitions.TryGetValue(name, out var known))
        {
            return latestTransition = known;
        }

        var isFull = Names.Length >= MostNames || transitions.Count >= MostTransitions;
        return isFull ? null : transitions.GetOrAdd(name, new Shape(Type, [.. Names, name]));
    }

    /// <summary>Takes a count of at most <see cref="InlinedSlots"/>, for a type whose instances have no attributes.</summary>
    public Shape WithItems(int count) =>
        (byItemCount ??= new Shape?[InlinedSlots + 1])[count] ??= new Shape(Type, Names) { ItemCount = count };

    /// <summary>As <see cref="Resolve(string)"/>, in a few instructions for an interned name that was asked for lately.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Resolution Resolve(string name, long hash) =>
        Recent(name, hash) is { Shape: not null } known ? known : Remember(name, hash);

    /// <summary>The resolution of a name that was asked for lately, which may be out of date; else the empty one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Resolution Recent(string name, long hash)
    {
        var table = recent;
        var known = table[(int)hash & (table.Length - 1)];
        return ReferenceEquals(known.Name, name) ? known : Resolution.Empty;
    }

    public Resolution Resolve(string name)
    {
        resolutions ??= new(concurrencyLevel: 1, capacity: 3);
        if (resolutions.TryGetValue(name, out var known) && known.Shape is not null)
        {
            return known;
        }

        if (++resolutionCount > MostResolutions)
        {
            resolutions.Clear();
            resolutionCount = 0;
        }

        return resolutions[name] = new Resolution(this, name);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private Resolution Remember(string name, long hash)
    {
        var (table, resolution) = (recent, Resolve(name));
        if (table == NoneRecent || (table[(int)hash & (table.Length - 1)].Shape is not null && table.Length < MostRecent))
        {
            table = new Resolution[table.Length * 4];
            table.AsSpan().Fill(Resolution.Empty);
        }

        resolution.Name = name;
        table[(int)hash & (table.Length - 1)] = resolution;
        recent = table;
        resolution.MarkSlots(name);
        return resolution;
    }

    [InlineArray(2 * InlinedSlots)]
    private struct PlainSlots
    {
        private string? first;
    }
}
