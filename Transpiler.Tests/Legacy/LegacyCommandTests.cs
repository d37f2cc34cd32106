namespace Transpiler.Tests.Legacy;

public sealed class LegacyCommandTests : IDisposable
{
    private readonly TemporaryFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void The_cache_keeps_the_dialects_apart()
    {
        folder.Write("half.py", "print(7 / 2)\n");
        Assert.Equal("3.5\n", Py2Cs("run half.py").Output);
        Assert.Equal("3\n", Py2Cs("run --python 1.5 half.py").Output);
    }

    [Fact]
    public void Bytes_pass_through_and_a_raised_SystemExit_sets_the_status()
    {
        folder.Write("enum.py", "print 'never'\n");
        folder.Write("s.py", "import re, sys\nprint re.sub('x', sys.argv[1], 'Åx'), len('Å'),\nraise SystemExit, 4\n");
        Assert.Equal(new Outcome(4, "Åé 2\n", ""), Py2Cs("run --python 1.5 s.py é"));
    }

    [Fact]
    public void An_uncaught_string_exception_is_reported_with_its_place()
    {
        folder.Write("s.py", "try: import urllib\nexcept ImportError, why: print why\nraise 'paper jam', 3\n");
        var outcome = Py2Cs("run --python 1.5 s.py");
        Assert.Contains("py2cs modules --python 1.5", outcome.Output);
        Assert.EndsWith("line 3, in <module>\n    raise 'paper jam', 3\npaper jam: 3\n", outcome.Errors);
        Assert.Equal(1, outcome.Status);
    }

    [Theory]
    [InlineData("run s.py", 1, "hint: this file is valid Python 1.5")]
    [InlineData("check s.py", 1, "hint: this file is valid Python 1.5")]
    [InlineData("emit --python 1.5 s.py", 0, "PrintLine(Repr(1));")]
    [InlineData("modules --python 1.5", 0, "whrandom")]
    [InlineData("check --python 2.7 s.py", 2, "3.14 or 1.5")]
    [InlineData("convert --python 1.5 --library s.py -o out", 1, "annotations")]
    public void A_verb_heeds_the_dialect(string arguments, int status, string expected)
    {
        folder.Write("s.py", "print `1`\n");
        var outcome = Py2Cs(arguments);
        Assert.Contains(expected, outcome.Output + outcome.Errors);
        Assert.Equal(status, outcome.Status);
    }

    [Fact]
    public void A_converted_script_finds_its_siblings_and_compiles_in_its_dialect()
    {
        folder.Write("app/main.py", "import tools.first, string\nexec 'print string.upper(`tools.first.value / 2`)'\n");
        folder.Write("app/tools/__init__.py", "");
        folder.Write("app/tools/first.py", "from second import value\n");
        folder.Write("app/tools/second.py", "value = 7L\n");
        Assert.Equal("", Py2Cs("convert --python 1.5 app/main.py -o out --name App").Errors);
        Command.Build(folder.PathTo("out"));
        Assert.Equal(new Outcome(0, "3L\n", ""), Command.Run("dotnet", ["out/bin/Debug/net10.0/App.dll"], folder.Root));
    }

    private Outcome Py2Cs(string arguments) => Command.Py2Cs(folder, arguments.Split(' '));
}
