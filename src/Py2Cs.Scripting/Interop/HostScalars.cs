using System.Globalization;
using System.Numerics;
using Py2Cs.Library;
using Py2Cs.Runtime;

namespace Py2Cs.Scripting;

/// <summary>Converts Python's numbers, text and dates to .NET's.</summary>
internal static class HostScalars
{
    /// <summary>In the order in which an overload is preferred for an int.</summary>
    private static readonly (Type Type, Func<BigInteger, object> Make)[] Integers =
    [
        (typeof(int), n => (int)n), (typeof(long), n => (long)n), (typeof(BigInteger), n => n), (typeof(uint), n => (uint)n),
        (typeof(ulong), n => (ulong)n), (typeof(short), n => (short)n), (typeof(ushort), n => (ushort)n),
        (typeof(byte), n => (byte)n), (typeof(sbyte), n => (sbyte)n), (typeof(Int128), n => (Int128)n),
        (typeof(UInt128), n => (UInt128)n),
    ];

    /// <summary>The .NET type that holds a value with nothing lost; null if it is no scalar.</summary>
    public static Type? NaturalType(Value value) => value.Unboxed.Reference switch
    {
        BoolTag => typeof(bool),
        IntTag => typeof(long),
        PyBigInt => typeof(BigInteger),
        FloatTag => typeof(double),
        string => typeof(string),
        PyDecimal => typeof(decimal),
        PyComplex => typeof(Complex),
        PyByteString => typeof(byte[]),
        PyDateTime moment => moment.Zone.IsNone ? typeof(DateTime) : typeof(DateTimeOffset),
        PyDate => typeof(DateOnly),
        PyTime => typeof(TimeOnly),
        PyTimeDelta => typeof(TimeSpan),
        _ => null,
    };

    /// <summary>Gives null where the value is not of a kind that converts to the type.</summary>
    public static Converted? Convert(Value value, Type type)
    {
        try
        {
            return value.Unboxed.Reference switch
            {
                BoolTag when type == typeof(bool) => new(value.IsTrue, Converted.Exact),
                BoolTag =>
                    FromInteger(value.Bits, type) is { } number ? number with { Cost = number.Cost + Converted.Untyped } : null,
                IntTag or PyBigInt => FromInteger(IntMath.Big(value.Unboxed), type),
                FloatTag => FromFloat(value.Unboxed.Double, type),
                string text => FromText(Texts.FromPython(text), type),
                PyDecimal number => FromDecimal(number, type),
                PyComplex number when type == typeof(Complex) => new(number.Number, Converted.Exact),
                PyByteString bytes when type == typeof(byte[]) => new(bytes.Span.ToArray(), Converted.Exact),
                PyByteString bytes when type == typeof(ReadOnlyMemory<byte>) =>
                    new(new ReadOnlyMemory<byte>(bytes.Span.ToArray()), Converted.Near),
                var other => FromMoment(other, type),
            };
        }
        catch (Exception failure) when (failure is OverflowException or ArgumentException)
        {
            return Converted.Overflow(type);
        }
    }

    private static Converted? FromInteger(BigInteger number, Type type)
    {
        for (var rank = 0; rank < Integers.Length; rank++)
        {
            if (Integers[rank].Type == type)
            {
                return new(Integers[rank].Make(number), rank);
            }
        }

        return type == typeof(decimal) ? new((decimal)number, Integers.Length + 2)
            : type != typeof(double) && type != typeof(float) && type != typeof(Half) && type != typeof(Complex) ? null
            : IntMath.BitLength(number) >= 1024 ? Converted.Overflow(type)
            : FromFloat(IntMath.ToDouble(number), type) is { } real ? real with { Cost = real.Cost + Integers.Length }
            : null;
    }

    private static Converted? FromFloat(double number, Type type) =>
        type == typeof(double) ? new(number, Converted.Exact)
        : type == typeof(float) ? Narrowed((float)number, number)
        : type == typeof(Half) ? Narrowed((Half)number, number)
        : type == typeof(Complex) ? new(new Complex(number, 0), Converted.Changed)
        : type == typeof(decimal) ? ToDecimal(FloatText.Repr(number), double.IsFinite(number), Converted.Lossy + 1)
        : null;

    private static Converted Narrowed<T>(T result, double original)
        where T : INumberBase<T> =>
        T.IsFinite(result) == double.IsFinite(original) ? new(result, Converted.Lossy) : Converted.Overflow(typeof(T));

    private static Converted? FromDecimal(PyDecimal number, Type type) =>
        type == typeof(decimal)
            ? ToDecimal(Representation.Str(new PyDecimal(number.Number)), number.Number.IsFinite, Converted.Exact)
        : type == typeof(double) ? new(Conversions.ToDouble(number), Converted.Lossy)
        : null;

    private static Converted ToDecimal(string text, bool isFinite, int cost) => isFinite
        ? new(decimal.Parse(text, NumberStyles.Float, CultureInfo.InvariantCulture), cost)
        : Converted.Overflow(typeof(decimal));

    private static Converted? FromText(string text, Type type) =>
        type == typeof(string) ? new(text, Converted.Exact)
        : type == typeof(char) && text is [var only] ? new(only, Converted.Near)
        : type == typeof(Guid) && Guid.TryParse(text, out var identity) ? new(identity, Converted.Lossy)
        : null;

    private static Converted? FromMoment(object? value, Type type) => value switch
    {
        PyDateTime moment when ExactMoments.OffsetOf(moment) is { } offset =>
            type == typeof(DateTimeOffset) ? new(new DateTimeOffset(Unspecified(moment.Wall), offset), Converted.Exact)
            : type == typeof(DateTime) ? new(DateTime.SpecifyKind(moment.Wall - offset, DateTimeKind.Utc), Converted.Near)
            : null,
        PyDateTime moment => type == typeof(DateTime) ? new(Unspecified(moment.Wall), Converted.Exact) : null,
        PyDate date when type == typeof(DateOnly) => new(DateOnly.FromDateTime(date.Wall), Converted.Exact),
        PyDate date when type == typeof(DateTime) => new(Unspecified(date.Wall), Converted.Changed),
        PyTime { Zone.IsNone: true } time when type == typeof(TimeOnly) => new(TimeOnly.FromDateTime(time.Wall), Converted.Exact),
        PyTimeDelta span when type == typeof(TimeSpan) =>
            new(new TimeSpan(checked((long)(span.Total * TimeSpan.TicksPerMicrosecond))), Converted.Exact),
        _ => null,
    };

    private static DateTime Unspecified(DateTime wall) => DateTime.SpecifyKind(wall, DateTimeKind.Unspecified);
}
