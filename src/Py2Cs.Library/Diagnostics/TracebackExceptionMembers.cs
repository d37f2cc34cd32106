namespace Py2Cs.Library;

/// <c>traceback.TracebackException</c>: what is needed to print an exception later.
[BuiltinMembers]
internal static partial class TracebackExceptionMembers
{
    [Method("format", "*, chain, colorize")]
    public static Value Format(Value self, bool chains = true, bool colors = false) =>
        Iteration.GetIterator(Chain(self, chains).ToPyList());

    [Method("format_exception_only", "*, show_group, colorize")]
    public static Value FormatOnly(Value self, bool showsGroup = false, bool colors = false)
    {
        var members = showsGroup ? self.Attr("exceptions").OrIfNone(PyTuple.Empty).Elements() : [];
        var nested = members.SelectMany(member => FormatOnly(member, showsGroup).Elements())
            .Select(line => "   " + line.ToString());
        return Iteration.GetIterator(self.Attr("_summary").Elements().Select(line => line.ToString()).Concat(nested).ToPyList());
    }

    [Method("__init__", "exc_type, exc_value, exc_traceback, *, limit, lookup_lines, capture_locals, compact")]
    private static void Init(
        Value self, Value type, Value exception, Value traceback, Value limit = default, bool looksUp = true,
        bool capturesLocals = false, bool isCompact = false) =>
            Fill(self, capturesLocals
                ? throw Error.Unsupported("capturing the local variables of a frame")
                : exception, traceback, limit, []);

    [ClassMethod("from_exception")]
    private static Value From(PyType type, Value exception, Arguments options) =>
        type.Call(Arguments.From([exception.Type, exception, exception.Attr("__traceback__")], options.KeywordDictionary()));

    [Method("print", "*, file, chain")]
    private static void Print(Value self, Value file = default, bool chains = true) =>
        TracebackModule.Write(file, Format(self, chains));

    [Method("__str__")]
    private static Value Str(Value self) => self.Attr("_exception").ToString();

    private static Value Fill(Value self, Value value, Value traceback, Value limit, HashSet<PyException> seen)
    {
        ThreadState.CheckStack();
        var exception = value.Reference as PyException;
        if (exception is not null)
        {
            seen.Add(exception);
        }

        var summary = exception is null ? ["NoneType: None"] : ExceptionSummary.Lines(exception);
        self.SetAttrs(
            ("stack", TracebackModule.ExtractTraceback(traceback, limit)),
            ("_summary", summary.ToPyList(line => line + "\n")), ("_exception", value), ("exc_type", value.Type),
            ("exc_type_str", value.Type.DisplayName), ("__notes__", value.FindAttr("__notes__")));
        self.SetAttrs(
            ("__cause__", Linked(exception?.Cause)), ("__context__", Linked(exception?.Context)),
            ("__suppress_context__", exception?.SuppressContext ?? false));
        self.SetAttr("exceptions", exception is not null && ExceptionGroups.IsGroup(exception)
            ? ExceptionGroups.Members(exception).Select(Nested).ToPyList()
            : Value.None);
        foreach (var name in value.IsInstanceOf(ExceptionTypes.SyntaxError)
            ? "filename lineno end_lineno text offset end_offset msg".Split(' ')
            : [])
        {
            self.SetAttr(name, value.Attr(name));
        }

        return self;

        Value Linked(PyException? other) => other is null || seen.Contains(other) ? Value.None : Nested(other);

        Value Nested(PyException other) => Fill(new PyObject(self.Type), other, other.Traceback ?? Value.None, limit, seen);
    }

    private static IEnumerable<string> Chain(Value self, bool chains)
    {
        var cause = self.Attr("__cause__");
        var earlier = !chains
            ? Value.None
            : cause.OrIfNone(self.Attr("__suppress_context__") ? Value.None : self.Attr("__context__"));
        var link = cause.IsNone
            ? "\nDuring handling of the above exception, another exception occurred:\n\n"
            : "\nThe above exception was the direct cause of the following exception:\n\n";
        return [.. earlier.IsNone ? [] : Chain(earlier, chains).Append(link), .. Single(self)];
    }

    private static IEnumerable<string> Single(Value self)
    {
        if (!self.Attr("exceptions").IsNone)
        {
            return [ExceptionReport.FormatGroup((PyException)self.Attr("_exception").Object)];
        }

        var frames = self.Attr("stack").Invoke("format").Elements();
        Value[] lines = [.. frames is []
            ? frames
            : ["Traceback (most recent call last):\n", .. frames], .. self.Invoke("format_exception_only").Elements()];
        return lines.Select(line => line.ToString());
    }
}
