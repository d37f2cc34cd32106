using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Py2Cs.Runtime;

/// <summary>
/// One store of a typed form to an item or an attribute, which can be taken back until its turn or its call ends.
/// </summary>
/// <remarks>The place must hold a number or None, as <see cref="Typed.Allows(in Value, long)"/> checks.</remarks>
public ref struct Write
{
    private ref Value slot;
    private object? reference;
    private long bits;

    [MethodImpl(AggressiveInlining)]
    public void Store(scoped ref Value place, long number)
    {
        Remember(ref place);
        PinnedTags.Tag(ref place, Tags.Int, PinnedTags.Int) = number;
    }

    /// <summary>Takes no NaN.</summary>
    [MethodImpl(AggressiveInlining)]
    public void Store(scoped ref Value place, double number)
    {
        Remember(ref place);
        Unsafe.As<long, double>(ref PinnedTags.Tag(ref place, Tags.Float, PinnedTags.Float)) = number;
    }

    [MethodImpl(AggressiveInlining)]
    public void Store(scoped ref Value place, bool truth)
    {
        Remember(ref place);
        PinnedTags.Tag(ref place, Tags.Bool, PinnedTags.Bool) = truth ? 1 : 0;
    }

    [MethodImpl(AggressiveInlining)]
    public void Store(scoped ref Value place, Value value)
    {
        Remember(ref place);
        Value.Store(ref place, value);
    }

    [MethodImpl(AggressiveInlining)]
    public readonly void Undo()
    {
        if (!Unsafe.IsNullRef(ref slot))
        {
            slot = new Value(reference, bits);
        }
    }

    [MethodImpl(AggressiveInlining)]
    private void Remember(scoped ref Value place)
    {
        slot = ref Unsafe.AsRef(in place);
        (reference, bits) = (place.Reference, place.Bits);
    }
}
