using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Py2Cs.Runtime;

// Each operator inlines the commonest case or two into generated code, and leaves the rest to Arithmetic.
public readonly partial struct Value
{
    [MethodImpl(AggressiveInlining)]
    public static Value operator +(Value a, Value b)
    {
        if (a.Reference == Tags.Int && b.Reference == Tags.Int)
        {
            var sum = a.Bits + b.Bits;
            if (((a.Bits ^ sum) & (b.Bits ^ sum)) >= 0)
            {
                return new(Tags.Int, sum);
            }
        }
        else if (a.Reference == Tags.Float && b.Reference == Tags.Float)
        {
            return a.Double + b.Double;
        }

        return Arithmetic.Binary(a, b, BinaryOperation.Add);
    }

    [MethodImpl(AggressiveInlining)]
    public static Value operator +(Value a, long b)
    {
        if (a.Reference == Tags.Int)
        {
            var sum = a.Bits + b;
            if (((a.Bits ^ sum) & (b ^ sum)) >= 0)
            {
                return new(Tags.Int, sum);
            }
        }

        return Arithmetic.Binary(a, b, BinaryOperation.Add);
    }

    [MethodImpl(AggressiveInlining)]
    public static Value operator -(Value a, Value b)
    {
        if (a.Reference == Tags.Int && b.Reference == Tags.Int)
        {
            var difference = a.Bits - b.Bits;
            if (((a.Bits ^ b.Bits) & (a.Bits ^ difference)) >= 0)
            {
                return new(Tags.Int, difference);
            }
        }
        else if (a.Reference == Tags.Float && b.Reference == Tags.Float)
        {
            return a.Double - b.Double;
        }

        return Arithmetic.Binary(a, b, BinaryOperation.Subtract);
    }

    [MethodImpl(AggressiveInlining)]
    public static Value operator -(Value a, long b)
    {
        if (a.Reference == Tags.Int)
        {
            var difference = a.Bits - b;
            if (((a.Bits ^ b) & (a.Bits ^ difference)) >= 0)
            {
                return new(Tags.Int, difference);
            }
        }

        return Arithmetic.Binary(a, b, BinaryOperation.Subtract);
    }

    [MethodImpl(AggressiveInlining)]
    public static Value operator *(Value a, Value b)
    {
        if (a.Reference == Tags.Int && b.Reference == Tags.Int && a.Bits == (int)a.Bits && b.Bits == (int)b.Bits)
        {
            return new(Tags.Int, a.Bits * b.Bits);
        }
        else if (a.Reference == Tags.Float && b.Reference == Tags.Float)
        {
            return a.Double * b.Double;
        }

        return Arithmetic.Binary(a, b, BinaryOperation.Multiply);
    }

    [MethodImpl(AggressiveInlining)]
    public static Value operator *(Value a, long b)
    {
        if (a.Reference == Tags.Int && a.Bits == (int)a.Bits && b == (int)b)
        {
            return new(Tags.Int, a.Bits * b);
        }

        return Arithmetic.Binary(a, b, BinaryOperation.Multiply);
    }

    [MethodImpl(AggressiveInlining)]
    public static Value operator %(Value a, Value b)
    {
        if (a.Reference == Tags.Int && b.Reference == Tags.Int && a.Bits >= 0 && b.Bits > 0)
        {
            return new(Tags.Int, a.Bits % b.Bits);
        }

        return Arithmetic.Binary(a, b, BinaryOperation.Modulo);
    }

    [MethodImpl(AggressiveInlining)]
    public static Value operator %(Value a, long b)
    {
        if (a.Reference == Tags.Int && a.Bits >= 0 && b > 0)
        {
            return new(Tags.Int, a.Bits % b);
        }

        return Arithmetic.Binary(a, b, BinaryOperation.Modulo);
    }

    [MethodImpl(AggressiveInlining)]
    public static Value operator &(Value a, Value b)
    {
        if (a.Reference == Tags.Int && b.Reference == Tags.Int)
        {
            return new(Tags.Int, a.Bits & b.Bits);
        }

        return Arithmetic.Binary(a, b, BinaryOperation.BitAnd);
    }

    [MethodImpl(AggressiveInlining)]
    public static Value operator |(Value a, Value b)
    {
        if (a.Reference == Tags.Int && b.Reference == Tags.Int)
        {
            return new(Tags.Int, a.Bits | b.Bits);
        }

        return Arithmetic.Binary(a, b, BinaryOperation.BitOr);
    }

    [MethodImpl(AggressiveInlining)]
    public static Value operator ^(Value a, Value b)
    {
        if (a.Reference == Tags.Int && b.Reference == Tags.Int)
        {
            return new(Tags.Int, a.Bits ^ b.Bits);
        }

        return Arithmetic.Binary(a, b, BinaryOperation.BitXor);
    }

    [MethodImpl(AggressiveInlining)]
    public static Value operator >>(Value a, Value b)
    {
        if (a.Reference == Tags.Int && b.Reference == Tags.Int && (ulong)b.Bits < 64)
        {
            return new(Tags.Int, a.Bits >> (int)b.Bits);
        }

        return Arithmetic.Binary(a, b, BinaryOperation.RightShift);
    }

    [MethodImpl(AggressiveInlining)]
    public static Value operator /(Value a, Value b)
    {
        if (a.Reference == Tags.Float && b.Reference == Tags.Float && b.Double != 0)
        {
            return a.Double / b.Double;
        }

        return Arithmetic.Binary(a, b, BinaryOperation.Divide);
    }

    [MethodImpl(AggressiveInlining)]
    public static Value operator <<(Value a, Value b) => Arithmetic.Binary(a, b, BinaryOperation.LeftShift);

    [MethodImpl(AggressiveInlining)]
    public static Value operator -(Value a) => Arithmetic.Negate(a);

    [MethodImpl(AggressiveInlining)]
    public static Value operator +(Value a) => Arithmetic.Unary(a, Slot.Pos, "unary +");

    [MethodImpl(AggressiveInlining)]
    public static Value operator ~(Value a) => Arithmetic.Unary(a, Slot.Invert, "unary ~");
}
