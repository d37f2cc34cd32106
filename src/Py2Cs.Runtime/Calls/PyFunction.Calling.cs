using System.Runtime.CompilerServices;

namespace Py2Cs.Runtime;

// Calling a function. These methods are compiled without a profile, which would let the JIT inline a Python function
// into them and so drop its frame from tracebacks.
internal sealed unsafe partial class PyFunction
{
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override Value Call()
    {
        if (directCount != 0)
        {
            return base.Call();
        }

        var thread = ThreadState.Enter();
        try
        {
            return pointer is null
                ? Unsafe.As<Func<Value>>(body!)()
                : ((delegate*<Value>)pointer)();
        }
        finally
        {
            thread.Headroom++;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override Value Call(Value a)
    {
        if (directCount != 1)
        {
            return base.Call(a);
        }

        var thread = ThreadState.Enter();
        try
        {
            return pointer is null
                ? Unsafe.As<Func<Value, Value>>(body!)(a)
                : ((delegate*<Value, Value>)pointer)(a);
        }
        finally
        {
            thread.Headroom++;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override Value Call(Value a, Value b)
    {
        if (directCount != 2)
        {
            return base.Call(a, b);
        }

        var thread = ThreadState.Enter();
        try
        {
            return pointer is null
                ? Unsafe.As<Func<Value, Value, Value>>(body!)(a, b)
                : ((delegate*<Value, Value, Value>)pointer)(a, b);
        }
        finally
        {
            thread.Headroom++;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override Value Call(Value a, Value b, Value c)
    {
        if (directCount != 3)
        {
            return base.Call(a, b, c);
        }

        var thread = ThreadState.Enter();
        try
        {
            return pointer is null
                ? Unsafe.As<Func<Value, Value, Value, Value>>(body!)(a, b, c)
                : ((delegate*<Value, Value, Value, Value>)pointer)(a, b, c);
        }
        finally
        {
            thread.Headroom++;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override Value Call(Value a, Value b, Value c, Value d)
    {
        if (directCount != 4)
        {
            return base.Call(a, b, c, d);
        }

        var thread = ThreadState.Enter();
        try
        {
            return pointer is null
                ? Unsafe.As<Func<Value, Value, Value, Value, Value>>(body!)(a, b, c, d)
                : ((delegate*<Value, Value, Value, Value, Value>)pointer)(a, b, c, d);
        }
        finally
        {
            thread.Headroom++;
        }
    }

    public override Value Call(Arguments arguments)
    {
        var count = Code.Signature.Count;
        var buffer = default(ArgumentBuffer);
        scoped var values = arguments.Values;
        if (values.Length != count || arguments.Names is not null || count != Code.Signature.PositionalCount)
        {
            var bound = count <= ArgumentBuffer.Length ? ((Span<Value>)buffer)[..count] : new Value[count];
            ArgumentBinding.Bind(this, arguments, bound);
            values = bound;
        }

        var thread = ThreadState.Enter();
        try
        {
            var result = pointer is null ? InvokeDelegate(values) : InvokePointer(values);
            if (Code.Kind != CodeKind.Plain)
            {
                Unsafe.As<Routine>(result.Reference!).Describe(Code, Name, QualifiedName);
            }

            return result;
        }
        finally
        {
            thread.Headroom++;
        }
    }

    private Value InvokePointer(ReadOnlySpan<Value> v) => v.Length switch
    {
        0 => ((delegate*<Value>)pointer)(),
        1 => ((delegate*<Value, Value>)pointer)(v[0]),
        2 => ((delegate*<Value, Value, Value>)pointer)(v[0], v[1]),
        3 => ((delegate*<Value, Value, Value, Value>)pointer)(v[0], v[1], v[2]),
        4 => ((delegate*<Value, Value, Value, Value, Value>)pointer)(v[0], v[1], v[2], v[3]),
        5 => ((delegate*<Value, Value, Value, Value, Value, Value>)pointer)(v[0], v[1], v[2], v[3], v[4]),
        6 => ((delegate*<Value, Value, Value, Value, Value, Value, Value>)pointer)(
            v[0], v[1], v[2], v[3], v[4], v[5]),
        7 => ((delegate*<Value, Value, Value, Value, Value, Value, Value, Value>)pointer)(
            v[0], v[1], v[2], v[3], v[4], v[5], v[6]),
        _ => ((delegate*<Value, Value, Value, Value, Value, Value, Value, Value, Value>)pointer)(
            v[0], v[1], v[2], v[3], v[4], v[5], v[6], v[7]),
    };

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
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
