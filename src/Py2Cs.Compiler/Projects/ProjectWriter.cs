using System.Security.Cryptography;
using System.Text;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Py2Cs.Compiler.Api;
using Py2Cs.Compiler.Lowering;
using Py2Cs.Compiler.Printing;
using static Microsoft.CodeAnalysis.CSharp.SyntaxFactory;

namespace Py2Cs.Compiler.Projects;

/// <summary>Lays a converted program out as a C# project that needs only the .NET SDK.</summary>
internal static class ProjectWriter
{
    /// <summary>The project's files, by relative path.</summary>
    public static SortedDictionary<string, byte[]> Files(ProjectSource source)
    {
        var (files, modules) = (Copies(source), source.Translate());
        var texts = source.Options.IsLibrary ? Api(source, modules) : new() { ["Program.cs"] = EntryPoint(source, modules) };
        foreach (var module in modules)
        {
            var (translation, path) = (module.Translation, source.Names.PathOf(module.Translation.Name));
            if (source.Options.HasLineDirectives)
            {
                var python = $"{(module.Origin == ModuleOrigin.Own ? "" : $"{module.Origin}/")}Python/{module.File}";
                files[python] = File.ReadAllBytes(translation.Source.Path);
                translation = LineDirectives.Add(translation, string.Concat(Enumerable.Repeat("../", path.Count('/'))) + python);
            }

            texts[$"{path}.cs"] = translation.Readable;
            texts[$"Plumbing/{path}.g.cs"] = translation.Companion;
            texts[$"Plumbing/{path}.lines"] = LineFile(translation);
        }

        var assemblies = CarriedAssemblies.Names(hasCompiler: source.Compiler is not null);
        Array.ForEach(assemblies, name => files[$"Runtime/{name}.dll"] = CarriedAssemblies.Portable(name));
        foreach (var (path, content) in source.Options.IsLibrary ? [] : CarriedAssemblies.Precompiled())
        {
            files[$"Runtime/{path}"] = content;
        }

        Array.ForEach(ProjectFile.Imports(source), name => files[$"Plumbing/{name}"] = Resource(name));
        texts["Plumbing/ILLink.Descriptors.xml"] = ProjectFile.TrimmingRoots(source.Names.Name);
        texts[source.Names.Name + ".csproj"] = ProjectFile.Text(source, assemblies, files.Keys);
        texts.ToList().ForEach(text => files[text.Key] = Encoding.UTF8.GetBytes(text.Value));
        return files;
    }

    /// <summary>The data files and licences, by relative path.</summary>
    public static SortedDictionary<string, byte[]> Copies(ProjectSource source) =>
        new(source.Copies.ToDictionary(file => file.Key, file => File.ReadAllBytes(file.Value)), StringComparer.Ordinal);

    /// <summary>The files of the typed API, by relative path.</summary>
    public static Dictionary<string, string> Api(ProjectSource source, List<ProjectModule> modules) => TypedApi.Files(
        source.Names.Namespace, modules.FindAll(module => module.Origin == ModuleOrigin.Own),
        modules, source.Compiler is not null);

    private static byte[] Resource(string name)
    {
        using var content = new MemoryStream();
        typeof(ProjectWriter).Assembly.GetManifestResourceStream(name)!.CopyTo(content);
        return content.ToArray();
    }

    /// <summary>The checksum of the readable file, and then the offset and text of each mark, a line each.</summary>
    private static string LineFile(Translation translation) =>
        Convert.ToHexString(SHA256.HashData(Encoding.UTF8.GetBytes(translation.Readable)))
        + string.Concat(translation.LineMarks.Select(mark => $"\n{mark.Offset} {mark.Text.TrimEnd()}")) + "\n";

    private static string EntryPoint(ProjectSource source, List<ProjectModule> modules)
    {
        var entries = modules.Select(module => Cs.New(
            Cs.Text(module.Name), Cs.Text(module.File), Cs.Lambda([], Cs.Dotted(module.Translation.Name.FullName).Dot("Scope"))));
        var host = Cs.Dotted(source.Compiler is null ? "Py2Cs.Library.ConvertedProgram" : "Py2Cs.Scripting.CompilingProgram");
        ExpressionSyntax run = host.Invoke("Run", Cs.Text(source.Main), Cs.Name("args"), Cs.Collection(entries));
        return Printer.Print(CompilationUnit().AddMembers(GlobalStatement(ReturnStatement(run)))).Text;
    }
}
