using Py2Cs.Compiler;
using Py2Cs.Syntax;
using Transpiler.Tests.Projects;

namespace Transpiler.Tests.Inputs;

[Trait("Category", "BigInputs")]
public sealed class BigInputTests : IDisposable
{
    private readonly TemporaryFolder folder = new();

    public void Dispose() => folder.Dispose();

    [LinuxFact]
    public void Deep_programs_convert_and_build_with_a_small_stack()
    {
        var expected = BigPrograms.Write(folder, BigPrograms.Deep);
        Conversion.Write(Conversion.Read(folder, "big"), folder.PathTo("out"));

        var build = Command.Run(
            "bash", ["-c", "ulimit -s 1536; dotnet build -warnaserror --disable-build-servers"], folder.PathTo("out"));

        Assert.True(build.Status == 0, build.Output);
        Assert.Equal(new Outcome(0, expected, ""), Command.Run("dotnet", ["out/bin/Debug/net10.0/Big.dll"], folder.Root));
    }

    [Theory]
    [InlineData("", "def f@(): pass\n", 30_000, "30,000 functions and classes", 30_001)]
    [InlineData("", "lambda: @\n", 10_000, "10,000 lambdas and comprehensions", 10_001)]
    [InlineData("", "a.b@\n", 20_000, "20,000 different attribute names", 20_001)]
    [InlineData("def f():\n", " v@ = 1\n", 50_000, "50,000 variables", 1)]
    public void A_module_past_a_limit_is_refused_by_its_name(string head, string piece, int most, string limit, int line)
    {
        var error = Refusal(head + BigPrograms.Each(most + 1, number => piece.Replace("@", $"{number}")));

        Assert.Contains($"more than {limit}", error.Message, StringComparison.Ordinal);
        Assert.Equal(line, error.Line);
    }

    [Fact]
    public void Too_much_text_is_refused() => Assert.Contains(
        "more than 7,000,000 characters", Refusal($"a = '{new string('x', 7_000_001)}'").Message, StringComparison.Ordinal);

    [Fact]
    public void Check_reports_a_limit()
    {
        folder.Write("big.py", BigPrograms.Each(10_001, number => $"lambda: {number}\n"));

        var outcome = Command.Py2Cs(folder, ["check", "big.py"]);

        Assert.Equal(1, outcome.Status);
        Assert.Contains("big.py(10001,1): error PY3101", outcome.Output, StringComparison.Ordinal);
    }

    private static Diagnostic Refusal(string text) => Assert.Throws<SyntaxErrorException>(
        () => Py2Cs.Compiler.Transpiler.Translate(new SourceText("big.py", text), ModuleName.ForFile("big.py"))).Diagnostic;
}
