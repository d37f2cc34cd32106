using Py2Cs.Compiler.Binding;
using Py2Cs.Syntax;

namespace Py2Cs.LibraryCheck;

/// <summary>The static rules accept exactly what <c>compile</c> accepts.</summary>
internal sealed class StaticRulesCheck : IFileCheck
{
    public string Name => "static rules";

    public string? FindDifference(ReferenceFile reference, SourceText source, ModuleNode module)
    {
        try
        {
            StaticRules.Check(module, source);
            return reference.Compiles ? null : "accepted, but CPython refuses it";
        }
        catch (SyntaxErrorException error)
        {
            return reference.Compiles ? error.Message : null;
        }
    }
}
