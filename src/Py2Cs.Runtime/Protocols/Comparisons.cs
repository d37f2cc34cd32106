using System.Runtime.CompilerServices;

namespace Py2Cs.Runtime;

internal enum CompareOperation { Less, LessOrEqual, Equal, NotEqual, Greater, GreaterOrEqual }

/// <summary>Rich comparison.</summary>
internal static class Comparisons
{
    private static readonly string[] Symbols = ["<", "<=", "==", "!=", ">", ">="];

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static Comparison Compare(Value a, Value b, CompareOperation operation) =>
        IsExactDouble(a, out var x) && IsExactDouble(b, out var y) ? new(Holds(x, y, operation))
        : operation is CompareOperation.Equal or CompareOperation.NotEqual && a.HoldsText && b.HoldsText && (a.Bits | b.Bits) < 0
            ? new(a.Bits == b.Bits == (operation == CompareOperation.Equal))
        : CompareOthers(a, b, operation);

    /// <summary>Equality as containers test it: an object equals itself, whatever its <c>__eq__</c> says.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool SameOrEqual(Value a, Value b) =>
        a.Is(b) || (a.Reference is string left && b.Reference is string right
            ? a.Bits == b.Bits && (a.Bits < 0 || left == right)
            : !(a.IsSmallInt && b.IsSmallInt) && Compare(a, b, CompareOperation.Equal));

    /// <summary>The truth of <c>a &lt; b</c>, quick for the tuples that heaps and sorted lists so often hold.</summary>
    public static bool IsLess(Value a, Value b) =>
        PlainOrder.Compare(a, b) is not PlainOrder.Unknown and var order ? order < 0 : a < b;

    public static PythonException Unordered(string symbol, Value a, Value b) =>
        Error.TypeError($"'{symbol}' not supported between instances of '{a.TypeName}' and '{b.TypeName}'");

    /// <summary>Whether the sign of a three-way comparison satisfies an operator.</summary>
    public static bool Holds(int order, CompareOperation operation) => Holds(order, 0.0, operation);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Holds(double a, double b, CompareOperation operation) => operation switch
    {
        CompareOperation.Less => a < b,
        CompareOperation.LessOrEqual => a <= b,
        CompareOperation.Equal => a == b,
        CompareOperation.NotEqual => a != b,
        CompareOperation.Greater => a > b,
        _ => a >= b,
    };

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsExactDouble(Value value, out double number)
    {
        number = value.HoldsFloat ? value.Double : value.Bits;
        return value.HoldsFloat || (value.HoldsInt && value.Bits == (int)value.Bits);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static Comparison CompareOthers(Value a, Value b, CompareOperation operation)
    {
        if (a.Reference is string left && b.Reference is string right)
        {
            return operation is CompareOperation.Equal or CompareOperation.NotEqual
                ? new(left == right == (operation == CompareOperation.Equal))
                : new(Holds(CodePoints.Compare(left, right), operation));
        }

        if (a.IsSmallInt && b.IsSmallInt)
        {
            return new(Holds(a.Bits.CompareTo(b.Bits), operation));
        }

        if (a.Reference is PyTuple && PlainOrder.Compare(a, b) is not PlainOrder.Unknown and var order)
        {
            return new(Holds(order, operation));
        }

        if (operation is CompareOperation.Equal or CompareOperation.NotEqual
            && (IsAloof(a) ? IsAloof(b) || IsPlainData(b) : IsAloof(b) && IsPlainData(a)))
        {
            return new(a.Is(b) == (operation == CompareOperation.Equal));
        }

        return WordArithmetic.Takes(a, b) ? new(Holds(WordArithmetic.Compare(a, b), operation)) : new(Dispatch(a, b, operation));
    }

    /// <summary>Whether a value claims to equal nothing but itself, or for a str another str.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsAloof(Value value) => value.HoldsText || value.IsNone || value.Type.EqualsByIdentity;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsPlainData(Value value) =>
        value.HoldsInt || value.HoldsFloat || value.Object.Shape == PyTuple.ExactShape
        || value.Reference is PyList { IsExact: true };

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static Value Dispatch(Value a, Value b, CompareOperation operation)
    {
        ThreadState.CheckStack(" in comparison");
        if (a.Reference is PyTuple tuple && tuple.Shape == PyTuple.ExactShape && b.Object.Shape == PyTuple.ExactShape)
        {
            return tuple.Compare(b, operation);
        }

        var mirrored = operation switch
        {
            CompareOperation.Less => CompareOperation.Greater,
            CompareOperation.LessOrEqual => CompareOperation.GreaterOrEqual,
            CompareOperation.Greater => CompareOperation.Less,
            CompareOperation.GreaterOrEqual => CompareOperation.LessOrEqual,
            _ => operation,
        };
        var isRightFirst = a.Type != b.Type && b.Type.IsSubtypeOf(a.Type);
        var result = isRightFirst ? Ask(b, a, mirrored) : Ask(a, b, operation);
        if (result.IsNotImplemented)
        {
            result = isRightFirst ? Ask(a, b, operation) : Ask(b, a, mirrored);
        }

        return !result.IsNotImplemented ? result : operation switch
        {
            CompareOperation.Equal => a.Is(b),
            CompareOperation.NotEqual => !a.Is(b),
            _ => throw Unordered(Symbols[(int)operation], a, b),
        };
    }

    private static Value Ask(Value a, Value b, CompareOperation operation) =>
        a.Type.Find(Slot.Comparisons[(int)operation]) is var method && method!.Function is { } function
            ? function.Call(a, b)
            : AskDescriptor(method, a, b);

    /// <summary>A method whose descriptor raises AttributeError counts as missing.</summary>
    private static Value AskDescriptor(TypeMember method, Value a, Value b)
    {
        Value bound;
        try
        {
            bound = method.Bind(a);
        }
        catch (PythonException error) when (error.Is(ExceptionTypes.AttributeError))
        {
            return Value.NotImplemented;
        }

        return bound.Call(b);
    }
}
