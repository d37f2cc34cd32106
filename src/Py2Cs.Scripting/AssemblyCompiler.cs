using System.Globalization;
using System.Runtime.InteropServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Py2Cs.Compiler;
using Py2Cs.Compiler.Printing;
using Py2Cs.Runtime;

namespace Py2Cs.Scripting;

/// <summary>The C# that we wrote does not compile, which is never the Python's fault.</summary>
internal sealed class GeneratedCodeException(string message) : Exception(message);

/// <summary>Compiles translated modules with Roslyn.</summary>
internal static class AssemblyCompiler
{
    /// <summary>Less C# than this is not worth handing to other threads.</summary>
    private const int ShortLength = 4000;

    private static readonly CSharpParseOptions ParseOptions = new(LanguageVersion.CSharp14, DocumentationMode.None);

    private static readonly CSharpCompilationOptions Options =
        new(
            OutputKind.DynamicallyLinkedLibrary,
            optimizationLevel: OptimizationLevel.Release,
            allowUnsafe: true,
            warningLevel: 0);

    private static readonly MetadataReference[] References =
    [
        .. ((string[])["System.Private.CoreLib", "System.Runtime", "System.Runtime.Numerics", "System.Collections"])
            .Select(
                name => MetadataReference.CreateFromFile(Path.Combine(RuntimeEnvironment.GetRuntimeDirectory(), name + ".dll"))),
        MetadataReference.CreateFromFile(typeof(Value).Assembly.Location),
    ];

    /// <summary>Compilations that start from one of these share what it has read of the references.</summary>
    private static readonly CSharpCompilation Parallel = CSharpCompilation.Create("Py2Cs.Generated", [], References, Options);

    private static readonly CSharpCompilation Serial = Parallel.WithOptions(Options.WithConcurrentBuild(false));

    /// <exception cref="GeneratedCodeException">The C# does not compile.</exception>
    public static AssemblyImage Compile(params IReadOnlyList<Translation> modules) => LargeStack.Run(() =>
    {
        var trees = modules.SelectMany((module, index) =>
            new[] { Parse(LineMarks.Insert(module.Readable, module.LineMarks), $"{index}.cs"), Parse(module.Companion, $"{index}.g.cs") });
        using var code = new MemoryStream();
        var blank = modules.Sum(module => module.Readable.Length) < ShortLength ? Serial : Parallel;
        var result = blank.AddSyntaxTrees(trees).Emit(code);
        return result.Success
            ? new AssemblyImage(code.ToArray())
            : throw Describe(result.Diagnostics.First(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error), modules);
    });

    /// <summary>Compiles some C# and drops the result.</summary>
    public static void Rehearse(string text) => Serial.AddSyntaxTrees(Parse(text, "")).Emit(new MemoryStream());

    private static SyntaxTree Parse(string text, string path) => CSharpSyntaxTree.ParseText(text, ParseOptions, path);

    private static GeneratedCodeException Describe(Diagnostic error, IReadOnlyList<Translation> modules)
    {
        var place = error.Location.GetLineSpan();
        var module = modules[place.IsValid ? int.Parse(place.Path.Split('.')[0], CultureInfo.InvariantCulture) : 0];
        var line = place.IsValid && !place.Path.EndsWith(".g.cs", StringComparison.Ordinal)
            ? LineMarks.LastLineIn(error.Location.SourceTree!.ToString()[..error.Location.SourceSpan.Start])
            : null;
        var detail = Environment.GetEnvironmentVariable("PY2CS_DEBUG") is null
            ? error.Id
            : $"{error} in: {error.Location.SourceTree?.GetText().Lines[place.StartLinePosition.Line]}";
        return new GeneratedCodeException(
            $"the C# written for \"{module.Source.Path}\", line {line ?? 1}, is not valid [{detail}]");
    }
}
