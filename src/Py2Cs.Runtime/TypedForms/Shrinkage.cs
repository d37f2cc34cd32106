using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Py2Cs.Runtime;

/// <summary>One <c>pop</c> of a typed form, which can be taken back until its turn ends.</summary>
/// <remarks>It leaves a missing value behind, so a form that found the list's items earlier gives up on reaching it.</remarks>
public struct Shrinkage
{
    private PyList? shrunk;
    private Value taken;

    [MethodImpl(AggressiveInlining)]
    public bool Pop(Value target, out Value item)
    {
        if (target.Reference is not PyList { IsExact: true, Count: > 0 } list)
        {
            item = default;
            return false;
        }

        (shrunk, item) = (list, taken = list.RemoveLast());
        return true;
    }

    [MethodImpl(AggressiveInlining)]
    public readonly void Undo() => shrunk?.TryAppend(taken);
}
