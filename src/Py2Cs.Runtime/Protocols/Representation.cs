using System.Globalization;
using System.Runtime.CompilerServices;

namespace Py2Cs.Runtime;

/// <summary><c>repr()</c>, <c>str()</c>, <c>format()</c> and <c>id()</c>.</summary>
internal static class Representation
{
    private const long FirstAddress = 0x7F0000000000;

    private static readonly ConditionalWeakTable<object, StrongBox<long>> Addresses = [];
    private static long lastAddress = FirstAddress;

    public static string Repr(Value value) => value.IsSmallInt || value.IsFloat ? OfNumber(value)
        : value.Reference is string text ? Quoting.Text(text)
        : ReprValue(value).AsString!;

    public static string Str(Value value) => value.Reference as string
        ?? (value.IsSmallInt || value.IsFloat ? OfNumber(value) : StrValue(value).AsString!);

    /// <summary>As <see cref="Repr"/>, keeping an instance of a subclass of str as it is.</summary>
    public static Value ReprValue(Value value)
    {
        ThreadState.CheckStack(" while getting the repr of an object");
        return Checked(value.Type.Find(Slot.Repr)!.Call(value), "__repr__");
    }

    public static Value StrValue(Value value)
    {
        ThreadState.CheckStack(" while getting the str of an object");
        return value.Reference is string ? value : Checked(value.Type.Find(Slot.Str)!.Call(value), "__str__");
    }

    /// <summary><c>ascii()</c>.</summary>
    public static string Ascii(Value value) => Escaped(Repr(value));

    /// <summary>Writes an escape for each character outside ASCII.</summary>
    public static string Escaped(string text)
    {
        var escaped = new System.Text.StringBuilder();
        for (var offset = 0; offset < text.Length;)
        {
            var point = CodePoints.Read(text, ref offset);
            escaped.Append(point < 0x80 ? ((char)point).ToString() : CodePoints.Escape(point));
        }

        return escaped.ToString();
    }

    public static Value Format(Value value, string spec)
    {
        if (value.Reference is string || value.IsSmallInt || value.IsFloat)
        {
            return spec.Length == 0 && value.Reference is string ? value : FormatPlain(value, spec);
        }

        var result = value.Type.Find(Slot.Format)!.Call(value, spec);
        return result.AsString is null ? throw Error.TypeError($"__format__ must return a str, not {result.TypeName}") : result;
    }

    /// <summary>As <see cref="Format"/>, where only the text is wanted.</summary>
    public static string FormatText(Value value, string spec) =>
        value.Reference is string || value.IsSmallInt || value.IsFloat ? FormatPlain(value, spec) : Format(value, spec).AsString!;

    /// <summary>A number that no other live object has. Values held inline have one for each value.</summary>
    public static Value Identity(Value value)
    {
        var (owner, bits) = value.Reference is PyBigInt { IsWord: true } big
            ? (IntType.Class, big.Words[0])
            : (value.Reference!, (ulong)value.Bits);
        var address = Addresses.GetValue(owner, _ => new(Interlocked.Add(ref lastAddress, 16))).Value;
        return owner is string ? address : ((System.Numerics.BigInteger)bits << 48) + address;
    }

    /// <summary>The identity as default reprs show it.</summary>
    public static string Address(Value value) =>
        $"0x{Conversions.ToBigInteger(Identity(value)).ToString("x", null).TrimStart('0')}";

    /// <summary>
    /// Runs a container's repr, or gives <paramref name="placeholder"/> where the container is already being shown.
    /// </summary>
    public static string Guarded(PyObject container, string placeholder, Func<string> show)
    {
        var active = ThreadState.Current.ActiveReprs;
        if (!active.Add(container))
        {
            return placeholder;
        }

        try
        {
            return show();
        }
        finally
        {
            active.Remove(container);
        }
    }

    private static string OfNumber(Value number) =>
        number.IsFloat ? FloatText.Repr(number.Double) : number.Bits.ToString(CultureInfo.InvariantCulture);

    private static string FormatPlain(Value value, string spec) => spec.Length == 0 ? Str(value)
        : value.IsSmallInt ? NumberFormatting.Int(value, spec)
        : value.IsFloat ? NumberFormatting.Float(value, spec)
        : FormatSpec.FormatText(value, spec);

    private static Value Checked(Value result, string method) =>
        result.AsString is null ? throw Error.TypeError($"{method} returned non-string (type {result.TypeName})") : result;
}
