namespace Transpiler.Tests.Cli;

/// <summary>CPython's own modules, unmodified, give the results that CPython gives with them.</summary>
[Trait("Category", "RealCode")]
public sealed class RealCodeTests : IDisposable
{
    private static readonly string[] Modules = ["difflib.py", "heapq.py", "graphlib.py", "colorsys.py"];

    private readonly TemporaryFolder folder = new();

    public void Dispose() => folder.Dispose();

    [CPythonFact]
    public void Library_modules_run_in_memory_and_converted()
    {
        folder.Write("app/main.py", File.ReadAllText(Repository.PathTo("Transpiler.Tests/Cli/real_code.py")));
        Array.ForEach(Modules, name => File.Copy(Path.Combine(CPython.Library, name), folder.PathTo("app/" + name)));
        var expected = CPython.Run(folder.Root, "app/main.py");
        Assert.Equal((0, ""), (expected.Status, expected.Errors));

        Assert.Equal(expected, Command.Py2Cs(folder, ["run", "app/main.py"]));

        Assert.Equal(0, Command.Py2Cs(folder, ["convert", "app/main.py", "-o", "out"]).Status);
        Command.Build(folder.PathTo("out"));
        Assert.Equal(expected, Command.Run("dotnet", ["run", "--no-build"], folder.PathTo("out")));
    }
}
