using System.Text;

namespace Py2Cs.Cli.Golden;

/// <summary>Replaces a file whole or not at all.</summary>
internal static class WholeFile
{
    /// <summary>Why an option may not write its report to a path, or null if it may.</summary>
    public static string? Objection(string option, string? path) =>
        path is null ? null
        : Path.GetFileName(path).Length == 0 || Directory.Exists(path) ? $"{option} needs the name of a file, not '{path}'"
        : Path.GetExtension(path) is ".py" or ".out" or ".snap" ? $"{option} '{path}' names a source or golden file"
        : null;

    public static void Write(string path, string text) => Write(path, Encoding.UTF8.GetBytes(text));

    /// <exception cref="IOException">With a message that names the file and the cause.</exception>
    public static void Write(string path, byte[] content)
    {
        try
        {
            var file = new FileInfo(path);
            if (IsDevice(file.FullName))
            {
                using var device = new FileStream(path, FileMode.Open, FileAccess.Write, FileShare.ReadWrite);
                device.Write(content);
            }
            else
            {
                Replace(file.LinkTarget is null ? file.FullName : file.ResolveLinkTarget(true)!.FullName, content);
            }
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            throw new IOException($"can't write '{path}': {exception.Message}", exception);
        }
    }

    /// <summary>Such as <c>/dev/null</c>, which a rename would destroy.</summary>
    private static bool IsDevice(string path) => Path.GetDirectoryName(path) is "/dev" or "/dev/fd";

    private static void Replace(string path, byte[] content)
    {
        var draft = Path.Combine(Directory.CreateDirectory(Path.GetDirectoryName(path)!).FullName, $".py2cs-{Guid.NewGuid():n}");
        try
        {
            using (var stream = new FileStream(draft, FileMode.CreateNew))
            {
                stream.Write(content);
                stream.Flush(flushToDisk: true);
            }

            if (!OperatingSystem.IsWindows() && File.Exists(path))
            {
                File.SetUnixFileMode(draft, File.GetUnixFileMode(path));
            }

            File.Move(draft, path, overwrite: true);
        }
        finally
        {
            File.Delete(draft);
        }
    }
}
