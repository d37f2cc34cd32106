using System.Text;

namespace Py2Cs.Runtime;

/// <summary><c>str()</c> and <c>repr()</c> in Python 1.5.</summary>
internal static class LegacyText
{
    public static string Str(Value value) => value.Reference switch
    {
        string text => text,
        ClassicInstance or ClassicClass => Representation.Str(value),
        _ => Repr(value),
    };

    public static string Repr(Value value)
    {
        ThreadState.CheckStack(" while getting the repr of an object");
        return value.Reference switch
        {
            string text => Quote(text),
            BoolTag => value.Bits == 0 ? "0" : "1",
            FloatTag =>
                Digits(value.Double) is var digits && digits.TrimStart('-').All(char.IsAsciiDigit) ? digits + ".0" : digits,
            PyComplex { Real: 0 } number => $"{Digits(number.Imaginary)}j",
            PyComplex number => $"({Digits(number.Real)}{(number.Imaginary < 0 ? "" : "+")}{Digits(number.Imaginary)}j)",
            PyTuple { Items: [var only] } => $"({Repr(only)},)",
            PyTuple tuple => $"({Join(tuple.Items)})",
            PyList list => Representation.Guarded(list, "[...]", () => $"[{Join(list.Span.ToArray())}]"),
            PyDict dictionary => Representation.Guarded(dictionary, "{...}", () => $"{{{Entries(dictionary)}}}"),
            PyType type => $"<type '{NameOf(type)}'>",
            PyFunction function => $"<function {function.Name} at {Address(value)}>",
            PyMethod { Function: BuiltinFunction function } method =>
                $"<built-in method {function.Name} of {NameOf(method.Self.Type)} object at {Address(method.Self)}>",
            PyRange { SmallStart: var start, SmallStep: var step } range =>
                $"(xrange({start}, {start + (range.SmallLength * step)}, {step}) * 1)",
            PySlice slice => $"slice({Join([slice.Start, slice.Stop, slice.Step])})",
            _ when LongType.Holds(value) => IntText.Repr(value.Unboxed) + "L",
            _ => Representation.Repr(value),
        };
    }

    public static string NameOf(PyType type) => type.Name switch
    {
        "str" => "string",
        "dict" => "dictionary",
        "NoneType" => "None",
        "range" => "xrange",
        var name => name,
    };

    public static string Address(Value value) => Representation.Address(value)[2..];

    private static string Digits(double number) => PercentFormatter.Format("%.12g", number, isBytes: false);

    private static string Join(Value[] items) => string.Join(", ", Array.ConvertAll(items, Repr));

    private static string Entries(PyDict dictionary) => string.Join(
        ", ", Array.ConvertAll(DictionaryMethods.Items(dictionary).Span.ToArray(), pair => $"{Repr(pair[0])}: {Repr(pair[1])}"));

    /// <summary>Whatever is not printable ASCII, a line end too, is written in octal.</summary>
    private static string Quote(string text)
    {
        var quote = text.Contains('\'') && !text.Contains('"') ? '"' : '\'';
        var quoted = new StringBuilder().Append(quote);
        foreach (var unit in text)
        {
            _ = unit == quote || unit == '\\' ? quoted.Append('\\').Append(unit)
                : unit is < ' ' or > '~' ? quoted.Append('\\').Append(Convert.ToString(unit, 8).PadLeft(3, '0'))
                : quoted.Append(unit);
        }

        return quoted.Append(quote).ToString();
    }
}
