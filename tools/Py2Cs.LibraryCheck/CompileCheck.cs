using Py2Cs.Compiler;
using Py2Cs.Scripting;
using Py2Cs.Syntax;

namespace Py2Cs.LibraryCheck;

/// <summary>Roslyn compiles the C# of every file that CPython compiles.</summary>
internal sealed class CompileCheck : IFileCheck
{
    public string Name => "C# compiles";

    public string? FindDifference(ReferenceFile reference, SourceText source, ModuleNode module)
    {
        try
        {
            if (reference.Compiles)
            {
                AssemblyCompiler.Compile(Transpiler.Translate(source, ModuleName.ForFile(source.Path)));
            }

            return null;
        }
        catch (Exception failure)
        {
            return failure is GeneratedCodeException ? failure.Message : failure.ToString();
        }
    }
}
