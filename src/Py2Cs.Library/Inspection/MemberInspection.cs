namespace Py2Cs.Library;

/// <summary>The members of objects and the families of classes, for <c>inspect</c>.</summary>
[BuiltinModule("inspect")]
internal static partial class MemberInspection
{
    /// <summary>The names that <c>dir</c> gives, and those of the properties that a class hides from it.</summary>
    private static IEnumerable<string> NamesOf(Value target, PyType[] ancestors) => Introspection.Dir(target).Elements()
        .Concat(ancestors.SelectMany(type => Iteration.ToArray(type.Dictionary).Where(name => IsHidden(type.Dictionary[name]))))
        .Select(name => name.ToString())
        .Distinct();

    private static bool IsHidden(Value member) =>
        member.Reference is EnumProperty || member.Type.Mro.Any(type => type.FullName == "types.DynamicClassAttribute");

    [Function("getmembers", "object, predicate")]
    private static PyList GetMembers(Value target, Value predicate = default) =>
        Members(target, predicate, name => target.FindAttr(name).Or((target.Reference as PyType)?.Member(name).Value ?? default));

    [Function("getmembers_static", "object, predicate")]
    private static PyList GetStaticMembers(Value target, Value predicate = default) =>
        Members(target, predicate, name => InspectModule.FindStatic(target, name));

    private static PyList Members(Value target, Value predicate, Func<string, Value> read) =>
        NamesOf(target, (target.Reference as PyType)?.Bases ?? []).Order(StringComparer.Ordinal)
            .Select(name => PyTuple.Of(name, read(name)))
            .Where(pair => !pair.Items[1].IsMissing && (!predicate.IsSet() || predicate.Call(pair.Items[1]).IsTrue))
            .ToPyList(pair => (Value)pair);

    [Function("classify_class_attrs", "cls")]
    private static PyList Classify(PyType type) =>
        NamesOf(type, type.Mro).Select(name => Describe(type, name)).Where(record => !record.IsMissing).ToPyList();

    /// <summary>An attribute's record; a missing value where no class owns up to it.</summary>
    private static Value Describe(PyType type, string name)
    {
        PyType[] metaclasses = [.. type.Type.Mro.Except([PyType.Class, PyType.Object])];
        var seen = name == "__dict__" ? default : Attributes.Find(type, name);
        var holder = type.Mro.Concat(metaclasses).FirstOrDefault(ancestor => ancestor.Dictionary.ContainsKey(name));
        var stored = holder?.Dictionary[name] ?? Value.None;
        var home = seen.IsMissing ? holder
            : Array.FindLast(metaclasses, Conjures) ?? holder
                ?? Array.FindLast(type.Mro, ancestor => Attributes.Find(ancestor, name).Is(seen));
        var kind = stored.Reference switch
        {
            PyClassMethod or BuiltinFunction { Kind: BuiltinKind.ClassMethod } => "class method",
            PyStaticMethod or BoundBuiltin or BuiltinFunction { IsMethod: false } => "static method",
            PyProperty => "property",
            _ => InspectModule.IsRoutine(seen.Or(stored)) ? "method" : "data",
        };
        return home is null
            ? default
            : InspectModule.Record("Attribute", name, kind, home, kind is "method" or "data" ? seen.OrIfNone(stored) : stored);

        bool Conjures(PyType metaclass)
        {
            try
            {
                return metaclass.Find(Slot.GetAttr)?.Call(type, name).Is(seen) == true;
            }
            catch (PythonException error) when (error.Is(ExceptionTypes.AttributeError))
            {
                return false;
            }
        }
    }

    [Function("getclasstree", "classes, unique")]
    private static PyList ClassTree(Value given, bool isUnique = false)
    {
        var classes = Array.ConvertAll(given.Elements(), TypeChecks.RequireClass);
        var children = new PyDict();
        foreach (var type in classes.Distinct())
        {
            var listed = isUnique ? Array.FindIndex(type.Bases, parent => classes.Contains(parent)) : -1;
            foreach (var parent in listed < 0 ? type.Bases : type.Bases[..(listed + 1)])
            {
                children.SetDefault(parent, new PyList()).Invoke("append", type);
            }
        }

        var outsiders = Iteration.ToArray(children).Where(parent => !classes.Contains(parent.Reference));
        return Walk(classes.Where(type => type.Bases is []).Select(type => (Value)type).Union(outsiders).ToPyList(), children);
    }

    [Function("walktree", "classes, children, parent")]
    private static PyList Walk(Value classes, PyDict children, Value parent = default)
    {
        ThreadState.CheckStack();
        var tree = new PyList();
        foreach (var type in classes.Elements().Select(TypeChecks.RequireClass)
            .OrderBy(type => type.ModuleName, StringComparer.Ordinal).ThenBy(type => type.Name, StringComparer.Ordinal))
        {
            tree.Append(PyTuple.Of(type, Attributes.Get(type, "__bases__")));
            if (children.Find(type) is { IsMissing: false } heirs)
            {
                tree.Append(Walk(heirs, children, type));
            }
        }

        return tree;
    }
}
