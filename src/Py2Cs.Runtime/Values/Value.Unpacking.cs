using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;
using static Py2Cs.Runtime.FastPath;

namespace Py2Cs.Runtime;

// Unpacking into a fixed number of names: "a, b = pair" is "var (a, b) = pair".
public readonly partial struct Value
{
    [MethodImpl(AggressiveInlining)]
    public void Deconstruct(out Value a, out Value b)
    {
        while (Reference is PyTuple { IsPair: true } pair)
        {
            if (Usual)
            {
                (a, b) = (pair.First, pair.Second);
                return;
            }
        }

        var items = Unpacking.ExactlyOther(this, 2);
        (a, b) = (items[0], items[1]);
    }

    [MethodImpl(AggressiveInlining)]
    public void Deconstruct(out Value a, out Value b, out Value c)
    {
        var items = Unpacking.Exactly(this, 3);
        (a, b, c) = (items[0], items[1], items[2]);
    }

    [MethodImpl(AggressiveInlining)]
    public void Deconstruct(out Value a, out Value b, out Value c, out Value d)
    {
        var items = Unpacking.Exactly(this, 4);
        (a, b, c, d) = (items[0], items[1], items[2], items[3]);
    }

    [MethodImpl(AggressiveInlining)]
    public void Deconstruct(out Value a, out Value b, out Value c, out Value d, out Value e)
    {
        var items = Unpacking.Exactly(this, 5);
        (a, b, c, d, e) = (items[0], items[1], items[2], items[3], items[4]);
    }

    [MethodImpl(AggressiveInlining)]
    public void Deconstruct(out Value a, out Value b, out Value c, out Value d, out Value e, out Value f)
    {
        var items = Unpacking.Exactly(this, 6);
        (a, b, c, d, e, f) = (items[0], items[1], items[2], items[3], items[4], items[5]);
    }
}
