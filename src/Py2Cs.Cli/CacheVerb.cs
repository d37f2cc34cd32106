using CommandLine;
using Py2Cs.Scripting;

namespace Py2Cs.Cli;

[Verb("cache", HelpText = "Say where compiled modules are kept and how many there are, or with 'clear' delete them.")]
internal sealed class CacheVerb : IVerb
{
    [Value(0, MetaName = "clear", HelpText = "Delete them. Other files in the folder are left alone.")]
    public string? Action { get; set; }

    public int Execute(TextWriter output, TextWriter errors)
    {
        if (Action is not (null or "clear"))
        {
            errors.WriteLine($"py2cs cache: there is no action '{Action}'; give 'clear', or nothing");
            return ExitStatus.UsageError;
        }

        if (AssemblyCache.Default is not { } cache)
        {
            output.WriteLine("There is no cache, since neither PY2CS_CACHE nor a home folder is set.");
            return ExitStatus.Success;
        }

        var entries = cache.Entries();
        var amount =
            $"{entries.Length} compiled module{(entries.Length == 1 ? "" : "s")}, {entries.Sum(file => file.Length) / 1e6:F1} MB";
        Array.ForEach(Action is null ? [] : entries, file => file.Delete());
        output.WriteLine($"{AssemblyCache.DefaultFolder}: {(Action is null ? "" : "deleted ")}{amount}");
        return ExitStatus.Success;
    }
}
