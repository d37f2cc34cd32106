using System.Globalization;
using System.Numerics;

namespace Py2Cs.Library;

[BuiltinType("decimal.Decimal")]
internal sealed partial class PyDecimal(PyType type, DecimalNumber number) : PyObject(type)
{
    private static readonly BigInteger InverseOfTen = BigInteger.ModPow(10, Hashing.Modulus - 2, Hashing.Modulus);

    public PyDecimal(DecimalNumber number)
        : this(Class, number)
    {
    }

    public DecimalNumber Number => number;

    [Getter("imag")]
    private PyDecimal Imaginary => new(default(DecimalNumber));

    public static bool IsOperand(Value value) => value.Reference is PyDecimal || !Conversions.AsInt(value).IsMissing;

    public static DecimalNumber Operand(Value value) => value.Reference is PyDecimal other ? other.Number
        : IsOperand(value) ? DecimalNumber.Of(Conversions.ToBigInteger(value))
        : throw Error.TypeError($"conversion from {value.TypeName} to Decimal is not supported");

    /// <summary>The exact value of anything that the constructor takes.</summary>
    public static DecimalNumber Read(Value source, DecimalContext context, Calculation work, bool isLenient)
    {
        if (source.Unboxed.IsFloat)
        {
            context.Signal(Conditions.FloatOperation);
            return ReadFloat(source);
        }

        return source.AsString is { } text ? DecimalText.Parse(text, isLenient) ?? work.Invalid(Conditions.ConversionSyntax)
            : source.Reference is PyTuple or PyList ? ReadParts(Iteration.ToArray(source))
            : Operand(source);
    }

    public static DecimalNumber ReadFloat(Value source) => source.Unboxed.IsFloat ? DecimalNumber.OfFloat(source.Unboxed.Double)
        : Conversions.AsInt(source).IsMissing ? throw Error.TypeError("argument must be int or float")
        : Operand(source);

    private static DecimalNumber ReadParts(Value[] parts)
    {
        if (parts is not [var sign, var digits, var exponent])
        {
            throw Error.ValueError("argument must be a sequence of length 3");
        }

        if (Conversions.AsInt(sign) is not { IsSmallInt: true, Bits: 0 or 1 })
        {
            throw Error.ValueError("sign must be an integer with the value 0 or 1");
        }

        var kind = exponent.AsString switch
        {
            "F" => DecimalKind.Infinite,
            "n" => DecimalKind.QuietNaN,
            "N" => DecimalKind.SignalingNaN,
            not null => throw Error.ValueError("string argument in the third position must be 'F', 'n' or 'N'"),
            _ => Conversions.AsInt(exponent).IsMissing
                ? throw Error.ValueError("exponent must be an integer")
                : DecimalKind.Finite,
        };
        const string BadDigits = "coefficient must be a tuple of digits";
        var items = digits.Reference is PyTuple or PyList ? Iteration.ToArray(digits) : throw Error.ValueError(BadDigits);
        var text = Array.ConvertAll(items, item => Conversions.AsInt(item) is { IsSmallInt: true, Bits: >= 0 and <= 9 } digit
            ? (char)('0' + digit.Bits)
            : throw Error.ValueError(BadDigits));
        return new(
            sign.IsTrue,
            kind == DecimalKind.Infinite || text.Length == 0 ? 0 : IntText.FromDigits(text, 10),
            kind == DecimalKind.Finite ? Saturated(Conversions.ToLong(exponent)) : 0,
            kind);
    }

    private static long Saturated(long exponent) => Math.Clamp(exponent, -4 * Calculation.Limit, 4 * Calculation.Limit);

    [Constructor("value, context")]
    private static PyDecimal New(PyType type, Value source = default, Value context = default)
    {
        var (owner, work) = (DecimalContext.From(context), Calculation.Unlimited());
        if (type == Class && source.Reference is PyDecimal same && same.Type == Class)
        {
            return same;
        }

        var exact = work.Fit(Read(source.Or(0), owner, work, isLenient: true));
        var isExact = (work.Met & (Conditions.Rounded | Conditions.Clamped)) == 0;
        owner.Signal(isExact ? work.Met & Conditions.Invalid : Conditions.InvalidOperation);
        return new(type, isExact ? exact : DecimalNumber.NaN);
    }

    [ClassMethod("from_float")]
    private static Value FromFloat(PyType type, Value source) => type.Call(new PyDecimal(ReadFloat(source)));

    [ClassMethod("from_number")]
    private static Value FromNumber(PyType type, Value source) =>
        source.Unboxed.IsFloat ? FromFloat(type, source) : type.Call(new PyDecimal(Operand(source)));

    [Getter("real")]
    private PyDecimal Real() => this;

    [Method("conjugate")]
    [Method("canonical")]
    [Method("__copy__")]
    private PyDecimal Itself() => this;

    [Method("__deepcopy__")]
    private PyDecimal DeepCopy(Value memo) => this;

    [Method("__reduce__")]
    private PyTuple Reduce() => PyTuple.Of(Type, PyTuple.Of(Str()));

    [Method("__str__")]
    private string Str() => DecimalText.Write(number, DecimalContext.Current.UsesCapitals);

    [Method("__repr__")]
    private string Repr() => $"Decimal('{Str()}')";

    [Method("to_eng_string", "context")]
    private string ToEngineering(Value context = default) =>
        DecimalText.Write(number, DecimalContext.From(context).UsesCapitals, isEngineering: true);

    [Method("__format__")]
    private string Format(Value spec) =>
        DecimalText.Format(this, spec.AsString ?? throw Error.TypeError("format arg must be str"), DecimalContext.Current);

    [Method("__bool__")]
    private bool IsNonzero() => !number.IsZero;

    [Method("__int__")]
    [Method("__trunc__")]
    private Value Truncate() => number.ToInteger();

    [Method("__floor__")]
    private Value Floor() => number.ToInteger(Rounding.Floor);

    [Method("__ceil__")]
    private Value Ceiling() => number.ToInteger(Rounding.Ceiling);

    [Method("__round__")]
    private Value Round(Value places = default) => places.IsMissing ? (Value)number.ToInteger(Rounding.HalfEven)
        : Conversions.AsInt(places).IsMissing ? throw Error.TypeError("optional arg must be an integer")
        : Quantize(new PyDecimal(new DecimalNumber(false, 1, -Saturated(Conversions.ToLong(places)))));

    [Method("__float__")]
    private double ToDouble() => number.IsSignaling ? throw Error.ValueError("cannot convert signaling NaN to float")
        : number.IsNaN ? Math.CopySign(FloatMath.NaN, number.Sign)
        : double.Parse(DecimalText.Write(number, usesCapitals: true), CultureInfo.InvariantCulture);

    [Method("__complex__")]
    private PyComplex ToComplex() => new(new Complex(ToDouble(), 0));

    [Method("adjusted")]
    private long Adjusted() => number.IsFinite ? number.Adjusted : 0;

    [Method("as_tuple")]
    private Value ToParts() => Interpreter.Current.State<DecimalState>().PartsClass.Call(
        number.IsNegative ? 1 : 0,
        number.IsNaN && number.Coefficient.IsZero
            ? PyTuple.Empty
            : PyTuple.Of([.. number.DigitText.Select(digit => (Value)(long)(digit - '0'))]),
        number.IsFinite ? (Value)number.Exponent : number.IsInfinite ? "F" : number.IsSignaling ? "N" : "n");

    [Method("as_integer_ratio")]
    private PyTuple ToRatio()
    {
        var exponent = number.IsNaN ? throw Error.ValueError("cannot convert NaN to integer ratio")
            : number.IsInfinite ? throw Error.OverflowError("cannot convert Infinity to integer ratio")
            : number.IsZero ? 0 : Math.Min(number.Exponent, 0);
        var (above, below) = (number.ScaledTo(exponent) * number.Sign, DecimalNumber.PowerOfTen(-exponent));
        var common = BigInteger.GreatestCommonDivisor(above, below);
        return PyTuple.Of(above / common, below / common);
    }

    [Method("__hash__")]
    private long Hash() => number.Kind switch
    {
        DecimalKind.SignalingNaN => throw Error.TypeError("Cannot hash a signaling NaN value"),
        DecimalKind.QuietNaN => PyType.Object.Find(Slot.Hash)!.Call(this).Bits,
        DecimalKind.Infinite => FloatMath.Hash(ToDouble()),
        _ => Hashing.Integer(number.Sign * number.Coefficient
            * BigInteger.ModPow(number.Exponent < 0 ? InverseOfTen : 10, Math.Abs(number.Exponent), Hashing.Modulus)),
    };

    [Comparisons]
    private Value CompareWith(Value other, CompareOperation operation)
    {
        var isEquality = operation is CompareOperation.Equal or CompareOperation.NotEqual;
        var (left, right) = (number, default(DecimalNumber));
        other = isEquality && other.Reference is PyComplex { Imaginary: 0 } complex ? complex.Real : other;
        if (IsOperand(other))
        {
            right = Operand(other);
        }
        else if (other.Unboxed.IsFloat)
        {
            DecimalContext.Current.Signal(Conditions.FloatOperation, mayTrap: !isEquality);
            right = ReadFloat(other);
        }
        else if (TypeChecks.IsInstance(other, Attributes.Get(Interpreter.Current.Import("numbers"), "Rational")))
        {
            right = Operand(Attributes.Get(other, "numerator"));
            left = left with { Coefficient = left.Coefficient * Conversions.ToBigInteger(Attributes.Get(other, "denominator")) };
        }
        else
        {
            return Value.NotImplemented;
        }

        if (!left.IsNaN && !right.IsNaN)
        {
            return Comparisons.Holds(DecimalNumber.Compare(left, right), operation);
        }

        DecimalContext.Current.Signal(!isEquality || left.IsSignaling || right.IsSignaling ? Conditions.InvalidOperation : 0);
        return operation == CompareOperation.NotEqual;
    }
}
