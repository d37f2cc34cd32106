using System.Numerics;
using System.Runtime.CompilerServices;

namespace Py2Cs.Runtime;

/// <summary>The implicit conversions that built-ins apply to their arguments.</summary>
internal static class Conversions
{
    /// <summary>The plain int that an int, a bool or an instance of a subclass is; else a missing value.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Value AsInt(Value value) => value.IsSmallInt ? value : OtherAsInt(value);

    /// <summary>The plain int that <c>__index__</c> gives, or a missing value where there is no such method.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Value FindIndex(Value value) => value.IsSmallInt ? value : FindOtherIndex(value);

    /// <summary>Checks what <c>__index__</c> or <c>__int__</c> returned, and gives the plain int.</summary>
    public static Value IntResult(Value result, string method) =>
        result.IsSmallInt ? result : AsInt(Returned(result, IntType.Class, method));

    /// <summary>Calls <c>__float__</c>, which the value has.</summary>
    public static double ByFloatMethod(Value value) => value.Type.Find(Slot.Float)!.Call(value) is var result && result.IsFloat
        ? result.Double
        : Returned(result, FloatType.Class, $"{value.TypeName}.__float__").Unboxed.Double;

    /// <summary>Checks the result of a conversion to a number, where an instance of a subclass is deprecated.</summary>
    public static Value Returned(Value result, PyType expected, string method)
    {
        if (result.Type != expected)
        {
            var complaint = $"{method} returned non-{expected.Name} (type {result.TypeName})";
            Warn.Deprecated(result.IsInstanceOf(expected)
                ? $"{complaint}.  The ability to return an instance of a strict subclass of {expected.Name} is deprecated, "
                    + "and may be removed in a future version of Python."
                : throw Error.TypeError(complaint));
        }

        return result;
    }

    /// <summary><c>operator.index</c>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Value Index(Value value) => value.IsSmallInt ? value : OtherIndex(value);

    public static BigInteger ToBigInteger(Value value)
    {
        var index = Index(value);
        return index.IsSmallInt ? index.Bits : ((PyBigInt)index.Reference!).Value;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long ToLong(Value value) => value.IsSmallInt ? value.Bits : ToLongByIndex(value);

    public static int ToInt(Value value) => Index(value) is { IsSmallInt: true, Bits: >= int.MinValue and <= int.MaxValue } index
        ? (int)index.Bits
        : throw Error.OverflowError("Python int too large to convert to C int");

    /// <summary>Takes a float, or anything with <c>__float__</c> or <c>__index__</c>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double ToDouble(Value value) =>
        value.IsFloat ? value.Double : value.IsSmallInt ? value.Bits : ToDoubleByMethod(value);

    /// <summary>Checks a str argument; <paramref name="description"/> is like "replace() argument 1".</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static string ToText(Value value, string description) => value.AsString ?? throw WrongType(value, description, "str");

    public static string? ToOptionalText(Value value, string description) =>
        value.IsNone ? null : value.AsString ?? throw WrongType(value, description, "str or None");

    public static T To<T>(Value value, string description, PyType expected)
        where T : PyObject => value.Reference as T ?? throw WrongType(value, description, expected.MessageName);

    private static Value OtherAsInt(Value value)
    {
        value = value.Unboxed;
        return value.IsSmallInt || value.Reference is PyBigInt ? value : value.IsBool ? (Value)value.Bits : default;
    }

    private static Value FindOtherIndex(Value value) => OtherAsInt(value) is { IsMissing: false } number ? number
        : value.Type.Find(Slot.Index) is { } method ? IntResult(method.Call(value), "__index__")
        : default;

    private static Value OtherIndex(Value value) => FindOtherIndex(value) is { IsMissing: false } index
        ? index
        : throw Error.TypeError($"'{value.TypeName}' object cannot be interpreted as an integer");

    private static PythonException WrongType(Value value, string description, string expected) =>
        Error.TypeError($"{description} must be {expected}, not {(value.IsNone ? "None" : value.TypeName)}");

    private static long ToLongByIndex(Value value) => Index(value) is { IsSmallInt: true } index
        ? index.Bits
        : throw Error.OverflowError("Python int too large to convert to C ssize_t");

    private static double ToDoubleByMethod(Value value)
    {
        if (value.Unboxed.IsFloat)
        {
            return value.Unboxed.Double;
        }

        if (value.Type.Find(Slot.Float) is not null)
        {
            return ByFloatMethod(value);
        }

        return FindIndex(value) is { IsMissing: false } index
            ? ToDouble(index)
            : throw Error.TypeError($"must be real number, not {value.TypeName}");
    }
}
