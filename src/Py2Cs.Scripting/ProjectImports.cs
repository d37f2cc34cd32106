using Py2Cs.Compiler.Projects;
using Py2Cs.Library;
using Py2Cs.Syntax;

namespace Py2Cs.Scripting;

/// <summary>Has a conversion find the modules that running the program would.</summary>
internal static class ProjectImports
{
    /// <param name="folders">The search path, as full paths.</param>
    /// <param name="chosenLibrary">The CPython library that the user named, or null.</param>
    /// <param name="dialect">The dialect of the program.</param>
    public static ImportSources From(IReadOnlyList<string> folders, string? chosenLibrary, Dialect dialect = Dialect.Python314)
    {
        if (dialect == Dialect.Python15)
        {
            return new(folders, LegacyModules.Names.Contains, () => null, (name, _) => LegacyModules.ExplainAbsence(name));
        }

        var library = new StandardLibrary(chosenLibrary);
        var modules = new SourceModules(new SourceCompiler(null), library);
        return new(folders, name => LibraryModules.Find(name) is not null, () => library.Folder, modules.ExplainAbsence);
    }
}
