namespace Py2Cs.Runtime;

[BuiltinType("NoneType", TypeFlags.Final)]
internal static partial class NoneType
{
    [Constructor]
    private static Value New(PyType type, Arguments arguments) =>
        arguments.IsEmpty ? Value.None : throw Error.TypeError("NoneType takes no arguments");

    [Method("__repr__")]
    private static string Repr(Value self) => "None";

    [Method("__bool__")]
    private static bool Bool(Value self) => false;

    [Method("__hash__")]
    private static long Hash(Value self) => 0xFCA86420;
}

[BuiltinType("NotImplementedType", TypeFlags.Final)]
internal static partial class NotImplementedType
{
    [Constructor]
    private static Value New(PyType type, Arguments arguments) =>
        arguments.IsEmpty ? Value.NotImplemented : throw Error.TypeError("NotImplementedType takes no arguments");

    [Method("__repr__")]
    [Method("__reduce__")]
    private static string Repr(Value self) => "NotImplemented";

    [Method("__bool__")]
    private static bool Bool(Value self) => throw Error.TypeError("NotImplemented should not be used in a boolean context");
}

[BuiltinType("ellipsis", TypeFlags.Final)]
internal static partial class EllipsisType
{
    [Constructor]
    private static Value New(PyType type, Arguments arguments) =>
        arguments.IsEmpty ? Tags.Ellipsis : throw Error.TypeError("EllipsisType takes no arguments");

    [Method("__repr__")]
    [Method("__reduce__")]
    private static string Repr(Value self) => "Ellipsis";
}
