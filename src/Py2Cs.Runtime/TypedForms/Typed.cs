using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using static System.Runtime.CompilerServices.MethodImplOptions;
using static Py2Cs.Runtime.FastPath;

namespace Py2Cs.Runtime;

/// <summary>The base of a module's typed forms, which work on <c>long</c> and <c>double</c>.</summary>
/// <remarks>
/// Nothing here raises or runs Python code. Where a result would not be Python's, a function clears <c>fits</c> and gives some
/// harmless value. The form then takes back its turn or its call, and leaves that to the general code.
/// </remarks>
public abstract partial class Typed
{
    /// <summary>Stands for an item or an attribute that was not found. It stays missing, since no write accepts that.</summary>
    internal static Value Nowhere;

    public static Value None => Value.None;

    /// <summary>Whether no other thread, signal or host is waiting for a turn to end.</summary>
    public static bool IsUndisturbed => !ThreadState.IsAnyInterrupted;

    [MethodImpl(AggressiveInlining)]
    public static void Require(bool condition, ref bool fits)
    {
        while (condition)
        {
            if (Usual)
            {
                return;
            }
        }

        fits = false;
    }

    [MethodImpl(AggressiveInlining)]
    public static long Int(in Value value, ref bool fits)
    {
        Require(value.Reference == Tags.Int, ref fits);
        return value.Bits;
    }

    [MethodImpl(AggressiveInlining)]
    public static double Float(in Value value, ref bool fits)
    {
        Require(value.Reference == Tags.Float, ref fits);
        return BitConverter.Int64BitsToDouble(value.Bits);
    }

    [MethodImpl(AggressiveInlining)]
    public static bool Bool(in Value value, ref bool fits)
    {
        Require(value.Reference == Tags.Bool, ref fits);
        return value.Bits != 0;
    }

    /// <summary>A float, or an int that a float holds exactly.</summary>
    [MethodImpl(AggressiveInlining)]
    public static double Number(in Value value, ref bool fits)
    {
        while (value.Reference == Tags.Float)
        {
            if (Usual)
            {
                return BitConverter.Int64BitsToDouble(value.Bits);
            }
        }

        fits &= value.Reference == Tags.Int & IsExactAsFloat(value.Bits);
        return value.Bits;
    }

    [MethodImpl(AggressiveInlining)]
    public static double Number(long number, ref bool fits)
    {
        Require(IsExactAsFloat(number), ref fits);
        return number;
    }

    [MethodImpl(AggressiveInlining)]
    public static bool IsTrue(in Value value, ref bool fits)
    {
        while (value.Reference == Tags.Bool | value.Reference == Tags.Int | value.Reference == Tags.None)
        {
            if (Usual)
            {
                return value.Bits != 0;
            }
        }

        var size = SizeForTruth(value);
        fits &= size >= 0;
        return size > 0;
    }

    [MethodImpl(AggressiveInlining)]
    public static Value Present(in Value value, ref bool fits)
    {
        Require(value.Reference is not null, ref fits);
        return value;
    }

    /// <summary>A float that can become a <see cref="Value"/>. A NaN cannot, since it needs an identity.</summary>
    [MethodImpl(AggressiveInlining)]
    public static double Present(double number, ref bool fits)
    {
        Require(!double.IsNaN(number), ref fits);
        return number;
    }

    [MethodImpl(AggressiveInlining)]
    public static Value Box(double number, ref bool fits) =>
        new(Tags.Float, BitConverter.DoubleToInt64Bits(Present(number, ref fits)));

    /// <summary>The items of a plain list, and none for anything else.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Span<Value> ListItems(in Value container)
    {
        var list = Unsafe.As<PyList?>(container.Reference);
        while (list is not null && container.HoldsList && list.IsExact)
        {
            if (Usual)
            {
                return MemoryMarshal.CreateSpan(ref MemoryMarshal.GetArrayDataReference(list.Items), list.Count);
            }
        }

        return default;
    }

    /// <summary>The items of a plain list or tuple, which are only to be read.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Span<Value> Items(in Value container)
    {
        var list = Unsafe.As<PyList?>(container.Reference);
        while (list is not null && container.HoldsList && list.IsExact)
        {
            if (Usual)
            {
                return MemoryMarshal.CreateSpan(ref MemoryMarshal.GetArrayDataReference(list.Items), list.Count);
            }
        }

        var items = PlainOrder.AsTuple(container) is { } tuple ? tuple.Span : default;
        return MemoryMarshal.CreateSpan(ref MemoryMarshal.GetReference(items), items.Length);
    }

    [MethodImpl(AggressiveInlining)]
    public static ref Value Item(Span<Value> items, long index)
    {
        while ((ulong)index < (uint)items.Length)
        {
            if (Usual)
            {
                return ref Unsafe.Add(ref MemoryMarshal.GetReference(items), (nint)index);
            }
        }

        return ref (ulong)(index + items.Length) < (uint)items.Length
            ? ref Unsafe.Add(ref MemoryMarshal.GetReference(items), (nint)index + items.Length)
            : ref Nowhere;
    }

    /// <summary>As <see cref="Item(Span{Value}, long)"/>, for what may also be a str, a bytes or a bytearray.</summary>
    [MethodImpl(AggressiveInlining)]
    public static ref readonly Value Item(Span<Value> items, long index, in Value container)
    {
        while ((ulong)index < (uint)items.Length)
        {
            if (Usual)
            {
                return ref Unsafe.Add(ref MemoryMarshal.GetReference(items), (nint)index);
            }
        }

        return ref items.IsEmpty ? ref Units.At(container, index) : ref Item(items, index);
    }

    /// <summary><c>==</c> for two ints or two strs.</summary>
    [MethodImpl(AggressiveInlining)]
    public static bool AreEqual(in Value a, in Value b, ref bool fits)
    {
        while (a.Reference == Tags.Int && b.Reference == Tags.Int)
        {
            if (Usual)
            {
                return a.Bits == b.Bits;
            }
        }

        var (left, right) = (a.Reference as string, b.Reference as string);
        fits &= left is not null & right is not null;
        return left == right;
    }

    [MethodImpl(AggressiveInlining)]
    public static long Length(in Value container, ref bool fits)
    {
        var length = container.Reference is PyList { IsExact: true } list ? list.Count : LengthOfOther(container);
        Require(length >= 0, ref fits);
        return length;
    }

    /// <summary>Requires a callee to be the built-in function or type that it looks like.</summary>
    [MethodImpl(AggressiveInlining)]
    public static void Expect(in Value callee, string module, string name, ref bool fits) => fits &=
        callee.Reference is BuiltinFunction function ? (object?)function.ModuleName == (object)module && (object)function.Name == (object)name
            : callee.Reference is PyType { IsHeap: false } type && module == "builtins" && type.Name == name;

    /// <summary>Zero for what is false, and negative where only a method can say.</summary>
    [MethodImpl(NoInlining)]
    private static long SizeForTruth(Value value) => value.Reference switch
    {
        null => -1,
        string text => text.Length,
        PyList { IsExact: true } list => list.Count,
        _ when value.Type.Find(Slot.Bool) is not null => -1,
        _ => value.Type.Find(Slot.Len) is null ? 1 : value.Object.PlainLength,
    };

    [MethodImpl(NoInlining)]
    private static long LengthOfOther(Value container) =>
        container.Reference is string ? Subscripts.Length(container) : (container.Reference as PyObject)?.PlainLength ?? -1;
}
