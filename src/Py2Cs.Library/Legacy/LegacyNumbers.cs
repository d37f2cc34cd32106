namespace Py2Cs.Library;

/// <summary>The built-in functions of Python 1.5 that take or make numbers.</summary>
[BuiltinMembers]
internal static partial class LegacyNumbers
{
    /// <summary>Reads an integer as C does: base 0 goes by the prefix, where a leading zero means octal.</summary>
    public static Value Parse(string text, int radix, bool isLong, string function)
    {
        var body = LegacyString.Strip(text);
        body = isLong && radix == 0 && body is [.. var bare, 'l' or 'L'] ? bare : body;
        var digits = body is ['+' or '-', .. var unsigned] ? unsigned : body;
        var isMarked = digits is ['0', 'x' or 'X', ..];
        radix = radix != 0 ? radix : isMarked ? 16 : digits is ['0', ..] ? 8 : 10;
        digits = radix == 16 && isMarked ? digits[2..] : digits;
        if (radix is < 2 or > 36)
        {
            throw Error.ValueError($"invalid base for {function}()");
        }

        if (digits.Length == 0 || !digits.All(digit => char.IsAsciiLetterOrDigit(digit) && IntText.DigitValue(digit) < radix))
        {
            throw Error.ValueError($"invalid literal for {function}(): {text}");
        }

        Value number = IntText.FromDigits(digits, radix) * (body[0] == '-' ? -1 : 1);
        return isLong ? LongType.Of(number)
            : number.IsSmallInt ? number
            : throw Error.ValueError($"{function}() literal too large: {text}");
    }

    public static double ParseFloat(string text, string function) =>
        LegacyString.Strip(text) is [_, ..] body && !body.Contains('_') && FloatText.Scan(body, out var number) == body.Length
            ? number
            : throw Error.ValueError($"invalid literal for {function}(): {text}");

    [Function("abs")]
    public static Value Absolute(Value number) => Conversions.AsInt(number) is { IsMissing: false } integer
        ? IntMath.Sign(integer) < 0 ? Python15.Negate(number) : number
        : Arithmetic.Unary(number, Slot.Abs, "abs()");

    [Function("int")]
    private static Value ToInt(Value value) =>
        value.AsString is { } text ? Parse(text, 10, isLong: false, "int") : LegacyArithmetic.ToInt(value);

    [Function("long")]
    private static Value ToLong(Value value) => value.Reference switch
    {
        string text => Parse(text, 10, isLong: true, "long"),
        ClassicInstance instance => ToLong(instance.Convert("__long__", LegacyArithmetic.IsReal)),
        _ => LongType.Of(IntType.From(value.Unboxed)),
    };

    [Function("float")]
    private static double ToFloat(Value value) =>
        value.AsString is { } text ? ParseFloat(text, "float") : Conversions.ToDouble(value);

    [Function("complex")]
    private static Value ToComplex(Value real, Value imaginary = default) =>
        real.Reference is ClassicInstance instance && instance.Optional("__complex__") is { IsMissing: false } method
            ? ToComplex(method.Call(), imaginary)
            : imaginary.IsMissing ? PyComplex.Class.Call(real) : PyComplex.Class.Call(real, imaginary);

    [Function("chr")]
    private static string Character(Value code) =>
        LegacyArithmetic.ToInt(code) is >= 0 and < 256 and var unit
            ? $"{(char)unit}"
            : throw Error.ValueError("chr() arg not in range(256)");

    [Function("hex")]
    private static Value Hexadecimal(Value number) => InRadix(number, "__hex__", 16);

    [Function("oct")]
    private static Value Octal(Value number) => InRadix(number, "__oct__", 8);

    [Function("divmod")]
    private static Value DivMod(Value a, Value b) => LegacyArithmetic.Binary(a, b, BinaryOperation.DivMod);

    [Function("pow")]
    private static Value Power(Value number, Value exponent, Value modulus = default) =>
        modulus.IsMissingOrNone ? Python15.Power(number, exponent)
        : number.Reference is ClassicInstance ? LegacyAttributes.Get(number, "__pow__").Call(exponent, modulus)
        : number.IsFloat || exponent.IsFloat || modulus.IsFloat || exponent < 0
            ? Python15.Modulo(Power(number, exponent), modulus)
        : LegacyArithmetic.Fit(
            LegacyModules.Later("builtins", "pow").Call(number.Unboxed, exponent.Unboxed, modulus.Unboxed),
            LongType.Holds(number) || LongType.Holds(exponent) || LongType.Holds(modulus), "pow()");

    /// <summary>Halves go away from zero, and the result is a float.</summary>
    [Function("round")]
    private static double Round(double number, int digits = 0)
    {
        var scale = Math.Pow(10, Math.Abs((double)digits));
        var scaled = digits < 0 ? number / scale : number * scale;
        var whole = scaled >= 0 ? Math.Floor(scaled + 0.5) : Math.Ceiling(scaled - 0.5);
        return digits < 0 ? whole * scale : whole / scale;
    }

    [Function("coerce")]
    private static PyTuple Coerce(Value a, Value b)
    {
        if (Offer(a, b) is var (first, second))
        {
            return PyTuple.Of(first, second);
        }

        if (Offer(b, a) is var (own, other))
        {
            return PyTuple.Of(other, own);
        }

        Func<Value, Value> widen = LegacyAttributes.TypeOf(a) == LegacyAttributes.TypeOf(b) ? same => same
            : !LegacyArithmetic.IsNumber(a) || !LegacyArithmetic.IsNumber(b) ? throw Error.TypeError("number coercion failed")
            : a.Reference is PyComplex || b.Reference is PyComplex ? number => ToComplex(number)
            : a.IsFloat || b.IsFloat ? number => ToFloat(number)
            : ToLong;
        return PyTuple.Of(widen(a), widen(b));

        static (Value, Value)? Offer(Value self, Value other) =>
            self.Reference is ClassicInstance instance ? LegacyArithmetic.Coerce(instance, other) : null;
    }

    private static Value InRadix(Value number, string method, int radix)
    {
        if (number.Reference is ClassicInstance instance)
        {
            return instance.Convert(method, result => result.AsString is not null);
        }

        var integer = Conversions.AsInt(number) is { IsMissing: false } plain
            ? plain
            : throw Error.TypeError($"{method.Trim('_')}() argument can't be converted to {method.Trim('_')}");
        var isLong = LongType.Holds(number);
        var digits = IntText.Digits(isLong ? Absolute(number).Unboxed : LegacyFormatter.Unsigned(integer.Bits), radix);
        var prefix = radix == 16 ? "0x" : digits == "0" ? "" : "0";
        return isLong ? $"{(IntMath.Sign(integer) < 0 ? "-" : "")}{prefix}{digits.ToUpperInvariant()}L" : prefix + digits;
    }
}
