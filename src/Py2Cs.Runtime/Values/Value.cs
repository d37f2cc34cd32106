using System.Numerics;
using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;
using static Py2Cs.Runtime.FastPath;

namespace Py2Cs.Runtime;

/// <summary>Any Python value. Ints that fit in 64 bits, floats and bools are held inline and never allocate.</summary>
/// <remarks>
/// <c>default(Value)</c> is no Python value. It marks an unbound variable, an omitted argument, a failed lookup
/// and the end of an iteration.
/// </remarks>
public readonly partial struct Value : IFormattable
{
    /// <summary>A <see cref="string"/> for a str, a tag for an int, float or bool, else the object itself.</summary>
    internal readonly object? Reference;

    /// <summary>The int, the bits of the float, 0 or 1 for a bool, or a <see cref="TextLayout"/> or packed text.</summary>
    internal readonly long Bits;

    [MethodImpl(AggressiveInlining)]
    internal Value(object? reference, long bits)
    {
        Reference = reference;
        Bits = bits;
    }

    internal static Value None => new(Tags.None, 0);

    internal static Value NotImplemented => new(Tags.NotImplemented, 0);

    public bool IsNone => Reference == Tags.None;

    /// <summary>Python's truth test.</summary>
    public bool IsTrue
    {
        [MethodImpl(AggressiveInlining)]
        get => Reference!.GetType() == typeof(BoolTag) ? Bits != 0 : Truth.Test(this);
    }

    internal bool IsMissing => Reference is null;

    /// <summary>The float, where it is one.</summary>
    internal double Double => BitConverter.Int64BitsToDouble(Bits);

    /// <summary>The object, or for a value with no object of its own a stand-in of the same type.</summary>
    internal PyObject Object
    {
        [MethodImpl(AggressiveInlining)]
        get => Reference is not null && Reference.GetType() == typeof(string) ? Tags.Str : Unsafe.As<PyObject>(Reference!);
    }

    public Value this[Value key]
    {
        [MethodImpl(AggressiveInlining)]
        get
        {
            var list = Unsafe.As<PyList>(Reference!);
            while (this.HoldsList && key.HoldsInt && (ulong)(key.Bits | (long)list.Inexactness) < (uint)list.Count)
            {
                if (Usual)
                {
                    return list.At(key.Bits);
                }
            }

            return Subscripts.Get(this, key);
        }

        [MethodImpl(AggressiveInlining)]
        set
        {
            var list = Unsafe.As<PyList>(Reference!);
            while (this.HoldsList && key.HoldsInt && (ulong)(key.Bits | (long)list.Inexactness) < (uint)list.Count)
            {
                if (Usual)
                {
                    Store(ref list.At(key.Bits), value);
                    return;
                }
            }

            Subscripts.Set(this, key, value);
        }
    }

    [MethodImpl(AggressiveInlining)]
    public static implicit operator Value(long value) => new(Tags.Int, value);

    [MethodImpl(AggressiveInlining)]
    public static implicit operator Value(double value)
    {
        while (!double.IsNaN(value))
        {
            if (Usual)
            {
                return new(Tags.Float, BitConverter.DoubleToInt64Bits(value));
            }
        }

        return new(Tags.Float, FloatMath.WithSerial(value));
    }

    [MethodImpl(AggressiveInlining)]
    public static implicit operator Value(bool value) => new(Tags.Bool, value ? 1 : 0);

    [MethodImpl(AggressiveInlining)]
    public static implicit operator Value(string value) => new(
        value,
        value.Length <= PackedText.MostLength ? PackedText.Of(value)
        : value.Length <= CodePoints.ShortLength ? (long)TextLayout.Short
        : (long)CodePoints.LayoutOf(value));

    public static implicit operator Value(BigInteger value) =>
        value >= long.MinValue && value <= long.MaxValue ? (long)value : PyBigInt.From(value);

    [MethodImpl(AggressiveInlining)]
    public static bool operator true(Value value) => value.IsTrue;

    [MethodImpl(AggressiveInlining)]
    public static bool operator false(Value value) => !value.IsTrue;

    /// <summary>Python's <c>not</c>.</summary>
    [MethodImpl(AggressiveInlining)]
    public static bool operator !(Value value) => !value.IsTrue;

    [MethodImpl(AggressiveInlining)]
    public Value Call() => Object.Call();

    [MethodImpl(AggressiveInlining)]
    public Value Call(Value a) => Object.Call(a);

    [MethodImpl(AggressiveInlining)]
    public Value Call(Value a, Value b) => Object.Call(a, b);

    [MethodImpl(AggressiveInlining)]
    public Value Call(Value a, Value b, Value c) => Object.Call(a, b, c);

    [MethodImpl(AggressiveInlining)]
    public Value Call(Value a, Value b, Value c, Value d) => Object.Call(a, b, c, d);

    [MethodImpl(AggressiveInlining)]
    public Value Call(params ReadOnlySpan<Value> arguments) => Object.Call(new Arguments(arguments));

    [MethodImpl(AggressiveInlining)]
    public Value Call(params ReadOnlySpan<Argument> arguments) => Argument.Call(this, default, arguments);

    [MethodImpl(AggressiveInlining)]
    internal Value Call(Arguments arguments) => Object.Call(arguments);

    [MethodImpl(AggressiveInlining)]
    public Enumerator GetEnumerator() => new(this);

    /// <summary>Calls what is most likely <c>range</c>, and iterates over the result.</summary>
    [MethodImpl(AggressiveInlining)]
    public Enumerator CallForLoop(Value stop) => Enumerator.OverCall(this, default, stop, default);

    [MethodImpl(AggressiveInlining)]
    public Enumerator CallForLoop(Value start, Value stop) => Enumerator.OverCall(this, start, stop, default);

    [MethodImpl(AggressiveInlining)]
    public Enumerator CallForLoop(Value start, Value stop, Value step) => Enumerator.OverCall(this, start, stop, step);

    /// <summary>Iterates, unpacking each item into two.</summary>
    [MethodImpl(AggressiveInlining)]
    public PairEnumerator InPairs() => new(Iteration.Iterate(this));

    [MethodImpl(AggressiveInlining)]
    public Suspension GetAwaiter() => new(Delegation.AwaitableOf(this), isDelegation: true);

    public AsyncEnumerator GetAsyncEnumerator() => new(this);

    /// <summary>Python's <c>str()</c>.</summary>
    public override string ToString() => IsMissing ? ""
        : Interpreter.FormatFromOutside is { } outside && ThreadState.Current is null ? outside(this, null)
        : Representation.Str(this);

    /// <summary>Python's <c>format()</c>, which is how a C# interpolated string serves as an f-string.</summary>
    public string ToString(string? format, IFormatProvider? formatProvider) =>
        Interpreter.FormatFromOutside is { } outside && ThreadState.Current is null
            ? outside(this, format ?? "")
            : Representation.FormatText(this, format ?? "");

    /// <summary>Python's equality as its containers use it: an object always equals itself.</summary>
    public override bool Equals(object? obj) => obj is Value other && Comparisons.SameOrEqual(this, other);

    public override int GetHashCode() => Hashing.Hash(this).GetHashCode();

    /// <summary>Python's <c>is</c>. It goes by value for every int that a typed form can hold.</summary>
    [MethodImpl(AggressiveInlining)]
    public bool Is(Value other) =>
        Bits == other.Bits && (Reference == other.Reference || (Reference is PyBigInt big && big.IsSameWord(other.Reference)));

    /// <summary>Assigns to the heap, without the collector's write barrier when the tag stays the same.</summary>
    [MethodImpl(AggressiveInlining)]
    internal static void Store(ref Value slot, Value value)
    {
        Unsafe.AsRef(in slot.Bits) = value.Bits;
        while (slot.Reference == value.Reference)
        {
            if (Usual)
            {
                return;
            }
        }

        Unsafe.AsRef(in slot.Reference) = value.Reference;
    }

    /// <summary>Assigns to the heap a field at a time. Copying the struct from memory takes a slower write barrier.</summary>
    [MethodImpl(AggressiveInlining)]
    internal static void Put(ref Value slot, Value value)
    {
        Unsafe.AsRef(in slot.Bits) = value.Bits;
        Unsafe.AsRef(in slot.Reference) = value.Reference;
    }
}
