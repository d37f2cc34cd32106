using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;
using static Py2Cs.Runtime.FastPath;

namespace Py2Cs.Runtime;

// The operators that C# lacks, and the parts of calls and f-strings.
public abstract partial class Python
{
    [MethodImpl(AggressiveInlining)]
    public static Value FloorDiv(Value a, Value b) => Value.FloorDivide(a, b, inPlace: false);

    [MethodImpl(AggressiveInlining)]
    public static Value FloorDiv(Value a, long b)
    {
        while (a.HoldsInt && a.Bits >= 0 && b > 0)
        {
            if (Usual)
            {
                return new Value(a.Reference, (long)((ulong)a.Bits / (ulong)b));
            }
        }

        return Arithmetic.Binary(a, b, BinaryOperation.FloorDivide);
    }

    [MethodImpl(AggressiveInlining)]
    public static Value FloorDiv(Value a, InPlaceOperand b) => Value.FloorDivide(a, b.Value, inPlace: true);

    [MethodImpl(AggressiveInlining)]
    public static Value Pow(Value a, Value b) => Arithmetic.Binary(a, b, BinaryOperation.Power);

    public static Value Pow(Value a, InPlaceOperand b) => Arithmetic.InPlace(a, b.Value, BinaryOperation.Power);

    [MethodImpl(AggressiveInlining)]
    public static Value MatMul(Value a, Value b) => Arithmetic.Binary(a, b, BinaryOperation.MatrixMultiply);

    public static Value MatMul(Value a, InPlaceOperand b) => Arithmetic.InPlace(a, b.Value, BinaryOperation.MatrixMultiply);

    /// <summary>Marks the right side of an augmented assignment whose target is not a C# variable.</summary>
    [MethodImpl(AggressiveInlining)]
    public static InPlaceOperand InPlace(Value operand) => new(operand);

    /// <summary><c>IfTrue(a) ?? b</c> is <c>a or b</c>.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Value? IfTrue(Value operand) => operand.IsTrue ? operand : default(Value?);

    /// <summary><c>IfFalse(a) ?? b</c> is <c>a and b</c>.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Value? IfFalse(Value operand) => operand.IsTrue ? default(Value?) : operand;

    /// <summary>Gives a value and keeps a copy, for the middle of a chain of comparisons.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Value Keep(Value operand, out Value copy) => copy = operand;

    /// <summary>Lets an assignment stand among the conditions of a case.</summary>
    public static bool Binding(Value assigned) => true;

    /// <summary>Evaluates an expression here and now, and gives its value.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Value ValueOf(Value operand) => operand;

    /// <summary>Gives a container in a form whose items C# lets one assign.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Value ItemsOf(Value container) => container;

    public static Argument Named(string name, Value value) => new(ArgumentKind.Named, value, name);

    /// <summary><c>*items</c> as the only positional argument, which is iterated when the call is made.</summary>
    public static Argument Star(Value items) => new(ArgumentKind.Star, items);

    /// <summary><c>*items</c> among other positional arguments, which is iterated at once.</summary>
    public static Argument StarAmong(Value items) =>
        Star(items.Object.Shape == PyTuple.ExactShape ? items : Tuple(Spread(items)));

    [MethodImpl(AggressiveInlining)]
    public static Argument DoubleStar(Value mapping) =>
        mapping.Object.Shape == PyDict.ExactShape ? new(ArgumentKind.DoubleStar, mapping) : DoubleStarAmong(mapping);

    /// <summary><c>**mapping</c> before other arguments, which is copied in case they change it.</summary>
    public static Argument DoubleStarAmong(Value mapping) =>
        mapping.Object.Shape == PyDict.ExactShape && mapping.Object.PlainLength == 0 ? Argument.NoKeywords
            : IsMappingLike(mapping) ? Argument.Copying(mapping)
            : new(ArgumentKind.DoubleStar, mapping);

    public static Value Repr(Value value) => Representation.ReprValue(value);

    public static Value Str(Value value) => Representation.StrValue(value);

    public static Value Ascii(Value value) => Representation.Ascii(value);

    public static string Format(Value value, string spec) => value.ToString(spec, null);

    [MethodImpl(AggressiveInlining)]
    public static Suspension Yield(Value value) => new(value, isDelegation: false);

    public static Suspension YieldFrom(Value iterable) => new(Delegation.IteratorOf(iterable), isDelegation: true);

    /// <summary><c>locals()</c> in a function: a snapshot of the variables that are bound.</summary>
    public static Value Locals(params (Value Name, Value Value)[] variables) =>
        Dict([.. variables.Where(variable => !variable.Value.IsMissing)]);

    /// <summary><c>dir()</c> with no argument.</summary>
    public static Value SortedNames(Value locals) => Introspection.Sorted(Attributes.Get(locals, "keys").Call());
}
