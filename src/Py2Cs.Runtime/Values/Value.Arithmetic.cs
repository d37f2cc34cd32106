using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;
using static Py2Cs.Runtime.FastPath;

namespace Py2Cs.Runtime;

// Each operator inlines the commonest case or two into generated code, and leaves the rest to one call of Arithmetic.
public readonly partial struct Value
{
    [MethodImpl(AggressiveInlining)]
    public static Value operator +(Value a, Value b) => Add(a, b, inPlace: false);

    [MethodImpl(AggressiveInlining)]
    public static Value operator -(Value a, Value b) => Subtract(a, b, inPlace: false);

    [MethodImpl(AggressiveInlining)]
    public static Value operator *(Value a, Value b) => Multiply(a, b, inPlace: false);

    [MethodImpl(AggressiveInlining)]
    public static Value operator /(Value a, Value b) => Divide(a, b, inPlace: false);

    [MethodImpl(AggressiveInlining)]
    public static Value operator %(Value a, Value b) => Modulo(a, b, inPlace: false);

    [MethodImpl(AggressiveInlining)]
    public static Value operator &(Value a, Value b) => BitAnd(a, b, inPlace: false);

    [MethodImpl(AggressiveInlining)]
    public static Value operator |(Value a, Value b) => BitOr(a, b, inPlace: false);

    [MethodImpl(AggressiveInlining)]
    public static Value operator ^(Value a, Value b) => BitXor(a, b, inPlace: false);

    [MethodImpl(AggressiveInlining)]
    public static Value operator >>(Value a, Value b) => RightShift(a, b, inPlace: false);

    [MethodImpl(AggressiveInlining)]
    public static Value operator <<(Value a, Value b) => Arithmetic.Binary(a, b, BinaryOperation.LeftShift);

    [MethodImpl(AggressiveInlining)]
    public static Value operator -(Value a) => Arithmetic.Negate(a);

    [MethodImpl(AggressiveInlining)]
    public static Value operator +(Value a) => Arithmetic.Unary(a, Slot.Pos, "unary +");

    [MethodImpl(AggressiveInlining)]
    public static Value operator ~(Value a) => Arithmetic.Unary(a, Slot.Invert, "unary ~");

    [MethodImpl(AggressiveInlining)]
    internal static Value Add(Value a, Value b, bool inPlace)
    {
        while (a.Reference == b.Reference)
        {
            if (a.HoldsFloat && a.Double + b.Double is not double.NaN and var result)
            {
                if (Usual)
                {
                    return a.WithDouble(result);
                }
            }
            else if (!a.HoldsInt || ((a.Bits ^ (a.Bits + b.Bits)) & (b.Bits ^ (a.Bits + b.Bits))) < 0)
            {
                break;
            }
            else if (Usual)
            {
                return new(a.Reference, a.Bits + b.Bits);
            }
        }

        return inPlace ? Arithmetic.InPlace(a, b, BinaryOperation.Add) : Arithmetic.Binary(a, b, BinaryOperation.Add);
    }

    [MethodImpl(AggressiveInlining)]
    internal static Value Subtract(Value a, Value b, bool inPlace)
    {
        while (a.Reference == b.Reference)
        {
            if (a.HoldsFloat && a.Double - b.Double is not double.NaN and var result)
            {
                if (Usual)
                {
                    return a.WithDouble(result);
                }
            }
            else if (!a.HoldsInt || ((a.Bits ^ b.Bits) & (a.Bits ^ (a.Bits - b.Bits))) < 0)
            {
                break;
            }
            else if (Usual)
            {
                return new(a.Reference, a.Bits - b.Bits);
            }
        }

        return inPlace ? Arithmetic.InPlace(a, b, BinaryOperation.Subtract) : Arithmetic.Binary(a, b, BinaryOperation.Subtract);
    }

    [MethodImpl(AggressiveInlining)]
    internal static Value Multiply(Value a, Value b, bool inPlace)
    {
        while (a.Reference == b.Reference)
        {
            if (a.HoldsFloat && a.Double * b.Double is not double.NaN and var result)
            {
                if (Usual)
                {
                    return a.WithDouble(result);
                }
            }
            else if (!a.HoldsInt || a.Bits != (int)a.Bits || b.Bits != (int)b.Bits)
            {
                break;
            }
            else if (Usual)
            {
                return new(a.Reference, a.Bits * b.Bits);
            }
        }

        return inPlace ? Arithmetic.InPlace(a, b, BinaryOperation.Multiply) : Arithmetic.Binary(a, b, BinaryOperation.Multiply);
    }

    [MethodImpl(AggressiveInlining)]
    internal static Value Divide(Value a, Value b, bool inPlace)
    {
        while (a.Reference == b.Reference && a.HoldsFloat && b.Double != 0
            && a.Double / b.Double is not double.NaN and var result)
        {
            if (Usual)
            {
                return a.WithDouble(result);
            }
        }

        return inPlace ? Arithmetic.InPlace(a, b, BinaryOperation.Divide) : Arithmetic.Binary(a, b, BinaryOperation.Divide);
    }

    [MethodImpl(AggressiveInlining)]
    internal static Value FloorDivide(Value a, Value b, bool inPlace)
    {
        while (a.Reference == b.Reference && a.HoldsInt && a.Bits >= 0 && b.Bits > 0)
        {
            if (Usual)
            {
                return new(a.Reference, (long)((ulong)a.Bits / (ulong)b.Bits));
            }
        }

        return inPlace ? Arithmetic.InPlace(a, b, BinaryOperation.FloorDivide)
            : Arithmetic.Binary(a, b, BinaryOperation.FloorDivide);
    }

    [MethodImpl(AggressiveInlining)]
    internal static Value Modulo(Value a, Value b, bool inPlace)
    {
        while (a.Reference == b.Reference && a.HoldsInt && a.Bits >= 0 && b.Bits > 0)
        {
            if (Usual)
            {
                return new(a.Reference, (long)((ulong)a.Bits % (ulong)b.Bits));
            }
        }

        return inPlace ? Arithmetic.InPlace(a, b, BinaryOperation.Modulo) : Arithmetic.Binary(a, b, BinaryOperation.Modulo);
    }

    [MethodImpl(AggressiveInlining)]
    internal static Value BitAnd(Value a, Value b, bool inPlace)
    {
        while (a.Reference == b.Reference && a.HoldsInt)
        {
            if (Usual)
            {
                return new(a.Reference, a.Bits & b.Bits);
            }
        }

        return inPlace ? Arithmetic.InPlace(a, b, BinaryOperation.BitAnd) : Arithmetic.Binary(a, b, BinaryOperation.BitAnd);
    }

    [MethodImpl(AggressiveInlining)]
    internal static Value BitOr(Value a, Value b, bool inPlace)
    {
        while (a.Reference == b.Reference && a.HoldsInt)
        {
            if (Usual)
            {
                return new(a.Reference, a.Bits | b.Bits);
            }
        }

        return inPlace ? Arithmetic.InPlace(a, b, BinaryOperation.BitOr) : Arithmetic.Binary(a, b, BinaryOperation.BitOr);
    }

    [MethodImpl(AggressiveInlining)]
    internal static Value BitXor(Value a, Value b, bool inPlace)
    {
        while (a.Reference == b.Reference && a.HoldsInt)
        {
            if (Usual)
            {
                return new(a.Reference, a.Bits ^ b.Bits);
            }
        }

        return inPlace ? Arithmetic.InPlace(a, b, BinaryOperation.BitXor) : Arithmetic.Binary(a, b, BinaryOperation.BitXor);
    }

    [MethodImpl(AggressiveInlining)]
    internal static Value RightShift(Value a, Value b, bool inPlace)
    {
        while (a.Reference == b.Reference && a.HoldsInt && (ulong)b.Bits < 64)
        {
            if (Usual)
            {
                return new(a.Reference, a.Bits >> (int)b.Bits);
            }
        }

        return inPlace ? Arithmetic.InPlace(a, b, BinaryOperation.RightShift)
            : Arithmetic.Binary(a, b, BinaryOperation.RightShift);
    }

    /// <summary>Another float, which is not a NaN. Reusing the tag spares a load.</summary>
    [MethodImpl(AggressiveInlining)]
    private Value WithDouble(double number) => new(Reference, BitConverter.DoubleToInt64Bits(number));
}
