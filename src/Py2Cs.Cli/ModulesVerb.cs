using CommandLine;
using Py2Cs.Library;
using Py2Cs.Runtime;
using Py2Cs.Scripting;

namespace Py2Cs.Cli;

[Verb("modules", HelpText = "List the standard modules, and where each comes from.")]
internal sealed class ModulesVerb : ImportingVerb
{
    protected override int Run(TextWriter output, TextWriter errors)
    {
        if (IsPython15)
        {
            LegacyModules.Names.Order(StringComparer.Ordinal).ToList().ForEach(name => output.WriteLine($"{name,-24}built in"));
            return ExitStatus.Success;
        }

        var library = new StandardLibrary(Library).Folder;
        string[] builtin = [.. RuntimeModules.Names, .. LibraryModules.Names, "os.path"];
        foreach (var name in builtin.Union(StandardNames.All).Where(name => name is "__future__" or [not '_', ..]).Order(StringComparer.Ordinal))
        {
            var origin = builtin.Contains(name) ? "built in"
                : library is null ? "missing   no CPython library was found; see --stdlib"
                : ModuleFiles.Find(name, [library])?.FileName is { } file ? $"borrowed  {file}"
                : "missing   a C extension, or not in this version of the library";
            output.WriteLine($"{name,-24}{origin}");
        }

        return ExitStatus.Success;
    }
}
