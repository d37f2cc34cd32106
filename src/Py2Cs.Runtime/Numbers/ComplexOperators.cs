namespace Py2Cs.Runtime;

/// <summary>The binary operators of complex.</summary>
[BuiltinMembers]
internal static partial class ComplexOperators
{
    [Method("__add__")]
    private static Value Add(Value self, Value other) => ComplexMath.Apply(self, other, BinaryOperation.Add);

    [Method("__radd__")]
    private static Value ReflectedAdd(Value self, Value other) => ComplexMath.Apply(other, self, BinaryOperation.Add);

    [Method("__sub__")]
    private static Value Subtract(Value self, Value other) => ComplexMath.Apply(self, other, BinaryOperation.Subtract);

    [Method("__rsub__")]
    private static Value ReflectedSubtract(Value self, Value other) => ComplexMath.Apply(other, self, BinaryOperation.Subtract);

    [Method("__mul__")]
    private static Value Multiply(Value self, Value other) => ComplexMath.Apply(self, other, BinaryOperation.Multiply);

    [Method("__rmul__")]
    private static Value ReflectedMultiply(Value self, Value other) => ComplexMath.Apply(other, self, BinaryOperation.Multiply);

    [Method("__truediv__")]
    private static Value Divide(Value self, Value other) => ComplexMath.Apply(self, other, BinaryOperation.Divide);

    [Method("__rtruediv__")]
    private static Value ReflectedDivide(Value self, Value other) => ComplexMath.Apply(other, self, BinaryOperation.Divide);

    [Method("__pow__")]
    private static Value Power(Value self, Value other, Value modulus = default) =>
        modulus.IsMissingOrNone ? ComplexMath.Apply(self, other, BinaryOperation.Power) : PowerModulo(self, other, modulus);

    [Method("__rpow__")]
    private static Value ReflectedPower(Value self, Value other, Value modulus = default) => Power(other, self, modulus);

    private static Value PowerModulo(Value number, Value exponent, Value modulus) =>
        ComplexMath.TryOperand(number, out _) && ComplexMath.TryOperand(exponent, out _)
            ? throw Error.ValueError("complex modulo")
            : Value.NotImplemented;
}
