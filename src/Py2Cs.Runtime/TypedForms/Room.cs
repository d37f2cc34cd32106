using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;
using static Py2Cs.Runtime.FastPath;

namespace Py2Cs.Runtime;

/// <summary>How much deeper the typed forms of functions may call, since they have no frames to count.</summary>
/// <remarks>
/// It is one number, so that it goes in a register. The low 16 bits are the levels that the recursion limit leaves, the
/// running form's included. The rest is the address down to which the machine stack needs no check, in units of 256 bytes.
/// </remarks>
public readonly struct Room
{
    private const int AddressShift = 8;

    private readonly ulong bits;

    [MethodImpl(AggressiveInlining)]
    internal Room(long levels, long floor) =>
        bits = (((ulong)floor << AddressShift) & ~(ulong)ushort.MaxValue) | (ulong)Math.Min(levels, ushort.MaxValue);

    [MethodImpl(AggressiveInlining)]
    private Room(ulong bits) => this.bits = bits;

    public bool IsEmpty => (ushort)bits == 0;

    /// <summary>Whether the running form may call another.</summary>
    public bool HasInner => (ushort)bits > 1;

    /// <summary>The room of a callee. This one must not be empty.</summary>
    public Room Inner => new(bits - 1);

    /// <summary>
    /// This room, or an empty one if the stack is nearly full, or if another thread, a signal or a host is waiting.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    public Room Checked()
    {
        while ((ulong)ThreadState.StackPosition() << AddressShift > bits && !ThreadState.IsAnyInterrupted)
        {
            if (Usual)
            {
                return this;
            }
        }

        return Extended((ushort)bits);
    }

    [MethodImpl(NoInlining)]
    private static Room Extended(int levels) =>
        ThreadState.IsAnyInterrupted || !RuntimeHelpers.TryEnsureSufficientExecutionStack()
            ? default
            : new(levels, ThreadState.StackPosition() - ThreadState.StackCheckInterval);
}
