namespace Py2Cs.Runtime;

[BuiltinType("types.GenericAlias")]
internal sealed partial class PyGenericAlias(PyType type, Value origin, PyTuple arguments) : PyObject(type)
{
    public Value Origin => origin;

    public PyTuple Arguments => arguments;

    public static Value Create(Value origin, Value key) => new PyGenericAlias(Class, origin, key.Reference as PyTuple ?? PyTuple.Of(key));
}
