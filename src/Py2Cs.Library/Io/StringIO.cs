using System.Text;

namespace Py2Cs.Library;

[BuiltinType("_io.StringIO", Base = typeof(TextIOBase))]
internal sealed partial class StringIO(PyType type) : MemoryFile<int>(type, "I/O operation on closed file"), ITextSink
{
    private Newlines newlines = new("\n");

    public void Put(string text)
    {
        newlines.Observe(text);
        Store(newlines.IsUniversal ? newlines.Incoming(text) : newlines.Outgoing(text));
    }

    [Constructor]
    private static StringIO New(PyType type, Arguments arguments) => new(type);

    private static string TextOf(ReadOnlySpan<int> points)
    {
        var text = new StringBuilder(points.Length);
        foreach (var point in points)
        {
            _ = point > char.MaxValue ? text.Append(char.ConvertFromUtf32(point))
                : char.IsHighSurrogate((char)point) ? text.Append((char)point).Append(CodePoints.LoneMarker)
                : text.Append((char)point);
        }

        return text.ToString();
    }

    private void Store(string text)
    {
        var offset = 0;
        foreach (ref var point in Claim((int)Subscripts.Length(text)))
        {
            point = CodePoints.Read(text, ref offset);
        }
    }

    [Method("__init__", "initial_value, newline")]
    private void Init(Value initial = default, Value newline = default)
    {
        var setting = newline.IsMissing ? "\n" : Conversions.ToOptionalText(newline, "newline");
        newlines = Newlines.IsLegal(setting)
            ? new(setting)
            : throw Error.ValueError($"illegal newline value: {Representation.Repr(newline)}");
        Empty();
        Put(Conversions.ToOptionalText(initial.Or(Value.None), "initial_value") ?? "");
        Position = 0;
    }

    [Method("write")]
    private long Write(Value text)
    {
        Put(text.AsString ?? throw Error.TypeError($"string argument expected, got '{text.TypeName}'"));
        return Subscripts.Length(text.Unboxed);
    }

    [Method("getvalue")]
    private string GetValue() => TextOf(Contents);

    [Method("read")]
    private string Read(Value size = default) => TextOf(Advance(OptionalSize(size)));

    [Method("readline")]
    private string ReadLine(Value size = default)
    {
        var limit = OptionalSize(size);
        var rest = Unread;
        var found = newlines.Setting switch
        {
            "" => rest.IndexOfAny('\r', '\n'),
            "\r\n" => rest.IndexOf(['\r', '\n']),
            "\r" => rest.IndexOf('\r'),
            _ => rest.IndexOf('\n'),
        };
        var length = found < 0 ? rest.Length : found + (newlines.Setting != "\r" && rest[found..] is ['\r', '\n', ..] ? 2 : 1);
        return TextOf(Advance(limit < 0 ? length : Math.Min(limit, length)));
    }

    [Method("seek")]
    private long Seek(long offset, int whence = 0)
    {
        RequireOpen();
        return Position = whence switch
        {
            0 => offset < 0 ? throw Error.ValueError($"Negative seek position {offset}") : offset,
            1 or 2 when offset != 0 => throw Error.New(ExceptionTypes.OSError, "Can't do nonzero cur-relative seeks"),
            1 or 2 => whence == 1 ? Position : Length,
            _ => throw Error.ValueError($"Invalid whence ({whence}, should be 0, 1 or 2)"),
        };
    }

    [Method("tell")]
    private long Tell() => Seek(0, 1);

    [Method("truncate")]
    private long Truncate(Value size = default) =>
        (size.IsMissingOrNone ? Position : OptionalSize(size)) is var length && length < 0
        ? throw Error.ValueError($"Negative size value {length}")
        : Cut(length);

    [Method("readable")]
    [Method("writable")]
    [Method("seekable")]
    private bool IsAble() => Able();

    [Method("close")]
    private void Close() => IsClosed = true;

    [Getter("closed")]
    private bool Closed() => IsClosed;

    [Getter("line_buffering")]
    private bool IsLineBuffered() => !Able();

    [Getter("newlines")]
    private Value NewlinesMet() => newlines.Report();

    [Method("__getstate__")]
    private PyTuple GetState() => PyTuple.Of(GetValue(), newlines.Setting ?? Value.None, Position, AttributesOrNone());

    [Method("__getnewargs__")]
    private PyTuple GetNewArguments() => PyTuple.Empty;

    [Method("__setstate__")]
    private void SetState(Value state)
    {
        var (contents, newline, position, attributes) = state;
        Init(Value.None, newline);
        Store(Conversions.ToText(contents, "initial_value"));
        Restore(position, attributes);
    }
}
