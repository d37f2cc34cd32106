namespace Py2Cs.Runtime;

[BuiltinType("bool", TypeFlags.Final, Base = typeof(IntType))]
internal static partial class BoolType;
