namespace Py2Cs.Runtime;

/// <summary>
/// The class of a Python function that belongs to a built-in type. All interpreters share it, so it cannot change.
/// </summary>
[BuiltinType("function", TypeFlags.Final, Base = typeof(PyFunction))]
internal static partial class SharedFunction
{
    public static void Freeze(Value member)
    {
        var inner = member.Reference is PyProperty property ? property.Getter : member;
        if (inner.Reference is PyFunction { Code.Scope: null } function)
        {
            var attributes = InstanceStorage.Snapshot(function);
            function.Shape = Class.EmptyShape;
            InstanceStorage.SetDictionary(function, attributes);
        }
    }

    [Method("__setattr__")]
    [Method("__delattr__")]
    private static void Refuse(Value self, Value name, Value value = default) =>
        throw Error.AttributeError($"cannot change '{name}' of a method of a built-in type");

    [Getter("__dict__")]
    private static PyDict Attributes(Value self) => InstanceStorage.Snapshot(self.Object);

    [Getter("__kwdefaults__")]
    private static PyDict? KeywordDefaults(PyFunction self) => self.KeywordDefaults?.Copy();

    [Getter("__annotations__")]
    private static PyDict Annotations(Value self) => new();
}
