namespace Py2Cs.Runtime;

[BuiltinType("str", TypeFlags.MatchesSelf | TypeFlags.Concatenates)]
internal static partial class StrType;
