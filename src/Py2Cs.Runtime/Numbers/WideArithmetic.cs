namespace Py2Cs.Runtime;

/// <summary>The operations on plain ints that stay within 128 unsigned bits. Any other gives a missing value.</summary>
internal static class WideArithmetic
{
    public static Value Try(Value left, Value right, BinaryOperation operation)
    {
        if (!TryOperand(left, out var a) || !TryOperand(right, out var b))
        {
            return default;
        }

        return operation switch
        {
            BinaryOperation.Add when a + b >= a => Result(a + b),
            BinaryOperation.Subtract when a >= b => Result(a - b),
            BinaryOperation.Multiply when Headroom(a) + Headroom(b) >= 128 => Result(a * b),
            BinaryOperation.FloorDivide when b != 0 => Result(a / b),
            BinaryOperation.Modulo when b != 0 => Result(UInt128.IsPow2(b) ? a & (b - 1) : a % b),
            BinaryOperation.LeftShift when b < Headroom(a) => Result(a << (int)b),
            BinaryOperation.RightShift when b < 128 => Result(a >> (int)b),
            BinaryOperation.BitAnd => Result(a & b),
            BinaryOperation.BitOr => Result(a | b),
            BinaryOperation.BitXor => Result(a ^ b),
            _ => default,
        };
    }

    private static uint Headroom(UInt128 number) => (uint)UInt128.LeadingZeroCount(number);

    private static Value Result(UInt128 number) => number <= long.MaxValue ? (Value)(long)number : new PyBigInt(number);

    private static bool TryOperand(Value value, out UInt128 number)
    {
        number = value.IsSmallInt ? (ulong)value.Bits : (value.Reference as PyBigInt)?.Wide ?? 0;
        return value.IsSmallInt ? value.Bits >= 0 : number != 0;
    }
}
