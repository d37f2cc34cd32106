using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Py2Cs.Runtime;

/// <summary>As <see cref="Write"/>, for an item of a bytearray.</summary>
public ref struct ByteWrite
{
    private ref byte slot;
    private byte old;

    [MethodImpl(AggressiveInlining)]
    public void Store(scoped ref byte place, long number)
    {
        slot = ref Unsafe.AsRef(in place);
        (old, place) = (place, (byte)number);
    }

    [MethodImpl(AggressiveInlining)]
    public readonly void Undo()
    {
        if (!Unsafe.IsNullRef(ref slot))
        {
            slot = old;
        }
    }
}
