using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Py2Cs.Runtime;

// Augmented assignment to a variable. C# passes these operators the variable itself, which they overwrite.
public readonly partial struct Value
{
    internal bool IsInlineNumber => Reference == Tags.Int || Reference == Tags.Float;

    [MethodImpl(AggressiveInlining)]
    public void operator +=(Value other) => Unsafe.AsRef(in this) = this + new InPlaceOperand(other);

    [MethodImpl(AggressiveInlining)]
    public void operator -=(Value other) => Unsafe.AsRef(in this) = this - new InPlaceOperand(other);

    [MethodImpl(AggressiveInlining)]
    public void operator *=(Value other) => Unsafe.AsRef(in this) = this * new InPlaceOperand(other);

    [MethodImpl(AggressiveInlining)]
    public void operator /=(Value other) => Unsafe.AsRef(in this) = this / new InPlaceOperand(other);

    [MethodImpl(AggressiveInlining)]
    public void operator %=(Value other) => Unsafe.AsRef(in this) = this % new InPlaceOperand(other);

    [MethodImpl(AggressiveInlining)]
    public void operator &=(Value other) => Unsafe.AsRef(in this) = this & new InPlaceOperand(other);

    [MethodImpl(AggressiveInlining)]
    public void operator |=(Value other) => Unsafe.AsRef(in this) = this | new InPlaceOperand(other);

    [MethodImpl(AggressiveInlining)]
    public void operator ^=(Value other) => Unsafe.AsRef(in this) = this ^ new InPlaceOperand(other);

    [MethodImpl(AggressiveInlining)]
    public void operator <<=(Value other) => Unsafe.AsRef(in this) = this << new InPlaceOperand(other);

    [MethodImpl(AggressiveInlining)]
    public void operator >>=(Value other) => Unsafe.AsRef(in this) = this >> new InPlaceOperand(other);

    // C# wants a shift operator in the type of its left operand, so these two cannot stand with the rest.
    public static Value operator <<(Value a, InPlaceOperand b) => Arithmetic.InPlace(a, b.Value, BinaryOperation.LeftShift);

    public static Value operator >>(Value a, InPlaceOperand b) =>
        a.IsInlineNumber ? a >> b.Value : Arithmetic.InPlace(a, b.Value, BinaryOperation.RightShift);
}
