namespace Py2Cs.Library;

/// <summary>Bytes that are added at the back and taken from the front.</summary>
internal sealed class ByteQueue
{
    private byte[] bytes = [];
    private int start;

    public int Length { get; private set; }

    public Span<byte> Span => bytes.AsSpan(start, Length);

    /// <summary>Space at the back. <see cref="Commit"/> says how much of it was filled.</summary>
    public Span<byte> Room(int size)
    {
        if ((long)start + Length + size > bytes.Length)
        {
            var needed = Sizes.OfBytes((long)Length + size);
            var target = needed <= bytes.Length ? bytes : new byte[Math.Max(needed, bytes.Length * 3L / 2)];
            Span.CopyTo(target);
            (bytes, start) = (target, 0);
        }

        return bytes.AsSpan(start + Length, size);
    }

    public void Commit(int count) => Length += count;

    public void Add(ReadOnlySpan<byte> added)
    {
        added.CopyTo(Room(added.Length));
        Length += added.Length;
    }

    public void Drop(int count)
    {
        Length -= count;
        start = Length == 0 ? 0 : start + count;
    }

    public void Clear() => Drop(Length);

    /// <summary>Removes at most that many bytes, and gives them.</summary>
    public byte[] Take(long count)
    {
        var taken = Span[..(int)Math.Min(count, Length)].ToArray();
        Drop(taken.Length);
        return taken;
    }
}
