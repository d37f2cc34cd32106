namespace Py2Cs.Benchmarks;

/// <summary>A temporary folder, with a cache of its own for the processes that are run.</summary>
internal sealed class Workspace : IDisposable
{
    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory("py2cs-benchmarks-");

    public string PathTo(string name) => Path.Combine(folder.FullName, name);

    public string Write(string name, string text)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(PathTo(name))!);
        File.WriteAllText(PathTo(name), text);
        return PathTo(name);
    }

    public Execution Run(params string[] command) => Execution.Of(command, PathTo("cache"));

    /// <exception cref="IOException">The command failed.</exception>
    public Execution Require(params string[] command) => Run(command) is var run && run.Status == 0
        ? run
        : throw new IOException($"{string.Join(' ', command)} failed:\n{run.Output}{run.Errors}");

    /// <summary>Publishes the one project in a folder, and gives its executable.</summary>
    public string Publish(string project, params string[] options)
    {
        var output = Path.Combine(project, "bin", "published");
        Require(["dotnet", "publish", project, "-o", output, "--disable-build-servers", .. options]);
        return Path.Combine(output, Path.GetFileNameWithoutExtension(Directory.GetFiles(project, "*.csproj")[0]));
    }

    public void Dispose() => folder.Delete(recursive: true);
}
