namespace Py2Cs.Library;

/// <summary><c>tzinfo</c>, and the checked ways to ask one. Offsets are in microseconds.</summary>
[BuiltinType("datetime.tzinfo")]
internal partial class PyZoneRules(PyType type) : PyObject(type)
{
    public static Value Checked(Value zone) => zone.IsMissingOrNone ? Value.None
        : zone.Reference is PyZoneRules ? zone
        : throw Error.TypeError($"tzinfo argument must be None or of a tzinfo subclass, not type '{zone.TypeName}'");

    public static long? OffsetOf(Value zone, Value moment) =>
        zone.Reference is PyTimeZone constant ? constant.Offset : Ask(zone, "utcoffset", moment);

    public static long? DaylightOf(Value zone, Value moment) => Ask(zone, "dst", moment);

    public static Value NameOf(Value zone, Value moment)
    {
        var name = zone.IsNone ? zone : zone.Invoke("tzname", moment);
        return name.IsNone || name.AsString is not null
            ? name
            : throw Error.TypeError($"tzinfo.tzname() must return None or a string, not '{name.TypeName}'");
    }

    public static Value ToDelta(long? offset) => offset is { } known ? PyTimeDelta.Of(known) : Value.None;

    protected static long WithinDay(PyTimeDelta offset) => Int128.Abs(offset.Total) < PyTimeDelta.Day
        ? (long)offset.Total
        : throw Error.ValueError("offset must be a timedelta strictly between -timedelta(hours=24) and timedelta(hours=24), "
            + $"not {Representation.Repr(offset)}");

    protected PyDateTime Own(Value moment) => moment.Reference is not PyDateTime given
        ? throw Error.TypeError("fromutc: argument must be a datetime")
        : given.Zone.Reference == this ? given : throw Error.ValueError("fromutc: dt.tzinfo is not self");

    private static long? Ask(Value zone, string method, Value moment) =>
        (zone.IsNone ? zone : zone.Invoke(method, moment)) switch
        {
            { IsNone: true } => null,
            { Reference: PyTimeDelta offset } => WithinDay(offset),
            var other => throw Error.TypeError($"tzinfo.{method}() must return None or timedelta, not '{other.TypeName}'"),
        };

    private static PythonException Unimplemented(string method) =>
        Error.New(ExceptionTypes.NotImplementedError, $"a tzinfo subclass must implement {method}()");

    [Constructor]
    private static PyZoneRules New(PyType type, Arguments arguments) => new(type);

    [Method("utcoffset")]
    private void OffsetAt(Value moment) => throw Unimplemented("utcoffset");

    [Method("dst")]
    private void DaylightAt(Value moment) => throw Unimplemented("dst");

    [Method("tzname")]
    private void NameAt(Value moment) => throw Unimplemented("tzname");

    [Method("fromutc")]
    private Value FromUniversal(Value moment)
    {
        var given = Own(moment);
        var offset = OffsetOf(this, moment) ?? throw Error.ValueError("fromutc: non-None utcoffset() result required");
        var daylight = DaylightOf(this, moment) ?? throw Error.ValueError("fromutc: non-None dst() result required");
        var standard = given.Shifted(offset - daylight);
        daylight = DaylightOf(this, standard)
            ?? throw Error.ValueError("fromutc: tz.dst() gave inconsistent results; cannot convert");
        return daylight == 0 ? standard : standard + PyTimeDelta.Of(daylight);
    }

    [Method("__reduce__")]
    private PyTuple Reduce() => PyTuple.Of(
        Type,
        Attributes.Find(this, "__getinitargs__") is { IsMissing: false } arguments ? arguments.Call() : PyTuple.Empty,
        ((Value)this).Invoke("__getstate__"));
}

[BuiltinType("datetime.timezone", TypeFlags.Final, Base = typeof(PyZoneRules))]
internal sealed partial class PyTimeZone(long offset, string? name) : PyZoneRules(Class)
{
    private static readonly Lazy<PyTimeZone> Zero = new(() => new(0, null));

    public static PyTimeZone Universal => Zero.Value;

    public long Offset => offset;

    public static PyTimeZone Of(long offset, string? name = null) =>
        offset == 0 && name is null ? Universal : new(WithinDay(PyTimeDelta.Of(offset)), name);

    private static void Initialize(MemberTable table)
    {
        const long Most = PyTimeDelta.Day - PyTimeDelta.Minute;
        (table["utc"], table["min"], table["max"]) = (Universal, Of(-Most), Of(Most));
    }

    private static Value Answer(string method, Value moment, Value answer) => moment.IsNone || moment.Reference is PyDateTime
        ? answer
        : throw Error.TypeError($"{method}(dt) argument must be a datetime instance or None, not {moment.TypeName}");

    [Constructor("offset, name")]
    private static PyTimeZone Create(PyType type, Value offset, Value name = default) => Of(
        WithinDay(Conversions.To<PyTimeDelta>(offset, "timezone() argument 1", PyTimeDelta.Class)),
        name.IsMissing ? null : Conversions.ToText(name, "timezone() argument 2"));

    [Method("utcoffset")]
    private Value OffsetAt(Value moment) => Answer("utcoffset", moment, ToDelta(offset));

    [Method("dst")]
    private Value DaylightAt(Value moment) => Answer("dst", moment, Value.None);

    [Method("tzname")]
    private Value NameAt(Value moment) => Answer("tzname", moment, Str());

    [Method("fromutc")]
    private Value FromUniversal(Value moment) => Own(moment).Shifted(offset);

    [Method("__getinitargs__")]
    private PyTuple InitialArguments() => name is null ? PyTuple.Of(ToDelta(offset)) : PyTuple.Of(ToDelta(offset), name);

    [Comparisons]
    private Value CompareWith(Value other, CompareOperation operation) =>
        other.Reference is PyTimeZone zone && operation is CompareOperation.Equal or CompareOperation.NotEqual
            ? Comparisons.Holds(offset.CompareTo(zone.Offset), operation)
            : Value.NotImplemented;

    [Method("__hash__")]
    private long Hash() => PyTimeDelta.Of(offset).Hash();

    [Method("__str__")]
    private string Str() => name ?? (offset == 0 ? "UTC" : "UTC" + DateText.Offset(offset, ":"));

    [Method("__repr__")]
    private string Repr() => this == Universal
        ? "datetime.timezone.utc"
        : $"datetime.timezone({string.Join(", ", InitialArguments().Items.Select(Representation.Repr))})";
}
