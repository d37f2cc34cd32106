using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Py2Cs.Runtime;

/// <summary>
/// The right side of an augmented assignment to a property or an indexer. C# expands <c>x.a += b</c> there to
/// <c>x.a = x.a + b</c>, and this type makes that <c>+</c> try <c>__iadd__</c> first.
/// </summary>
public readonly struct InPlaceOperand
{
    internal InPlaceOperand(Value value)
    {
        Value = value;
    }

    internal Value Value { get; }

    [MethodImpl(AggressiveInlining)]
    public static Value operator +(Value a, InPlaceOperand b) =>
        a.IsInlineNumber ? a + b.Value : Arithmetic.InPlace(a, b.Value, BinaryOperation.Add);

    [MethodImpl(AggressiveInlining)]
    public static Value operator -(Value a, InPlaceOperand b) =>
        a.IsInlineNumber ? a - b.Value : Arithmetic.InPlace(a, b.Value, BinaryOperation.Subtract);

    [MethodImpl(AggressiveInlining)]
    public static Value operator *(Value a, InPlaceOperand b) =>
        a.IsInlineNumber ? a * b.Value : Arithmetic.InPlace(a, b.Value, BinaryOperation.Multiply);

    [MethodImpl(AggressiveInlining)]
    public static Value operator /(Value a, InPlaceOperand b) =>
        a.IsInlineNumber ? a / b.Value : Arithmetic.InPlace(a, b.Value, BinaryOperation.Divide);

    [MethodImpl(AggressiveInlining)]
    public static Value operator %(Value a, InPlaceOperand b) =>
        a.IsInlineNumber ? a % b.Value : Arithmetic.InPlace(a, b.Value, BinaryOperation.Modulo);

    [MethodImpl(AggressiveInlining)]
    public static Value operator &(Value a, InPlaceOperand b) =>
        a.IsInlineNumber ? a & b.Value : Arithmetic.InPlace(a, b.Value, BinaryOperation.BitAnd);

    [MethodImpl(AggressiveInlining)]
    public static Value operator |(Value a, InPlaceOperand b) =>
        a.IsInlineNumber ? a | b.Value : Arithmetic.InPlace(a, b.Value, BinaryOperation.BitOr);

    [MethodImpl(AggressiveInlining)]
    public static Value operator ^(Value a, InPlaceOperand b) =>
        a.IsInlineNumber ? a ^ b.Value : Arithmetic.InPlace(a, b.Value, BinaryOperation.BitXor);
}
