namespace Py2Cs.Runtime;

/// <summary>The binary operators of int.</summary>
[BuiltinMembers]
internal static partial class IntOperators
{
    [Method("__add__")]
    private static Value Add(Value self, Value other) => IntMath.Apply(self, other, BinaryOperation.Add);

    [Method("__radd__")]
    private static Value ReflectedAdd(Value self, Value other) => IntMath.Apply(other, self, BinaryOperation.Add);

    [Method("__sub__")]
    private static Value Subtract(Value self, Value other) => IntMath.Apply(self, other, BinaryOperation.Subtract);

    [Method("__rsub__")]
    private static Value ReflectedSubtract(Value self, Value other) => IntMath.Apply(other, self, BinaryOperation.Subtract);

    [Method("__mul__")]
    private static Value Multiply(Value self, Value other) => IntMath.Apply(self, other, BinaryOperation.Multiply);

    [Method("__rmul__")]
    private static Value ReflectedMultiply(Value self, Value other) => IntMath.Apply(other, self, BinaryOperation.Multiply);

    [Method("__truediv__")]
    private static Value Divide(Value self, Value other) => IntMath.Apply(self, other, BinaryOperation.Divide);

    [Method("__rtruediv__")]
    private static Value ReflectedDivide(Value self, Value other) => IntMath.Apply(other, self, BinaryOperation.Divide);

    [Method("__floordiv__")]
    private static Value FloorDivide(Value self, Value other) => IntMath.Apply(self, other, BinaryOperation.FloorDivide);

    [Method("__rfloordiv__")]
    private static Value ReflectedFloorDivide(Value self, Value other) => IntMath.Apply(other, self, BinaryOperation.FloorDivide);

    [Method("__mod__")]
    private static Value Modulo(Value self, Value other) => IntMath.Apply(self, other, BinaryOperation.Modulo);

    [Method("__rmod__")]
    private static Value ReflectedModulo(Value self, Value other) => IntMath.Apply(other, self, BinaryOperation.Modulo);

    [Method("__divmod__")]
    private static Value DivMod(Value self, Value other) => IntMath.Apply(self, other, BinaryOperation.DivMod);

    [Method("__rdivmod__")]
    private static Value ReflectedDivMod(Value self, Value other) => IntMath.Apply(other, self, BinaryOperation.DivMod);

    [Method("__lshift__")]
    private static Value LeftShift(Value self, Value other) => IntMath.Apply(self, other, BinaryOperation.LeftShift);

    [Method("__rlshift__")]
    private static Value ReflectedLeftShift(Value self, Value other) => IntMath.Apply(other, self, BinaryOperation.LeftShift);

    [Method("__rshift__")]
    private static Value RightShift(Value self, Value other) => IntMath.Apply(self, other, BinaryOperation.RightShift);

    [Method("__rrshift__")]
    private static Value ReflectedRightShift(Value self, Value other) => IntMath.Apply(other, self, BinaryOperation.RightShift);

    [Method("__and__")]
    private static Value BitAnd(Value self, Value other) => IntMath.Apply(self, other, BinaryOperation.BitAnd);

    [Method("__rand__")]
    private static Value ReflectedBitAnd(Value self, Value other) => IntMath.Apply(other, self, BinaryOperation.BitAnd);

    [Method("__or__")]
    private static Value BitOr(Value self, Value other) => IntMath.Apply(self, other, BinaryOperation.BitOr);

    [Method("__ror__")]
    private static Value ReflectedBitOr(Value self, Value other) => IntMath.Apply(other, self, BinaryOperation.BitOr);

    [Method("__xor__")]
    private static Value BitXor(Value self, Value other) => IntMath.Apply(self, other, BinaryOperation.BitXor);

    [Method("__rxor__")]
    private static Value ReflectedBitXor(Value self, Value other) => IntMath.Apply(other, self, BinaryOperation.BitXor);

    [Method("__pow__")]
    private static Value Power(Value self, Value other, Value modulus = default) =>
        modulus.IsMissingOrNone ? IntMath.Apply(self, other, BinaryOperation.Power) : PowerModulo(self, other, modulus);

    [Method("__rpow__")]
    private static Value ReflectedPower(Value self, Value other, Value modulus = default) => Power(other, self, modulus);

    private static Value PowerModulo(Value number, Value exponent, Value modulus) =>
        Conversions.AsInt(number).IsMissing || Conversions.AsInt(exponent).IsMissing || Conversions.AsInt(modulus).IsMissing
            ? Value.NotImplemented
            : IntPowers.PowerModulo(Conversions.AsInt(number), Conversions.AsInt(exponent), Conversions.AsInt(modulus));
}
