using System.Buffers;
using System.Text;
using System.Text.Unicode;

namespace Py2Cs.Runtime;

/// <summary>UTF-8, and UTF-8 after a signature.</summary>
internal sealed class Utf8Codec(bool hasSignature) : Codec("utf-8")
{
    private static ReadOnlySpan<byte> Signature => [0xEF, 0xBB, 0xBF];

    public override byte[] Encode(string text, string errors)
    {
        var bytes = text.AsSpan().ContainsAnyInRange('\uD800', '\uDFFF')
            ? base.Encode(text, errors)
            : Encoding.UTF8.GetBytes(text);
        return hasSignature ? [.. Signature, .. bytes] : bytes;
    }

    public override string Decode(ReadOnlySpan<byte> bytes, string errors, bool isFinal, out int consumed)
    {
        var skipped = hasSignature && bytes.StartsWith(Signature) ? Signature.Length : 0;
        consumed = Sizes.OfText(bytes.Length) - skipped;
        var text = Utf8.IsValid(bytes)
            ? Encoding.UTF8.GetString(bytes[skipped..])
            : DecodeFrom(0, bytes[skipped..], errors, isFinal, out consumed);
        consumed += skipped;
        return text;
    }

    public override bool TryWrite(int point, ArrayBufferWriter<byte> output)
    {
        var isValid = Rune.TryCreate(point, out var rune);
        output.Advance(isValid ? rune.EncodeToUtf8(output.GetSpan(4)) : 0);
        return isValid;
    }

    public override bool TryWriteSurrogate(int point, ArrayBufferWriter<byte> output)
    {
        output.Write<byte>([0xED, (byte)(0x80 | ((point >> 6) & 0x3F)), (byte)(0x80 | (point & 0x3F))]);
        return true;
    }

    public override (int Point, int Length) ReadSurrogate(ReadOnlySpan<byte> bytes) =>
        bytes is [0xED, >= 0xA0 and <= 0xBF, >= 0x80 and <= 0xBF, ..]
            ? (0xD000 | ((bytes[1] & 0x3F) << 6) | (bytes[2] & 0x3F), 3)
            : default;

    protected override Step Read(ReadOnlySpan<byte> bytes, StringBuilder output) =>
        Rune.DecodeFromUtf8(bytes, out var rune, out var length) switch
        {
            OperationStatus.Done => Step.Character(rune.Value, length, output),
            OperationStatus.NeedMoreData => new(length, "unexpected end of data", IsIncomplete: true),
            _ when bytes[0] is < 0xC2 or > 0xF4 => new(length, "invalid start byte"),
            _ => new(length, "invalid continuation byte", IsIncomplete: bytes is [0xED, >= 0xA0 and <= 0xBF]),
        };
}

/// <summary>UTF-16 or UTF-32. With no order given it writes a byte order mark, and obeys one.</summary>
internal sealed class WideCodec(int size, bool? isBigEndian)
    : Codec($"utf-{size * 8}{isBigEndian switch { true => "-be", false => "-le", null => "" }}")
{
    private const int OrderMark = 0xFEFF;

    public override int UnitSize => size;

    public override byte[] Encode(string text, string errors) => isBigEndian is null
        ? [.. base.Encode("\uFEFF", errors), .. base.Encode(text, errors)]
        : base.Encode(text, errors);

    public override string Decode(ReadOnlySpan<byte> bytes, string errors, bool isFinal, out int consumed)
    {
        if (isBigEndian is not null)
        {
            return DecodeFrom(0, bytes, errors, isFinal, out consumed);
        }

        var big = new WideCodec(size, true);
        var ordered = big.Unit(bytes) == OrderMark ? big : new WideCodec(size, false);
        return ordered.DecodeFrom(ordered.Unit(bytes) == OrderMark ? size : 0, bytes, errors, isFinal, out consumed);
    }

    public override bool TryWrite(int point, ArrayBufferWriter<byte> output) => size == 2 && point > char.MaxValue
        ? TryWriteSurrogate(0xD7C0 + (point >> 10), output) && TryWriteSurrogate(0xDC00 + (point & 0x3FF), output)
        : Rune.IsValid(point) && TryWriteSurrogate(point, output);

    public override bool TryWriteSurrogate(int point, ArrayBufferWriter<byte> output)
    {
        var target = output.GetSpan(size);
        for (var index = 0; index < size; index++)
        {
            target[index] = (byte)(point >> Shift(index));
        }

        output.Advance(size);
        return true;
    }

    public override (int Point, int Length) ReadSurrogate(ReadOnlySpan<byte> bytes) =>
        Unit(bytes) is >= 0xD800 and <= 0xDFFF and var unit ? ((int)unit, size) : default;

    protected override Step Read(ReadOnlySpan<byte> bytes, StringBuilder output) => Unit(bytes) switch
    {
        < 0 => new(bytes.Length, "truncated data", IsIncomplete: true),
        > CodePoints.Last => new(size, "code point not in range(0x110000)"),
        (< 0xD800 or > 0xDFFF) and var point => Step.Character((int)point, size, output),
        _ when size == 4 => new(size, "code point in surrogate code point range(0xd800, 0xe000)"),
        >= 0xDC00 => new(size, "illegal encoding"),
        var high => Unit(bytes[2..]) switch
        {
            < 0 => new(bytes.Length, "unexpected end of data", IsIncomplete: true),
            >= 0xDC00 and <= 0xDFFF and var low => Step.Character(char.ConvertToUtf32((char)high, (char)low), 4, output),
            _ => new(size, "illegal UTF-16 surrogate"),
        },
    };

    private int Shift(int index) => 8 * (isBigEndian == true ? size - 1 - index : index);

    /// <summary>The first code unit, or -1 where there are too few bytes.</summary>
    private long Unit(ReadOnlySpan<byte> bytes)
    {
        var unit = bytes.Length < size ? -1L : 0;
        for (var index = 0; unit >= 0 && index < size; index++)
        {
            unit |= (long)bytes[index] << Shift(index);
        }

        return unit;
    }
}
