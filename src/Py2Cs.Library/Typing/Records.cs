namespace Py2Cs.Library;

/// <summary><c>NamedTuple</c> and <c>TypedDict</c>: functions that can also stand as base classes.</summary>
internal static class Records
{
    private static readonly string[] Reserved = ["__new__", "__init__", "__slots__", "__getnewargs__", "_fields",
        "_field_defaults", "_make", "_replace", "_asdict", "_source"];

    public static void Define(MemberTable table)
    {
        var tuples = table.AddClass("NamedTupleMeta", members => members["__new__"] = Maker(NewTuple), [PyType.Class]);
        var dictionaries = table.AddClass("_TypedDictMeta", TypedDictMetaclass.Define, [PyType.Class]);
        TypeType.Store(dictionaries, "__new__", Maker(NewDictionary));
        table["NamedTuple"] = Front(tuples, "NamedTuple", "typename, fields, /, **kwargs");
        table["TypedDict"] = Front(dictionaries, "TypedDict", "typename, fields, /, **options");
    }

    private static PyStaticMethod Maker(Func<PyType, string, PyType[], PyDict, PyDict, Value> make) =>
        new(LibraryFunction.Create(
            "__new__", "cls, name, bases, ns, **options", given =>
                make((PyType)given[0].Object, given[1].ToString(), [.. given[2].Elements().Select(TypeChecks.RequireClass)],
                    given[3].Entries(), (PyDict)given[4].Object)));

    private static PyFunction Front(PyType metaclass, string name, string parameters)
    {
        var root = TypeFactory.Create(metaclass, name, PyTuple.Empty, new PyDict { ["__module__"] = "typing" });
        var function = LibraryFunction.Create(name, parameters, given =>
        {
            var (fields, options) = name == "NamedTuple" && given[1].IsNone
                ? (given[2], new PyDict())
                : (given[1].OrIfNone(new PyDict()), (PyDict)given[2].Object);
            if (given[1].IsNone)
            {
                Warn.Deprecated(fields.IsTrue
                    ? "Creating NamedTuple classes using keyword arguments is deprecated and will be disallowed in Python 3.15. "
                        + "Use the class-based or functional syntax instead."
                    : "Failing to pass a value for the 'fields' parameter is deprecated and will be disallowed in Python 3.15.");
            }
            else if (name == "NamedTuple" && options.Count > 0)
            {
                throw Error.TypeError("Either list of fields or keywords can be provided to NamedTuple, not both");
            }

            var members = new PyDict
            {
                ["__module__"] = ModuleScope.CallerName(),
                ["__annotations_cache__"] = fields.Entries(),
                ["__orig_bases__"] = PyTuple.Of(ValueAccess.Imported("typing", name))
            };
            return metaclass.Call(Arguments.From([given[0], PyTuple.Of(root), members], options));
        });
        (function.Defaults, function.Module) = (PyTuple.Of(Value.None), "typing");
        Attributes.Set(function, "__mro_entries__", ModuleDefinitions.Decorator(_ => PyTuple.Of(root)));
        return function;
    }

    private static Annotation Normalized(Annotation lazy, Value module = default) =>
        new(lazy.Name, lazy.Source, () => lazy.Value is var type && type.AsString is { } text
            ? new ForwardReference(text) { Module = module.Or(Value.None) }
            : TypeExpressions.Normalize(type));

    private static Value NewTuple(PyType metaclass, string name, PyType[] bases, PyDict members, PyDict options)
    {
        if (bases.Count(parent => parent.Type == metaclass) > 1)
        {
            throw Error.TypeError("duplicate base class tuple");
        }

        if (bases.Any(parent => parent.Type != metaclass && parent != GenericType.Class))
        {
            throw Error.TypeError("can only inherit from a NamedTuple type and Generic");
        }

        var fields = AnnotationLibModule.Declared(members, Value.None).ConvertAll(entry => entry.Lazy);
        var optional = fields.Select(field => field.Name).SkipWhile(field => !members.ContainsKey(field)).ToArray();
        if (Array.FindIndex(optional, field => !members.ContainsKey(field)) is > 0 and var late)
        {
            throw Error.TypeError(
                $"Non-default namedtuple field {optional[late]} cannot follow default field{(late > 1 ? "s" : "")} "
                    + string.Join(", ", optional[..late]));
        }

        var created = ValueAccess.Imported("collections", "namedtuple")
            .Call(name, (Value)fields.ToPyList(field => field.Name),
            Python.Named("defaults", optional.ToPyList(field => members[field])),
            Python.Named("module", members["__module__"]));
        created.SetAttr(
            "__annotate__", AnnotationLibModule.Annotator(fields.ConvertAll(field => Normalized(field)), members["__module__"]));
        foreach (var (key, value) in members)
        {
            if (Reserved.Contains(key.AsString))
            {
                throw Error.AttributeError($"Cannot overwrite NamedTuple attribute {key}");
            }

            if (key.AsString == "__classcell__")
            {
                throw Error.TypeError("uses of super() and __class__ are unsupported in methods of NamedTuple subclasses");
            }

            if (key.AsString == "__classdictcell__")
            {
                ((PyCell)value.Object).Contents = new PyDict();
            }
            else if (!optional.Contains(key.AsString) && !key.ToString().StartsWith("__annota", StringComparison.Ordinal))
            {
                created.SetAttr(key.ToString(), value);
            }

            Announce(value, created, key);
        }

        if (bases.Contains(GenericType.Class))
        {
            created.SetAttrs(
                ("__bases__", PyTuple.Of([.. bases.Select(parent => parent == GenericType.Class ? parent : PyTuple.Class)])),
                ("__class_getitem__", GenericType.Class.Dictionary["__class_getitem__"]));
            created.SetAttr("__parameters__", TypeExpressions.ParametersIn(members["__orig_bases__"].Elements()));
        }

        return created;
    }

    private static void Announce(Value member, Value owner, Value name)
    {
        var announce = Attributes.Find(member.Type, "__set_name__");
        try
        {
            _ = announce.IsMissing ? announce : announce.Call(member, owner, name);
        }
        catch (PythonException error)
        {
            error.Instance.AddNote(
                $"Error calling __set_name__ on '{member.Type.Name}' instance {name.Repr()} in '{owner.Attr("__name__")}'");
            throw error.Reraised();
        }
    }

    private static Value NewDictionary(PyType metaclass, string name, PyType[] bases, PyDict members, PyDict options)
    {
        if (bases.Any(parent => parent.Type != metaclass && parent != GenericType.Class))
        {
            throw Error.TypeError("cannot inherit from both a TypedDict type and a non-TypedDict base class");
        }

        var total = options.Remove("total").Or(true);
        var own = AnnotationLibModule.Declared(members, Value.None);
        List<Annotation> annotations = [];
        PyDict isRequired = new(), isReadOnly = new();
        foreach (var parent in bases.Where(parent => parent.Dictionary.ContainsKey("__total__")))
        {
            foreach (var (lazy, _) in AnnotationLibModule.Declared(parent.Dictionary, parent))
            {
                annotations.Add(lazy);
                isRequired[lazy.Name] = Subscripts.Contains(parent.Dictionary["__required_keys__"], lazy.Name);
                isReadOnly[lazy.Name] = Subscripts.Contains(parent.Dictionary["__readonly_keys__"], lazy.Name);
            }
        }

        foreach (var (lazy, type) in own)
        {
            var qualifiers = Qualifiers(type).ToList();
            annotations.Add(Normalized(lazy, members.Find("__module__")));
            isRequired[lazy.Name] = qualifiers.Contains("Required") || (total.IsTrue && !qualifiers.Contains("NotRequired"));
            isReadOnly[lazy.Name] = qualifiers.Contains("ReadOnly") && !isReadOnly.Find(lazy.Name).Or(true).IsTrue
                ? throw Error.TypeError($"Cannot override mutable key '{lazy.Name}' with read-only key")
                : qualifiers.Contains("ReadOnly");
        }

        members.Remove("__annotations__");
        members.Remove("__annotations_cache__");
        members["__annotate_func__"] = AnnotationLibModule.Annotator(annotations, members.Find("__module__"));
        (members["__required_keys__"], members["__optional_keys__"]) = (Keys(isRequired, true), Keys(isRequired, false));
        (members["__readonly_keys__"], members["__mutable_keys__"]) = (Keys(isReadOnly, true), Keys(isReadOnly, false));
        members["__total__"] = total;
        members.SetDefault("__orig_bases__", PyTuple.Of([.. bases]));
        return TypeFactory.Create(metaclass, name, bases.Any(parent => parent.IsSubtypeOf(GenericType.Class))
            ? PyTuple.Of(GenericType.Class, PyDict.Class)
            : PyTuple.Of(PyDict.Class), members, options);
    }

    private static Value Keys(PyDict flags, bool wanted) =>
        PyFrozenSet.From(Iteration.ToArray(flags).Where(key => flags[key].IsTrue == wanted).ToPyList());

    private static IEnumerable<string> Qualifiers(Value type) => type.Reference switch
    {
        AnnotatedAlias annotated => Qualifiers(annotated.Origin),
        PyGenericAlias { Origin.Reference: SpecialForm form, Arguments.Items: [var inner] } => [form.Name, .. Qualifiers(inner)],
        _ => [],
    };
}

[BuiltinMembers]
internal static partial class TypedDictMetaclass
{
    [Method("__call__")]
    private static Value Call(PyType self, Arguments arguments) => PyDict.Class.Call(arguments);

    [Method("__instancecheck__")]
    [Method("__subclasscheck__")]
    private static Value Check(PyType self, Value other) =>
        throw Error.TypeError("TypedDict does not support instance and class checks");
}

[BuiltinType("typing.NewType", TypeFlags.HasDictionary)]
internal sealed partial class NewType(PyType type) : PyObject(type)
{
    [Constructor("name, tp")]
    private static Value New(PyType type, string name, Value supertype)
    {
        Value created = new NewType(type);
        created.SetAttrs(
            ("__qualname__", name), ("__name__", name.Split('.')[^1]), ("__supertype__", supertype),
            ("__module__", ModuleScope.CallerName()));
        return created;
    }

    [Method("__call__")]
    private Value Identity(Value value) => value;

    [Method("__repr__")]
    private string Show() => $"{Attributes.Get(this, "__module__")}.{Reduce()}";

    [Method("__reduce__")]
    private Value Reduce() => Attributes.Get(this, "__qualname__");

    [Method("__mro_entries__")]
    private PyTuple Entries(Value bases)
    {
        // The complaint waits for the class's name.
        var refuse = LibraryFunction.Create("__init_subclass__", "cls", given => throw Error.TypeError(
            "Cannot subclass an instance of NewType. Perhaps you were looking for: "
            + $"`{given[0].Attr("__name__")} = NewType('{given[0].Attr("__name__")}', {Attributes.Get(this, "__name__")})`"));
        var members = new PyDict { ["__init_subclass__"] = new PyClassMethod(refuse) };
        return PyTuple.Of(TypeFactory.Create(PyType.Class, "Dummy", PyTuple.Empty, members));
    }

    [Method("__or__")]
    private Value Or(Value other) => PyUnion.Of([this, other]);

    [Method("__ror__")]
    private Value ReflectedOr(Value other) => PyUnion.Of([other, this]);
}
