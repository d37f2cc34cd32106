namespace Py2Cs.Library;

/// <summary>A file in memory, of bytes or of code points.</summary>
internal abstract class MemoryFile<T>(PyType type, string closedMessage) : PyIOBase(type)
    where T : struct
{
    private T[] items = [];

    protected bool IsClosed { get; set; }

    protected int Length { get; private set; }

    /// <summary>May lie beyond the end, where a write pads with zeros.</summary>
    protected long Position { get; set; }

    protected Memory<T> Storage => IsClosed ? throw Error.ValueError(closedMessage) : items.AsMemory(0, Length);

    protected Span<T> Contents => Storage.Span;

    protected Span<T> Unread => Contents[(int)Math.Min(Position, Length)..];

    protected override void RequireOpen() => _ = IsClosed ? throw Error.ValueError(closedMessage) : 0;

    protected bool Able()
    {
        RequireOpen();
        return true;
    }

    /// <summary>Moves past at most that many items, or all if it is negative, and gives them.</summary>
    protected Span<T> Advance(long count)
    {
        var taken = count < 0 || count > Unread.Length ? Unread : Unread[..(int)count];
        Position += taken.Length;
        return taken;
    }

    /// <summary>Moves past room for that many items, for the caller to fill.</summary>
    protected Span<T> Claim(int count)
    {
        RequireOpen();
        if (count == 0)
        {
            return [];
        }

        var end = Sizes.OfBytes((long)Sizes.OfBytes(Position) + count);
        if (end > items.Length)
        {
            Array.Resize(ref items, (int)Math.Max(end, items.Length * 3L / 2));
        }

        (Length, Position) = (Math.Max(Length, end), end);
        return items.AsSpan(end - count, count);
    }

    protected long Cut(long size)
    {
        if (size < Contents.Length)
        {
            Contents[(int)size..].Clear();
            Length = (int)size;
        }

        return size;
    }

    protected void Empty() => (items, Length, Position, IsClosed) = ([], 0, 0, false);

    protected Value AttributesOrNone() => InstanceStorage.Snapshot(this) is { Count: > 0 } attributes ? attributes : Value.None;

    protected void Restore(Value position, Value attributes)
    {
        Position = Conversions.ToLong(position) is >= 0 and var offset
            ? offset
            : throw Error.ValueError("position value cannot be negative");
        if (!attributes.IsNone)
        {
            InstanceStorage.Dictionary(this).UpdateFromMapping(Conversions.To<PyDict>(attributes, "state", PyDict.Class));
        }
    }
}
