using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Py2Cs.Runtime;

/// <summary>Lets a typed form store a number without the collector's write barrier.</summary>
/// <remarks>
/// The barrier is a call, and one call in a loop, however rare, costs it most of its registers. The collector needs no word of
/// a reference to an object that never dies and never moves, so the tags are pinned for good. A tag that is still young is
/// left alone, since a pin could keep it young, and every list of numbers would then be scanned in every collection.
/// </remarks>
internal static class PinnedTags
{
    // The addresses, or zero.
    public static readonly nint Int = Pin(Tags.Int);
    public static readonly nint Float = Pin(Tags.Float);
    public static readonly nint Bool = Pin(Tags.Bool);

    /// <summary>Comes before a form is compiled, so that the JIT takes the addresses for constants.</summary>
    public static void Prepare() => RuntimeHelpers.RunClassConstructor(typeof(PinnedTags).TypeHandle);

    /// <summary>Gives a place a tag, and gives its bits to be written.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ref long Tag(ref Value place, object tag, nint address)
    {
        if (address != 0)
        {
            Unsafe.As<object?, nint>(ref Unsafe.AsRef(in place.Reference)) = address;
        }
        else if (place.Reference != tag)
        {
            Unsafe.AsRef(in place.Reference) = tag;
        }

        return ref Unsafe.AsRef(in place.Bits);
    }

    private static nint Pin(object tag)
    {
        if (GC.GetGeneration(tag) < GC.MaxGeneration)
        {
            return 0;
        }

        _ = new PinnedGCHandle<object>(tag);
        return Unsafe.As<object, nint>(ref tag);
    }
}
