using System.Runtime.CompilerServices;
using System.Text;

namespace Py2Cs.Runtime;

/// <summary>The <c>%</c> operator of str, and of bytes read as Latin-1.</summary>
internal struct PercentFormatter
{
    private readonly string template;
    private readonly bool isBytes;
    private readonly Value mapping;

    /// <summary>The values of a tuple. Any other operand, and the value of a key, waits in <see cref="single"/>.</summary>
    private Value[] items;
    private Value single;
    private int used;
    private int offset;

    private PercentFormatter(string template, Value values, bool isBytes)
    {
        (this.template, this.isBytes) = (template, isBytes);
        (items, single) = values.Reference is PyTuple tuple ? (tuple.Items, default(Value)) : ([], values);
        var isMapping = !single.IsMissing && values.AsString is null && !(isBytes && values.Reference is PyByteString)
            && values.Type.Find(Slot.GetItem) is not null;
        mapping = isMapping ? values : default;
    }

    private readonly char Current
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => offset < template.Length ? template[offset] : Incomplete();
    }

    public static string Format(string template, Value values, bool isBytes) =>
        new PercentFormatter(template, values, isBytes).Run();

    private static char Incomplete() => throw Error.ValueError("incomplete format");

    private string Run()
    {
        var output = new DefaultInterpolatedStringHandler(template.Length, 1);
        while (template.IndexOf('%', offset) is >= 0 and var percent)
        {
            output.AppendFormatted(template.AsSpan(offset..percent));
            offset = percent + 1;
            if (Current == '%')
            {
                output.AppendLiteral("%");
                offset++;
                continue;
            }

            // The commonest two need no specification.
            var next = used < items.Length ? items[used] : single;
            if ((Current is 's' && !isBytes && next.Reference is string) || (Current is 'd' && next.IsSmallInt))
            {
                offset++;
                output.AppendLiteral(Representation.Str(Next()));
                continue;
            }

            var spec = ReadSpec();
            output.AppendLiteral(Convert(Next(), spec));
        }

        output.AppendFormatted(template.AsSpan(offset));
        return mapping.IsMissing && (used < items.Length || !single.IsMissing)
            ? throw Error.TypeError($"not all arguments converted during {(isBytes ? "bytes" : "string")} formatting")
            : output.ToStringAndClear();
    }

    private Value Next()
    {
        var value = used < items.Length ? items[used++] : single;
        single = default;
        return value.IsMissing ? throw Error.TypeError("not enough arguments for format string") : value;
    }

    // "%" ["(" key ")"] flags [width] ["." precision] [length] type
    private FormatSpec ReadSpec()
    {
        if (Current == '(')
        {
            ReadKey();
        }

        var spec = new FormatSpec { Fill = ' ', Align = '>', Precision = -1 };
        var padsWithZeros = false;
        for (; Current is '-' or '+' or ' ' or '#' or '0'; offset++)
        {
            spec.Align = Current == '-' ? '<' : spec.Align;
            spec.Sign = Current == '+' || (Current == ' ' && spec.Sign == 0) ? Current : spec.Sign;
            spec.IsAlternate |= Current == '#';
            padsWithZeros |= Current == '0';
        }

        spec.Width = ReadNumber(isWidth: true);
        (spec.Width, spec.Align) = spec.Width < 0 ? (-spec.Width, '<') : (spec.Width, spec.Align);
        if (Current == '.')
        {
            offset++;
            spec.Precision = Math.Max(0, ReadNumber(isWidth: false));
        }

        offset += Current is 'h' or 'l' or 'L' ? 1 : 0;
        var isNumber = Current is not ('s' or 'r' or 'a' or 'b' or 'c');
        spec.Type = CodePoints.Read(template, ref offset);
        return padsWithZeros && isNumber && spec.Align == '>' ? spec with { Fill = '0', Align = '=' } : spec;
    }

    private void ReadKey()
    {
        var start = mapping.IsMissing ? throw Error.TypeError("format requires a mapping") : ++offset;
        for (var depth = 1; depth > 0; offset++)
        {
            depth += offset == template.Length ? throw Error.ValueError("incomplete format key")
                : template[offset] switch { '(' => 1, ')' => -1, _ => 0 };
        }

        var key = template[start..(offset - 1)];
        (items, single) = ([], mapping[isBytes ? new PyBytes(Encoding.Latin1.GetBytes(key)) : (Value)key]);
    }

    private long ReadNumber(bool isWidth)
    {
        if (Current == '*')
        {
            offset++;
            var given = Conversions.AsInt(Next());
            return given.IsMissing ? throw Error.TypeError("* wants int")
                : isWidth ? Conversions.ToLong(given)
                : Conversions.ToInt(given);
        }

        var number = 0L;
        for (; char.IsAsciiDigit(Current); offset++)
        {
            number = number > ((isWidth ? long.MaxValue : int.MaxValue) - (Current - '0')) / 10
                ? throw Error.ValueError(isWidth ? "width too big" : isBytes ? "prec too big" : "precision too big")
                : (number * 10) + (Current - '0');
        }

        return number;
    }

    private readonly string Convert(Value value, in FormatSpec spec) => spec.Type switch
    {
        's' or 'b' when isBytes => Truncated(BytesOf(value), spec),
        's' => Truncated(Representation.Str(value), spec),
        'r' when !isBytes => Truncated(Representation.Repr(value), spec),
        'r' or 'a' => Truncated(Representation.Ascii(value), spec),
        'c' => spec.Pad(isBytes ? ByteOf(value) : CharacterOf(value)),
        'd' or 'i' or 'u' or 'o' or 'x' or 'X' => NumberFormatting.Int(IntegerOf(value, (char)spec.Type), spec),
        'e' or 'E' or 'f' or 'F' or 'g' or 'G' => isBytes && !FloatType.IsConvertible(value)
            ? throw Error.TypeError($"float argument required, not {value.TypeName}")
            : NumberFormatting.Float(Conversions.ToDouble(value), spec),
        _ => throw Error.ValueError(
            $"unsupported format character '{(spec.Type is >= 31 and <= 126 ? (char)spec.Type : '?')}' (0x{spec.Type:x}) "
            + $"at index {CodePoints.Count(template.AsSpan(0, offset)) - 1}"),
    };

    private static string Truncated(string text, in FormatSpec spec) =>
        spec.Pad(spec.Precision < 0 ? text : new IndexedText(text).Take((int)spec.Precision));

    private static Value IntegerOf(Value value, char type)
    {
        var isDecimal = type is 'd' or 'i' or 'u';
        try
        {
            var number = Conversions.AsInt(value) is { IsMissing: false } plain ? plain
                : isDecimal && value.Type.Find("__int__") is not null ? IntType.From(value)
                : Conversions.FindIndex(value);
            if (!number.IsMissing)
            {
                return number;
            }
        }
        catch (PythonException error) when (error.Is(ExceptionTypes.TypeError))
        {
            // A conversion method that refuses is reported like a missing one.
        }

        var expected = isDecimal ? "a real number" : "an integer";
        throw Error.TypeError($"%{type} format: {expected} is required, not {value.TypeName}");
    }

    private static string BytesOf(Value value) => Encoding.Latin1.GetString(
        value.Reference is PyByteString plain ? plain.Span
        : PyBytes.ByMethod(value) is { } converted ? converted.Data
        : Buffers.Gather(value) ?? throw Error.TypeError(
            $"%b requires a bytes-like object, or an object that implements __bytes__, not '{value.TypeName}'"));

    private static string CharacterOf(Value value)
    {
        const string Requirement = "%c requires an int or a unicode character";
        return value.AsString is not { } text ? Ordinal(value, Requirement, CodePoints.Last, "0x110000")
            : CodePoints.Only(text) >= 0 ? text
            : throw Error.TypeError($"{Requirement}, not a string of length {CodePoints.Count(text)}");
    }

    private static string ByteOf(Value value)
    {
        const string Requirement = "%c requires an integer in range(256) or a single byte";
        return value.Reference is not PyByteString bytes ? Ordinal(value, Requirement, byte.MaxValue, "256")
            : bytes.Span is [var only] ? CodePoints.ToText(only)
            : throw Error.TypeError($"{Requirement}, not a {bytes.Kind} object of length {bytes.Span.Length}");
    }

    private static string Ordinal(Value value, string requirement, int last, string range) => Conversions.FindIndex(value) switch
    {
        { IsMissing: true } => throw Error.TypeError($"{requirement}, not {value.Type.DisplayName}"),
        { IsSmallInt: true, Bits: >= 0 and var point } when point <= last => CodePoints.ToText((int)point),
        _ => throw Error.OverflowError($"%c arg not in range({range})"),
    };
}
