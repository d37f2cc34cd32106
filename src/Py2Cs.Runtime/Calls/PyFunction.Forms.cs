using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Py2Cs.Runtime;

// Calls that try a typed form, which needs no frame.
internal sealed unsafe partial class PyFunction
{
    /// <summary>Null if it has none, or if they have kept failing.</summary>
    public TypedFunction? Forms { get; private set; }

    /// <summary>Whether a call now is within the recursion limit, and has no interruption to serve.</summary>
    public bool NeedsNoCheck
    {
        [MethodImpl(AggressiveInlining)]
        get => (turns.Holder ?? ThreadState.Current) is { HasLevel: true };
    }

    [MethodImpl(AggressiveInlining)]
    public override Value Call(Value a) => Forms is null ? CallInFrame(a) : CallTyped(a);

    [MethodImpl(AggressiveInlining)]
    public override Value Call(Value a, Value b) => Forms is null ? CallInFrame(a, b) : CallTyped(a, b);

    [MethodImpl(AggressiveInlining)]
    public override Value Call(Value a, Value b, Value c) =>
        Forms is null ? CallInFrame(a, b, c) : CallTyped(a, b, c);

    [MethodImpl(AggressiveInlining)]
    public override Value Call(Value a, Value b, Value c, Value d) =>
        Forms is null ? CallInFrame(a, b, c, d) : CallTyped(a, b, c, d);

    [MethodImpl(NoInlining)]
    private Value CallTyped(Value a)
    {
        var forms = Forms!;
        if (forms.DueCount == 1 && turns.Holder is { HasLevel: true } thread
            && ((delegate*<Value, Room, Value>)forms.Form)(a, thread.CalleeRoom()) is { IsMissing: false } result)
        {
            forms.Credit++;
            return result;
        }

        return Missed(1).CallInFrame(a);
    }

    [MethodImpl(NoInlining)]
    private Value CallTyped(Value a, Value b)
    {
        var forms = Forms!;
        if (forms.DueCount == 2 && turns.Holder is { HasLevel: true } thread
            && ((delegate*<Value, Value, Room, Value>)forms.Form)(a, b, thread.CalleeRoom()) is { IsMissing: false } result)
        {
            forms.Credit++;
            return result;
        }

        return Missed(2).CallInFrame(a, b);
    }

    [MethodImpl(NoInlining)]
    private Value CallTyped(Value a, Value b, Value c)
    {
        var forms = Forms!;
        if (forms.DueCount == 3 && turns.Holder is { HasLevel: true } thread
            && ((delegate*<Value, Value, Value, Room, Value>)forms.Form)(a, b, c, thread.CalleeRoom())
                is { IsMissing: false } result)
        {
            forms.Credit++;
            return result;
        }

        return Missed(3).CallInFrame(a, b, c);
    }

    [MethodImpl(NoInlining)]
    private Value CallTyped(Value a, Value b, Value c, Value d)
    {
        var forms = Forms!;
        if (forms.DueCount == 4 && turns.Holder is { HasLevel: true } thread
            && ((delegate*<Value, Value, Value, Value, Room, Value>)forms.Form)(a, b, c, d, thread.CalleeRoom())
                is { IsMissing: false } result)
        {
            forms.Credit++;
            return result;
        }

        return Missed(4).CallInFrame(a, b, c, d);
    }

    [MethodImpl(AggressiveInlining)]
    private PyFunction Missed(int argumentCount)
    {
        if (Forms?.Miss(argumentCount) == false)
        {
            Forms = null;
        }

        return this;
    }
}
