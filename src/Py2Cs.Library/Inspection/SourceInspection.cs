namespace Py2Cs.Library;

/// <summary>The documentation, source text and frames of <c>inspect</c>.</summary>
[BuiltinModule("inspect")]
internal static partial class SourceInspection
{
    /// <summary>The lines of a file, each with its newline; none where it cannot be read.</summary>
    public static string[] LinesOf(string fileName) => [.. StackListing.Read(fileName).Select(line => line + "\n")];

    private static Value CodeOf(Value target) => target.Reference switch
    {
        PyMethod method => CodeOf(method.Function),
        PyFunction function => function.Code.Object,
        PyTraceback traceback => CodeOf(traceback.Frame),
        PyFrame frame => frame.Code.Object,
        _ => target,
    };

    [Function("cleandoc", "doc")]
    private static string CleanDoc(Value doc)
    {
        var lines = doc.Invoke("expandtabs").ToString().Split('\n');
        var margin = lines.Skip(1).Where(line => line.TrimStart(' ').Length > 0)
            .Select(line => line.Length - line.TrimStart(' ').Length).DefaultIfEmpty().Min();
        return string.Join(
            '\n', lines.Select((line, index) => index == 0 ? line.TrimStart(' ') : line[Math.Min(margin, line.Length)..])).Trim(
                '\n');
    }

    [Function("getdoc", "object")]
    private static string? GetDoc(Value target)
    {
        var doc = target.FindAttr("__doc__").Or(Value.None);
        var function = (target.Reference as PyProperty)?.Getter ?? target;
        var path = function.FindAttr("__qualname__").AsString?.Split('.') ?? [""];
        var owner = target.Reference is PyType
            ? target
            : path[..^1].Aggregate(GetModule(function), (found, name) => found.FindAttr(name).Or(Value.None));
        foreach (var ancestor in doc.IsNone && owner.Reference is PyType type ? type.Mro[..^1] : [])
        {
            doc = doc.OrIfNone(
                (target.Reference is PyType ? ancestor : Attributes.Find(ancestor, path[^1]).Or(Value.None)).FindAttr("__doc__"));
        }

        return doc.AsString is null ? null : CleanDoc(doc);
    }

    [Function("getmodule")]
    private static Value GetModule(Value target, Value fileName = default) =>
        target.Reference is PyModule
            ? target
            : Interpreter.Current.Modules.Find(
            (CodeOf(target).Reference is PyCode code && !target.HasAttr("__module__")
                ? code.Code.Scope?.ModuleName ?? Value.None
                : target.FindAttr("__module__")).Or(Value.None)).Or(Value.None);

    [Function("getmodulename")]
    private static string? ModuleName(string path) =>
        Path.GetExtension(path) is ".py" or ".pyc" ? Path.GetFileNameWithoutExtension(path) : null;

    [Function("getfile")]
    [Function("getsourcefile")]
    private static string GetFile(Value target) => CodeOf(target).Reference switch
    {
        PyCode code => code.FileName,
        PyModule module => module.FileName ?? throw Error.TypeError($"{target.Repr()} is a built-in module"),
        PyType =>
            (GetModule(target).Reference as PyModule)?.FileName ?? throw Error.TypeError($"{target.Repr()} is a built-in class"),
        _ => throw Error.TypeError(
            $"module, class, method, function, traceback, frame, or code object was expected, got {target.Type.Name}"),
    };

    [Function("getabsfile")]
    private static string AbsoluteFile(Value target) => Path.GetFullPath(GetFile(target));

    [Function("findsource")]
    private static PyTuple FindSource(Value target)
    {
        var lines = LinesOf(GetFile(target));
        var first = target.Reference is PyType type
            ? type.Dictionary.Find("__firstlineno__")
            : (CodeOf(target).Reference as PyCode)?.FirstLine ?? 1;
        return lines.Length == 0 || first.IsMissing || first > lines.Length
            ? throw Error.New(ExceptionTypes.OSError, "could not get source code")
            : PyTuple.Of(lines.ToPyList(), first - 1);
    }

    [Function("getsourcelines")]
    private static PyTuple SourceLines(Value target)
    {
        target = AnnotationLibModule.Unwrapped(target);
        var (lines, start) = (Value)FindSource(target);
        var text = lines.Elements().Skip((int)start.Bits).Select(line => line.ToString()).ToArray();
        return CodeOf(target).Reference is PyModule or PyCode { Name: "<module>" }
            ? PyTuple.Of(lines, 0)
            : PyTuple.Of(text[..BlockLength(text)].ToPyList(), start + 1);
    }

    [Function("getsource")]
    private static Value Source(Value target) => ((Value)"").Invoke("join", SourceLines(target).Items[0]);

    /// <summary>Counts the lines of the definition that starts a text: up to a statement that is indented no further.</summary>
    private static int BlockLength(string[] lines)
    {
        var (margin, length, depth, quote, hasHeader, isContinued) = (lines[0].Length - lines[0].TrimStart().Length, 0, 0, "",
            false, false);
        foreach (var (number, line) in lines.Index())
        {
            var text = line.TrimStart();
            if (depth == 0 && quote.Length == 0 && !isContinued)
            {
                var isInside = line.Length - text.Length > margin;
                if (text.Length == 0 || (text[0] == '#' && !isInside))
                {
                    continue;
                }

                if (hasHeader && !isInside)
                {
                    break;
                }

                hasHeader |= text[0] != '@';
            }

            for (var index = 0; index < line.Length && (quote.Length > 0 || line[index] != '#'); index++)
            {
                if (line[index] == '\\')
                {
                    index++;
                }
                else if (quote.Length > 0)
                {
                    (index, quote) = line.AsSpan(index).StartsWith(quote) ? (index + quote.Length - 1, "") : (index, quote);
                }
                else if (line[index] is '"' or '\'')
                {
                    quote = new string(line[index], line.AsSpan(index).StartsWith(new string(line[index], 3)) ? 3 : 1);
                    index += quote.Length - 1;
                }
                else
                {
                    depth = Math.Max(0, depth
                        + (line[index] is '(' or '[' or '{' ? 1 : line[index] is ')' or ']' or '}' ? -1 : 0));
                }
            }

            (length, isContinued) = (number + 1, line.EndsWith("\\\n", StringComparison.Ordinal));
        }

        return length;
    }

    [Function("currentframe")]
    private static PyFrame? CurrentFrame() => PyFrame.Running();

    [Function("getframeinfo", "frame, context")]
    private static Value FrameInfo(Value frame, int context = 1)
    {
        var (code, line) = (CodeOf(frame), (int)frame.FindAttr("tb_lineno").Or(frame.FindAttr("f_lineno")).Bits);
        var lines = context > 0 ? LinesOf(GetFile(frame)) : [];
        var start = Math.Max(0, Math.Min(line - 1 - (context / 2), lines.Length - context));
        Value[] excerpt = lines is [] ? [Value.None, Value.None] : [lines.Skip(start).Take(context).ToPyList(), line - 1 - start];
        return InspectModule.Record("Traceback", "filename lineno function code_context index")
            .Call((Value[])[GetFile(frame), line, code.Attr("co_name"), .. excerpt]);
    }

    private static PyList Frames(Value first, string link, int context)
    {
        var record = InspectModule.Record("FrameInfo", "frame filename lineno function code_context index");
        var frames = new PyList();
        for (var entry = first; !entry.IsNone; entry = entry.Attr(link))
        {
            frames.Append(record.Call((Value[])[entry.FindAttr("tb_frame").Or(entry), .. FrameInfo(entry, context).Elements()]));
        }

        return frames;
    }

    [Function("getouterframes", "frame, context")]
    private static PyList Outer(Value frame, int context = 1) => Frames(frame, "f_back", context);

    [Function("getinnerframes", "tb, context")]
    private static PyList Inner(Value traceback, int context = 1) => Frames(traceback, "tb_next", context);

    [Function("stack", "context")]
    private static PyList Stack(int context = 1) => Outer(PyFrame.Running() ?? Value.None, context);

    [Function("trace", "context")]
    private static PyList Trace(int context = 1) => Inner(ValueAccess.Imported("sys", "exc_info").Call()[2], context);
}
