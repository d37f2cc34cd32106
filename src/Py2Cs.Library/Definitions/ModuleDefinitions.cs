namespace Py2Cs.Library;

/// <summary>A function's body, given one value for each of its parameters.</summary>
internal delegate Value FunctionBody(ReadOnlySpan<Value> parameters);

/// <summary>Makes the mutable classes and the plain functions that a module written in Python would have.</summary>
internal static class ModuleDefinitions
{
    /// <summary>Adds a class as a class statement would, and then gives it methods written in C#.</summary>
    public static PyType AddClass(
        this MemberTable table, string name, Action<MemberTable>? define, Value[]? bases = null, Value metaclass = default,
        bool hasSlots = false)
    {
        var parents = PyTuple.Of(bases ?? []);
        metaclass = ClassStatement.ChooseMetaclass(metaclass, parents);
        var members = ClassStatement.Prepare(metaclass, name, parents, new PyDict());
        members["__module__"] = table["__name__"];
        if (hasSlots)
        {
            members["__slots__"] = PyTuple.Empty;
        }

        var type = (PyType)metaclass.Call(name, parents, members).Object;
        var methods = new MemberTable(type);
        define?.Invoke(methods);
        if (methods.Members.ContainsKey("__eq__"))
        {
            methods.Members.SetDefault("__hash__", Value.None);
        }

        foreach (var (key, method) in methods.Members)
        {
            TypeType.Store(type, key.AsString!, method);
        }

        if (type.Has(TypeFlags.Abstract))
        {
            ValueAccess.Imported("abc", "update_abstractmethods").Call(type);
        }

        table[name] = type;
        return type;
    }

    /// <summary>Sets <c>__all__</c> to the public names defined so far.</summary>
    public static void ExportPublicNames(this MemberTable table) =>
        table["__all__"] = ((Value)table.Members).Elements().Where(name => name.AsString![0] != '_').ToPyList();

    /// <summary>Makes a function that binds its arguments, and can be inspected, as one written in Python.</summary>
    public static PyFunction Function(string qualifiedName, string parameters, FunctionBody body, CodeKind kind = CodeKind.Plain)
    {
        var code = new Code(null, qualifiedName, 1, parameters) { Kind = kind };
        Delegate spread = code.Signature.Count switch
        {
            0 => () => body([]),
            1 => (Value a) => body([a]),
            2 => (Value a, Value b) => body([a, b]),
            3 => (Value a, Value b, Value c) => body([a, b, c]),
            4 => (Value a, Value b, Value c, Value d) => body([a, b, c, d]),
            5 => (Value a, Value b, Value c, Value d, Value e) => body([a, b, c, d, e]),
            6 => (Value a, Value b, Value c, Value d, Value e, Value f) => body([a, b, c, d, e, f]),
            7 => (Value a, Value b, Value c, Value d, Value e, Value f, Value g) => body([a, b, c, d, e, f, g]),
            8 => (Value a, Value b, Value c, Value d, Value e, Value f, Value g, Value h) => body([a, b, c, d, e, f, g, h]),
            _ => (Value[] all) => body(all),
        };
        return new PyFunction(code, spread);
    }

    /// <summary>Makes a function that takes any arguments and bears the name and documentation of another.</summary>
    public static Value Wrapper(Value wrapped, Func<Value[], PyDict, Value> body, CodeKind kind = CodeKind.Plain)
    {
        var wrapper = Function(
            "wrapper", "*args, **kwds", given => body(((PyTuple)given[0].Object).Items, (PyDict)given[1].Object), kind);
        return ValueAccess.Imported("functools", "update_wrapper").Call(wrapper, wrapped);
    }

    public static Value Decorator(Func<Value, Value> decorate) => Function("decorator", "target", given => decorate(given[0]));

    public static Value Property(string name, Func<Value, Value> read) =>
        PyProperty.Class.Call(Function(name, "self", given => read(given[0])));
}
