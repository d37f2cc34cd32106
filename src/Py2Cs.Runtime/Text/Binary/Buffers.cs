namespace Py2Cs.Runtime;

/// <summary>An object that owns bytes which others may view.</summary>
internal abstract class PyBuffer(PyType type) : PyObject(type)
{
    public abstract Span<byte> Span { get; }

    public abstract bool IsReadOnly { get; }

    /// <summary>Changes whenever the size does, which ends the life of every view.</summary>
    public int Generation { get; protected set; }

    /// <summary>The items' format, as the struct module spells it.</summary>
    public virtual char ItemFormat => 'B';
}

/// <summary>Reaches the contents of bytes-like objects. A span is good only until Python code next runs.</summary>
internal static class Buffers
{
    public static bool IsBuffer(Value value) =>
        value.Reference is PyBuffer or PyMemoryView || value.Type.Find("__buffer__") is not null;

    public static bool TryRead(Value value, out ReadOnlySpan<byte> bytes)
    {
        if (value.Reference is PyBuffer buffer)
        {
            bytes = buffer.Span;
            return true;
        }

        var view = FindView(value);
        bytes = view is null ? default : view.IsContiguous ? view.Span : view.ToArray();
        return view is not null;
    }

    public static ReadOnlySpan<byte> Read(Value value) =>
        TryRead(value, out var bytes) ? bytes : throw Error.TypeError($"a bytes-like object is required, not '{value.TypeName}'");

    /// <summary>The contents to write into; <paramref name="description"/> is like "readinto() argument".</summary>
    public static Span<byte> Writable(Value value, string description) =>
        value.Reference is PyBuffer { IsReadOnly: false } buffer ? buffer.Span
        : FindView(value) is { IsReadOnly: false, IsContiguous: true } view ? view.Span
        : throw Error.TypeError($"{description} must be read-write bytes-like object, not {value.TypeName}");

    /// <summary>A view of any bytes-like object; else null.</summary>
    public static PyMemoryView? FindView(Value value)
    {
        const long FullReadOnly = 284;
        return value.Reference switch
        {
            PyMemoryView view => view,
            PyBuffer buffer => new PyMemoryView(buffer),
            _ => value.Type.Find("__buffer__")?.Call(value, FullReadOnly) is { } result
                ? result.Reference as PyMemoryView ?? throw Error.TypeError("__buffer__ returned non-memoryview object")
                : null,
        };
    }
}
