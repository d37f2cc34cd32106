namespace Py2Cs.Library;

[BuiltinModule("abc")]
internal static partial class AbcModule
{
    [Function("abstractmethod", "funcobj")]
    public static Value MarkAbstract(Value function)
    {
        Attributes.Set(function, "__isabstractmethod__", true);
        return function;
    }

    private static void Initialize(MemberTable table)
    {
        table.Export(
            AbcMeta.Class,
            LibraryClass.Abstract("abc.ABC", [], null),
            AbstractDescriptor("abc.abstractclassmethod", PyClassMethod.Class),
            AbstractDescriptor("abc.abstractstaticmethod", PyStaticMethod.Class),
            AbstractDescriptor("abc.abstractproperty", PyProperty.Class));
    }

    private static PyType AbstractDescriptor(string name, PyType parent) => LibraryClass.Create(
        name,
        [parent],
        table =>
        {
            table["__isabstractmethod__"] = true;
            if (parent != PyProperty.Class)
            {
                table["__init__"] = LibraryFunction.Create(
                    "__init__", "self, callable", given => parent.Find(Slot.Init)!.Call(given[0], MarkAbstract(given[1])));
            }
        },
        hasDictionary: true);

    [Function("get_cache_token")]
    private static long GetCacheToken() => AbcMeta.CacheToken;

    [Function("update_abstractmethods", "cls")]
    private static Value UpdateAbstractMethods(Value type)
    {
        if (type.Reference is PyType known && known.Dictionary.ContainsKey("__abstractmethods__"))
        {
            AbcMeta.FindAbstractMethods(known);
        }

        return type;
    }
}
