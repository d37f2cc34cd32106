using System.Runtime.CompilerServices;

namespace Py2Cs.Runtime;

/// <summary>
/// The commonest operations on plain numbers, strs and lists, which need no dispatch. Every other case gives a missing
/// value, and is left to the types' own methods.
/// </summary>
internal static class InlineArithmetic
{
    private const long ExactInDouble = 1L << 53;

    /// <summary>The cases that take a few instructions and no call.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Value OnSmallNumbers(Value a, Value b, BinaryOperation operation)
    {
        if (a.HoldsInt && (b.HoldsInt || b.IsBool))
        {
            return OnInts(a.Bits, b.Bits, operation);
        }

        return AreFloats(a, b, out var x, out var y) ? OnFloats(x, y, operation) : default;
    }

    /// <summary>The cases that <see cref="OnSmallNumbers"/> leaves.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Value OnOthers(Value a, Value b, BinaryOperation operation, bool inPlace)
    {
        if (DoubleWords.Try(a, b, operation) is { IsMissing: false } natural)
        {
            return natural;
        }

        if (a.IsSmallInt && b.IsSmallInt)
        {
            return IntMath.Apply(a, b, operation) is { IsNotImplemented: false } integer ? integer : default;
        }

        if (WordArithmetic.Takes(a, b))
        {
            return WordArithmetic.Try(a, b, operation);
        }

        if (AreFloats(a, b, out var x, out var y))
        {
            return operation switch
            {
                BinaryOperation.Modulo when x > 0 && y > 0 => x % y,
                BinaryOperation.Power when FloatPower.Of(x, y) is var power && double.IsFinite(power) => power,
                _ => default(Value),
            };
        }

        return (a.Reference, b.Reference, operation) switch
        {
            (string left, string right, BinaryOperation.Add) => CodePoints.Concatenate(a, left, b, right),
            (PyList { IsExact: true } left, PyList { IsExact: true }, BinaryOperation.Add) when !inPlace => left.Add(b),
            (PyTuple left, PyTuple right, BinaryOperation.Add)
                when left.Shape == PyTuple.ExactShape && right.Shape == left.Shape =>
                left.Add(b),
            (string template, PyTuple or IntTag or FloatTag or string, BinaryOperation.Modulo) when !b.Type.IsHeap =>
                PercentFormatter.Format(template, b, isBytes: false),
            (PyList { IsExact: true } left, IntTag, BinaryOperation.Multiply) when !inPlace => left.Multiply(b),
            (_, _, BinaryOperation.Add or BinaryOperation.Subtract or BinaryOperation.Multiply or BinaryOperation.Divide)
                when (a.Reference is PyComplex || b.Reference is PyComplex) && IsPlainNumber(a) && IsPlainNumber(b) =>
                ComplexMath.Apply(a, b, operation),
            _ => default,
        };
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsPlainNumber(Value value) =>
        value.Reference is PyComplex { Type.IsHeap: false } || value.IsSmallInt || value.IsFloat;

    /// <summary>Whether one is a float, and the other a float or a small int.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool AreFloats(Value a, Value b, out double x, out double y)
    {
        (x, y) = (a.HoldsFloat ? a.Double : a.Bits, b.HoldsFloat ? b.Double : b.Bits);
        return a.HoldsFloat ? b.HoldsFloat || b.HoldsInt : a.HoldsInt && b.HoldsFloat;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Value OnInts(long a, long b, BinaryOperation operation)
    {
        switch (operation)
        {
            case BinaryOperation.Add when ((a ^ (a + b)) & (b ^ (a + b))) >= 0:
                return a + b;
            case BinaryOperation.Subtract when ((a ^ b) & (a ^ (a - b))) >= 0:
                return a - b;
            case BinaryOperation.Multiply when Math.BigMul(a, b, out var low) == low >> 63:
                return low;
            case BinaryOperation.Divide when b != 0 && a is > -ExactInDouble and < ExactInDouble
                && b is > -ExactInDouble and < ExactInDouble:
                return (double)a / b;
            case BinaryOperation.FloorDivide when b > 0:
                return a >= 0 ? a / b : ((a + 1) / b) - 1;
            case BinaryOperation.Modulo when b > 0:
                return a % b is < 0 and var negative ? negative + b : a % b;
            case BinaryOperation.LeftShift when (ulong)b < 63 && a << (int)b >> (int)b == a:
                return a << (int)b;
            case BinaryOperation.Power when b == 2 && a == (int)a:
                return a * a;
            default:
                return default;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Value OnFloats(double a, double b, BinaryOperation operation)
    {
        var result = operation switch
        {
            BinaryOperation.Add => a + b,
            BinaryOperation.Subtract => a - b,
            BinaryOperation.Multiply => a * b,
            BinaryOperation.Divide when b != 0 => a / b,
            _ => double.NaN,
        };
        return double.IsNaN(result) ? default : new(Tags.Float, BitConverter.DoubleToInt64Bits(result));
    }
}
