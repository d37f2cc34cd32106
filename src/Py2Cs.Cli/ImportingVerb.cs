using CommandLine;

namespace Py2Cs.Cli;

/// <summary>The options of the verbs that follow imports.</summary>
internal abstract class ImportingVerb : DialectVerb
{
    [Option("path", MetaValue = "DIR", HelpText = "Also look for modules here, ahead of PYTHONPATH. May be repeated.")]
    public IEnumerable<string> Folders { get; set; } = [];

    [Option("stdlib", MetaValue = "DIR_OR_ZIP", HelpText = "The CPython library to borrow from. The default is PY2CS_STDLIB, or the newest installed.")]
    public string? Library { get; set; }

    protected List<string> SearchPath
    {
        get
        {
            List<string> folders =
                [.. Folders, .. Environment.GetEnvironmentVariable("PYTHONPATH")?.Split(Path.PathSeparator) ?? []];
            return folders.FindAll(folder => folder.Length > 0).ConvertAll(Path.GetFullPath);
        }
    }
}
