using Py2Cs.Compiler.Binding.Rules;
using Py2Cs.Syntax;

namespace Py2Cs.Compiler.Binding;

/// <summary>Refuses what parses but is not Python. The passes run in CPython's order, so the same error comes first.</summary>
internal static class StaticRules
{
    /// <exception cref="SyntaxErrorException">The module breaks a rule.</exception>
    public static void Check(ModuleNode module, SourceText source)
    {
        var future = FutureImports.Read(module, source);
        var generators = NameRules.Check(module, source, future);
        PlacementRules.Check(module, source, future, generators);
    }
}
