using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Py2Cs.Compiler.Projects;

/// <summary>Writes a project's files without destroying anything that a person wrote.</summary>
/// <remarks>
/// The manifest has the checksum of each file as it was written, so a file that differs from it has been edited.
/// </remarks>
internal static class OutputFolder
{
    public const string ManifestName = "py2cs.json";

    private const int FormatVersion = 1;

    private static JsonSerializerOptions Layout { get; } = new() { WriteIndented = true, NewLine = "\n" };

    /// <summary>Gives the edited files that were kept, since the conversion has nothing new for them.</summary>
    /// <exception cref="ConversionException">A file that was edited or added would be overwritten or deleted.</exception>
    public static List<string> Write(string folder, IReadOnlyDictionary<string, byte[]> files, bool force)
    {
        folder = Path.TrimEndingDirectorySeparator(Path.GetFullPath(folder));
        string PathOf(string name) => Path.Combine(folder, name);
        RefuseObstacles(folder, files.Keys.Append(ManifestName));
        var written = ReadManifest(PathOf(ManifestName), force);
        var checksums = files.ToDictionary(file => file.Key, file => Checksum(file.Value));

        // On some file systems, a file whose name has changed only in case is the same file.
        var known = written.Concat(checksums)
            .ToLookup(entry => entry.Key, entry => entry.Value, StringComparer.OrdinalIgnoreCase);
        var present = files.Keys.Union(written.Keys)
            .Where(name => Exclusions.IsInside(folder, Path.GetFullPath(name, folder)) && File.Exists(PathOf(name)))
            .ToDictionary(name => name, name => ChecksumOnDisk(PathOf(name), known[name]));
        var edited = force ? [] : present.Keys.Where(name => !known[name].Contains(present[name])).ToList();
        var kept = edited.FindAll(name => checksums.GetValueOrDefault(name) == written.GetValueOrDefault(name));
        if (edited.Except(kept).ToList() is [_, ..] conflicts)
        {
            throw new ConversionException(
                $"converting would overwrite or delete your changes in '{folder}': {string.Join(", ", conflicts)}. "
                + "Nothing was written; --force goes ahead");
        }

        var changed = files.Keys.Except(kept).Where(name => present.GetValueOrDefault(name) != checksums[name]).ToList();
        var obsolete = present.Keys.Except(files.Keys).ToList();
        var drafts = changed.Union(files.Keys.Except(kept).Intersect(obsolete, StringComparer.OrdinalIgnoreCase))
            .Select(name => (Name: name, Content: files[name])).ToList();
        var manifest = Manifest(checksums);
        if (!File.Exists(PathOf(ManifestName)) || ChecksumOnDisk(PathOf(ManifestName), []) != Checksum(manifest))
        {
            drafts.Add((ManifestName, manifest));
        }

        Replace(folder, drafts, obsolete);
        return kept;
    }

    private static byte[] Manifest(Dictionary<string, string> checksums)
    {
        var manifest = new JsonObject
        {
            ["format"] = FormatVersion,
            ["files"] = new JsonObject(checksums.Select(entry => KeyValuePair.Create(entry.Key, (JsonNode?)entry.Value))),
        };
        return [.. JsonSerializer.SerializeToUtf8Bytes(manifest, Layout), (byte)'\n'];
    }

    /// <summary>Finds, before anything is written, a folder that is where a file must go.</summary>
    private static void RefuseObstacles(string folder, IEnumerable<string> names)
    {
        var file = SourceTree.Ancestors(folder).Prepend(folder).FirstOrDefault(File.Exists);
        var obstacle = file ?? names.Select(name => Path.Combine(folder, name)).FirstOrDefault(Directory.Exists);
        if (obstacle is not null)
        {
            throw new ConversionException(
                $"cannot write '{obstacle}': a {(obstacle == file ? "file" : "folder")} of that name is in the way");
        }
    }

    /// <summary>Git may have given a file Windows' line ends, which is not an edit.</summary>
    private static string ChecksumOnDisk(string path, IEnumerable<string> known)
    {
        var content = File.ReadAllBytes(path);
        var exact = Checksum(content);
        return known.Contains(exact)
            ? exact
            : Checksum(Encoding.Latin1.GetBytes(Encoding.Latin1.GetString(content).Replace("\r\n", "\n")));
    }

    /// <summary>Deletes a file, and the folders that this leaves empty.</summary>
    private static void Delete(string folder, string name)
    {
        var path = Path.GetFullPath(name, folder);
        File.Delete(path);
        foreach (var parent in SourceTree.Ancestors(path)
            .TakeWhile(parent => Exclusions.IsInside(folder, parent) && !Directory.EnumerateFileSystemEntries(parent).Any()))
        {
            Directory.Delete(parent);
        }
    }

    private static string Checksum(byte[] content) => Convert.ToHexStringLower(SHA256.HashData(content));

    private static Dictionary<string, string> ReadManifest(string path, bool force)
    {
        try
        {
            var manifest = File.Exists(path) ? JsonNode.Parse(File.ReadAllText(path)) : null;
            return manifest is null ? []
                : (int?)manifest["format"] == FormatVersion ? manifest["files"].Deserialize<Dictionary<string, string>>() ?? []
                : throw new JsonException($"its format is not {FormatVersion}");
        }
        catch (Exception exception) when (exception is JsonException or InvalidOperationException or FormatException)
        {
            return force
                ? []
                : throw new ConversionException($"cannot read '{path}': {exception.Message}. --force converts without it");
        }
    }

    /// <summary>Writes every file aside before it touches an old one, so a full disk leaves the earlier project whole.</summary>
    private static void Replace(string folder, List<(string Name, byte[] Content)> files, List<string> obsolete)
    {
        var drafts = Directory.CreateDirectory(Path.Combine(folder, $".py2cs-{Environment.ProcessId}"));
        string DraftOf(int index) => Path.Combine(drafts.FullName, $"{index}.tmp");
        try
        {
            foreach (var (index, file) in files.Index())
            {
                File.WriteAllBytes(DraftOf(index), file.Content);
            }

            obsolete.ForEach(name => Delete(folder, name));
            foreach (var (index, file) in files.Index())
            {
                var path = Path.Combine(folder, file.Name);
                Directory.CreateDirectory(Path.GetDirectoryName(path)!);
                File.Move(DraftOf(index), path, overwrite: true);
            }
        }
        finally
        {
            drafts.Delete(recursive: true);
        }
    }
}
