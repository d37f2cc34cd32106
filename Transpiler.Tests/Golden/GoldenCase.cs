using System.Text;
using Py2Cs.Compiler;
using Py2Cs.Library;
using Py2Cs.Runtime;
using Py2Cs.Scripting;
using Py2Cs.Syntax;

namespace Transpiler.Tests.Golden;

/// <summary>A <c>NAME.py</c> under <c>Golden/</c>, with the output that CPython gives for it in <c>NAME.out</c>.</summary>
internal sealed record GoldenCase(string Name)
{
    public static IReadOnlyList<GoldenCase> All { get; } =
    [
        .. Directory.EnumerateFiles(Root, "*.out", SearchOption.AllDirectories)
            .Select(path => new GoldenCase(Path.GetRelativePath(Root, path)[..^".out".Length].Replace('\\', '/')))
            .OrderBy(golden => golden.Name, StringComparer.Ordinal),
    ];

    public static string Root => Repository.PathTo("Golden");

    public string SourcePath => Path.GetFullPath(Path.Combine(Root, Name + ".py"));

    public string Expected => File.ReadAllText(Path.Combine(Root, Name + ".out"));

    /// <summary>The case's own file, or for a <c>main.py</c> every Python file of its folder.</summary>
    public IEnumerable<string> Files => Name.EndsWith("/main", StringComparison.Ordinal)
        ? Directory.EnumerateFiles(Path.GetDirectoryName(SourcePath), "*.py", SearchOption.AllDirectories)
        : [SourcePath];

    public static Translation Translate(string path, ModuleName name) =>
        Py2Cs.Compiler.Transpiler.Translate(SourceText.FromBytes(path, File.ReadAllBytes(path), DialectOf(path)), name);

    /// <summary>The dialect that the nearest <c>.python-version</c> above a file names.</summary>
    public static Dialect DialectOf(string path) =>
        Path.GetDirectoryName(path) is not { } folder || path == Root ? Dialect.Python314
        : Path.Combine(folder, ".python-version") is var marker && !File.Exists(marker) ? DialectOf(folder)
        : File.ReadAllText(marker).Trim() == "1.5" ? Dialect.Python15
        : Dialect.Python314;

    /// <summary>Runs the case in an interpreter of its own, given the compiled code of each of its files.</summary>
    public string Run(Func<string, ModuleScope> load)
    {
        using var output = new MemoryStream();
        using var errors = new MemoryStream();
        var host = new Host(new CompiledFiles(load), LibraryModules.Find)
        {
            Input = Stream.Null,
            Output = output,
            Error = errors,
            Arguments = [SourcePath],
            SearchPath = Files.Count() > 1 ? [Path.GetDirectoryName(SourcePath)] : [],
            Compiler = new SourceCompiler(null),
        };
        var status = MainProgram.Run(host, main => MainProgram.RunScript(main, SourcePath, load(SourcePath)));
        Assert.True(status == 0, Encoding.UTF8.GetString(errors.ToArray()));
        return Encoding.UTF8.GetString(output.ToArray());
    }

    private sealed class CompiledFiles(Func<string, ModuleScope> load) : IModuleSource
    {
        public FoundModule Find(string name, IReadOnlyList<string> folders) =>
            ModuleFiles.Find(name, folders) is { FileName: { } file } found
                ? found with { Load = () => load(file) }
                : ModuleFiles.Find(name, folders);
    }
}
