namespace Py2Cs.Runtime;

/// <summary>The <c>__format__</c> methods of numbers. The <c>n</c> type formats as in the C locale.</summary>
internal static class NumberFormatting
{
    public static string Int(Value subject, string text)
    {
        var spec = FormatSpec.Parse(text, subject, 'd', '>');
        var number = Conversions.AsInt(subject);
        if (spec is { Precision: < 0, DropsNegativeZero: false } && Padded(number, spec) is { } padded)
        {
            return padded;
        }

        var refusal = spec switch
        {
            { Type: 'e' or 'E' or 'f' or 'F' or 'g' or 'G' or '%' } => null,
            { Type: not ('b' or 'c' or 'd' or 'n' or 'o' or 'x' or 'X') } => throw spec.UnknownType(subject),
            { Precision: >= 0 } => "Precision not allowed in integer format specifier",
            { DropsNegativeZero: true } => "Negative zero coercion (z) not allowed in integer format specifier",
            { Type: 'c', Sign: not '\0' } => "Sign not allowed with integer format specifier 'c'",
            { Type: 'c', IsAlternate: true } => "Alternate form (#) not allowed with integer format specifier 'c'",
            _ => null,
        };
        return spec.Type switch
        {
            _ when refusal is not null => throw Error.ValueError(refusal),
            'b' or 'd' or 'n' or 'o' or 'x' or 'X' => Int(number, spec),
            'c' when !number.IsSmallInt => throw Error.OverflowError("Python int too large to convert to C long"),
            'c' when number.Bits is < 0 or > CodePoints.Last => throw Error.OverflowError("%c arg not in range(0x110000)"),
            'c' => spec.Pad(CodePoints.ToText((int)number.Bits)),
            _ => Float(Conversions.ToDouble(subject), spec),
        };
    }

    /// <summary>Writes a plain int. A precision, which only <c>%</c> formatting allows, is the least number of digits.</summary>
    public static string Int(Value number, in FormatSpec spec)
    {
        var (radix, prefix) =
            spec.Type switch { 'b' => (2, "0b"), 'o' => (8, "0o"), 'x' => (16, "0x"), 'X' => (16, "0X"), _ => (10, "") };
        var digits = IntText.Digits(number, radix).PadLeft(Sizes.OfText(Math.Max(spec.Precision, 0)), '0');
        var lead = SignOf(IntMath.Sign(number) < 0, spec) + (spec.IsAlternate ? prefix : "");
        return Arrange(spec, lead, spec.Type == 'X' ? digits.ToUpperInvariant() : digits, digits.Length, radix == 10 ? 3 : 4);
    }

    public static string Float(Value subject, string text)
    {
        var spec = FormatSpec.Parse(text, subject, '\0', '>');
        return spec.Type == '%' || IsFloatType(spec.Type) ? Float(subject.Unboxed.Double, spec) : throw spec.UnknownType(subject);
    }

    public static string Float(double number, in FormatSpec spec, bool keepsFraction = true)
    {
        var precision = spec.Precision > int.MaxValue ? throw Error.ValueError("precision too big")
            : spec.Precision < 0 ? 6
            : (int)spec.Precision;
        var style = spec.Type switch { 0 => spec.Precision < 0 ? 'r' : 'g', 'n' => 'g', '%' => 'f', _ => (char)spec.Type };
        var body = FloatText.Magnitude(
            spec.Type == '%' ? number * 100 : number, style, precision, spec.IsAlternate, keepsFraction && spec.Type == 0);
        var isNegative = FloatText.IsNegative(number) && !(spec.DropsNegativeZero && IsZero(body));
        return Finish(spec, isNegative, body);
    }

    /// <summary>Adds the sign, the separators, a percent sign and the padding to the text of a magnitude.</summary>
    public static string Finish(in FormatSpec spec, bool isNegative, string body)
    {
        var whole = body.AsSpan().IndexOfAnyExceptInRange('0', '9') is >= 0 and var end ? end : body.Length;
        if (spec.FractionGrouping != 0 && body.AsSpan(whole) is ['.', .. var rest])
        {
            var places = rest.IndexOfAnyExceptInRange('0', '9') is >= 0 and var last ? last : rest.Length;
            var groups = rest[..places].ToArray().Chunk(3).Select(group => new string(group));
            body = string.Concat(body.AsSpan(0, whole + 1), string.Join(spec.FractionGrouping, groups), rest[places..]);
        }

        return Arrange(spec, SignOf(isNegative, spec), spec.Type == '%' ? body + "%" : body, whole, 3);
    }

    public static string Complex(PyComplex subject, string text)
    {
        var spec = FormatSpec.Parse(text, subject, '\0', '>');
        if (!IsFloatType(spec.Type))
        {
            throw spec.UnknownType(subject);
        }

        if (spec.Fill == '0' || spec.Align == '=')
        {
            var refused = spec.Fill == '0' ? "Zero padding" : "'=' alignment flag";
            throw Error.ValueError($"{refused} is not allowed in complex format specifier");
        }

        var part = spec with { Width = 0 };
        if (spec.Type == 0 && subject.Real == 0 && !double.IsNegative(subject.Real))
        {
            return spec.Pad(Float(subject.Imaginary, part, keepsFraction: false) + "j");
        }

        var both = Float(subject.Real, part, keepsFraction: false)
            + Float(subject.Imaginary, part with { Sign = '+' }, keepsFraction: false);
        return spec.Pad(spec.Type == 0 ? $"({both}j)" : both + "j");
    }

    /// <summary>The commonest case, made in one go: a small int that is not negative, filled on the left. Else null.</summary>
    private static string? Padded(Value number, in FormatSpec spec)
    {
        const int MostWidth = 64;
        if (!number.IsSmallInt || number.Bits < 0 || spec.Fill >= 0x80 || spec.Width > MostWidth
            || spec is not { Type: 'd' or 'x', Align: '>' or '=', Sign: '\0', IsAlternate: false, Grouping: '\0' })
        {
            return null;
        }

        Span<char> text = stackalloc char[MostWidth];
        var (start, rest) = (MostWidth, (ulong)number.Bits);
        do
        {
            var higher = spec.Type == 'd' ? rest / 10 : rest / 16;
            text[--start] = "0123456789abcdef"[(int)(rest - (higher * (spec.Type == 'd' ? 10UL : 16UL)))];
            rest = higher;
        }
        while (rest != 0);
        while (MostWidth - start < spec.Width)
        {
            text[--start] = (char)spec.Fill;
        }

        return CodePoints.ToText(text[start..]);
    }

    private static bool IsFloatType(int type) => type is 0 or 'e' or 'E' or 'f' or 'F' or 'g' or 'G' or 'n';

    private static bool IsZero(string magnitude) => magnitude.AsSpan().TrimStart("0.") is [] or ['e' or 'E', ..];

    private static string SignOf(bool isNegative, in FormatSpec spec) =>
        isNegative ? "-" : spec.Sign == '+' ? "+" : spec.Sign == ' ' ? " " : "";

    /// <summary>Groups the first <paramref name="whole"/> digits of the body, and pads it and its sign to the width.</summary>
    private static string Arrange(in FormatSpec spec, string lead, string body, int whole, int groupSize)
    {
        if (spec.Grouping != 0 && whole > 0 && (whole > groupSize || spec.Fill == '0'))
        {
            // Zeros that fill the width are grouped too, and a separator never comes first.
            var room = spec is { Fill: '0', Align: '=' } ? Sizes.OfText(spec.Width) - lead.Length - (body.Length - whole) : 0;
            var count = Math.Max(whole, room - ((room - 1) / (groupSize + 1)));
            var grouped = TextBuilders.Rent();
            for (var remaining = count; remaining > 0; remaining--)
            {
                if (remaining < count && remaining % groupSize == 0)
                {
                    grouped.Append(spec.Grouping);
                }

                grouped.Append(remaining > whole ? '0' : body[whole - remaining]);
            }

            body = grouped.Append(body.AsSpan(whole)).Finish();
        }

        return spec.Align == '=' ? lead + (spec with { Width = spec.Width - lead.Length }).Pad(body) : spec.Pad(lead + body);
    }
}
