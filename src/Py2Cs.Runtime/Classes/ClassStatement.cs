namespace Py2Cs.Runtime;

/// <summary>
/// Runs a class statement: chooses the metaclass, prepares the namespace, runs the body and calls the metaclass.
/// </summary>
internal static class ClassStatement
{
    public static Value Run(Code code, Action<Namespace> body, Arguments header, PyTuple? typeParameters)
    {
        if (code.Scope!.FindBuiltin("__build_class__").IsMissing)
        {
            throw Error.New(ExceptionTypes.NameError, "__build_class__ not found");
        }

        var written = PyTuple.Of(header.Positional.ToArray());
        var bases = ResolveBases(written);
        var keywords = header.KeywordDictionary();
        var metaclass = ChooseMetaclass(keywords.Remove("metaclass"), bases);
        var mapping = Prepare(metaclass, code.Name, bases, keywords);
        var members = code.Members = new Namespace(code.Scope!, mapping, code, isClass: true);
        Open(code, members, typeParameters);
        RunBody(code, body, members);
        Close(code, members);
        if (bases != written)
        {
            members["__orig_bases__"] = written;
        }

        var created = metaclass.Call(Arguments.From([code.Name, bases, mapping], keywords));
        if (code.HasClassCell && created.Reference is PyType && !members.ClassCell.Contents.Is(created))
        {
            var defining = $"defining '{code.Name}' as {Representation.Repr(created)}";
            throw members.ClassCell.Contents.IsMissing
                ? Error.RuntimeError($"__class__ not set {defining}. Was __classcell__ propagated to type.__new__?")
                : Error.TypeError($"__class__ set to {Representation.Repr(members.ClassCell.Contents)} {defining}");
        }

        return created;
    }

    /// <summary>Applies <c>__mro_entries__</c>. Gives the same tuple where no base has it.</summary>
    public static PyTuple ResolveBases(PyTuple written)
    {
        List<Value> bases = [];
        var isChanged = false;
        foreach (var parent in written.Items)
        {
            if (parent.Reference is PyType || Attributes.Find(parent, "__mro_entries__") is not { IsMissing: false } entries)
            {
                bases.Add(parent);
                continue;
            }

            bases.AddRange(
                (entries.Call(written).Reference as PyTuple ?? throw Error.TypeError("__mro_entries__ must return a tuple"))
                    .Items);
            isChanged = true;
        }

        return isChanged ? PyTuple.Of([.. bases]) : written;
    }

    public static Value ChooseMetaclass(Value stated, PyTuple bases)
    {
        var metaclass = stated.Or(bases.Items.Length == 0 ? PyType.Class : bases.Items[0].Type);
        return metaclass.Reference is PyType type ? TypeFactory.MostDerivedMetatype(type, bases) : metaclass;
    }

    public static Value Prepare(Value metaclass, string name, PyTuple bases, PyDict keywords)
    {
        var mapping = Attributes.Find(metaclass, "__prepare__") is { IsMissing: false } prepare
            ? prepare.Call(Arguments.From([name, bases], keywords))
            : new PyDict();
        return mapping.Type.Find(Slot.GetItem) is not null ? mapping : throw Error.TypeError(
            $"{(metaclass.Reference as PyType)?.MessageName ?? "<metaclass>"}.__prepare__() must return a mapping, not {mapping.TypeName}");
    }

    public static void RunBody(Code code, Action<Namespace> body, Namespace members)
    {
        var activation = default(Activation);
        activation.Enter(code);
        try
        {
            body(members);
        }
        catch (Exception exception) when (activation.Unwind(exception))
        {
            throw;
        }

        activation.Leave();
    }

    private static void Open(Code code, Namespace members, PyTuple? typeParameters)
    {
        members["__module__"] = members["__name__"];
        members["__qualname__"] = code.QualifiedName;
        members["__firstlineno__"] = code.Line;
        if (typeParameters is not null)
        {
            members["__type_params__"] = typeParameters;
        }

        if (code.Doc is not null)
        {
            members["__doc__"] = code.Doc;
        }
    }

    private static void Close(Code code, Namespace members)
    {
        if (members.Annotate is { IsMissing: false } annotate)
        {
            members["__annotate_func__"] = annotate;
        }

        members["__static_attributes__"] = PyTuple.Of(Array.ConvertAll(Code.Split(code.StaticAttributes), name => (Value)name));
        if (code.HasDefinitions)
        {
            members["__classdictcell__"] = members.MappingCell;
        }

        if (code.HasClassCell)
        {
            members["__classcell__"] = members.ClassCell;
        }
    }
}
