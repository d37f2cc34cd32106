using System.Runtime.CompilerServices;

namespace Py2Cs.Runtime;

// Spreading bound arguments over each kind of body.
internal sealed unsafe partial class PyFunction
{
    /// <summary>Up to three values go in registers. More need a large frame, which every call would have to clear.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Value InvokeBody(ReadOnlySpan<Value> v) => (v.Length, pointer is not null) switch
    {
        (1, true) => ((delegate*<Value, Value>)pointer)(v[0]),
        (2, true) => ((delegate*<Value, Value, Value>)pointer)(v[0], v[1]),
        (3, true) => ((delegate*<Value, Value, Value, Value>)pointer)(v[0], v[1], v[2]),
        (4 or 5, _) when body is null => InvokeFew(v),
        (_, true) => InvokePointer(v),
        _ when procedure is not null => InvokeProcedure(v),
        (1, _) => Unsafe.As<Func<Value, Value>>(body!)(v[0]),
        (2, _) => Unsafe.As<Func<Value, Value, Value>>(body!)(v[0], v[1]),
        _ => InvokeDelegate(v),
    };

    [MethodImpl(MethodImplOptions.NoInlining)]
    private Value InvokeFew(ReadOnlySpan<Value> v)
    {
        var (d, e) = (Apart(v[3]), Apart(v[^1]));
        if (pointer is not null)
        {
            return v.Length == 4
                ? ((delegate*<Value, Value, Value, Value, Value>)pointer)(v[0], v[1], v[2], d)
                : ((delegate*<Value, Value, Value, Value, Value, Value>)pointer)(v[0], v[1], v[2], d, e);
        }

        if (v.Length == 4)
        {
            ((delegate*<Value, Value, Value, Value, void>)procedure)(v[0], v[1], v[2], d);
        }
        else
        {
            ((delegate*<Value, Value, Value, Value, Value, void>)procedure)(v[0], v[1], v[2], d, e);
        }

        return Value.None;
    }

    /// <summary>For an argument on the stack. Reading a whole value just after its halves were written stalls.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Value Apart(in Value value) => new(value.Reference, value.Bits);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private Value InvokePointer(ReadOnlySpan<Value> v) => v.Length switch
    {
        0 => ((delegate*<Value>)pointer)(),
        6 => ((delegate*<Value, Value, Value, Value, Value, Value, Value>)pointer)(
            v[0], v[1], v[2], Apart(v[3]), Apart(v[4]), Apart(v[5])),
        7 => ((delegate*<Value, Value, Value, Value, Value, Value, Value, Value>)pointer)(
            v[0], v[1], v[2], Apart(v[3]), Apart(v[4]), Apart(v[5]), Apart(v[6])),
        _ => ((delegate*<Value, Value, Value, Value, Value, Value, Value, Value, Value>)pointer)(
            v[0], v[1], v[2], Apart(v[3]), Apart(v[4]), Apart(v[5]), Apart(v[6]), Apart(v[7])),
    };

    [MethodImpl(MethodImplOptions.NoInlining)]
    private Value InvokeProcedure(ReadOnlySpan<Value> v)
    {
        switch (v.Length)
        {
            case 0:
                ((delegate*<void>)procedure)();
                break;
            case 1:
                ((delegate*<Value, void>)procedure)(v[0]);
                break;
            case 2:
                ((delegate*<Value, Value, void>)procedure)(v[0], v[1]);
                break;
            case 3:
                ((delegate*<Value, Value, Value, void>)procedure)(v[0], v[1], v[2]);
                break;
            case 6:
                ((delegate*<Value, Value, Value, Value, Value, Value, void>)procedure)(
                    v[0], v[1], v[2], Apart(v[3]), Apart(v[4]), Apart(v[5]));
                break;
            case 7:
                ((delegate*<Value, Value, Value, Value, Value, Value, Value, void>)procedure)(
                    v[0], v[1], v[2], Apart(v[3]), Apart(v[4]), Apart(v[5]), Apart(v[6]));
                break;
            default:
                ((delegate*<Value, Value, Value, Value, Value, Value, Value, Value, void>)procedure)(
                    v[0], v[1], v[2], Apart(v[3]), Apart(v[4]), Apart(v[5]), Apart(v[6]), Apart(v[7]));
                break;
        }

        return Value.None;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private Value InvokeDelegate(ReadOnlySpan<Value> v) => v.Length switch
    {
        0 => ((Func<Value>)body!)(),
        1 => ((Func<Value, Value>)body!)(v[0]),
        2 => ((Func<Value, Value, Value>)body!)(v[0], v[1]),
        3 => ((Func<Value, Value, Value, Value>)body!)(v[0], v[1], v[2]),
        4 => ((Func<Value, Value, Value, Value, Value>)body!)(v[0], v[1], v[2], v[3]),
        5 => ((Func<Value, Value, Value, Value, Value, Value>)body!)(v[0], v[1], v[2], v[3], v[4]),
        6 => ((Func<Value, Value, Value, Value, Value, Value, Value>)body!)(
            v[0], v[1], v[2], v[3], v[4], v[5]),
        7 => ((Func<Value, Value, Value, Value, Value, Value, Value, Value>)body!)(
            v[0], v[1], v[2], v[3], v[4], v[5], v[6]),
        8 => ((Func<Value, Value, Value, Value, Value, Value, Value, Value, Value>)body!)(
            v[0], v[1], v[2], v[3], v[4], v[5], v[6], v[7]),
        _ => ((Func<Value[], Value>)body!)([.. v]),
    };
}
