using System.Numerics;
using System.Runtime.InteropServices;

namespace Py2Cs.Library;

/// <summary>A parsed struct format. Every system that .NET supports is little-endian.</summary>
internal sealed class StructLayout
{
    private readonly List<Field> fields = [];
    private readonly bool isNative;
    private readonly bool isBigEndian;
    private readonly long valueCount;

    public StructLayout(string format)
    {
        Format = format.Contains('\0') ? throw StructModule.Fault("embedded null character") : format;
        (isNative, isBigEndian) = (format is not ['<' or '>' or '!' or '=', ..], format is ['>' or '!', ..]);
        for (var rest = format.AsSpan(isNative && format is not ['@', ..] ? 0 : 1);
            !(rest = rest.TrimStart(NumberText.Whitespace)).IsEmpty;)
        {
            var digits = rest.IndexOfAnyExceptInRange('0', '9') is >= 0 and var end
                ? end
                : throw StructModule.Fault("repeat count given without format specifier");
            var (count, code) = (digits == 0 ? 1 : IntText.FromDigits(rest[..digits], 10), rest[digits]);
            var size = SizeOf(code);
            var alignment = !isNative ? 1 : code is 'F' or 'D' ? size / 2 : size;
            var offset = ((BigInteger)Size + alignment - 1) / alignment * alignment;
            Size = offset + (count * size) <= long.MaxValue
                ? (long)(offset + (count * size))
                : throw StructModule.Fault("total struct size too long");
            if (code != 'x')
            {
                fields.Add(
                    code is 's' or 'p' ? new(code, (long)offset, (long)count, 1) : new(code, (long)offset, size, (long)count));
                valueCount += fields[^1].Count;
            }

            rest = rest[(digits + 1)..];
        }
    }

    public string Format { get; }

    public long Size { get; }

    public static string TextOf(Value format) => format.AsString ?? (format.Reference as PyBytes)?.Latin1
        ?? throw Error.TypeError($"Struct() argument 1 must be a str or bytes object, not {format.TypeName}");

    public byte[] Pack(ReadOnlySpan<Value> values, string function)
    {
        var packed = values.Length == valueCount
            ? new byte[Sizes.OfBytes(Size)]
            : throw StructModule.Fault($"{function} expected {valueCount} items for packing (got {values.Length})");
        var next = 0;
        foreach (var field in fields)
        {
            for (var index = 0; index < field.Count; index++)
            {
                Write(field.Code, packed.AsSpan(field.At(index)), values[next++]);
            }
        }

        return packed;
    }

    /// <summary>Reads from bytes that are known to be enough.</summary>
    public PyTuple Unpack(ReadOnlySpan<byte> bytes)
    {
        var (values, next) = (new Value[valueCount], 0);
        foreach (var field in fields)
        {
            for (var index = 0; index < field.Count; index++)
            {
                values[next++] = Read(field.Code, bytes[field.At(index)]);
            }
        }

        return PyTuple.Of(values);
    }

    private static T Converted<T>(Value value, Func<Value, T> convert, string kind)
    {
        try
        {
            return convert(value);
        }
        catch (PythonException error) when (error.Is(ExceptionTypes.Exception))
        {
            throw StructModule.Fault($"required argument is not a {kind}");
        }
    }

    private static void WriteBytes(char code, Span<byte> item, Value value)
    {
        var bytes = value.Reference is PyByteString source
            ? source.Span
            : throw StructModule.Fault($"argument for '{code}' must be a bytes object");
        var room = code == 's' || item.IsEmpty ? item : item[1..];
        bytes[..Math.Min(bytes.Length, room.Length)].CopyTo(room);
        if (room.Length < item.Length)
        {
            item[0] = byte.CreateSaturating(Math.Min(bytes.Length, room.Length));
        }
    }

    private static void WriteInt(char code, Span<byte> item, Value value)
    {
        var number = Conversions.FindIndex(value) is { IsMissing: false } index
            ? index
            : throw StructModule.Fault("required argument is not an integer");
        if (!NativeItems.TryWriteInt(code == 'P' && number < 0 ? 'q' : code, item, number))
        {
            var span = BigInteger.One << (item.Length * 8);
            var least = char.IsAsciiLetterUpper(code) ? 0 : -span / 2;
            throw StructModule.Fault(
                code == 'P' ? "int too large to convert" : $"'{code}' format requires {least} <= number <= {least + span - 1}");
        }
    }

    private int SizeOf(char code) => code switch
    {
        'x' or 's' or 'p' => 1,
        'l' or 'L' when !isNative => 4,
        'F' => 8,
        'D' => 16,
        _ when NativeItems.SizeOf(code) is > 0 and var size && (isNative || code is not ('n' or 'N' or 'P')) => size,
        _ => throw StructModule.Fault("bad char in struct format"),
    };

    private Value Read(char code, ReadOnlySpan<byte> item)
    {
        switch (code)
        {
            case 's':
                return PyBytes.Of(item);
            case 'p':
                return PyBytes.Of(item.IsEmpty ? item : item.Slice(1, Math.Min(item[0], item.Length - 1)));
            case 'F' or 'D':
                var (part, half) = (char.ToLowerInvariant(code), item.Length / 2);
                return new PyComplex(new(Read(part, item[..half]).Double, Read(part, item[half..]).Double));
            case var _ when !isBigEndian:
                return NativeItems.Read(code, item);
            default:
                var word = 0UL;
                foreach (var unit in item)
                {
                    word = (word << 8) | unit;
                }

                return NativeItems.Read(code, MemoryMarshal.AsBytes(new ReadOnlySpan<ulong>(in word))[..item.Length]);
        }
    }

    private void Write(char code, Span<byte> item, Value value)
    {
        switch (code)
        {
            case 's' or 'p':
                WriteBytes(code, item, value);
                return;
            case 'F' or 'D':
                var number = Converted(value, PyComplex.From, "complex");
                Write(char.ToLowerInvariant(code), item[..(item.Length / 2)], number.Real);
                Write(char.ToLowerInvariant(code), item[(item.Length / 2)..], number.Imaginary);
                return;
            case 'c':
                item[0] = value.Reference is PyBytes { Data: [var only] }
                    ? only
                    : throw StructModule.Fault("char format requires a bytes object of length 1");
                break;
            case '?':
                item[0] = value.IsTrue ? (byte)1 : (byte)0;
                break;
            case 'e' or 'f' or 'd':
                if (!NativeItems.WriteFloat(item, Converted(value, Conversions.ToDouble, "float")) && !(isNative && code == 'f'))
                {
                    throw Conversions.AsInt(value).IsMissing
                        ? Error.OverflowError($"float too large to pack with {code} format")
                        : StructModule.Fault("int too large to convert");
                }

                break;
            default:
                WriteInt(code, item, value);
                break;
        }

        // Span.Reverse is for long spans.
        for (int low = 0, high = item.Length - 1; isBigEndian && low < high; low++, high--)
        {
            (item[low], item[high]) = (item[high], item[low]);
        }
    }

    private readonly record struct Field(char Code, long Offset, long Size, long Count)
    {
        public Range At(int index) => (int)(Offset + (index * Size))..(int)(Offset + ((index + 1) * Size));
    }
}
