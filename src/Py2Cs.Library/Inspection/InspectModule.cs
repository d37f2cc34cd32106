using System.Text.RegularExpressions;

namespace Py2Cs.Library;

/// <summary>The predicates, members and signatures of <c>inspect</c>.</summary>
[BuiltinModule("inspect")]
internal static partial class InspectModule
{
    /// <summary>Looks an attribute up without running any descriptor.</summary>
    public static Value FindStatic(Value target, string name)
    {
        var inherited = target.Type.Member(name).Value;
        var own = target.Reference is PyType type ? type.Member(name).Value : InstanceStorage.Find(target.Object, name);
        return target.Reference is not PyType && !inherited.IsMissing && Descriptors.IsData(inherited)
            ? inherited
            : own.Or(inherited);
    }

    [Function("formatannotation", "annotation, base_module, *, quote_annotation_strings")]
    public static string FormatAnnotation(Value type, string? home = null, bool quotes = true) => type.Reference switch
    {
        _ when !quotes && type.AsString is { } text => text,
        _ when type.Reference is AnnotatedAlias || type.FindAttr("__module__").AsString == "typing" =>
            TypingPrefix().Replace(type.Repr(), ""),
        PyType known => known.ModuleName == home ? known.QualifiedName : known.FullName,
        ForwardReference reference => reference.Source,
        _ => type.Repr(),
    };

    /// <summary>An instance of one of this module's named tuples.</summary>
    public static Value Record(string name, params ReadOnlySpan<Value> fields) =>
        Interpreter.Current.Importer.LoadBuiltin("inspect")!.Globals[name].Call(fields);

    /// <summary>Follows <c>__wrapped__</c> until there is none, or <paramref name="stops"/> holds.</summary>
    public static Value Unwrap(Value function, Func<Value, bool> stops)
    {
        HashSet<PyObject> seen = [];
        var inner = function;
        while (inner.Reference is not PyType && inner.HasAttr("__wrapped__") && !stops(inner))
        {
            inner = seen.Add(inner.Object) && seen.Count < Interpreter.Current.RecursionLimit
                ? inner.Attr("__wrapped__")
                : throw Error.ValueError($"wrapper loop when unwrapping {function.Repr()}");
        }

        return inner;
    }

    [GeneratedRegex(@"(?<![\w.])typing\.")]
    private static partial Regex TypingPrefix();

    private static void Initialize(MemberTable table)
    {
        (table["Parameter"], table["Signature"], table["BoundArguments"], table["_empty"]) = (PyParameter.Class,
            PySignature.Class, BoundArguments.Class, PyParameter.Empty);
        var kinds = table["_ParameterKind"] = ValueAccess.Imported("enum", "IntEnum")
            .Call("_ParameterKind", (Value)PyParameter.KindNames.ToPyList(), Python.Named("start", 0),
            Python.Named("module", "inspect"));
        kinds.SetAttrs(
            ("__str__", LibraryFunction.Create("__str__", "self", given => given[0].Attr("name"))),
            ("__format__", ValueAccess.Imported("enum", "Enum").Attr("__format__")));
        kinds.SetAttr(
            "description", ModuleDefinitions.Property("description", self => PyParameter.Descriptions[self.Unboxed.Bits]));
        foreach (var name in PyParameter.KindNames)
        {
            table["_" + name] = kinds[name];
        }

        const string Flags = "OPTIMIZED NEWLOCALS VARARGS VARKEYWORDS NESTED GENERATOR NOFREE COROUTINE ITERABLE_COROUTINE "
            + "ASYNC_GENERATOR";
        foreach (var (bit, name) in Flags.Split(' ').Index())
        {
            table["CO_" + name] = 1 << bit;
        }

        foreach (var state in "CREATED RUNNING SUSPENDED CLOSED".Split(' ').SelectMany(
            state => (string[])["GEN_" + state, "CORO_" + state, "AGEN_" + state]))
        {
            table[state] = state;
        }

        (table["CO_HAS_DOCSTRING"], table["CO_METHOD"], table["TPFLAGS_IS_ABSTRACT"]) = (1 << 26, 1 << 27, 1 << 20);
        table["get_annotations"] = ValueAccess.Imported("annotationlib", "get_annotations");
        (string Name, PyType Type)[] predicates =
        [
            ("module", PyModule.Class), ("class", PyType.Class), ("method", PyMethod.Class), ("function", PyFunction.Class),
            ("generator", GeneratorType.Class), ("coroutine", CoroutineType.Class), ("asyncgen", AsyncGeneratorType.Class),
            ("traceback", PyTraceback.Class), ("frame", PyFrame.Class), ("code", PyCode.Class),
            ("getsetdescriptor", GetSetDescriptor.Class), ("memberdescriptor", SlotDescriptor.Class),
        ];
        foreach (var (name, type) in predicates)
        {
            table.AddFunction("is" + name, "object", given => TypeChecks.IsPlainInstance(given[0], type));
        }

        AddRecords(table);
        table.AddClass("EndOfBlock", null, [ExceptionTypes.Exception]);
        table.AddClass("ClassFoundException", null, [ExceptionTypes.Exception]);
        table.RefuseClasses("inspect.BlockFinder", "BlockFinder");
        table.Refuse("finding the global names that a function uses", "getclosurevars");
        const string BufferFlags = "SIMPLE=0 WRITABLE=1 FORMAT=4 ND=8 STRIDES=24 C_CONTIGUOUS=56 F_CONTIGUOUS=88 "
            + "ANY_CONTIGUOUS=152 INDIRECT=280 CONTIG=9 CONTIG_RO=8 STRIDED=25 STRIDED_RO=24 RECORDS=29 RECORDS_RO=28 FULL=285 "
            + "FULL_RO=284 READ=256 WRITE=512";
        var bits = BufferFlags.Split(' ').Select(entry => entry.Split('=')).Select(
            pair => (Value)PyTuple.Of(pair[0], int.Parse(pair[1], null)));
        table["BufferFlags"] = ValueAccess.Imported("enum", "IntFlag")
            .Call("BufferFlags", (Value)bits.ToPyList(), Python.Named("module", "inspect"));
    }

    private static void AddRecords(MemberTable table)
    {
        string[] records =
        [
            "FullArgSpec args varargs varkw defaults kwonlyargs kwonlydefaults annotations",
            "Arguments args varargs varkw",
            "ArgInfo args varargs keywords locals",
            "Attribute name kind defining_class object",
            "ClosureVars nonlocals globals builtins unbound",
            "Traceback filename lineno function code_context index",
            "FrameInfo frame filename lineno function code_context index",
            "_Positions lineno end_lineno col_offset end_col_offset",
        ];
        foreach (var words in records.Select(record => record.Split(' ')))
        {
            table[words[0]] = NamedTuples.Create(words[0].TrimStart('_'), words[1..], null, "inspect");
        }

        var positions = ModuleDefinitions.Property(
            "positions", self => Record("_Positions", self.Attr("lineno"), Value.None, Value.None, Value.None));
        table["Traceback"].SetAttr("positions", positions);
        table["FrameInfo"].SetAttr("positions", positions);
    }

    private static Value Underlying(Value callable) =>
        callable.Reference is PyMethod method ? Underlying(method.Function)
            : callable.Reference is PartialApplication partial ? Underlying(partial.Function)
            : callable.FindAttr("__partialmethod__").Reference is PartialMethod applied ? Underlying(applied)
            : callable;

    private static bool HasFlag(Value callable, int flag) =>
        Underlying(callable) is { Reference: not PyType } function
            && function.FindAttr("__code__").Or(Value.None).FindAttr("co_flags") is { IsSmallInt: true } flags
            && (flags.Bits & flag) != 0;

    private static string StateOf(Value routine, string prefix) =>
        prefix + (routine.Reference as Routine ?? throw Attributes.NotFound(routine, "gi_running")).State switch
        {
            RoutineState.Finished => "CLOSED",
            var state => state.ToString().ToUpperInvariant(),
        };

    [Function("isgeneratorfunction")]
    private static bool IsGeneratorFunction(Value value) => HasFlag(value, 0x20);

    [Function("isasyncgenfunction")]
    private static bool IsAsyncGeneratorFunction(Value value) => HasFlag(value, 0x200);

    [Function("iscoroutinefunction")]
    private static bool IsCoroutineFunction(Value value) =>
        HasFlag(value, 0x80) || Underlying(value).FindAttr("_is_coroutine_marker").Reference == PyParameter.Empty;

    [Function("markcoroutinefunction")]
    private static Value MarkCoroutineFunction(Value function)
    {
        function.FindAttr("__func__").Or(function).SetAttr("_is_coroutine_marker", PyParameter.Empty);
        return function;
    }

    [Function("isawaitable")]
    private static bool IsAwaitable(Value value) =>
        value.Type.Find("__await__") is not null || value.Reference is Routine { Code.IsAwaitableGenerator: true };

    [Function("isbuiltin")]
    private static bool IsBuiltin(Value value) => value.TypeName == "builtin_function_or_method";

    [Function("ismethodwrapper")]
    private static bool IsMethodWrapper(Value value) => value.TypeName == "method-wrapper";

    [Function("ispackage")]
    private static bool IsPackage(Value value) => value.Reference is PyModule && value.HasAttr("__path__");

    [Function("isabstract")]
    private static bool IsAbstract(Value value) =>
        value.Reference is PyType type && (type.Has(TypeFlags.Abstract) || IsBecomingAbstract(type));

    /// <summary>While <c>__init_subclass__</c> runs, the metaclass has yet to list the abstract methods.</summary>
    private static bool IsBecomingAbstract(PyType type) => type.Type.IsSubtypeOf(AbcMeta.Class)
        && !type.Dictionary.ContainsKey("__abstractmethods__") && AbcMeta.AbstractNames(type).Count > 0;

    [Function("isdatadescriptor")]
    private static bool IsDataDescriptor(Value value) => value.Reference is not PyType && Descriptors.IsData(value);

    [Function("ismethoddescriptor")]
    private static bool IsMethodDescriptor(Value value) =>
        value.Reference is not (PyType or PyMethod or PyFunction) && !IsBuiltin(value) && value.Reference is not Partial
            && value.Type.Find(Slot.Get) is not null && !Descriptors.IsData(value);

    [Function("isroutine")]
    public static bool IsRoutine(Value value) =>
        value.Reference is PyFunction or PyMethod or BuiltinFunction or BoundBuiltin || IsMethodDescriptor(value);

    [Function("getgeneratorstate")]
    private static string GeneratorState(Value routine) => StateOf(routine, "GEN_");

    [Function("getcoroutinestate")]
    private static string CoroutineState(Value routine) => StateOf(routine, "CORO_");

    [Function("getasyncgenstate")]
    private static string AsyncGeneratorState(Value routine) => StateOf(routine, "AGEN_");

    [Function("getmro")]
    private static Value Mro(Value type) => type.Attr("__mro__");

    [Function("getattr_static", "obj, attr, default")]
    private static Value GetStatic(Value target, string name, Value fallback = default) =>
        FindStatic(target, name).Or(fallback) is { IsMissing: false } value ? value : throw Error.AttributeError(name);

    [Function("unwrap", "func, *, stop")]
    private static Value UnwrapUntil(Value function, Value stop = default) =>
        Unwrap(function, inner => !stop.IsMissingOrNone && stop.Call(inner).IsTrue);

    [Function("formatannotationrelativeto", "object")]
    private static Value RelativeFormatter(Value target) =>
        ModuleDefinitions.Decorator(type => FormatAnnotation(type, target.FindAttr("__module__").AsString));

    [Function("signature", "obj, *, follow_wrapped, globals, locals, eval_str, annotation_format")]
    private static PySignature SignatureOf(
        Value callable, bool follows = true, Value globals = default, Value locals = default, bool evaluates = false,
        Value format = default) =>
            new SignatureFinder(
                follows, function =>
                    AnnotationLibModule.GetAnnotations(function, globals, locals, evaluates, format)).Of(callable);

    [Function("getcallargs")]
    private static PyDict CallArguments(Value callable, Arguments given)
    {
        var function = Conversions.To<PyFunction>((callable.Reference as PyMethod)?.Function
            ?? callable, "getcallargs() argument 1", PyFunction.Class);
        var (bound, named) = (new Value[function.Code.Signature.Count], new PyDict());
        ArgumentBinding.Bind(function, callable.Reference is PyMethod method
            ? new Arguments((Value[])[method.Self, .. given.Values], given.Names)
            : given, bound);
        foreach (var (name, value) in function.Code.Object.VariableNames.Items.Zip(bound))
        {
            named[name] = value;
        }

        return named;
    }

    [Function("getfullargspec", "func")]
    private static Value FullArgumentSpec(Value callable)
    {
        PySignature signature;
        try
        {
            signature = SignatureOf((callable.Reference as PyMethod)?.Function ?? callable, follows: false);
        }
        catch (PythonException error) when (error.Is(ExceptionTypes.Exception))
        {
            throw Error.TypeError("unsupported callable").CausedBy(error.Instance);
        }

        var kinds = signature.Parameters.ToLookup(parameter => parameter.Kind == ParameterKind.PositionalOnly
            ? ParameterKind.PositionalOrKeyword
            : parameter.Kind);
        PyDict annotations = new(), keywordDefaults = new();
        foreach (var (name, type) in signature.Parameters.Select(parameter => (parameter.Name, parameter.Annotation)).Prepend(
            ("return", signature.Returns)))
        {
            if (type.Reference != PyParameter.Empty)
            {
                annotations[name] = type;
            }
        }

        foreach (var parameter in kinds[ParameterKind.KeywordOnly].Where(parameter => parameter.HasDefault))
        {
            keywordDefaults[parameter.Name] = parameter.Default;
        }

        Value[] defaults = [.. kinds[ParameterKind.PositionalOrKeyword].Where(parameter => parameter.HasDefault).Select(
            parameter => parameter.Default)];
        return Record(
            "FullArgSpec",
            Names(ParameterKind.PositionalOrKeyword),
            Only(ParameterKind.VarPositional),
            Only(ParameterKind.VarKeyword),
            defaults is [] ? Value.None : PyTuple.Of(defaults),
            Names(ParameterKind.KeywordOnly),
            keywordDefaults.Count == 0 ? Value.None : keywordDefaults,
            annotations);

        Value Names(ParameterKind kind) => kinds[kind].ToPyList(parameter => parameter.Name);

        Value Only(ParameterKind kind) => kinds[kind].FirstOrDefault()?.Name ?? Value.None;
    }
}
