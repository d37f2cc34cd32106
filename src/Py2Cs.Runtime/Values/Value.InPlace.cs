using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;
using static Py2Cs.Runtime.FastPath;

namespace Py2Cs.Runtime;

// Augmented assignment to a variable. C# passes these operators the variable itself, which they overwrite.
public readonly partial struct Value
{
    [MethodImpl(AggressiveInlining)]
    public void operator +=(Value other) => Unsafe.AsRef(in this) = Add(this, other, inPlace: true);

    [MethodImpl(AggressiveInlining)]
    public void operator -=(Value other) => Unsafe.AsRef(in this) = Subtract(this, other, inPlace: true);

    [MethodImpl(AggressiveInlining)]
    public void operator +=(long other) => Unsafe.AsRef(in this) = Stepped(this, other, other, BinaryOperation.Add);

    [MethodImpl(AggressiveInlining)]
    public void operator -=(long other) => Unsafe.AsRef(in this) = Stepped(this, other, -other, BinaryOperation.Subtract);

    [MethodImpl(AggressiveInlining)]
    public void operator *=(Value other) => Unsafe.AsRef(in this) = Multiply(this, other, inPlace: true);

    [MethodImpl(AggressiveInlining)]
    public void operator /=(Value other) => Unsafe.AsRef(in this) = Divide(this, other, inPlace: true);

    [MethodImpl(AggressiveInlining)]
    public void operator %=(Value other) => Unsafe.AsRef(in this) = Modulo(this, other, inPlace: true);

    [MethodImpl(AggressiveInlining)]
    public void operator &=(Value other) => Unsafe.AsRef(in this) = BitAnd(this, other, inPlace: true);

    [MethodImpl(AggressiveInlining)]
    public void operator |=(Value other) => Unsafe.AsRef(in this) = BitOr(this, other, inPlace: true);

    [MethodImpl(AggressiveInlining)]
    public void operator ^=(Value other) => Unsafe.AsRef(in this) = BitXor(this, other, inPlace: true);

    [MethodImpl(AggressiveInlining)]
    public void operator <<=(Value other) => Unsafe.AsRef(in this) = this << new InPlaceOperand(other);

    [MethodImpl(AggressiveInlining)]
    public void operator >>=(Value other) => Unsafe.AsRef(in this) = RightShift(this, other, inPlace: true);

    // C# wants a shift operator in the type of its left operand, so these two cannot stand with the rest.
    public static Value operator <<(Value a, InPlaceOperand b) => Arithmetic.InPlace(a, b.Value, BinaryOperation.LeftShift);

    public static Value operator >>(Value a, InPlaceOperand b) => RightShift(a, b.Value, inPlace: true);

    [MethodImpl(AggressiveInlining)]
    private static Value Stepped(Value a, long operand, long step, BinaryOperation operation)
    {
        while (a.HoldsInt && step != long.MinValue && (step >= 0 ? a.Bits + step >= a.Bits : a.Bits + step < a.Bits))
        {
            if (Usual)
            {
                return new(a.Reference, a.Bits + step);
            }
        }

        return Arithmetic.InPlace(a, operand, operation);
    }
}
