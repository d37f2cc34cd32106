using System.Diagnostics;
using System.Reflection;
using Py2Cs.Library;
using Py2Cs.Scripting;
using Py2Cs.Syntax;

namespace Py2Cs.Cli.Golden;

/// <summary>How each case is run.</summary>
/// <param name="Timeout">How long it may take.</param>
/// <param name="SearchPath">Where it finds modules, after its own folder.</param>
/// <param name="Library">The CPython library to borrow from, if there is one.</param>
/// <param name="Cache">The folder of compiled modules, unless none are to be kept.</param>
internal sealed record RunSettings(TimeSpan Timeout, IReadOnlyList<string> SearchPath, string? Library, string? Cache);

/// <summary>One of a case's files, as an assembly and the name of its class there.</summary>
internal sealed record CompiledFile(string Path, string ClassName, AssemblyImage Image);

/// <summary>The process that runs one case. The command, whose compiler is warm, hands it the code in a file.</summary>
internal static class CaseWorker
{
    /// <summary>Not for users, so the help does not list it.</summary>
    public const string Verb = "--golden-worker";

    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(10);

    /// <summary>Writes a request, and describes the process that will serve it.</summary>
    public static ProcessStartInfo Prepare(string request, GoldenCase golden, List<CompiledFile> files, RunSettings settings)
    {
        using var writer = new BinaryWriter(File.Create(request));
        writer.Write(golden.Name);
        writer.Write(settings.Timeout.Ticks);
        writer.Write((int)golden.Dialect);
        writer.Write(settings.Library ?? "");
        writer.Write(settings.Cache ?? "");
        WriteAll(writer, settings.SearchPath, writer.Write);
        WriteAll(writer, files, file =>
        {
            writer.Write(file.Path);
            writer.Write(file.ClassName);
            writer.Write(file.Image.Code.Length);
            writer.Write(file.Image.Code);
        });

        var own = typeof(CaseWorker).Assembly;
        var isDotnet = Path.GetFileNameWithoutExtension(Environment.ProcessPath) == "dotnet";
        var start = !isDotnet && Assembly.GetEntryAssembly() == own
            ? new ProcessStartInfo(Environment.ProcessPath!, [Verb, request])
            : new ProcessStartInfo(isDotnet ? Environment.ProcessPath! : "dotnet", [own.Location, Verb, request]);

        // A case that allocates without end fails at half the machine's memory. The number is hexadecimal.
        start.Environment.TryAdd("DOTNET_GCHeapHardLimitPercent", "32");
        start.Environment.TryAdd("DOTNET_EnableDiagnostics", "0");
        return start;
    }

    /// <summary>Gives the case's exit status.</summary>
    public static int Serve(string request)
    {
        using var reader = new BinaryReader(new MemoryStream(File.ReadAllBytes(request)));
        var (name, timeout) = (reader.ReadString(), TimeSpan.FromTicks(reader.ReadInt64()));
        var dialect = (Dialect)reader.ReadInt32();
        var (library, cache) = (reader.ReadString(), reader.ReadString());
        var searchPath = ReadAll(reader, reader.ReadString);
        var files = ReadAll(
            reader, () => new CompiledFile(reader.ReadString(), reader.ReadString(), new(reader.ReadBytes(reader.ReadInt32()))));
        new Thread(() => EndAfter(timeout + Grace)) { IsBackground = true }.Start();

        var compiler = new SourceCompiler(cache.Length == 0 ? null : new AssemblyCache(cache)) { Dialect = dialect };
        var host = ProcessHost.Create(new SourceModules(compiler, new StandardLibrary(library)));
        return CaseProgram.Run(
            new GoldenCase(name, files.ConvertAll(file => file.Path), dialect),
            path =>
            {
                var compiled = files.Find(file => file.Path == path)!;
                return AssemblyImage.ScopeOf(compiled.Image.Load(), compiled.ClassName);
            },
            host with { SearchPath = searchPath, Compiler = compiler });
    }

    /// <summary>The command stops a case that runs too long. This is for when the command has itself been killed.</summary>
    private static void EndAfter(TimeSpan delay)
    {
        Thread.Sleep(delay);
        Environment.Exit(ExitStatus.InputError);
    }

    private static void WriteAll<T>(BinaryWriter writer, IReadOnlyList<T> items, Action<T> write)
    {
        writer.Write(items.Count);
        foreach (var item in items)
        {
            write(item);
        }
    }

    private static List<T> ReadAll<T>(BinaryReader reader, Func<T> read)
    {
        List<T> items = [];
        for (var count = reader.ReadInt32(); count > 0; count--)
        {
            items.Add(read());
        }

        return items;
    }
}
