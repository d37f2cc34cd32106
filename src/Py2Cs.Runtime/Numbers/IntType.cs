using System.Numerics;

namespace Py2Cs.Runtime;

[BuiltinType("int", TypeFlags.MatchesSelf | TypeFlags.VariableSize)]
internal static partial class IntType
{
    /// <summary><c>int(source)</c>.</summary>
    public static Value From(Value source)
    {
        if (source.IsSmallInt)
        {
            return source;
        }

        if (source.IsFloat)
        {
            return FloatMath.Truncate(source.Double);
        }

        if (source.Reference is string text)
        {
            return text is [>= '0' and <= '9' and var digit] ? digit - '0' : Parse(source, 10).OrThrow();
        }

        if (source.Type.Find("__int__") is { } method)
        {
            return Conversions.IntResult(method.Call(source), "__int__");
        }

        return Conversions.FindIndex(source) is { IsMissing: false } index ? index : Parse(source, 10).OrThrow();
    }

    public static Outcome Parse(Value source, int radix) =>
        NumberText.Of(source) is not { } text ? Error.TypeError(
            $"int() argument must be a string, a bytes-like object or a real number, not '{source.TypeName}'")
        : IntText.Parse(text, radix) is { IsMissing: false } number ? number
        : InvalidLiteral(source, radix);

    private static void Initialize(MemberTable table) => IntOperators.Define(table);

    [Constructor("x, /, base")]
    private static Value New(PyType type, Value source = default, Value radix = default)
    {
        var number = radix.IsMissing ? From(source.Or(0)) : FromText(source, radix);
        return type == Class ? number
            : type == BoolType.Class ? throw Error.TypeError("int.__new__(bool) is not safe, use bool.__new__()")
            : new PyBoxed(type, number);
    }

    private static Value FromText(Value source, Value radix) =>
        source.IsMissing ? throw Error.TypeError("int() missing string argument")
        : Conversions.Index(radix) is not { IsSmallInt: true, Bits: 0 or (>= 2 and <= 36) } valid
            ? throw Error.ValueError("int() base must be >= 2 and <= 36, or 0")
        : source.AsString is null && source.Reference is not (PyBytes or PyByteArray)
            ? throw Error.TypeError("int() can't convert non-string with explicit base")
        : Parse(source, (int)valid.Bits).OrThrow();

    private static PythonException InvalidLiteral(Value source, int radix)
    {
        var shown = source.AsString is null ? Quoting.Bytes(Buffers.Read(source)) : Representation.Repr(source);
        return Error.ValueError($"invalid literal for int() with base {radix}: {new IndexedText(shown).Take(200)}");
    }

    [Method("__int__")]
    [Method("__index__")]
    [Method("__pos__")]
    [Method("__trunc__")]
    [Method("__floor__")]
    [Method("__ceil__")]
    [Method("conjugate")]
    [Getter("real")]
    [Getter("numerator")]
    private static Value Plain(Value self) => Conversions.AsInt(self);

    [Getter("imag")]
    private static long Imaginary(Value self) => 0;

    [Getter("denominator")]
    private static long Denominator(Value self) => 1;

    [Method("__neg__")]
    private static Value Negate(Value self) => IntMath.Apply(0, self, BinaryOperation.Subtract);

    [Method("__abs__")]
    private static Value Absolute(Value self) => IntMath.Sign(Plain(self)) < 0 ? Negate(self) : Plain(self);

    [Method("__invert__")]
    private static Value Invert(Value self) => self.IsSmallInt ? (Value)~self.Bits : ~Big(self);

    [Method("__bool__")]
    private static bool IsNonZero(Value self) => IntMath.Sign(Plain(self)) != 0;

    [Method("__float__")]
    private static double ToFloat(Value self) =>
        Plain(self) is { IsSmallInt: true } small ? small.Bits : IntMath.ToDouble(Big(self));

    [Method("__hash__")]
    private static long Hash(Value self) =>
        Plain(self) is { IsSmallInt: true } small ? Hashing.Integer(small.Bits) : Hashing.Integer((PyBigInt)Plain(self).Object);

    [Method("__repr__")]
    private static string Repr(Value self) => IntText.Repr(Plain(self));

    [Method("__format__")]
    private static Value Format(Value self, string spec) =>
        spec.Length == 0 ? Representation.StrValue(self) : NumberFormatting.Int(self, spec);

    [Method("__getnewargs__")]
    private static PyTuple NewArguments(Value self) => PyTuple.Of(Plain(self));

    [Comparisons]
    private static Value Compare(Value self, Value other, CompareOperation operation) =>
        Conversions.AsInt(other) is { IsMissing: false } number
            ? Comparisons.Holds(Big(self).CompareTo(IntMath.Big(number)), operation)
            : Value.NotImplemented;

    [Method("__round__")]
    private static Value Round(Value self, Value digits = default)
    {
        if (digits.IsMissingOrNone || Conversions.ToBigInteger(digits) is not { Sign: < 0 } places)
        {
            return Plain(self);
        }

        if (-places > Big(self).GetBitLength() + 1)
        {
            return 0;
        }

        var unit = IntMath.Big(IntPowers.Power(10, -places));
        return IntMath.DivideToNearest(Big(self), unit) * unit;
    }

    [Method("bit_length")]
    private static long BitLength(Value self) => WordArithmetic.BitLength(Plain(self));

    [Method("bit_count")]
    private static long BitCount(Value self) => self is { IsSmallInt: true, Bits: >= 0 }
        ? BitOperations.PopCount((ulong)self.Bits)
        : (long)BigInteger.PopCount(BigInteger.Abs(Big(self)));

    [Method("is_integer")]
    private static bool IsInteger(Value self) => true;

    [Method("as_integer_ratio")]
    private static PyTuple AsIntegerRatio(Value self) => PyTuple.Of(Plain(self), 1);

    [Method("to_bytes", "length, byteorder, *, signed")]
    private static PyBytes ToBytes(Value self, long length = 1, string order = "big", bool isSigned = false)
    {
        var isBigEndian = IsBigEndian(order);
        var number = Big(self);
        var bytes = length < 0 ? throw Error.ValueError("length argument must be non-negative") : new byte[Sizes.OfBytes(length)];
        if (number.Sign < 0 && !isSigned)
        {
            throw Error.OverflowError("can't convert negative int to unsigned");
        }

        bytes.AsSpan().Fill(number.Sign < 0 ? byte.MaxValue : byte.MinValue);
        if (!number.IsZero && !number.TryWriteBytes(bytes, out _, isUnsigned: !isSigned))
        {
            throw Error.OverflowError("int too big to convert");
        }

        if (isBigEndian)
        {
            Array.Reverse(bytes);
        }

        return new PyBytes(bytes);
    }

    [ClassMethod("from_bytes", "bytes, byteorder, *, signed")]
    private static Value FromBytes(PyType type, Value source, string order = "big", bool isSigned = false)
    {
        var isBigEndian = IsBigEndian(order);
        var bytes = PyBytes.From(source).Data;
        Value number = bytes.Length > IntMath.MostBits / 8
            ? throw Error.MemoryError()
            : new BigInteger(bytes, !isSigned, isBigEndian);
        return type == Class ? number : type.Call(number);
    }

    private static bool IsBigEndian(string order) =>
        order is "big" or "little" ? order == "big" : throw Error.ValueError("byteorder must be either 'little' or 'big'");

    private static BigInteger Big(Value self) => IntMath.Big(Plain(self));
}
