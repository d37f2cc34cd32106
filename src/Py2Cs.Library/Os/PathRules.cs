namespace Py2Cs.Library;

/// <summary>How one family of systems spells paths. Nothing here looks at the disk.</summary>
internal sealed class PathRules(bool isWindows)
{
    public static readonly PathRules Posix = new(isWindows: false);
    public static readonly PathRules Windows = new(isWindows: true);

    private readonly char[] separators = isWindows ? ['\\', '/'] : ['/'];

    public static PathRules Native => OperatingSystem.IsWindows() ? Windows : Posix;

    public bool IsWindows => isWindows;

    public char Separator => separators[0];

    public bool IsSeparator(char unit) => unit == '/' || (isWindows && unit == '\\');

    public (string Drive, string Root, string Tail) SplitRoot(string path)
    {
        var leading = path.Length - path.TrimStart(separators).Length;
        if (!isWindows)
        {
            var length = leading == 2 ? 2 : Math.Min(leading, 1);
            return ("", path[..length], path[length..]);
        }

        var drive = leading == 0 && path is [_, ':', ..] ? 2 : 0;
        if (leading >= 2)
        {
            // A share's drive runs to the separator after \\server\share.
            var start = path.Replace('/', '\\').StartsWith(@"\\?\UNC\", StringComparison.OrdinalIgnoreCase) ? 8 : 2;
            var server = path.IndexOfAny(separators, start);
            drive = server >= 0 && path.IndexOfAny(separators, server + 1) is >= 0 and var share ? share : path.Length;
        }

        var root = drive < path.Length && IsSeparator(path[drive]) ? 1 : 0;
        return (path[..drive], path.Substring(drive, root), path[(drive + root)..]);
    }

    public bool IsAbsolute(string path) => SplitRoot(path) is var (drive, root, _)
        && (isWindows ? drive.Length > 0 && (root.Length > 0 || IsSeparator(drive[0])) : root.Length > 0);

    public string Join(string first, string second)
    {
        var (drive, root, tail) = SplitRoot(first);
        var (nextDrive, nextRoot, nextTail) = SplitRoot(second);
        if (nextRoot.Length > 0 || (nextDrive.Length > 0 && !nextDrive.Equals(drive, StringComparison.OrdinalIgnoreCase)))
        {
            return (nextDrive.Length > 0 ? nextDrive : drive) + nextRoot + nextTail;
        }

        drive = nextDrive.Length > 0 ? nextDrive : drive;
        tail += (tail.Length > 0 && !IsSeparator(tail[^1]) ? $"{Separator}" : "") + nextTail;
        var needsRoot = tail.Length > 0 && root.Length == 0 && drive is [.., not (':' or '/' or '\\')];
        return drive + (needsRoot ? $"{Separator}" : root) + tail;
    }

    public (string Head, string Tail) Split(string path)
    {
        var (drive, root, rest) = SplitRoot(path);
        var cut = rest.LastIndexOfAny(separators) + 1;
        var folder = rest[..cut].TrimEnd(separators);
        return (drive + root + (folder.Length == 0 && !isWindows ? rest[..cut] : folder), rest[cut..]);
    }

    /// <summary>Dots at the start of a name do not begin an extension.</summary>
    public (string Stem, string Extension) SplitExtension(string path)
    {
        var name = path[(path.LastIndexOfAny(separators) + 1)..].TrimStart('.');
        var length = name.LastIndexOf('.') is >= 0 and var dot ? name.Length - dot : 0;
        return (path[..^length], path[^length..]);
    }

    public string NormalizeCase(string path) => isWindows ? path.Replace('/', '\\').ToLowerInvariant() : path;

    public List<string> Parts(string path) => [.. SplitRoot(path).Tail.Split(separators).Where(part => part is not ("" or "."))];

    public string Normalize(string path)
    {
        var (drive, root, _) = SplitRoot(isWindows ? path.Replace('/', '\\') : path);
        List<string> kept = [];
        foreach (var part in Parts(path))
        {
            if (part == ".." && kept is [.., not ".."])
            {
                kept.RemoveAt(kept.Count - 1);
            }
            else if (part != ".." || root.Length == 0)
            {
                kept.Add(part);
            }
        }

        return drive + root + string.Join(Separator, kept) is [_, ..] normal ? normal : ".";
    }

    /// <summary>How many leading parts some paths have in common.</summary>
    public int CommonLength(IReadOnlyList<List<string>> paths) => paths[0]
        .TakeWhile((part, index) => paths.All(other => index < other.Count && NormalizeCase(other[index]) == NormalizeCase(part)))
        .Count();
}
