namespace Py2Cs.Runtime;

/// <summary>The built-in functions of numbers.</summary>
[BuiltinModule("builtins")]
internal static partial class NumberBuiltins
{
    [Function("abs")]
    public static Value Absolute(Value number) =>
        number.IsSmallInt && number.Bits != long.MinValue ? (Value)Math.Abs(number.Bits)
        : number.IsFloat ? Math.Abs(number.Double)
        : number.Reference is PyComplex { Type.IsHeap: false } complex ? ComplexMath.Magnitude(complex.Number)
        : Arithmetic.Unary(number, Slot.Abs, "abs()");

    [Function("pow", "base, exp, mod")]
    public static Value Power(Value number, Value exponent, Value modulus = default)
    {
        if (modulus.IsMissingOrNone)
        {
            return Arithmetic.Binary(number, exponent, BinaryOperation.Power);
        }

        var methods = OperatorMethods.Of(BinaryOperation.Power);
        var reflected = number.Type == exponent.Type ? null : exponent.Type.Find(methods.Reflected);
        var isReflectedFirst = reflected is not null && exponent.Type.IsSubtypeOf(number.Type)
            && !reflected.Value.Is(number.Type.Find(methods.Reflected)?.Value ?? default);
        if (isReflectedFirst && reflected!.Call(exponent, number, modulus) is { IsNotImplemented: false } overridden)
        {
            return overridden;
        }

        if (number.Type.Find(methods.Forward)?.Call(number, exponent, modulus) is { IsNotImplemented: false } result)
        {
            return result;
        }

        if (!isReflectedFirst && reflected?.Call(exponent, number, modulus) is { IsNotImplemented: false } mirrored)
        {
            return mirrored;
        }

        throw modulus.Unboxed.IsFloat ? Error.TypeError("pow() 3rd argument not allowed unless all arguments are integers")
            : modulus.Reference is PyComplex && FloatMath.TryOperand(number, out _) && FloatMath.TryOperand(exponent, out _)
                ? Error.ValueError("complex modulo")
            : Error.TypeError(
                $"unsupported operand type(s) for ** or pow(): '{number.TypeName}', '{exponent.TypeName}', '{modulus.TypeName}'");
    }

    private static void Initialize(MemberTable table) => table["complex"] = PyComplex.Class;

    [Function("bin")]
    private static string Binary(Value number) => Prefixed(Conversions.Index(number), "0b", 2);

    [Function("oct")]
    private static string Octal(Value number) => Prefixed(Conversions.Index(number), "0o", 8);

    [Function("hex")]
    private static string Hexadecimal(Value number) => Prefixed(Conversions.Index(number), "0x", 16);

    [Function("divmod")]
    private static Value DivMod(Value a, Value b) => a.IsSmallInt && b.IsSmallInt
        ? IntMath.Apply(a, b, BinaryOperation.DivMod)
        : Arithmetic.Binary(a, b, BinaryOperation.DivMod);

    [Function("round", "number, ndigits")]
    private static Value Round(Value number, Value digits = default)
    {
        if (number.IsFloat)
        {
            return FloatType.Round(number.Double, digits);
        }

        var method = number.Type.Find("__round__")
            ?? throw Error.TypeError($"type {number.TypeName} doesn't define __round__ method");
        return digits.IsMissingOrNone ? method.Call(number) : method.Call(number, digits);
    }

    private static string Prefixed(Value number, string prefix, int radix) =>
        (IntMath.Sign(number) < 0 ? "-" : "") + prefix + IntText.Digits(number, radix);
}
