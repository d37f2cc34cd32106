using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;
using static Py2Cs.Runtime.FastPath;

namespace Py2Cs.Runtime;

// Whether a store may go ahead. It replaces only a number or None: a loop may have found any other object there in advance.
public abstract partial class Typed
{
    // Each tries the new value's own type first.
    [MethodImpl(AggressiveInlining)]
    public static bool Allows(in Value place, long number) => IsReplaceable(place.Reference, Tags.Int, Tags.Float, Tags.Bool);

    [MethodImpl(AggressiveInlining)]
    public static bool Allows(in Value place, double number) => IsReplaceable(place.Reference, Tags.Float, Tags.Int, Tags.Bool);

    [MethodImpl(AggressiveInlining)]
    public static bool Allows(in Value place, bool truth) => IsReplaceable(place.Reference, Tags.Bool, Tags.Int, Tags.Float);

    [MethodImpl(AggressiveInlining)]
    public static bool Allows(in Value place, Value value) => IsReplaceable(place.Reference, Tags.Int, Tags.Float, Tags.Bool);

    [MethodImpl(AggressiveInlining)]
    public static bool IsByte(long number) => (ulong)number <= byte.MaxValue;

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
}
