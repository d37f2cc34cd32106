namespace Py2Cs.Library;

/// <summary>The <c>traceback</c> of Python 1.5.</summary>
[BuiltinMembers]
internal static partial class LegacyTraceback
{
    [Function("extract_tb", "tb, limit")]
    private static PyList Extract(PyTraceback? traceback, Value limit = default)
    {
        var entries = new PyList();
        for (; traceback is not null && (limit.IsMissingOrNone || entries.Count < limit); traceback = traceback.Next)
        {
            var code = traceback.Frame.Code;
            var text = StackListing.Read(code.FileName).ElementAtOrDefault(traceback.Line - 1)?.Trim();
            entries.Append(ByteStrings.FromSystem(
                PyTuple.Of(code.FileName, traceback.Line, code.Name == "<module>" ? "?" : code.Name, text ?? Value.None)));
        }

        return entries;
    }

    [Function("format_tb", "tb, limit")]
    private static PyList FormatEntries(PyTraceback? traceback, Value limit = default) => Extract(traceback, limit).Span.ToArray()
        .Select(entry => $"  File \"{entry[0]}\", line {entry[1]}, in {entry[2]}\n{(entry[3].IsTrue ? $"    {entry[3]}\n" : "")}")
        .ToPyList();

    [Function("format_exception_only", "etype, value")]
    private static PyList FormatSummary(Value type, Value value)
    {
        var name = (type.Reference as ClassicClass)?.Name ?? LegacyText.Str(type);
        return new([value.IsNone ? $"{name}\n" : $"{name}: {LegacyText.Str(value)}\n"]);
    }

    [Function("format_exception", "etype, value, tb, limit")]
    private static PyList Format(Value type, Value value, PyTraceback? traceback, Value limit = default)
    {
        var lines = new PyList(traceback is null ? [] : ["Traceback (innermost last):\n"]);
        lines.Extend(FormatEntries(traceback, limit));
        lines.Extend(FormatSummary(type, value));
        return lines;
    }

    [Function("print_tb", "tb, limit, file")]
    private static void PrintEntries(PyTraceback? traceback, Value limit = default, Value file = default) =>
        Write(FormatEntries(traceback, limit), file);

    [Function("print_exception", "etype, value, tb, limit, file")]
    private static void Print(Value type, Value value, PyTraceback? traceback, Value limit = default, Value file = default) =>
        Write(Format(type, value, traceback, limit), file);

    [Function("print_exc", "limit, file")]
    private static void PrintHandled(Value limit = default, Value file = default)
    {
        var (type, value, traceback) = (Value)LegacyExceptions.Details();
        Print(type, value, traceback.Reference as PyTraceback, limit, file);
    }

    [Function("tb_lineno")]
    private static int LineOf(PyTraceback traceback) => traceback.Line;

    private static void Write(Value lines, Value file) => Array.ForEach(
        lines.Elements(), line => LegacyStream.WriteTo(file.OrIfNone(LegacyState.Current.Stream("stderr")), line.AsString!));
}
