using System.Runtime.InteropServices;

namespace Py2Cs.Compiler.Projects;

/// <summary>The assemblies that a converted project carries, which are copies of the running command's.</summary>
internal static class CarriedAssemblies
{
    /// <summary>Those that every program spends its time in.</summary>
    private static readonly string[] Hot = ["Py2Cs.Runtime", "Py2Cs.Library"];

    private static readonly string[] Compiler =
        ["Py2Cs.Scripting", "Py2Cs.Compiler", "Microsoft.CodeAnalysis", "Microsoft.CodeAnalysis.CSharp"];

    /// <summary>A command that is precompiled for one machine keeps here, for projects, copies that run on any.</summary>
    private static readonly string PortableFolder = Path.Combine(AppContext.BaseDirectory, "portable");

    public static string[] Names(bool hasCompiler) => [.. Hot, "Py2Cs.Syntax", "Parlot", .. hasCompiler ? Compiler : []];

    public static byte[] Portable(string name) => Read(IsPrecompiled(name) ? PortableFolder : AppContext.BaseDirectory, name);

    /// <summary>By their paths under <c>Runtime/</c>, where Precompiled.targets looks. None if the command is portable.</summary>
    public static IEnumerable<(string Path, byte[] Content)> Precompiled()
    {
        var system = OperatingSystem.IsLinux() ? "linux"
            : OperatingSystem.IsWindows() ? "win"
            : OperatingSystem.IsMacOS() ? "osx"
            : null;
        var machine = $"{system}-{RuntimeInformation.ProcessArchitecture.ToString().ToLowerInvariant()}";
        return Hot.Where(name => system is not null && IsPrecompiled(name))
            .Select(name => ($"{machine}/{name}.dll", Read(AppContext.BaseDirectory, name)));
    }

    private static bool IsPrecompiled(string name) => File.Exists(Path.Combine(PortableFolder, name + ".dll"));

    private static byte[] Read(string folder, string name) => File.ReadAllBytes(Path.Combine(folder, name + ".dll"));
}
