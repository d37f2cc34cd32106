namespace Py2Cs.Runtime;

[BuiltinType("mappingproxy", TypeFlags.Final | TypeFlags.Mapping | TypeFlags.Generic)]
internal sealed partial class PyMappingProxy(Value mapping) : PyObject(Class)
{
    public Value Mapping => mapping;
}
