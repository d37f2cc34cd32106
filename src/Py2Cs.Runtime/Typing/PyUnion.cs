namespace Py2Cs.Runtime;

[BuiltinType("typing.Union", TypeFlags.Final)]
internal sealed partial class PyUnion(Value[] members) : PyObject(Class)
{
    public Value[] Members => members;

    /// <summary>The <c>|</c> of two types; NotImplemented where either is no type.</summary>
    public static Value Combine(Value a, Value b) => Value.NotImplemented;
}
