using System.Buffers.Binary;
using System.Text;
using static Py2Cs.Library.BinasciiModule;

namespace Py2Cs.Library;

/// <summary>The three encodings of the base64 module that spell four bytes with five characters.</summary>
[BuiltinModule("base64")]
internal static partial class Base85Functions
{
    private const string Git = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz!#$%&()*+-;<=>?@^_`{|}~";
    private const string ZeroMq = "0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ.-:+=^!/*?&<>()[]{}@%$#";

    private static readonly string Adobe = string.Concat(Enumerable.Range('!', 85).Select(point => (char)point));

    [Function("b85encode", "b, pad")]
    private static PyBytes EncodeGit(Value data, bool pads = false) => Latin1(Encode(data, Git, pads, false));

    [Function("z85encode", "s")]
    private static PyBytes EncodeZeroMq(Value data) => Latin1(Encode(data, ZeroMq, false, false));

    [Function("b85decode", "b")]
    private static PyBytes DecodeGit(Value data) => Decode(Base64Module.TextOf(data), Git, "base85");

    [Function("z85decode", "s")]
    private static PyBytes DecodeZeroMq(Value data) => Decode(Base64Module.TextOf(data), ZeroMq, "z85");

    [Function("a85encode", "b, *, foldspaces, wrapcol, pad, adobe")]
    private static PyBytes EncodeAdobe(
        Value data, bool foldsSpaces = false, int width = 0, bool pads = false, bool frames = false)
    {
        var text = (frames ? "<~" : "") + Encode(data, Adobe, pads, foldsSpaces);
        if (width != 0)
        {
            width = Math.Max(frames ? 2 : 1, width);
            var lines = text.Chunk(width).Select(line => new string(line)).ToList();
            text = string.Join('\n', lines) + (frames && lines[^1].Length + 2 > width ? "\n" : "");
        }

        return Latin1(frames ? text + "~>" : text);
    }

    [Function("a85decode", "b, *, foldspaces, adobe, ignorechars")]
    private static PyBytes DecodeAdobe(Value data, bool foldsSpaces = false, bool isFramed = false, Value ignored = default)
    {
        var (text, digits) = (Base64Module.TextOf(data), new StringBuilder());
        var skipped = ignored.IsMissing ? " \t\n\r\v" : Base64Module.TextOf(ignored);
        if (isFramed)
        {
            text = text is [.. var body, '~', '>']
                ? body is ['<', '~', .. var inner] ? inner : body
                : throw Error.ValueError("Ascii85 encoded byte sequences must end with b'~>'");
        }

        foreach (var unit in text)
        {
            digits.Append(unit switch
            {
                >= '!' and <= 'u' => unit.ToString(),
                _ when unit == 'z' || (unit == 'y' && foldsSpaces) => digits.Length % 5 != 0
                    ? throw Error.ValueError($"{unit} inside Ascii85 5-tuple")
                    : unit == 'z' ? "!!!!!" : "+<VdL",
                _ => skipped.Contains(unit) ? "" : throw Error.ValueError($"Non-Ascii85 digit found: {unit}"),
            });
        }

        return Decode(digits.ToString(), Adobe, null);
    }

    private static string Encode(Value data, string alphabet, bool pads, bool foldsSpaces)
    {
        var bytes = Buffers.Read(data);
        var (output, padding) = (new StringBuilder(), -bytes.Length & 3);
        byte[] padded = [.. bytes, .. new byte[padding]];
        for (var start = 0; start < padded.Length; start += 4)
        {
            var word = BinaryPrimitives.ReadUInt32BigEndian(padded.AsSpan(start));
            var size = pads ? 5 : Math.Min(5, bytes.Length - start + 1);
            if (size == 5 && ((word == 0 && alphabet == Adobe) || (word == 0x20202020 && foldsSpaces)))
            {
                output.Append(word == 0 ? 'z' : 'y');
                continue;
            }

            for (var weight = 85 * 85 * 85 * 85; size-- > 0; weight /= 85)
            {
                output.Append(alphabet[(int)(word / weight % 85)]);
            }
        }

        return output.ToString();
    }

    private static PyBytes Decode(string text, string alphabet, string? name)
    {
        var output = new byte[(text.Length + 4) / 5 * 4];
        for (var start = 0; start < text.Length; start += 5)
        {
            var word = 0L;
            for (var index = start; index < start + 5; index++)
            {
                var digit = index < text.Length ? alphabet.IndexOf(text[index]) : 84;
                word = digit >= 0 ? (word * 85) + digit : throw Error.ValueError($"bad {name} character at position {index}");
            }

            BinaryPrimitives.WriteUInt32BigEndian(output.AsSpan(start / 5 * 4), word <= uint.MaxValue
                ? (uint)word
                : throw Error.ValueError(
                    name is null ? "Ascii85 overflow" : $"{name} overflow in hunk starting at byte {start}"));
        }

        return PyBytes.Of(output.AsSpan(0, (int)(text.Length * 4L / 5)));
    }
}
