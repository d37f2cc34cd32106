namespace Py2Cs.Library;

/// <summary>Applies the <c>dataclass</c> decorator to one class.</summary>
internal sealed class DataclassBuilder(PyType type, PyDict options)
{
    private readonly PyDict fields = new();

    private bool IsFrozen => Option("frozen");

    private DataclassField[] All =>
        Array.ConvertAll(Iteration.ToArray(Attributes.Get(fields, "values").Call()), entry => (DataclassField)entry.Object);

    private DataclassField[] Stored => [.. All.Where(entry => entry.Kind == FieldKind.Stored)];

    public Value Build()
    {
        var ownHash = type.Dictionary.Find("__hash__");
        var hasOwnHash = !ownHash.IsMissing && !(ownHash.IsNone && type.Dictionary.ContainsKey("__eq__"));
        var parameters = new PyObject(DataclassesModule.State.Options);
        InstanceStorage.SetDictionary(parameters, options.Copy());
        Attributes.Set(type, "__dataclass_params__", parameters);
        CollectFields();
        Attributes.Set(type, "__dataclass_fields__", fields);
        if (Option("order") && !Option("eq"))
        {
            throw Error.ValueError("eq must be true if order is true");
        }

        var accepted = All.Where(field => field.Kind != FieldKind.ClassVariable && field.InInit.IsTrue).ToArray();
        if (Option("init"))
        {
            Add("__init__", DataclassMethods.Init(type, All, IsFrozen, Option("slots")));
        }

        Add("__replace__",
            LibraryFunction.Create(
                "__replace__", "self, /, **changes", given => DataclassesModule.Replace(given[0], (PyDict)given[1].Object)));
        if (Option("repr"))
        {
            Add("__repr__", DataclassMethods.Repr([.. Stored.Where(field => field.InRepr.IsTrue)]));
        }

        AddComparisons();
        var guarded = new System.Runtime.CompilerServices.StrongBox<PyType>(type);
        foreach (var name in IsFrozen ? (string[])["__setattr__", "__delattr__"] : [])
        {
            Add(name, DataclassMethods.Guard(name, guarded, Stored), "");
        }

        AddHash(hasOwnHash);
        if (!Attributes.Get(type, "__doc__"))
        {
            TypeType.Store(type, "__doc__", new SignatureDoc(type));
        }

        if (Option("match_args") && !type.Dictionary.ContainsKey("__match_args__"))
        {
            var positional = Array.FindAll(accepted, field => !field.KeywordOnly);
            Attributes.Set(type, "__match_args__", PyTuple.Of(Array.ConvertAll(positional, field => field.Name)));
        }

        if (Option("weakref_slot") && !Option("slots"))
        {
            throw Error.TypeError("weakref_slot is True but slots is False");
        }

        var result = guarded.Value = Option("slots") ? WithSlots() : type;
        return result.Dictionary.ContainsKey("__abstractmethods__")
            ? ValueAccess.Imported("abc", "update_abstractmethods").Call(result)
            : result;
    }

    private bool Option(string name) => options[name].IsTrue;

    /// <summary>Adds a method unless the class has its own, which is an error where <paramref name="advice"/> is given.</summary>
    private void Add(string name, PyFunction method, string? advice = null)
    {
        if (!type.Dictionary.ContainsKey(name))
        {
            Store(name, method);
        }
        else if (advice is not null)
        {
            throw Error.TypeError($"Cannot overwrite attribute {name} in class {type.Name}{advice}");
        }
    }

    private void Store(string name, PyFunction method)
    {
        Attributes.Set(method, "__qualname__", $"{type.QualifiedName}.{name}");
        method.Module = type.ModuleName ?? Value.None;
        Attributes.Set(type, name, method);
    }

    private void AddComparisons()
    {
        DataclassField[] compared = [.. Stored.Where(field => field.InComparisons.IsTrue)];
        if (Option("eq"))
        {
            Add("__eq__", DataclassMethods.Equal(compared));
        }

        foreach (var operation in Option("order") ? Enum.GetValues<CompareOperation>() : [])
        {
            if (operation is not (CompareOperation.Equal or CompareOperation.NotEqual))
            {
                Add(Slot.Comparisons[(int)operation].Name, DataclassMethods.Order(compared, operation),
                    ". Consider using functools.total_ordering");
            }
        }
    }

    private void AddHash(bool hasOwn)
    {
        if (Option("unsafe_hash") && hasOwn)
        {
            throw Error.TypeError($"Cannot overwrite attribute __hash__ in class {type.Name}");
        }

        if (Option("unsafe_hash") || (Option("eq") && IsFrozen && !hasOwn))
        {
            Store("__hash__",
                DataclassMethods.Hash([.. Stored.Where(field => field.InHash.OrIfNone(field.InComparisons).IsTrue)]));
        }
        else if (Option("eq") && !hasOwn)
        {
            Attributes.Set(type, "__hash__", Value.None);
        }
    }

    private void CollectFields()
    {
        List<bool> frozenBases = [];
        foreach (var ancestor in type.Mro.Skip(1).Reverse())
        {
            if (ancestor.Member("__dataclass_fields__").Value.Reference is PyDict inherited)
            {
                fields.Update(inherited);
                frozenBases.Add(Attributes.Get(ancestor, "__dataclass_params__").Attr("frozen").IsTrue);
            }
        }

        var (isKeywordOnly, hasSeenMarker) = (Option("kw_only"), false);
        HashSet<string> annotated = [];
        foreach (var (lazy, annotation) in AnnotationLibModule.Declared(type.Dictionary, type))
        {
            annotated.Add(lazy.Name);
            if (!Head(annotation).Is(DataclassesModule.KeywordsFollow))
            {
                fields[lazy.Name] = Declare(lazy, annotation, isKeywordOnly);
            }
            else
            {
                (isKeywordOnly, hasSeenMarker) = hasSeenMarker
                    ? throw Error.TypeError($"'{lazy.Name}' is KW_ONLY, but KW_ONLY has already been specified")
                    : (true, true);
            }
        }

        foreach (var (name, value) in type.Dictionary)
        {
            if (value.Reference is DataclassField && !annotated.Contains(name.ToString()))
            {
                throw Error.TypeError($"{name.Repr()} is a field but has no type annotation");
            }
        }

        if (frozenBases.Count > 0
            && (IsFrozen ? !frozenBases.Contains(true) || frozenBases.Contains(false) : frozenBases.Contains(true)))
        {
            throw Error.TypeError(IsFrozen
                ? "cannot inherit frozen dataclass from a non-frozen one"
                : "cannot inherit non-frozen dataclass from a frozen one");
        }
    }

    /// <summary>
    /// What an annotation starts with. Text is not evaluated: its leading dotted name is looked up in the module.
    /// </summary>
    private Value Head(Value annotation)
    {
        if ((annotation.AsString ?? (annotation.Reference as ForwardReference)?.Source) is { } text)
        {
            annotation = Interpreter.Current.Modules.Find(type.ModuleName ?? "").Or(Value.None);
            var parts = string.Concat(text.TakeWhile(unit => char.IsLetterOrDigit(unit) || unit is '_' or '.' or ' ')).Split('.');
            foreach (var part in parts.TakeWhile(_ => annotation.Reference is PyModule))
            {
                annotation = annotation.FindAttr(part.Trim()).Or(Value.None);
            }
        }

        return (annotation.Reference as PyGenericAlias)?.Origin ?? annotation;
    }

    private DataclassField Declare(Annotation lazy, Value annotation, bool isKeywordOnly)
    {
        var name = lazy.Name;
        var written = Attributes.Find(type, name);
        var field = written.Reference as DataclassField
            ?? DataclassField.New(DataclassField.Class, written.Reference is SlotDescriptor ? default : written);
        var head = Head(annotation);
        (field.Name, field.Annotated, field.Annotation) = (name, annotation, lazy);
        field.Kind = head.Reference is InitVariable || head.Reference == InitVariable.Class ? FieldKind.InitOnly
            : head.Reference is SpecialForm { Name: "ClassVar" } ? FieldKind.ClassVariable
            : FieldKind.Stored;
        if (field.Kind != FieldKind.Stored && field.HasFactory)
        {
            throw Error.TypeError($"field {name} cannot have a default factory");
        }

        if (field.KeywordOnly.Is(DataclassesModule.Missing))
        {
            field.KeywordOnly = field.Kind == FieldKind.ClassVariable ? field.KeywordOnly : isKeywordOnly;
        }
        else if (field.Kind == FieldKind.ClassVariable)
        {
            throw Error.TypeError($"field {name} is a ClassVar but specifies kw_only");
        }

        if (field.Kind == FieldKind.Stored && field.Default.Type.Member("__hash__").Value.IsNone)
        {
            throw Error.ValueError(
                $"mutable default {Representation.Repr(field.Default.Type)} for field {name} is not allowed: use "
                + $"default_factory");
        }

        if (written.Reference is DataclassField)
        {
            TypeType.Store(type, name, field.HasDefault ? field.Default : default);
        }

        return field;
    }

    private static bool DeclaresSlotsByIterator(PyType ancestor) =>
        ancestor.Dictionary.Find("__slots__").Or(Value.None).Type.Find(Slot.Next) is not null;

    /// <summary>Slots cannot be added to a class, so this makes another like it.</summary>
    private PyType WithSlots()
    {
        if (type.Dictionary.ContainsKey("__slots__"))
        {
            throw Error.TypeError($"{type.Name} already specifies __slots__");
        }

        if (Array.Find(type.Mro, DeclaresSlotsByIterator) is { } spent)
        {
            throw Error.TypeError($"Slots of '{spent.Name}' cannot be determined");
        }

        var members = type.Dictionary.Copy();
        var inherited = Pickling.SlotNames(type);
        var names = Stored.Select(field => field.Key).ToArray();
        foreach (var name in (string[])[.. names, "__dict__", "__weakref__"])
        {
            members.Remove(name);
        }

        string[] weak = Option("weakref_slot") && !type.Bases.Any(parent => parent.Has(TypeFlags.WeakReferences))
            ? ["__weakref__"]
            : [];
        var docs = new PyDict();
        foreach (var name in names.Except(inherited).Concat(weak))
        {
            docs[name] = (fields.Find(name).Reference as DataclassField)?.Doc ?? Value.None;
        }

        members["__slots__"] = Iteration.ToArray(docs).All(name => docs[name].IsNone) ? PyTuple.From(docs) : docs;
        members["__qualname__"] = type.QualifiedName;
        if (IsFrozen)
        {
            members.SetDefault(
                "__getstate__", LibraryFunction.Create("__getstate__", "self", given => DataclassMethods.GetState(given[0])));
            members.SetDefault(
                "__setstate__",
                LibraryFunction.Create(
                    "__setstate__", "self, state", given => DataclassMethods.SetState(given[0], given[1])));
        }

        var slotted = (PyType)type.Type.Call(type.Name, PyTuple.Of([.. type.Bases]), members).Object;
        if (type.ClassCell is { } cell)
        {
            (slotted.ClassCell = cell).Contents = slotted;
        }

        return slotted;
    }
}

/// <summary>A dataclass's default <c>__doc__</c>, which is worked out only if it is read.</summary>
[BuiltinType("dataclasses._SignatureDoc", TypeFlags.Final)]
internal sealed partial class SignatureDoc(PyType documented) : PyDescriptor(Class)
{
    [Method("__get__")]
    private Value GetMethod(Value instance, Value owner = default) => GetFromPython(instance, owner);

    public override Value Get(Value instance, PyType owner)
    {
        try
        {
            var signature = ValueAccess.Imported("inspect", "signature")
                .Call((Value)documented, Python.Named("annotation_format", (int)AnnotationFormat.ForwardRef));
            return documented.Name + signature.ToString().Replace(" -> None", "", StringComparison.Ordinal);
        }
        catch (PythonException error) when (error.Is(ExceptionTypes.ValueError) || error.Is(ExceptionTypes.TypeError))
        {
            return documented.Name;
        }
    }
}
