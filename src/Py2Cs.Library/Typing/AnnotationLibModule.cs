namespace Py2Cs.Library;

/// <summary>The members of <c>annotationlib.Format</c>.</summary>
internal enum AnnotationFormat { Value = 1, ValueWithFakeGlobals, ForwardRef, String }

[BuiltinModule("annotationlib")]
internal static partial class AnnotationLibModule
{
    /// <summary>An object's own annotations, in a new dict.</summary>
    public static PyDict Read(Value owner, AnnotationFormat format)
    {
        if (format == AnnotationFormat.String && owner.FindAttr("__annotate__") is { IsMissingOrNone: false } source)
        {
            return Call(source, format, owner).Entries();
        }

        Value annotations;
        try
        {
            annotations = owner.FindAttr("__annotations__");
        }
        catch (PythonException error) when (format == AnnotationFormat.ForwardRef && error.Is(ExceptionTypes.Exception))
        {
            annotations = owner.FindAttr("__annotate__").IsMissingOrNone ? throw error.Reraised() : Value.None;
        }

        if (annotations.IsMissingOrNone && owner.FindAttr("__annotate__") is { IsMissingOrNone: false } annotate)
        {
            annotations = Call(annotate, format, owner);
        }

        if (annotations.IsMissingOrNone)
        {
            return TypeChecks.IsCallable(owner)
                ? new PyDict()
                : throw Error.TypeError($"{owner.Repr()} does not have annotations");
        }

        var entries = annotations.Reference as PyDict
            ?? throw Error.ValueError($"{owner.Repr()}.__annotations__ is neither a dict nor None");
        return format == AnnotationFormat.String ? ToStrings(entries) : entries.Copy();
    }

    /// <summary>The annotations of a class body, both as they can be had now and unevaluated.</summary>
    public static List<(Annotation Lazy, Value Type)> Declared(PyDict members, Value owner)
    {
        var annotate = members.Find("__annotations__").IsMissing ? FromNamespace(members) : Value.None;
        var types = annotate.IsNone
            ? members.Find("__annotations__").Or(members.Find("__annotations_cache__")).Or(new PyDict())
            : Call(annotate, AnnotationFormat.ForwardRef, owner);
        var compiled = (annotate.Reference as PyFunction)?.Evaluates ?? [];
        List<(Annotation, Value)> declared = [];
        foreach (var (name, type) in types.Entries())
        {
            declared.Add((compiled.LastOrDefault(entry => entry.Name == name.AsString) ?? Constant(name.ToString(), type), type));
        }

        return declared;
    }

    public static Annotation Constant(string name, Value type) => new(name, type.AsString ?? TypeRepr(type), () => type);

    /// <summary>Makes an <c>__annotate__</c> function for annotations that were written in the named module.</summary>
    public static PyFunction Annotator(IReadOnlyList<Annotation> annotations, Value module)
    {
        var function = Annotation.Function(null, annotations);
        function.Module = module.Or(Value.None);
        return function;
    }

    [Function("type_repr", "value")]
    public static string TypeRepr(Value type) =>
        type.Reference is PyType or PyFunction or BuiltinFunction
            ? (type.Attr("__module__").AsString is { } module and not "builtins" ? module + "." : "")
            + type.Attr("__qualname__").ToString()
            : type.Reference == Tags.Ellipsis ? "..."
            : type.Repr();

    private static void Initialize(MemberTable table)
    {
        table["Format"] = ValueAccess.Imported("enum", "IntEnum")
            .Call("Format", "VALUE VALUE_WITH_FAKE_GLOBALS FORWARDREF STRING", Python.Named("module", "annotationlib"));
        table["ForwardRef"] = ForwardReference.Class;
        table.ListPublicNames();
    }

    private static AnnotationFormat ToFormat(Value format) => Conversions.AsInt(format.Or(1)) switch
    {
        { IsSmallInt: true, Bits: 2 } => throw Error.ValueError("The VALUE_WITH_FAKE_GLOBALS format is for internal use only"),
        { IsSmallInt: true, Bits: >= 1 and <= 4 } number => (AnnotationFormat)number.Bits,
        _ => throw Error.ValueError($"Unsupported format {format.Repr()}"),
    };

    private static Value Call(Value annotate, AnnotationFormat format, Value owner)
    {
        if (format != AnnotationFormat.Value && annotate.Reference is PyFunction { Evaluates: { } annotations } function)
        {
            var home = Interpreter.Current.Modules.Find(function.Module).Reference as PyModule;
            var result = new PyDict();
            foreach (var entry in annotations)
            {
                var globals = entry.Scope?.Dictionary ?? home?.Globals ?? new PyDict();
                result[entry.Name] = format == AnnotationFormat.String ? Unquoted(entry) : Partial(entry, globals, owner);
            }

            return result;
        }

        try
        {
            return annotate.Call((int)format);
        }
        catch (PythonException error) when (format != AnnotationFormat.Value && error.Is(ExceptionTypes.NotImplementedError))
        {
            var values = annotate.Call((int)AnnotationFormat.Value);
            return format == AnnotationFormat.ForwardRef ? values
                : values.Reference is PyDict ? ToStrings(values)
                : ToText(values);
        }
    }

    /// <summary>An annotation that is one string literal stands for the text inside it.</summary>
    private static string Unquoted(Annotation entry) =>
        !entry.IsText && entry.Source is ['\'' or '"', .., '\'' or '"'] && entry.Value.AsString is { } text ? text : entry.Source;

    private static Value Partial(Annotation entry, PyDict globals, Value owner)
    {
        var type = UndefinedNames.Evaluate(() => entry.Value, entry.Source, globals, owner);

        // An unbound variable of an enclosing function gets no stand-in, but a qualifier around it must still be seen.
        return type.Reference is ForwardReference { Source: [.., ']'] source } && source.IndexOf('[') is > 0 and var bracket
            ? Qualified(entry, source, bracket, globals, owner).Or(type)
            : type;
    }

    /// <summary>Gives a missing value unless a qualifier such as <c>ClassVar</c> stands before the bracket.</summary>
    private static Value Qualified(Annotation entry, string source, int bracket, PyDict globals, Value owner)
    {
        var path = source[..bracket].Split('.');
        var head = path.Skip(1).Aggregate(globals.Find(path[0]), (found, name) => found.IsMissing ? found : found.FindAttr(name));
        if (head.IsMissing
            || head.FindAttr("_name").AsString is not ("ClassVar" or "Final" or "Required" or "NotRequired" or "ReadOnly"))
        {
            return default;
        }

        var inner = new ForwardReference(source[(bracket + 1)..^1]) { Globals = globals, Owner = owner };
        inner.Replay = () => entry.Value.Attr("__args__")[0];
        return head[inner];
    }

    private static string ToText(Value type) => type.AsString ?? TypeRepr(type);

    [Function("annotations_to_string", "annotations")]
    private static PyDict ToStrings(Value annotations)
    {
        var texts = new PyDict();
        foreach (var (name, type) in annotations.Entries())
        {
            texts[name] = ToText(type);
        }

        return texts;
    }

    [Function("call_annotate_function", "annotate, format, *, owner")]
    [Function("call_evaluate_function", "evaluate, format, *, owner")]
    private static Value CallFunction(Value function, Value format, Value owner = default) =>
        function.IsNone ? function : Call(function, ToFormat(format), owner.Or(Value.None));

    [Function("get_annotate_from_class_namespace", "obj")]
    private static Value FromNamespace(Value members) =>
        Namespace.Find(members, "__annotate__").Or(Namespace.Find(members, "__annotate_func__")).Or(Value.None);

    [Function("get_annotations", "obj, *, globals, locals, eval_str, format")]
    public static PyDict GetAnnotations(
        Value owner, Value globals = default, Value locals = default, bool evaluates = false, Value format = default)
    {
        var wanted = ToFormat(format);
        if (evaluates && wanted != AnnotationFormat.Value)
        {
            throw Error.ValueError("eval_str=True is only supported with format=Format.VALUE");
        }

        var annotations = Read(owner, wanted);
        foreach (var (name, type) in evaluates ? annotations.Copy() : new PyDict())
        {
            if (type.AsString is { } text)
            {
                annotations[name] = new ForwardReference(text).Evaluate(globals, locals, default, Unwrapped(owner));
            }
        }

        return annotations;
    }

    /// <summary>The function at the end of a chain of <c>__wrapped__</c> attributes.</summary>
    public static Value Unwrapped(Value function)
    {
        HashSet<PyObject> seen = [];
        while (function.Reference is not PyType && seen.Add(function.Object)
            && function.FindAttr("__wrapped__") is { IsMissing: false } inner)
        {
            function = inner;
        }

        return function;
    }
}
