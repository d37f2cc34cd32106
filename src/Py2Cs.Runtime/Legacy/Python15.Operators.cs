namespace Py2Cs.Runtime;

// Plain integers overflow and divide to integers, and any two values can be ordered.
public abstract partial class Python15
{
    /// <summary>A literal that ends with L.</summary>
    public static Value Long(Value number) => LongType.Of(number);

    public static Value Add(Value a, Value b) =>
        a.HoldsInt && b.HoldsInt && a.Bits + b.Bits is var sum && ((a.Bits ^ sum) & (b.Bits ^ sum)) >= 0
            ? sum
            : LegacyArithmetic.Binary(a, b, BinaryOperation.Add);

    public static Value Subtract(Value a, Value b) =>
        a.HoldsInt && b.HoldsInt && a.Bits - b.Bits is var difference && ((a.Bits ^ b.Bits) & (a.Bits ^ difference)) >= 0
            ? difference
            : LegacyArithmetic.Binary(a, b, BinaryOperation.Subtract);

    public static Value Multiply(Value a, Value b) => a.HoldsInt && b.HoldsInt && a.Bits == (int)a.Bits && b.Bits == (int)b.Bits
        ? a.Bits * b.Bits
        : LegacyArithmetic.Binary(a, b, BinaryOperation.Multiply);

    public static Value Divide(Value a, Value b) => a.HoldsInt && b.HoldsInt && a.Bits >= 0 && b.Bits > 0
        ? a.Bits / b.Bits
        : LegacyArithmetic.Binary(a, b, BinaryOperation.Divide);

    public static Value Modulo(Value a, Value b) => a.HoldsInt && b.HoldsInt && a.Bits >= 0 && b.Bits > 0
        ? a.Bits % b.Bits
        : LegacyArithmetic.Binary(a, b, BinaryOperation.Modulo);

    public static Value Power(Value a, Value b) => LegacyArithmetic.Binary(a, b, BinaryOperation.Power);

    public static Value LeftShift(Value a, Value b) => LegacyArithmetic.Binary(a, b, BinaryOperation.LeftShift);

    public static Value RightShift(Value a, Value b) => LegacyArithmetic.Binary(a, b, BinaryOperation.RightShift);

    public static Value BitAnd(Value a, Value b) => LegacyArithmetic.Binary(a, b, BinaryOperation.BitAnd);

    public static Value BitOr(Value a, Value b) => LegacyArithmetic.Binary(a, b, BinaryOperation.BitOr);

    public static Value BitXor(Value a, Value b) => LegacyArithmetic.Binary(a, b, BinaryOperation.BitXor);

    public static Value Negate(Value a) => Conversions.AsInt(a).IsMissing ? -a : Subtract(0, a);

    /// <summary><c>template % values</c>.</summary>
    public static Value Format(string template, Value values) => LegacyFormatter.Format(template, values);

    /// <summary>Backquotes.</summary>
    public static new Value Repr(Value value) => LegacyText.Repr(value);

    /// <summary><c>cmp()</c>.</summary>
    public static int Compare(Value a, Value b) =>
        a.HoldsInt && b.HoldsInt ? a.Bits.CompareTo(b.Bits) : LegacyOrder.Compare(a, b);

    public static bool IsIn(Value item, Value sequence) => sequence.Reference switch
    {
        string when item.AsString is not { Length: 1 } => throw Error.TypeError("string member test needs char left operand"),
        PyDict => throw Error.TypeError("'in' or 'not in' needs sequence right argument"),
        _ => Subscripts.Contains(sequence, item),
    };
}
