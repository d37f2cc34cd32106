namespace Py2Cs.Library;

/// <summary>The time module's conversions between timestamps, dates and text, for the years 1 to 9999.</summary>
[BuiltinModule("time")]
internal static partial class CalendarTime
{
    private static readonly PyType StructTime = StructSequence.NewType(
        "time.struct_time",
        "tm_year tm_mon tm_mday tm_hour tm_min tm_sec tm_wday tm_yday tm_isdst",
        "tm_zone tm_gmtoff",
        isConstructible: true);

    private static TimeZoneInfo Zone => TimeZoneInfo.Local;

    private static void Initialize(MemberTable table)
    {
        var year = DateTime.UtcNow.Year;
        var winter = Zone.GetUtcOffset(new DateTime(year, 1, 1, 0, 0, 0, DateTimeKind.Utc)).TotalSeconds;
        var summer = Zone.GetUtcOffset(new DateTime(year, 7, 1, 0, 0, 0, DateTimeKind.Utc)).TotalSeconds;
        table["struct_time"] = StructTime;
        table["timezone"] = -(long)Math.Min(winter, summer);
        table["altzone"] = -(long)Math.Max(winter, summer);
        table["daylight"] = winter == summer ? 0 : 1;
        table["tzname"] = PyTuple.Of(ZoneName(isDaylight: false), ZoneName(winter != summer));
    }

    [Function("gmtime")]
    private static PyTuple Universal(Value seconds = default) =>
        Describe(Moment(seconds), TimeSpan.Zero, isDaylight: false, "GMT");

    [Function("localtime")]
    private static PyTuple Local(Value seconds = default)
    {
        var moment = Moment(seconds);
        var isDaylight = Zone.IsDaylightSavingTime(moment);
        return Describe(moment, Zone.GetUtcOffset(moment), isDaylight, ZoneName(isDaylight));
    }

    [Function("mktime")]
    private static double Timestamp(Value time)
    {
        var parts = Parts(time, "mktime");
        var months = (parts[0] * 12L) + parts[1] - 1;
        var first = months is >= 12 and < 120000
            ? new DateTime((int)(months / 12), (int)(months % 12) + 1, 1)
            : throw OutOfRange();
        var elapsed = ((parts[2] - 1.0) * 86400) + (parts[3] * 3600.0) + (parts[4] * 60.0) + parts[5];
        var wall = (first - DateTime.UnixEpoch).TotalSeconds + elapsed;
        var local = DateTime.SpecifyKind(Moment(wall), DateTimeKind.Unspecified);
        var offset = Zone.GetUtcOffset(local).TotalSeconds;
        var isOverruled = parts[8] >= 0 && parts[8] > 0 != Zone.IsDaylightSavingTime(local);
        return wall - offset - (!isOverruled ? 0 : parts[8] > 0 ? 3600 : -3600);
    }

    [Function("asctime")]
    private static string ToText(Value time = default) => Write("%c", time, "asctime");

    [Function("ctime")]
    private static string TimestampToText(Value seconds = default) => ToText(Local(seconds));

    [Function("strftime")]
    private static string Format(string format, Value time = default) => Write(format, time, "strftime");

    [Function("strptime")]
    private static PyTuple Parse(Value text, Value format = default) => new TimeParser(
        text.AsString ?? throw Error.TypeError($"strptime() argument 0 must be str, not {(Value)text.Type}"),
        format.Or("%a %b %d %H:%M:%S %Y").AsString
            ?? throw Error.TypeError($"strptime() argument 1 must be str, not {(Value)format.Type}")).ToTimeTuple();

    /// <summary>A <c>struct_time</c> of nine items.</summary>
    public static PyTuple FromParts(int[] parts, Value zone, Value offset) =>
        StructSequence.Create(StructTime, Array.ConvertAll(parts, part => (Value)part), [zone, offset]);

    public static string ZoneName(bool isDaylight) =>
        Zone.StandardName == TimeZoneInfo.Utc.StandardName ? "UTC" : isDaylight ? Zone.DaylightName : Zone.StandardName;

    private static PythonException OutOfRange() => Error.OverflowError("timestamp out of range for platform time_t");

    private static DateTime Moment(Value seconds) =>
        Math.Floor(seconds.IsMissingOrNone ? Clocks.Now() : Clocks.ToSeconds(seconds))
            is >= -62135596800 and <= 253402300799 and var whole
            ? DateTime.UnixEpoch.AddSeconds(whole)
            : throw OutOfRange();

    private static PyTuple Describe(DateTime moment, TimeSpan offset, bool isDaylight, string zone)
    {
        var wall = Moment((moment - DateTime.UnixEpoch + offset).TotalSeconds);
        var weekday = ((int)wall.DayOfWeek + 6) % 7;
        return StructSequence.Create(
            StructTime,
            [wall.Year, wall.Month, wall.Day, wall.Hour, wall.Minute, wall.Second, weekday, wall.DayOfYear, isDaylight ? 1 : 0],
            [zone, (long)offset.TotalSeconds]);
    }

    private static int[] Parts(Value time, string function) => time.Reference is not PyTuple tuple
        ? throw Error.TypeError("Tuple or struct_time argument required")
        : tuple.Items.Length == 9 ? Array.ConvertAll(tuple.Items, Conversions.ToInt)
        : throw Error.TypeError($"{function}(): illegal time tuple argument");

    private static string Write(string format, Value time, string function)
    {
        time = time.IsMissing ? Local() : time;
        var parts = Parts(time, function);
        var zone = Attributes.Find(time, "tm_zone").AsString ?? (parts[8] < 0 ? "" : ZoneName(parts[8] > 0));
        var offset = Attributes.Find(time, "tm_gmtoff") is { IsSmallInt: true } given ? (int)given.Bits : 0;
        return new TimeFormatter(parts, zone, parts[8] < 0 ? null : offset).Format(format);
    }
}
