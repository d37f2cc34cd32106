using System.Text.RegularExpressions;
using Py2Cs.Cli;
using Py2Cs.Cli.Golden;

namespace Transpiler.Tests.Golden;

public sealed class GoldenVerbTests : IDisposable
{
    private readonly SampleFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void The_command_passes_a_checkout_with_CRLF_line_ends()
    {
        folder.Add("app/main", "import pkg.words\n# Note\nprint(pkg.words.TEXT, end='\\r\\n')\n", "one\ntwo\n");
        folder.Add("app/pkg/words", "TEXT = '''one\ntwo'''\n");
        folder.Add("other", "print(1)\n", "2\n");
        folder.Contents().ToList().ForEach(file => folder.Write(file.Key, file.Value.Replace("\n", "\r\n")));
        Assert.Equal(
            new Outcome(0, "1 case: 1 unchanged\n", ""),
            Command.Py2Cs(folder.Temporary, ["golden", "--filter", "ap*", "cases", "--timeout", "300", "--jobs", "1"]));
    }

    [Fact]
    public void Update_accepts_the_CSharp_and_never_the_behaviour()
    {
        folder.Add("code", "print(0 + 1)\n", "1\n", before: "print(1)\n");
        folder.Add("wrong", "print(2)\n", "1\n", before: "print(1)\n");
        folder.Write("fresh.py", "print(3)\n");
        folder.Write("__snapshots__/gone.cs.snap", "// old\n");
        folder.Write("gone.out", "4\n");
        var wanted = folder.Contents();
        wanted.Remove("__snapshots__/gone.cs.snap");
        wanted["__snapshots__/code.cs.snap"] = folder.Code("code");
        wanted["__snapshots__/fresh.cs.snap"] = folder.Code("fresh");

        var outcome = folder.Run(new GoldenVerb { Updates = true });
        Assert.Equal(wanted, folder.Contents());
        Assert.Equal(1, outcome.Status);
        Assert.Contains("1 behaviour changed, 1 C# changed (1 accepted), 1 new (1 accepted), 1 source gone (1", outcome.Output);

        // An accepted snapshot does not make up for a .out that is missing or left over.
        Assert.Equal(1, folder.Run(new GoldenVerb { Updates = true, Filters = ["gone"] }).Status);
        Assert.Equal(1, folder.Run(new GoldenVerb { Updates = true, Filters = ["fresh"] }).Status);
    }

    [Theory]
    [InlineData("a\ns\nyes\n", "ac", 1)]
    [InlineData("what\ns\nr\n", "bc", 1)]
    [InlineData("a\nq\na\n", "a", 1)]
    [InlineData("", "", 1)]
    [InlineData("r\n", "abc", 0)]
    public void Review_accepts_what_it_is_told_to(string answers, string accepted, int status)
    {
        folder.Write("case.py", "");
        Array.ForEach(["a", "b", "c"], name => folder.Write($"__snapshots__/{name}.cs.snap", "// old\n"));
        var outcome = folder.Run(new GoldenVerb { Reviews = true, Filters = ["?"], Answers = new StringReader(answers) });
        Assert.Equal(accepted, string.Concat("abc".Where(name => !File.Exists(folder.PathTo($"__snapshots__/{name}.cs.snap")))));
        Assert.Equal(status, outcome.Status);
    }

    [Fact]
    public void Review_shows_each_diff_before_it_asks()
    {
        folder.Add("a", "print(0 + 1)\n", "1\n", before: "print(1)\n");
        folder.Write("b.py", "print(2)\n");
        folder.Write("b.out", "2\n");
        var outcome = folder.Run(new GoldenVerb { Reviews = true, Answers = new StringReader("s\na\n") }, isTerminal: true);
        Assert.Matches(
            @"(?s)- +print\(1\);.*\(1/2\) Accept the C# of a\?.*\+ +print\(2\);.*\(2/2\) Accept the C# of b\?", outcome.Output);
        Assert.Equal((1, false, true), (outcome.Status, folder.IsUpToDate("a"), folder.IsUpToDate("b")));
        Assert.Equal(TerminalReport.MayColour, outcome.Output.Contains("\e[31m-        print(1);\e[0m"));
    }

    [CPythonFact]
    public void Record_takes_the_output_of_the_interpreter_and_keeps_the_old_one_if_that_fails()
    {
        folder.Temporary.Write("lib/extra.py", "NAME = 'é'\n");
        folder.Add("own", "import platform\nprint(platform.python_implementation())\n", "old\n");
        folder.Write("borrows.py", "import colorsys, extra\nprint(colorsys.rgb_to_hsv(1, 0, 0), extra.NAME)\n");
        folder.Add("fails", "print('partial')\nraise SystemExit(3)\n", "kept\n");
        var library = new GoldenVerb
        {
            Python = "python3",
            Updates = true,
            Filters = ["borrows"],
            Folders = [folder.Temporary.PathTo("lib")],
            Library = CPython.Library,
        };
        Assert.Equal(0, folder.Run(library).Status);
        Assert.Equal("(0.0, 1.0, 1) é\n", folder.Read("borrows.out").ReplaceLineEndings("\n"));

        using StringWriter output = new(), errors = new();
        var recorder = new Recorder("python3", new(folder.Root, "own", "fails"), new(TimeSpan.FromMinutes(5), [], null, null));
        Assert.False(recorder.RecordAll(new CasePool(2, null), output, errors));
        Assert.Equal(("CPython", "kept\n"), (folder.Read("own.out").Trim(), folder.Read("fails.out")));
        Assert.Contains("fails.out was not recorded: python3 exited with status 3", errors.ToString());
    }

    [Fact]
    public void Record_names_an_interpreter_that_is_not_there()
    {
        folder.Add("a", "print(1)\n", "kept\n");
        var failure = Assert.Throws<IOException>(() => folder.Run(new GoldenVerb { Python = folder.PathTo("no-python") }));
        Assert.Matches("^can't run '.*no-python' for --record: ", failure.Message);
        Assert.Equal("kept\n", folder.Read("a.out"));
    }

    [Fact]
    public void No_case_can_harm_another()
    {
        folder.Write("data.txt", "data");
        folder.Add(
            "a_vandal",
            "import os, sys\nprint(repr(sys.stdin.read()), flush=True)\nos.remove('data.txt')\nopen('junk', 'w').close()\n"
                + "os.environ['VANDAL'] = '1'\nos.chdir('..')\nos._exit(0)\n",
            "''\n");
        folder.Add("b_recurses", "def f():\n    f()\nf()\n", "");
        folder.Add("c_floods", "while True:\n    print('x' * 1000000)\n", "");
        folder.Add(
            "d_victim",
            "import os\nprint(open('data.txt').read(), os.path.exists('junk'), os.getenv('VANDAL'))\n",
            "data False None\n");
        var before = folder.Contents();
        var output = folder.Run(new GoldenVerb { Jobs = 1 }).Output;
        Assert.Matches(
            @"(?s)b_recurses\n  It exited with status 1\..*RecursionError.*c_floods\n  It was stopped after printing", output);
        Assert.Contains("4 cases: 2 behaviour changed, 2 unchanged", output);
        Assert.Equal(before, folder.Contents());
    }

    [Fact]
    public void A_case_that_never_ends_is_stopped()
    {
        folder.Add("loop", "while True:\n    try:\n        pass\n    except BaseException:\n        pass\n", "");
        Assert.StartsWith(
            "behaviour changed: loop\n  It timed out after 0.5 s.\n", folder.Run(new GoldenVerb { Timeout = 0.5 }).Output);
    }

    [Fact]
    public void Cases_run_at_once_and_with_progress()
    {
        using var terminal = new StringWriter();
        using var meeting = new Barrier(3);
        var met = new CasePool(3, terminal).Map(
            "checking",
            [new("a", []), new("b", []), new("c", [])],
            (golden, token) => (golden.Name, meeting.SignalAndWait(60_000, token)));
        Assert.Equal([("a", true), ("b", true), ("c", true)], met);
        Assert.Equal(
            ["0", "1", "2", "3"],
            Regex.Matches(terminal.ToString(), @"checking (\d)/3").Select(m => m.Groups[1].Value).Distinct());
    }

    [Fact]
    public void Having_no_case_to_run_is_an_error()
    {
        Assert.Contains("No such file", Assert.Throws<IOException>(() => folder.Run()).Message);
        folder.Write("__snapshots__/gone.cs.snap", "// old\n");
        var empty = folder.Run(new GoldenVerb { Updates = true });
        Assert.Matches("source gone: gone\n.*there are no cases in", empty.Errors);
        Assert.Single(folder.Contents());
        folder.Write("a.py", "");
        var unmatched = folder.Run(new GoldenVerb { Filters = ["b*"] });
        Assert.Contains("matches --filter b*", unmatched.Errors);
        Assert.Equal((1, 1), (empty.Status, unmatched.Status));
    }

    [Fact]
    public void Wrong_usage_is_refused_before_anything_runs()
    {
        var source = folder.Write("a.py", "print(1)\n");
        GoldenVerb[] verbs =
        [
            new() { Updates = true, Reviews = true }, new() { Timeout = 0 }, new() { Timeout = double.NaN }, new() { Jobs = 0 },
            new() { Python = "" }, new() { Html = source }, new() { JUnit = folder.Root }, new() { Surplus = ["b"] },
        ];
        Assert.All(verbs.Select(verb => folder.Run(verb)), outcome => Assert.Equal((2, ""), (outcome.Status, outcome.Output)));
        Assert.Equal("print(1)\n", Assert.Single(folder.Contents()).Value);
    }
}
