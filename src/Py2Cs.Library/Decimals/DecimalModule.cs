namespace Py2Cs.Library;

/// <summary>One interpreter's contexts. The current one is a context variable, so each thread and task has its own.</summary>
internal sealed class DecimalState
{
    private readonly Value getter, setter;

    public DecimalState()
    {
        var variable = Interpreter.Current.Import("contextvars").Invoke("ContextVar", "current_context");
        (getter, setter) = (Attributes.Get(variable, "get"), Attributes.Get(variable, "set"));
    }

    public DecimalContext Default { get; } = new(DecimalContext.Class);

    public DecimalContext Basic { get; } = DecimalContext.Preset(
        9,
        Rounding.HalfUp,
        Conditions.InvalidOperation | Conditions.DivisionByZero | Conditions.Overflow | Conditions.Underflow
            | Conditions.Clamped);

    public DecimalContext Extended { get; } = DecimalContext.Preset(9, Rounding.HalfEven, Conditions.None);

    public PyType PartsClass { get; } = NamedTuples.Create("DecimalTuple", ["sign", "digits", "exponent"], null, "decimal");

    public DecimalContext Current
    {
        get => getter.Call(Value.None).Reference as DecimalContext ?? (Current = Default.CopyAs(DecimalContext.Class));
        set => setter.Call((Value)value);
    }
}

[BuiltinModule("decimal")]
internal static partial class DecimalModule
{
    private static DecimalState State => Interpreter.Current.State<DecimalState>();

    private static void Initialize(MemberTable table)
    {
        table.Export(PyDecimal.Class, DecimalContext.Class, State.PartsClass, DecimalSignals.Root);
        table.Export(DecimalSignals.Classes);
        foreach (var name in DecimalContext.RoundingNames)
        {
            table[name] = name;
        }

        (table["DefaultContext"], table["BasicContext"], table["ExtendedContext"]) = (State.Default, State.Basic, State.Extended);
        (table["MAX_PREC"], table["MAX_EMAX"], table["MIN_EMIN"]) = (Calculation.Limit, Calculation.Limit, -Calculation.Limit);
        (table["MIN_ETINY"], table["IEEE_CONTEXT_MAX_BITS"]) = (1 - (2 * Calculation.Limit), 512);
        (table["HAVE_THREADS"], table["HAVE_CONTEXTVAR"], table["__version__"]) = (true, true, "1.70");
        table.ListPublicNames();
        Attributes.Get(Interpreter.Current.Import("numbers"), "Number").Invoke("register", PyDecimal.Class);
        Attributes.Get(Interpreter.Current.Import("collections.abc"), "MutableMapping")
            .Invoke("register", SignalDictionary.Class);
    }

    [Function("getcontext")]
    private static DecimalContext GetContext() => State.Current;

    [Function("setcontext")]
    private static void SetContext(Value context)
    {
        var given = context.Reference as DecimalContext ?? throw Error.TypeError("argument must be a context");
        var isTemplate = given == State.Default || given == State.Basic || given == State.Extended;
        State.Current = isTemplate ? given.CopyAs(DecimalContext.Class) : given;
    }

    [Function("localcontext", "ctx, prec, rounding, Emin, Emax, capitals, clamp, flags, traps")]
    private static LocalDecimalContext Local(
        Value context = default,
        Value digits = default,
        Value rounding = default,
        Value least = default,
        Value most = default,
        Value capitals = default,
        Value clamp = default,
        Value flags = default,
        Value traps = default)
    {
        var local = DecimalContext.From(context).Copy();
        local.Configure(digits, rounding, least, most, capitals, clamp, flags, traps);
        return new(local, State.Current);
    }

    [Function("IEEEContext")]
    private static DecimalContext Interchange(long bits)
    {
        if (bits is <= 0 or > 512 || bits % 32 != 0)
        {
            throw Error.ValueError("argument must be a multiple of 32, with a maximum of 512");
        }

        var context = DecimalContext.Preset((9 * bits / 32) - 2, Rounding.HalfEven, Conditions.None);
        var most = 3L << (int)((bits / 16) + 3);
        context.Configure(least: 1 - most, most: most, clamp: 1);
        return context;
    }
}

[BuiltinType("decimal.ContextManager", TypeFlags.Final)]
internal sealed partial class LocalDecimalContext(DecimalContext local, DecimalContext outer) : PyObject(Class)
{
    [Method("__enter__")]
    private DecimalContext Enter() => Interpreter.Current.State<DecimalState>().Current = local;

    [Method("__exit__")]
    private void Exit(ReadOnlySpan<Value> fault) => Interpreter.Current.State<DecimalState>().Current = outer;
}
