using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Py2Cs.Runtime;

/// <summary>One <c>append</c> of a typed form, which can be taken back until its turn ends.</summary>
/// <remarks>It fails if the list is full: the form may hold the list's array, which must therefore stay where it is.</remarks>
public struct Growth
{
    private PyList? grown;

    [MethodImpl(AggressiveInlining)]
    public bool Append(Value target, Value item) => target.Reference is PyList { IsExact: true } list && list.TryAppend(item)
        && (grown = list) is not null;

    [MethodImpl(AggressiveInlining)]
    public readonly void Undo() => grown?.RemoveLast();
}
