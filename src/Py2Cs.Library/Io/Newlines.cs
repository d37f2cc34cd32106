namespace Py2Cs.Library;

/// <summary>A text stream's <c>newline</c> argument, and the line endings that the stream has met.</summary>
internal sealed class Newlines(string? setting)
{
    private static readonly string[] Endings = ["\r", "\n", "\r\n"];

    public string? Setting => setting;

    /// <summary>Whether any of the three endings ends a line.</summary>
    public bool IsUniversal => string.IsNullOrEmpty(setting);

    /// <summary>Bit n is set once the nth of "\r", "\n" and "\r\n" has been met.</summary>
    public int Met { get; set; }

    public static bool IsLegal(string? setting) => setting is null or "" or "\n" or "\r" or "\r\n";

    /// <summary>The <c>newlines</c> attribute.</summary>
    public Value Report()
    {
        Value[] met = [.. Endings.Where((_, index) => (Met & (1 << index)) != 0).Select(ending => (Value)ending)];
        return met.Length == 0 ? Value.None : met.Length == 1 ? met[0] : PyTuple.Of(met);
    }

    public void Observe(ReadOnlySpan<char> text)
    {
        if (IsUniversal && !text.Contains('\r'))
        {
            Met |= text.Contains('\n') ? 2 : 0;
            return;
        }

        while (IsUniversal && LineLength(text) is > 0 and var length)
        {
            Met |= text[..length] switch { [.., '\r', '\n'] => 4, [.., '\n'] => 2, _ => 1 };
            text = text[length..];
        }
    }

    /// <summary>The length of the first line with its ending, or -1 if it has none.</summary>
    public int LineLength(ReadOnlySpan<char> text)
    {
        var found = IsUniversal ? text.IndexOfAny('\r', '\n') : text.IndexOf(setting, StringComparison.Ordinal);
        return found < 0 ? -1 : found + (!IsUniversal ? setting!.Length : text[found..] is ['\r', '\n', ..] ? 2 : 1);
    }

    public string Incoming(string text) =>
        setting is null && text.Contains('\r') ? text.Replace("\r\n", "\n").Replace('\r', '\n') : text;

    public string Outgoing(string text) =>
        (setting ?? Environment.NewLine) is ['\r', ..] ending ? text.Replace("\n", ending) : text;
}

[BuiltinType("_io.IncrementalNewlineDecoder")]
internal sealed partial class NewlineDecoder(PyType type) : PyObject(type)
{
    private Value decoder = Value.None;
    private Newlines newlines = new(null);
    private bool holdsReturn;

    [Constructor]
    private static NewlineDecoder New(PyType type, Arguments arguments) => new(type);

    [Method("__init__", "decoder, translate, errors")]
    private void Init(Value inner, bool translates, Value errors = default) =>
        (decoder, newlines) = (inner, new(translates ? null : ""));

    [Getter("newlines")]
    private Value Met() => newlines.Report();

    [Method("decode", "input, final")]
    private string Decode(Value input, bool isFinal = false)
    {
        var decoded = decoder.IsNone ? input : PyIOBase.Invoke(decoder, "decode", input, isFinal);
        var text = (holdsReturn ? "\r" : "")
            + (decoded.AsString ?? throw Error.TypeError($"decoder should return a string result, not '{decoded.TypeName}'"));
        holdsReturn = !isFinal && text.EndsWith('\r');
        text = holdsReturn ? text[..^1] : text;
        newlines.Observe(text);
        return newlines.Incoming(text);
    }

    [Method("getstate")]
    private PyTuple GetState()
    {
        var (pending, flag) = decoder.IsNone ? PyTuple.Of(new PyBytes([]), 0) : PyIOBase.Invoke(decoder, "getstate");
        return PyTuple.Of(pending, (Conversions.ToLong(flag) * 2) + (holdsReturn ? 1 : 0));
    }

    [Method("setstate")]
    private void SetState(Value state)
    {
        var (pending, flag) = state;
        holdsReturn = (Conversions.ToLong(flag) & 1) != 0;
        if (!decoder.IsNone)
        {
            PyIOBase.Invoke(decoder, "setstate", PyTuple.Of(pending, Conversions.ToLong(flag) >> 1));
        }
    }

    [Method("reset")]
    private void Reset()
    {
        (holdsReturn, newlines.Met) = (false, 0);
        if (!decoder.IsNone)
        {
            PyIOBase.Invoke(decoder, "reset");
        }
    }
}
