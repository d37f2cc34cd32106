using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;
using static Py2Cs.Runtime.FastPath;

namespace Py2Cs.Runtime;

/// <summary>One store of a typed loop to an item or an attribute, which can be taken back until its turn ends.</summary>
/// <remarks>It replaces only a number or None. The loop may have found any other object there in advance.</remarks>
public ref struct Write
{
    private ref Value slot;
    private object? reference;
    private long bits;

    [MethodImpl(AggressiveInlining)]
    public void Store(scoped ref Value place, long number, ref bool fits) => Store(ref place, Tags.Int, number, ref fits);

    [MethodImpl(AggressiveInlining)]
    public void Store(scoped ref Value place, double number, ref bool fits) =>
        Store(ref place, Tags.Float, BitConverter.DoubleToInt64Bits(Typed.Present(number, ref fits)), ref fits);

    [MethodImpl(AggressiveInlining)]
    public void Store(scoped ref Value place, bool truth, ref bool fits) => Store(ref place, Tags.Bool, truth ? 1 : 0, ref fits);

    [MethodImpl(AggressiveInlining)]
    public void Store(scoped ref Value place, Value value, ref bool fits)
    {
        Remember(ref place);
        while (value.Reference is not null && IsReplaceable(reference))
        {
            if (Usual)
            {
                Value.Store(ref place, value);
                return;
            }
        }

        Fail(out fits);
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
    private void Store(scoped ref Value place, object tag, long number, ref bool fits)
    {
        Remember(ref place);
        while (reference == tag)
        {
            if (Usual)
            {
                Unsafe.AsRef(in place.Bits) = number;
                return;
            }
        }

        if (IsReplaceable(reference))
        {
            place = new Value(tag, number);
        }
        else
        {
            Fail(out fits);
        }
    }

    [MethodImpl(AggressiveInlining)]
    private void Remember(scoped ref Value place)
    {
        slot = ref Unsafe.AsRef(in place);
        (reference, bits) = (place.Reference, place.Bits);
    }

    [MethodImpl(AggressiveInlining)]
    private void Fail(out bool fits)
    {
        fits = false;
        Reset();
    }
}
