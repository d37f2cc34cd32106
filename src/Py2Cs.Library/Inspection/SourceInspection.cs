namespace Py2Cs.Library;

/// <summary>The documentation and source text of <c>inspect</c>.</summary>
[BuiltinModule("inspect")]
internal static partial class SourceInspection
{
    /// <summary>The lines of a file, each with its newline; none where it cannot be read.</summary>
    public static string[] LinesOf(string fileName) => [.. StackListing.Read(fileName).Select(line => line + "\n")];

    /// <summary>The lines of an object's file; none where they cannot be had.</summary>
    /// <remarks>Source that is in no file may have been given to <c>linecache</c>, or be known to its module's loader.</remarks>
    public static string[] SourceOf(Value target)
    {
        var (file, module) = (GetFile(target), GetModule(target));
        if (Permit.ToSee(file) && File.Exists(file))
        {
            return [.. LinesOf(file).DefaultIfEmpty("\n")];
        }

        var lines = Interpreter.Current.Modules.Find("linecache") is { IsMissingOrNone: false } cache
            ? cache.Invoke("getlines", file)
            : PyTuple.Empty;
        if (!lines && (module.Reference as PyModule)?.FileName == file
            && ModuleSpecs.Ask(module.Attr("__loader__"), "get_source", module.Attr("__name__")) is { IsNone: false } source)
        {
            lines = source.Invoke("splitlines", true);
        }

        return Array.ConvertAll(lines.Elements(), Representation.Str);
    }

    public static Value CodeOf(Value target) => target.Reference switch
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
        if (doc.IsNone && target.Reference is SlotDescriptor slot)
        {
            doc = (slot.Owner.Dictionary.Find("__slots__").Reference as PyDict)?.Find(slot.Name).Or(doc) ?? doc;
        }

        var function = (target.Reference as PyProperty)?.Getter ?? (target.Reference as CachedProperty)?.Function ?? target;
        var path = function.FindAttr("__qualname__").AsString?.Split('.') ?? [""];
        var owner = target.Reference switch
        {
            PyType => target,
            PyMethod method => method.Self.Reference as PyType ?? method.Self.Type,
            _ => path[..^1].Aggregate(GetModule(function), (found, name) => found.FindAttr(name).Or(Value.None)),
        };
        foreach (var ancestor in doc.IsNone && owner.Reference is PyType type ? type.Mro[..^1] : [])
        {
            var inherited = target.Reference is PyType ? ancestor : Attributes.Find(ancestor, path[^1]);
            doc = inherited.IsMissing ? doc : doc.OrIfNone(inherited.FindAttr("__doc__").Or(Value.None));
        }

        return doc.AsString is null ? null : CleanDoc(doc);
    }

    [Function("getmodule", "object, _filename")]
    private static Value GetModule(Value target, string? fileName = null)
    {
        var modules = Interpreter.Current.Modules;
        if (target.Reference is PyModule || target.HasAttr("__module__"))
        {
            return target.Reference is PyModule ? target : modules.Find(target.Attr("__module__")).Or(Value.None);
        }

        fileName ??= (CodeOf(target).Reference as PyCode)?.FileName;
        return Attributes.Get(modules, "values").Call().Elements()
            .FirstOrDefault(module => fileName is not null && (module.Reference as PyModule)?.FileName == fileName, Value.None);
    }

    [Function("getmodulename")]
    private static string? ModuleName(string path) =>
        Path.GetExtension(path) is ".py" or ".pyc" ? Path.GetFileNameWithoutExtension(path) : null;

    [Function("getsourcefile", "object")]
    private static string? SourceFile(Value target) =>
        SourceOf(target) is [_, ..] || GetModule(target).FindAttr("__loader__").IsSet() ? GetFile(target) : null;

    [Function("getfile", "object")]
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
        var lines = SourceOf(target);
        var first = target.Reference is PyType type
            ? type.Dictionary.Find("__firstlineno__")
            : (CodeOf(target).Reference as PyCode)?.FirstLine ?? 1;
        return lines.Length == 0 || first.IsMissing ? throw Error.New(ExceptionTypes.OSError, "could not get source code")
            : first > lines.Length ? throw Error.New(ExceptionTypes.OSError, "lineno is out of bounds")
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

    [Function("getblock", "lines")]
    private static PyList Block(Value lines) => Array.ConvertAll(lines.Elements(), Representation.Str) is [_, ..] text
        ? text[..BlockLength(text)].ToPyList()
        : new PyList();

    [Function("indentsize", "line")]
    private static int IndentSize(Value line) =>
        line.Invoke("expandtabs").ToString() is var text ? text.Length - text.TrimStart().Length : 0;

    /// <summary>The comment at the top of a module, or right above a definition.</summary>
    [Function("getcomments", "object")]
    private static string? Comments(Value target)
    {
        Value lines, start;
        try
        {
            (lines, start) = (Value)FindSource(target);
        }
        catch (PythonException error) when (error.Is(ExceptionTypes.OSError) || error.Is(ExceptionTypes.TypeError))
        {
            return null;
        }

        var text = Array.ConvertAll(lines.Elements(), line => line.Invoke("expandtabs").ToString());
        var above = text[..(int)start.Bits].Reverse()
            .TakeWhile(line => line.TrimStart().StartsWith('#') && IndentSize(line) == IndentSize(lines[start]))
            .Select(line => line.TrimStart());
        var comment = target.Reference is PyModule
            ? text.Skip(text[0].StartsWith("#!", StringComparison.Ordinal) ? 1 : 0).SkipWhile(IsBlank)
                .TakeWhile(line => line.StartsWith('#'))
            : above.SkipWhile(IsBlank).Reverse().SkipWhile(IsBlank);
        return string.Concat(comment) is [_, ..] found ? found : null;

        static bool IsBlank(string line) => line.Trim() is "" or "#";
    }

    /// <summary>Counts the lines of the definition that starts a text: up to a statement that is indented no further.</summary>
    private static int BlockLength(string[] lines)
    {
        var (margin, length, depth, quote, hasHeader, isContinued) = (lines[0].Length - lines[0].TrimStart().Length, 0, 0, "",
            false, false);
        int? bodyMargin = null;
        foreach (var (number, line) in lines.Index())
        {
            var text = line.TrimStart();
            if (depth == 0 && quote.Length == 0 && !isContinued)
            {
                var isInside = line.Length - text.Length > margin;
                if (text.Length == 0 || (text[0] == '#' && !(line.Length - text.Length >= bodyMargin)))
                {
                    continue;
                }

                if (hasHeader && !isInside)
                {
                    break;
                }

                bodyMargin ??= isInside ? line.Length - text.Length : null;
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
}
