namespace Transpiler.Tests.Cli;

/// <summary>
/// Programs that import from CPython's library and from packages. They share a cache, as compiling those is slow.
/// </summary>
[Trait("Category", "RealCode")]
public sealed class BorrowedTests(TemporaryFolder folder) : IClassFixture<TemporaryFolder>
{
    private const string DebianPackages = "/usr/lib/python3/dist-packages";

    [CPythonFact]
    public void Borrowed_modules_behave_as_they_do_in_their_own_CPython()
    {
        var driver = Repository.PathTo("Transpiler.Tests/Cli/borrowed.py");
        var expected = CPython.Run(folder.Root, driver);
        Assert.Equal((0, ""), (expected.Status, expected.Errors));

        Assert.Equal(expected, Run(driver));
    }

    [CPythonFact]
    public void The_local_zone_follows_tzset_as_it_does_in_CPython()
    {
        var driver = Repository.PathTo("Transpiler.Tests/Cli/time_zones.py");
        var expected = CPython.Run(folder.Root, driver);
        Assert.Equal((0, ""), (expected.Status, expected.Errors));

        Assert.Equal(expected, Run(driver));
    }

    [CPythonFact]
    public void Built_in_modules_have_their_command_lines()
    {
        var file = Path.Combine(folder.Root, "document.json");
        File.WriteAllText(file, """{"b": [1], "a": "é"}""");

        Assert.Equal(CPython.Run(folder.Root, "-m", "json.tool", "--sort-keys", file), Run("-m", "json", "--sort-keys", file));
        Assert.Equal(CPython.Run(folder.Root, "-m", "base64", file), Run("-m", "base64", file));
        Assert.Equal(new Outcome(0, "1\n", ""), Run("-m", "random", "--integer", "1"));
    }

    [CPythonFact]
    public void A_command_line_program_uses_argparse_logging_and_pathlib()
    {
        var program = Repository.PathTo("Transpiler.Tests/Cli/log_analyser/main.py");
        var expected = File.ReadAllText(Path.ChangeExtension(program, ".out")).ReplaceLineEndings("\n");

        Assert.Equal(new Outcome(0, expected, ""), Run(program));
    }

    [CPythonFact(Needs = DebianPackages + "/sortedcontainers")]
    public void Pure_Python_packages_run_unmodified()
    {
        var driver = Repository.PathTo("Transpiler.Tests/Cli/packages.py");
        var expected = Command.Run("/usr/bin/python3", ["-B", "-X", "utf8", driver], folder.Root);
        Assert.Equal((0, ""), (expected.Status, expected.Errors));

        Assert.Equal(expected, Run("--path", DebianPackages, driver));
    }

    private Outcome Run(params string[] arguments) => Command.Py2Cs(folder, ["run", "--stdlib", CPython.Library, .. arguments]);
}
