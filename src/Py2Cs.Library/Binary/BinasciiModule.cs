using System.Buffers;
using System.Buffers.Text;
using System.Text;

namespace Py2Cs.Library;

[BuiltinModule("binascii")]
internal static partial class BinasciiModule
{
    public static readonly PyType ErrorClass = new("binascii.Error", [ExceptionTypes.ValueError], TypeFlags.None, null);

    private const string Alphabet = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

    private static readonly PyType IncompleteClass = new("binascii.Incomplete", [ExceptionTypes.Exception], TypeFlags.None, null);

    public static PythonException Fault(string message) => Error.New(ErrorClass, message);

    public static PyBytes Latin1(string text) => new(Encoding.Latin1.GetBytes(text));

    /// <summary>The contents of a bytes-like object or of an ASCII string.</summary>
    public static ReadOnlySpan<byte> ReadAscii(Value data, string expected = "bytes, buffer or ASCII string") =>
        data.AsString is { } text
            ? Ascii.IsValid(text) ? Encoding.ASCII.GetBytes(text)
                : throw Error.ValueError("string argument should contain only ASCII characters")
        : Buffers.TryRead(data, out var bytes) ? bytes
        : throw Error.TypeError($"argument should be {expected}, not '{data.TypeName}'");

    [Function("b2a_base64", "data, /, *, newline")]
    public static PyBytes ToBase64(Value data, bool newline = true)
    {
        var bytes = Buffers.Read(data);
        var output = new byte[Sizes.OfBytes(((bytes.Length + 2L) / 3 * 4) + (newline ? 1 : 0))];
        Base64.EncodeToUtf8(bytes, output, out _, out var written);
        output.AsSpan(written).Fill((byte)'\n');
        return new(output);
    }

    [Function("a2b_base64", "data, /, *, strict_mode")]
    public static PyBytes FromBase64(Value data, bool isStrict = false)
    {
        var text = ReadAscii(data);
        var output = new byte[(text.Length / 4 * 3) + 3];
        var isPlain = !isStrict || !text.ContainsAny(" \t\r\n"u8);
        if (isPlain && Base64.DecodeFromUtf8(text, output, out _, out var length) == OperationStatus.Done)
        {
            return PyBytes.Of(output.AsSpan(0, length));
        }

        var (digits, padding, bits, count) = (0, 0, 0, 0);
        foreach (var unit in text)
        {
            var digit = Alphabet.IndexOf((char)unit);
            var isClosed = digits % 4 >= 2 && (digits % 4) + padding >= 4;
            var complaint = !isStrict ? null
                : isClosed ? "Excess data after padding"
                : unit == '=' ? digits == 0 ? "Leading padding not allowed"
                    : digits % 4 == 0 ? "Excess padding not allowed" : null
                : digit < 0 ? "Only base64 data is allowed"
                : padding > 0 ? "Discontinuous padding not allowed" : null;
            if (complaint is not null)
            {
                throw Fault(complaint);
            }

            if (isClosed)
            {
                break;
            }

            padding = unit == '=' ? padding + 1 : digit < 0 ? padding : 0;
            bits = digit < 0 ? bits : (bits << 6) | digit;
            if (digit >= 0 && digits++ % 4 != 0)
            {
                output[count++] = (byte)(bits >> (-2 * digits & 7));
            }
        }

        return digits % 4 == 1
            ? throw Fault(
                $"Invalid base64-encoded string: number of data characters ({digits}) cannot be 1 more than a multiple of 4")
            : digits % 4 != 0 && (digits % 4) + padding < 4 ? throw Fault("Incorrect padding")
            : PyBytes.Of(output.AsSpan(0, count));
    }

    [Function("a2b_hex")]
    [Function("unhexlify")]
    public static PyBytes FromHex(Value data)
    {
        var text = Encoding.Latin1.GetString(ReadAscii(data));
        var output = text.Length % 2 == 0 ? new byte[text.Length / 2] : throw Fault("Odd-length string");
        return Convert.FromHexString(text, output, out _, out _) == OperationStatus.Done
            ? new(output)
            : throw Fault("Non-hexadecimal digit found");
    }

    [Function("b2a_hex", "data, sep, bytes_per_sep")]
    [Function("hexlify", "data, sep, bytes_per_sep")]
    public static PyBytes ToHex(Value data, Value separator = default, int groupSize = 1) =>
        Latin1(Hexadecimal.Write(Buffers.Read(data), separator, groupSize));

    private static void Initialize(MemberTable table) => table.Export(ErrorClass, IncompleteClass);

    [Function("crc32")]
    private static long Crc32(Value data, Value start = default) => ZlibModule.Crc32(data, start);

    [Function("crc_hqx")]
    private static long Crc16(Value data, Value start)
    {
        var crc = ZlibModule.LowBits(start);
        foreach (var unit in Buffers.Read(data))
        {
            crc ^= (uint)unit << 8;
            for (var bit = 0; bit < 8; bit++)
            {
                crc = (crc << 1) ^ ((crc & 0x8000) == 0 ? 0u : 0x1021);
            }
        }

        return crc & 0xFFFF;
    }

    [Function("b2a_uu", "data, /, *, backtick")]
    private static PyBytes ToUu(Value data, bool backtick = false)
    {
        var bytes = Buffers.Read(data);
        var digits = bytes.Length <= 45 ? Convert.ToBase64String(bytes) : throw Fault("At most 45 bytes at once");
        var line = (char)(' ' + bytes.Length) + string.Concat(digits.Select(d => (char)(' ' + Math.Max(0, Alphabet.IndexOf(d)))));
        return Latin1((backtick ? line.Replace(' ', '`') : line) + "\n");
    }

    [Function("a2b_uu")]
    private static PyBytes FromUu(Value data)
    {
        var text = ReadAscii(data);
        var output = new byte[((text.IsEmpty ? 0 : text[0]) - ' ') & 63];
        var (position, bits) = (1, 0);
        for (var count = 0; count < output.Length; position++)
        {
            var unit = position < text.Length && text[position] is not (10 or 13) ? (char)text[position] : ' ';
            bits = unit is >= ' ' and <= '`' ? (bits << 6) | ((unit - ' ') & 63) : throw Fault("Illegal char");
            if (position % 4 != 1)
            {
                output[count++] = (byte)(bits >> (-2 * position & 7));
            }
        }

        return position < text.Length && text[position..].ContainsAnyExcept(" `\r\n"u8)
            ? throw Fault("Trailing garbage")
            : new(output);
    }

    [Function("a2b_qp", "data, header")]
    private static PyBytes FromQuoted(Value data, bool isHeader = false)
    {
        var (text, output) = (Encoding.Latin1.GetString(ReadAscii(data)), new List<byte>());
        for (var index = 0; index < text.Length; index++)
        {
            switch (text.AsSpan(index))
            {
                case ['=']:
                    break;
                case ['=', '\n' or '\r', ..]:
                    index = text.IndexOf('\n', index) is >= 0 and var end ? end : text.Length;
                    break;
                case ['=', '=', ..]:
                    output.Add((byte)text[index++]);
                    break;
                case ['=', var high, var low, ..] when char.IsAsciiHexDigit(high) && char.IsAsciiHexDigit(low):
                    output.Add((byte)((IntText.DigitValue(high) << 4) | IntText.DigitValue(low)));
                    index += 2;
                    break;
                default:
                    output.Add((byte)(isHeader && text[index] == '_' ? ' ' : text[index]));
                    break;
            }
        }

        return new([.. output]);
    }

    [Function("b2a_qp", "data, quotetabs, istext, header")]
    private static PyBytes ToQuoted(Value data, bool quotesTabs = false, bool isText = true, bool isHeader = false)
    {
        const int LineLength = 76;
        var (text, output, column) = (Encoding.Latin1.GetString(Buffers.Read(data)), new StringBuilder(), 0);
        var newline = text.IndexOf('\n') is > 0 and var first && text[first - 1] == '\r' ? "\r\n" : "\n";
        for (var index = 0; index < text.Length; index++)
        {
            var (unit, next) = (text[index], index + 1 < text.Length ? text[index + 1] : -1);
            if (isText && (unit == '\n' || (unit == '\r' && next == '\n')))
            {
                if (output.Length > 0 && output[^1] is (' ' or '\t') and var blank)
                {
                    output.Length--;
                    output.Append(blank == ' ' ? "=20" : "=09");
                }

                output.Append(newline);
                (column, index) = (0, unit == '\r' ? index + 1 : index);
                continue;
            }

            var isQuoted = unit switch
            {
                '_' => isHeader,
                '.' => column == 0 && next is -1 or 0 or '\n' or '\r',
                '\r' or '\n' => !isText,
                ' ' or '\t' => quotesTabs || next < 0,
                _ => unit is < '!' or > '~' or '=',
            };
            var piece = isQuoted ? $"={(int)unit:X2}" : isHeader && unit == ' ' ? "_" : unit.ToString();
            if (column + piece.Length >= LineLength && (isQuoted || next is not (-1 or '\n')))
            {
                output.Append('=').Append(newline);
                column = 0;
            }

            output.Append(piece);
            column += piece.Length;
        }

        return Latin1(output.ToString());
    }
}
