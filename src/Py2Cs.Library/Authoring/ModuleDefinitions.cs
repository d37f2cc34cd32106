namespace Py2Cs.Library;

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
        LibraryClass.Extend(type, define);
        if (type.Has(TypeFlags.Abstract))
        {
            ValueAccess.Imported("abc", "update_abstractmethods").Call(type);
        }

        table[name] = type;
        return type;
    }

    /// <summary>Makes a function that takes any arguments and bears the name and documentation of another.</summary>
    public static Value Wrapper(Value wrapped, Func<Value[], PyDict, Value> body, CodeKind kind = CodeKind.Plain)
    {
        var wrapper = LibraryFunction.Create(
            "wrapper", "*args, **kwds", given => body(((PyTuple)given[0].Object).Items, (PyDict)given[1].Object), kind);
        return ValueAccess.Imported("functools", "update_wrapper").Call(wrapper, wrapped);
    }

    public static Value Decorator(Func<Value, Value> decorate) =>
        LibraryFunction.Create("decorator", "target", given => decorate(given[0]));

    public static Value Property(string name, Func<Value, Value> read) =>
        PyProperty.Class.Call(LibraryFunction.Create(name, "self", given => read(given[0])));
}
