using System.Text;

namespace Py2Cs.Scripting;

/// <summary>A stream that cannot seek, and that by default can do nothing else.</summary>
internal abstract class OneWayStream : Stream
{
    public override bool CanRead => false;

    public override bool CanWrite => false;

    public override bool CanSeek => false;

    public override long Length => throw new NotSupportedException();

    public override long Position
    {
        get => throw new NotSupportedException();
        set => throw new NotSupportedException();
    }

    public override void Flush()
    {
    }

    public override int Read(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();
}

/// <summary>Passes the bytes that Python writes to a host's writer, which several engines may share.</summary>
internal sealed class WriterStream(Func<TextWriter> findWriter, Encoding encoding) : OneWayStream
{
    private readonly Decoder decoder = encoding.GetDecoder();

    public override bool CanWrite => true;

    public override void Write(byte[] buffer, int offset, int count)
    {
        var text = new char[encoding.GetMaxCharCount(count)];
        var (writer, length) = (findWriter(), decoder.GetChars(buffer, offset, count, text, 0));
        lock (writer)
        {
            writer.Write(text, 0, length);
            if (text.AsSpan(0, length).Contains('\n'))
            {
                writer.Flush();
            }
        }
    }
}

/// <summary>Gives Python a host's text as bytes, a line at a time, so that it never waits for more than it needs.</summary>
internal sealed class ReaderStream(TextReader reader, Encoding encoding) : OneWayStream
{
    private ReadOnlyMemory<byte> pending;

    public override bool CanRead => true;

    public override int Read(byte[] buffer, int offset, int count)
    {
        if (pending.IsEmpty)
        {
            var line = new StringBuilder();
            while (line is not [.., '\n'] && reader.Read() is >= 0 and var unit)
            {
                line.Append((char)unit);
            }

            pending = encoding.GetBytes(line.Replace("\r\n", "\n").ToString());
        }

        count = Math.Min(count, pending.Length);
        pending[..count].CopyTo(buffer.AsMemory(offset));
        pending = pending[count..];
        return count;
    }
}
