namespace Py2Cs.Library;

[BuiltinMembers]
internal static partial class PatternError
{
    public static readonly PyType Class = new("re.PatternError", [ExceptionTypes.Exception], TypeFlags.None, Define);

    [Method("__init__", "msg, pattern, pos")]
    private static void Init(PyException self, Value message, Value pattern = default, Value position = default)
    {
        var (full, line, column) = (message, Value.None, Value.None);
        if (!pattern.IsMissingOrNone && !position.IsMissingOrNone)
        {
            var text = new Subject(pattern).Text;
            var before = text.Take((int)Math.Clamp(Conversions.ToLong(position), 0, text.Length)).AsSpan();
            (line, column) = (before.Count('\n') + 1, position - CodePoints.Count(before[..(before.LastIndexOf('\n') + 1)]) + 1);
            full = $"{message} at position {position}{(text.Text.Contains('\n') ? $" (line {line}, column {column})" : "")}";
        }

        self.Args = PyTuple.Of(full);
        Attributes.Set(self, "msg", message);
        Attributes.Set(self, "pattern", pattern.Or(Value.None));
        Attributes.Set(self, "pos", position.Or(Value.None));
        Attributes.Set(self, "lineno", line);
        Attributes.Set(self, "colno", column);
    }
}
