namespace Py2Cs.Runtime;

[BuiltinType("int", TypeFlags.MatchesSelf | TypeFlags.VariableSize)]
internal static partial class IntType;
