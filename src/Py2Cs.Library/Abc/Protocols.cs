namespace Py2Cs.Library;

/// <summary>An abstract method, and what it does when a subclass calls it anyway.</summary>
/// <param name="Name">Its name.</param>
/// <param name="Parameters">Its parameters, the receiver included.</param>
/// <param name="Body">Null where it only returns None.</param>
/// <param name="Default">The default of its last parameter.</param>
internal sealed record Requirement(
    string Name, string Parameters = "self", LibraryFunction.Body? Body = null, Value Default = default);

/// <summary>Makes abstract base classes from lists of what they require.</summary>
internal static class Protocols
{
    /// <summary>A class that others belong to by inheritance or registration.</summary>
    public static PyType Nominal(string name, PyType[] bases, Action<MemberTable>? mixins, params Requirement[] requirements) =>
        LibraryClass.Abstract(name, bases, table =>
        {
            foreach (var (method, parameters, body, fallback) in requirements)
            {
                var function = LibraryFunction.Create(
                    $"{name[(name.LastIndexOf('.') + 1)..]}.{method}", parameters, body ?? (_ => Value.None));
                function.Defaults = fallback.IsMissing ? null : PyTuple.Of(fallback);
                table[method] = AbcModule.MarkAbstract(function);
            }

            mixins?.Invoke(table);
        });

    /// <summary>A class that any other belongs to if it has the <paramref name="methods"/>, which spaces part.</summary>
    public static PyType Structural(
        string name, PyType[] bases, string methods, Action<MemberTable>? mixins, params Requirement[] requirements)
    {
        var type = Nominal(name, bases, mixins, requirements);
        var hook = LibraryFunction.Create("__subclasshook__", "cls, C", given =>
            given[0].Reference == type && HasAll(TypeChecks.RequireClass(given[1]), methods) ? true : Value.NotImplemented);
        TypeType.Store(type, "__subclasshook__", new PyClassMethod(hook));
        if (bases.Length == 0 && type.Name is not ("Hashable" or "Sized" or "Buffer" or "Callable"))
        {
            LibraryClass.Extend(type, Subscriptable.Define);
        }

        return type;
    }

    private static bool HasAll(PyType type, string methods) =>
        Array.TrueForAll(methods.Split(' '), method => !type.Search(method, 0).IsMissingOrNone);
}
