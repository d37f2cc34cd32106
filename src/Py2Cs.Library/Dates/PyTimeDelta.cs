using System.Numerics;

namespace Py2Cs.Library;

[BuiltinType("datetime.timedelta")]
internal sealed partial class PyTimeDelta(PyType type, Int128 total) : PyObject(type)
{
    public const long Second = 1_000_000, Minute = 60 * Second, Hour = 60 * Minute, Day = 24 * Hour;

    private const long MostDays = 999_999_999;

    /// <summary>The length in microseconds.</summary>
    public Int128 Total => total;

    [Getter("days")]
    public long Days => (long)((total - Rest) / Day);

    [Getter("seconds")]
    private long Seconds => Rest / Second;

    [Getter("microseconds")]
    private long Microseconds => Rest % Second;

    private long Rest => ((long)(total % Day) + Day) % Day;

    private PyTuple Parts => PyTuple.Of(Days, Seconds, Microseconds);

    public static PyTimeDelta Of(Int128 microseconds)
    {
        var delta = new PyTimeDelta(Class, microseconds);
        return microseconds >= (Int128)(-MostDays) * Day && microseconds < (Int128)(MostDays + 1) * Day
            ? delta
            : throw Error.OverflowError(
                $"days={Conversions.ToInt((BigInteger)((microseconds - delta.Rest) / Day))}; must have magnitude <= {MostDays}");
    }

    [Method("__hash__")]
    public long Hash() => Hashing.Hash(Parts);

    private static void Initialize(MemberTable table) =>
        (table["min"], table["max"], table["resolution"]) =
            (Of((Int128)(-MostDays) * Day), Of(((Int128)(MostDays + 1) * Day) - 1), Of(1));

    private static PyTimeDelta OfLarge(BigInteger microseconds) =>
        Of(Int128.Clamp(Int128.CreateSaturating(microseconds), Int128.MinValue / 2, Int128.MaxValue / 2));

    private static (BigInteger Above, BigInteger Below)? Ratio(Value number) =>
        !Conversions.AsInt(number).IsMissing ? (Conversions.ToBigInteger(number), BigInteger.One)
        : number.Unboxed.IsFloat && Unpacking.Exactly(number.Invoke("as_integer_ratio"), 2) is [var above, var below]
            ? (Conversions.ToBigInteger(above), Conversions.ToBigInteger(below))
        : null;

    private static PyTimeDelta Quotient(BigInteger above, BigInteger below) =>
        OfLarge(below.IsZero ? throw IntMath.DivisionByZero() : IntMath.DivideToNearest(above * below.Sign, below * below.Sign));

    [Constructor("days, seconds, microseconds, milliseconds, minutes, hours, weeks")]
    private static PyTimeDelta New(
        PyType type,
        Value days = default,
        Value seconds = default,
        Value microseconds = default,
        Value milliseconds = default,
        Value minutes = default,
        Value hours = default,
        Value weeks = default)
    {
        var (small, large, leftover) = (Int128.Zero, BigInteger.Zero, 0.0);
        Include(microseconds, 1, "microseconds");
        Include(milliseconds, 1000, "milliseconds");
        Include(seconds, Second, "seconds");
        Include(minutes, Minute, "minutes");
        Include(hours, Hour, "hours");
        Include(days, Day, "days");
        Include(weeks, 7 * Day, "weeks");
        if (leftover != 0)
        {
            // A tie goes to the even total.
            var odd = Int128.IsEvenInteger(small) == large.IsEven ? 0 : 1;
            small += (long)(Math.Abs(leftover % 1) == 0.5 ? Math.Round(leftover + odd) - odd : Math.Round(leftover));
        }

        var delta = large.IsZero ? Of(small) : OfLarge(large + small);
        return type == Class ? delta : new(type, delta.Total);

        void Include(Value amount, long unit, string name)
        {
            if (amount.IsSmallInt)
            {
                small += (Int128)amount.Bits * unit;
            }
            else if (amount.Unboxed.IsFloat)
            {
                large += Conversions.ToBigInteger(FloatMath.Truncate(amount.Unboxed.Double)) * unit;
                var fraction = amount.Unboxed.Double % 1 * unit;
                (small, leftover) = (small + (long)fraction, leftover + (fraction % 1));
            }
            else if (!amount.IsMissing)
            {
                large += Conversions.AsInt(amount).IsMissing
                    ? throw Error.TypeError($"unsupported type for timedelta {name} component: {amount.TypeName}")
                    : Conversions.ToBigInteger(amount) * unit;
            }
        }
    }

    [Method("total_seconds")]
    private Value TotalSeconds() => (Value)(BigInteger)total / Second;

    [Method("__add__")]
    [Method("__radd__")]
    private Value Add(Value other) => other.Reference is PyTimeDelta delta ? Of(total + delta.Total) : Value.NotImplemented;

    [Method("__sub__")]
    private Value Subtract(Value other) => other.Reference is PyTimeDelta delta ? Of(total - delta.Total) : Value.NotImplemented;

    [Method("__rsub__")]
    private Value SubtractFrom(Value other) => other.Reference is PyTimeDelta delta ? delta.Subtract(this) : Value.NotImplemented;

    [Method("__mul__")]
    [Method("__rmul__")]
    private Value Multiply(Value other) =>
        Ratio(other) is var (above, below) ? Quotient(above * total, below) : Value.NotImplemented;

    [Method("__truediv__")]
    private Value Divide(Value other) => other.Reference is PyTimeDelta delta ? (Value)(BigInteger)total / (BigInteger)delta.Total
        : Ratio(other) is var (above, below) ? Quotient(below * total, above)
        : Value.NotImplemented;

    [Method("__floordiv__")]
    private Value FloorDivide(Value other) => other.Reference is PyTimeDelta delta ? (Value)Split(delta.Total).Quotient
        : Conversions.AsInt(other).IsMissing ? Value.NotImplemented
        : OfLarge(Split(Conversions.ToBigInteger(other)).Quotient);

    [Method("__mod__")]
    private Value Modulo(Value other) =>
        other.Reference is PyTimeDelta delta ? OfLarge(Split(delta.Total).Remainder) : Value.NotImplemented;

    [Method("__divmod__")]
    private Value DivMod(Value other) =>
        other.Reference is PyTimeDelta ? PyTuple.Of(FloorDivide(other), Modulo(other)) : Value.NotImplemented;

    private (BigInteger Quotient, BigInteger Remainder) Split(BigInteger divisor) =>
        divisor.IsZero ? throw IntMath.DivisionByZero() : IntMath.DivMod(total, divisor);

    [Method("__neg__")]
    private PyTimeDelta Negate() => Of(-total);

    [Method("__pos__")]
    private PyTimeDelta Plus() => Of(total);

    [Method("__abs__")]
    private PyTimeDelta Absolute() => Of(Int128.Abs(total));

    [Method("__bool__")]
    private bool IsNonzero() => total != 0;

    [Comparisons]
    private Value CompareWith(Value other, CompareOperation operation) =>
        other.Reference is PyTimeDelta delta ? Comparisons.Holds(total.CompareTo(delta.Total), operation) : Value.NotImplemented;

    [Method("__reduce__")]
    private PyTuple Reduce() => PyTuple.Of(Type, Parts);

    [Method("__repr__")]
    private string Repr()
    {
        string[] parts = [$"days={Days}", $"seconds={Seconds}", $"microseconds={Microseconds}"];
        var shown = parts.Where(part => part is not [.., '=', '0']).DefaultIfEmpty("0");
        return $"{Type.MessageName}({string.Join(", ", shown)})";
    }

    [Method("__str__")]
    private string Str() => (Days == 0 ? "" : $"{Days} day{(Math.Abs(Days) == 1 ? "" : "s")}, ")
        + $"{Seconds / 3600}:{Seconds / 60 % 60:00}:{Seconds % 60:00}" + (Microseconds == 0 ? "" : $".{Microseconds:000000}");
}
