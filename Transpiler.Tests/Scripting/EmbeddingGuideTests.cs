using System.Reflection;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Py2Cs.Scripting;

namespace Transpiler.Tests.Scripting;

/// <summary>The examples write to the console, which no other test may be using.</summary>
[CollectionDefinition(nameof(EmbeddingGuideTests), DisableParallelization = true)]
public sealed class ConsoleUsers;

/// <summary>Keeps <c>docs/embedding.md</c> true. Each example is a program of its own, and so sees only the public API.</summary>
[Collection(nameof(EmbeddingGuideTests))]
public partial class EmbeddingGuideTests
{
    private const string Usings =
        "using System; using System.Collections.Generic; using System.Threading.Tasks; using Py2Cs.Scripting;";

    private static readonly MetadataReference[] References =
    [
        .. ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")).Split(Path.PathSeparator)
            .Where(path => Path.GetFileName(path).StartsWith("System.", StringComparison.Ordinal))
            .Append(typeof(PythonEngine).Assembly.Location).Select(path => MetadataReference.CreateFromFile(path)),
    ];

    [Fact]
    public void Each_example_compiles_and_prints_what_its_comments_say()
    {
        var examples = Example().Matches(File.ReadAllText(Repository.PathTo("docs", "embedding.md")).ReplaceLineEndings("\n"));
        Assert.NotEmpty(examples);
        Assert.All(examples.Select(example => example.Groups[1].Value), example => Assert.Equal(
            string.Concat(Printed().Matches(example).Select(comment => comment.Groups[1].Value + "\n")), Run(example)));
    }

    private static string Run(string example)
    {
        var options =
            new CSharpCompilationOptions(OutputKind.ConsoleApplication, nullableContextOptions: NullableContextOptions.Enable);
        using var image = new MemoryStream();
        var result =
            CSharpCompilation.Create("Example", [CSharpSyntaxTree.ParseText(Usings + example)], References, options).Emit(image);
        Assert.Empty(result.Diagnostics.Where(diagnostic => diagnostic.Severity >= DiagnosticSeverity.Warning));
        var (console, output) = (Console.Out, new StringWriter());
        Console.SetOut(output);
        try
        {
            Task.Run(() => Assembly.Load(image.ToArray()).EntryPoint.Invoke(null, [Array.Empty<string>()])).GetAwaiter()
                .GetResult();
        }
        finally
        {
            Console.SetOut(console);
        }

        return output.ToString().ReplaceLineEndings("\n");
    }

    [GeneratedRegex("```csharp\n([^`]*)```")]
    private static partial Regex Example();

    [GeneratedRegex("; +// (.*)")]
    private static partial Regex Printed();
}
