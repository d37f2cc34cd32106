namespace Py2Cs.Library;

internal delegate DecimalNumber UnaryCalculation(Calculation work, DecimalNumber a);

internal delegate DecimalNumber BinaryCalculation(Calculation work, DecimalNumber a, DecimalNumber b);

[BuiltinType("decimal.Context")]
internal sealed partial class DecimalContext(PyType type) : PyObject(type)
{
    public static readonly string[] RoundingNames =
    [
        "ROUND_UP", "ROUND_DOWN", "ROUND_CEILING", "ROUND_FLOOR", "ROUND_HALF_UP", "ROUND_HALF_DOWN", "ROUND_HALF_EVEN",
        "ROUND_05UP",
    ];

    private readonly SignalDictionary flags = new();
    private readonly SignalDictionary traps =
        new() { Signals = Conditions.InvalidOperation | Conditions.DivisionByZero | Conditions.Overflow };

    private long precision = 28, minimum = -999999, maximum = 999999;
    private bool clamps;

    public static DecimalContext Current => Interpreter.Current.State<DecimalState>().Current;

    public Rounding Rounding { get; private set; } = Rounding.HalfEven;

    public bool UsesCapitals { get; private set; } = true;

    [Getter("prec")]
    public Value Precision
    {
        get => precision;
        set => precision = Within(value, 1, Calculation.Limit, "valid range for prec is [1, MAX_PREC]");
    }

    [Getter("Emin")]
    public Value MinimumExponent
    {
        get => minimum;
        set => minimum = Within(value, -Calculation.Limit, 0, "valid range for Emin is [MIN_EMIN, 0]");
    }

    [Getter("Emax")]
    public Value MaximumExponent
    {
        get => maximum;
        set => maximum = Within(value, 0, Calculation.Limit, "valid range for Emax is [0, MAX_EMAX]");
    }

    [Getter("capitals")]
    public Value Capitals
    {
        get => UsesCapitals ? 1 : 0;
        set => UsesCapitals = Within(value, 0, 1, "valid values for capitals are 0 or 1") == 1;
    }

    [Getter("clamp")]
    public Value Clamp
    {
        get => clamps ? 1 : 0;
        set => clamps = Within(value, 0, 1, "valid values for clamp are 0 or 1") == 1;
    }

    [Getter("rounding")]
    public Value RoundingName
    {
        get => RoundingNames[(int)Rounding];
        set => Rounding = ReadRounding(Kept(value));
    }

    [Getter("flags")]
    public Value Flags
    {
        get => flags;
        set => flags.Signals = DecimalSignals.Read(Kept(value), allowsList: false);
    }

    [Getter("traps")]
    public Value Traps
    {
        get => traps;
        set => traps.Signals = DecimalSignals.Read(Kept(value), allowsList: false);
    }

    /// <summary>Reads an optional <c>context</c> argument.</summary>
    public static DecimalContext From(Value context) => context.IsMissingOrNone
        ? Current
        : context.Reference as DecimalContext ?? throw Error.TypeError("optional argument must be a context");

    public static DecimalContext Preset(long digits, Rounding mode, Conditions trapped)
    {
        var context = new DecimalContext(Class) { precision = digits, Rounding = mode };
        context.traps.Signals = trapped;
        return context;
    }

    public Calculation Begin(Value rounding = default) =>
        new(precision, minimum, maximum, rounding.IsMissingOrNone ? Rounding : ReadRounding(rounding), clamps);

    public PyDecimal Finish(Calculation work, DecimalNumber result)
    {
        Signal(work.Met);
        return new(result);
    }

    public PyDecimal Apply(Value a, UnaryCalculation operation, Value rounding = default)
    {
        var work = Begin(rounding);
        return Finish(work, operation(work, PyDecimal.Operand(a)));
    }

    public PyDecimal Apply(Value a, Value b, BinaryCalculation operation)
    {
        var work = Begin();
        return Finish(work, operation(work, PyDecimal.Operand(a), PyDecimal.Operand(b)));
    }

    /// <summary>Sets flags, and raises the first that is trapped.</summary>
    public void Signal(Conditions met, bool mayTrap = true)
    {
        flags.Signals |= (met & Conditions.Invalid) == 0 ? met : (met & ~Conditions.Invalid) | Conditions.InvalidOperation;
        var trapped = met & (traps.Signals | ((traps.Signals & Conditions.InvalidOperation) == 0 ? 0 : Conditions.Invalid));
        if (mayTrap && trapped != 0)
        {
            throw DecimalSignals.Trap(trapped);
        }
    }

    [Method("__init__", "prec, rounding, Emin, Emax, capitals, clamp, flags, traps")]
    public void Configure(
        Value digits = default,
        Value rounding = default,
        Value least = default,
        Value most = default,
        Value capitals = default,
        Value clamp = default,
        Value raised = default,
        Value trapped = default)
    {
        Precision = digits.IsMissingOrNone ? Precision : digits;
        RoundingName = rounding.IsMissingOrNone ? RoundingName : rounding;
        MinimumExponent = least.IsMissingOrNone ? MinimumExponent : least;
        MaximumExponent = most.IsMissingOrNone ? MaximumExponent : most;
        Capitals = capitals.IsMissingOrNone ? Capitals : capitals;
        Clamp = clamp.IsMissingOrNone ? Clamp : clamp;
        traps.Signals = trapped.IsMissingOrNone ? traps.Signals : DecimalSignals.Read(trapped, allowsList: true);
        flags.Signals = raised.IsMissingOrNone ? flags.Signals : DecimalSignals.Read(raised, allowsList: true);
    }

    [Method("copy")]
    [Method("__copy__")]
    public DecimalContext Copy() => CopyAs(Class, flags.Signals);

    public DecimalContext CopyAs(PyType kind, Conditions raised = Conditions.None)
    {
        var copy = new DecimalContext(kind) { precision = precision, minimum = minimum, maximum = maximum, clamps = clamps };
        (copy.Rounding, copy.UsesCapitals) = (Rounding, UsesCapitals);
        (copy.flags.Signals, copy.traps.Signals) = (raised, traps.Signals);
        return copy;
    }

    private static Value Kept(Value value) =>
        value.IsMissing ? throw Error.AttributeError("context attributes cannot be deleted") : value;

    private static long Within(Value value, long least, long most, string message) =>
        Conversions.AsInt(Kept(value)).IsMissing ? throw Error.TypeError("an integer is required")
        : Conversions.ToLong(value) is var number && number >= least && number <= most ? number
        : throw Error.ValueError(message);

    private static Rounding ReadRounding(Value name) => Array.IndexOf(RoundingNames, name.AsString) is >= 0 and var index
        ? (Rounding)index
        : throw Error.TypeError("valid values for rounding are:\n  [ROUND_CEILING, ROUND_FLOOR, ROUND_UP, ROUND_DOWN,\n"
            + "   ROUND_HALF_UP, ROUND_HALF_DOWN, ROUND_HALF_EVEN,\n   ROUND_05UP]");

    [Constructor]
    private static DecimalContext New(PyType type, Arguments arguments) =>
        Interpreter.Current.State<DecimalState>().Default.CopyAs(type);

    [Method("clear_flags")]
    private void ClearFlags() => flags.Signals = Conditions.None;

    [Method("clear_traps")]
    private void ClearTraps() => traps.Signals = Conditions.None;

    [Method("Etiny")]
    private long TinyExponent() => minimum - precision + 1;

    [Method("Etop")]
    private long TopExponent() => maximum - precision + 1;

    [Method("__reduce__")]
    private PyTuple Reduce() => PyTuple.Of(Type, PyTuple.Of(
        precision, RoundingName, minimum, maximum, Capitals, Clamp,
        new PyList([.. DecimalSignals.In(flags.Signals)]), new PyList([.. DecimalSignals.In(traps.Signals)])));

    [Method("__repr__")]
    private string Repr() => $"Context(prec={precision}, rounding={RoundingName}, Emin={minimum}, Emax={maximum}, "
        + $"capitals={Capitals}, clamp={Clamp}, flags=[{DecimalSignals.Names(flags.Signals)}], "
        + $"traps=[{DecimalSignals.Names(traps.Signals)}])";
}
