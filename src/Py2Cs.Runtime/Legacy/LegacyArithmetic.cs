namespace Py2Cs.Runtime;

/// <summary>The <c>long</c> of Python 1.5. To the rest of the runtime it is an instance of a subclass of int.</summary>
[BuiltinType("long int", TypeFlags.Final, Base = typeof(IntType))]
internal static partial class LongType
{
    public static Value Of(Value number) => new PyBoxed(Class, Conversions.AsInt(number));

    /// <summary>An int that the library made too large for a plain one counts too.</summary>
    public static bool Holds(Value value) => value.Reference is PyBigInt || value.Type == Class;

    [Method("__pos__")]
    private static Value Plus(Value self) => self;

    [Method("__invert__")]
    private static Value Invert(Value self) => Of(~self.Unboxed);
}

/// <summary>The binary operators of Python 1.5.</summary>
internal static class LegacyArithmetic
{
    /// <summary>Indexed by <see cref="BinaryOperation"/>.</summary>
    private static readonly string[] Stems =
        ["add", "sub", "mul", "", "div", "", "mod", "divmod", "pow", "lshift", "rshift", "and", "or", "xor"];

    public static Value Binary(Value a, Value b, BinaryOperation operation)
    {
        if (a.IsFloat && b.IsFloat && operation <= BinaryOperation.Multiply)
        {
            return Arithmetic.Binary(a, b, operation);
        }

        if (operation == BinaryOperation.Modulo && a.Reference is string template)
        {
            return LegacyFormatter.Format(template, b);
        }

        if (a.Reference is ClassicInstance || b.Reference is ClassicInstance)
        {
            var stem = Stems[(int)operation];
            return ByMethod(a, b, stem, (left, right) => Binary(left, right, operation)) is { IsMissing: false } result
                ? result
                : throw Error.TypeError($"__{stem}__ nor __r{stem}__ defined for these operands");
        }

        if (Conversions.AsInt(a) is { IsMissing: false } x && Conversions.AsInt(b) is { IsMissing: false } y)
        {
            return OfIntegers(x, y, operation, LongType.Holds(a) || LongType.Holds(b));
        }

        if (operation is BinaryOperation.Divide or BinaryOperation.Modulo && IsReal(a) && IsReal(b) && !b.IsTrue)
        {
            throw Error.ZeroDivisionError(operation == BinaryOperation.Divide ? "float division" : "float modulo");
        }

        if (operation == BinaryOperation.Power && IsReal(a) && IsReal(b))
        {
            var (number, exponent) = (Conversions.ToDouble(a), Conversions.ToDouble(b));
            return number < 0 && exponent != Math.Floor(exponent)
                ? throw Error.ValueError("negative number to a float power")
                : Math.Pow(number, exponent);
        }

        return a.Reference is PyDict ? throw Error.TypeError("bad operand type(s)") : Arithmetic.Binary(a, b, operation);
    }

    public static bool IsReal(Value value) => value.IsFloat || !Conversions.AsInt(value).IsMissing;

    public static bool IsNumber(Value value) => IsReal(value) || value.Reference is PyComplex;

    /// <summary>Asks the left operand's method and then the right one's. Gives a missing value if neither has one.</summary>
    /// <param name="a">The left operand.</param>
    /// <param name="b">The right operand.</param>
    /// <param name="stem">The operator's name, such as "add".</param>
    /// <param name="plain">Applies the operator, where <c>__coerce__</c> has turned an instance into something else.</param>
    public static Value ByMethod(Value a, Value b, string stem, Func<Value, Value, Value> plain) =>
        Ask(a, b, $"__{stem}__", plain) is { IsMissing: false } result
            ? result
            : Ask(b, a, $"__r{stem}__", (x, y) => plain(y, x));

    /// <summary>An instance and another operand after its <c>__coerce__</c>, or null where that declines.</summary>
    public static (Value Self, Value Other)? Coerce(ClassicInstance self, Value other) =>
        self.Optional("__coerce__") is not { IsMissing: false } method ? (self, other) : method.Call(other) switch
        {
            { IsNone: true } => null,
            { Reference: PyTuple { Items: [var first, var second] } } => (first, second),
            _ => throw Error.TypeError("coercion should return None or 2-tuple"),
        };

    /// <summary>What <c>int()</c> makes of a number, and what a built-in that wants an integer accepts.</summary>
    public static long ToInt(Value value) => value.IsSmallInt ? value.Bits
        : value.Reference is ClassicInstance instance ? ToInt(instance.Convert("__int__", IsReal))
        : !IsReal(value) ? throw Error.TypeError("an integer is required")
        : IntType.From(value.Unboxed) is { IsSmallInt: true } plain ? plain.Bits
        : throw Error.OverflowError(value.IsFloat ? "float too large to convert" : "long int too long to convert");

    /// <summary>The result of an operation on integers, which is a long if an operand was.</summary>
    public static Value Fit(Value result, bool isLong, string operation) => isLong ? LongType.Of(result)
        : result.IsSmallInt ? result
        : throw Error.OverflowError($"integer {operation}");

    private static Value Ask(Value self, Value other, string name, Func<Value, Value, Value> plain)
    {
        if (self.Reference is not ClassicInstance instance || Coerce(instance, other) is not var (first, second))
        {
            return default;
        }

        ThreadState.CheckStack();
        return first.Reference is not ClassicInstance ? plain(first, second)
            : LegacyAttributes.Find(first, name) is { IsMissing: false } method ? method.Call(second)
            : default;
    }

    private static Value OfIntegers(Value a, Value b, BinaryOperation operation, bool isLong) => operation switch
    {
        BinaryOperation.Divide or BinaryOperation.Modulo or BinaryOperation.DivMod when !b.IsTrue =>
            throw Error.ZeroDivisionError(isLong ? "long division or modulo" : "integer division or modulo"),
        BinaryOperation.DivMod => PyTuple.Of(
            OfIntegers(a, b, BinaryOperation.Divide, isLong), OfIntegers(a, b, BinaryOperation.Modulo, isLong)),
        BinaryOperation.Power when IntMath.Sign(b) < 0 => throw Error.ValueError("integer to the negative power"),
        BinaryOperation.LeftShift when !isLong && b.Bits >= 0 => b.Bits < 64 ? a.Bits << (int)b.Bits : 0,
        _ => Fit(
            Arithmetic.Binary(a, b, operation == BinaryOperation.Divide ? BinaryOperation.FloorDivide : operation),
            isLong,
            operation switch
            {
                BinaryOperation.Add => "addition",
                BinaryOperation.Subtract => "subtraction",
                BinaryOperation.Multiply => "multiplication",
                BinaryOperation.Power => "pow()",
                _ => "division",
            }),
    };
}
