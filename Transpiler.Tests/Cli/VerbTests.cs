using System.Text.Json.Nodes;

namespace Transpiler.Tests.Cli;

public sealed class VerbTests : IDisposable
{
    private readonly TemporaryFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("", "Examples:")]
    [InlineData("--help", "convert")]
    [InlineData("run --help", "--path")]
    [InlineData("--version", "py2cs 0.")]
    public void Help_and_the_version_are_a_success(string arguments, string expected)
    {
        var outcome = Py2Cs(arguments);
        Assert.Equal((0, ""), (outcome.Status, outcome.Errors));
        Assert.Contains(expected, outcome.Output);
    }

    [Theory]
    [InlineData("frobnicate", 2)]
    [InlineData("run", 2)]
    [InlineData("run -c", 2)]
    [InlineData("run --unknown s.py", 2)]
    [InlineData("emit", 2)]
    [InlineData("convert s.py", 2)]
    [InlineData("check . --format xml", 2)]
    [InlineData("run absent.py", 1)]
    [InlineData("run -m absent", 1)]
    [InlineData("emit absent.py", 1)]
    [InlineData("ast .", 1)]
    [InlineData("check absent.py", 1)]
    [InlineData("convert absent -o out", 1)]
    [InlineData("convert . -o out", 1)]
    public void A_mistake_gets_a_message_and_its_status(string arguments, int status)
    {
        var outcome = Py2Cs(arguments);
        Assert.Equal((status, ""), (outcome.Status, outcome.Output));
        Assert.NotEmpty(outcome.Errors);
        Assert.DoesNotContain("internal error", outcome.Errors);
    }

    [Fact]
    public void Check_reports_every_file_and_runs_nothing()
    {
        folder.Write("src/a.py", "print('ran')\nbreak\n");
        folder.Write("src/deep/b.py", "if x:\npass\n");
        folder.Write("src/good.py", "print('ran')\n");
        var text = Py2Cs("check src");
        Assert.Equal(1, text.Status);
        Assert.Matches(@"^src.a\.py\(2,1\): error PY\d{4}: 'break' outside loop\nsrc.deep.b\.py\(2,1\): error PY\d{4}: expected an indented.*\n$", text.Output);

        var second = JsonNode.Parse(Py2Cs("check src --format json").Output)[1].AsObject();
        Assert.Equal(["file", "line", "column", "code", "type", "message"], second.Select(property => property.Key));
        Assert.Equal((2, 1, "IndentationError"), ((int)second["line"], (int)second["column"], (string)second["type"]));
        Assert.Equal(new Outcome(0, "[]\n", ""), Py2Cs("check --format json src/good.py"));
    }

    [Fact]
    public void Ast_prints_the_dump()
    {
        folder.Write("s.py", "x = 1\n");
        Assert.Equal(
            "Module(body=[Assign(targets=[Name(id='x', ctx=Store())], value=Constant(value=1))])\n", Py2Cs("ast s.py").Output);
    }

    [Fact]
    public void Emit_prints_the_readable_file_or_the_error_with_a_caret()
    {
        var golden = Repository.PathTo("Golden/statements/try_else.py");
        var snapshot = File.ReadAllText(Repository.PathTo("Golden/statements/__snapshots__/try_else.cs.snap"));
        Assert.Equal(new Outcome(0, snapshot, ""), Command.Py2Cs(folder, ["emit", golden]));

        folder.Write("s.py", "x = (1,\n");
        Assert.Matches(@"^s\.py\(1,5\): error PY\d{4}: '\(' was never closed\n    x = \(1,\n        \^\n$", Py2Cs("emit s.py").Errors);
    }

    private Outcome Py2Cs(string arguments) => Command.Py2Cs(folder, arguments.Split(' ', StringSplitOptions.RemoveEmptyEntries));
}
