namespace Py2Cs.Runtime;

/// <summary>A read-only view of a mapping.</summary>
[BuiltinType("mappingproxy", TypeFlags.Final | TypeFlags.Mapping | TypeFlags.Generic)]
internal sealed partial class PyMappingProxy(Value mapping) : PyObject(Class)
{
    public Value Mapping => mapping;

    [Constructor("mapping")]
    private static PyMappingProxy New(PyType type, Value mapping) =>
        mapping.Type.Find(Slot.GetItem) is null || mapping.Reference is PyList or PyTuple
            ? throw Error.TypeError($"mappingproxy() argument must be a mapping, not {mapping.TypeName}")
            : new(mapping);

    private static Value Unwrap(Value operand) => (operand.Reference as PyMappingProxy)?.Mapping ?? operand;

    [Method("__getitem__")]
    private Value GetItem(Value key) => mapping[key];

    [Method("__contains__")]
    private bool Contains(Value key) => Subscripts.Contains(mapping, key);

    [Method("__len__")]
    private long Length() => Subscripts.Length(mapping);

    [Method("__iter__")]
    private Value Iterate() => Iteration.GetIterator(mapping);

    [Method("__reversed__")]
    private Value Reversed() => Attributes.Get(mapping, "__reversed__").Call();

    [Method("get")]
    private Value Get(Value key, Value fallback = default) => Attributes.Get(mapping, "get").Call(key, fallback.Or(Value.None));

    [Method("keys")]
    private Value Keys() => Attributes.Get(mapping, "keys").Call();

    [Method("values")]
    private Value Values() => Attributes.Get(mapping, "values").Call();

    [Method("items")]
    private Value Items() => Attributes.Get(mapping, "items").Call();

    [Method("copy")]
    private Value Copy() => Attributes.Get(mapping, "copy").Call();

    [Method("__or__")]
    private Value Or(Value other) => mapping | Unwrap(other);

    [Method("__ror__")]
    private Value ReflectedOr(Value other) => Unwrap(other) | mapping;

    [Method("__ior__")]
    private Value OrInPlace(Value other) => throw Error.TypeError("'|=' is not supported by mappingproxy; use '|' instead");

    [Method("__hash__")]
    private long Hash() => Hashing.Hash(mapping);

    [Method("__str__")]
    private string Str() => Representation.Str(mapping);

    [Method("__repr__")]
    private string Repr() => $"mappingproxy({Representation.Repr(mapping)})";

    [Comparisons]
    private Value Compare(Value other, CompareOperation operation) => Comparisons.Compare(mapping, other, operation);
}
