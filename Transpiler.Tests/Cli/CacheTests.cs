using Py2Cs.Scripting;

namespace Transpiler.Tests.Cli;

public sealed class CacheTests : IDisposable
{
    private readonly TemporaryFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Clearing_deletes_the_entries_and_nothing_else()
    {
        new AssemblyCache(folder.PathTo(".cache")).GetOrAdd([1], "", () => new([2]));
        var foreign = folder.Write(".cache/notes.py2cs", "mine");
        Assert.Contains("1 compiled module,", Command.Py2Cs(folder, ["cache"]).Output);
        Assert.Equal(0, Command.Py2Cs(folder, ["cache", "clear"]).Status);
        Assert.Equal([foreign], Directory.GetFiles(folder.PathTo(".cache")));
        Assert.Equal(2, Command.Py2Cs(folder, ["cache", "empty"]).Status);
    }

    [Fact]
    public void A_module_that_is_read_ahead_is_not_used_once_it_has_been_edited()
    {
        folder.Write("main.py", "import importlib, time\ntime.sleep(0.2)\nimport part\nimportlib.reload(part)");
        folder.Write("part.py", "print('old')");
        Assert.Equal("old\nold\n", Command.Py2Cs(folder, ["run", "main.py"]).Output);
        Assert.Equal("old\nold\n", Command.Py2Cs(folder, ["run", "main.py"]).Output);
        folder.Write("part.py", "print('new')");
        Assert.Equal("new\nnew\n", Command.Py2Cs(folder, ["run", "main.py"]).Output);
    }

    [Fact]
    public void Of_the_text_that_a_program_executes_only_definitions_with_no_warning_are_kept()
    {
        const string program = """
            exec("def quiet(): return 1")
            exec("def warned(x): return x is 2")
            print(quiet(), eval("'secret'"))
            """;
        folder.Write("main.py", program);
        var first = Command.Py2Cs(folder, ["run", "main.py"]);
        Assert.Equal("1 secret\n", first.Output);
        Assert.Contains("SyntaxWarning", first.Errors);
        Assert.Equal(first, Command.Py2Cs(folder, ["run", "main.py"]));
        Assert.Equal(2, Directory.GetFiles(folder.PathTo(".cache")).Length);
    }

    [Fact]
    public void Writers_that_race_leave_whole_entries()
    {
        var cache = new AssemblyCache(folder.Root);
        Parallel.For(0, 200, index =>
        {
            var code = Enumerable.Repeat((byte)(index % 3), 50_000).ToArray();
            Assert.True(code.AsSpan().SequenceEqual(cache.GetOrAdd([code[0]], "", () => new(code)).Code));
        });
        Assert.Equal(3, cache.Entries().Length);
    }

    [Fact]
    public void A_folder_that_cannot_be_made_costs_only_the_caching() =>
        Assert.Equal(
            [2], new AssemblyCache(Path.Combine(folder.Write("file", ""), "inside")).GetOrAdd([1], "", () => new([2])).Code);
}
