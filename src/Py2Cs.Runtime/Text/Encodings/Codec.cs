using System.Buffers;
using System.Text;

namespace Py2Cs.Runtime;

/// <summary>A text encoding. A subclass converts one character at a time, and the loops here deal with errors.</summary>
/// <param name="name">The name in error messages.</param>
internal abstract class Codec(string name)
{
    public string Name => name;

    /// <summary>Why a character cannot be encoded.</summary>
    public virtual string Limitation => "surrogates not allowed";

    /// <summary>The size of a code unit in bytes.</summary>
    public virtual int UnitSize => 1;

    /// <summary>Whether neighbouring characters that cannot be encoded make one error.</summary>
    protected virtual bool JoinsErrors => UnitSize == 1;

    public virtual byte[] Encode(string text, string errors)
    {
        var output = new ArrayBufferWriter<byte>(text.Length + 4);
        var source = new IndexedText(text);
        for (var index = 0; index < source.Length;)
        {
            if (TryWrite(source[index], output))
            {
                index++;
                continue;
            }

            var end = index + 1;
            while (JoinsErrors && end < source.Length && !TryWrite(source[end], new ArrayBufferWriter<byte>(4)))
            {
                end++;
            }

            index = new EncodingFault(this, source, index, end).Handle(errors, output);
        }

        return output.WrittenSpan.ToArray();
    }

    /// <summary>Decodes all of the bytes.</summary>
    public string Decode(ReadOnlySpan<byte> bytes, string errors) => Decode(bytes, errors, isFinal: true, out _);

    /// <summary>
    /// Decodes. Unless <paramref name="isFinal"/>, an incomplete character at the end is not <paramref name="consumed"/>.
    /// </summary>
    public virtual string Decode(ReadOnlySpan<byte> bytes, string errors, bool isFinal, out int consumed) =>
        DecodeFrom(0, bytes, errors, isFinal, out consumed);

    /// <summary>Writes a code point, unless the encoding has none such.</summary>
    public abstract bool TryWrite(int point, ArrayBufferWriter<byte> output);

    /// <summary>Writes a surrogate as if it were a character, for <c>surrogatepass</c>.</summary>
    public virtual bool TryWriteSurrogate(int point, ArrayBufferWriter<byte> output) => false;

    /// <summary>Reads what <see cref="TryWriteSurrogate"/> writes; else a length of 0.</summary>
    public virtual (int Point, int Length) ReadSurrogate(ReadOnlySpan<byte> bytes) => default;

    /// <summary>Decodes the first character into the output, or says what is wrong with the first bytes.</summary>
    protected abstract Step Read(ReadOnlySpan<byte> bytes, StringBuilder output);

    protected string DecodeFrom(int start, ReadOnlySpan<byte> bytes, string errors, bool isFinal, out int consumed)
    {
        var output = new StringBuilder(Sizes.OfText(bytes.Length));
        for (consumed = start; consumed < bytes.Length;)
        {
            var step = Read(bytes[consumed..], output);
            if (step.IsIncomplete && !isFinal)
            {
                break;
            }

            consumed = step.Fault is null
                ? consumed + step.Length
                : new DecodingFault(this, bytes, consumed, consumed + step.Length, step.Fault).Handle(errors, output);
        }

        return output.ToString();
    }

    /// <summary>How many bytes a character, or a fault, takes.</summary>
    protected readonly record struct Step(int Length, string? Fault = null, bool IsIncomplete = false)
    {
        public static Step Character(int point, int length, StringBuilder output)
        {
            output.AppendPoint(point);
            return new(length);
        }
    }
}
