using System.Runtime.CompilerServices;

namespace Py2Cs.Runtime;

/// <summary>Dispatches the unary, binary and in-place operators.</summary>
internal static class Arithmetic
{
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static Value Binary(Value a, Value b, BinaryOperation operation) =>
        InlineArithmetic.OnSmallNumbers(a, b, operation) is { IsMissing: false } quick ? quick : BinaryOnOthers(a, b, operation);

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static Value InPlace(Value a, Value b, BinaryOperation operation) =>
        InlineArithmetic.OnSmallNumbers(a, b, operation) is { IsMissing: false } quick ? quick : InPlaceOnOthers(a, b, operation);

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static Value Negate(Value a) =>
        a.IsSmallInt && a.Bits != long.MinValue ? (Value)(-a.Bits)
        : a.IsFloat ? -a.Double
        : a.Reference is PyBigInt big ? big.WithSign(!big.IsNegative)
        : Unary(a, Slot.Neg, "unary -");

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static Value Unary(Value a, Slot slot, string description) =>
        a.Type.Find(slot)?.Call(a) ?? throw Error.TypeError($"bad operand type for {description}: '{a.TypeName}'");

    public static PythonException Unsupported(string symbol, Value a, Value b) =>
        Error.TypeError($"unsupported operand type(s) for {symbol}: '{a.TypeName}' and '{b.TypeName}'");

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Value BinaryOnOthers(Value a, Value b, BinaryOperation operation) =>
        a.Reference!.GetType() == typeof(PyObject) ? OnInstance(a, b, operation) : OnBuiltin(a, b, operation);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static Value OnBuiltin(Value a, Value b, BinaryOperation operation) =>
        InlineArithmetic.OnOthers(a, b, operation, inPlace: false) is { IsMissing: false } quick
            ? quick
            : Dispatch(a, b, operation, inPlace: false);

    /// <summary>A class's own method goes first, unless the other operand might be of a subclass.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static Value OnInstance(Value a, Value b, BinaryOperation operation)
    {
        var type = Unsafe.As<PyObject>(a.Reference!).Type;
        if (type.Find(OperatorMethods.Of(operation).Forward)?.Function is not PyFunction method
            || (b.Type != type && b.Type.IsHeap))
        {
            return Dispatch(a, b, operation, inPlace: false);
        }

        return method.Call(a, b) is { IsNotImplemented: false } result
            ? result
            : Dispatch(a, b, operation, inPlace: false, hasAskedForward: true);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static Value InPlaceOnOthers(Value a, Value b, BinaryOperation operation)
    {
        if (InlineArithmetic.OnOthers(a, b, operation, inPlace: true) is { IsMissing: false } quick)
        {
            return quick;
        }

        var methods = OperatorMethods.Of(operation);
        if (a.Type.Find(methods.InPlace) is { } method && !IsSequenceOperator(method)
            && method.Call(a, b) is { IsNotImplemented: false } result)
        {
            return result;
        }

        return Dispatch(a, b, operation, inPlace: true);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static Value Dispatch(Value a, Value b, BinaryOperation operation, bool inPlace, bool hasAskedForward = false)
    {
        // Plain numbers have nothing to override, and so need no look-up.
        if (WordArithmetic.Takes(a, b) && IntMath.Apply(a, b, operation) is { IsNotImplemented: false } integer)
        {
            return integer;
        }

        var methods = OperatorMethods.Of(operation);
        var forward = a.Type.Find(methods.Forward);
        var reflected = a.Type == b.Type && forward is not null ? null : b.Type.Find(methods.Reflected);
        var isForwardPending = forward is not null && !hasAskedForward && !IsSequenceOperator(forward);
        var isReflectedPending = reflected is not null && a.Type != b.Type && !IsSequenceOperator(reflected);
        if (isReflectedPending && isForwardPending && b.Type.IsSubtypeOf(a.Type)
            && !reflected!.Value.Is(a.Type.Find(methods.Reflected)?.Value ?? default))
        {
            if (reflected.Call(b, a) is { IsNotImplemented: false } overridden)
            {
                return overridden;
            }

            isReflectedPending = false;
        }

        if (isForwardPending && forward!.Call(a, b) is { IsNotImplemented: false } result)
        {
            return result;
        }

        if (isReflectedPending && reflected!.Call(b, a) is { IsNotImplemented: false } mirrored)
        {
            return mirrored;
        }

        if (inPlace && a.Type.Find(methods.InPlace) is { } extend && IsSequenceOperator(extend))
        {
            return extend.Call(a, b);
        }

        return IsSequenceOperator(forward) ? forward!.Call(a, b)
            : IsSequenceOperator(reflected) ? reflected!.Call(b, a)
            : throw Unsupported(inPlace ? methods.InPlaceSymbol : methods.Symbol, a, b);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsSequenceOperator(TypeMember? method) =>
        method?.Function is BuiltinFunction { IsSequenceOperator: true };
}
