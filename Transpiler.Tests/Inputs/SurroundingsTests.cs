namespace Transpiler.Tests.Inputs;

/// <summary>A test that needs Linux's shell, signals and devices.</summary>
internal sealed class LinuxFactAttribute : FactAttribute
{
    public override string Skip => OperatingSystem.IsLinux() ? null : "This needs Linux.";
}

/// <summary>What the command does when the system around it fails.</summary>
public sealed class SurroundingsTests : IDisposable
{
    private static readonly string Assembly = Path.Combine(AppContext.BaseDirectory, "py2cs.dll");

    private readonly TemporaryFolder folder = new();

    public void Dispose() => folder.Dispose();

    [LinuxFact]
    public void A_closed_pipe_is_a_BrokenPipeError_that_ends_the_program_quietly()
    {
        folder.Write("yes.py", """
            import sys
            try:
                while True:
                    print('y')
            except BrokenPipeError as error:
                print(error, file=sys.stderr)
                raise
            """);

        Assert.Equal(new Outcome(1, "y\n", "[Errno 32] Broken pipe\n"), Shell("py2cs run yes.py | head -1"));
    }

    [LinuxFact]
    public void Ctrl_C_is_a_KeyboardInterrupt()
    {
        folder.Write("spin.py", "import os\nprint(os.getpid(), flush=True)\nwhile True:\n    pass\n");

        var outcome = Shell("py2cs run spin.py | { read id; kill -INT $id; cat; }");

        Assert.Equal(130, outcome.Status);
        Assert.EndsWith("\nKeyboardInterrupt\n", outcome.Errors, StringComparison.Ordinal);
    }

    [LinuxFact]
    public void Output_to_a_full_disk_gets_one_line() =>
        Assert.Equal(new Outcome(1, "", "py2cs: No space left on device\n"), Shell("py2cs --help > /dev/full"));

    [LinuxFact]
    public void A_symlink_loop_gets_one_line()
    {
        File.CreateSymbolicLink(folder.PathTo("loop.py"), "loop.py");

        Assert.Matches(@"^py2cs: Too many levels of symbolic links.*loop\.py'\n\z", Shell("py2cs run loop.py").Errors);
    }

    [LinuxFact]
    public void Check_does_not_go_round_a_link_to_a_folder()
    {
        folder.Write("code/bad.py", "(");
        Directory.CreateSymbolicLink(folder.PathTo("code/self"), ".");

        Assert.Matches(@"^code/bad\.py\(1,1\).*\n\z", Shell("py2cs check code").Output);
    }

    [Fact]
    public void An_empty_path_is_a_usage_error() => Assert.Equal(2, Command.Py2Cs(folder, ["run", ""]).Status);

    [LinuxFact]
    public void A_write_that_fails_leaves_the_earlier_project_whole()
    {
        Dictionary<string, byte[]> Files(byte content) => new() { ["a.cs"] = [content], [$"b{content}.cs"] = [content] };
        var output = folder.PathTo("out");
        Py2Cs.Compiler.Projects.OutputFolder.Write(output, Files(1), force: false);
        var drafts = Directory.CreateDirectory(Path.Combine(output, $".py2cs-{Environment.ProcessId}"));
        File.CreateSymbolicLink(Path.Combine(drafts.FullName, "1.tmp"), "/dev/full");

        Assert.Throws<IOException>(() => Py2Cs.Compiler.Projects.OutputFolder.Write(output, Files(2), force: false));

        Assert.Equal(["a.cs", "b1.cs", "py2cs.json"], Directory.GetFileSystemEntries(output).Select(Path.GetFileName).Order());
        Assert.Equal([1], File.ReadAllBytes(Path.Combine(output, "a.cs")));
    }

    [Fact]
    public void Repeatable_options_may_come_before_the_path()
    {
        folder.Write("main.py", "import helper");
        folder.Write("site/helper.py", "");

        var outcome = Command.Py2Cs(folder, ["convert", "--exclude", "tests", "--path", "site", "main.py", "-o", "out%41"]);

        Assert.StartsWith("Converted 2 modules", outcome.Output, StringComparison.Ordinal);
        Assert.Contains("MSBuild reads '%41'", outcome.Errors, StringComparison.Ordinal);
    }

    private Outcome Shell(string command) => Command.Run(
        "bash",
        ["-o", "pipefail", "-c", $"py2cs() {{ timeout 300 dotnet \"$0\" \"$@\"; }}; {command}", Assembly],
        folder.Root,
        "",
        ("PY2CS_CACHE", folder.PathTo(".cache")));
}
