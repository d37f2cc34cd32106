namespace Transpiler.Tests.Cli;

public sealed class ConvertTests : IDisposable
{
    private readonly TemporaryFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_folder_becomes_a_project_that_runs_after_being_moved()
    {
        folder.Write(
            "my app/main.py",
            "import sys\nfrom value import System, text\nprint(sys.argv[1:], text.read(), eval('1 + 1'))\nSystem.fail()\n");
        folder.Write("my app/value/__init__.py", "");
        folder.Write("my app/value/System.py", "def fail():\n    x = 1\n    return x // 0\n");
        folder.Write("my app/value/text.py", "def read():\n    return open(__file__[:-len('text.py')] + 'data.cs').read()\n");
        folder.Write("my app/value/data.cs", "not C#");
        Assert.Equal(0, Convert("my app").Status);
        Directory.Move(folder.PathTo("out"), folder.PathTo("moved"));
        Command.Build(folder.PathTo("moved"));

        var outcome = Command.Run("dotnet", ["run", "--no-build", "--", "a"], folder.PathTo("moved"));
        Assert.Equal((1, "['a'] not C# 2\n"), (outcome.Status, outcome.Output));
        Assert.Matches(
            "main.py\", line 4, in <module>\n.*System.py\", line 3, in fail\nZeroDivisionError: division by zero\n$",
            outcome.Errors);
    }

    [Fact]
    public void Converting_again_keeps_what_a_person_wrote()
    {
        folder.Write("app/main.py", "import extra\n");
        folder.Write("app/extra.py", "");
        Convert("app");
        var edited = folder.Write("out/MainModule.cs", "// mine");
        var added = folder.Write("out/Notes.txt", "mine");
        File.Delete(folder.PathTo("app/extra.py"));

        var refused = Convert("app");
        Assert.Equal((1, "// mine"), (refused.Status, File.ReadAllText(edited)));
        Assert.Contains("MainModule.cs", refused.Errors);
        Assert.True(File.Exists(folder.PathTo("out/ExtraModule.cs")));

        Assert.Equal(0, Convert("app", "--force").Status);
        Assert.Contains("class MainModule", File.ReadAllText(edited));
        Assert.Equal((true, false), (File.Exists(added), File.Exists(folder.PathTo("out/ExtraModule.cs"))));
    }

    [Fact]
    public void Every_syntax_error_is_reported_and_nothing_is_written()
    {
        folder.Write("app/main.py", "def f(:\n");
        folder.Write("app/other.py", "return\n");
        var outcome = Convert("app");
        Assert.Equal((1, false), (outcome.Status, Directory.Exists(folder.PathTo("out"))));
        Assert.Matches(@"(?s)main\.py\(1,.*other\.py\(1,1\)", outcome.Errors);
    }

    private Outcome Convert(string source, params string[] options) =>
        Command.Py2Cs(folder, ["convert", source, "-o", "out", .. options]);
}
