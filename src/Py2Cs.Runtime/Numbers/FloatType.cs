namespace Py2Cs.Runtime;

[BuiltinType("float", TypeFlags.MatchesSelf)]
internal static partial class FloatType;
