using System.Xml.Linq;

namespace Py2Cs.Compiler.Projects;

/// <summary>Writes the .csproj. What is the same in every project is in the files that it imports.</summary>
internal static class ProjectFile
{
    /// <summary>The folders whose files are copied beside the executable, which is where <c>__file__</c> points.</summary>
    private static readonly string[] CopiedFolders =
        ["Data", "Python", "ThirdParty/Data", "ThirdParty/Python", "Borrowed/Python"];

    public static string[] Imports(ProjectSource source) =>
    [
        "RuntimeSettings.props", "Project.targets", "LineMarks.targets",
        .. source.Options.IsLibrary ? [] : new[] { "Precompiled.targets" },
    ];

    public static string Text(ProjectSource source, string[] assemblies, ICollection<string> files)
    {
        var copied = CopiedFolders.Where(folder => files.Any(file => file.StartsWith(folder + "/", StringComparison.Ordinal)));
        return Print(new XElement(
            "Project",
            new XAttribute("Sdk", "Microsoft.NET.Sdk"),
            Imports(source).Select(name => new XElement("Import", new XAttribute("Project", $"Plumbing/{name}"))),
            new XElement(
                "PropertyGroup",
                new XElement("OutputType", source.Options.IsLibrary ? "Library" : "Exe"),
                new XElement("TargetFramework", "net10.0"),
                new XElement("AssemblyName", source.Names.Name),
                new XElement("RootNamespace", source.Names.Namespace),
                source.Options.IsLibrary ? new XElement("GenerateDocumentationFile", "true") : AppHost(source.Names.Name, files),
                new XComment(" Unoptimised, Value's operators are several times slower. "),
                new XElement(
                    "Optimize",
                    source.Options.HasLineDirectives ? new XAttribute("Condition", "'$(Configuration)' != 'Debug'") : null,
                    "true")),
            new XElement(
                "ItemGroup",
                assemblies.Select(name =>
                    new XElement(
                        "Reference", new XAttribute("Include", name), new XAttribute("HintPath", $"Runtime/{name}.dll"))),
                copied.Select(folder => new XElement(
                    "None",
                    new XAttribute("Include", $"{folder}/**"),
                    new XAttribute("TargetPath", "%(RecursiveDir)%(Filename)%(Extension)"),
                    new XAttribute("CopyToOutputDirectory", "PreserveNewest"))))));
    }

    /// <summary>Keeps the fields that <c>__closure__</c> finds by name when the program is trimmed.</summary>
    public static string TrimmingRoots(string assembly) => Print(new XElement(
        "linker",
        new XElement(
            "assembly",
            new XAttribute("fullname", assembly),
            new XElement("type", new XAttribute("fullname", "*DisplayClass*"), new XAttribute("preserve", "fields")))));

    private static string Print(XElement root) => root.ToString().ReplaceLineEndings("\n") + "\n";

    /// <summary>Outside Windows the executable has no extension, so a package's folder beside it may have its name.</summary>
    private static XNode[] AppHost(string name, ICollection<string> files)
    {
        bool IsTaken(StringComparison comparison) =>
            files.Any(file => CopiedFolders.Any(folder => (file + "/").StartsWith($"{folder}/{name}/", comparison)));

        var condition = IsTaken(StringComparison.Ordinal) ? "!$([MSBuild]::IsOSPlatform('Windows'))"
            : IsTaken(StringComparison.OrdinalIgnoreCase) ? "$([MSBuild]::IsOSPlatform('OSX'))"
            : null;
        return condition is null ? [] :
        [
            new XComment(" The executable would have the name of a folder beside it. "),
            new XElement("UseAppHost", new XAttribute("Condition", condition), "false"),
        ];
    }
}
