using System.Reflection;
using System.Runtime.Loader;
using System.Text;
using Py2Cs.Cli.Golden;
using Py2Cs.Compiler;
using Py2Cs.Compiler.Projects;
using Py2Cs.Library;
using Py2Cs.Runtime;
using Py2Cs.Scripting;
using Snapshooter;
using Snapshooter.Xunit;

namespace Transpiler.Tests.Golden;

/// <summary>The cases of <c>Golden/</c>, found, run and compared by the code of <c>py2cs golden</c>, in one process.</summary>
public class GoldenTests
{
    private static readonly GoldenFolder Folder = new(Repository.PathTo("Golden"));

    private static readonly List<string> Files = [.. Folder.Cases.SelectMany(golden => golden.Files)];

    private static readonly Lazy<Assembly> InMemory = new(() => AssemblyCompiler
        .Compile([.. Folder.Cases.SelectMany(golden => golden.Files, (golden, path) => golden.Translate(path, BatchName(path)))])
        .Load());

    private static readonly Lazy<Assembly> Written = new(BuildProject);

    static GoldenTests()
    {
        // Otherwise Snapshooter writes a missing snapshot and passes.
        Environment.SetEnvironmentVariable("SNAPSHOOTER_STRICT_MODE", "true");
    }

    public static TheoryData<string> Cases => [.. Folder.Cases.Select(golden => golden.Name)];

    [Theory]
    [MemberData(nameof(Cases))]
    public void Prints_what_CPython_prints_when_compiled_in_memory(string name) => AssertOutput(Find(name), InMemory.Value);

    [Theory]
    [MemberData(nameof(Cases))]
    public void Prints_what_CPython_prints_when_written_out_and_built(string name) => AssertOutput(Find(name), Written.Value);

    [Theory]
    [MemberData(nameof(Cases))]
    public void Has_the_CSharp_of_its_snapshot(string name)
    {
        using var culture = new OddCulture();
        var golden = Find(name);
        foreach (var path in golden.Files)
        {
            var module = new ModuleResult(golden.Translate(path), Snapshots.Read(path));
            Snapshot.Match(module.Translation.Readable, SnapshotName(path));
            Assert.False(module.Differs, "Snapshooter accepts this snapshot, and py2cs golden does not.");
        }
    }

    [Fact]
    public void No_snapshot_or_output_has_outlived_its_source() => Assert.Empty(Folder.Leftovers);

    internal static SnapshotFullName SnapshotName(string source) =>
        new(Path.GetFileName(Snapshots.PathFor(source)), Path.GetDirectoryName(source));

    private static GoldenCase Find(string name) => Folder.Cases.Find(golden => golden.Name == name);

    private static ModuleName BatchName(string path) => new("Cases", $"Case{Files.IndexOf(path)}");

    private static void AssertOutput(GoldenCase golden, Assembly assembly)
    {
        using var culture = new OddCulture();
        using var output = new MemoryStream();
        using var errors = new MemoryStream();
        var host = new Host(new NothingBorrowed(), LibraryModules.Find)
        {
            Input = Stream.Null,
            Output = output,
            Error = errors,
            Compiler = new SourceCompiler(null),
        };
        var status = CaseProgram.Run(golden, path => AssemblyImage.ScopeOf(assembly, BatchName(path).FullName), host);
        Assert.True(status == 0, Encoding.UTF8.GetString(errors.ToArray()));
        Assert.Equal(ExpectedOutput.Read(golden), ExpectedOutput.Normalise(output.ToArray()));
    }

    /// <summary>Converts every file as a module of one project, and builds that with the SDK.</summary>
    private static Assembly BuildProject()
    {
        using var folder = new TemporaryFolder();
        folder.Write("cases/main.py", "");
        Files.ForEach(path => File.Copy(path, folder.PathTo($"cases/{BatchName(path).Stem}.py")));
        var project = folder.PathTo("project");
        var dialects = Folder.Cases.SelectMany(golden => golden.Files, (golden, path) => ($"{BatchName(path).Stem}.py", golden.Dialect))
            .ToDictionary();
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

    /// <summary>Our cases must pass on a machine that has no CPython.</summary>
    private sealed class NothingBorrowed : IModuleSource
    {
        public FoundModule Find(string name, IReadOnlyList<string> folders) => ModuleFiles.Find(name, folders);
    }
}
