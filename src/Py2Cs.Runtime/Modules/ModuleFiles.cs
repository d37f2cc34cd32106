namespace Py2Cs.Runtime;

/// <summary>Python's rules for which file or folder a module name stands for.</summary>
internal static class ModuleFiles
{
    /// <summary>Looks in each folder in turn. The result has no way to load the module yet.</summary>
    public static FoundModule? Find(string name, IEnumerable<string> folders)
    {
        var last = name[(name.LastIndexOf('.') + 1)..];
        if (last.Length == 0 || last.AsSpan().ContainsAny('/', '\\', '\0'))
        {
            return null;
        }

        List<string> portions = [];
        foreach (var entry in folders)
        {
            var folder = Path.GetFullPath(entry.Length == 0 ? "." : entry);
            var stem = Path.Combine(folder, last);
            var package = Path.Combine(stem, "__init__.py");
            var file = File.Exists(package) ? package : stem + ".py";
            if (File.Exists(file))
            {
                // CPython's own library leans on its C modules, so ours of the same name come first.
                var isStandard = File.Exists(Path.Combine(folder, "_collections_abc.py"));
                return new FoundModule(file, file == package ? [stem] : null, null) { YieldsToBuiltin = isStandard };
            }

            if (Directory.Exists(stem))
            {
                portions.Add(stem);
            }
        }

        return portions.Count == 0 ? null : new FoundModule(null, portions, null);
    }
}
