namespace Py2Cs.Library;

/// <summary>The signals, in the order in which traps take effect, and then the kinds of invalid operation.</summary>
[Flags]
internal enum Conditions
{
    None = 0,
    InvalidOperation = 1,
    FloatOperation = 2,
    DivisionByZero = 4,
    Overflow = 8,
    Underflow = 16,
    Subnormal = 32,
    Inexact = 64,
    Rounded = 128,
    Clamped = 256,
    ConversionSyntax = 512,
    DivisionImpossible = 1024,
    DivisionUndefined = 2048,
    InvalidContext = 4096,
    Invalid = InvalidOperation | ConversionSyntax | DivisionImpossible | DivisionUndefined | InvalidContext,
}

/// <summary>The exception class of each condition.</summary>
internal static class DecimalSignals
{
    public const int Count = 9;

    public static readonly PyType Root = Declare("DecimalException", ExceptionTypes.ArithmeticError);

    /// <summary>By the position of the condition's bit.</summary>
    public static readonly PyType[] Classes = DeclareAll();

    private const string Advice = "valid values for signals are:\n  [InvalidOperation, FloatOperation, DivisionByZero,\n"
        + "   Overflow, Underflow, Subnormal, Inexact, Rounded,\n   Clamped]";

    private static readonly int[] ListingOrder = [8, 0, 2, 6, 1, 3, 7, 5, 4];

    public static Conditions Of(Value signal) => Array.IndexOf(Classes, signal.Reference as PyType, 0, Count) is >= 0 and var bit
        ? (Conditions)(1 << bit)
        : throw Error.KeyError(Advice);

    /// <summary>Reads a list of signals, or a mapping of every signal to its state.</summary>
    public static Conditions Read(Value signals, bool allowsList)
    {
        if (allowsList && signals.Reference is PyList list)
        {
            return list.Span.ToArray().Aggregate(Conditions.None, (all, signal) => all | Of(signal));
        }

        return signals.Reference switch
        {
            SignalDictionary other => other.Signals,
            PyDict states => Classes.Take(Count).Aggregate(Conditions.None, (all, signal) =>
                states.Count != Count || states.Find(signal).IsMissing ? throw Error.KeyError("invalid signal dict")
                : states[signal].IsTrue ? all | Of(signal) : all),
            _ => throw Error.TypeError("argument must be a signal dict"),
        };
    }

    public static IEnumerable<PyType> In(Conditions conditions) => Classes.Where((_, bit) => Has(conditions, bit));

    public static string Names(Conditions signals) =>
        string.Join(", ", ListingOrder.Where(bit => Has(signals, bit)).Select(bit => Classes[bit].Name));

    public static PythonException Trap(Conditions trapped)
    {
        var invalid = trapped & Conditions.Invalid;
        Value[] causes = [.. In(invalid), .. In(trapped & ~invalid)];
        return Error.New(invalid != 0 ? Classes[0] : In(trapped).First(), new PyList(causes));
    }

    private static bool Has(Conditions conditions, int bit) => ((int)conditions & (1 << bit)) != 0;

    private static PyType Declare(string name, params PyType[] bases) => new("decimal." + name, bases, TypeFlags.None, _ => { });

    private static PyType[] DeclareAll()
    {
        var (invalid, subnormal) = (Declare("InvalidOperation", Root), Declare("Subnormal", Root));
        var (inexact, rounded) = (Declare("Inexact", Root), Declare("Rounded", Root));
        return
        [
            invalid, Declare("FloatOperation", Root, ExceptionTypes.TypeError),
            Declare("DivisionByZero", Root, ExceptionTypes.ZeroDivisionError), Declare("Overflow", inexact, rounded),
            Declare("Underflow", inexact, rounded, subnormal), subnormal, inexact, rounded, Declare("Clamped", Root),
            Declare("ConversionSyntax", invalid), Declare("DivisionImpossible", invalid),
            Declare("DivisionUndefined", invalid, ExceptionTypes.ZeroDivisionError), Declare("InvalidContext", invalid),
        ];
    }
}

/// <summary>A context's flags or traps.</summary>
[BuiltinType("abc.SignalDict", TypeFlags.Unhashable | TypeFlags.Mapping)]
internal sealed partial class SignalDictionary() : PyObject(Class)
{
    public Conditions Signals { get; set; }

    private static void Initialize(MemberTable table)
    {
        MappingMixins.Define(table);
        MutableMappingMixins.Define(table);
        table.Members.Remove("__reversed__");
    }

    [Method("__getitem__")]
    private bool Get(Value signal) => (Signals & DecimalSignals.Of(signal)) != 0;

    [Method("__setitem__")]
    private void Set(Value signal, bool isOn) =>
        Signals = isOn ? Signals | DecimalSignals.Of(signal) : Signals & ~DecimalSignals.Of(signal);

    [Method("__delitem__")]
    private void Delete(Value signal) => throw Error.ValueError("signal keys cannot be deleted");

    [Method("__len__")]
    private long Length() => DecimalSignals.Count;

    [Method("__iter__")]
    private Value Iterate() => Iteration.GetIterator(PyTuple.Of([.. DecimalSignals.Classes.Take(DecimalSignals.Count)]));

    [Method("copy")]
    private Value Copy() => PyDict.Class.Call(this);

    [Method("__repr__")]
    private string Repr() =>
        $"{{{string.Join(", ", DecimalSignals.Classes.Take(DecimalSignals.Count).Select(key => $"{(Value)key}:{Get(key)}"))}}}";
}
