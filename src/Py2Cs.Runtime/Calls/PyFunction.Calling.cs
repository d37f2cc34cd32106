using System.Runtime.CompilerServices;

namespace Py2Cs.Runtime;

// Calling a function. Each common number of arguments has a path with no binding and no array.
internal sealed unsafe partial class PyFunction
{
    public override Value Call()
    {
        Unsafe.SkipInit(out Activation activation);
        var (thread, scope) = (turns.Holder, lines);
        if (directCount != 0 || thread is null || !thread.HasRoomFor(ref activation))
        {
            return CallGenerally();
        }

        activation.EnterQuickly(Code, thread, scope);
        try
        {
            var result = Value.None;
            if (pointer is not null)
            {
                result = ((delegate*<Value>)pointer)();
            }
            else if (procedure is not null)
            {
                ((delegate*<void>)procedure)();
            }
            else
            {
                result = Unsafe.As<Func<Value>>(body!)();
            }

            activation.LeaveQuickly(thread, scope);
            return result;
        }
        catch (Exception exception) when (activation.Unwind(exception))
        {
            throw;
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private Value CallInFrame(Value a)
    {
        Unsafe.SkipInit(out Activation activation);
        var (thread, scope) = (turns.Holder, lines);
        if (directCount != 1 || thread is null || !thread.HasRoomFor(ref activation))
        {
            return CallGenerally(a);
        }

        activation.EnterQuickly(Code, thread, scope);
        try
        {
            var result = Value.None;
            if (pointer is not null)
            {
                result = ((delegate*<Value, Value>)pointer)(a);
            }
            else if (procedure is not null)
            {
                ((delegate*<Value, void>)procedure)(a);
            }
            else
            {
                result = Unsafe.As<Func<Value, Value>>(body!)(a);
            }

            activation.LeaveQuickly(thread, scope);
            return result;
        }
        catch (Exception exception) when (activation.Unwind(exception))
        {
            throw;
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private Value CallInFrame(Value a, Value b)
    {
        Unsafe.SkipInit(out Activation activation);
        var (thread, scope) = (turns.Holder, lines);
        if (directCount != 2 || thread is null || !thread.HasRoomFor(ref activation))
        {
            return CallGenerally(a, b);
        }

        activation.EnterQuickly(Code, thread, scope);
        try
        {
            var result = Value.None;
            if (pointer is not null)
            {
                result = ((delegate*<Value, Value, Value>)pointer)(a, b);
            }
            else if (procedure is not null)
            {
                ((delegate*<Value, Value, void>)procedure)(a, b);
            }
            else
            {
                result = Unsafe.As<Func<Value, Value, Value>>(body!)(a, b);
            }

            activation.LeaveQuickly(thread, scope);
            return result;
        }
        catch (Exception exception) when (activation.Unwind(exception))
        {
            throw;
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private Value CallInFrame(Value a, Value b, Value c)
    {
        Unsafe.SkipInit(out Activation activation);
        var (thread, scope) = (turns.Holder, lines);
        if (directCount != 3 || thread is null || !thread.HasRoomFor(ref activation))
        {
            return CallGenerally(a, b, c);
        }

        activation.EnterQuickly(Code, thread, scope);
        try
        {
            var result = Value.None;
            if (pointer is not null)
            {
                result = ((delegate*<Value, Value, Value, Value>)pointer)(a, b, c);
            }
            else if (procedure is not null)
            {
                ((delegate*<Value, Value, Value, void>)procedure)(a, b, c);
            }
            else
            {
                result = Unsafe.As<Func<Value, Value, Value, Value>>(body!)(a, b, c);
            }

            activation.LeaveQuickly(thread, scope);
            return result;
        }
        catch (Exception exception) when (activation.Unwind(exception))
        {
            throw;
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private Value CallInFrame(Value a, Value b, Value c, Value d)
    {
        Unsafe.SkipInit(out Activation activation);
        var (thread, scope) = (turns.Holder, lines);
        if (directCount != 4 || thread is null || !thread.HasRoomFor(ref activation))
        {
            return CallGenerally(a, b, c, d);
        }

        activation.EnterQuickly(Code, thread, scope);
        try
        {
            var result = Value.None;
            if (pointer is not null)
            {
                result = ((delegate*<Value, Value, Value, Value, Value>)pointer)(a, b, c, d);
            }
            else if (procedure is not null)
            {
                ((delegate*<Value, Value, Value, Value, void>)procedure)(a, b, c, d);
            }
            else
            {
                result = Unsafe.As<Func<Value, Value, Value, Value, Value>>(body!)(a, b, c, d);
            }

            activation.LeaveQuickly(thread, scope);
            return result;
        }
        catch (Exception exception) when (activation.Unwind(exception))
        {
            throw;
        }
    }

    public override Value Call(Arguments arguments)
    {
        var (signature, values) = (Code.Signature, arguments.Values.Length);
        return values == signature.Count && values == signature.PositionalCount && arguments.Names is null
            ? Invoke(arguments.Values)
            : BindAndInvoke(arguments);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private Value Invoke(ReadOnlySpan<Value> values)
    {
        Unsafe.SkipInit(out Activation activation);
        activation.Enter(Code);
        try
        {
            var result = InvokeBody(values);
            activation.Leave();
            if (Code.Kind != CodeKind.Plain)
            {
                Unsafe.As<Routine>(result.Reference!).Describe(Code, Name, QualifiedName);
            }

            return result;
        }
        catch (Exception exception) when (activation.Unwind(exception))
        {
            throw;
        }
    }
}
