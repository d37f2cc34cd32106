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

    [MethodImpl(AggressiveInlining)]
    public bool Store(scoped ref Value place, long number) => Store(ref place, Tags.Int, number);

    [MethodImpl(AggressiveInlining)]
    public bool Store(scoped ref Value place, double number) =>
        !double.IsNaN(number) && Store(ref place, Tags.Float, BitConverter.DoubleToInt64Bits(number));

    [MethodImpl(AggressiveInlining)]
    public bool Store(scoped ref Value place, bool truth) => Store(ref place, Tags.Bool, truth ? 1 : 0);

    [MethodImpl(AggressiveInlining)]
    public bool Store(scoped ref Value place, Value value)
    {
        if (value.Reference is null || !IsReplaceable(place.Reference))
        {
            return false;
        }

        Remember(ref place);
        Value.Store(ref place, value);
        return true;
    }

    /// <summary>Starts a turn, in which nothing has been stored.</summary>
    [MethodImpl(AggressiveInlining)]
    public void Reset() => slot = ref Unsafe.NullRef<Value>();

    [MethodImpl(AggressiveInlining)]
    public readonly void Undo()
    {
        if (!Unsafe.IsNullRef(ref slot))
        {
            slot = new Value(reference, bits);
        }
    }

    [MethodImpl(AggressiveInlining)]
    private static bool IsReplaceable(object? old) =>
        old == Tags.Int || old == Tags.Float || old == Tags.Bool || old == Tags.None;

    [MethodImpl(AggressiveInlining)]
    private bool Store(scoped ref Value place, object tag, long number)
    {
        while (place.Reference == tag)
        {
            if (Usual)
            {
                Remember(ref place);
                Unsafe.AsRef(in place.Bits) = number;
                return true;
            }
        }

        return Store(ref place, new Value(tag, number));
    }

    [MethodImpl(AggressiveInlining)]
    private void Remember(scoped ref Value place)
    {
        slot = ref Unsafe.AsRef(in place);
        (reference, bits) = (place.Reference, place.Bits);
    }
}
