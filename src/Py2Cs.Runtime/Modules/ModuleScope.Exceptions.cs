using System.Runtime.CompilerServices;

namespace Py2Cs.Runtime;

// Exceptions that are on their way without being thrown. No Python code runs while a module has one.
public sealed partial class ModuleScope
{
    private PythonException? held;
    private PythonException? carried;

    /// <summary>Whether the call that was just attempted has raised.</summary>
    public bool IsCarrying => carried is not null;

    internal PythonException Carried => carried!;

    /// <summary>Starts the body of a <c>try</c> with what the JIT must take for a call that may throw.</summary>
    /// <remarks>It removes the handlers of a body that cannot, and among nested handlers that can crash .NET 10.</remarks>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static void Guard()
    {
    }

    /// <summary>Keeps an exception from a <c>catch</c> block for the <c>finally</c> that follows at once.</summary>
    public void Hold(PythonException error) => held = error;

    /// <summary>As <see cref="Hold"/> for the carried exception, which is carried on after the cleanup code.</summary>
    public void HoldCarried() => held = carried;

    /// <summary>Starts cleanup code, during which the held exception, if any, is the one being handled.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Handling Cleanup() => held is null ? default : CleanupWithHeld();

    /// <summary>Keeps an exception while the code jumps to where it is handled.</summary>
    public void Carry(PythonException error) => carried = error;

    public PythonException Take()
    {
        (var error, carried) = (carried!, null);
        return error;
    }

    /// <summary>Hands the carried exception to the function's caller, if that is attempting the call.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public bool Escapes()
    {
        if (Activation.AttemptingCaller(Lock.Holder!) is not { } caller)
        {
            return false;
        }

        caller.Carry(Take());
        return true;
    }

    public Attempt Attempt(Value callee) => new(this, new Method(callee.Object, default));

    public Attempt Attempt(Method callee) => new(this, callee);

    /// <summary>Says whether a subscript would surely raise LookupError, and if so carries that. Either may be missing.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public bool Misses(Value container, Value key) => !HasIntKey(container, key) && MissesAny(container, key);

    // These divide, or else carry the error of dividing a plain number by zero.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Value Quotient(Value a, Value b) => DividesByZero(a, b) ? default : a / b;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Value FloorQuotient(Value a, Value b) => DividesByZero(a, b) ? default : Python.FloorDiv(a, b);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Value Remainder(Value a, Value b) => DividesByZero(a, b) ? default : a % b;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool DividesByZero(Value a, Value b) => b.Bits << 1 == 0 && CarriesDivisionByZero(a, b);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private bool CarriesDivisionByZero(Value a, Value b)
    {
        var isZero = b.IsFloat || (b.IsSmallInt && b.Bits == 0);
        carried = isZero && (a.IsSmallInt || a.IsFloat) ? IntMath.DivisionByZero() : null;
        return IsCarrying;
    }

    /// <summary>True only of a plain dict that surely has the key.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool HasIntKey(Value container, Value key) =>
        key.IsSmallInt && container.Reference is not (null or string)
        && Unsafe.As<PyObject>(container.Reference).Shape == PyDict.ExactShape
        && Unsafe.As<PyDict>(container.Reference).QuickPositionOf(key) >= 0;

    [MethodImpl(MethodImplOptions.NoInlining)]
    private bool MissesAny(Value container, Value key)
    {
        carried = container.Reference switch
        {
            PyDict dictionary when dictionary.Shape == PyDict.ExactShape && dictionary.SurelyLacks(key) => Error.KeyError(key),
            PyList { IsExact: true } list when IsOutside(key, list.Count) => Error.IndexError(PyList.BadIndex),
            PyTuple tuple when tuple.Shape == PyTuple.ExactShape && IsOutside(key, tuple.Span.Length) =>
                Error.IndexError(PyTuple.BadIndex),
            string text when IsOutside(key, text.Length) => Error.IndexError(StrType.BadIndex),
            _ => null,
        };
        return IsCarrying;
    }

    private static bool IsOutside(Value index, int length) =>
        index.Reference is IntTag && (index.Bits >= length || index.Bits < -length);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private Handling CleanupWithHeld()
    {
        var handling = new Handling(held, held == carried ? this : null);
        (held, carried) = (null, null);
        return handling;
    }
}
