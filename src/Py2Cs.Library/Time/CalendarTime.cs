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

    private static void Initialize(MemberTable table)
    {
        (table["struct_time"], table["_STRUCT_TM_ITEMS"]) = (StructTime, 11);
        DescribeZone(table);
        if (OperatingSystem.IsWindows())
        {
            table.Members.Remove("tzset");
        }
    }

    private static void DescribeZone(MemberTable table)
    {
        var (standard, daylight) = LocalZone.Seasons();
        (table["timezone"], table["altzone"]) = (-standard.Offset, -daylight.Offset);
        table["daylight"] = standard.Offset == daylight.Offset ? 0 : 1;
        table["tzname"] = PyTuple.Of(standard.Name, daylight.Name);
    }

    [Function("tzset")]
    private static void ChooseZone()
    {
        Permit.Require(Permissions.Process, "time.tzset");
        LocalZone.Choose(ProcessFunctions.Variables.Invoke("get", "TZ").AsString);
        DescribeZone(new MemberTable(Interpreter.Current.Importer.LoadBuiltin("time")!));
    }

    [Function("gmtime")]
    private static PyTuple Universal(Value seconds = default) =>
        Describe(Moment(seconds), TimeSpan.Zero, isDaylight: false, "GMT");

    [Function("localtime")]
    private static PyTuple Local(Value seconds = default)
    {
        var moment = Moment(seconds);
        var zone = LocalZone.At((moment - DateTime.UnixEpoch).Ticks / TimeSpan.TicksPerSecond);
        return Describe(moment, TimeSpan.FromSeconds(zone.Offset), zone.IsDaylight, zone.Name);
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
        var (earlier, later) = (Instant(fold: 0), Instant(fold: 1));
        return parts[8] < 0 || Agrees(earlier) ? earlier : Agrees(later) ? later : earlier + (parts[8] > 0 ? -3600 : 3600);

        long Instant(int fold) => (Moments.LocalToUniversal(Moment(wall).Count(), fold) - Moments.Epoch) / PyTimeDelta.Second;

        // A reading that was skipped falls on the side of the change where the other offset holds.
        bool Agrees(long instant) => LocalZone.At(instant) is var zone
            && zone.IsDaylight == (parts[8] > 0) == (instant + zone.Offset == wall);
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
        (isDaylight ? LocalZone.Seasons().Daylight : LocalZone.Seasons().Standard).Name;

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
