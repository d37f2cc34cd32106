using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;
using static Py2Cs.Runtime.FastPath;

namespace Py2Cs.Runtime;

// Arithmetic with a C# number on one side, which needs no test. Each overload for a double has its twin for a long, without
// which C# would turn an int literal into a float.
public readonly partial struct Value
{
    [MethodImpl(AggressiveInlining)]
    public static Value operator +(Value a, long b)
    {
        while (a.HoldsInt && (b >= 0 ? a.Bits + b >= a.Bits : a.Bits + b < a.Bits))
        {
            if (Usual)
            {
                return new(a.Reference, a.Bits + b);
            }
        }

        return Arithmetic.Binary(a, b, BinaryOperation.Add);
    }

    [MethodImpl(AggressiveInlining)]
    public static Value operator +(long a, Value b)
    {
        while (b.HoldsInt && (a >= 0 ? a + b.Bits >= b.Bits : a + b.Bits < b.Bits))
        {
            if (Usual)
            {
                return new(b.Reference, a + b.Bits);
            }
        }

        return Arithmetic.Binary(a, b, BinaryOperation.Add);
    }

    [MethodImpl(AggressiveInlining)]
    public static Value operator -(Value a, long b)
    {
        while (a.HoldsInt && (b >= 0 ? a.Bits - b <= a.Bits : a.Bits - b > a.Bits))
        {
            if (Usual)
            {
                return new(a.Reference, a.Bits - b);
            }
        }

        return Arithmetic.Binary(a, b, BinaryOperation.Subtract);
    }

    [MethodImpl(AggressiveInlining)]
    public static Value operator -(long a, Value b)
    {
        while (b.HoldsInt && ((a ^ b.Bits) & (a ^ (a - b.Bits))) >= 0)
        {
            if (Usual)
            {
                return new(b.Reference, a - b.Bits);
            }
        }

        return Arithmetic.Binary(a, b, BinaryOperation.Subtract);
    }

    [MethodImpl(AggressiveInlining)]
    public static Value operator *(Value a, long b)
    {
        while (a.HoldsInt && a.Bits == (int)a.Bits && b == (int)b)
        {
            if (Usual)
            {
                return new(a.Reference, a.Bits * b);
            }
        }

        return Arithmetic.Binary(a, b, BinaryOperation.Multiply);
    }

    [MethodImpl(AggressiveInlining)]
    public static Value operator *(long a, Value b)
    {
        while (b.HoldsInt && b.Bits == (int)b.Bits && a == (int)a)
        {
            if (Usual)
            {
                return new(b.Reference, a * b.Bits);
            }
        }

        return Arithmetic.Binary(a, b, BinaryOperation.Multiply);
    }

    [MethodImpl(AggressiveInlining)]
    public static Value operator /(Value a, long b)
    {
        while (a.HoldsFloat && b != 0 && a.Double / b is not double.NaN and var result)
        {
            if (Usual)
            {
                return a.WithDouble(result);
            }
        }

        return Arithmetic.Binary(a, b, BinaryOperation.Divide);
    }

    [MethodImpl(AggressiveInlining)]
    public static Value operator /(long a, Value b)
    {
        while (b.HoldsFloat && b.Double != 0 && a / b.Double is not double.NaN and var result)
        {
            if (Usual)
            {
                return b.WithDouble(result);
            }
        }

        return Arithmetic.Binary(a, b, BinaryOperation.Divide);
    }

    [MethodImpl(AggressiveInlining)]
    public static Value operator %(Value a, long b)
    {
        while (a.HoldsInt && a.Bits >= 0 && b > 0)
        {
            if (Usual)
            {
                return new(a.Reference, (long)((ulong)a.Bits % (ulong)b));
            }
        }

        return Arithmetic.Binary(a, b, BinaryOperation.Modulo);
    }

    [MethodImpl(AggressiveInlining)]
    public static Value operator +(Value a, double b)
    {
        while (a.HoldsFloat && a.Double + b is not double.NaN and var result)
        {
            if (Usual)
            {
                return a.WithDouble(result);
            }
        }

        return Arithmetic.Binary(a, b, BinaryOperation.Add);
    }

    [MethodImpl(AggressiveInlining)]
    public static Value operator +(double a, Value b)
    {
        while (b.HoldsFloat && a + b.Double is not double.NaN and var result)
        {
            if (Usual)
            {
                return b.WithDouble(result);
            }
        }

        return Arithmetic.Binary(a, b, BinaryOperation.Add);
    }

    [MethodImpl(AggressiveInlining)]
    public static Value operator -(Value a, double b)
    {
        while (a.HoldsFloat && a.Double - b is not double.NaN and var result)
        {
            if (Usual)
            {
                return a.WithDouble(result);
            }
        }

        return Arithmetic.Binary(a, b, BinaryOperation.Subtract);
    }

    [MethodImpl(AggressiveInlining)]
    public static Value operator -(double a, Value b)
    {
        while (b.HoldsFloat && a - b.Double is not double.NaN and var result)
        {
            if (Usual)
            {
                return b.WithDouble(result);
            }
        }

        return Arithmetic.Binary(a, b, BinaryOperation.Subtract);
    }

    [MethodImpl(AggressiveInlining)]
    public static Value operator *(Value a, double b)
    {
        while (a.HoldsFloat && a.Double * b is not double.NaN and var result)
        {
            if (Usual)
            {
                return a.WithDouble(result);
            }
        }

        return Arithmetic.Binary(a, b, BinaryOperation.Multiply);
    }

    [MethodImpl(AggressiveInlining)]
    public static Value operator *(double a, Value b)
    {
        while (b.HoldsFloat && a * b.Double is not double.NaN and var result)
        {
            if (Usual)
            {
                return b.WithDouble(result);
            }
        }

        return Arithmetic.Binary(a, b, BinaryOperation.Multiply);
    }

    [MethodImpl(AggressiveInlining)]
    public static Value operator /(Value a, double b)
    {
        while (a.HoldsFloat && b != 0 && a.Double / b is not double.NaN and var result)
        {
            if (Usual)
            {
                return a.WithDouble(result);
            }
        }

        return Arithmetic.Binary(a, b, BinaryOperation.Divide);
    }

    [MethodImpl(AggressiveInlining)]
    public static Value operator /(double a, Value b)
    {
        while (b.HoldsFloat && b.Double != 0 && a / b.Double is not double.NaN and var result)
        {
            if (Usual)
            {
                return b.WithDouble(result);
            }
        }

        return Arithmetic.Binary(a, b, BinaryOperation.Divide);
    }
}
