using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;
using static Py2Cs.Runtime.FastPath;

namespace Py2Cs.Runtime;

/// <summary>The base of a module's typed forms, which work on <c>long</c> and <c>double</c>.</summary>
/// <remarks>
/// Nothing here raises or runs Python code. Where a result would not be Python's, a function gives false. The form then takes
/// back its turn or its call, and leaves that to the general code. Any value that these take may be missing.
/// </remarks>
public abstract partial class Typed
{
    public static Value None => Value.None;

    /// <summary>Whether no other thread, signal or host is waiting for a turn to end.</summary>
    public static bool IsUndisturbed => !ThreadState.IsAnyInterrupted;

    [MethodImpl(AggressiveInlining)]
    public static bool Int(in Value value, out long number)
    {
        number = value.Bits;
        return value.Reference == Tags.Int;
    }

    [MethodImpl(AggressiveInlining)]
    public static bool Float(in Value value, out double number)
    {
        number = BitConverter.Int64BitsToDouble(value.Bits);
        return value.Reference == Tags.Float;
    }

    [MethodImpl(AggressiveInlining)]
    public static bool Bool(in Value value, out bool truth)
    {
        truth = value.Bits != 0;
        return value.Reference == Tags.Bool;
    }

    /// <summary>A float, or an int that a float holds exactly.</summary>
    [MethodImpl(AggressiveInlining)]
    public static bool Number(in Value value, out double number)
    {
        while (value.Reference == Tags.Float)
        {
            if (Usual)
            {
                number = BitConverter.Int64BitsToDouble(value.Bits);
                return true;
            }
        }

        return Number(value.Bits, out number) && value.Reference == Tags.Int;
    }

    [MethodImpl(AggressiveInlining)]
    public static bool Number(long integer, out double number)
    {
        number = integer;
        return (ulong)(integer + (1L << 53)) <= 1L << 54;
    }

    [MethodImpl(AggressiveInlining)]
    public static bool IsTrue(in Value value, out bool truth)
    {
        while (value.Reference == Tags.Bool | value.Reference == Tags.Int | value.Reference == Tags.None)
        {
            if (Usual)
            {
                truth = value.Bits != 0;
                return true;
            }
        }

        var size = value.Reference is PyList { IsExact: true } list ? list.Count : SizeForTruth(value);
        truth = size > 0;
        return size >= 0;
    }

    [MethodImpl(AggressiveInlining)]
    public static bool Present(in Value value, out Value same)
    {
        same = value;
        return same.Reference is not null;
    }

    /// <summary>A float that can become a <see cref="Value"/>. A NaN cannot, since it needs an identity.</summary>
    [MethodImpl(AggressiveInlining)]
    public static bool Present(double number, out double same)
    {
        same = number;
        return !double.IsNaN(number);
    }

    /// <summary>How many numbers a range has.</summary>
    [MethodImpl(AggressiveInlining)]
    public static bool RangeLength(long start, long stop, long step, out long count) =>
        (count = Enumerator.CountOf(start, stop, step)) >= 0;

    [MethodImpl(AggressiveInlining)]
    public static bool Box(double number, out Value value)
    {
        value = new(Tags.Float, BitConverter.DoubleToInt64Bits(number));
        return !double.IsNaN(number);
    }

    /// <summary><c>==</c> for two ints or two strs.</summary>
    [MethodImpl(AggressiveInlining)]
    public static bool AreEqual(in Value a, in Value b, out bool areEqual)
    {
        while (a.Reference == Tags.Int && b.Reference == Tags.Int)
        {
            if (Usual)
            {
                areEqual = a.Bits == b.Bits;
                return true;
            }
        }

        var (left, right) = (a.Reference as string, b.Reference as string);
        areEqual = a.Bits == b.Bits && (a.Bits < 0 || left == right);
        return left is not null && right is not null;
    }

    [MethodImpl(AggressiveInlining)]
    public static bool Length(in Value container, out long length) =>
        (length = container.Reference is PyList { IsExact: true } list ? list.Count : LengthOfOther(container)) >= 0;

    /// <summary><c>ord</c> of a str of one unit.</summary>
    [MethodImpl(AggressiveInlining)]
    public static bool CodePoint(in Value character, out long code) =>
        (code = character.Reference is string { Length: 1 } text ? text[0] : -1) >= 0;

    /// <summary>Whether a callee is the built-in function or type that it looks like. The names are literals.</summary>
    [MethodImpl(AggressiveInlining)]
    public static bool IsBuiltin(in Value callee, string module, string name)
    {
        while (callee.Reference is BuiltinFunction function && ReferenceEquals(function.ModuleName, module)
            && ReferenceEquals(function.Name, name))
        {
            if (Usual)
            {
                return true;
            }
        }

        return module == "builtins" && IsBuiltinType(callee.Reference, name);
    }

    [MethodImpl(NoInlining)]
    private static bool IsBuiltinType(object? callee, string name) =>
        callee is PyType { IsHeap: false } type && type.Name == name;

    /// <summary>Zero for what is false, and negative where only a method can say.</summary>
    [MethodImpl(NoInlining)]
    private static long SizeForTruth(Value value) => value.Reference switch
    {
        null => -1,
        string text => text.Length,
        _ when value.Type.Find(Slot.Bool) is not null => -1,
        _ => value.Type.Find(Slot.Len) is null ? 1 : value.Object.PlainLength,
    };

    [MethodImpl(NoInlining)]
    private static long LengthOfOther(Value container) =>
        container.Reference is string ? Subscripts.Length(container) : (container.Reference as PyObject)?.PlainLength ?? -1;
}
