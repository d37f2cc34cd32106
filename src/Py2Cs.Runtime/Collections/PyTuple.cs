namespace Py2Cs.Runtime;

/// <summary>A tuple. It takes ownership of its array, which nothing changes afterwards.</summary>
[BuiltinType(
    "tuple", TypeFlags.Sequence | TypeFlags.MatchesSelf | TypeFlags.Concatenates | TypeFlags.Generic | TypeFlags.VariableSize)]
internal sealed partial class PyTuple(PyType type, Value[] items) : PyObject(type)
{
    public static readonly Shape ExactShape = Class.EmptyShape;

    public static readonly PyTuple Empty = new(Class, []);

    public readonly Value[] Items = items;

    public static PyTuple Of(params Value[] items) => items.Length == 0 ? Empty : new(Class, items);
}
