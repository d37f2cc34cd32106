using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;
using static Py2Cs.Runtime.FastPath;

namespace Py2Cs.Runtime;

// Operations that carry an exception where plain values make it certain. Whatever else goes wrong is thrown as usual.
public sealed partial class ModuleScope
{
    [MethodImpl(AggressiveInlining)]
    public Value Item(Value container, Value key)
    {
        var list = Unsafe.As<PyList>(container.Reference!);
        while (container.HoldsList && key.HoldsInt && (ulong)(key.Bits | (long)list.Inexactness) < (uint)list.Count)
        {
            if (Usual)
            {
                return list.At(key.Bits);
            }
        }

        return OtherItem(container, key);
    }

    /// <summary>Says whether a subscript would surely raise LookupError, and if so carries that. Either may be missing.</summary>
    [MethodImpl(NoInlining)]
    public bool Misses(Value container, Value key) => !HasIntKey(container, key) && MissesAny(container, key);

    /// <summary>The same for <c>del</c>.</summary>
    public bool MissesKey(Value container, Value key) => container.Reference is PyDict && Misses(container, key);

    /// <summary>Carries the AttributeError that reading an attribute would raise.</summary>
    [MethodImpl(NoInlining)]
    public void Require(AttributeSite attribute, Value target) => carried = attribute.Absence(target);

    /// <summary>Carries the ValueError that unpacking a list or a tuple would raise.</summary>
    [MethodImpl(NoInlining)]
    public void Require(int count, Value items)
    {
        var length = items.Reference is PyList { IsExact: true } list ? list.Count : PlainOrder.AsTuple(items)?.Span.Length;
        carried = length is { } found && found != count ? Unpacking.WrongCount(count, found) : null;
    }

    /// <summary>Carries the TypeError that an operator would raise for None or a str, beside None, a str or a number.</summary>
    [MethodImpl(AggressiveInlining)]
    public void Require(string symbol, Value a, Value b)
    {
        if (!(a.HoldsInt || a.HoldsFloat) || !(b.HoldsInt || b.HoldsFloat))
        {
            RequireOfOthers(symbol, a, b);
        }
    }

    // These divide, or else carry the error of dividing a plain number by zero.
    [MethodImpl(AggressiveInlining)]
    public Value Quotient(Value a, Value b) => DividesByZero(a, b) ? default : a / b;

    [MethodImpl(AggressiveInlining)]
    public Value FloorQuotient(Value a, Value b) => DividesByZero(a, b) ? default : Python.FloorDiv(a, b);

    [MethodImpl(AggressiveInlining)]
    public Value Remainder(Value a, Value b) => DividesByZero(a, b) ? default : a % b;

    /// <summary>True only of a plain dict that surely has the key.</summary>
    [MethodImpl(AggressiveInlining)]
    private static bool HasIntKey(Value container, Value key) =>
        key.IsSmallInt && container.Reference is not (null or string)
        && Unsafe.As<PyObject>(container.Reference).Shape == PyDict.ExactShape
        && Unsafe.As<PyDict>(container.Reference).QuickPositionOf(key) >= 0;

    private static bool IsOutside(Value index, int length) =>
        index.Reference is IntTag && (index.Bits >= length || index.Bits < -length);

    private static bool IsNumber(Value value) => value.IsSmallInt || value.IsFloat;

    private static bool IsScalar(Value value) => value.IsNone || value.HoldsText || IsNumber(value);

    [MethodImpl(NoInlining)]
    private void RequireOfOthers(string symbol, Value a, Value b)
    {
        if (!IsScalar(a) || !IsScalar(b) || (IsNumber(a) && IsNumber(b)))
        {
            return;
        }

        carried = symbol[0] switch
        {
            '<' or '>' => a.HoldsText && b.HoldsText ? null : Comparisons.Unordered(symbol, a, b),
            '+' when a.HoldsText => b.HoldsText ? null : StrType.CannotConcatenate(b),
            '*' when a.HoldsText || b.HoldsText => null,
            '%' when a.HoldsText => null,
            _ => Arithmetic.Unsupported(symbol, a, b),
        };
    }

    [MethodImpl(NoInlining)]
    private Value OtherItem(Value container, Value key)
    {
        if (container.Object.Shape != PyDict.ExactShape)
        {
            if (container.Type is { IsHeap: true } type && type.Find(Slot.GetItem)?.Function is PyFunction method)
            {
                return Attempt(new Method(method, container)).Call(key);
            }

            return key.HoldsInt && MissesAny(container, key) ? default : Subscripts.Get(container, key);
        }

        var value = Unsafe.As<PyDict>(container.Reference!).Find(key);
        if (value.IsMissing)
        {
            carried = Error.KeyError(key);
        }

        return value;
    }

    [MethodImpl(AggressiveInlining)]
    private bool DividesByZero(Value a, Value b) => b.Bits << 1 == 0 && CarriesDivisionByZero(a, b);

    [MethodImpl(NoInlining)]
    private bool CarriesDivisionByZero(Value a, Value b)
    {
        var isZero = b.IsFloat || (b.IsSmallInt && b.Bits == 0);
        carried = isZero && IsNumber(a) ? IntMath.DivisionByZero() : null;
        return IsCarrying;
    }

    [MethodImpl(NoInlining)]
    private bool MissesAny(Value container, Value key)
    {
        carried = container.Reference switch
        {
            PyList { IsExact: true } list => IsOutside(key, list.Count) ? Error.IndexError(PyList.BadIndex) : null,
            PyTuple tuple => tuple.Shape == PyTuple.ExactShape && IsOutside(key, tuple.Span.Length)
                ? Error.IndexError(PyTuple.BadIndex)
                : null,
            string text => IsOutside(key, text.Length) ? Error.IndexError(StrType.BadIndex) : null,
            PyDict dictionary when dictionary.Shape == PyDict.ExactShape && dictionary.SurelyLacks(key) => Error.KeyError(key),
            _ => null,
        };
        return IsCarrying;
    }
}
