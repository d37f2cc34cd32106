namespace Py2Cs.Library;

[BuiltinMembers]
internal static partial class StatelessMembers
{
    [Method("encode", "input, errors")]
    [Method("decode", "input, errors")]
    private static Value Convert(Value self, Value input, Value errors = default) =>
        throw Error.New(ExceptionTypes.NotImplementedError);
}

[BuiltinMembers]
internal static partial class EncoderMembers
{
    [Method("__init__", "errors")]
    private static void Init(Value self, Value errors = default) =>
        self.SetAttrs(("errors", errors.Or("strict")), ("buffer", ""));

    [Method("encode", "input, final")]
    private static Value Encode(Value self, Value input, bool isFinal = false) =>
        throw Error.New(ExceptionTypes.NotImplementedError);

    [Method("reset")]
    private static Value Reset(Value self) => Value.None;

    [Method("getstate")]
    private static Value GetState(Value self) => 0;

    [Method("setstate", "state")]
    private static Value SetState(Value self, Value state) => Value.None;
}

[BuiltinMembers]
internal static partial class BufferedEncoderMembers
{
    public static Value Feed(Value self, string method, Value input, Value isFinal)
    {
        var data = self.Attr("buffer") + input;
        var (output, consumed) = self.Invoke(method, data, self.Attr("errors"), isFinal.Or(false));
        self.SetAttr("buffer", data[Python.Slice(consumed, Value.None)]);
        return output;
    }

    [Method("_buffer_encode", "input, errors, final")]
    private static Value Step(Value self, Value input, Value errors, Value isFinal) =>
        throw Error.New(ExceptionTypes.NotImplementedError);

    [Method("encode", "input, final")]
    private static Value Encode(Value self, Value input, Value isFinal = default) => Feed(self, "_buffer_encode", input, isFinal);

    [Method("reset")]
    private static void Reset(Value self) => self.SetAttr("buffer", "");

    [Method("getstate")]
    private static Value GetState(Value self) => self.Attr("buffer") is { IsTrue: true } held ? held : 0;

    [Method("setstate", "state")]
    private static void SetState(Value self, Value state) => self.SetAttr("buffer", state.IsTrue ? state : "");
}

[BuiltinMembers]
internal static partial class DecoderMembers
{
    [Method("__init__", "errors")]
    private static void Init(Value self, Value errors = default) => self.SetAttr("errors", errors.Or("strict"));

    [Method("decode", "input, final")]
    private static Value Decode(Value self, Value input, bool isFinal = false) =>
        throw Error.New(ExceptionTypes.NotImplementedError);

    [Method("reset")]
    private static Value Reset(Value self) => Value.None;

    [Method("getstate")]
    private static PyTuple GetState(Value self) => PyTuple.Of(PyBytes.Empty, 0);

    [Method("setstate", "state")]
    private static Value SetState(Value self, Value state) => Value.None;
}

[BuiltinMembers]
internal static partial class BufferedDecoderMembers
{
    [Method("__init__", "errors")]
    private static void Init(Value self, Value errors = default) =>
        self.SetAttrs(("errors", errors.Or("strict")), ("buffer", PyBytes.Empty));

    [Method("_buffer_decode", "input, errors, final")]
    private static Value Step(Value self, Value input, Value errors, Value isFinal) =>
        throw Error.New(ExceptionTypes.NotImplementedError);

    [Method("decode", "input, final")]
    private static Value Decode(Value self, Value input, Value isFinal = default) =>
        BufferedEncoderMembers.Feed(self, "_buffer_decode", input, isFinal);

    [Method("reset")]
    private static void Reset(Value self) => self.SetAttr("buffer", PyBytes.Empty);

    [Method("getstate")]
    private static PyTuple GetState(Value self) => PyTuple.Of(self.Attr("buffer"), 0);

    [Method("setstate", "state")]
    private static void SetState(Value self, Value state) => self.SetAttr("buffer", state[0]);
}
