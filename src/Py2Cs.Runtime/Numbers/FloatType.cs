using System.Numerics;

namespace Py2Cs.Runtime;

[BuiltinType("float", TypeFlags.MatchesSelf)]
internal static partial class FloatType
{
    /// <summary><c>float(source)</c>.</summary>
    public static double From(Value source)
    {
        if (source.Reference is PyBoxed { Inner.IsFloat: true })
        {
            return Conversions.ByFloatMethod(source);
        }

        // This is how many programs write infinity, often in a loop.
        if (source.Reference is "inf" or "-inf")
        {
            return source.Reference is "inf" ? double.PositiveInfinity : double.NegativeInfinity;
        }

        if (source.IsFloat || source.IsSmallInt || IsConvertible(source))
        {
            return Conversions.ToDouble(source);
        }

        return Parse(source).OrThrow().Double;
    }

    public static Outcome Parse(Value source) =>
        NumberText.Of(source) is not { } text
            ? Error.TypeError($"float() argument must be a string or a real number, not '{source.TypeName}'")
        : ParseText(text) is { } number ? number
        : Error.ValueError($"could not convert string to float: {Representation.Repr(source)}");

    /// <summary>Takes what <see cref="NumberText.Of"/> gives.</summary>
    private static double? ParseText(string text)
    {
        var trimmed = NumberText.WithoutSeparators(text).AsSpan().Trim(NumberText.Whitespace);
        return !trimmed.IsEmpty && FloatText.Scan(trimmed, out var number) == trimmed.Length ? number : null;
    }

    /// <summary>Whether a value has <c>__float__</c> or <c>__index__</c>.</summary>
    public static bool IsConvertible(Value value) => (value.Type.Find(Slot.Float) ?? value.Type.Find(Slot.Index)) is not null;

    [Method("__round__")]
    public static Value Round(double self, Value digits = default) => digits.IsMissingOrNone
        ? FloatMath.Truncate(Math.Round(self))
        : FloatMath.Round(self, PySlice.Saturate(Conversions.Index(digits)));

    private static void Initialize(MemberTable table) => FloatOperators.Define(table);

    [Constructor]
    private static Value New(PyType type, Arguments arguments)
    {
        arguments.LeaveKeywordsToSubclass(Class, type);
        return Create(type, arguments.Expect("float", 0, 1) is [var source] ? source : default);
    }

    [Shortcut("__new__")]
    private static Value Create(PyType type, Value source = default)
    {
        var number = source.IsFloat ? source : source.IsMissing ? 0.0 : From(source);
        return type == Class ? number : new PyBoxed(type, number);
    }

    [ClassMethod("from_number")]
    private static Value FromNumber(PyType type, Value source) =>
        (source.IsFloat ? source : Conversions.ToDouble(source)) is var number && type == Class ? number : type.Call(number);

    [ClassMethod("fromhex")]
    private static Value FromHex(PyType type, string text) => FromNumber(type, HexFloat.Parse(text));

    [ClassMethod("__getformat__")]
    private static string GetFormat(PyType type, string kind) => kind is "double" or "float"
        ? $"IEEE, {(BitConverter.IsLittleEndian ? "little" : "big")}-endian"
        : throw Error.ValueError("__getformat__() argument 1 must be 'double' or 'float'");

    [Method("__float__")]
    [Method("__pos__")]
    [Method("conjugate")]
    [Getter("real")]
    private static Value Plain(Value self) => self.IsFloat ? self : self.Unboxed.Double;

    [Getter("imag")]
    private static double Imaginary(double self) => 0;

    [Method("__neg__")]
    private static double Negate(double self) => -self;

    [Method("__abs__")]
    private static double Absolute(double self) => Math.Abs(self);

    [Method("__bool__")]
    private static bool IsNonZero(double self) => self != 0;

    [Method("__int__")]
    [Method("__trunc__")]
    private static Value Truncate(double self) => FloatMath.Truncate(self);

    [Method("__floor__")]
    private static Value Floor(double self) => FloatMath.Truncate(Math.Floor(self));

    [Method("__ceil__")]
    private static Value Ceiling(double self) => FloatMath.Truncate(Math.Ceiling(self));

    [Method("__hash__")]
    private static long Hash(Value self) =>
        double.IsNaN(self.Unboxed.Double) ? ObjectType.Hash(self) : FloatMath.Hash(self.Unboxed.Double);

    [Method("__repr__")]
    private static string Repr(double self) => FloatText.Repr(self);

    [Method("__format__")]
    private static Value Format(Value self, string spec) =>
        spec.Length == 0 ? Representation.StrValue(self) : NumberFormatting.Float(self, spec);

    [Method("__getnewargs__")]
    private static PyTuple NewArguments(double self) => PyTuple.Of(self);

    [Comparisons]
    private static Value Compare(double self, Value other, CompareOperation operation) =>
        other.Unboxed.IsFloat ? Comparisons.Holds(self, other.Unboxed.Double, operation)
        : Conversions.AsInt(other) is { IsMissing: false } integer ? FloatMath.Compare(self, integer, operation)
        : Value.NotImplemented;

    [Method("hex")]
    private static string Hex(double self) => HexFloat.Write(self);

    [Method("is_integer")]
    private static bool IsInteger(double self) => double.IsInteger(self);

    [Method("as_integer_ratio")]
    private static PyTuple AsIntegerRatio(double self)
    {
        if (!double.IsFinite(self))
        {
            throw double.IsNaN(self)
                ? Error.ValueError("cannot convert NaN to integer ratio")
                : Error.OverflowError("cannot convert Infinity to integer ratio");
        }

        if (double.IsInteger(self))
        {
            return PyTuple.Of(FloatMath.Truncate(self), 1);
        }

        var (mantissa, exponent) = FloatMath.Decompose(self);
        var zeros = BitOperations.TrailingZeroCount(mantissa);
        return PyTuple.Of(Math.Sign(self) * (mantissa >> zeros), BigInteger.One << (-exponent - zeros));
    }
}
