using System.Security.Cryptography;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Py2Cs.Compiler.Projects;

/// <summary>Writes a project's files without destroying anything that a person wrote.</summary>
/// <remarks>
/// The manifest has the checksum of each file as it was written, so a file that differs from it has been edited.
/// </remarks>
internal static class OutputFolder
{
    private const string ManifestName = "py2cs.json";
    private const int FormatVersion = 1;

    /// <exception cref="ConversionException">A file would be overwritten that was not written by a conversion, or was edited
    /// since.</exception>
    public static void Write(string folder, IReadOnlyDictionary<string, byte[]> files, bool force)
    {
        folder = Path.GetFullPath(folder);
        var written = ReadManifest(Path.Combine(folder, ManifestName), force);
        var checksums = files.ToDictionary(file => file.Key, file => Checksum(file.Value));
        var present = files.Keys.Union(written.Keys)
            .Where(name => IsInside(folder, name) && File.Exists(Path.Combine(folder, name)))
            .ToDictionary(name => name, name => Checksum(File.ReadAllBytes(Path.Combine(folder, name))));
        var changed = files.Keys.Where(name => present.GetValueOrDefault(name) != checksums[name]).ToList();
        if (!force
            && changed.FindAll(
                name => present.ContainsKey(name) && present[name] != written.GetValueOrDefault(name)) is [_, ..] edited)
        {
            throw new ConversionException(
                $"converting would overwrite your changes in '{folder}': {string.Join(", ", edited)}. Nothing was written; --force overwrites them");
        }

        changed.ForEach(name => Replace(Path.Combine(folder, name), files[name]));
        foreach (var name in present.Keys.Where(name => !files.ContainsKey(name) && present[name] == written[name]))
        {
            File.Delete(Path.Combine(folder, name));
        }

        var manifest = new JsonObject
        {
            ["format"] = FormatVersion,
            ["files"] = new JsonObject(checksums.Select(entry => KeyValuePair.Create(entry.Key, (JsonNode?)entry.Value))),
        };
        Replace(Path.Combine(folder, ManifestName), JsonSerializer.SerializeToUtf8Bytes(manifest, Layout));
    }

    private static JsonSerializerOptions Layout { get; } = new() { WriteIndented = true, NewLine = "\n" };

    private static string Checksum(byte[] content) => Convert.ToHexStringLower(SHA256.HashData(content));

    private static bool IsInside(string folder, string name) =>
        Path.GetFullPath(name, folder).StartsWith(
            Path.TrimEndingDirectorySeparator(folder) + Path.DirectorySeparatorChar, StringComparison.Ordinal);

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

    /// <summary>Writes a file whole or not at all.</summary>
    private static void Replace(string path, byte[] content)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        var draft = $"{path}.{Environment.ProcessId}.tmp";
        try
        {
            File.WriteAllBytes(draft, content);
            File.Move(draft, path, overwrite: true);
        }
        finally
        {
            File.Delete(draft);
        }
    }
}
