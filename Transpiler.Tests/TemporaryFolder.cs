namespace Transpiler.Tests;

/// <summary>A folder outside the checkout, which is deleted afterwards.</summary>
public sealed class TemporaryFolder : IDisposable
{
    public string Root { get; } = Directory.CreateTempSubdirectory("py2cs-").FullName;

    public string PathTo(string relative) => Path.GetFullPath(relative, Root);

    public string Write(string relative, string text)
    {
        var path = PathTo(relative);
        Directory.CreateDirectory(Path.GetDirectoryName(path));
        File.WriteAllText(path, text);
        return path;
    }

    public void Dispose() => Directory.Delete(Root, recursive: true);
}
