using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;
using static Py2Cs.Runtime.FastPath;

namespace Py2Cs.Runtime;

/// <summary>
/// One store of a typed form to an item or an attribute, which can be taken back until its turn or its call ends.
/// </summary>
/// <remarks>It replaces only a number or None. A loop may have found any other object there in advance.</remarks>
public ref struct Write
{
    private ref Value slot;
    private object? reference;
    private long bits;

    // Whether a place may be given a value. Each tries that value's own type first.
    [MethodImpl(AggressiveInlining)]
    public static bool Allows(in Value place, long number) => IsReplaceable(place.Reference, Tags.Int, Tags.Float, Tags.Bool);

    [MethodImpl(AggressiveInlining)]
    public static bool Allows(in Value place, double number) => IsReplaceable(place.Reference, Tags.Float, Tags.Int, Tags.Bool);

    [MethodImpl(AggressiveInlining)]
    public static bool Allows(in Value place, bool truth) => IsReplaceable(place.Reference, Tags.Bool, Tags.Int, Tags.Float);

    [MethodImpl(AggressiveInlining)]
    public static bool Allows(in Value place, Value value) => IsReplaceable(place.Reference, Tags.Int, Tags.Float, Tags.Bool);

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
    private static bool IsReplaceable(object? old, object likeliest, object second, object third)
    {
        while (old == likeliest)
        {
            if (Usual)
            {
                return true;
            }
        }

        return old == second || old == third || old == Tags.None;
    }

    [MethodImpl(AggressiveInlining)]
    private void Remember(scoped ref Value place)
    {
        slot = ref Unsafe.AsRef(in place);
        (reference, bits) = (place.Reference, place.Bits);
    }
}
