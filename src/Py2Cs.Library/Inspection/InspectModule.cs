using System.Text.RegularExpressions;

namespace Py2Cs.Library;

/// <summary>The predicates, members and signatures of <c>inspect</c>.</summary>
[BuiltinModule("inspect")]
internal static partial class InspectModule
{
    public static bool IsPartial(Value value) => value.Type.Mro.Any(type => type.FullName == "functools.partial");

    /// <summary>Looks an attribute up without running any descriptor.</summary>
    public static Value FindStatic(Value target, string name)
    {
        var inherited = target.Type.Member(name).Value;
        var own = target.Reference is PyType type ? type.Member(name).Value : InstanceStorage.Find(target.Object, name);
        return target.Reference is not PyType && !inherited.IsMissing && Descriptors.IsData(inherited)
            ? inherited
            : own.Or(inherited);
    }

    [Function("formatannotation")]
    public static string FormatAnnotation(Value type) => type.Reference switch
    {
        _ when type.FindAttr("__module__").AsString == "typing" => TypingPrefix().Replace(type.Repr(), ""),
        PyType known => known.FullName,
        ForwardReference reference => reference.Source,
        _ => type.Repr(),
    };

    /// <summary>A named tuple class of this module, made when it is first wanted.</summary>
    public static Value Record(string name, string fields)
    {
        var globals = Interpreter.Current.Import("inspect").Attr("__dict__");
        return Subscripts.Contains(globals, name)
            ? globals[name]
            : globals[name] = ValueAccess.Imported("collections", "namedtuple")
            .Call(name, fields, Python.Named("module", "inspect"));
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

        table["TPFLAGS_IS_ABSTRACT"] = 1 << 20;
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
            table["is" + name] = LibraryFunction.Create("is"
                + name, "object", given => TypeChecks.IsPlainInstance(given[0], type));
        }
    }

    private static Value Underlying(Value callable) =>
        callable.Reference is PyMethod method ? Underlying(method.Function)
            : IsPartial(callable) ? Underlying(callable.Attr("func"))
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
    private static bool IsAbstract(Value value) => (value.Reference as PyType)?.Has(TypeFlags.Abstract) == true;

    [Function("isdatadescriptor")]
    private static bool IsDataDescriptor(Value value) => value.Reference is not PyType && Descriptors.IsData(value);

    [Function("ismethoddescriptor")]
    private static bool IsMethodDescriptor(Value value) =>
        value.Reference is not (PyType or PyMethod or PyFunction) && !IsBuiltin(value) && !IsPartial(value)
            && value.Type.Find(Slot.Get) is not null && !Descriptors.IsData(value);

    [Function("isroutine")]
    private static bool IsRoutine(Value value) =>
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

    [Function("getmembers", "object, predicate")]
    private static PyList GetMembers(Value target, Value predicate = default) =>
        Members(target, predicate, name => target.FindAttr(name).Or(FindStatic(target, name)));

    [Function("getmembers_static", "object, predicate")]
    private static PyList GetStaticMembers(Value target, Value predicate = default) =>
        Members(target, predicate, name => FindStatic(target, name));

    private static PyList Members(Value target, Value predicate, Func<string, Value> read) =>
        Introspection.Dir(target).Elements().Select(name => PyTuple.Of(name, read(name.ToString())))
            .Where(pair => !pair.Items[1].IsMissing && (!predicate.IsSet() || predicate.Call(pair.Items[1]).IsTrue))
            .Select(pair => (Value)pair).ToPyList();

    [Function("unwrap", "func, *, stop")]
    private static Value Unwrap(Value function, Value stop = default)
    {
        HashSet<PyObject> seen = [];
        var inner = function;
        while (inner.Reference is not PyType && inner.HasAttr("__wrapped__") && (stop.IsMissingOrNone || !stop.Call(inner)))
        {
            inner = seen.Add(inner.Object)
                ? inner.Attr("__wrapped__")
                : throw Error.ValueError($"wrapper loop when unwrapping {function.Repr()}");
        }

        return inner;
    }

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
        var signature = SignatureOf((callable.Reference as PyMethod)?.Function ?? callable, follows: false);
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
        return Record("FullArgSpec", "args varargs varkw defaults kwonlyargs kwonlydefaults annotations")
            .Call(Names(ParameterKind.PositionalOrKeyword), Only(ParameterKind.VarPositional), Only(ParameterKind.VarKeyword),
            defaults is [] ? Value.None
                : PyTuple.Of(defaults), Names(ParameterKind.KeywordOnly), keywordDefaults.Count == 0 ? Value.None
                : keywordDefaults, (Value)annotations);

        Value Names(ParameterKind kind) => kinds[kind].Select(parameter => parameter.Name).ToPyList();

        Value Only(ParameterKind kind) => kinds[kind].FirstOrDefault()?.Name ?? Value.None;
    }
}
