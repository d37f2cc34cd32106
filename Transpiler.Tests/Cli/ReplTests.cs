namespace Transpiler.Tests.Cli;

public sealed class ReplTests
{
    [Fact]
    public void Echoes_values_takes_blocks_survives_errors_and_shows_the_CSharp()
    {
        using var folder = new TemporaryFolder();
        var outcome = Command.Py2Cs(folder, ["repl"], """
            def double(x):
                return x * 2

            double(
                21)
            _ + 1
            None
            1 / 0
            1 +* 2
            @staticmethod
            def text(): return '''a

            b'''

            text()
            try:
                name = input()
            finally:
                pass

            Ann
            from System import String
            String.Concat(name, "!")
            :csharp
            raise SystemExit(3)
            print("not reached")
            """);
        Assert.StartsWith("42\n43\n'a\\n\\nb'\n'Ann!'\n", outcome.Output);
        Assert.Contains(".Concat.Call(", outcome.Output);
        Assert.DoesNotContain("not reached", outcome.Output);
        Assert.Contains("File \"<python-input-4>\", line 1, in <module>\n    1 / 0\nZeroDivisionError", outcome.Errors);
        Assert.Contains("SyntaxError: invalid syntax", outcome.Errors);
        Assert.Equal(3, outcome.Status);
    }
}
