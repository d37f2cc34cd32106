using System.Runtime.InteropServices;

namespace Py2Cs.Runtime;

/// <summary>Standard output on Unix. The console's stream hides that a pipe's reader has gone.</summary>
internal sealed partial class PipedOutput(Stream console) : Stream
{
    private const int Descriptor = 1;
    private const int BrokenPipe = 32;

    public bool IsClosed { get; private set; }

    public override bool CanRead => false;

    public override bool CanSeek => false;

    public override bool CanWrite => true;

    public override long Length => throw new NotSupportedException();

    public override long Position { get => throw new NotSupportedException(); set => throw new NotSupportedException(); }

    public static Stream Open() => OperatingSystem.IsWindows() || !Console.IsOutputRedirected
        ? Console.OpenStandardOutput()
        : new PipedOutput(Console.OpenStandardOutput());

    public override void Write(ReadOnlySpan<byte> buffer)
    {
        while (!buffer.IsEmpty && WriteSome(Descriptor, buffer, (nuint)buffer.Length) is > 0 and var count)
        {
            buffer = buffer[(int)count..];
        }

        if (buffer.IsEmpty)
        {
            return;
        }

        if (Marshal.GetLastPInvokeError() == BrokenPipe)
        {
            IsClosed = true;
            throw new IOException(Marshal.GetPInvokeErrorMessage(BrokenPipe), BrokenPipe);
        }

        // The console waits for a pipe that is full, and reports any other failure.
        console.Write(buffer);
    }

    public override void Write(byte[] buffer, int offset, int count) => Write(buffer.AsSpan(offset, count));

    public override void Flush() => console.Flush();

    public override int Read(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();

    [LibraryImport("libc", EntryPoint = "write", SetLastError = true)]
    private static partial nint WriteSome(int descriptor, ReadOnlySpan<byte> bytes, nuint count);
}
