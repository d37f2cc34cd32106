using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Py2Cs.Runtime;

/// <summary>A tuple. It takes ownership of its array, which nothing changes afterwards.</summary>
/// <remarks>Most tuples are pairs, so a pair holds its items itself and has no array until <see cref="Items"/> is read.</remarks>
[BuiltinType(
    "tuple", TypeFlags.Sequence | TypeFlags.MatchesSelf | TypeFlags.Concatenates | TypeFlags.Generic | TypeFlags.VariableSize)]
internal sealed partial class PyTuple : PyObject
{
    public static readonly Shape ExactShape = Class.EmptyShape;

    public static readonly PyTuple Empty = new(Class, []);

    /// <summary>The items of a pair. Any other tuple has a missing value here, and then a reference to its array.</summary>
    private readonly InlineArray2<Value> pair;

    public PyTuple(PyType type, Value[] items)
        : base(type)
    {
        pair[1] = new Value(items, 0);
        if (type is { IsHeap: true, MemberCount: 0 } && !type.Has(TypeFlags.HasDictionary) && items.Length <= Shape.InlinedSlots)
        {
            (Shape, Slots) = (Shape.WithItems(items.Length), items);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private PyTuple(Value[] items)
        : base(ExactShape)
    {
        pair[1] = new Value(items, 0);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private PyTuple(Value first, Value second)
        : base(ExactShape)
    {
        pair[0] = first;
        pair[1] = second;
    }

    /// <summary>Whether this is a plain tuple whose two items are <see cref="First"/> and <see cref="Second"/>.</summary>
    public bool IsPair
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => pair[0].Reference is not null;
    }

    /// <summary>Missing unless this <see cref="IsPair"/>.</summary>
    public Value First => pair[0];

    /// <summary>No Python value unless this <see cref="IsPair"/>.</summary>
    public Value Second => pair[1];

    public Value[] Items
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => IsPair ? Slots ?? SpreadPair() : Array;
    }

    /// <summary>The items, at no cost.</summary>
    public ReadOnlySpan<Value> Span
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => IsPair ? pair : MemoryMarshal.CreateReadOnlySpan(ref MemoryMarshal.GetArrayDataReference(Array), Array.Length);
    }

    private Value[] Array => Unsafe.As<Value[]>(pair[1].Reference!);

    public override int PlainLength => Shape == ExactShape ? Span.Length : -1;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static PyTuple Of(params Value[] items) => items.Length == 0 ? Empty : new(items);

    public static PyTuple CopyOf(ReadOnlySpan<Value> items) => items switch
    {
        [] => Empty,
        [var only] => new([only]),
        [var first, var second] => new(first, second),
        _ => new(Sequences.Copy(items)),
    };

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static PyTuple Of(Value first, Value second) => new(first, second);

    /// <summary>A pair is never of a subclass, so it has no other use for its slots.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private Value[] SpreadPair() => Slots = [pair[0], pair[1]];
}
