using System.Reflection;
using System.Runtime.Loader;
using Py2Cs.Compiler;
using Py2Cs.Compiler.Projects;
using Py2Cs.Scripting;
using Snapshooter;
using Snapshooter.Xunit;

namespace Transpiler.Tests.Golden;

public class GoldenTests
{
    private static readonly List<string> Files = [.. GoldenCase.All.SelectMany(golden => golden.Files)];

    private static readonly Lazy<Assembly> InMemory =
        new(() => AssemblyCompiler.Compile(Files.ConvertAll(path => GoldenCase.Translate(path, BatchName(path)))).Load());

    private static readonly Lazy<Assembly> Written = new(BuildProject);

    static GoldenTests()
    {
        // Otherwise Snapshooter writes a missing snapshot and passes.
        Environment.SetEnvironmentVariable("SNAPSHOOTER_STRICT_MODE", "true");
    }

    public static TheoryData<string> Cases => [.. GoldenCase.All.Select(golden => golden.Name)];

    [Theory]
    [MemberData(nameof(Cases))]
    public void Prints_what_CPython_prints_when_compiled_in_memory(string name) =>
        AssertOutput(new GoldenCase(name), InMemory.Value);

    [Theory]
    [MemberData(nameof(Cases))]
    public void Prints_what_CPython_prints_when_written_out_and_built(string name) =>
        AssertOutput(new GoldenCase(name), Written.Value);

    [Theory]
    [MemberData(nameof(Cases))]
    public void Has_the_CSharp_of_its_snapshot(string name)
    {
        foreach (var path in new GoldenCase(name).Files)
        {
            var text = GoldenCase.Translate(path, ModuleName.ForFile(path)).Readable;
            var snapshot = new SnapshotFullName(Path.GetFileNameWithoutExtension(path) + ".cs.snap", Path.GetDirectoryName(path));
            if (Environment.GetEnvironmentVariable("PY2CS_UPDATE_SNAPSHOTS") == "1")
            {
                File.WriteAllText(
                    Path.Combine(
                        Directory.CreateDirectory(Path.Combine(snapshot.FolderPath, "__snapshots__")).FullName,
                        snapshot.Filename),
                    text);
            }

            Snapshot.Match(text, snapshot);
        }
    }

    [Fact]
    public void Every_Python_file_belongs_to_a_case() =>
        Assert.Empty(Directory.EnumerateFiles(GoldenCase.Root, "*.py", SearchOption.AllDirectories).Except(Files));

    private static ModuleName BatchName(string path) => new("Cases", $"Case{Files.IndexOf(path)}");

    private static void AssertOutput(GoldenCase golden, Assembly assembly) =>
        Assert.Equal(golden.Expected, golden.Run(path => AssemblyImage.ScopeOf(assembly, BatchName(path).FullName)));

    /// <summary>Converts every file as a module of one project, and builds that with the SDK.</summary>
    private static Assembly BuildProject()
    {
        using var folder = new TemporaryFolder();
        folder.Write("cases/main.py", "");
        Files.ForEach(path => File.Copy(path, folder.PathTo($"cases/{BatchName(path).Stem}.py")));
        var project = folder.PathTo("project");
        var dialects = Files.ToDictionary(path => $"{BatchName(path).Stem}.py", GoldenCase.DialectOf);
        var options = new ProjectOptions { DialectOf = path => dialects.GetValueOrDefault(Path.GetFileName(path)) };
        OutputFolder.Write(
            project,
            ProjectWriter.Files(
                new ProjectSource(folder.PathTo("cases"), new ImportSources([], _ => false, () => null), project, options)),
            force: false);
        Command.Build(project);
        return new AssemblyLoadContext(null).LoadFromStream(
            new MemoryStream(File.ReadAllBytes(Path.Combine(project, "bin/Debug/net10.0/Cases.dll"))));
    }
}
